"""Ordinary kriging: the weights, adding up to one, whose mean has the least variance."""

from typing import NamedTuple

import numpy as np

from posudek.maths import Array
from posudek.maths.spatial.covariance import Covariance

_LEAST_WEIGHT = 0.002


class Weights(NamedTuple):
    """`variances` are those of a new price around the weighted mean."""

    weights: Array
    variances: Array


def with_target(offsets: Array) -> Array:
    """The target itself comes first in each set, at no offset."""
    return np.pad(offsets, ((0, 0), (1, 0), (0, 0)))


def add_noise(matrices: Array, noises: Array | float) -> None:
    diagonal = np.arange(matrices.shape[-1])
    matrices[:, diagonal, diagonal] += noises


def solve(among: Array, right: Array, sums: Array) -> Array:
    """For each column b of `right`, the x with K x + μ = b whose items add up to its sum."""
    solved = np.linalg.solve(among, np.concatenate([right, np.ones_like(right[..., :1])], axis=-1))
    free, of_ones = solved[..., :-1], solved[..., -1:]
    lacking = sums - free.sum(axis=1, keepdims=True)
    return np.asarray(free + of_ones * lacking / of_ones.sum(axis=1, keepdims=True))


def error_variances(matrices: Array, weights: Array) -> Array:
    contrasts = np.column_stack([np.ones(len(weights)), -weights])
    return np.asarray(((matrices @ contrasts[..., np.newaxis])[..., 0] * contrasts).sum(axis=1))


def krige(offsets: Array, doubts: Array, covariance: Covariance, is_exact: bool = False) -> Weights:
    """`offsets` lead from each target to its neighbours, whose noise is raised by their `doubts`.

    Unless `is_exact`, negative and tiny weights become zero, and the others are scaled to one.
    """
    matrices = covariance.among(with_target(offsets))
    add_noise(matrices, covariance.noise + np.pad(doubts, ((0, 0), (1, 0))))
    weights = solve(matrices[:, 1:, 1:], matrices[:, 1:, :1], np.ones(1))[..., 0]
    if not is_exact:
        weights = np.where(weights < _LEAST_WEIGHT, 0, weights)
        weights /= weights.sum(axis=1, keepdims=True)
    return Weights(weights, error_variances(matrices, weights))
