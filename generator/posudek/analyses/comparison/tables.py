"""The tables of a comparison."""

from collections.abc import Mapping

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
    described = {name: None for each in all_of for name in each.description}
    addresses = [each.address for each in all_of]
    if any(addresses) and not any(c.address in c.description.values() for c in all_of):
        columns.append((show.label("address"), [address or NOTHING for address in addresses]))
    for name in described:
        cells = [attribute(say, result, each.description.get(name), name) for each in all_of]
        columns.append((_head(say, name), cells))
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
    if any(each.source for each in all_of) and not result.has_cards:
        columns.append((show.label("source"), [each.source or NOTHING for each in all_of]))
    if result.similar:
        columns.append(
            (
                head(say("comparables.similarity"), "%"),
                [show.hundredths(each.similarity, 1) for each in all_of],
            )
        )
    return Grid.of_columns(columns)


def attribute(say: Voice, result: ComparisonResult, value: str | float | None, column: str) -> str:
    cell: str = say.format.cell(value, column)
    storey: str = say.format.storey(cell, column)
    return cell if storey == cell else right(storey, cell)


def card(say: Voice, result: ComparisonResult, name: str) -> list[tuple[str, object]]:
    """The facts of one comparable."""
    show, comparable = say.format, result.comparables[name]
    facts: list[tuple[str, object]] = [
        (show.label("date"), comparable.date and _date(say, comparable)),
        (say("comparables.deed"), comparable.deed),
    ]
    told = (comparable.address, comparable.remarks, comparable.deed)
    for column, value in comparable.description.items():
        if value not in told:
            facts.append((show.label(column), show.storey(show.amount(value, column), column)))
    if result.per:
        size = show.with_unit(show.exact(comparable.size), show.unit(result.per))
        facts.append((show.label(result.per), size))
    for column, estimate in result.prices.items():
        price = estimate.comparables[name].price
        facts.append(
            (show.label(column), say("comparables.price", x=price, c=comparable, column=column))
        )
    source = Markup('<span class="address">{}</span>').format(comparable.source)
    return [*facts, (show.label("source"), comparable.source and source)]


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
    settings = {
        "commission_factor": result.commission,
        "asking_factor": result.asking_factor,
        "time_factor": result.index,
    }
    applied = [key for key, setting in settings.items() if setting]
    all_of, first = result.comparables.values(), next(iter(result.prices.values()))
    for key in applied:
        factors = [getattr(each, key) for each in all_of]
        prices = zip(first.comparables.values(), factors, strict=True)
        decimals = show.factor_places(factors, [p.net_price / factor for p, factor in prices], 2)
        if key == "time_factor":
            levels = [each.index_cell and each.index_cell.number for each in all_of]
            columns.append((say("net.index"), [show.exact(level, 4) for level in levels]))
        columns.append((say(f"net.{key}"), [show.number(factor, decimals) for factor in factors]))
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
    heads = [_named(say, name, comparable) for name, comparable in result.comparables.items()]
    grid = Grid([*stub, *heads], len(stub), ruled=True)
    for factor in result.factors:
        found = [comparable.adjustments.get(factor) for comparable in all_of]
        given = [each for each in found if each]
        ours = [each.subject_state for each in given if each.subject_state]
        states = show.states([*ours, *(each.comparable_state for each in given)], factor)
        names = [show.label(factor), " / ".join(dict.fromkeys(map(states.get, ours)))][: len(stub)]
        grid.row(*names, *(_adjustment(say, each, states, with_states) for each in found))
    totals = [(say("grid.total"), "total_coefficient", 3)]
    if result.has_type("amount"):
        totals.append((say("grid.amounts") + f" [{say.currency}]", "total_amount", 0))
    for title, key, decimals in totals:
        cells = [show.number(getattr(comparable, key), decimals) for comparable in all_of]
        grid.total(title, *(stacked(cell, None) if with_states else cell for cell in cells))
    return grid


def _named(say: Voice, name: str, comparable: Comparable) -> Markup:
    """Its number, and under it the address or whatever else describes it in words."""
    texts = (
        say.format.level(value, column)
        for column, value in comparable.description.items()
        if isinstance(value, str)
    )
    return Markup(
        stacked(say("comparables.name", id=name), comparable.address or next(texts, None))
    )


def _adjustment(
    say: Voice, adjustment: Adjustment | None, states: Mapping[str, str], with_state: bool
) -> Markup:
    if adjustment is None:
        return stacked(NOTHING, None) if with_state else right(NOTHING)
    size = bold(say("size", a=adjustment), not adjustment.is_neutral)
    if not with_state:
        return right(size)
    return stacked(size, states.get(adjustment.comparable_state or ""))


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
    coefficients = [each.total_coefficient for each in all_of]
    net = [each.net_price for each in adjusted]
    places = show.factor_places(coefficients, net, 3, result.combine == "divide")
    columns: list[Column] = [
        (say("comparables.id"), list(result.comparables)),
        (
            head(say("net.price"), say.currency),
            [show.significant(each.net_price, 3) for each in adjusted],
        ),
        (say("grid.total"), [show.number(coefficient, places) for coefficient in coefficients]),
    ]
    if result.has_type("amount"):
        columns.append(
            (
                head(say("grid.amounts"), say.currency),
                [show.number(each.total_amount, 0, True) for each in all_of],
            )
        )
    if result.average == "weighted":
        weights = [each.weight for each in all_of]
        shown = show.factor_places(weights, [each.unit_price for each in adjusted], 3) - 2
        columns.append(
            (head(say("result.weight"), "%"), [show.hundredths(w, shown) for w in weights])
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
