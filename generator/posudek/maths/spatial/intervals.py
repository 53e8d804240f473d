"""Intervals from the errors that the model made on its own sales, each foretold without itself."""

from dataclasses import dataclass

import numpy as np

from posudek.maths import Array
from posudek.maths.spatial.trend import robust_scale

CONFIDENCE = 0.95
_GROSS = 6.0
_PENALTY = 60.0


@dataclass(frozen=True)
class Calibration:
    """Errors are larger at some price levels and in some streets than kriging expects.

    A log-linear model of such `signs` corrects their size. `low` and `high` are the quantiles of
    the errors that were so corrected.
    """

    lowest: Array
    highest: Array
    centre: Array
    spread: Array
    coefficients: Array
    low: float = 0.0
    high: float = 0.0

    def terms(self, signs: Array) -> Array:
        z = (signs.clip(self.lowest, self.highest) - self.centre) / self.spread
        return np.column_stack([np.ones(len(z)), z, np.abs(z)])

    def sizes(self, signs: Array) -> Array:
        return np.asarray(np.exp(self.terms(signs) @ self.coefficients))


def calibrate(errors: Array, signs: Array) -> Calibration:
    """`errors` are standardised by their kriging deviations."""
    lowest, highest = np.quantile(signs, [0.005, 0.995], axis=0)
    bounded = signs.clip(lowest, highest)
    ranges = (lowest, highest, bounded.mean(axis=0), np.maximum(bounded.std(axis=0), 1e-3))
    terms = Calibration(*ranges, np.empty(0)).terms(signs)
    scale = robust_scale(errors)
    sizes = np.abs(errors).clip(max=_GROSS * scale)
    penalty = np.diag([0.0] + [_PENALTY] * (terms.shape[1] - 1))
    inverse = np.linalg.inv(terms.T @ terms + penalty)
    coefficients = np.zeros(terms.shape[1])
    coefficients[0] = np.log(scale)
    for _ in range(12):
        ratios = sizes / np.exp(terms @ coefficients)
        coefficients += inverse @ (terms.T @ (ratios - 1) - penalty @ coefficients)
    # A new error falls below the k-th of n earlier ones with the chance k / (n + 1).
    tails = [(1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2]
    low, high = np.quantile(errors / np.exp(terms @ coefficients), tails, method="weibull")
    return Calibration(*ranges, coefficients, min(float(low), -1.0), max(float(high), 1.0))
