"""The maps and the price index of a spatial model."""

from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from posudek.analyses import maps
from posudek.analyses.pen import ACCENT, LIGHT, Pen
from posudek.analyses.spatial.result import SpatialResult
from posudek.analyses.spatial.surface import surface, typical
from posudek.maths import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SHADES = ("#eef2f5", "#d9e2e9", "#c0cfda", "#a3b9c8", "#819eb2")
_MARKET_HEIGHT, _SUBJECT_HEIGHT = 11.0, 8.0
_MOST_MARKED = 60


def _draw_market(
    pen: Pen, axes: "Axes", result: SpatialResult, corners: Array, attributes: Array
) -> None:
    xs, ys, prices, edges = surface(result, corners, attributes)
    axes.contourf(xs, ys, np.ma.masked_invalid(prices), [0, *edges, np.inf], colors=_SHADES)
    figures = [pen.format("number", edge) for edge in edges]
    labels = [
        pen.say("map.below", figure=figures[0]),
        *(f"{low}–{high}" for low, high in pairwise(figures)),
        pen.say("map.above", figure=figures[-1]),
    ]
    for label, shade in zip(labels, _SHADES, strict=False):
        axes.fill([], [], color=shade, lw=0, label=label)
    places = result.appraisal.sales.properties.places
    shown = places[((places > corners[0]) & (places < corners[1])).all(axis=1)]
    shown = np.unique(shown, axis=0)
    pen.points(axes, shown[:, 0], shown[:, 1], pen.say("map.sales"))


def market_map(pen: Pen, result: SpatialResult) -> None:
    axes = pen.axes(_MARKET_HEIGHT)
    places, subjects = result.appraisal.sales.properties.places, result.appraisal.properties.places
    # A few adverts from abroad must not shrink the market to a dot.
    low, high = np.quantile(places, [0.03, 0.97], axis=0)
    room = max(0.5 * float((high - low).max()), 0.1)
    inside = places[((places >= low - room) & (places <= high + room)).all(axis=1)]
    corners = maps.frame(inside, _MARKET_HEIGHT - 0.5)
    _draw_market(pen, axes, result, corners, typical(result))
    if 0 < len(subjects) <= _MOST_MARKED:
        maps.mark_subjects(pen, axes, subjects)
    maps.furnish(pen, axes, corners)
    pen.legend(axes)


def subject_map(pen: Pen, result: SpatialResult, name: str) -> None:
    axes, appraisal = pen.axes(_SUBJECT_HEIGHT), result.appraisal
    subject = appraisal.properties[np.array([appraisal.positions[name]])]
    places = appraisal.sales.properties.places[[row.position for row in result.grids[name].rows]]
    corners = maps.frame(np.vstack([places, subject.places]), _SUBJECT_HEIGHT - 0.5)
    _draw_market(pen, axes, result, corners, subject.attributes[0])
    numbers = [str(number) for number in range(1, len(places) + 1)]
    maps.mark_comparables(pen, axes, places, numbers, corners, subject.places)
    maps.mark_subjects(pen, axes, subject.places)
    maps.furnish(pen, axes, corners)
    pen.legend(axes)


def index(pen: Pen, result: SpatialResult) -> None:
    axes = pen.axes(5.5)
    points = result.index.points if result.index else ()
    months = range(len(points))
    lows, highs = [point.low for point in points], [point.high for point in points]
    axes.fill_between(months, lows, highs, color=LIGHT, lw=0, label=pen.say("effects.interval"))
    axes.plot(months, [point.index for point in points], color=ACCENT, label=pen.say("steps.index"))
    step = next((s for s in (1, 2, 3, 6, 12, 24, 60) if len(points) <= 9 * s), 120)
    ticks = [m for m in months if (12 * points[m].date.year + points[m].date.month - 1) % step == 0]
    axes.set_xticks(ticks, [f"{points[m].date.month}/{points[m].date.year}" for m in ticks])
    axes.margins(x=0.01)
    pen.scale(axes.yaxis, pen.say("steps.index"))
    pen.legend(axes)
