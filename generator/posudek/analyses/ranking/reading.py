"""Reads the alternatives and the weights of a ranking."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from posudek.analyses import pairwise
from posudek.analyses.columns import Columns
from posudek.analyses.criteria import matched
from posudek.analyses.method import Context
from posudek.analyses.pairwise import Consistency
from posudek.analyses.ranking.result import Aspirations
from posudek.analyses.ranking.settings import Criterion, Ranking
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.case.tables.settings import TableSettings
from posudek.case.text import fold
from posudek.maths import Array

MOST_ALTERNATIVES, MOST_FOR_PAIRWISE_METHODS = 5000, 300
_RATIO_METHODS = ("ahp", "basic_variant")


@dataclass(frozen=True)
class Alternatives:
    """`values` has a row for each alternative that is ranked, and a column for each criterion."""

    label: str
    values: pd.DataFrame
    consistency: Mapping[str, Consistency]
    aspirations: Aspirations | None
    criteria: dict[str, Criterion]
    """With their levels and thresholds in the unit of their columns."""


def read_alternatives(settings: Ranking, context: Context) -> Alternatives:
    columns = Columns.of(context, settings.data, "data", printed=False)
    label = settings.label or columns.name_column(["id", "name"])
    read, consistency = {}, {}
    with context.log.all_or_nothing():
        names = columns.labels(label)
        for name, criterion in settings.criteria.items():
            columns.place = context.place("criteria", name)
            if criterion.judgements:
                with context.log.collecting():
                    read[name], consistency[name] = _judged(
                        name, criterion.judgements, names, context
                    )
            else:
                read[name] = _column(criterion.column or name, criterion, settings, columns)
    values = pd.DataFrame(read).loc[list(names)].rename(index=names)
    criteria = {
        name: _in_columns_unit(name, own, columns) for name, own in settings.criteria.items()
    }
    aspirations = _aspirations(values, settings.model_copy(update={"criteria": criteria}))
    values = values.drop(index=list(aspirations.removed) if aspirations else [])

    is_pairwise = {"promethee", "electre"} & set(settings.using)
    most = MOST_FOR_PAIRWISE_METHODS if is_pairwise else MOST_ALTERNATIVES
    if len(values) > most:
        raise refusal(
            context.place("data"),
            tr(
                "these methods rank at most {most} alternatives; narrow the table with 'where'",
                most=most,
            ),
        )
    if len(values) < 2:
        advice = (
            tr("lower the aspiration levels") if len(names) > 1 else tr("add another alternative")
        )
        place = (
            context.place("screen")
            if len(names) > 1
            else columns.table.place(columns.table.rows[0])
        )
        message = tr("there is nothing to rank; {advice}", advice=advice)
        if len(values):
            name = quoted(values.index[0])
            message = tr("there is only {name} to rank; {advice}", name=name, advice=advice)
        raise refusal(place, message)
    return Alternatives(label or "id", values, consistency, aspirations, criteria)


def _in_columns_unit(name: str, criterion: Criterion, columns: Columns) -> Criterion:
    if criterion.grades or criterion.judgements:
        return criterion
    update = {}
    for key in ("aspiration", "indifference", "preference"):
        if level := getattr(criterion, key):
            place = columns.context.place("criteria", name, key)
            update[key] = columns.in_unit_of(criterion.column or name, level, place)
    return criterion.model_copy(update=update)


def _column(name: str, criterion: Criterion, settings: Ranking, columns: Columns) -> pd.Series:
    if criterion.grades:
        data = columns.choices(name, {word: word for word in criterion.grades}).map(
            criterion.grades
        )
    else:
        data = columns.quantities(name)
    if ratio := next((method for method in settings.using if method in _RATIO_METHODS), None):
        complaint = tr(
            "is not above zero, and '{ratio}' takes ratios of values; use another method",
            ratio=ratio,
        )
        columns.refuse(name, data[data <= 0] if data.nunique() > 1 else data[:0], complaint)
    return data


def _judged(
    name: str, table: TableSettings, names: Mapping[int, str], context: Context
) -> tuple[pd.Series, Consistency]:
    """Several evaluators' matrices are joined by the geometric mean of each entry."""
    columns = Columns.of(context, table, "criteria", name, "judgements")
    matrices = list(pairwise.read_matrices(columns, list(names.values())).values())
    matrix = np.exp(np.log(matrices).mean(axis=0))
    priorities, found = pairwise.weigh(matrix, list(names.values()), "geometric_mean", None)
    if not found.is_consistent:
        context.flag(
            "inconsistent_judgements",
            "warning",
            f"criteria.{name}",
            matrices={"": found},
            worst="",
            criterion=name,
        )
    return pd.Series(priorities.round(14), list(names)), found


def _aspirations(values: pd.DataFrame, settings: Ranking) -> Aspirations | None:
    met = pd.DataFrame(
        {
            name: values[name] <= own.aspiration
            if own.direction == "min"
            else values[name] >= own.aspiration
            for name, own in settings.criteria.items()
            if own.aspiration is not None
        }
    )
    if met.empty:
        return None
    passed = {"conjunctive": met.all(axis=1), "disjunctive": met.any(axis=1)}
    removed = values.index[~passed[settings.screen]] if settings.screen else []
    return Aspirations(
        tuple(values.index[passed["conjunctive"]]),
        tuple(values.index[passed["disjunctive"]]),
        settings.screen,
        tuple(removed),
    )


def weights_result(name: str, key: str, context: Context) -> Any:
    result = context.resolve((name,))
    if result["method"] != "weights":
        raise refusal(
            context.place(key),
            tr("{name} gives no weights; name a 'weights' analysis", name=quoted(name)),
        )
    return result


def read_weights(settings: Ranking, context: Context) -> Array:
    """In the order of the criteria. Fractions must sum to 1, while points are relative."""
    criteria, given, place = list(settings.criteria), settings.weights, context.place("weights")
    if given is None or (
        given.analysis in ("equal", "none") and given.analysis not in context.case.analyses
    ):
        return np.ones(len(criteria))
    figures = (
        weights_result(given.analysis, "weights", context)["weights"]
        if given.analysis
        else given.figures or {}
    )
    weights = np.array([figures[name] for name in matched(list(figures), criteria, place)])
    if abs((total := weights.sum()) - 1) > 0.002:
        if weights.max() < 1:
            raise refusal(
                place,
                tr(
                    "the weights sum to {total:g}; make them sum to 1, or give whole points",
                    total=total,
                ),
            )
        context.flag("weights_normalised", "info", "weights", total=float(total))
    return weights


def evaluators_weights(
    name: str, criteria: tuple[str, ...], context: Context
) -> tuple[list[str], Array]:
    result = weights_result(name, "evaluators", context)
    keys = {fold(key): key for key in result["weights"]}
    if lacking := [criterion for criterion in criteria if fold(criterion) not in keys]:
        raise refusal(
            context.place("evaluators"),
            tr(
                "{name} has no weight of {lacking}; add it",
                name=quoted(name),
                lacking=quoted(lacking[0]),
            ),
        )
    rows = {
        who: [own[keys[fold(c)]] for c in criteria] for who, own in result["evaluators"].items()
    }
    # One who cares only for a criterion that does not vary has nothing to say of the order.
    rows = {who: row for who, row in rows.items() if any(row)}
    return list(rows), np.array(list(rows.values()))
