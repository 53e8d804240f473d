"""What each attribute adds to the log price: a broken line, or a step for each category."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from posudek.maths import Array
from posudek.maths.spatial.properties import Kind, Properties, Rows

_KNOTS, _DATE_KNOTS = 7, 12
_SKEWED = 1.5
# The prior standard deviations of a slope, of a category's step and of a bend.
_SLOPE, _STEP, _BEND = 3.0, 0.5, 0.04
DEGREES_OF_FREEDOM = 4
"""Of the Student's t that errors are taken to follow. Its heavy tails forgive gross errors."""


@dataclass(frozen=True)
class Curve:
    """The terms of one attribute. Beyond the data they stay level, except the area's slope."""

    kind: Kind
    shift: float | None
    """The attribute enters as log(value + shift), or as it is."""
    lowest: float
    highest: float
    centre: float
    spread: float
    knots: Array

    @classmethod
    def of(cls, kind: Kind, values: Array) -> "Curve":
        if kind == "category":
            return cls(kind, None, 0, values.max(), 0, 1, np.empty(0))
        shift = 0.0 if kind in ("area", "log") else _shift_of_skewed(kind, values)
        numbers = values if shift is None else np.log(values + shift)
        centre, spread = float(numbers.mean()), float(numbers.std())
        spread = spread if spread > 1e-9 else 1.0
        count = _DATE_KNOTS if kind == "date" else _KNOTS
        knots = np.unique(
            np.quantile(numbers, np.arange(1, count + 1) / (count + 1), method="lower")
        )
        knots = knots[(knots > numbers.min()) & (knots < numbers.max())]
        return cls(
            kind, shift, values.min(), values.max(), centre, spread, (knots - centre) / spread
        )

    def standardised(self, values: Array, is_bounded: bool = True) -> Array:
        if is_bounded:
            values = values.clip(self.lowest, self.highest)
        numbers = values if self.shift is None else np.log(values + self.shift)
        return np.asarray((numbers - self.centre) / self.spread)

    def terms(self, values: Array) -> Array:
        if self.kind == "category":
            return np.asarray(values[:, np.newaxis] == np.arange(1, self.highest + 1), dtype=float)
        bends = np.abs(self.standardised(values)[:, np.newaxis] - self.knots) / 2
        return np.column_stack([self.standardised(values, self.kind != "area"), bends])

    def features(self, values: Array) -> Array:
        """Coordinates in which like properties lie close. Two categories are one apart."""
        if self.kind == "category":
            return np.asarray((values[:, np.newaxis] == np.arange(self.highest + 1)) / np.sqrt(2))
        return self.standardised(values)[:, np.newaxis]

    @property
    def priors(self) -> list[float]:
        if self.kind == "category":
            return [_STEP] * int(self.highest)
        return [_SLOPE] + [_BEND] * len(self.knots)


def _shift_of_skewed(kind: Kind, values: Array) -> float | None:
    """A few huge plots would otherwise leave all the others at one point of the line."""
    deviations = values - values.mean()
    is_skewed = (deviations**3).mean() > _SKEWED * deviations.std() ** 3
    if kind == "date" or values.min() < 0 or not is_skewed or len(np.unique(values)) < 10:
        return None
    return 0.1 * float(np.median(values[values > 0]))


@dataclass(frozen=True)
class Basis:
    curves: tuple[Curve, ...]

    @classmethod
    def of(cls, sales: Properties) -> "Basis":
        return cls(tuple(map(Curve.of, sales.kinds, sales.attributes.T)))

    def terms(self, properties: Properties) -> Array:
        return np.hstack(list(map(Curve.terms, self.curves, properties.attributes.T)))

    def features(self, properties: Properties) -> Array:
        """The place, and then each attribute's features."""
        features = map(Curve.features, self.curves, properties.attributes.T)
        return np.hstack([properties.places, *features])

    @property
    def owners(self) -> Rows:
        """For each feature, 0 if it is the place, or else its attribute's number from 1."""
        widths = [curve.features(np.ones(1)).shape[1] for curve in self.curves]
        return np.repeat(np.arange(len(widths) + 1), [2, *widths])

    def span(self, attribute: int) -> slice:
        """The attribute's columns of `terms`."""
        first = sum(len(curve.priors) for curve in self.curves[:attribute])
        return slice(first, first + len(self.curves[attribute].priors))


class Trend(NamedTuple):
    basis: Basis
    coefficients: Array
    covariance: Array

    def levels(self, properties: Properties) -> Array:
        """Each attribute's part of the log price, in a column of its own."""
        columns = enumerate(zip(self.basis.curves, properties.attributes.T, strict=True))
        return np.column_stack(
            [curve.terms(x) @ self.coefficients[self.basis.span(j)] for j, (curve, x) in columns]
        )

    def difference(self, attribute: int, values: Array, base: float) -> tuple[Array, Array]:
        """The log price at these values less that at the base, and its standard error."""
        curve, span = self.basis.curves[attribute], self.basis.span(attribute)
        contrasts = curve.terms(values) - curve.terms(np.array([base]))
        variances = ((contrasts @ self.covariance[span, span]) * contrasts).sum(axis=1)
        return contrasts @ self.coefficients[span], np.sqrt(variances.clip(min=0))


def robust_scale(errors: Array) -> float:
    """The standard deviation, were the errors normal. Never zero, since it divides."""
    return max(1.4826 * float(np.median(np.abs(errors))), 1e-4)


def fit_trend(basis: Basis, terms: Array, log_prices: Array, spreads: Array) -> Trend:
    """Robust ridge regression. Both sides are differences from the row's own neighbours."""
    x, y = terms / spreads[:, np.newaxis], log_prices / spreads
    penalty = np.diag([prior**-2 for curve in basis.curves for prior in curve.priors])
    errors, freedom = y, DEGREES_OF_FREEDOM
    for _ in range(8):
        scale = robust_scale(errors)
        squares = (errors / scale) ** 2
        weights = (freedom + 1) / (freedom + squares) / scale**2
        weighted = x.T * weights
        coefficients: Array = np.asarray(np.linalg.solve(weighted @ x + penalty, weighted @ y))
        errors = y - x @ coefficients
    # The sandwich estimate, with the prior's share, since few rows may rest on one term.
    curvature = float(np.mean((freedom - squares) / (freedom + squares) * weights) / weights.mean())
    information = weighted @ x
    bread = np.linalg.inv(max(curvature, 0.3) * information + penalty)
    scores = weighted * errors
    covariance = bread @ (scores @ scores.T + penalty) @ bread
    return Trend(basis, coefficients, covariance * len(y) / max(len(y) - len(basis.curves), 1))
