"""Finds the covariance under which each sale is best foretold by its neighbours.

The loss is the negative log likelihood of the leave-one-out errors under Student's t. It is
lowered by a fixed number of Adam's steps, so the same sales always give the same parameters.
"""

import numpy as np

from posudek.maths import Array
from posudek.maths.spatial.covariance import PARTS, PLACE_PARTS, Covariance, distances
from posudek.maths.spatial.kriging import add_noise, error_variances, solve, with_target
from posudek.maths.spatial.neighbours import Neighbours
from posudek.maths.spatial.properties import Rows, shuffled
from posudek.maths.spatial.trend import DEGREES_OF_FREEDOM

_STEPS, _BATCH, _NEIGHBOURS, _CANDIDATES = 80, 80, 24, 96
_RATE = 0.14
_PRIOR_SPREAD = 0.6


def first_guess(spacing: float, variance: float, attributes: int) -> Array:
    """Logarithms, in a row for each part: its variance, and the scales of place and attributes.

    A last row holds the noise. `spacing` is the usual distance to neighbours, in kilometres.
    """
    parameters = np.zeros((PARTS + 1, 2 + attributes))
    parameters[:, 0] = np.log(variance * np.array([1.5, 0.15, 0.5, 0.15, 0.3]))
    parameters[:PARTS, 1] = -np.log(spacing * np.array([20, 0.5, 20, 1.5]))
    parameters[PLACE_PARTS:PARTS, 2:] = np.log([[0.12], [0.35]])
    return parameters


def covariance_of(parameters: Array, owners: Rows) -> Covariance:
    numbers = np.exp(parameters)
    scales = numbers[:PARTS, 1 + owners]
    scales[:PLACE_PARTS, 2:] = 0
    return Covariance(numbers[:PARTS, 0], scales, float(numbers[PARTS, 0]))


def loss_and_gradient(
    parameters: Array, owners: Rows, offsets: Array, residuals: Array, doubts: Array
) -> tuple[float, Array]:
    """Means over the targets. Each row of `residuals` has its target's and then the neighbours'."""
    covariance, points = covariance_of(parameters, owners), with_target(offsets)
    scaled = [covariance.scaled(part, points) for part in range(PARTS)]
    apart = [distances(each) for each in scaled]
    parts = [v * np.exp(-d) for v, d in zip(covariance.variances, apart, strict=True)]
    matrices = parts[0] + parts[1] + parts[2] + parts[3]
    add_noise(matrices, covariance.noise + np.pad(doubts, ((0, 0), (1, 0))))
    right = np.stack([matrices[:, 1:, 0], residuals[:, 1:]], axis=-1)
    solved = solve(matrices[:, 1:, 1:], right, np.array([1.0, 0.0]))
    contrasts = np.column_stack([np.ones(len(solved)), -solved[..., 0]])
    errors = (contrasts * residuals).sum(axis=1)
    variances, freedom = error_variances(matrices, solved[..., 0]), DEGREES_OF_FREEDOM
    loss = np.log(variances) / 2 + (freedom + 1) / 2 * np.log1p(errors**2 / variances / freedom)

    # With c the contrasts and a the solved residuals: d variance = cᵀ dK c, d error = −aᵀ dK c.
    by_error = (freedom + 1) * errors / (freedom * variances + errors**2)
    by_variance = (1 - by_error * errors) / (2 * variances)
    left = by_variance[:, np.newaxis] * contrasts
    left[:, 1:] -= by_error[:, np.newaxis] * solved[..., 1]
    by_entry = left[:, :, np.newaxis] * contrasts[:, np.newaxis, :]
    gradient = np.zeros_like(parameters)
    gradient[PARTS, 0] = covariance.noise * (left * contrasts).sum()
    for part, (z, distance, matrix) in enumerate(zip(scaled, apart, parts, strict=True)):
        matrix *= by_entry
        gradient[part, 0] = matrix.sum()
        distance[distance == 0] = np.inf
        matrix /= distance
        sums = matrix.sum(axis=1) + matrix.sum(axis=2)
        by_feature = (z * (2 * matrix @ z - sums[..., np.newaxis] * z)).sum(axis=(0, 1))
        np.add.at(gradient[part], 1 + owners[: len(by_feature)], by_feature)
    return float(loss.mean()), gradient / len(errors)


def tune(
    start: Array, owners: Rows, neighbours: Neighbours, residuals: Array, doubts: Array
) -> Array:
    """A prior around the start keeps a small market from fitting its own noise."""
    count, features = len(residuals), neighbours.features
    sample = shuffled(count)[: _STEPS * _BATCH]
    candidates = neighbours.of_sales(sample, _CANDIDATES)
    batch = min(_BATCH, count // 2)
    steps = min(_STEPS, 20 + count // 10)
    parameters, mean, square = start.copy(), np.zeros_like(start), np.zeros_like(start)
    for step in range(1, steps + 1):
        taken = np.arange(step * batch, (step + 1) * batch) % len(sample)
        rows, covariance = sample[taken], covariance_of(parameters, owners)
        near = neighbours.likest(features[rows], candidates[taken], _NEIGHBOURS, covariance)
        offsets = features[near] - features[rows, np.newaxis]
        known = residuals[np.column_stack([rows, near])]
        _, gradient = loss_and_gradient(parameters, owners, offsets, known, doubts[near])
        gradient += (parameters - start) / (_PRIOR_SPREAD**2 * count)
        mean, square = 0.8 * mean + 0.2 * gradient, 0.98 * square + 0.02 * gradient**2
        direction = mean / (1 - 0.8**step) / (np.sqrt(square / (1 - 0.98**step)) + 1e-4)
        parameters -= _RATE * min(1, 2 * (1 - step / (steps + 1))) * direction
    # Rounded, so that the last digits of another machine's arithmetic leave no trace.
    return parameters.round(2)
