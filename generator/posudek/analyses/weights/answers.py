"""Reads what evaluators answered, as figures by criterion, and checks them for each method."""

from dataclasses import dataclass, field, replace
from itertools import combinations

import numpy as np
import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.criteria import matched
from posudek.analyses.method import Context
from posudek.analyses.pairwise import EVALUATOR_NAMES
from posudek.analyses.weights.settings import Source, Weights
from posudek.case import units
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted
from posudek.case.tables.cells import match_key
from posudek.case.tables.numeric import read_numbers
from posudek.case.text import fold
from posudek.maths import Array
from posudek.maths.ranks import ascending_ranks

_TIES = ("tie", "both", "equal", "=", "shoda", "obe", "stejne")
_MOST_GROUPS = 12


@dataclass(frozen=True)
class Answers:
    """A row of `points` for each evaluator, with the place where it was typed."""

    names: list[str]
    points: Array
    places: list[Place]
    groups: dict[str, list[str | None]] = field(default_factory=dict)


def criteria_in(columns: Columns, settings: Weights) -> list[str]:
    """The columns that hold mostly numbers, but for the evaluator's name and the groups."""
    table = columns.table.unrecorded()
    others = [
        table.find(name) for name in (_label(columns, settings) or "", *(settings.group_by or ()))
    ]
    read = {
        n: read_numbers(table, c, Log(), expected=units.POINTS)
        for n, c in table.columns.items()
        if c not in others
    }
    return [
        name
        for name, values in read.items()
        if len(values.data) >= max(list(values.gaps.values()).count("unreadable"), 1)
    ]


def _label(columns: Columns, settings: Weights) -> str | None:
    own = settings.label if settings.label and columns.has(settings.label) else None
    return own or columns.first_of(EVALUATOR_NAMES)


def read_answers(
    kind: str, source: Source, criteria: list[str], settings: Weights, context: Context
) -> Answers:
    place = context.place("using", kind)
    if source.data is None:
        values = source.values or {}
        return Answers(
            [""],
            np.array([[values[name] for name in matched(list(values), criteria, place)]]),
            [place],
        )
    columns = Columns.of(context, source.data, "using", kind, "data", printed=False)
    if kind == "fuller" and columns.has("preferred"):
        return _count_pairs(columns, criteria, _label(columns, settings))
    label, rows = _label(columns, settings), columns.table.rows
    with context.log.all_or_nothing():
        names = columns.labels(label)
        points = [columns.numbers(name, units.POINTS, "zero") for name in criteria]
        taken = [columns.table.find(name) for name in (label or "", *criteria)]
        spare = [name for name, column in columns.table.columns.items() if column not in taken]
        found = {
            name: columns.words(name, "keep")
            for name in (spare if settings.group_by is None else settings.group_by)
            if columns.has(name)
        }
    for column in filter(None, taken[1:]):
        columns.table.used[column.name] = replace(columns.table.used[column.name], kind="points")
    groups = {
        name: [data.get(row) for row in rows]
        for name, data in found.items()
        if settings.group_by or 1 < data.nunique() <= min(_MOST_GROUPS, len(rows) / 2)
    }
    return Answers(
        list(names.values()), np.column_stack(points), list(map(columns.table.place, rows)), groups
    )


def _count_pairs(columns: Columns, criteria: list[str], label: str | None) -> Answers:
    """Fuller's triangle: a point to the preferred of each pair, or half to both for a tie."""
    log, table, known = columns.context.log, columns.table, {name: name for name in criteria}
    with log.all_or_nothing():
        who = columns.words(label) if label else pd.Series("", table.rows)
        firsts, seconds = columns.choices("first", known), columns.choices("second", known)
        preferred = columns.words("preferred")
    counts: dict[str, dict[str, float]] = {}
    seen: dict[str, dict[frozenset[str], int]] = {}
    with log.all_or_nothing():
        for row, name, first, second, choice in zip(
            table.rows, who, firsts, seconds, preferred, strict=True
        ):
            pair, own = (
                frozenset((first, second)),
                counts.setdefault(name, dict.fromkeys(criteria, 0.0)),
            )
            winners = [c for c in pair if match_key(c) == match_key(choice)] or list(pair) * (
                fold(choice) in _TIES
            )
            if seen.setdefault(name, {}).setdefault(pair, row) != row or first == second:
                log.refuse(
                    table.place(row),
                    tr(
                        "the pair {first} and {second} is no new pair; remove it",
                        first=quoted(first),
                        second=quoted(second),
                    ),
                )
            elif not winners:
                log.refuse(
                    table.place(row),
                    tr(
                        "{name} prefers {choice}, which is not in the pair {first} and "
                        "{second}; name one of the two, or write 'tie'",
                        name=name or tr("the evaluator"),
                        choice=quoted(choice),
                        first=quoted(first),
                        second=quoted(second),
                    ),
                )
            for winner in winners:
                own[winner] += 1 / len(winners)
        places = [table.place(min(pairs.values())) for pairs in seen.values()]
        for (name, pairs), place in zip(seen.items(), places, strict=True):
            if lacking := [
                pair for pair in combinations(criteria, 2) if frozenset(pair) not in pairs
            ]:
                log.refuse(
                    place,
                    tr(
                        "{name} lacks the pair {lacking} and {other_lacking}; add it",
                        name=name or tr("the table"),
                        lacking=quoted(lacking[0][0]),
                        other_lacking=quoted(lacking[0][1]),
                    ),
                )
    return Answers(list(counts), np.array([list(own.values()) for own in counts.values()]), places)


def check_answers(kind: str, source: Source, answers: Answers, log: Log) -> None:
    with log.all_or_nothing():
        for name, row, place in zip(answers.names, answers.points, answers.places, strict=True):
            if fault := _fault(kind, source, row):
                log.refuse(place, f"{name}: {fault}" if name else fault)


def _fault(kind: str, source: Source, row: Array) -> str | None:
    total, count = float(row.sum()), len(row)
    if kind == "given" and abs(total - 1) > 0.002:
        return tr(
            "the weights sum to {total:g}; make them sum to 1, or give them as 'points'",
            total=total,
        )
    if kind == "allocation" and abs(total - 100) > 0.1:
        return tr("the allocation sums to {total:g}; make it sum to 100", total=total)
    if kind in ("ranks", "rank_points") and not np.allclose(ascending_ranks(row), row):
        return tr(
            "this is no order from 1 to {count}; use each place once, or the mean of tied places",
            count=count,
        )
    if kind == "ratios" and abs(row.min() - 1) > 1e-9:
        return tr(
            "the least important criterion has {least:g}; give it 1, and the others multiples",
            least=row.min(),
        )
    if kind == "swing" and abs(row.max() - 100) > 1e-9:
        return tr(
            "the most valuable swing has {most:g}; give it 100, and the others less", most=row.max()
        )
    if kind == "points" and source.out_of and row.max() > source.out_of:
        return tr(
            "{most:g} is above the scale's {out_of:g}; correct it",
            most=row.max(),
            out_of=source.out_of,
        )
    if kind == "fuller" and (total > count * (count - 1) or row.max() > count - 1):
        return tr(
            "{count} criteria cannot give these counts; each has at most {other_count} pairs",
            count=count,
            other_count=count - 1,
        )
    if total + count * source.add_one == 0 and count > 1:
        return tr("every figure is zero; give at least one criterion some weight")
    return None
