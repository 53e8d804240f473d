"""The chart of a reconciliation."""

from posudek.analyses.drawing import named_rows
from posudek.analyses.pen import ACCENT, INK, LIGHT, Pen
from posudek.analyses.reconciliation.run import ReconciliationResult


def ranges(pen: Pen, result: ReconciliationResult) -> None:
    axes = pen.axes(2.6 + 1.1 * len(result.values))
    spans = {
        row: (own.low, own.high - own.low)
        for row, own in enumerate(result.values.values())
        if own.low is not None and own.high is not None
    }
    if spans:
        starts, widths = zip(*spans.values(), strict=True)
        axes.barh(list(spans), widths, 0.26, left=starts, color=LIGHT, label=pen.say("chart.range"))
    axes.axvline(result.value, color=INK, ls="--", lw=0.8, label=pen.say("chart.result"))
    values = [own.value for own in result.values.values()]
    axes.plot(values, range(len(values)), "o", color=ACCENT, ms=6)
    for row, value in enumerate(values):
        label, side = pen.format("number", value, 0), 1 if value >= result.value else -1
        align = "left" if side > 0 else "right"
        axes.annotate(label, (value, row), (3 * side, 6), textcoords="offset points", ha=align)
    named_rows(axes, [pen.say("name_of", key=name) for name in result.values])
    axes.use_sticky_edges = False
    axes.set_ylim(len(values) - 0.55, -0.7)
    axes.margins(x=0.12)
    pen.scale(axes.xaxis, pen.say("page.value"), pen.currency)
    pen.legend(axes)
