"""Moves a price from its own date to the valuation date by a price index."""

from bisect import bisect_right
from datetime import date

import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.comparison.result import IndexPoint
from posudek.analyses.comparison.settings import PriceIndex
from posudek.analyses.steps import Reading
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.problems import refusal

_STALE_DAYS = 366


def index_levels(
    settings: PriceIndex, dates: pd.Series, comparables: Columns
) -> tuple[IndexPoint, dict[int, Reading]]:
    """The index at the valuation date, and at each comparable's.

    An entry of the index holds from its date until the next entry.
    """
    context = comparables.context
    target = settings.to or context.case.report.valuation_date
    if target is None:
        raise refusal(
            context.place("index"),
            tr("the index needs a date; give 'report.valuation_date', or 'to'"),
        )
    columns = Columns.of(context, settings.data, "index", "data", printed=False)
    with context.log.all_or_nothing():
        dated_by = columns.first_of(["date", "period", "year"]) or "date"
        starts = columns.dates(dated_by)
        levels = columns.numbers("index", units.ANY, "positive")
        columns.refuse(
            dated_by, starts[starts.duplicated()], tr("stands twice; keep one row a date")
        )
    entries = sorted(zip(starts, levels.index, strict=True))
    first = entries[0][0]

    def level(day: date) -> Reading:
        _, row = entries[bisect_right(entries, day, key=lambda entry: entry[0]) - 1]
        return columns.cell("index", row, levels[row])

    with context.log.all_or_nothing():
        complaint = tr("is before the index begins on {first}; extend the index", first=first)
        comparables.refuse("date", dates[dates < first], complaint)
        if target < first:
            context.log.refuse(
                context.place("index"), tr("the valuation date {complaint}", complaint=complaint)
            )
    if (target - entries[-1][0]).days > _STALE_DAYS:
        context.flag("index_out_of_date", "warning", "index", last=entries[-1][0], target=target)
    by_row = {row: level(day) for row, day in dates.items()}
    return IndexPoint(target, level(target).value, level(target)), by_row
