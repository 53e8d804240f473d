"""What a property earns when it is let: a rent roll, or a calendar of seasons."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

import pandas as pd
from pydantic import Field

from posudek.analyses.columns import Columns
from posudek.analyses.method import Context
from posudek.analyses.steps import Reading, Steps
from posudek.case import units
from posudek.case.fields import Scope, Settings, measured
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.settings import TableSettings

DAYS = {"day": 1, "week": 7, "month": 365 / 12}
_DAYS_OF_A_YEAR = (365, 366)


def _per_period(calendar: Mapping[str, Any]) -> units.Expected:
    return units.money(period=units.PERIODS[calendar.get("per", "week")])


SeasonPrice = Annotated[float, Field(gt=0), measured(_per_period)]


class RentRoll(Settings):
    """Columns: `rent`, or `area` and `unit_rent`; optionally `id` and `occupancy`."""

    data: TableSettings
    per: Literal["month", "year"] = "month"

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        return given if isinstance(given, dict) and "data" in given else {"data": given}


class Calendar(Settings):
    """Columns: `period`, `days`, `occupancy`, and either `season` or `price`."""

    data: TableSettings
    per: Literal["day", "week", "month"] = "week"
    prices: Annotated[dict[str, SeasonPrice], Field(min_length=1)] | None = None


@dataclass(frozen=True)
class Letting:
    """A unit or a period. `potential` is its yearly rent if it is always let."""

    name: str
    price: float
    occupancy: float
    potential: float
    revenue: float
    area: float | None = None
    unit_rent: float | None = None
    days: float | None = None
    season: str | None = None
    cells: Mapping[str, Reading] = field(default_factory=dict, repr=False, compare=False)


def read_rent_roll(settings: RentRoll, context: Context, *path: str) -> list[Letting]:
    columns = Columns.of(context, settings.data, *path, "data")
    period = units.PERIODS[settings.per]
    with context.log.all_or_nothing():
        by_area = columns.has("unit_rent") and not columns.has("rent")
        needed = ["unit_rent", "area"] if by_area else ["rent"]
        names = columns.labels(columns.name_column(["id", "unit", "name"], needed))
        if by_area:
            areas = columns.numbers("area", units.AREA, "positive")
            given = _unit_rents(columns, period)
        else:
            areas = columns.if_readable(
                "area", lambda own: own.numbers("area", units.AREA, "positive", "keep")
            )
            given = columns.numbers("rent", units.money(period=period), "zero")
        shares = columns.if_readable("occupancy", lambda own: own.rates("occupancy"))
    lettings = []
    for row, name in names.items():
        area, occupancy = areas.get(row), shares.get(row, 1.0)
        rent = given[row] * areas[row] if by_area else given[row]
        potential = rent * (12 if settings.per == "month" else 1)
        unit_rent = rent / area if area else None
        read = {"unit_rent" if by_area else "rent": given, "area": areas, "occupancy": shares}
        cells = {
            key: columns.cell(key, row, data[row]) for key, data in read.items() if row in data
        }
        figures = rent, occupancy, potential, potential * occupancy, area, unit_rent
        lettings.append(Letting(name, *figures, cells=cells))
    return lettings


def _unit_rents(columns: Columns, period: units.Base) -> pd.Series:
    """A rent that does not say what it is per goes with the unit that the areas were typed in."""
    area, rent = columns.table.find("area"), columns.table.find("unit_rent")
    if area is None or rent is None:
        return pd.Series(dtype=float)
    areas = columns.table.used[area.name]
    rents = columns.numbers("unit_rent", units.money(areas.unit.of, period), "zero")
    by = units.factor(areas.typed_unit, areas.unit) or 1.0
    if by == 1 or rents.empty or columns.table.used[rent.name].typed_unit.per:
        return rents
    unit = units.Unit(units.OWN_CURRENCY, 0, areas.typed_unit.of, period)
    facts = {"column": rent.name, "numbers": [(typed, unit) for typed in rents]}
    columns.context.log.flag("unit_assumed", "warning", columns.table.where, columns.place, **facts)
    return rents / by


def read_calendar(settings: Calendar, context: Context, *path: str) -> list[Letting]:
    columns = Columns.of(context, settings.data, *path, "data")
    with context.log.all_or_nothing():
        names = columns.labels(columns.name_column(["period"], ["days", "occupancy"]))
        days, shares = columns.numbers("days", units.DAYS, "positive"), columns.rates("occupancy")
        if settings.prices:
            seasons = columns.choices("season", {season: season for season in settings.prices})
            prices = seasons.map(settings.prices)
        else:
            seasons, prices = {}, columns.numbers("price", _per_period(dict(settings)), "zero")
    if (total := round(days.sum(), 6)) > _DAYS_OF_A_YEAR[1]:
        raise refusal(
            columns.place,
            tr("the calendar has {total:g} days; give those of one year", total=total),
        )
    if total < _DAYS_OF_A_YEAR[0]:
        context.flag("calendar_incomplete", "info", ".".join(path), days=total)
    lettings = []
    for row, name in names.items():
        potential = days[row] / DAYS[settings.per] * prices[row]
        figures = prices[row], shares[row], potential, potential * shares[row]
        read = {"days": days, "occupancy": shares} | ({} if settings.prices else {"price": prices})
        cells = {key: columns.cell(key, row, data[row]) for key, data in read.items()}
        season = seasons.get(row)
        lettings.append(Letting(name, *figures, days=days[row], season=season, cells=cells))
    return lettings


def record_period(steps: Steps, calendar: Calendar, period: Letting) -> None:
    cells = {key: cell.number for key, cell in period.cells.items()}
    steps.define(period.days, cells["days"])
    steps.define(period.occupancy, cells["occupancy"])
    steps.define(
        period.price, calendar.prices[period.season or ""] if calendar.prices else cells["price"]
    )
    steps.define(period.potential, (period.days or 0) / DAYS[calendar.per] * period.price)
    steps.define(period.revenue, period.potential * period.occupancy)
