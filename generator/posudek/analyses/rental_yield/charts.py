"""The chart of rental yields."""

import numpy as np

from posudek.analyses.drawing import named_rows
from posudek.analyses.pen import ACCENT, LIGHT, Pen
from posudek.analyses.rental_yield.run import RentalYieldResult

_MOST_BARS = 14


def yields(pen: Pen, result: RentalYieldResult) -> None:
    ranked = sorted(result.localities.items(), key=lambda item: -item[1].net_yield)[:_MOST_BARS]
    axes = pen.axes(2.4 + min(1, 10 / len(ranked)) * len(ranked))
    for shift, key, colour in ((-0.19, "gross_yield", LIGHT), (0.19, "net_yield", ACCENT)):
        rates = [getattr(own, key) for _, own in ranked]
        rows, label = np.arange(len(ranked)) + shift, pen.say(f"lines.{key}")
        bars = axes.barh(rows, np.multiply(rates, 100), 0.38, color=colour, label=label)
        axes.bar_label(bars, [pen.format("percent", rate) for rate in rates], padding=3, size=7.5)
    named_rows(axes, [pen.format("level", name, result.label) for name, _ in ranked])
    axes.margins(x=0.1, y=0.03)
    pen.scale(axes.xaxis, pen.say("chart.yield"), "%")
    pen.legend(axes)
