"""Reads a plan's tables and histories, so that only numbers are left in it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.investment.plan import (
    LETTING,
    ColumnsOf,
    Figured,
    History,
    Line,
    Outlay,
    Plan,
)
from posudek.analyses.letting import Letting, read_calendar
from posudek.analyses.method import Context
from posudek.analyses.steps import Reading
from posudek.case import units
from posudek.case.fields import Text
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.maths import Array
from posudek.maths.growth import Holds, growth_factors, linear_trend, mean_growth

F = TypeVar("F", bound=Figured)
Readings = list[list[Reading]]
"""A list of cells for each year, or one list for a sum or a history."""
_FEWEST_YEARS = 5
_HUNDREDTHS = units.Expected(units.PERCENT, ("period",))
_HISTORY_UNITS = {
    "amounts": units.ANY,
    "index": units.SHARE,
    "index_100": _HUNDREDTHS,
    "percent": _HUNDREDTHS,
    "rates": units.SHARE,
}


@dataclass(frozen=True)
class Replaced:
    year: int
    old: float
    new: float
    reason: Text
    is_mean: bool


@dataclass(frozen=True)
class Projection:
    """A history and what was drawn from it: a `rate`, or a trend's `slope`, and a `forecast`."""

    table: str
    by: str
    holds: Holds
    years: tuple[int, ...]
    values: tuple[float, ...]
    replaced: tuple[Replaced, ...]
    rate: float | None
    unreplaced_rate: float | None
    """What the rate would be if no year were replaced."""
    slope: float | None
    forecast_years: tuple[int, ...]
    forecast: tuple[float, ...]


@dataclass(frozen=True)
class Ready:
    """A plan of numbers. With a calendar, its `occupancy` has one entry for each period."""

    plan: Plan
    period_rents: Array | None = None
    period_days: Array | None = None
    projections: dict[str, Projection] = field(default_factory=dict)
    periods: tuple[Letting, ...] = ()
    cells: dict[tuple[str, ...], Readings] = field(default_factory=dict)
    """Behind each block that is read from a table, by the block's keys."""

    def with_plan(self, plan: Plan) -> "Ready":
        return replace(self, plan=plan)


class Projector:
    """Remembers what it has read, since variants share most of their base."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self._known: dict[tuple[int, int, int], tuple[Any, Any, Projection | None, Readings]] = {}

    def ready(self, plan: Plan) -> Ready:
        years = plan.first_year + np.arange(plan.horizon)
        projections: dict[str, Projection] = {}
        cells: dict[tuple[str, ...], Readings] = {}

        def read(block: F, *path: str) -> F:
            source = next(
                (
                    s
                    for key in ("history", "table", "sum_of", "by_year")
                    if (s := getattr(block, key, None))
                ),
                None,
            )
            if source is not None:
                with self.context.log.collecting():
                    figure, projection, cells[path] = self._figure(
                        block, source, years, plan.first_year, path
                    )
                    projections.update({".".join(path): projection} if projection else {})
                    block = block.with_figure(figure)
            if growth := getattr(block, "growth", None):
                block = block.model_copy(update={"growth": read(growth, *path, "growth")})
            return block

        with self.context.log.all_or_nothing():
            update: dict[str, Any] = {
                key: {name: read(block, key, name) for name, block in getattr(plan, key).items()}
                for key in ("outlays", "income", "costs")
            }
            update["discount_rate"] = read(plan.discount_rate, "discount_rate")
            update["sale"] = plan.sale and read(plan.sale, "sale")
            update["end_value"] = plan.end_value and read(plan.end_value, "end_value")
        rents = days = None
        periods: list[Letting] = []
        if plan.calendar:
            periods = read_calendar(plan.calendar, self.context, "calendar")
            rents = np.array([period.potential for period in periods])
            days = np.array([period.days for period in periods])
            letting = Line.model_construct(amount=float(rents.sum()), basis="occupied")
            update["income"] = {LETTING: letting, **update["income"]}
            update["occupancy"] = np.array([period.occupancy for period in periods])
        elif plan.occupancy is None and plan.months_let is None and plan.flows is None:
            update["occupancy"] = 1.0
        return Ready(
            plan.model_copy(update=update), rents, days, projections, tuple(periods), cells
        )

    def _figure(
        self, block: Figured, source: Any, years: Any, first: int, path: tuple[str, ...]
    ) -> tuple[Any, Projection | None, Readings]:
        key = id(source), first, len(years)
        if key not in self._known:
            projection = None
            cells: Readings = []
            if isinstance(source, History):
                projection, cells = self._project(
                    source, isinstance(block, Line), years, first, path
                )
                figure: Any = (
                    np.array(projection.forecast) if isinstance(block, Line) else projection.rate
                )
            elif isinstance(source, ColumnsOf):
                figure, cells = self._from_table(
                    source, None if isinstance(block, Outlay) else years, path
                )
            else:
                figure = np.array(source)
            self._known[key] = source, figure, projection, cells
        return self._known[key][1:]

    def _from_table(
        self, source: ColumnsOf, years: Any, path: tuple[str, ...]
    ) -> tuple[Any, Readings]:
        columns = Columns.of(self.context, source.data, *path, "data", printed=False)
        with self.context.log.all_or_nothing():
            if years is None:
                for name in columns.table.columns:
                    columns.as_found(name)
            names = source.columns or (
                [columns.first_of(["cost"]) or "amount"] if years is None else _beside_year(columns)
            )
            parts = [
                columns.numbers(name, units.MONEY if years is None else units.YEARLY)
                for name in names
            ]
            table_years = None if years is None else _years(columns)

        def cells_of(rows: Iterable[int]) -> list[Reading]:
            read = list(zip(names, parts, strict=True))
            return [columns.cell(name, row, part[row]) for row in rows for name, part in read]

        if table_years is None:
            return float(sum(part.sum() for part in parts)), [cells_of(columns.table.rows)]
        by_year = dict(
            zip(table_years, sum(parts, pd.Series(0.0, columns.table.rows)), strict=True)
        )
        if lacking := [year for year in years if year not in by_year]:
            raise refusal(
                columns.place,
                tr(
                    "{table} has no row for the year {lacking}; add it, or set "
                    "'first_year' to the first year of income",
                    table=columns.table.describe(),
                    lacking=lacking[0],
                ),
            )
        rows = {year: row for row, year in table_years.items()}
        return np.array([by_year[year] for year in years]), [
            cells_of([rows[year]]) for year in years
        ]

    def _project(
        self, history: History, is_line: bool, years: Any, first: int, path: tuple[str, ...]
    ) -> tuple[Projection, Readings]:
        context, place = self.context, self.context.place(*path, "history")
        columns = Columns.of(context, history.data, *path, "history", "data", printed=False)
        others, holds = _beside_year(columns), history.holds or ("amounts" if is_line else None)
        if history.column is None and len(others) != 1:
            raise refusal(
                place, tr("give the 'column' to use, one of: {others}", others=", ".join(others))
            )
        if holds is None:
            raise refusal(
                place,
                tr(
                    "say what the column 'holds': amounts, index (1.03), index_100 "
                    "(103), percent (3) or rates (3 %)"
                ),
            )
        if (holds != "amounts" and is_line) or (history.by == "linear_trend" and not is_line):
            raise refusal(
                place,
                tr(
                    "a line's own history holds amounts, and only that has a linear "
                    "trend; put an index under 'growth'"
                ),
            )
        with context.log.all_or_nothing():
            column = history.column or others[0]
            expected = units.YEARLY if is_line else _HISTORY_UNITS[holds]
            read, table_years = columns.numbers(column, expected), _years(columns)
        series = pd.Series(read.to_numpy(), table_years.to_numpy()).sort_index()
        replaced = []
        for year, own in history.replace.items():
            if year not in series:
                raise refusal(
                    context.place(*path, "history", "replace", str(year)),
                    tr("the history has no year {year}", year=year),
                )
            new = float(series.mean())
            if own.value is not None:
                new = columns.in_unit_of(column, own.value, place)
            replaced.append(Replaced(year, float(series[year]), new, own.reason, own.value is None))
        unreplaced = series.to_numpy(copy=True)
        series.update(pd.Series({own.year: own.new for own in replaced}, dtype=float))
        values, known_years = series.to_numpy(), series.index.to_numpy()

        part, name = ".".join((*path, "history")), ".".join(path)
        if len(values) < 2 or (history.by != "linear_trend" and np.any(np.diff(known_years) != 1)):
            raise refusal(
                place, tr("a history needs two or more years, and a mean needs them without a gap")
            )
        if len(values) < _FEWEST_YEARS:
            context.flag("short_history", "warning", part, input=name, count=len(values))
        ahead = np.arange(1, len(years) + 1) if first == 1 else years - known_years[-1]
        rate = slope = unreplaced_rate = None
        if history.by == "linear_trend":
            level, slope = linear_trend(known_years.astype(float), values)
            forecast = level + slope * ahead
            if forecast.min(initial=0) < 0 <= values.min():
                context.flag("trend_below_zero", "warning", part, input=name)
        else:
            rate = self._rate(values, holds, history, path)
            if replaced and unreplaced.min() > 0:
                unreplaced_rate = mean_growth(unreplaced, holds, history.by)
            forecast = (
                values[-1] * (1 + rate) ** ahead
                if holds == "amounts"
                else np.full(len(ahead), rate)
            )
        projection = Projection(
            table=columns.table.name,
            by=history.by,
            holds=holds,
            years=tuple(known_years.tolist()),
            values=tuple(values.tolist()),
            replaced=tuple(replaced),
            rate=rate,
            unreplaced_rate=unreplaced_rate,
            slope=slope,
            forecast_years=tuple((known_years[-1] + ahead).tolist()),
            forecast=tuple(forecast.tolist()),
        )
        rows = table_years.sort_values().index
        return projection, [[columns.cell(column, row, read[row]) for row in rows]]

    def _rate(self, values: Array, holds: Holds, history: History, path: tuple[str, ...]) -> float:
        by: Any = history.by
        place, is_change = self.context.place(*path, "history"), holds in ("percent", "rates")
        of_changes = by == "geometric_mean" and is_change
        if values.min() <= 0 and (of_changes or not is_change):
            advice = tr("use 'compound_growth'") if of_changes else tr("check what it 'holds'")
            raise refusal(
                place, tr("the history has a value of zero or less; {advice}", advice=advice)
            )
        typical = float(np.median(growth_factors(values, holds)))
        if not 0.5 <= typical <= 2 or growth_factors(values, holds).min() <= 0:
            message = tr(
                "as {holds}, the history changes by {typical:.0%} a year",
                holds=quoted(holds),
                typical=typical - 1,
            )
            raise refusal(place, tr("{message}; check what it 'holds'", message=message))
        rate = mean_growth(values, holds, by)
        if of_changes:
            compound = mean_growth(values, holds, "compound_growth")
            severity: Any = "warning" if abs(compound - rate) > 0.001 else "info"
            found = {
                "input": ".".join(path),
                "rate": rate,
                "compound": compound,
                "is_lower": rate < compound,
            }
            self.context.flag(
                "geometric_mean_of_rates", severity, ".".join((*path, "history")), **found
            )
        return rate


def _beside_year(columns: Columns) -> list[str]:
    return [name for name in columns.table.columns if name != columns.first_of(["year", "rok"])]


def _years(columns: Columns) -> pd.Series:
    name = columns.first_of(["year", "rok"]) or "year"
    years = columns.numbers(name, units.ANY)
    is_odd = (years % 1 != 0) | years.duplicated() | (years.abs() > 9999)
    columns.refuse(name, years[is_odd], tr("is no year, or stands twice; give each year once"))
    return years.clip(-9999, 9999).astype(int)
