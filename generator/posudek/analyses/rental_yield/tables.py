"""The table of rental yields."""

from posudek.analyses.grid import (
    Grid,
    Voice,
    joined,
)
from posudek.analyses.rental_yield.run import RentalYieldResult

_MOST_LOCALITIES = 30


def yields(say: Voice, result: RentalYieldResult) -> Grid:
    """A column for each locality, the best first."""
    show = say.format
    names = sorted(result.localities, key=lambda name: -result.localities[name].net_yield)[
        :_MOST_LOCALITIES
    ]
    localities = [result.localities[name] for name in names]
    grid = Grid([say("page.item"), *(show.level(name, result.label) for name in names)])

    def add(key: str, sign: int = 1, decimals: int = 0, unit: str = "", kind: str = "") -> None:
        figures = [show.number(sign * getattr(locality, key), decimals) for locality in localities]
        grid.row(joined(say(f"lines.{key}"), unit), *figures, kind=kind)

    per_area = f"[{say.currency}/m²]"
    add("unit_price", unit=per_area)
    add("price")
    add("unit_rent", decimals=2, unit=per_area)
    add("potential_rent", kind="total")
    add("vacancy_loss", -1)
    add("property_tax", -1)
    for cost in localities[0].costs:
        grid.row(
            show.label(cost), *(show.number(-locality.costs[cost], 0) for locality in localities)
        )
    add("income_before_tax", kind="total")
    add("income_tax", -1)
    add("net_income", kind="total")
    for key, kind in (("gross_yield", ""), ("net_yield", "strong")):
        grid.row(
            say(f"lines.{key}"),
            *(show.percent(getattr(locality, key)) for locality in localities),
            kind=kind,
        )
    return grid
