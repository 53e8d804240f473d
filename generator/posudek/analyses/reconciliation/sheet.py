"""The weighted mean and its rounding as a sheet of formulas."""

import math

from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import (
    AMOUNT,
    PERCENT,
    Book,
    Number,
    Sheet,
    given,
)
from posudek.analyses.reconciliation.run import ReconciliationResult

_ROUNDING = {"nearest": "ROUND", "down": "ROUNDDOWN", "up": "ROUNDUP"}


def live_sheet(book: Book, say: Voice, result: ReconciliationResult, name: str, title: str) -> None:
    book.values[name] = _weighting(book.live_sheet(title), say, result, book.values), result.value


def _weighting(
    sheet: Sheet, say: Voice, result: ReconciliationResult, links: dict[str, tuple[str, float]]
) -> str:
    keys = ("table.name", "page.value", "table.weight", "table.contribution")
    first, at = sheet.add(list(map(say.plain, keys)), "head") + 1, sheet.at
    for key, part in result.values.items():
        cell, value = links.get(part.analysis or "", ("", math.nan))
        amount = Number(value, AMOUNT, cell) if value == part.value else given(part.value, AMOUNT)
        share = Number(part.contribution, AMOUNT, f"{at(1)}*{at(2)}")
        name = say.plain("name_of", key=key)
        sheet.add([name, amount, given(part.weight, PERCENT), share])
    weights, shares = (f"SUM({at(c, first)}:{at(c, sheet.row - 1)})" for c in (2, 3))
    sums = Number(1, PERCENT, weights), Number(result.unrounded, AMOUNT, shares)
    row = sheet.add([say.plain("table.total"), "", *sums], "total")
    if result.round_to:
        step = at(
            3, sheet.add([say.plain("workbook.step"), "", "", given(result.round_to, AMOUNT)])
        )
        formula = f"{_ROUNDING[result.rounding]}(ROUND({at(3, row)}/{step},9),0)*{step}"
        row = sheet.add(
            [say.plain("page.value"), "", "", Number(result.value, AMOUNT, formula)], "total"
        )
    return at(3, row, is_far=True)
