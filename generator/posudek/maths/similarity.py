"""Which rows resemble a subject, and what sets a subject's value apart from the average."""

from collections.abc import Mapping

import numpy as np

from posudek.maths import Array


def gower_similarity(
    differences: Mapping[str, Array], ranges: Mapping[str, float], weights: Mapping[str, float]
) -> Array:
    """1 − the weighted mean of |difference| / range, each at most one. One is a perfect match."""
    distance = sum(
        weights[name] * np.minimum(np.abs(difference) / ranges[name], 1)
        for name, difference in differences.items()
    )
    return np.asarray(1 - distance / sum(weights.values()))


def logarithmic_mean(a: float, b: float) -> float:
    """(a − b) / (ln a − ln b).

    Multiplied by it, effects on a logarithm become amounts that sum to a − b in any order.
    """
    return a if np.isclose(a, b, rtol=1e-12, atol=0) else float((a - b) / np.log(a / b))
