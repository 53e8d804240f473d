"""Kinds of chart that more than one method can use."""

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate, cycle
from typing import TYPE_CHECKING, Any

import numpy as np

from posudek.analyses.pen import ACCENT, INK, LIGHT, MIDDLE, Pen

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SHADES = [ACCENT, "#386381", "#547993", "#6f8fa5", MIDDLE, "#abbfcd", "#c3d1dc", "#e2e9ee"]
_LINES = (
    (ACCENT, "-", ""),
    (INK, "--", ""),
    (MIDDLE, "-", "o"),
    (INK, ":", ""),
    (ACCENT, "-.", "s"),
    (MIDDLE, "--", "^"),
    (INK, "-", "x"),
    (ACCENT, ":", "D"),
)


def short(label: str, most: int = 44) -> str:
    """A label that leaves room for the chart. Tables print it whole."""
    return label if len(label) <= most else label[: most - 1].rstrip() + "…"


def named_rows(axes: "Axes", names: Sequence[str]) -> None:
    """Name the rows of a horizontal chart, the first at the top."""
    axes.set_yticks(range(len(names)), [short(name) for name in names])
    axes.invert_yaxis()
    axes.grid(False)


def waterfall(
    pen: Pen,
    start: tuple[str, float],
    steps: Sequence[tuple[str, float]],
    end: str,
    title: str,
    column: str | None = None,
) -> None:
    """From a starting amount, step by step, to a total. Rises are filled and falls are hollow.

    The amounts are money, unless they are those of a `column`.
    """

    def amount(size: float) -> str:
        return pen.format("cell", size, column) if column else pen.format("number", size, 0)

    levels = list(accumulate((size for _, size in steps), initial=start[1]))
    labels = [start[0], *(label for label, _ in steps), end]
    axes = pen.axes(1.6 + 0.7 * len(labels))
    for row, level in ((0, levels[0]), (len(labels) - 1, levels[-1])):
        axes.barh(row, level, 0.62, color=ACCENT)
        _beside(axes, amount(level), max(level, 0), row, "semibold")
    for row, ((_, size), level) in enumerate(zip(steps, levels, strict=False), start=1):
        fill = MIDDLE if size >= 0 else "white"
        axes.barh(row, size, 0.62, left=level, color=fill, edgecolor=ACCENT, lw=0.6)
        text = ("+" if size > 0 else "") + amount(size)
        _beside(axes, text, max(level, level + size), row, "normal")
    rows = range(len(levels))
    axes.vlines(levels, [r + 0.31 for r in rows], [r + 0.69 for r in rows], color=INK, lw=0.5)
    named_rows(axes, labels)
    low, high = min(0, *levels), max(0, *levels)
    axes.set_xlim(low, high + 0.18 * (high - low or 1))
    pen.scale(axes.xaxis, title, pen.format("unit", column) if column else pen.currency)


def _beside(axes: "Axes", text: str, x: float, y: float, weight: str) -> None:
    axes.annotate(text, (x, y), (4, 0), textcoords="offset points", va="center", weight=weight)


def several_lines(axes: "Axes", lines: Mapping[str, tuple[Any, Any]]) -> None:
    """Lines that differ in dash and marker, so that they stay apart in greyscale."""
    for (name, (x, y)), (colour, dashes, marker) in zip(lines.items(), cycle(_LINES), strict=False):
        every = max(len(x) // 8, 1)
        marker = marker or ("o" if len(x) == 1 else "")
        axes.plot(
            x,
            y,
            color=colour,
            ls=dashes,
            marker=marker,
            markevery=every,
            ms=3.2,
            label=short(name, 30),
        )


def interest_and_repayment(pen: Pen, years: Any, interest: Any, repayment: Any) -> None:
    axes = pen.axes(6.5)
    axes.bar(years, interest, 0.7, color=ACCENT, label=pen.say("chart.interest"))
    axes.bar(years, repayment, 0.7, bottom=interest, color=LIGHT, label=pen.say("chart.repayment"))
    axes.margins(x=0.01)
    pen.years(axes.xaxis)
    pen.scale(axes.yaxis, pen.say("page.amount"), pen.currency)
    pen.legend(axes)


def stacked_rows(
    axes: "Axes", parts: Mapping[str, Any], mark: Callable[[str, float], str], graded: bool = False
) -> None:
    """Bars made of parts, negative ones to the left. A part with room for it carries its `mark`.

    Neighbours alternate between dark and light, unless the parts are `graded` from dark to light.
    """
    sizes = np.array(list(parts.values()), dtype=float)
    gains, losses = np.maximum(sizes, 0), np.minimum(sizes, 0)
    starts = np.where(sizes < 0, losses.cumsum(axis=0) - losses, gains.cumsum(axis=0) - gains)
    room = 0.035 * (gains.sum(axis=0).max() - losses.sum(axis=0).min())
    shades = [_SHADES[i] for i in ((0, 4, 7) if graded else (0, 5, 2, 7, 1, 4, 3, 6))]
    for name, own, left, shade in zip(parts, sizes, starts, cycle(shades), strict=False):
        if len(rows := np.flatnonzero(own)):
            axes.barh(
                rows,
                own[rows],
                0.7,
                left=left[rows],
                color=shade,
                ec="white",
                lw=0.4,
                label=short(name, 30),
            )
        ink = "white" if _SHADES.index(shade) < 4 else INK
        for row in np.flatnonzero(np.abs(own) > room):
            axes.text(
                left[row] + own[row] / 2,
                float(row),
                mark(name, own[row]),
                color=ink,
                size=7,
                ha="center",
                va="center",
            )
    axes.set_ylim(-0.55, sizes.shape[1] - 0.45)
