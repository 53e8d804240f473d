"""A rate of growth, or a trend, drawn from a history."""

from typing import Literal

import numpy as np

from posudek.maths import Array

Holds = Literal["amounts", "index", "index_100", "percent", "rates"]
Average = Literal["arithmetic_mean", "geometric_mean", "compound_growth"]


def growth_factors(values: Array, holds: Holds) -> Array:
    """Each year's 1 + growth."""
    if holds == "amounts":
        return values[1:] / values[:-1]
    return {"index": values, "index_100": values / 100, "percent": 1 + values / 100}.get(
        holds, 1 + values
    )


def mean_growth(values: Array, holds: Holds, by: Average) -> float:
    """A geometric mean is of the figures as they are held. Of percentages it is no true growth."""
    factors = growth_factors(values, holds)
    if by == "arithmetic_mean":
        return float(factors.mean() - 1)
    if by == "geometric_mean" and holds in ("percent", "rates"):
        return float(np.exp(np.log(factors - 1).mean()))
    return float(np.exp(np.log(factors).mean()) - 1)


def linear_trend(years: Array, values: Array) -> tuple[float, float]:
    """The least squares line, as its value in the last year and its yearly slope."""
    slope, level = np.polyfit(years - years[-1], values, 1)
    return float(level), float(slope)
