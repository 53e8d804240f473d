"""Ranks with ties, from pandas: importing scipy.stats for them would take over a second."""

import numpy as np
import pandas as pd

from posudek.maths import Array


def ascending_ranks(values: Array, ties: str = "average") -> Array:
    """1 for the lowest along the last axis."""
    rows = pd.DataFrame(np.atleast_2d(values)).rank(axis=1, method=ties)
    return np.array(rows, dtype=float).reshape(np.shape(values))
