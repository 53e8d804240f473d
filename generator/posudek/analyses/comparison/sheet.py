"""The comparison grid as a sheet of formulas."""

from collections.abc import Callable, Iterable

from posudek.analyses.comparison.result import ComparisonResult, Estimate
from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import AMOUNT, DECIMAL, FACTOR, Book, Number, Sheet, given


def live_sheet(book: Book, say: Voice, result: ComparisonResult, name: str, title: str) -> None:
    for column, estimate in result.prices.items():
        part = f" – {say.format.label(column)}" if len(result.prices) > 1 else ""
        cell = _grid(book.live_sheet(title + part), say, result, estimate)
        book.values.setdefault(name, (cell, result.value))


def _grid(sheet: Sheet, say: Voice, result: ComparisonResult, estimate: Estimate) -> str:
    pairs = [
        (comparable, estimate.comparables[name]) for name, comparable in result.comparables.items()
    ]
    at, label, last = sheet.at, say.format.label, len(pairs)

    def inputs(title: str, values: Iterable[float], style: str) -> int:
        return sheet.add([title, *(given(value, style) for value in values)])

    def worked(key: str, values: Iterable[float], style: str, formula: Callable[[int], str]) -> int:
        cells = (Number(value, style, formula(c)) for c, value in enumerate(values, start=1))
        return sheet.add([say.plain(key), *cells], "total")

    def span(row: int) -> str:
        return f"{at(1, row)}:{at(last, row)}"

    sheet.add([say.plain("workbook.comparable"), *result.comparables], "head")
    end = price = inputs(
        say.plain("page.with_unit", column="price"), (p.price for _, p in pairs), AMOUNT
    )
    applied = {
        "commission_factor": result.commission,
        "asking_factor": result.asking_factor,
        "time_factor": result.index,
    }
    for key in filter(applied.get, applied):
        end = inputs(say.plain(f"net.{key}"), (getattr(c, key) for c, _ in pairs), FACTOR)
    nets = (p.net_price for _, p in pairs)
    net = worked("net.price", nets, AMOUNT, lambda c: f"PRODUCT({at(c, price)}:{at(c, end)})")
    rows: dict[bool, list[int]] = {False: [], True: []}
    for factor in result.factors:
        found = [c.adjustments.get(factor) for c, _ in pairs]
        for is_amount in sorted({a.type == "amount" for a in found if a}):
            key, neutral, style = ("amount", 0, AMOUNT) if is_amount else ("coefficient", 1, FACTOR)
            values = (getattr(a, key) if a else neutral for a in found)
            rows[is_amount].append(inputs(label(factor), values, style))

    def cells(c: int, is_amount: bool) -> str:
        return ",".join(at(c, row) for row in rows[is_amount]) or str(int(not is_amount))

    def combined(c: int) -> str:
        added = f"1+SUM({cells(c, False)})-{max(len(rows[False]), 1)}"
        return added if result.combine == "add" else f"PRODUCT({cells(c, False)})"

    total = worked("grid.total", (c.total_coefficient for c, _ in pairs), FACTOR, combined)
    sums = (c.total_amount for c, _ in pairs)
    amounts = 0
    if rows[True]:
        amounts = worked("grid.amounts", sums, AMOUNT, lambda c: f"SUM({cells(c, True)})")
    sign = "/" if result.combine == "divide" else "*"
    adjusted = worked(
        "workbook.adjusted",
        (p.adjusted_price for _, p in pairs),
        AMOUNT,
        lambda c: f"{at(c, net)}{sign}{at(c, total)}" + (f"+{at(c, amounts)}" if amounts else ""),
    )
    per = (
        say.plain("page.with_unit", column=result.per) if result.per else say.plain("workbook.size")
    )
    size = inputs(per, (c.size or 1 for c, _ in pairs), DECIMAL)
    units = (p.unit_price for _, p in pairs)
    unit = worked("workbook.unit", units, DECIMAL, lambda c: f"{at(c, adjusted)}/{at(c, size)}")
    formula = f"{'MEDIAN' if result.average == 'median' else 'AVERAGE'}({span(unit)})"
    if result.average == "weighted":
        weights = span(inputs(say.plain("workbook.weight"), (c.weight for c, _ in pairs), FACTOR))
        formula = f"SUMPRODUCT({span(unit)},{weights})/SUM({weights})"
    sheet.row += 1
    average = worked(f"workbook.{result.average}", [estimate.average], DECIMAL, lambda _: formula)
    value = (
        f"{at(1, average)}*{at(1, inputs(say.plain('workbook.size'), [result.quantity], DECIMAL))}"
    )
    if standard := result.standard:
        value += (
            f"*{at(1, inputs(say.plain('standard.total'), [standard.total_coefficient], FACTOR))}"
        )
        value += f"+{at(1, inputs(say.plain('grid.amounts'), [standard.total_amount], AMOUNT))}"
    return at(1, worked("page.value", [estimate.value], AMOUNT, lambda _: value), is_far=True)
