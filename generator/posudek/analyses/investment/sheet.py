"""The cash flows, their discounting, NPV and IRR as a sheet of formulas."""

from itertools import accumulate

from posudek.analyses.grid import Voice
from posudek.analyses.investment.result import InvestmentResult
from posudek.analyses.live_sheets import AMOUNT, FACTOR, PERCENT, Book, Number, Sheet, given


def live_sheet(book: Book, say: Voice, result: InvestmentResult, name: str, title: str) -> None:
    _cash_flows(book.live_sheet(title), say, result)


def _cash_flows(sheet: Sheet, say: Voice, result: InvestmentResult) -> None:
    named, at = ("outlays", "income", "costs"), sheet.at
    lines = [
        (say.format.label(key) if part in named else say.plain(f"lines.{part}.{key}"), series)
        for part, section in result.lines.items()
        for key, series in section.items()
    ]
    keys = ("flow", "cumulative", "factor", "discounted", "cumulative_discounted")
    heads = [say.plain("page.year"), "t", *(name for name, _ in lines)]
    first = sheet.add([*heads, *(say.plain(f"flows.{key}") for key in keys)], "head") + 1
    flow, last = len(heads), first + len(result.flows) - 1
    rate = f"$B${last + 3}"
    for t, (year, total) in enumerate(zip(result.years, accumulate(result.flows), strict=True)):
        parts = f"SUM({at(2)}:{at(flow - 1)})" if lines else None
        sheet.add(
            [
                str(year),
                Number(t, "0"),
                *(given(series[t], AMOUNT) for _, series in lines),
                Number(result.flows[t], AMOUNT, parts, is_input=not lines),
                Number(total, AMOUNT, f"SUM({at(flow, first)}:{at(flow)})"),
                Number(result.discount_factors[t], FACTOR, f"(1+{rate})^-{at(1)}"),
                Number(result.discounted[t], AMOUNT, f"{at(flow)}*{at(flow + 2)}"),
                Number(
                    result.cumulative_discounted[t],
                    AMOUNT,
                    f"SUM({at(flow + 3, first)}:{at(flow + 3)})",
                ),
            ]
        )
    sheet.row += 1
    sheet.add([say.plain("workbook.rate"), given(result.discount_rate, PERCENT)])
    sheet.add(
        [say.plain("indicators.npv"), Number(result.npv, AMOUNT, at(flow + 4, last))], "total"
    )
    flows = f"{at(flow, first)}:{at(flow, last)}"
    if roots := [Number(root, PERCENT, f"IRR({flows},{root:.4f})") for root in result.irr]:
        sheet.add([say.plain("indicators.irr"), *roots], "strong")
