"""The charts of a ranking. Each shows at most the ten best alternatives."""

import numpy as np

from posudek.analyses.drawing import named_rows, short, stacked_rows
from posudek.analyses.pen import ACCENT, MIDDLE, Pen
from posudek.analyses.ranking.result import RankingResult

_MOST_SHOWN, _MOST_PARTS = 10, 8


def _name(pen: Pen, result: RankingResult, label: str) -> str:
    return pen.format("level", label, result.label)


def make_up(pen: Pen, result: RankingResult, method: str) -> None:
    if (parts := result.workings[method].contributions) is None:
        return
    labels = sorted(result.alternatives, key=result.ranks[method].__getitem__)[:_MOST_SHOWN]
    parts = parts[[result.alternatives.index(label) for label in labels]]
    names = [
        f"{number} {pen.format('label', name)}"
        for number, name in enumerate(result.criteria, start=1)
    ]
    columns = dict(zip(names, parts.T, strict=True))
    if len(columns) > _MOST_PARTS:
        largest = sorted(columns, key=lambda name: -np.abs(columns[name]).sum())[: _MOST_PARTS - 1]
        rest = sum(column for name, column in columns.items() if name not in largest)
        columns = {name: columns[name] for name in names if name in largest} | {
            pen.say("chart.other"): rest
        }
    axes = pen.axes(2.4 + 0.6 * len(labels) + 0.4 * (len(columns) // 4))
    stacked_rows(axes, columns, lambda name, _: name.split()[0])
    named_rows(axes, [_name(pen, result, label) for label in labels])
    pen.scale(axes.xaxis, pen.say(f"methods.{method}.score"))
    pen.legend(axes)


def ranks_across(pen: Pen, result: RankingResult) -> None:
    labels = list(result.order)[:_MOST_SHOWN]
    axes, stops = pen.axes(2.6 + 0.7 * len(labels)), np.arange(len(result.ranks) + 1)
    for place, label in enumerate(labels, start=1):
        ranks, is_first = [own[label] for own in result.ranks.values()], label in result.leaders
        colour, width = (ACCENT, 1.8) if is_first else (MIDDLE, 1.0)
        axes.plot(stops, [*ranks, place], "o-", ms=4, color=colour, lw=width, zorder=1 + width)
        text, weight = short(_name(pen, result, label), 26), "semibold" if is_first else "normal"
        axes.annotate(
            text, (stops[-1], place), (7, 0), textcoords="offset points", va="center", weight=weight
        )
    names = [pen.say(f"methods.{name}.short") for name in result.ranks]
    axes.set_xticks(stops, [*names, pen.say("order.final")], rotation=25 if len(names) > 6 else 0)
    axes.set_xlim(-0.2, 1.26 * stops[-1] + 0.1)
    axes.invert_yaxis()
    axes.grid(False)
    pen.scale(axes.yaxis, pen.say("rank"), whole=True)
    if len(result.order) <= _MOST_SHOWN:
        axes.set_yticks(range(1, len(labels) + 1))


def acceptability(pen: Pen, result: RankingResult) -> None:
    labels = list(result.order)[:_MOST_SHOWN]
    shares = 100 * np.array([result.firmness.acceptability[label] for label in labels])
    columns = {pen.say("chart.place", place=n): share for n, share in enumerate(shares.T[:2], 1)}
    if len(result.alternatives) > 2:
        columns[pen.say("chart.lower_place")] = np.maximum(100 - shares[:, :2].sum(axis=1), 0)
    axes = pen.axes(2.4 + 0.65 * len(labels))
    stacked_rows(axes, columns, lambda _, share: pen.format("number", share, 0), graded=True)
    named_rows(axes, [_name(pen, result, label) for label in labels])
    axes.set_xlim(0, 100)
    pen.scale(axes.xaxis, pen.say("chart.share"), "%")
    pen.legend(axes)
