"""The charts of `loans`."""

from posudek.analyses.drawing import interest_and_repayment, named_rows
from posudek.analyses.loans.result import LoansResult
from posudek.analyses.pen import ACCENT, LIGHT, Pen

_MOST_BARS = 20


def payments(pen: Pen, result: LoansResult, offer: str | None = None) -> None:
    years = result.offers.get(offer or "", result).yearly
    repaid = [year.repayment + year.extra for year in years]
    interest_and_repayment(pen, [y.number for y in years], [y.interest for y in years], repaid)


def costs(pen: Pen, result: LoansResult) -> None:
    ranked = sorted(result.offers.items(), key=lambda item: item[1].total_cost)[:_MOST_BARS]
    axes, rows = pen.axes(2.4 + 0.6 * len(ranked)), range(len(ranked))
    interest = [loan.total_interest for _, loan in ranked]
    axes.barh(rows, interest, 0.62, color=LIGHT, label=pen.say("chart.interest"))
    fees = [loan.total_fees for _, loan in ranked]
    bars = axes.barh(rows, fees, 0.62, left=interest, color=ACCENT, label=pen.say("chart.fees"))
    totals = [pen.format("number", a + b, 0) for a, b in zip(interest, fees, strict=True)]
    axes.bar_label(bars, totals, padding=3)
    named_rows(axes, [name for name, _ in ranked])
    axes.set_xlim(0, 1.14 * max(map(sum, zip(interest, fees, strict=True))) or 1)
    pen.scale(axes.xaxis, pen.say("page.amount"), pen.currency)
    pen.legend(axes)
