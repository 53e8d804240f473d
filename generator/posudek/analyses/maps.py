"""A map without a background: points on a plane in kilometres, a scale and north."""

from collections.abc import Sequence
from math import floor, log10
from typing import TYPE_CHECKING

import numpy as np

from posudek.analyses.pen import ACCENT, INK, Pen
from posudek.maths import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_WIDTH_CM, _LEGEND_CM = 15.7, 1.0
_LEAST_SPAN_KM = 0.3
# A digit is about this wide, as a share of the map.
_DIGIT = 0.0115
_SIDES = ((1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (-1, 0), (0, 1), (0, -1))


def frame(points: Array, height: float) -> Array:
    """The corners of a view that holds the points and fills a figure of this height in cm."""
    low, high = points.min(axis=0), points.max(axis=0)
    shape = np.array([_WIDTH_CM / (height - _LEGEND_CM), 1])
    half = shape * max(float((1.24 * (high - low) / shape).max()), _LEAST_SPAN_KM) / 2
    return np.array([(low + high) / 2 - half, (low + high) / 2 + half])


def furnish(pen: Pen, axes: "Axes", corners: Array) -> None:
    (west, south), (east, north) = corners
    width, height = east - west, north - south
    axes.set(xlim=(west, east), ylim=(south, north), xticks=[], yticks=[], aspect="equal")
    axes.grid(False)
    axes.spines[:].set_visible(True)
    power = 10.0 ** floor(log10(width / 5))
    length = max(step * power for step in (1, 2, 5) if step * power <= width / 5)
    x, y, tick = west + 0.025 * width, south + 0.035 * height, 0.012 * height
    axes.plot([x, x, x + length, x + length], [y + tick, y, y, y + tick], color=INK, lw=0.9)
    size, unit = (length, "km") if length >= 1 else (1000 * length, "m")
    axes.text(
        x + length / 2,
        y + tick,
        f"{pen.format('number', size, 0)} {unit}",
        ha="center",
        va="bottom",
    )
    x, y, wing = east - 0.03 * width, north - 0.08 * height, 0.008 * width
    axes.fill(
        [x, x + wing, x, x - wing], [y, y - 4 * wing, y - 3 * wing, y - 4 * wing], color=INK, lw=0
    )
    axes.text(x, y + tick / 2, pen.say("chart.north"), ha="center", va="bottom", weight="semibold")


def mark_subjects(pen: Pen, axes: "Axes", points: Array) -> None:
    label = pen.say("chart.subject", count=len(points))
    size = 13 if len(points) < 10 else 7
    axes.plot(*points.T, "*", ms=size, mfc=INK, mec="white", mew=0.6, label=label, zorder=5)


def mark_comparables(
    pen: Pen, axes: "Axes", points: Array, names: Sequence[str], corners: Array, subjects: Array
) -> None:
    """Each name goes to the emptiest side of its point. Points that coincide share a label."""
    label = pen.say("chart.comparables")
    axes.plot(*points.T, "o", ms=6, mfc="white", mec=ACCENT, mew=1.2, label=label, zorder=4)
    digit = _DIGIT * (corners[1, 0] - corners[0, 0])
    firsts = [int(np.argmax(np.hypot(*(points - point).T) < 0.7 * digit)) for point in points]
    taken = [*points, *subjects]
    for first in dict.fromkeys(firsts):
        text = ", ".join(name for name, other in zip(names, firsts, strict=True) if other == first)
        half = digit * np.array([0.45 * len(text), 0.8])
        centres = points[first] + np.array(_SIDES) * (half + 0.75 * digit)
        gaps = (np.abs(centres[:, np.newaxis] - np.array(taken)) - half).max(axis=2)
        crowding = (1.2 * digit - gaps).clip(min=0).sum(axis=1)
        is_outside = ((centres - half < corners[0]) | (centres + half > corners[1])).any(axis=1)
        centre = centres[np.argmin((crowding / digit).round(3) + 100 * is_outside)]
        axes.text(centre[0], centre[1], text, ha="center", va="center", weight="semibold", zorder=6)
        reach = np.array([half[0], 0])
        taken += list(np.linspace(centre - reach, centre + reach, len(text) + 1))
