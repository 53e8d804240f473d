"""What the summary says of a residual value."""

from collections.abc import Mapping

from posudek.analyses.residual.run import CHANGES, ResidualResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_CHANGE = 0.05


def summarise(result: ResidualResult, tables: Mapping[str, Table]) -> Summary:
    dearer = result.grid[CHANGES.index(_CHANGE)][CHANGES.index(0)]
    moved = {"lower_prices": result.low, "dearer_building": dearer}
    risks = [
        Risk(Point(key, by=_CHANGE), x / result.value - 1)
        for key, x in moved.items()
        if result.value
    ]
    caveats = {"negative_residual": Point("negative")} if result.is_negative else {}
    return Summary([Point("basis")], [Point("break_even")], risks, caveats, value=result.value)
