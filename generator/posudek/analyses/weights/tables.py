"""The tables of criteria weights."""

from posudek.analyses.grid import (
    Column,
    Grid,
    Voice,
)
from posudek.analyses.weights.result import WeightsResult


def groups(say: Voice, result: WeightsResult, kind: str, column: str) -> Grid:
    """One method's weights in each group of evaluators."""
    show, by_level = say.format, result.methods[kind].groups[column]
    columns: list[Column] = [
        ("", [say("statistics.n"), say("table.share"), *map(show.label, result.weights)])
    ]
    for level in show.in_order(by_level, column):
        group = by_level[level]
        figures = [show.number(group.weights[name], 4) for name in result.weights]
        title = show.level(level, column) if level else say("table.unknown")
        columns.append((title, [show.number(group.n), show.percent(group.share, 0), *figures]))
    grid = Grid.of_columns(columns)
    grid.mark(1, "band")
    return grid


def weights(say: Voice, result: WeightsResult) -> Grid:
    show, criteria = say.format, list(result.weights)
    methods = result.methods if len(result.methods) > 1 else {}
    columns: list[Column] = [(say("pairwise.criterion"), list(map(show.label, criteria)))]
    for kind, method in methods.items():
        columns.append(
            (say(f"kinds.{kind}.name"), [show.number(method.weights[name], 4) for name in criteria])
        )
    columns.append(
        (say("result.mean"), [show.number(result.weights[name], 4) for name in criteria])
    )
    columns.append((say("result.rank"), [show.number(result.ranks[name]) for name in criteria]))
    grid = Grid.of_columns(columns)
    if methods:
        grid.row(
            say("result.shares"),
            *(show.percent(method.share, 1) for method in methods.values()),
            kind="total",
        )
    return grid
