"""The chart of weights."""

import numpy as np

from posudek.analyses.drawing import named_rows
from posudek.analyses.pen import INK, MIDDLE, Pen
from posudek.analyses.weights.result import WeightsResult

_MOST_BARS = 20


def by_method(pen: Pen, result: WeightsResult) -> None:
    names = sorted(result.weights, key=lambda name: -result.weights[name])[:_MOST_BARS]
    axes, rows = pen.axes(2.6 + min(0.7, 9 / len(names)) * len(names)), range(len(names))
    weights = [result.weights[name] for name in names]
    bars = axes.barh(
        rows, np.multiply(weights, 100), 0.62, color=MIDDLE, label=pen.say("chart.result")
    )
    if len(result.methods) == 1:
        axes.bar_label(bars, [pen.format("percent", weight, 1) for weight in weights], padding=3)
    else:
        for (kind, own), shape in zip(result.methods.items(), "os^Dv<>PX*hp", strict=False):
            shares = [100 * own.weights[name] for name in names]
            axes.plot(
                shares,
                rows,
                shape,
                ms=4,
                mfc="white",
                mec=INK,
                mew=0.7,
                label=pen.say(f"kinds.{kind}.name"),
            )
        pen.legend(axes)
    named_rows(axes, [pen.format("label", name) for name in names])
    axes.margins(x=0.08, y=0.03)
    pen.scale(axes.xaxis, pen.say("weight"), "%")
