"""Every subject's grid as formulas, and the values that they add up to."""

from datetime import date

from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import (
    AMOUNT,
    DECIMAL,
    FACTOR,
    PERCENT,
    Book,
    Number,
    Sheet,
    given,
)
from posudek.analyses.spatial.result import SpatialResult


def live_sheet(book: Book, say: Voice, result: SpatialResult, name: str, title: str) -> None:
    if not result.subjects:
        return
    values = book.live_sheet(say.plain("workbook.values", title=title))
    grids = book.live_sheet(say.plain("workbook.grids", title=title))
    heads = ("subject", "area", "value", "low", "high", "nearest")
    values.add([say.plain(f"steps.{key}") for key in heads], "head")
    factors = [say.plain("grid.factor", column=column) for column in result.columns.values()]
    before = [say.plain(f"steps.{key}") for key in ("subject", "id", "distance", "date", "price")]
    after = [say.plain(f"steps.{key}") for key in ("adjusted_price", "weight", "contribution")]
    grids.add([*before, *factors, *after], "head")
    words = say.plain("workbook.rest"), say.plain("steps.value")
    for subject_id, subject in result.subjects.items():
        cell = _grid(grids, result, subject_id, *words)
        if result.value is not None:
            book.values[name] = cell, result.value
        area, nearest = (
            Number(subject.attributes["area"], DECIMAL),
            Number(subject.nearest, DECIMAL),
        )
        ends = Number(subject.low, AMOUNT), Number(subject.high, AMOUNT)
        values.add([subject_id, area, Number(subject.value, AMOUNT, cell), *ends, nearest])


def _grid(sheet: Sheet, result: SpatialResult, name: str, rest_title: str, total_title: str) -> str:
    """Returns the cell of the subject's value."""
    grid, at, first = result.appraisal.grid(name), sheet.at, sheet.row
    price = 4
    adjusted = price + len(result.attributes) + 1
    weight, contribution = adjusted + 1, adjusted + 2

    def weighted(share: float, amount: float) -> list[Number]:
        return [given(share, PERCENT), Number(amount, AMOUNT, f"{at(adjusted)}*{at(weight)}")]

    for row in grid.rows:
        day = row.attributes.get("date")
        sheet.add(
            [
                name,
                row.id,
                Number(row.distance, DECIMAL),
                day.isoformat() if isinstance(day, date) else "",
                given(row.price, AMOUNT),
                *(given(coefficient, FACTOR) for coefficient in row.coefficients.values()),
                Number(row.adjusted_price, AMOUNT, f"PRODUCT({at(price)}:{at(adjusted - 1)})"),
                *weighted(row.weight, row.contribution),
            ]
        )
    blanks = [""] * (adjusted - 2)
    if rest := grid.rest:
        mean = given(rest.adjusted_price, AMOUNT)
        sheet.add([name, rest_title, *blanks, mean, *weighted(rest.weight, rest.contribution)])
    sums = [
        Number(figure, style, f"SUM({at(column, first)}:{at(column, sheet.row - 1)})")
        for figure, style, column in (
            (1, PERCENT, weight),
            (result.subjects[name].value, AMOUNT, contribution),
        )
    ]
    return at(
        contribution, sheet.add([name, total_title, *blanks, "", *sums], "total"), is_far=True
    )
