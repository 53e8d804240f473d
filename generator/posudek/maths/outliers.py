"""Values that lie far from the rest of a sample."""

import numpy as np

from posudek.maths import Array

FEWEST_FOR_FENCES, FEWEST_FOR_GRUBBS = 4, 3
# Repeated on fewer values, the test goes on to reject ordinary ones.
_FEWEST_TO_REPEAT = 7


def beyond_fences(values: Array, factor: float) -> list[int]:
    """Positions of values more than `factor` interquartile ranges outside the quartiles."""
    if len(values) < FEWEST_FOR_FENCES:
        return []
    low, high = np.quantile(values, [0.25, 0.75])
    reach = factor * (high - low) + 1e-12 * abs(high)
    return np.flatnonzero((values < low - reach) | (values > high + reach)).tolist()


def grubbs_critical(n: int, significance: float) -> float:
    """The two-sided limit of G = max |x − mean| / s."""
    # Slow to import, and most surveys use the fences.
    from scipy import special

    t = -special.stdtrit(n - 2, significance / (2 * n))
    return float((n - 1) / np.sqrt(n) * np.sqrt(t**2 / (n - 2 + t**2)))


def grubbs_outliers(values: Array, significance: float) -> list[int]:
    """Positions that Grubbs's test rejects, repeated without each until it rejects none."""
    order = np.argsort(values, kind="stable")
    found: list[int] = []
    while len(order) >= (_FEWEST_TO_REPEAT if found else FEWEST_FOR_GRUBBS):
        rest = values[order]
        below, above, spread = rest.mean() - rest[0], rest[-1] - rest.mean(), rest.std(ddof=1)
        is_noise = spread <= 1e-12 * abs(rest[-1])
        if is_noise or max(below, above) <= spread * grubbs_critical(len(rest), significance):
            break
        found.append(int(order[-1 if above >= below else 0]))
        order = order[:-1] if above >= below else order[1:]
    return sorted(found)
