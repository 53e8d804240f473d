"""Where the model is asked more than its sales can tell, or does worse than it should."""

import numpy as np

from posudek.analyses.method import Context
from posudek.analyses.spatial.attributes import DAYS_OF_A_YEAR, UNKNOWN
from posudek.analyses.spatial.result import SpatialResult
from posudek.analyses.spatial.valuation import Appraisal
from posudek.maths import Array
from posudek.maths.spatial.intervals import CONFIDENCE

_STALE_DAYS = 183
_BEYOND_RANGE = 0.05
_POOR_ERROR, _WORSE_THAN_RIVAL = 0.2, 1.1
_MANY_GROSS = 0.05


def review(result: SpatialResult, context: Context) -> None:
    appraisal = result.appraisal
    if gross := result.gross_errors:
        lines = appraisal.sales.table.lines[
            appraisal.sales.table.rows[appraisal.model.gross_errors]
        ]
        is_many = len(gross) > _MANY_GROSS * result.sample.used
        facts = {"lines": lines.tolist(), "is_many": is_many}
        context.flag("gross_prices", "warning" if is_many else "info", "data", **facts)
    _review_trials(result, context)
    if result.subjects:
        _review_subjects(appraisal, context)
    if result.index and result.subjects:
        days = {subject.attributes["date"] for subject in result.subjects.values()}
        gap = max((max(days) - result.index.last).days, (result.index.first - min(days)).days)
        if gap > _STALE_DAYS:
            context.flag("date_beyond_sales", "warning", "data", years=gap / DAYS_OF_A_YEAR)
        valuation_date = context.case.report.valuation_date
        if valuation_date and days != {valuation_date}:
            context.flag("valued_at_own_dates", "warning", "subjects")


def _review_trials(result: SpatialResult, context: Context) -> None:
    trial = result.validation.random
    error = trial.model.median_error or 0
    rival = min(trial.unit_price.median_error or 0, trial.regression.median_error or 0)
    if error > _WORSE_THAN_RIVAL * rival + 0.001:
        context.flag("plain_method_is_better", "warning", "validation", error=error, rival=rival)
    elif error > _POOR_ERROR:
        context.flag("model_is_rough", "warning", "validation", error=error)
    for each in filter(None, (trial, result.validation.forward)):
        chance = 3 * np.sqrt(CONFIDENCE * (1 - CONFIDENCE) / each.n)
        if each.coverage < CONFIDENCE - max(chance, 0.03):
            facts = {"coverage": each.coverage, "is_forward": each is not trial}
            context.flag("intervals_too_narrow", "warning", "validation", **facts)
            break


def _review_subjects(appraisal: Appraisal, context: Context) -> None:
    def named(is_meant: Array) -> list[str]:
        return [appraisal.ids[position] for position in np.flatnonzero(is_meant)]

    nearest = appraisal.valued.nearest
    if far := named(np.asarray(nearest > appraisal.model.reach)):
        facts = {"ids": far, "reach": appraisal.model.reach, "farthest": float(nearest.max())}
        context.flag("subject_far_from_sales", "warning", "subjects", **facts)
    for position, attribute in enumerate(appraisal.sales.attributes):
        values = appraisal.properties.attributes[:, position]
        seen = appraisal.sales.properties.attributes[:, position]
        if attribute.kind == "category":
            is_outside = values == UNKNOWN
        elif attribute.kind == "area":
            is_outside = np.abs(values / values.clip(seen.min(), seen.max()) - 1) > _BEYOND_RANGE
        else:
            is_outside = np.abs(
                values - values.clip(seen.min(), seen.max())
            ) > _BEYOND_RANGE * np.ptp(seen)
        if attribute.kind != "date" and (outside := named(is_outside)):
            facts = {"ids": outside, "column": attribute.column, "kind": attribute.kind}
            context.flag("subject_unlike_sales", "warning", "subjects", **facts)
