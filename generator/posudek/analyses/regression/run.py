"""The steps of a regression, from its table to its result."""

import numpy as np

from posudek.analyses.method import Context, Sample
from posudek.analyses.regression.assumptions import diagnose
from posudek.analyses.regression.baseline import baseline, read_area
from posudek.analyses.regression.design import Design, read_design
from posudek.analyses.regression.findings import review
from posudek.analyses.regression.model import Model
from posudek.analyses.regression.result import RegressionResult, Selection
from posudek.analyses.regression.settings import Regression, SelectionSettings
from posudek.analyses.regression.subjects import read_subjects
from posudek.analyses.regression.valuation import value_subject
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.duplicates import flag_identical_rows
from posudek.maths import Array
from posudek.maths.accuracy import USUAL_RANGES, Accuracy, accuracy
from posudek.maths.descriptive import summarise
from posudek.maths.diagnostics import variance_inflation
from posudek.maths.least_squares import LeastSquares
from posudek.maths.nested_validation import estimates_with_selection
from posudek.maths.selection import rank_subsets


def run(settings: Regression, context: Context) -> RegressionResult:
    table = context.table(settings.data, "data")
    flag_identical_rows(table, context.log)
    full = read_design(settings, table, context)
    context.flag_rows_left_out(table, full.table)
    selection = _select(full, settings.select) if settings.select else None
    design = full.only(selection.kept) if selection else full
    model = _fit(settings, design, context)

    area = read_area(settings, table, context)
    per_area = bool(area and area.divides_target)
    subjects = {}
    if settings.subjects:
        for subject in read_subjects(
            settings.subjects, model, area.name if area else None, context
        ):
            subjects[subject.id] = value_subject(subject, model, per_area, context)
    only = next(iter(subjects.values())) if len(subjects) == 1 else None

    fit, anova = model.fit, model.fit.anova()
    numeric = _numeric_columns(full, settings.target)
    validated = model.observations.leave_one_out
    if select := settings.select:
        nested = estimates_with_selection(full.x, full.y, full.groups, select.by, select.keep)
        validated = model.value(nested)
    errors = accuracy(model.observations.leave_one_out, design.actual)
    honest = accuracy(validated, design.actual) if selection else None
    result = RegressionResult(
        method=settings.method,
        target=settings.target,
        per_area=per_area,
        transform=settings.transform,
        back_transform=(settings.back_transform or "median") if model.is_log else None,
        smearing_factor=model.smearing_factor,
        standard_errors=settings.standard_errors,
        confidence=settings.confidence,
        significance=settings.significance,
        sample=Sample.of(table, design.table),
        n=fit.n,
        k=len(design.terms),
        candidates=full.predictors,
        constant=full.constant,
        descriptives={name: summarise(values) for name, values in numeric.items()},
        correlations=_correlations(numeric),
        selection=selection,
        predictors=model.roles,
        coefficients=model.coefficients,
        critical_t=fit.critical_t(1 - settings.significance),
        interval_t=fit.critical_t(settings.confidence),
        r2=float(fit.ols.rsquared),
        adjusted_r2=float(fit.ols.rsquared_adj),
        f=anova.f,
        f_p=anova.p,
        significant=anova.p < settings.significance,
        aic=float(fit.ols.aic),
        bic=float(fit.ols.bic),
        residual_std=fit.residual_std,
        anova=anova,
        vif=variance_inflation(design.x, {term: [i] for i, term in enumerate(design.terms)}),
        diagnostics=diagnose(model, context),
        accuracy=errors,
        accuracy_with_selection=honest,
        outside_usual=_outside_usual(errors),
        outside_usual_with_selection=_outside_usual(honest) if honest else None,
        baseline=baseline(model, validated, area),
        average_value=model.average_value,
        subjects=subjects,
        value=only.value if only else None,
        low=only.low if only else None,
        high=only.high if only else None,
        observations=model.observations,
        usual_ranges=USUAL_RANGES,
        file=table.file,
        validated=validated,
    )
    review(result, context)
    return result


def _outside_usual(errors: Accuracy) -> tuple[str, ...]:
    return tuple(
        name
        for name, (low, high) in USUAL_RANGES.items()
        if (figure := getattr(errors, name)) is not None and not low <= figure <= high
    )


def _select(design: Design, settings: SelectionSettings) -> Selection:
    search, ranked = rank_subsets(design.x, design.y, design.groups, settings.by, settings.keep)
    kept = ranked[0].predictors
    return Selection(
        criterion=settings.by,
        search=search,
        tried=len(ranked),
        kept=kept,
        dropped=tuple(name for name in design.predictors if name not in kept),
        best=tuple(ranked[: settings.show]),
        full=max(ranked, key=lambda candidate: len(candidate.predictors)),
    )


def _fit(settings: Regression, design: Design, context: Context) -> Model:
    fit = LeastSquares(design.x, design.y, robust=settings.standard_errors == "hc3")
    if fit.robust and fit.fits_itself.any():
        lines = ", ".join(map(str, design.table.lines[design.table.rows[fit.fits_itself]][:10]))
        raise refusal(
            context.place("standard_errors"),
            tr(
                "HC3 errors are undefined when a row is the only one of its category "
                "({file}, line {lines}); use 'pool_below', or exclude such rows",
                file=design.table.file,
                lines=lines,
            ),
        )
    return Model(settings, design, fit)


def _numeric_columns(design: Design, target: str) -> dict[str, Array]:
    """The target and each predictor that is no category, before any logarithm."""
    return {target: design.actual} | {
        name: predictor.numbers(design.data[name])
        for name, predictor in design.predictors.items()
        if predictor.type != "category"
    }


def _correlations(columns: dict[str, Array]) -> dict[str, dict[str, float]]:
    matrix = np.atleast_2d(np.corrcoef(list(columns.values()))).tolist()
    return {name: dict(zip(columns, matrix[i], strict=True)) for i, name in enumerate(columns)}
