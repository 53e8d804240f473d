"""The charts of a comparison."""

import numpy as np

from posudek.analyses import maps
from posudek.analyses.comparison.result import ComparisonResult
from posudek.analyses.drawing import named_rows, short
from posudek.analyses.pen import ACCENT, INK, MIDDLE, Pen
from posudek.maths.geography import centre_of, on_plane

_MAP_HEIGHT = 8.0


def adjusted_prices(pen: Pen, result: ComparisonResult, column: str) -> None:
    """Each comparable before and after its adjustments, which should draw them together."""
    estimate = result.prices[column]
    before = [price.unadjusted_unit_price for price in estimate.comparables.values()]
    after = [price.unit_price for price in estimate.comparables.values()]
    rows = range(result.n)
    axes = pen.axes(3 + min(0.65, 8 / result.n) * result.n)
    axes.hlines(rows, before, after, color=MIDDLE, lw=1.6, zorder=1)
    axes.plot(before, rows, "o", ms=5, mfc="white", mec=ACCENT, label=pen.say("chart.before"))
    axes.plot(after, rows, "o", ms=5, color=ACCENT, label=pen.say("chart.after"))
    label = pen.say("chart.average", column=column)
    axes.axvline(estimate.average, color=INK, ls="--", lw=0.8, label=label)
    named_rows(axes, [pen.say("comparables.name", id=name) for name in estimate.comparables])
    axes.margins(x=0.06, y=0.5 / result.n)
    pen.scale(axes.xaxis, pen.format("label", column), pen.say("unit"))
    pen.legend(axes)


def places(pen: Pen, result: ComparisonResult) -> None:
    axes = pen.axes(_MAP_HEIGHT)
    subject = [result.subject_coordinates] if result.subject_coordinates else []
    degrees = np.array([*result.mapped.values(), *subject])
    points, count = on_plane(degrees, centre_of(degrees)), len(result.mapped)
    corners = maps.frame(points, _MAP_HEIGHT)
    names = [short(name, 16) for name in result.mapped]
    maps.mark_comparables(pen, axes, points[:count], names, corners, points[count:])
    if subject:
        maps.mark_subjects(pen, axes, points[count:])
    maps.furnish(pen, axes, corners)
    pen.legend(axes)
