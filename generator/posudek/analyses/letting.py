"""What a property earns when it is let: a rent roll, or a calendar of seasons."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from posudek.analyses.columns import Columns
from posudek.analyses.method import Context
from posudek.case.fields import Positive, Scope, Settings
from posudek.case.problems import refusal
from posudek.case.tables.settings import TableSettings

DAYS = {"day": 1, "week": 7, "month": 365 / 12}
_DAYS_OF_A_YEAR = (365, 366)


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
    prices: Annotated[dict[str, Positive], Field(min_length=1)] | None = None
    per: Literal["day", "week", "month"] = "week"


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


def read_rent_roll(settings: RentRoll, context: Context, *path: str) -> list[Letting]:
    columns = Columns.of(context, settings.data, *path, "data")
    with context.log.all_or_nothing():
        names = columns.labels(columns.first_of(["id", "unit", "name"]))
        by_area = columns.has("unit_rent") and not columns.has("rent")
        has_area = by_area or columns.has("area")
        areas = (
            columns.numbers("area", "positive", "refuse" if by_area else "keep") if has_area else {}
        )
        given = columns.numbers("unit_rent" if by_area else "rent", "zero")
        shares = columns.rates("occupancy") if columns.has("occupancy") else {}
    lettings = []
    for row, name in names.items():
        area, occupancy = areas.get(row), shares.get(row, 1.0)
        rent = given[row] * areas[row] if by_area else given[row]
        potential = rent * (12 if settings.per == "month" else 1)
        unit_rent = rent / area if area else None
        lettings.append(
            Letting(name, rent, occupancy, potential, potential * occupancy, area, unit_rent)
        )
    return lettings


def read_calendar(settings: Calendar, context: Context, *path: str) -> list[Letting]:
    columns = Columns.of(context, settings.data, *path, "data")
    with context.log.all_or_nothing():
        names = columns.labels(columns.first_of(["period"]))
        days, shares = columns.numbers("days", "positive"), columns.rates("occupancy")
        if settings.prices:
            seasons = columns.choices("season", {season: season for season in settings.prices})
            prices = seasons.map(settings.prices)
        else:
            seasons, prices = {}, columns.numbers("price", "zero")
    if (total := round(days.sum(), 6)) > _DAYS_OF_A_YEAR[1]:
        raise refusal(columns.place, f"the calendar has {total:g} days; give those of one year")
    if total < _DAYS_OF_A_YEAR[0]:
        context.flag("calendar_incomplete", "info", ".".join(path), days=total)
    lettings = []
    for row, name in names.items():
        potential = days[row] / DAYS[settings.per] * prices[row]
        figures = prices[row], shares[row], potential, potential * shares[row]
        lettings.append(Letting(name, *figures, days=days[row], season=seasons.get(row)))
    return lettings
