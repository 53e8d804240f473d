"""What a second appraiser would say of a comparison."""

from collections import defaultdict

from posudek.analyses.comparison.result import Adjustment, ComparisonResult
from posudek.analyses.method import Context
from posudek.case.tables.cells import match_key
from posudek.case.text import fold

_FEWEST = 3
# Figures are held against these as they are printed, so no report says "20.0 % is above 20 %".
_LARGE_EFFECT = 0.3
_WIDE_CV = 0.2
_MOST_DAYS = 731
_FOR_ASKING = ("pramen", "zdroj", "redukc", "nabid", "asking", "source")


def review(result: ComparisonResult, context: Context) -> None:
    _review_evidence(result, context)
    _review_adjustments(result, context)
    for column, estimate in result.prices.items():
        if round(estimate.cv or 0, 3) > _WIDE_CV:
            values = {"column": column, "cv": estimate.cv, "limit": _WIDE_CV}
            context.flag("wide_scatter", "warning", "prices", **values)
    effects = {
        name: price.effect
        for estimate in reversed(list(result.prices.values()))
        for name, price in estimate.comparables.items()
        if round(abs(price.effect), 2) > _LARGE_EFFECT
    }
    if effects:
        context.flag(
            "large_adjustment", "warning", "adjustments", effects=effects, limit=_LARGE_EFFECT
        )


def _review_evidence(result: ComparisonResult, context: Context) -> None:
    if result.n < _FEWEST:
        context.flag("few_comparables", "warning", "data")
    if unknown := [name for name, own in result.comparables.items() if own.kind is None]:
        context.flag("price_kind_unknown", "info", "data", ids=unknown)
    asking = [
        name for name, comparable in result.comparables.items() if comparable.kind == "asking"
    ]
    if len(asking) == result.n:
        context.flag("asking_prices_only", "warning", "data")
    elif asking and not _reduces_asking_prices(result):
        context.flag("asking_prices_not_reduced", "warning", "data", ids=asking)
    report = context.case.report
    dates = {name: own.date for name, own in result.comparables.items() if own.date}
    day = None if result.index else report.valuation_date
    if far := [name for name, own in dates.items() if day and abs((own - day).days) > _MOST_DAYS]:
        context.flag("prices_not_current", "warning", "data", ids=far, day=day)
    if later := [name for name, own in dates.items() if report.date and own > report.date]:
        context.flag("prices_after_report", "warning", "data", ids=later, day=report.date)


def _reduces_asking_prices(result: ComparisonResult) -> bool:
    """By `asking_factor`, or by an adjustment of the author's that is named for it."""
    is_adjusted = any(word in fold(factor) for factor in result.factors for word in _FOR_ASKING)
    return is_adjusted or result.asking_factor is not None


def _review_adjustments(result: ComparisonResult, context: Context) -> None:
    given = [
        (factor, name, adjustment)
        for name, comparable in result.comparables.items()
        for factor, adjustment in comparable.adjustments.items()
    ]
    if result.standard:
        given += [(factor, "", own) for factor, own in result.standard.adjustments.items()]
    unexplained, same_state, missing = defaultdict(list), defaultdict(list), defaultdict(list)
    by_states: dict[tuple[str, str, str], dict[str, Adjustment]] = defaultdict(dict)
    for factor, name, own in given:
        ours, theirs = own.subject_state, own.comparable_state
        if ours and theirs and name and not own.reason:
            by_states[factor, match_key(ours), match_key(theirs)][name] = own
        if own.is_neutral or own.reason:
            continue
        if not (ours and theirs):
            unexplained[factor].append(name)
        elif match_key(ours) == match_key(theirs):
            same_state[factor].append(name)
    for factor in result.factors:
        for name, comparable in result.comparables.items():
            if factor not in comparable.adjustments:
                missing[factor].append(name)
    uneven = [
        (factor, group)
        for (factor, *_), group in by_states.items()
        if len({(round(a.coefficient, 9), a.amount) for a in group.values()}) > 1
    ]
    if unexplained:
        context.flag("adjustment_without_reason", "warning", "adjustments", cells=dict(unexplained))
    if uneven:
        factors = list(dict.fromkeys(factor for factor, _ in uneven))
        context.flag(
            "inconsistent_adjustments", "warning", "adjustments", groups=uneven, factors=factors
        )
    if same_state:
        context.flag("same_state_adjusted", "warning", "adjustments", cells=dict(same_state))
    if missing:
        context.flag("adjustment_missing", "info", "adjustments", cells=dict(missing))
