"""The tables of a market survey."""

from posudek.analyses.grid import (
    Column,
    Grid,
    Voice,
    head,
)
from posudek.analyses.market.result import Group, MarketResult

_QUANTILES = ("min", "lower_quartile", "median", "upper_quartile", "max")
_MOST_OUTLIERS = 30
_INDENT = "\u00a0" * 3


def statistics(say: Voice, result: MarketResult, decimals: int) -> Grid:
    """A row for each of the largest groups. The deeper the grouping, the fewer fit."""
    show = say.format
    heads = [say(f"statistics.{key}") for key in ("n", "mean", *_QUANTILES)]
    grid = Grid([say("results.group"), *heads, head(say("results.cv"), "%")])

    def add(title: str, group: Group, kind: str) -> None:
        figures = [show.number(getattr(group, key), decimals) for key in ("value", *_QUANTILES)]
        grid.row(title, show.number(group.n, 0), *figures, show.hundredths(group.cv, 1), kind=kind)

    def add_groups(parent: Group, depth: int, most: int) -> bool:
        """Returns whether any group was left out."""
        largest = sorted(parent.groups, key=lambda level: -parent.groups[level].n)[:most]
        is_capped = len(largest) < len(parent.groups)
        for level in show.in_order(largest, result.by[depth]):
            group = parent.groups[level]
            add(
                _INDENT * depth + show.level(level, result.by[depth]),
                group,
                "strong edge" if group.groups and depth == 0 else "",
            )
            if group.groups:
                is_capped |= add_groups(group, depth + 1, 12 if depth == 0 else 4)
        return is_capped

    is_capped = bool(result.by) and add_groups(result, 0, {1: 60, 2: 12}.get(len(result.by), 4))
    add(say("page.total"), result, "total" if result.by else "")
    grid.note = say("results.note", capped=is_capped)
    return grid


def outliers(say: Voice, result: MarketResult, decimals: int) -> Grid:
    show, shown = say.format, result.outliers[:_MOST_OUTLIERS]
    columns: list[Column] = [
        (
            say("data.id_head"),
            [say.format.record(outlier.id, result.sample.table) for outlier in shown],
        )
    ]
    if result.by:
        columns.append(
            (say("results.group"), [say("group_name", path=outlier.group) for outlier in shown])
        )
    columns.append(
        (
            head(show.label(result.price), show.unit(result.price)),
            [show.cell(outlier.price, result.price) for outlier in shown],
        )
    )
    if per := result.per:
        columns.append(
            (
                head(show.label(per), show.unit(per)),
                [show.cell(outlier.size, per) for outlier in shown],
            )
        )
        columns.append(
            (
                head(show.label(result.price), say("unit")),
                [show.number(outlier.unit_price, decimals) for outlier in shown],
            )
        )
    columns.append(
        (
            head(say("outliers.deviation"), "%"),
            [show.hundredths(outlier.deviation, 0, True) for outlier in shown],
        )
    )
    grid = Grid.of_columns(columns)
    if len(shown) < len(result.outliers):
        grid.note = say("outliers.capped", shown=len(shown))
    return grid
