"""Ordinary least squares, on statsmodels.

The fit runs on centred and scaled predictors, and its coefficients are mapped back. Prices in
millions beside years and dummies otherwise cost digits, and make a sound design look singular.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import stats
from statsmodels.regression.linear_model import OLS

from posudek.maths import Array

_DEPENDENT = 1e-7
_FULL_LEVERAGE = 1 - 1e-9


def standardise(columns: Array) -> Array:
    """Each column less its mean, over its standard deviation. A constant column becomes zero."""
    spread = columns.std(axis=0)
    return np.asarray((columns - columns.mean(axis=0)) / np.where(spread > 0, spread, 1))


def with_intercept(columns: Array) -> Array:
    return np.column_stack([np.ones(len(columns)), columns])


def triangular_factor(columns: Array) -> Array:
    """R of the QR decomposition, which keeps the columns' lengths and angles in far fewer rows."""
    return np.asarray(np.linalg.qr(columns, mode="r"))


def dependencies(columns: Array) -> dict[int, list[int]]:
    """For each column that a constant and earlier columns give exactly: those earlier columns."""
    reduced = triangular_factor(standardise(columns) / np.sqrt(len(columns)))
    basis = np.empty((len(reduced), 0))
    independent: list[int] = []
    found = {}
    for index, column in enumerate(reduced.T):
        rest = column - basis @ (basis.T @ column)
        rest -= basis @ (basis.T @ rest)
        if (length := np.linalg.norm(rest)) > _DEPENDENT:
            basis = np.column_stack([basis, rest / length])
            independent.append(index)
        else:
            weights = np.linalg.lstsq(reduced[:, independent], column)[0]
            found[index] = [i for i, w in zip(independent, weights, strict=True) if abs(w) > 1e-6]
    return found


def independent_columns(columns: Array) -> Array:
    """The columns without those that add nothing to a constant and the earlier ones."""
    return np.delete(columns, list(dependencies(columns)), axis=1)


@dataclass(frozen=True)
class Estimate:
    """A coefficient. `beta` is the standardised one, b · sd(x) / sd(y)."""

    estimate: float
    std_error: float
    t: float
    p: float
    low: float
    high: float
    beta: float | None


@dataclass(frozen=True)
class Variation:
    sum_of_squares: float
    df: int
    mean_square: float


@dataclass(frozen=True)
class Anova:
    model: Variation
    residual: Variation
    total: Variation
    f: float
    p: float


@dataclass(frozen=True)
class Prediction:
    """An estimate with its prediction interval, estimate ± t · √(s² + mean_std_error²)."""

    estimate: float
    low: float
    high: float
    mean_std_error: float
    leverage: float


class LeastSquares:
    """y = b₀ + Σ bⱼ xⱼ + e. The columns of `x` must be independent, and none constant."""

    def __init__(self, x: Array, y: Array, robust: bool = False) -> None:
        self.x, self.y, self.robust = x, y, robust
        self.design = with_intercept(standardise(x))
        self.ols: Any = OLS(y, self.design).fit(method="qr")
        self.n, self.parameters = self.design.shape
        self.fitted: Array = self.ols.fittedvalues
        self.residuals: Array = self.ols.resid
        self.residual_std = float(np.sqrt(self.ols.scale))
        self.basis, _ = np.linalg.qr(self.design)
        self.leverage: Array = np.square(self.basis).sum(axis=1)

    @cached_property
    def _inference(self) -> Any:
        """The fit with the covariance that tests and intervals use: classical, or HC3."""
        if self.robust:
            return OLS(self.y, self.design).fit(cov_type="HC3", use_t=True)
        return self.ols

    @property
    def fits_itself(self) -> Any:
        """Marks rows with a leverage of one, which alone decide some coefficient."""
        return self.leverage > _FULL_LEVERAGE

    def critical_t(self, confidence: float) -> float:
        return float(stats.t.ppf((1 + confidence) / 2, self.ols.df_resid))

    def coefficients(self, confidence: float) -> list[Estimate]:
        """The intercept, and then one coefficient for each column, in the units of the data."""
        mean, spread = self.x.mean(axis=0), self.x.std(axis=0)
        to_data_units = np.diag([1, *(1 / spread)])
        to_data_units[0, 1:] = -mean / spread
        test = self._inference.t_test(to_data_units)
        low, high = test.conf_int(1 - confidence).T
        betas = [None, *(self.ols.params[1:] / self.y.std()).tolist()]
        figures = np.column_stack([test.effect, test.sd, test.tvalue, test.pvalue, low, high])
        return [
            Estimate(b, error, t, p, lower, upper, beta)
            for (b, error, t, p, lower, upper), beta in zip(figures.tolist(), betas, strict=True)
        ]

    def joint_p(self, columns: Sequence[int]) -> float:
        """The p-value of the F test that these columns' coefficients are all zero."""
        restriction = np.eye(self.parameters)[[column + 1 for column in columns]]
        return float(self._inference.f_test(restriction).pvalue)

    def anova(self) -> Anova:
        def variation(squares: float, df: float) -> Variation:
            return Variation(float(squares), int(df), float(squares / df))

        return Anova(
            model=variation(self.ols.ess, self.ols.df_model),
            residual=variation(self.ols.ssr, self.ols.df_resid),
            total=variation(self.ols.centered_tss, self.n - 1),
            f=float(self.ols.fvalue),
            p=float(self.ols.f_pvalue),
        )

    def predict(self, row: Array, confidence: float) -> Prediction:
        scaled = np.array([1, *((row - self.x.mean(axis=0)) / self.x.std(axis=0))])
        prediction = self._inference.get_prediction(scaled[np.newaxis])
        low, high = prediction.conf_int(obs=True, alpha=1 - confidence)[0]
        return Prediction(
            estimate=float(prediction.predicted_mean[0]),
            low=float(low),
            high=float(high),
            mean_std_error=float(prediction.se_mean[0]),
            leverage=float(scaled @ self.ols.normalized_cov_params @ scaled),
        )

    def _unexplained_share(self) -> Array:
        return np.where(self.fits_itself, np.nan, 1 - self.leverage)

    def leave_one_out(self) -> Array:
        """Each row's estimate from all the other rows, y − e / (1 − h); NaN where h is one."""
        return self.y - self.residuals / self._unexplained_share()

    def standardised_residuals(self) -> Array:
        """e / (s · √(1 − h))."""
        return self.residuals / (self.residual_std * np.sqrt(self._unexplained_share()))

    def cooks_distance(self) -> Array:
        """r² · h / (p · (1 − h)), with r the standardised residual."""
        weight = self.leverage / (self.parameters * self._unexplained_share())
        return np.asarray(np.square(self.standardised_residuals()) * weight)
