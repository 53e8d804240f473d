"""The table of a rent roll or of a calendar."""

from posudek.analyses.grid import (
    Column,
    Grid,
    Voice,
    head,
)
from posudek.analyses.income.result import IncomeResult, Statement

_MOST_LETTINGS = 100


def lettings(say: Voice, result: IncomeResult, year: Statement) -> Grid:
    show, shown = say.format, year.lettings[:_MOST_LETTINGS]
    by_period = year.source == "calendar"
    columns: list[Column]
    if by_period:
        columns = [(show.label("period"), [show.level(each.name, "period") for each in shown])]
        if any(each.season for each in year.lettings):
            columns.append(
                (show.label("season"), [show.level(each.season, "season") for each in shown])
            )
        columns.append((say("gross.days"), [show.exact(each.days) for each in shown]))
    else:
        columns = [(say("gross.unit"), [show.level(each.name, "id") for each in shown])]
        if any(each.area for each in year.lettings):
            columns.append(
                (head(show.label("area"), "m²"), [show.exact(each.area) for each in shown])
            )
            columns.append(
                (
                    head(show.label("unit_rent"), f"{say.currency}/m²"),
                    [show.significant(each.unit_rent, 3) for each in shown],
                )
            )
    price_head = head(
        show.label("price" if by_period else "rent"),
        f"{say.currency}/{say.plain(f'per.{year.per}')}",
    )
    columns += [
        (price_head, [show.number(each.price, 0) for each in shown]),
        (
            head(say("gross.potential"), say.currency),
            [show.number(each.potential, 0) for each in shown],
        ),
        (
            head(say("gross.occupancy"), "%"),
            [show.hundredths(each.occupancy, None) for each in shown],
        ),
        (
            head(say("gross.revenue"), say.currency),
            [show.number(each.revenue, 0) for each in shown],
        ),
    ]
    grid = Grid.of_columns(columns)
    sums = [
        show.number(year.potential_gross_income, 0),
        show.hundredths(year.occupancy, 1),
        show.number(year.let_revenue, 0),
    ]
    grid.total(say("page.total"), *([show.exact(year.days), "", *sums] if by_period else sums))
    if len(shown) < len(year.lettings):
        grid.note = say("gross.capped")
    return grid
