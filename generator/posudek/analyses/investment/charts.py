"""The charts of an investment."""

import numpy as np

from posudek.analyses.drawing import interest_and_repayment, named_rows, several_lines
from posudek.analyses.investment.result import InvestmentResult
from posudek.analyses.pen import ACCENT, INK, LIGHT, MIDDLE, Pen
from posudek.maths.cash_flow import npv
from posudek.maths.growth import growth_factors

_MOST_SWINGS = 12


def history(pen: Pen, result: InvestmentResult, name: str) -> None:
    own, axes = result.projections[name], pen.axes(5.8, half=True)
    is_amount = own.holds == "amounts"

    def shown(values: object) -> np.ndarray:
        figures = np.array(values, dtype=float)
        return figures if is_amount else 100 * (growth_factors(figures, own.holds) - 1)

    axes.plot(
        own.years, shown(own.values), "o-", color=ACCENT, ms=2.5, label=pen.say("chart.history")
    )
    forecast = np.multiply(own.forecast, 1 if is_amount else 100)
    axes.plot(own.forecast_years, forecast, "--", color=INK, label=pen.say("chart.forecast"))
    if own.replaced:
        years, old = [r.year for r in own.replaced], shown([r.old for r in own.replaced])
        axes.plot(years, old, "x", color=INK, ms=4, label=pen.say("chart.replaced"))
    pen.years(axes.xaxis)
    pen.scale(
        axes.yaxis,
        pen.say("page.amount" if is_amount else "chart.change"),
        "" if is_amount else "%",
    )
    pen.legend(axes)


def cumulative(pen: Pen, result: InvestmentResult, among: str) -> None:
    """`among` is `scenarios` or `variants`, or empty for the plan alone."""
    axes = pen.axes(7.2)
    axes.axhline(0, color=INK, lw=0.6)
    if among:
        lines = {
            pen.say(f"{among}.name", key=name): (own.years, own.cumulative_discounted)
            for name, own in getattr(result, among).items()
        }
    else:
        axes.bar(result.years, result.flows, 0.7, color=LIGHT, label=pen.say("chart.flow"))
        lines = {
            pen.say("chart.discounted"): (result.years, result.cumulative_discounted),
            pen.say("chart.cumulative"): (result.years, result.cumulative),
        }
    several_lines(axes, lines)
    axes.use_sticky_edges = False
    pen.years(axes.xaxis)
    pen.scale(axes.yaxis, pen.say("chart.present" if among else "page.amount"), pen.currency)
    pen.legend(axes)


def loan(pen: Pen, result: InvestmentResult) -> None:
    lines, none = result.lines["loan"], np.zeros(len(result.years))
    interest, repaid = (np.negative(lines.get(key, none))[1:] for key in ("interest", "repayment"))
    interest_and_repayment(pen, result.years[1:], interest, repaid)


def npv_profile(pen: Pen, result: InvestmentResult) -> None:
    marked = [result.discount_rate, *result.irr]
    margin = 0.25 * (max(*marked, 0.04) - min(0, *marked))
    lowest = min(marked)
    start = 0 if lowest >= 0 else max(lowest - margin, lowest - 0.1 * (1 + lowest))
    rates = np.linspace(start, max(*marked, 0.04) + margin, 120)
    axes = pen.axes(6.5)
    axes.axhline(0, color=INK, lw=0.6)
    axes.plot(100 * rates, npv(np.array(result.flows), rates[:, np.newaxis]), color=ACCENT)
    axes.plot(
        100 * result.discount_rate, result.npv, "o", color=ACCENT, ms=5, label=pen.say("chart.used")
    )
    if result.irr:
        roots = np.multiply(result.irr, 100)
        axes.plot(roots, 0 * roots, "o", ms=5, mfc="white", mec=ACCENT, label=pen.say("chart.irr"))
    pen.scale(axes.xaxis, pen.say("inputs.discount_rate"), "%")
    pen.scale(axes.yaxis, "NPV", pen.currency)
    pen.legend(axes)


def choice_by_rate(pen: Pen, result: InvestmentResult) -> None:
    """The NPV of the variants that lead at some rate, whose lines cross where the choice flips."""
    spans = result.recommendation.by_rate if result.recommendation else ()
    marked = [result.discount_rate, *(span.low for span in spans)]
    rates, axes = np.linspace(0, 1.25 * max(marked), 120), pen.axes(7.2)
    lines = {
        pen.say("variants.name", key=span.variant): (
            100 * rates,
            npv(np.array(result.variants[span.variant].flows), rates[:, np.newaxis]),
        )
        for span in spans
    }
    axes.axhline(0, color=INK, lw=0.6)
    several_lines(axes, lines)
    axes.axvline(100 * result.discount_rate, color=MIDDLE, lw=0.8, label=pen.say("chart.used"))
    pen.scale(axes.xaxis, pen.say("inputs.discount_rate"), "%")
    pen.scale(axes.yaxis, "NPV", pen.currency)
    pen.legend(axes)


def _in_axis_units(pen: Pen, indicator: str) -> tuple[float, str]:
    if indicator in ("irr", "mirr"):
        return 100, "%"
    return 1, pen.currency if indicator == "npv" else pen.say(
        "years"
    ) if "payback" in indicator else ""


def sensitivity(pen: Pen, result: InvestmentResult, name: str) -> None:
    grid, axes = result.sensitivity[name], pen.axes(7)
    size, unit = _in_axis_units(pen, grid.indicator)
    order = np.argsort(grid.steps)
    steps = np.array(grid.steps)[order] * (100 if grid.is_rate else 1)
    lines = {
        pen.say("variants.name", key=key): (steps, size * np.array(row, dtype=float)[order])
        for key, row in grid.values.items()
    }
    several_lines(axes, lines)
    pen.scale(axes.xaxis, pen.say("sensitivity.axis", g=grid), "%" if grid.is_rate else "")
    pen.scale(axes.yaxis, pen.say(f"short.{grid.indicator}"), unit)
    if len(lines) > 1:
        pen.legend(axes)


def tornado(pen: Pen, result: InvestmentResult) -> None:
    if (own := result.tornado) is None or own.base is None:
        return
    swings, (size, unit) = own.swings[:_MOST_SWINGS], _in_axis_units(pen, own.indicator)
    axes = pen.axes(2.4 + 0.55 * len(swings))
    for key, colour in (("lowered", LIGHT), ("raised", ACCENT)):
        ends = np.array([getattr(swing, key) for swing in swings], dtype=float)
        widths, label = np.nan_to_num(size * (ends - own.base)), pen.say(f"chart.{key}")
        axes.barh(range(len(swings)), widths, 0.66, left=size * own.base, color=colour, label=label)
    axes.axvline(size * own.base, color=INK, lw=0.8)
    named_rows(axes, [pen.say("input", input=swing.input) for swing in swings])
    axes.use_sticky_edges = False
    axes.margins(0.04, 0.03)
    pen.scale(axes.xaxis, pen.say(f"short.{own.indicator}"), unit)
    pen.legend(axes)


def distribution(pen: Pen, result: InvestmentResult) -> None:
    if (own := result.simulation) is None:
        return
    axes, edges, shares = pen.axes(6.5), np.array(own.bin_edges), np.multiply(own.bin_shares, 100)
    middles, width = (edges[:-1] + edges[1:]) / 2, edges[1] - edges[0]
    for key, colour, bars in (("loss", ACCENT, middles < 0), ("gain", MIDDLE, middles >= 0)):
        if bars.any():
            axes.bar(
                middles[bars],
                shares[bars],
                0.92 * width,
                color=colour,
                label=pen.say(f"chart.{key}"),
            )
    for key, label in (("5", pen.say("chart.percentiles")), ("95", None)):
        axes.axvline(own.percentiles[key], color=INK, ls="--", lw=0.8, label=label)
    pen.scale(axes.xaxis, "NPV", pen.currency)
    pen.scale(axes.yaxis, pen.say("chart.share"), "%")
    pen.legend(axes)
