"""Weights of criteria: from points, pairwise matrices or the data, and agreement on them."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from posudek.maths import Array
from posudek.maths.ranks import ascending_ranks

# Saaty's random indices for 1 to 15 items.
_RANDOM_INDICES = (
    0,
    0,
    0.58,
    0.9,
    1.12,
    1.24,
    1.32,
    1.41,
    1.45,
    1.49,
    1.51,
    1.48,
    1.56,
    1.57,
    1.59,
)


def normalised(points: Array) -> Array:
    """Each row divided by its sum."""
    return np.asarray(points / points.sum(axis=-1, keepdims=True))


def random_index(size: int) -> float:
    """Saaty's table, and beyond it the line that Alonso and Lamata fitted to the mean λmax."""
    if size <= len(_RANDOM_INDICES):
        return _RANDOM_INDICES[size - 1]
    return (1.7699 * size - 4.3513) / (size - 1)


@dataclass(frozen=True)
class Priorities:
    """CI = (λmax − n) / (n − 1) and CR = CI / RI. `worst` is the entry farthest from wᵢ / wⱼ."""

    weights: Array
    lambda_max: float
    consistency_index: float
    consistency_ratio: float
    worst: tuple[int, int]


def saaty_priorities(
    matrix: Array, by: Literal["geometric_mean", "eigenvector"], index: float
) -> Priorities:
    """λmax is the matrix's own, whichever way the weights are drawn."""
    size = len(matrix)
    values, vectors = np.linalg.eig(matrix)
    largest = int(values.real.argmax())
    if by == "eigenvector":
        weights = normalised(np.abs(vectors[:, largest].real))
    else:
        weights = normalised(np.exp(np.log(matrix).mean(axis=1)))
    lambda_max = max(float(values[largest].real), size)
    consistency = (lambda_max - size) / max(size - 1, 1)
    misfit = np.abs(np.log(matrix * weights / weights[:, np.newaxis])).round(12)
    row, column = np.unravel_index(np.where(matrix >= 1, misfit, -1).argmax(), matrix.shape)
    ratio = consistency / index if index and size > 2 else 0.0
    return Priorities(weights, lambda_max, consistency, ratio, (int(row), int(column)))


def entropies(values: Array) -> Array:
    """Each column's −Σ p ln p / ln m, where p are its shares. One means that it tells nothing."""
    shares = values / values.sum(axis=0)
    terms = -shares * np.log(np.where(shares > 0, shares, 1))
    return np.asarray(np.minimum(terms.sum(axis=0) / np.log(len(values)), 1))


def kendalls_w(scores: Array) -> tuple[float, float] | None:
    """The rows' concordance, corrected for ties, and its chi-square p-value."""
    judges, items = scores.shape
    centred = ascending_ranks(scores.round(12)) - (items + 1) / 2
    most = judges * np.square(centred).sum()
    if judges < 2 or most == 0:
        return None
    w = float(np.square(centred.sum(axis=0)).sum() / most)
    return w, chi_square_p(judges * (items - 1) * w, items - 1)


def chi_square_p(statistic: float, df: int) -> float:
    """Σ hᵃ e⁻ʰ / Γ(a + 1) for a = df/2 − 1, df/2 − 2, … ≥ 0, where h is half the statistic.

    An odd `df` adds erfc(√h). scipy has this too, but takes a quarter of a second to import.
    """
    if statistic <= 0:
        return 1.0
    half = statistic / 2
    powers = np.arange(df / 2 - 1, -0.5, -1)
    p = math.fsum(math.exp(a * math.log(half) - half - math.lgamma(a + 1)) for a in powers)
    if df % 2:
        p += math.erfc(math.sqrt(half))
    return min(p, 1.0)
