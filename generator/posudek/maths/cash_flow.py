"""Indicators of yearly flows that start at t = 0.

Flows are rows of a matrix, so that thousands of alternatives are judged at once. A rate is one
number or a column. What is undefined for a row is NaN.
"""

from typing import Any

import numpy as np

from posudek.maths import Array
from posudek.maths.roots import root_between

# Growth factors 1 + r between which `single_irr` looks for sign changes: −99 % to 10,000 %.
_SCAN = np.geomspace(0.01, 101, 240)


def discounted(flows: Array, rate: Any) -> Array:
    return np.asarray(flows * (1.0 + rate) ** -np.arange(flows.shape[-1], dtype=float))


def npv(flows: Array, rate: Any) -> Array:
    return np.asarray(discounted(flows, rate).sum(axis=-1))


def every_irr(flows: Array) -> list[float]:
    """Every rate above −100 % at which one row's NPV is zero, ascending."""
    trimmed = np.trim_zeros(flows)
    if len(trimmed) < 2:
        return []
    scaled, found = trimmed / np.abs(trimmed).max(), []
    for root in np.roots(scaled):
        # A double root comes out as a pair that is slightly apart or slightly complex.
        if root.real > 1e-9 and abs(root.imag) < 1e-6 * abs(root):
            x, ordered = (1 / root.real, scaled[::-1]) if root.real > 1 else (root.real, scaled)
            if abs(np.polyval(ordered, x)) <= 1e-9 * np.polyval(np.abs(ordered), x):
                found.append(float(root.real))
    found.sort()
    return [x - 1 for i, x in enumerate(found) if not i or x - found[i - 1] > 1e-6 * x]


def single_irr(flows: Array) -> Array:
    """The IRR of each row that has exactly one, by a scan and then bisection."""
    periods = np.arange(flows.shape[1])[:, np.newaxis]
    # Compounded to the end below 1 and discounted above it, so that no power overflows.
    signs = np.sign(flows @ _SCAN ** np.where(_SCAN < 1, periods[::-1], -periods))
    crossings = (signs[:, :-1] != signs[:, 1:]) & (signs[:, :-1] != 0)
    position = crossings.argmax(axis=1)
    low, high = _SCAN[position], _SCAN[position + 1]
    sign_at_low, columns = signs[np.arange(len(flows)), position], flows.T.copy()
    for _ in range(40):
        middle, value = (low + high) / 2, np.zeros(len(flows))
        with np.errstate(over="ignore", invalid="ignore"):
            for column in columns:
                value = value * middle + column
        is_below = np.sign(value) == sign_at_low
        low, high = np.where(is_below, middle, low), np.where(is_below, high, middle)
    return np.where(crossings.sum(axis=1) == 1, (low + high) / 2 - 1, np.nan)


def _ratio(top: Array, bottom: Array) -> Array:
    return top / np.where(bottom > 0, bottom, np.nan)


def profitability_index(flows: Array, rate: Any) -> Array:
    """The present value of the positive flows over that of the negative ones."""
    return _ratio(npv(np.maximum(flows, 0), rate), npv(np.maximum(-flows, 0), rate))


def mirr(flows: Array, finance_rate: Any, reinvestment_rate: Any) -> Array:
    """(future value of the positive flows / present value of the negative ones)^(1/T) − 1."""
    years = flows.shape[1] - 1
    gains = (
        npv(np.maximum(flows, 0), reinvestment_rate) * np.ravel(1.0 + reinvestment_rate) ** years
    )
    growth = _ratio(gains, npv(np.maximum(-flows, 0), finance_rate))
    return np.where((growth > 0) & (years > 0), growth ** (1 / max(years, 1)) - 1, np.nan)


def payback(flows: Array) -> Array:
    """The time after which the cumulative flow stays at or above zero, interpolated in its year."""
    cumulative, rows = flows.cumsum(axis=1), np.arange(len(flows))
    is_short = cumulative < -1e-9 * np.abs(flows).max(axis=1, keepdims=True)
    last = flows.shape[1] - 1 - is_short[:, ::-1].argmax(axis=1)
    following = flows[rows, np.minimum(last + 1, flows.shape[1] - 1)]
    time = np.where(is_short[:, -1], np.nan, last + _ratio(-cumulative[rows, last], following))
    return np.where(is_short.any(axis=1), time, 0.0)


def yearly_rate(monthly_flows: Array) -> float | None:
    """The X at which flows a month apart, each discounted by (1 + X)^(−month/12), sum to zero.

    For a loan that is the APR of act 257/2016, annex 1.
    """
    months = np.arange(len(monthly_flows))

    def balance(rate: float) -> float:
        return float(monthly_flows @ (1 + rate) ** (-months / 12))

    for low, high in ((0.0, 1.0), (-0.5, 0.0), (1.0, 1e4)):
        if balance(low) * balance(high) <= 0:
            return root_between(balance, low, high)
    return None
