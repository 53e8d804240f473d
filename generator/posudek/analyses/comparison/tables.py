"""The tables of a comparison."""

from markupsafe import Markup

from posudek.analyses.comparison.result import Adjustment, Comparable, ComparisonResult
from posudek.analyses.grid import (
    NOTHING,
    Column,
    Grid,
    Voice,
    bold,
    head,
    right,
    stacked,
)


def comparables(say: Voice, result: ComparisonResult) -> Grid:
    show, all_of = say.format, list(result.comparables.values())
    columns: list[Column] = [(say("comparables.id"), list(result.comparables))]
    for name in dict.fromkeys(name for each in all_of for name in each.description):
        columns.append(
            (_head(say, name), [show.cell(each.description.get(name), name) for each in all_of])
        )
    if result.per:
        columns.append(_sizes(say, result))
    for name, estimate in result.prices.items():
        columns.append(
            (
                _head(say, name),
                [show.significant(each.price, 3) for each in estimate.comparables.values()],
            )
        )
    if len({each.kind for each in all_of}) > 1:
        columns.append(
            (
                say("comparables.kind"),
                [say(f"kinds.{each.kind}") if each.kind else NOTHING for each in all_of],
            )
        )
    if any(each.date for each in all_of):
        columns.append((show.label("date"), [_date(say, each) for each in all_of]))
    if any(each.source for each in all_of):
        columns.append((show.label("source"), [each.source or NOTHING for each in all_of]))
    if result.similar:
        columns.append(
            (
                head(say("comparables.similarity"), "%"),
                [show.hundredths(each.similarity, 0) for each in all_of],
            )
        )
    return Grid.of_columns(columns)


def _head(say: Voice, column: str) -> Markup:
    return head(say.format.label(column), say.format.unit(column))


def _date(say: Voice, comparable: Comparable) -> str:
    return comparable.period or (say.format.date(comparable.date) if comparable.date else NOTHING)


def _sizes(say: Voice, result: ComparisonResult) -> Column:
    sizes = [comparable.size or 0.0 for comparable in result.comparables.values()]
    least_decimals = 0 if all(size.is_integer() for size in sizes) else 1
    return _head(say, result.per or ""), [
        say.format.exact(size, 2, least_decimals) for size in sizes
    ]


def net_prices(say: Voice, result: ComparisonResult) -> Grid:
    show = say.format
    columns: list[Column] = [(say("comparables.id"), list(result.comparables))]
    for name, estimate in result.prices.items():
        columns.append(
            (
                head(show.label(name), say.currency),
                [show.significant(each.price, 3) for each in estimate.comparables.values()],
            )
        )
    factors = [
        ("commission_factor", 3, result.commission),
        ("asking_factor", 3, result.asking_factor),
        ("time_factor", 4, result.index),
    ]
    applied = [(key, decimals) for key, decimals, setting in factors if setting]
    for key, decimals in applied:
        columns.append(
            (
                say(f"net.{key}"),
                [show.number(getattr(each, key), decimals) for each in result.comparables.values()],
            )
        )
    for name, estimate in result.prices.items():
        title = say("net.price")
        if len(result.prices) > 1:
            title += f": {show.label(name)}"
        columns.append(
            (
                head(title, say.currency),
                [show.significant(each.net_price, 3) for each in estimate.comparables.values()],
            )
        )
    grid = Grid.of_columns(columns)
    grid.note = say("net.note", several=len(applied) > 1)
    return grid


def adjustments(say: Voice, result: ComparisonResult, with_states: bool) -> Grid:
    """A row for each factor and a column for each comparable."""
    show, all_of = say.format, result.comparables.values()
    with_subject = with_states and any(each.subject_state for each in result.adjustments)
    stub = [say("grid.factor"), say("grid.subject")] if with_subject else [say("grid.factor")]
    grid = Grid([*stub, *result.comparables], len(stub), ruled=True)
    for factor in result.factors:
        found = [comparable.adjustments.get(factor) for comparable in all_of]
        states = [
            show.level(each.subject_state, factor, "state")
            for each in found
            if each and each.subject_state
        ]
        names = [show.label(factor), " / ".join(dict.fromkeys(states))][: len(stub)]
        grid.row(*names, *(_adjustment(say, each, factor, with_states) for each in found))
    totals = [(say("grid.total"), "total_coefficient", 3)]
    if result.has_type("amount"):
        totals.append((say("grid.amounts") + f" [{say.currency}]", "total_amount", 0))
    for title, key, decimals in totals:
        cells = [show.number(getattr(comparable, key), decimals) for comparable in all_of]
        grid.total(title, *(stacked(cell, None) if with_states else cell for cell in cells))
    return grid


def _adjustment(say: Voice, adjustment: Adjustment | None, factor: str, with_state: bool) -> Markup:
    show = say.format
    if adjustment is None:
        return stacked(NOTHING, None) if with_state else right(NOTHING)
    size = bold(say("size", a=adjustment), not adjustment.is_neutral)
    if not with_state:
        return right(size)
    state = adjustment.comparable_state
    return stacked(size, show.level(state, factor, "state") if state else None)


def reasons(say: Voice, result: ComparisonResult) -> Grid:
    show = say.format
    grid = Grid([say("grid.factor"), say("grid.applies_to"), say("grid.reason")])
    for factor in result.factors:
        if factor in result.scales:
            grid.row(
                show.label(factor),
                say("grid.all"),
                say("grid.scale", factor=factor, own=result.scales[factor]),
            )
        by_reason: dict[str, list[str]] = {}
        for name, comparable in result.comparables.items():
            if (adjustment := comparable.adjustments.get(factor)) and adjustment.reason:
                by_reason.setdefault(show.text(adjustment.reason), []).append(name)
        for reason, names in by_reason.items():
            grid.row(
                show.label(factor),
                say("grid.all") if len(names) == result.n else ", ".join(names),
                reason,
            )
    return grid


def prices(say: Voice, result: ComparisonResult, column: str, decimals: int) -> Grid:
    show, estimate = say.format, result.prices[column]
    all_of, adjusted = result.comparables.values(), estimate.comparables.values()
    columns: list[Column] = [
        (say("comparables.id"), list(result.comparables)),
        (
            head(say("net.price"), say.currency),
            [show.significant(each.net_price, 3) for each in adjusted],
        ),
        (say("grid.total"), [show.number(each.total_coefficient, 3) for each in all_of]),
    ]
    if result.has_type("amount"):
        columns.append(
            (
                head(say("grid.amounts"), say.currency),
                [show.number(each.total_amount, 0, True) for each in all_of],
            )
        )
    if result.average == "weighted":
        columns.append(
            (head(say("result.weight"), "%"), [show.hundredths(each.weight, 1) for each in all_of])
        )
    columns.append(
        (
            head(say("result.adjusted"), say.currency),
            [show.significant(each.adjusted_price, 3) for each in adjusted],
        )
    )
    if result.per:
        unit_prices = [show.number(each.unit_price, decimals) for each in adjusted]
        columns += [_sizes(say, result), (head(say("result.unit_price"), say("unit")), unit_prices)]
    grid = Grid.of_columns(columns)
    grid.total(
        say(f"averages.{result.average}").capitalize(), show.number(estimate.average, decimals)
    )
    return grid
