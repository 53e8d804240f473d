"""Tests of a regression's assumptions. Each returns None where the data cannot carry it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement
from typing import Any, Literal

import numpy as np
from scipy import stats
from statsmodels.regression.linear_model import OLS
from statsmodels.stats.diagnostic import het_breuschpagan
from statsmodels.stats.stattools import durbin_watson as durbin_watson_statistic

from posudek.maths import Array
from posudek.maths.least_squares import (
    LeastSquares,
    independent_columns,
    standardise,
    with_intercept,
)

SMALLEST_GROUP = 3
_MOST_WHITE_TERMS = 120


@dataclass(frozen=True)
class Outcome:
    statistic: float
    p: float
    df: tuple[int, ...] = ()


def quantile_groups(values: Array, count: int) -> Any:
    """The number of each value's group, cut at the quantiles. A value on a cut goes below it."""
    # Rounding keeps rows with equal predictors together, whatever their last binary digits.
    rounded = np.round(standardise(values), 9)
    return np.searchsorted(np.quantile(rounded, np.arange(1, count) / count), rounded)


def levene(groups: Sequence[Array], centre: Literal["median", "mean"]) -> Outcome | None:
    """Equal variance in all groups. Centred on medians it is the Brown–Forsythe form."""
    if len(groups) < 2:
        return None
    with np.errstate(all="ignore"):
        statistic, p = stats.levene(*groups, center=centre)
    df = (len(groups) - 1, sum(map(len, groups)) - len(groups))
    return Outcome(float(statistic), float(p), df) if np.isfinite(statistic) else None


def breusch_pagan(fit: LeastSquares) -> Outcome | None:
    """Koenker's form: n · R² of the squared residuals on the predictors."""
    return _variance_test(fit, fit.x)


def white_is_full(fit: LeastSquares) -> bool:
    """Whether the rows suffice for every square and product of the predictors."""
    terms = fit.parameters * (fit.parameters + 1) // 2 - 1
    return bool(terms <= min(fit.n * 2 / 3, _MOST_WHITE_TERMS))


def white(fit: LeastSquares) -> Outcome | None:
    """n · R² of the squared residuals on the predictors, their squares and their products.

    With too many of those, the fitted value and its square stand in for them.
    """
    base = standardise(fit.x if white_is_full(fit) else fit.fitted[:, np.newaxis])
    products = [a * b for a, b in combinations_with_replacement(base.T, 2)]
    # The square of a balanced dummy is a constant up to noise, which scaling would blow up.
    varying = [product for product in products if product.std() > 1e-9]
    return _variance_test(fit, independent_columns(np.column_stack([base, *varying])))


def _variance_test(fit: LeastSquares, columns: Array) -> Outcome | None:
    residuals = fit.residuals / fit.residual_std
    if not 0 < columns.shape[1] < fit.n - 1 or np.square(residuals).std() < 1e-9:
        return None
    statistic, p, *_ = het_breuschpagan(residuals, with_intercept(standardise(columns)))
    return Outcome(float(statistic), float(p), (columns.shape[1],))


def reset(fit: LeastSquares) -> Outcome | None:
    """Ramsey's F test of the fitted value's second and third powers.

    The powers are taken of the standardised value. Cubes of raw prices swamp the other columns,
    and the test then rejects any model.
    """
    fitted = standardise(fit.fitted)
    powers = [power for power in (fitted**2, fitted**3) if power.std() > 1e-9]
    columns = independent_columns(np.column_stack([fit.x, *powers]))
    added, df = columns.shape[1] - fit.x.shape[1], fit.n - columns.shape[1] - 1
    if added < 1 or df < 1:
        return None
    wider = OLS(fit.y, with_intercept(standardise(columns))).fit()
    with np.errstate(all="ignore"):
        statistic, p, _ = wider.compare_f_test(fit.ols)
    return Outcome(float(statistic), float(p), (added, df)) if np.isfinite(statistic) else None


def shapiro_wilk(fit: LeastSquares) -> Outcome:
    statistic, p = stats.shapiro(fit.residuals / fit.residual_std)
    return Outcome(float(statistic), float(p))


def jarque_bera(fit: LeastSquares) -> Outcome:
    statistic, p = stats.jarque_bera(fit.residuals)
    return Outcome(float(statistic), float(p), (2,))


def durbin_watson(fit: LeastSquares) -> Outcome | None:
    """d = Σ(eᵢ − eᵢ₋₁)² / Σe² in the order of the rows, with a two-sided p-value.

    The p-value takes d / 4 as a beta variable with d's exact mean and variance for this design.
    """
    statistic = float(durbin_watson_statistic(fit.residuals))
    n, df = fit.n, fit.n - fit.parameters
    # With A the matrix of d's numerator and M the residual maker: the traces of MA and (MA)².
    steps = np.diff(fit.basis, axis=0)
    a_basis = np.diff(steps, axis=0, prepend=0, append=0)
    inner = steps.T @ steps
    trace = 2 * (n - 1) - np.trace(inner)
    trace_of_square = 2 * (3 * n - 4) - 2 * np.square(a_basis).sum() + np.square(inner).sum()
    mean = trace / df / 4
    variance = 2 * (trace_of_square - trace**2 / df) / (df * (df + 2)) / 16
    if variance < 1e-14:
        return None
    size = mean * (1 - mean) / variance - 1
    law = stats.beta(mean * size, (1 - mean) * size)
    return Outcome(statistic, float(2 * min(law.cdf(statistic / 4), law.sf(statistic / 4))))


def variance_inflation(x: Array, groups: Mapping[str, Sequence[int]]) -> dict[str, float]:
    """VIF = 1 / (1 − R²) of a column on the others.

    A group of d columns gets GVIF^(1/d), which does not depend on a category's base level.
    """
    correlations = np.atleast_2d(np.corrcoef(x, rowvar=False))
    inverse = np.linalg.inv(correlations)

    def inflation(columns: Sequence[int]) -> float:
        block = np.ix_(columns, columns)
        logs = np.linalg.slogdet(correlations[block])[1] + np.linalg.slogdet(inverse[block])[1]
        return float(np.exp(logs / len(columns)))

    return {name: inflation(columns) for name, columns in groups.items()}
