"""How alike two prices are, by the distance and the differences between their properties.

Each part is variance × exp(−√Σ (scale × difference)²). Two parts see the place alone, from afar
and from near by. Two more see the attributes too.
"""

from dataclasses import dataclass

import numpy as np

from posudek.maths import Array

PLACE_PARTS, PARTS = 2, 4
# On this grid the sums of squares are exact, so every machine finds the same distances.
_GRID = 2.0**14


@dataclass(frozen=True)
class Covariance:
    """`scales` has a row for each part and a column for each feature."""

    variances: Array
    scales: Array
    noise: float

    @property
    def sill(self) -> float:
        return float(self.variances.sum())

    def scaled(self, part: int, offsets: Array) -> Array:
        width = 2 if part < PLACE_PARTS else None
        return np.rint(offsets[..., :width] * (self.scales[part, :width] * _GRID)) / _GRID

    def with_origin(self, offsets: Array) -> Array:
        """Between a property and others at these offsets from it."""
        squares = np.square(offsets) @ np.square(self.scales).T
        return np.asarray(np.exp(-np.sqrt(squares)) @ self.variances)

    def among(self, offsets: Array) -> Array:
        """A matrix for each set of offsets, without the noise."""
        total = np.zeros((*offsets.shape[:-1], offsets.shape[-2]))
        for part, variance in enumerate(self.variances):
            exponents = distances(self.scaled(part, offsets))
            np.subtract(np.log(variance), exponents, out=exponents)
            total += np.exp(exponents, out=exponents)
        return total


def distances(points: Array) -> Array:
    """Between all points of each set, by |a − b|² = |a|² + |b|² − 2ab in one product."""
    squares = np.square(points).sum(axis=-1, keepdims=True)
    ones = np.ones_like(squares)
    left = np.concatenate([-2 * points, squares, ones], axis=-1)
    right = np.concatenate([points, ones, squares], axis=-1)
    between: Array = left @ np.ascontiguousarray(right.swapaxes(-1, -2))
    return np.sqrt(np.abs(between, out=between), out=between)
