"""What the trend says of each attribute, and of time."""

from collections.abc import Iterator
from datetime import date
from math import floor, log10
from typing import Literal

import numpy as np

from posudek.analyses.spatial.attributes import Attribute, in_years
from posudek.analyses.spatial.result import Effect, Index, IndexPoint
from posudek.analyses.spatial.sales import Sales
from posudek.maths import Array
from posudek.maths.spatial.trend import Trend

_NORMAL_QUANTILE = 1.959964
_RISE = 0.1


def effects(sales: Sales, trend: Trend) -> dict[str, Effect]:
    """A level is named as in a regression: `condition[good]`."""
    found: dict[str, Effect] = {}
    for position, attribute in enumerate(sales.attributes):
        values = sales.properties.attributes[:, position]
        if attribute.kind == "category":
            found |= _of_levels(attribute, position, trend)
        elif attribute.kind != "date" and np.ptp(values):
            found[attribute.key] = _of_number(attribute, position, values, trend)
    return found


def _shares(change: float, error: float) -> tuple[float, float, float, float]:
    effect, low, high = np.expm1(change + _NORMAL_QUANTILE * error * np.array([0, -1, 1])).tolist()
    return effect, low, high, 1 + effect


def _of_levels(attribute: Attribute, position: int, trend: Trend) -> Iterator[tuple[str, Effect]]:
    base, *levels = attribute.levels
    changes, errors = trend.difference(position, np.arange(1.0, len(levels) + 1), 0)
    for level, change, error in zip(levels, changes, errors, strict=True):
        effect = Effect(*_shares(change, error), "level", None, attribute.key, level, base)
        yield f"{attribute.key}[{level}]", effect


def _of_number(attribute: Attribute, position: int, values: Array, trend: Trend) -> Effect:
    """The mean slope of its curve over the middle four fifths of the sales."""
    low, high = np.quantile(values, [0.1, 0.9], method="lower")
    if low == high:
        low, high = values.min(), values.max()
    (change,), (error,) = trend.difference(position, np.array([high]), low)
    per: Literal["step", "share", "yes"] = "step"
    if attribute.kind in ("area", "log"):
        per, step, steps = "share", _RISE, np.log(high / low) / np.log1p(_RISE)
    else:
        step = 10.0 ** floor(log10((high - low) / 2) + 1e-9)
        if high - low >= 1:
            step = max(step, 1.0)
        steps = (high - low) / step
    if attribute.predictor and attribute.predictor.type == "yes_no":
        per = "yes"
    return Effect(*_shares(change / steps, error / steps), per, step, attribute.key)


def price_index(sales: Sales, trend: Trend, base: date) -> Index:
    """Each month at its middle, or at the `base` if that lies in it."""
    first, last = min(sales.data["date"]), max(sales.data["date"])
    numbers = range(12 * first.year + first.month - 1, 12 * last.year + last.month)
    months = [date(number // 12, number % 12 + 1, 1) for number in numbers]
    held = min(max(base, first), last)
    days = [held if month == held.replace(day=1) else month.replace(day=15) for month in months]
    position = len(sales.attributes) - 1
    changes, errors = trend.difference(
        position, np.array(list(map(in_years, days))), in_years(base)
    )
    levels = 100 * np.exp(changes + _NORMAL_QUANTILE * errors * np.array([[0], [-1], [1]]))
    points = tuple(IndexPoint(*point) for point in zip(months, *levels.tolist(), strict=True))
    (growth,), _ = trend.difference(position, np.array([in_years(last)]), in_years(first))
    yearly_change = float(np.expm1(growth / (in_years(last) - in_years(first))))
    return Index(base, first, last, yearly_change, points)
