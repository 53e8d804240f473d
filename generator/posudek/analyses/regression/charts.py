"""The charts of a regression."""

from typing import TYPE_CHECKING

import numpy as np
from scipy import stats

from posudek.analyses.drawing import named_rows, short, waterfall
from posudek.analyses.pen import ACCENT, INK, LIGHT, MIDDLE, Pen
from posudek.analyses.regression.result import RegressionResult
from posudek.analyses.regression.verdicts import MOST_IN_PARETO
from posudek.maths import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_STEPS = 10
_MOST_NAMED_POINTS = 5
_SQUARE = 5.8


def pareto(pen: Pen, result: RegressionResult) -> None:
    terms = [c for c in result.coefficients.values() if c.predictor]
    terms = sorted(terms, key=lambda term: -abs(term.t))[:MOST_IN_PARETO]
    axes = pen.axes(2.5 + (0.65 if len(terms) < 10 else 0.42) * len(terms))
    for significant, colour, key in ((True, ACCENT, "significant"), (False, LIGHT, "weak")):
        if rows := [row for row, term in enumerate(terms) if term.significant == significant]:
            sizes = [abs(terms[row].t) for row in rows]
            bars = axes.barh(rows, sizes, 0.66, color=colour, label=pen.say(f"chart.{key}"))
            labels = [pen.format("number", terms[row].t, 2) for row in rows]
            axes.bar_label(bars, labels, padding=3, bbox={"color": "white", "pad": 0.6})
    axes.axvline(result.critical_t, color=INK, ls="--", lw=0.8, label=pen.say("chart.critical_t"))
    named_rows(axes, [pen.say("term", term=term) for term in terms])
    axes.margins(x=0.08, y=0.03)
    pen.scale(axes.xaxis, pen.say("chart.t"))
    pen.legend(axes)


def histogram(pen: Pen, result: RegressionResult) -> None:
    residuals = result.observations.residual
    axes = pen.axes(_SQUARE, half=True)
    bins = int(np.clip(np.sqrt(result.n) + 1, 4, 40))
    counts, edges = np.histogram(residuals, bins)
    width = edges[1] - edges[0]
    axes.bar(edges[:-1], counts, width, align="edge", color=MIDDLE, edgecolor="white", lw=0.4)
    spread = residuals.std(ddof=1)
    x = np.linspace(min(edges[0], -3 * spread), max(edges[-1], 3 * spread), 160)
    curve = stats.norm.pdf(x, scale=spread) * result.n * width
    axes.plot(x, curve, color=INK, label=pen.say("chart.normal"))
    pen.scale(axes.xaxis, pen.say("chart.residual"), _modelled_unit(pen, result))
    pen.scale(axes.yaxis, pen.say("chart.count"), whole=True)
    pen.legend(axes)


def quantiles(pen: Pen, result: RegressionResult) -> None:
    residuals = result.observations.standardised_residual
    expected, seen = stats.probplot(residuals[np.isfinite(residuals)], fit=False)
    axes = pen.axes(_SQUARE, half=True)
    ends = [expected[0], expected[-1]]
    axes.plot(ends, ends, color=INK, lw=0.8, label=pen.say("chart.normal"))
    pen.points(axes, expected, seen)
    pen.scale(axes.xaxis, pen.say("chart.quantile"))
    pen.scale(axes.yaxis, pen.say("chart.standardised"))
    pen.legend(axes)


def residuals(pen: Pen, result: RegressionResult) -> None:
    seen, unit = result.observations, _modelled_unit(pen, result)
    axes = pen.axes(7)
    axes.axhline(0, color=INK, lw=0.8)
    pen.points(axes, seen.fitted, seen.residual, pen.say("chart.rows"))
    _name_influential(pen, axes, result, seen.fitted, seen.residual)
    pen.scale(axes.xaxis, pen.say("chart.fitted"), unit)
    pen.scale(axes.yaxis, pen.say("chart.residual"), unit)
    pen.legend(axes)


def predictions(pen: Pen, result: RegressionResult) -> None:
    seen, unit = result.observations, pen.format("unit", result.target)
    axes = pen.axes(8)
    ends = np.array([np.nanmin(result.validated), np.nanmax(result.validated)])
    if result.expected_accuracy.mean_error is not None:
        axes.fill_between(
            ends, ends / 1.2, ends / 0.8, color=LIGHT, alpha=0.6, lw=0, label=pen.say("chart.band")
        )
    axes.plot(ends, ends, color=INK, lw=0.8, label=pen.say("chart.exact"))
    pen.points(axes, result.validated, seen.actual, pen.say("chart.rows"))
    pen.scale(axes.xaxis, pen.say("chart.predicted"), unit)
    pen.scale(axes.yaxis, pen.say("chart.actual"), unit)
    pen.legend(axes)


def value_steps(pen: Pen, result: RegressionResult, subject: str) -> None:
    valuation = result.subjects[subject]
    parts = sorted(valuation.contributions.items(), key=lambda part: -abs(part[1].amount))
    shown = parts if len(parts) <= _MOST_STEPS else parts[: _MOST_STEPS - 1]
    steps = [
        (pen.say("chart.attribute", column=name, value=valuation.attributes[name]), part.amount)
        for name, part in shown
    ]
    if rest := parts[len(shown) :]:
        steps.append((pen.say("chart.other"), sum(part.amount for _, part in rest)))
    start, end = (pen.say("chart.average"), result.average_value), pen.say("chart.value")
    waterfall(pen, start, steps, end, pen.format("label", result.target), result.target)


def _modelled_unit(pen: Pen, result: RegressionResult) -> str:
    is_log = result.transform == "log"
    return pen.say("chart.log_scale") if is_log else pen.format("unit", result.target)


def _name_influential(pen: Pen, axes: "Axes", result: RegressionResult, x: Array, y: Array) -> None:
    seen = result.observations
    count = min(len(result.diagnostics.influence.rows), _MOST_NAMED_POINTS)
    rows = np.argsort(-np.nan_to_num(seen.cooks_distance), kind="stable")[:count]
    if count:
        label = pen.say("chart.influential")
        axes.plot(x[rows], y[rows], "o", ms=7, mfc="none", mec=INK, mew=0.7, label=label)
    for row in rows:
        name = short(pen.format("record", seen.id[row], result.sample.table), 12)
        axes.annotate(name, (x[row], y[row]), (6, 0), textcoords="offset points", va="center")
    axes.margins(0.07)
