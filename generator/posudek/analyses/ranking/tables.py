"""The tables of a ranking."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from markupsafe import Markup

from posudek.analyses.grid import (
    Column,
    Grid,
    Voice,
    joined,
    right,
)
from posudek.analyses.ranking.result import CriterionResult, RankingResult

_IN_CHAPTER, _IN_APPENDIX, _IN_PAIRS = 15, 40, 12
_BEST_BY_EVALUATOR, _MOST_EVALUATORS = 10, 50
_COUNTING_METHODS = ("lexicographic", "oreste", "electre")


def _shown(result: RankingResult, most: int, ranks: Mapping[str, float]) -> list[str]:
    """All alternatives in their own order if they fit, and else the best."""
    if len(result.alternatives) <= most:
        return list(result.alternatives)
    return sorted(ranks, key=ranks.__getitem__)[:most]


def _names(say: Voice, result: RankingResult, labels: Iterable[str]) -> Column:
    return say("problem.alternative"), [say.format.level(label, result.label) for label in labels]


def _capped(say: Voice, result: RankingResult, labels: Sequence[str]) -> str:
    return (
        say("problem.capped", shown=len(labels)) if len(labels) < len(result.alternatives) else ""
    )


def _codes(say: Voice, result: RankingResult) -> list[Markup]:
    return [say("problem.code") + str(number) for number in range(1, len(result.criteria) + 1)]


def _value(say: Voice, criterion: CriterionResult, value: float | None) -> Markup:
    show = say.format
    if criterion.consistency:
        return right(show.number(value, 4))
    return right(show.number(value) if criterion.grades else show.cell(value, criterion.column))


def criteria(say: Voice, result: RankingResult) -> Grid:
    show, levels = (
        say.format,
        ["ideal", "basal", "aspiration"] if result.aspirations else ["ideal", "basal"],
    )
    grid = Grid(
        [
            say("pairwise.criterion"),
            *(say(f"problem.{key}") for key in ("direction", "weight", *levels)),
        ]
    )
    for code, (name, criterion) in zip(_codes(say, result), result.criteria.items(), strict=True):
        unit = "" if criterion.grades else show.unit(criterion.column)
        title = joined(code, show.label(name), f"[{unit}]" if unit else "")
        figures = [_value(say, criterion, getattr(criterion, level)) for level in levels]
        grid.row(
            title, say(f"problem.{criterion.direction}"), show.number(criterion.weight, 4), *figures
        )
    return grid


def values(say: Voice, result: RankingResult) -> Grid:
    labels = _shown(result, _IN_CHAPTER, result.order)
    columns = [_names(say, result, labels)]
    for code, criterion in zip(_codes(say, result), result.criteria.values(), strict=True):
        columns.append(
            (code, [_value(say, criterion, criterion.values[label]) for label in labels])
        )
    grid = Grid.of_columns(columns)
    grid.note = _capped(say, result, labels)
    return grid


def working(
    say: Voice,
    result: RankingResult,
    kind: str,
    step: str | None,
    with_result: bool,
    most: int = _IN_CHAPTER,
) -> Grid:
    """One of a method's matrices; `with_result` adds its vectors, scores and ranks."""
    show, workings = say.format, result.workings[kind]
    labels = _shown(result, most, result.ranks[kind])
    rows = [result.alternatives.index(label) for label in labels]
    columns = [_names(say, result, labels)]
    if step:
        for position, (code, criterion) in enumerate(
            zip(_codes(say, result), result.criteria.values(), strict=True)
        ):
            figures = [workings.matrices[step][row][position] for row in rows]
            columns.append((code, [_entry(say, step, criterion, figure) for figure in figures]))
    if with_result:
        is_count = kind in _COUNTING_METHODS
        for name, vector in workings.vectors.items():
            columns.append(
                (
                    say(f"workings.{name}"),
                    [show.number(vector[row], 0 if is_count else 4) for row in rows],
                )
            )
        scores = [
            show.number(result.scores[kind][label], None if is_count else 4) for label in labels
        ]
        columns += [
            (say(f"methods.{kind}.score"), scores),
            (say("rank"), [show.number(result.ranks[kind][label]) for label in labels]),
        ]
    grid = Grid.of_columns(columns)
    if with_result:
        _highlight(grid, labels, result.firsts(kind))
    grid.note = joined(say("problem.key") if step else "", _capped(say, result, labels))
    return grid


def _entry(say: Voice, step: str, criterion: CriterionResult, figure: float) -> Any:
    if step != "converted":
        return say.format.number(figure, None if "ranks" in step else 3)
    if criterion.consistency or criterion.grades:
        return say.format.number(figure)
    return say.format.cell(figure, criterion.column)


def _highlight(grid: Grid, labels: Sequence[str], firsts: Sequence[str]) -> None:
    for position, label in enumerate(labels):
        if label in firsts:
            grid.mark(position, "strong")


def order(say: Voice, result: RankingResult) -> Grid:
    show, best = say.format, list(result.order)[:_IN_CHAPTER]
    columns = [_names(say, result, best)]
    for kind, ranks in result.ranks.items():
        title = Markup("{} ({})").format(
            say(f"methods.{kind}.short"), show.percent(result.shares[kind], 0)
        )
        columns.append((title, [show.number(ranks[label]) for label in best]))
    columns.append((say("order.mean"), [show.number(result.consensus[label], 2) for label in best]))
    columns.append((say("order.final"), [show.number(result.order[label]) for label in best]))
    grid = Grid.of_columns(columns)
    _highlight(grid, best, result.leaders)
    has_ties = any(
        len(set(ranks.values())) < len(ranks) for ranks in [*result.ranks.values(), result.order]
    )
    grid.note = joined(say("order.note") if has_ties else "", _capped(say, result, best))
    return grid


def correlations(say: Voice, result: RankingResult) -> Grid:
    names = [say(f"methods.{kind}.short") for kind in result.ranks]
    grid = Grid(["", *names])
    for name, row in zip(names, result.correlations.values(), strict=True):
        grid.row(name, *(say.format.number(figure, 2) for figure in row.values()))
    return grid


def evaluators(say: Voice, result: RankingResult) -> Grid:
    show, best = say.format, list(result.order)[:_IN_CHAPTER]
    columns = [_names(say, result, best)]
    for kind, panel in result.evaluators.items():
        columns.append(
            (
                say("panel.mean", kind=kind),
                [show.number(panel.mean_ranks[label], 2) for label in best],
            )
        )
        columns.append(
            (say("panel.firsts", kind=kind), [show.number(panel.firsts[label]) for label in best])
        )
    grid = Grid.of_columns(columns)
    grid.note = _capped(say, result, best)
    return grid


def appendix(say: Voice, result: RankingResult) -> list[tuple[str, Markup, Grid]]:
    """What the chapter has no room for: each table with its key and its caption."""
    is_long, tables = len(result.alternatives) > _IN_CHAPTER, []
    for kind, workings in result.workings.items():
        grids = {
            step: working(say, result, kind, step, position == 0, _IN_APPENDIX)
            for position, step in enumerate(workings.matrices)
            if position > 0 or is_long
        }
        grids |= {step: _pairs(say, result, kind, step) for step in workings.pairs}
        tables += [
            (f"{kind}.{step}", say("workings.caption", kind=kind, step=step), grid)
            for step, grid in grids.items()
        ]
    for kind in result.evaluators:
        tables.append(
            (f"{kind}.evaluators", say("panel.each", kind=kind), _by_evaluator(say, result, kind))
        )
    return tables


def _pairs(say: Voice, result: RankingResult, kind: str, step: str) -> Grid:
    show, matrix = say.format, result.workings[kind].pairs[step]
    labels = _shown(result, _IN_PAIRS, result.ranks[kind])
    rows = [result.alternatives.index(label) for label in labels]
    numbers = [f"({number})" for number in range(1, len(labels) + 1)]
    grid = Grid(["", *numbers], note=_capped(say, result, labels))
    for number, label, row in zip(numbers, labels, rows, strict=True):
        figures = [None if other == row else matrix[row][other] for other in rows]
        cells = [show.number(figure, 0 if step == "outranking" else 3) for figure in figures]
        grid.row(joined(number, show.level(label, result.label)), *cells)
    return grid


def _by_evaluator(say: Voice, result: RankingResult, kind: str) -> Grid:
    show, panel, best = say.format, result.evaluators[kind], list(result.order)[:_BEST_BY_EVALUATOR]
    grid = Grid([show.label("evaluator"), *(show.level(label, result.label) for label in best)])
    for evaluator, ranks in list(panel.ranks.items())[:_MOST_EVALUATORS]:
        grid.row(
            evaluator, *(show.number(ranks[result.alternatives.index(label)]) for label in best)
        )
    if len(panel.ranks) > _MOST_EVALUATORS or len(result.alternatives) > len(best):
        grid.note = say("panel.capped")
    return grid
