"""Summaries of a sample."""

from dataclasses import dataclass

import numpy as np

from posudek.maths import Array


@dataclass(frozen=True)
class Summary:
    """`std` divides by n − 1. Quartiles interpolate, as a spreadsheet's QUARTILE.INC does."""

    mean: float
    std: float | None
    min: float
    lower_quartile: float
    median: float
    upper_quartile: float
    max: float


def summarise(values: Array) -> Summary:
    quartiles = np.quantile(values, [0, 0.25, 0.5, 0.75, 1]).tolist()
    std = float(values.std(ddof=1)) if len(values) > 1 else None
    return Summary(float(values.mean()), std, *quartiles)


def round_step(values: Array) -> float:
    """A change that is natural to speak of: the power of ten just under the standard deviation."""
    step = float(10 ** np.floor(np.log10(values.std(ddof=1))))
    return max(step, 1.0) if np.all(values == np.round(values)) else step
