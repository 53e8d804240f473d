"""Weights of criteria: from points, pairwise matrices or the data, and agreement on them."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import special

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
    return np.asarray(
        np.minimum(special.entr(values / values.sum(axis=0)).sum(axis=0) / np.log(len(values)), 1)
    )


def kendalls_w(scores: Array) -> tuple[float, float] | None:
    """The rows' concordance, corrected for ties, and its chi-square p-value."""
    judges, items = scores.shape
    centred = ascending_ranks(scores.round(12)) - (items + 1) / 2
    most = judges * np.square(centred).sum()
    if judges < 2 or most == 0:
        return None
    w = float(np.square(centred.sum(axis=0)).sum() / most)
    return w, float(special.chdtrc(items - 1, judges * (items - 1) * w))
