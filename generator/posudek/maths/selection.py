"""Choosing predictors by adjusted R², AIC or BIC."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from math import log, pi
from typing import Literal

import numpy as np

from posudek.maths import Array
from posudek.maths.least_squares import standardise, triangular_factor

Criterion = Literal["adjusted_r2", "aic", "bic"]
Search = Literal["all_subsets", "stepwise"]

# All subsets are tried while that takes about a second.
_MOST_FREE_PREDICTORS = 14
_MOST_WORK = 5e7


@dataclass(frozen=True)
class Candidate:
    """AIC is −2 ln L + 2p and BIC is −2 ln L + p ln n, where p counts the intercept too."""

    predictors: tuple[str, ...]
    r2: float
    adjusted_r2: float
    aic: float
    bic: float


def rank_subsets(
    x: Array,
    y: Array,
    groups: Mapping[str, Sequence[int]],
    criterion: Criterion,
    keep: Collection[str] = (),
) -> tuple[Search, list[Candidate]]:
    """Every model that was tried, the best first. A group's columns come and go together.

    Where all subsets are too many, stepwise search runs from both the smallest and the full model.
    """
    n = len(y)
    reduced = triangular_factor(np.column_stack([standardise(x), y - y.mean()]))
    total = float(np.square(y - y.mean()).sum())
    tried: list[Candidate] = []

    @cache
    def loss(subset: frozenset[str]) -> float:
        names = tuple(name for name in groups if name in subset or name in keep)
        if not names:
            return float("inf")
        columns = [column for name in names for column in groups[name]]
        squares = float(triangular_factor(reduced[:, [*columns, -1]])[-1, -1] ** 2)
        parameters = len(columns) + 1
        deviance = n * (log(2 * pi * squares / n) + 1)
        candidate = Candidate(
            predictors=names,
            r2=1 - squares / total,
            adjusted_r2=1 - squares / total * (n - 1) / (n - parameters),
            aic=deviance + 2 * parameters,
            bic=deviance + log(n) * parameters,
        )
        tried.append(candidate)
        return _loss(candidate, criterion)

    free = [name for name in groups if name not in keep]
    search: Search = "stepwise"
    if tries_all_subsets(len(free), x.shape[1]):
        search = "all_subsets"
        for size in range(len(free) + 1):
            for subset in combinations(free, size):
                loss(frozenset(subset))
    else:
        for current in (frozenset[str](), frozenset(free)):
            while free:
                step = min((current ^ {name} for name in free), key=loss)
                if loss(step) >= loss(current):
                    break
                current = step
        loss(frozenset(free))
    return search, sorted(tried, key=lambda candidate: _loss(candidate, criterion))


def tries_all_subsets(free_predictors: int, columns: int) -> bool:
    is_few = free_predictors <= _MOST_FREE_PREDICTORS
    return is_few and 2**free_predictors * columns**2 <= _MOST_WORK


def _loss(candidate: Candidate, criterion: Criterion) -> float:
    score: float = getattr(candidate, criterion)
    return -score if criterion == "adjusted_r2" else score
