"""The arithmetic of the comparison, income and cost approaches, and of their reconciliation."""

import math
from collections.abc import Sequence
from typing import Literal

Combination = Literal["multiply", "add", "divide"]

MOST_LINEAR_WEAR = 0.85
_NAEGELI_BOUNDS = (0.1, 0.2, 0.3, 0.4)


def total_coefficient(coefficients: Sequence[float], combine: Combination) -> float:
    """1 + Σ(k − 1) where coefficients are added, and else Π k."""
    return 1 + sum(k - 1 for k in coefficients) if combine == "add" else math.prod(coefficients)


def perpetuity(income: float, rate: float, growth: float = 0.0) -> float:
    """Next year's income / (rate − growth)."""
    return income / (rate - growth)


def discount_factor(rate: float, year: float) -> float:
    return float((1 + rate) ** -year)


def annuity_factor(rate: float, years: int) -> float:
    """The present value of 1 at the end of each year: (1 − (1 + rate)^−years) / rate."""
    return -math.expm1(-years * math.log1p(rate)) / rate


def replacement_reserve(cost: float, life: float, interest: float = 0.0) -> float:
    """The yearly deposit that grows to `cost` in `life` years."""
    return (
        cost / life if interest == 0 else cost * interest / math.expm1(life * math.log1p(interest))
    )


def linear_wear(age: float, life: float) -> float:
    """age / life, at most 85 % (decree 441/2013, annex 21)."""
    return min(age / life, MOST_LINEAR_WEAR)


def part_wear(age: float, life: float) -> float:
    """A building part's wear in the analytic method, where age counts up to its life."""
    return min(age, life) / life


def naegeli_difference(cost: float, income: float) -> float:
    """R = (cost − income) / income."""
    return (cost - income) / income


def naegeli_weights(cost: float, income: float) -> tuple[int, int]:
    """cost : income, from 1:1 up to R = 10 % to 1:5 above 40 %. Each upper bound is inclusive."""
    difference = round(naegeli_difference(cost, income), 12)
    return 1, 1 + sum(difference > bound for bound in _NAEGELI_BOUNDS)


def round_to(value: float, step: float, way: Literal["nearest", "down", "up"] = "nearest") -> float:
    """To a multiple of `step`. A half goes away from zero, and binary noise moves nothing."""
    steps = round(value / step, 7)
    if way == "nearest":
        return round(math.copysign(math.floor(abs(steps) + 0.5), steps) * step, 10) + 0.0
    return round((math.floor(steps) if way == "down" else math.ceil(steps)) * step, 10)
