"""The chart of a market survey."""

import numpy as np

from posudek.analyses.drawing import named_rows
from posudek.analyses.market.result import MarketResult
from posudek.analyses.pen import ACCENT, INK, LIGHT, Pen

MOST_BOXES = 20
_MOST_DOTS = 40
# A point farther out than this many times the whiskers' span would flatten every box.
_REACH = 1.0


def boxes(pen: Pen, result: MarketResult) -> None:
    """The finest groups if they fit, and else the largest groups of the first level."""
    groups = list(result.at_depth(len(result.by)))
    if len(groups) > MOST_BOXES:
        groups = sorted(result.at_depth(1), key=lambda item: -item[1].n)[:MOST_BOXES]
    groups.sort(key=lambda item: pen.order(item[0], result.by))
    axes = pen.axes(2.8 + (0.8 if len(groups) < 10 else 0.46) * len(groups))
    # Imported only now, since the pages cannot be laid out until the chart's size is known.
    from matplotlib.cbook import boxplot_stats

    figures = [boxplot_stats(group.unit_prices)[0] for _, group in groups]
    low, high = min(f["whislo"] for f in figures), max(f["whishi"] for f in figures)
    limit = high + _REACH * ((high - low) or high)
    rows = np.arange(len(groups))
    ends = [[f[key] for f in figures] for key in ("whislo", "q1", "med", "q3", "whishi")]
    axes.hlines(rows, ends[0], ends[4], color=ACCENT, lw=0.7, zorder=1)
    sizes, label = np.subtract(ends[3], ends[1]), pen.say("chart.quartiles")
    axes.barh(rows, sizes, 0.6, left=ends[1], color=LIGHT, edgecolor=ACCENT, lw=0.6, label=label)
    axes.vlines(ends[2], rows - 0.3, rows + 0.3, color=INK, lw=1.4)
    axes.plot([], [], "|", color=INK, mew=1.4, label=pen.say("chart.median"))
    marks = {
        "mean": [(f["mean"], row) for row, f in enumerate(figures)],
        "far": [(x, row) for row, f in enumerate(figures) for x in _thinned(f["fliers"])],
    }
    off_scale = {row for points in marks.values() for x, row in points if x > limit}
    marks = {key: [point for point in points if point[0] <= limit] for key, points in marks.items()}
    marks["off_scale"] = [(limit, row) for row in sorted(off_scale)]
    for (key, points), shape in zip(marks.items(), "Do>", strict=True):
        if points:
            fill, label = "white" if key == "far" else ACCENT, pen.say(f"chart.{key}")
            x, y = zip(*points, strict=True)
            axes.plot(x, y, shape, ms=3.4, mfc=fill, mec=ACCENT, mew=0.6, label=label)
    named_rows(axes, [pen.say("chart.group", path=path, n=group.n) for path, group in groups])
    axes.use_sticky_edges = False
    axes.margins(x=0.04, y=0.5 / (len(groups) + 1) ** 1.3)
    pen.scale(axes.xaxis, pen.say("figure_name"), pen.say("unit"))
    pen.legend(axes)


def _thinned(values: np.ndarray) -> np.ndarray:
    count = min(len(values), _MOST_DOTS)
    return np.sort(values)[np.linspace(0, len(values) - 1, count, dtype=int)]
