"""How near estimates come to prices: errors, and the measures of a ratio study."""

from dataclasses import dataclass

import numpy as np

from posudek.maths import Array

USUAL_RANGES = {
    "median_ratio": (0.90, 1.10),
    "cod": (5.0, 15.0),
    "prd": (0.98, 1.03),
    "prb": (-0.05, 0.05),
}


@dataclass(frozen=True)
class Accuracy:
    """Errors relative to the price are fractions; they are None unless all prices are positive."""

    n: int
    rmse: float
    mean_absolute_error: float
    median_error: float | None = None
    mean_error: float | None = None
    within_10_percent: float | None = None
    within_20_percent: float | None = None
    median_ratio: float | None = None
    cod: float | None = None
    prd: float | None = None
    prb: float | None = None


def accuracy(estimates: Array, prices: Array) -> Accuracy:
    """Judge the rows that have an estimate."""
    known = np.isfinite(estimates)
    estimates, prices = estimates[known], prices[known]
    errors = np.abs(estimates - prices)
    n, rmse, mean = len(prices), float(np.sqrt(np.square(errors).mean())), float(errors.mean())
    if prices.min() <= 0 or np.median(estimates / prices) <= 0:
        return Accuracy(n, rmse, mean)
    relative = errors / prices
    return Accuracy(
        n=n,
        rmse=rmse,
        mean_absolute_error=mean,
        median_error=float(np.median(relative)),
        mean_error=float(relative.mean()),
        within_10_percent=float((relative <= 0.1).mean()),
        within_20_percent=float((relative <= 0.2).mean()),
        median_ratio=float(np.median(estimates / prices)),
        cod=coefficient_of_dispersion(estimates / prices),
        prd=price_related_differential(estimates, prices),
        prb=price_related_bias(estimates, prices),
    )


def coefficient_of_dispersion(ratios: Array) -> float:
    """COD = 100 · mean |r − median r| / median r."""
    median = np.median(ratios)
    return float(100 * np.abs(ratios - median).mean() / median)


def price_related_differential(estimates: Array, prices: Array) -> float:
    """PRD = mean ratio / (Σ estimates / Σ prices). Above one, dear properties come out low."""
    return float((estimates / prices).mean() / (estimates.sum() / prices.sum()))


def price_related_bias(estimates: Array, prices: Array) -> float | None:
    """PRB: the slope of (r − median r) / median r on log₂ of (estimate / median r + price) / 2."""
    ratios = estimates / prices
    median = np.median(ratios)
    value = (estimates / median + prices) / 2
    if value.min() <= 0 or np.ptp(value) <= 1e-9 * value.max():
        return None
    doublings = np.log2(value) - np.log2(value).mean()
    return float(doublings @ (ratios / median - 1) / (doublings @ doublings))


def unit_price_estimates(prices: Array, areas: Array) -> Array:
    """Each row's area times the mean unit price of all the other rows."""
    unit_prices = prices / areas
    return np.asarray((unit_prices.sum() - unit_prices) / (len(prices) - 1) * areas)
