"""Saaty's pairwise matrices, for the weights of criteria and for qualitative criteria."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Literal

import numpy as np

from posudek.analyses.columns import Columns
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.maths import Array
from posudek.maths.weights import random_index, saaty_priorities

Derivation = Literal["geometric_mean", "eigenvector"]
EVALUATOR_NAMES = ("evaluator", "respondent", "expert", "hodnotitel", "id")
MOST_CONSISTENCY_RATIO = 0.1
# 0.13 for an eighth is the farthest that rounding to two places takes a reciprocal.
_RECIPROCAL_TOLERANCE = 0.05


@dataclass(frozen=True)
class Judgement:
    """`first` was judged `value` times as important as `second`; the weights imply `implied`."""

    first: str
    second: str
    value: float
    implied: float


@dataclass(frozen=True)
class Consistency:
    lambda_max: float
    consistency_index: float
    consistency_ratio: float
    random_index: float
    is_consistent: bool
    worst: Judgement
    matrix: Array

    @property
    def is_perfect(self) -> bool:
        """The ratio prints as zero, so no judgement is worth naming as the worst."""
        return self.consistency_ratio <= 0.0005


def weigh(
    matrix: Array, names: Sequence[str], by: Derivation, index: float | None
) -> tuple[Array, Consistency]:
    index = random_index(len(names)) if index is None else index
    own = saaty_priorities(matrix, by, index)
    row, column = own.worst
    implied = float(own.weights[row] / own.weights[column])
    worst = Judgement(names[row], names[column], float(matrix[row, column]), implied)
    is_consistent = round(own.consistency_ratio, 3) <= MOST_CONSISTENCY_RATIO
    figures = own.lambda_max, own.consistency_index, own.consistency_ratio
    return own.weights, Consistency(*figures, index, is_consistent, worst, matrix)


def items_of(columns: Columns) -> list[str]:
    """What a table of judgements compares, in the order of first mention."""
    if columns.has("first"):
        firsts, seconds = columns.words("first"), columns.words("second")
        return list(
            dict.fromkeys(name for pair in zip(firsts, seconds, strict=False) for name in pair)
        )
    return list(dict.fromkeys(columns.words(_row_names(columns))))


def _row_names(columns: Columns) -> str:
    evaluator = columns.first_of(EVALUATOR_NAMES[:-1])
    if corner := columns.table.corner:
        # The usual matrix leaves the cell over its rows' names empty.
        columns.table = replace(
            columns.table, columns={**columns.table.columns, corner.name: corner}
        )
        return corner.name
    return next(name for name in columns.table.columns if name != evaluator)


def read_matrices(columns: Columns, names: Sequence[str]) -> dict[str, Array]:
    """Each evaluator's matrix: from rows of `first`, `second` and `value`, or from a square table.

    One of each pair's two entries is enough.
    """
    table, log, known = columns.table, columns.context.log, {name: name for name in names}
    entries: list[tuple[int, str, str, float]] = []
    with log.all_or_nothing():
        who = columns.words(key) if (key := columns.first_of(EVALUATOR_NAMES[:-1])) else {}
        if columns.has("first"):
            firsts, seconds, values = (
                columns.choices("first", known),
                columns.choices("second", known),
                columns.ratios("value"),
            )
            entries = list(zip(table.rows, firsts, seconds, values, strict=False))
        else:
            firsts = columns.choices(_row_names(columns), known)
            for name in names:
                cells = columns.ratios(name, "keep").items()
                entries += [
                    (row, firsts[row], name, value) for row, value in cells if row in firsts
                ]

    position = {name: index for index, name in enumerate(names)}
    matrices: dict[str, Array] = {}
    with log.all_or_nothing():
        for row, first, second, value in sorted(entries, key=lambda entry: entry[0]):
            matrix = matrices.setdefault(who.get(row, ""), np.where(np.eye(len(names)), 1, np.nan))
            i, j = position[first], position[second]
            if abs(value / matrix[i, j] - 1) > _RECIPROCAL_TOLERANCE:
                log.refuse(
                    table.place(row),
                    tr(
                        "the matrix is not reciprocal: {first} against {second} is "
                        "{value:.3g}, but must be {matrix:.3g}; correct one of the two "
                        "entries",
                        first=quoted(first),
                        second=quoted(second),
                        value=value,
                        matrix=matrix[i, j],
                    ),
                )
            elif np.isnan(matrix[i, j]) or (value > 1 and i != j):
                matrix[i, j], matrix[j, i] = value, 1 / value
    for evaluator, matrix in matrices.items():
        for i, j in combinations(range(len(names)), 2):
            if np.isnan(matrix[i, j]):
                raise refusal(
                    columns.place,
                    tr(
                        "{evaluator} does not compare {names} with {other_names}; add "
                        "that judgement",
                        evaluator=evaluator or table.describe(),
                        names=quoted(names[i]),
                        other_names=quoted(names[j]),
                    ),
                )
    return matrices
