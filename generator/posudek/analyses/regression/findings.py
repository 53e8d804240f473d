"""What a second appraiser would say of a regression."""

from posudek.analyses.method import Context
from posudek.analyses.predictors import POOLED
from posudek.analyses.regression.assumptions import VARIANCE_TESTS
from posudek.analyses.regression.result import RegressionResult
from posudek.case.log import Severity

_ROWS_PER_COEFFICIENT = 10
_RARE_LEVEL = 5


def review(result: RegressionResult, context: Context) -> None:
    _review_data(result, context)
    _review_coefficients(result, context)
    _review_assumptions(result, context)
    _review_accuracy(result, context)


def _review_data(result: RegressionResult, context: Context) -> None:
    for name in result.constant:
        context.flag("constant_predictor", "info", f"predictors.{name}", column=name)
    if result.n < _ROWS_PER_COEFFICIENT * result.k:
        context.flag("small_sample", "warning", "data", advised=_ROWS_PER_COEFFICIENT * result.k)
    for name in result.predictors:
        predictor = result.candidates[name]
        if predictor.type in ("category", "yes_no"):
            counts = {k: n for k, n in predictor.counts.items() if k not in predictor.pooled}
            if predictor.pooled:
                counts[POOLED] = sum(predictor.counts[level] for level in predictor.pooled)
            if rare := {level: n for level, n in counts.items() if n < _RARE_LEVEL}:
                context.flag("rare_levels", "info", f"predictors.{name}", column=name, levels=rare)


def _review_coefficients(result: RegressionResult, context: Context) -> None:
    if not result.significant:
        context.flag("model_not_significant", "warning", "coefficients")
    elif weak := [name for name, role in result.predictors.items() if not role.significant]:
        context.flag("insignificant_predictors", "info", "coefficients", columns=weak)
    for name, role in result.predictors.items():
        correlation = result.correlations[result.target].get(name, 0)
        if correlation and role.significant:
            is_clear = abs(correlation) > result.critical_t / (result.n - 2) ** 0.5
            if is_clear and correlation * result.coefficients[name].estimate < 0:
                values = {"column": name, "correlation": correlation}
                context.flag("sign_reversal", "info", "coefficients", **values)


def _review_assumptions(result: RegressionResult, context: Context) -> None:
    found = result.diagnostics
    failed = {name for name, verdict in found.assumptions.items() if verdict == "failed"}
    if "linearity" in failed:
        context.flag("misspecification", "warning", "diagnostics.form")
    if "constant_variance" in failed:
        tests = [name for name in VARIANCE_TESTS if found.tests[name].verdict == "failed"]
        context.flag("heteroskedasticity", "warning", "diagnostics.variance", tests=tests)
    if "independence" in failed:
        context.flag("autocorrelation", "info", "diagnostics.form")
    if "normality" in failed:
        context.flag("non_normal_residuals", "warning", "diagnostics.normality")
    if tangled := [name for name, role in result.predictors.items() if role.collinearity != "low"]:
        severity: Severity = "warning" if "no_collinearity" in failed else "info"
        context.flag("multicollinearity", severity, "diagnostics.collinearity", columns=tangled)
    if found.influence.influential or found.influence.decisive:
        severity = "warning" if found.influence.decisive else "info"
        context.flag("influential_rows", severity, "diagnostics.influence")
    if untested := [name for name, test in found.tests.items() if test.verdict == "untested"]:
        context.flag("tests_not_possible", "info", "diagnostics", tests=untested)


def _review_accuracy(result: RegressionResult, context: Context) -> None:
    if result.expected_outside_usual:
        context.flag("accuracy_outside_range", "warning", "accuracy")
    if result.baseline and result.baseline.is_better:
        context.flag("baseline_is_better", "warning", "accuracy")
    if count := result.n - result.expected_accuracy.n:
        context.flag("rows_not_validated", "info", "accuracy", count=count)
