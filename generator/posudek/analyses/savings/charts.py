"""The chart of building savings."""

import numpy as np

from posudek.analyses.pen import ACCENT, INK, LIGHT, Pen
from posudek.analyses.savings.run import SavingsResult


def balance(pen: Pen, result: SavingsResult) -> None:
    axes, years = pen.axes(6.5), [year.year for year in result.years]
    deposits = np.cumsum([year.deposits for year in result.years])
    gains = np.array([year.balance for year in result.years]) - deposits
    axes.bar(years, deposits, 0.7, color=LIGHT, label=pen.say("chart.deposits"))
    axes.bar(years, gains, 0.7, bottom=deposits, color=ACCENT, label=pen.say("chart.gains"))
    if result.target:
        axes.axhline(result.target, color=INK, ls="--", lw=0.8, label=pen.say("chart.target"))
    axes.use_sticky_edges = False
    axes.set_ylim(bottom=min(0, *(deposits + gains)))
    pen.years(axes.xaxis)
    pen.scale(axes.yaxis, pen.say("lines.balance"), pen.currency)
    pen.legend(axes)
