"""Cross-validation in which the predictors are selected anew without the row that is estimated.

Selecting them once, on all rows, lets each row help to choose the model that then estimates it.
That understates the error, most of all with few rows and many candidates.
"""

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from itertools import combinations

import numpy as np

from posudek.maths import Array
from posudek.maths.least_squares import dependencies, standardise, with_intercept
from posudek.maths.selection import Criterion, rank_subsets, tries_all_subsets

Groups = Mapping[str, Sequence[int]]

# Beyond these, the selection is repeated for ten folds of rows, and not for each row.
_MOST_WORK, _MOST_STEPWISE_ROWS = 2e9, 60
_FOLDS = 10
_FULL_LEVERAGE = 1 - 1e-9


def estimates_with_selection(
    x: Array, y: Array, groups: Groups, criterion: Criterion, keep: Collection[str] = ()
) -> Array:
    """Each row's estimate by a model that was neither selected nor fitted with that row.

    NaN for a row that is the only one of a category of its model.
    """
    (n, columns), free = x.shape, [name for name in groups if name not in keep]
    if not tries_all_subsets(len(free), columns):
        return _by_folds(x, y, groups, criterion, keep, n if n <= _MOST_STEPWISE_ROWS else _FOLDS)
    if 2 ** len(free) * n * columns**2 > _MOST_WORK:
        return _by_folds(x, y, groups, criterion, keep, _FOLDS)

    design = with_intercept(standardise(x))
    best, estimates = np.full(n, np.inf), np.full(n, np.nan)
    for size in range(len(free) + 1):
        for subset in combinations(free, size):
            if names := [*keep, *subset]:
                chosen = _columns(groups, names)
                own, squares = _leaving_each_out(design[:, chosen], y)
                losses = _losses(squares, n - 1, len(chosen), criterion)
                estimates, best = np.where(losses < best, own, estimates), np.minimum(losses, best)
    return estimates


def _columns(groups: Groups, names: Collection[str]) -> list[int]:
    """Their positions in a design whose first column is the intercept."""
    return [0, *(column + 1 for name in names for column in groups[name])]


def _leaving_each_out(design: Array, y: Array) -> tuple[Array, Array]:
    """Each row's estimate from the others, y − e / (1 − h), and their RSS − e² / (1 − h)."""
    basis = np.linalg.qr(design)[0]
    residuals, leverage = y - basis @ (basis.T @ y), np.square(basis).sum(axis=1)
    errors = residuals / np.where(leverage < _FULL_LEVERAGE, 1 - leverage, np.nan)
    return y - errors, residuals @ residuals - np.nan_to_num(residuals * errors)


def _losses(squares: Array, n: int, parameters: int, criterion: Criterion) -> Array:
    """Each criterion without the terms that are the same for every model."""
    squares = np.maximum(squares, np.finfo(float).tiny)
    if criterion == "adjusted_r2":
        return squares / (n - parameters)
    return np.asarray(n * np.log(squares) + parameters * (2 if criterion == "aic" else np.log(n)))


def _by_folds(
    x: Array, y: Array, groups: Groups, criterion: Criterion, keep: Collection[str], folds: int
) -> Array:
    """The model is selected without a row's whole fold, and fitted without the row alone."""
    design, estimates = with_intercept(standardise(x)), np.full(len(y), np.nan)

    @cache
    def left_out(names: tuple[str, ...]) -> Array:
        return _leaving_each_out(design[:, _columns(groups, names)], y)[0]

    for fold in range(folds):
        is_held = np.arange(len(y)) % folds == fold
        # A category may have all its rows in the fold.
        idle = dependencies(x[~is_held])
        live = {name: [c for c in columns if c not in idle] for name, columns in groups.items()}
        live = {name: columns for name, columns in live.items() if columns}
        if live:
            ranked = rank_subsets(x[~is_held], y[~is_held], live, criterion, keep)[1]
            estimates[is_held] = left_out(ranked[0].predictors)[is_held]
    return estimates
