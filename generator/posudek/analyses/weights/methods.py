"""Turns each method's input into every evaluator's weights."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from posudek.analyses import pairwise
from posudek.analyses.columns import Columns
from posudek.analyses.criteria import matched
from posudek.analyses.method import Context
from posudek.analyses.pairwise import Consistency
from posudek.analyses.weights.answers import Answers, check_answers, criteria_in, read_answers
from posudek.analyses.weights.result import Limb
from posudek.analyses.weights.settings import Branch, Source, Weights
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.case.tables.settings import TableSettings
from posudek.maths import Array
from posudek.maths.weights import entropies, normalised


@dataclass(frozen=True)
class Weighed:
    """A row of `weights` for each of `names`."""

    names: list[str]
    weights: Array
    points: Array | None = None
    groups: Mapping[str, list[str | None]] = field(default_factory=dict)
    consistency: Mapping[str, Consistency] = field(default_factory=dict)
    tree: tuple[Limb, ...] = ()


def criteria_of(settings: Weights, context: Context) -> list[str]:
    """Those that are named, or else those of the first method whose input shows them."""
    if settings.criteria:
        return settings.criteria
    for kind, source in settings.using.items():
        if source.values or source.groups:
            return list(
                source.values
                or [limb.name for limb in _limbs(source.groups or {}, context) if not limb.is_group]
            )
        if source.data:
            columns = Columns.of(context, source.data, "using", kind, "data")
            is_pairwise = columns.has("first") or (kind == "saaty" and not source.scale)
            with context.log.all_or_nothing():
                found = (
                    pairwise.items_of(columns) if is_pairwise else criteria_in(columns, settings)
                )
            if found:
                return found
    raise refusal(context.place(), tr("the criteria are not known; list them under 'criteria'"))


def weigh(
    kind: str, source: Source, criteria: list[str], settings: Weights, context: Context
) -> Weighed:
    place = context.place("using", kind)
    if kind == "equal":
        return Weighed([""], normalised(np.ones((1, len(criteria)))))
    if source.groups:
        tree = tuple(_limbs(source.groups, context))
        leaves = [limb for limb in tree if not limb.is_group]
        overall = {limb.name: limb.overall for limb in leaves}
        if len(overall) < len(leaves):
            raise refusal(place, tr("a criterion stands in two groups; keep it in one"))
        weights = np.array([[overall[name] for name in matched(list(overall), criteria, place)]])
        return Weighed([""], normalised(weights), tree=tree)
    if source.data and kind == "entropy":
        return _by_entropy(source.data, criteria, context)
    if source.data and kind == "saaty" and not source.scale:
        matrices = pairwise.read_matrices(
            Columns.of(context, source.data, "using", kind, "data"), criteria
        )
        return _by_matrices(matrices, source, criteria, {})

    answers = read_answers(kind, source, criteria, settings, context)
    check_answers("rank_points" if source.scale else kind, source, answers, context.log)
    if source.scale:
        return _by_matrices(
            _matrices_from_points(answers, source.scale, context), source, criteria, answers.groups
        )
    points = (
        len(criteria) + 1 - answers.points if kind == "ranks" else answers.points + source.add_one
    )
    if kind == "fuller":
        _review_counts(answers, source, criteria, context)
    weights = normalised(points) if len(criteria) > 1 else np.ones_like(points)
    return Weighed(answers.names, weights, answers.points, answers.groups)


def _review_counts(answers: Answers, source: Source, criteria: list[str], context: Context) -> None:
    pairs = len(criteria) * (len(criteria) - 1) // 2
    totals = dict(zip(answers.names, answers.points.sum(axis=1).tolist(), strict=True))
    if odd := {name: total for name, total in totals.items() if abs(total - pairs) > 1e-9}:
        context.flag(
            "pair_counts_do_not_add_up", "warning", "using.fuller", totals=odd, pairs=pairs
        )
    unloved = [
        name for name, count in zip(criteria, answers.points.sum(axis=0), strict=True) if not count
    ]
    if unloved and pairs and not source.add_one:
        context.flag("criterion_never_preferred", "info", "using.fuller", criteria=unloved)


def _limbs(
    branches: Mapping[str, Branch],
    context: Context,
    depth: int = 0,
    above: float = 1,
    group: str = "tree",
) -> Iterator[Limb]:
    if abs((total := sum(branch.weight for branch in branches.values())) - 1) > 0.002:
        message = tr(
            "the weights in {group} sum to {total:g}; make them sum to 1",
            group=quoted(group),
            total=total,
        )
        raise refusal(context.place("using", "tree", "groups", group), message)
    for name, branch in branches.items():
        yield Limb(name, depth, branch.weight, above * branch.weight, bool(branch.criteria))
        if branch.criteria:
            yield from _limbs(branch.criteria, context, depth + 1, above * branch.weight, name)


def _by_entropy(data: TableSettings, criteria: list[str], context: Context) -> Weighed:
    columns = Columns.of(context, data, "using", "entropy", "data", printed=False)
    with context.log.all_or_nothing():
        read = [columns.numbers(name, units.POINTS, "zero") for name in criteria]
    values = np.column_stack(read)
    varies = np.ptp(values, axis=0) > 0
    if not varies.any():
        raise refusal(
            columns.place, tr("no criterion varies among these rows; entropy gives no weights")
        )
    entropy = np.ones((1, len(criteria)))
    entropy[0, varies] = entropies(values[:, varies])
    return Weighed([""], normalised(1 - entropy), entropy)


def _matrices_from_points(
    answers: Answers, scale: TableSettings, context: Context
) -> dict[str, Array]:
    columns = Columns.of(context, scale, "using", "saaty", "scale", printed=False)
    with context.log.all_or_nothing():
        read = (
            columns.numbers("higher", units.POINTS),
            columns.numbers("lower", units.POINTS),
            columns.ratios("saaty"),
        )
    strengths = {(higher, lower): value for higher, lower, value in zip(*read, strict=True)}
    strengths |= {(lower, higher): 1 / value for (higher, lower), value in strengths.items()}
    matrices = {}
    for name, row, place in zip(
        answers.names, answers.points.tolist(), answers.places, strict=True
    ):
        if lacking := [(a, b) for a in row for b in row if a > b and (a, b) not in strengths]:
            pair = tr(
                "{lacking:g} against {other_lacking:g}",
                lacking=lacking[0][0],
                other_lacking=lacking[0][1],
            )
            raise refusal(
                place,
                tr(
                    "{table} has no row for {pair}; add it",
                    table=columns.table.describe(),
                    pair=pair,
                ),
            )
        matrices[name] = np.array(
            [[strengths[a, b] if a != b else 1 for b in row] for a in row], dtype=float
        )
    return matrices


def _by_matrices(
    matrices: Mapping[str, Array],
    source: Source,
    criteria: list[str],
    groups: Mapping[str, list[str | None]],
) -> Weighed:
    own = {
        name: pairwise.weigh(matrix, criteria, source.by, source.random_index)
        for name, matrix in matrices.items()
    }
    weights = np.array([weights for weights, _ in own.values()])
    return Weighed(
        list(own), weights, None, groups, {name: found for name, (_, found) in own.items()}
    )
