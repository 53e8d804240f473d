"""Fits the market's model, and values properties by it."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.spatial import KDTree

from posudek.maths import Array
from posudek.maths.spatial.covariance import Covariance
from posudek.maths.spatial.intervals import Calibration, calibrate
from posudek.maths.spatial.kriging import krige
from posudek.maths.spatial.neighbours import Neighbours
from posudek.maths.spatial.properties import Properties, Rows, shuffled
from posudek.maths.spatial.scrutiny import GROSS, Scrutiny, scrutinise
from posudek.maths.spatial.trend import Basis, Trend, fit_trend
from posudek.maths.spatial.tuning import covariance_of, first_guess, tune

COMPARABLES = 48
_FIRST_NEIGHBOURS, _FITTING_NEIGHBOURS = 12, 20
_CANDIDATES_EACH = 3
_CALIBRATED = 3000
_CHUNK = 96
_LEAST_REACH_KM = 1.0
# The standard deviations that are added for each e-fold of distance beyond the sales' reach,
# for each year beyond their dates, and for each e-fold of area beyond their areas.
_BEYOND_REACH, _BEYOND_DATES, _BEYOND_AREAS = 0.2, 0.06, 0.2


class Comparison(NamedTuple):
    """For each target: its comparables, its error's variance, their mean surprise and distance."""

    rows: Rows
    weights: Array
    variances: Array
    scatter: Array
    spacing: Array

    def mean(self, values: Array) -> Array:
        return np.asarray((self.weights * values[self.rows]).sum(axis=1))

    def means(self, table: Array) -> Array:
        starts = np.arange(0, self.rows.size + 1, self.rows.shape[1])
        shape = (len(self.rows), len(table))
        return np.asarray(
            csr_array((self.weights.ravel(), self.rows.ravel(), starts), shape) @ table
        )


class Valuation(NamedTuple):
    """`adjusted` has the comparables' adjusted prices, whose mean by `weights` is the value."""

    values: Array
    lows: Array
    highs: Array
    rows: Rows
    weights: Array
    adjusted: Array
    nearest: Array


@dataclass(frozen=True)
class Market:
    """`residuals` are the log prices less the trend."""

    neighbours: Neighbours
    covariance: Covariance
    residuals: Array
    scrutiny: Scrutiny

    def compare(self, features: Array, count: int, own_rows: Rows | None = None) -> Comparison:
        """With `own_rows`, the targets are those sales, and each is compared without itself."""
        parts, neighbours = [], self.neighbours
        for first in range(0, max(len(features), 1), _CHUNK):
            chunk = slice(first, first + _CHUNK)
            if own_rows is None:
                candidates = neighbours.nearest(features[chunk], _CANDIDATES_EACH * count)
            else:
                candidates = neighbours.of_sales(own_rows[chunk], _CANDIDATES_EACH * count)
            rows = neighbours.likest(features[chunk], candidates, count, self.covariance)
            offsets = neighbours.features[rows] - features[chunk, np.newaxis]
            left_out = None if own_rows is None else own_rows[chunk]
            surprises = self.scrutiny.surprises(rows, left_out)
            doubts = self.scrutiny.doubts(rows, surprises)
            scatter = np.abs(surprises).clip(max=GROSS).mean(axis=1)
            spacing = np.linalg.norm(offsets[..., :2], axis=-1).mean(axis=1)
            parts.append((rows, *krige(offsets, doubts, self.covariance), scatter, spacing))
        return Comparison(*map(np.concatenate, zip(*parts, strict=True)))

    def signs(self, comparison: Comparison, levels: Array, areas: Array) -> Array:
        """What may tell of an error's size: the price level, the density, the local scatter."""
        local = comparison.mean(self.residuals)
        sizes = [areas, comparison.variances, comparison.scatter + 0.1, comparison.spacing + 0.05]
        return np.column_stack([levels + local, local, *np.log(sizes)])


@dataclass(frozen=True)
class Model:
    """`reach` is the distance from the nearest sale beyond which a property counts as far."""

    sales: Properties
    trend: Trend
    market: Market
    calibration: Calibration
    reach: float
    least_variance: float

    @property
    def gross_errors(self) -> Rows:
        return self.market.scrutiny.gross_errors

    def value(self, subjects: Properties) -> Valuation:
        market, levels = self.market, self.trend.levels(subjects).sum(axis=1)
        found = market.compare(self.trend.basis.features(subjects), COMPARABLES)
        log_values = levels + found.mean(market.residuals)
        sizes = self.calibration.sizes(market.signs(found, levels, subjects.areas))
        nearest = KDTree(self.sales.places).query(subjects.places)[0]
        beyond = (2 * self._deviations_beyond_data(subjects, nearest)) ** 2
        # A property may have changed since its last sale, which kriging would trust too much.
        variances = np.maximum(found.variances, self.least_variance)
        below, above = (
            np.sqrt(variances * (sizes * quantile) ** 2 + beyond)
            for quantile in (self.calibration.low, self.calibration.high)
        )
        log_adjusted = levels[:, np.newaxis] + market.residuals[found.rows]
        weights = _arithmetic_weights(found.weights, log_adjusted - log_values[:, np.newaxis])
        values, lows, highs = np.exp([log_values, log_values - below, log_values + above])
        return Valuation(values, lows, highs, found.rows, weights, np.exp(log_adjusted), nearest)

    def _deviations_beyond_data(self, subjects: Properties, nearest: Array) -> Array:
        """The sales cannot tell how wrong the model is outside them, so this is a convention."""
        areas = subjects.areas.clip(self.sales.areas.min(), self.sales.areas.max())
        deviations = [
            _BEYOND_REACH * np.log(np.maximum(nearest / self.reach, 1)),
            _BEYOND_AREAS * np.log(subjects.areas / areas),
        ]
        if (dates := self.sales.dates) is not None and subjects.dates is not None:
            years = subjects.dates - subjects.dates.clip(dates.min(), dates.max())
            deviations.append(_BEYOND_DATES * years)
        return np.asarray(np.linalg.norm(deviations, axis=0))


def _arithmetic_weights(weights: Array, gaps: Array) -> Array:
    """Weights whose plain mean of the prices is the geometric mean by the given ones.

    With g = log(price / value), Σ w g = 0. So weights in proportion to w g / (eᵍ − 1) give
    Σ w (price − value) = 0.
    """
    gaps = np.where(np.abs(gaps) < 1e-12, 1e-12, gaps)
    scaled = weights * gaps / np.expm1(gaps)
    return np.asarray(scaled / scaled.sum(axis=1, keepdims=True))


def fit(sales: Properties, prices: Array, groups: Rows) -> Model:
    """Plain means of the neighbours give a first trend, and kriging then gives the last."""
    basis, log_prices, every = Basis.of(sales), np.log(prices), np.arange(len(sales))
    terms, features = basis.terms(sales), basis.features(sales)
    neighbours = Neighbours(features, groups)

    def refit(found: Comparison) -> tuple[Trend, Array]:
        differences, spreads = log_prices - found.mean(log_prices), np.sqrt(found.variances)
        trend = fit_trend(basis, terms - found.means(terms), differences, spreads)
        return trend, log_prices - terms @ trend.coefficients

    near, ones = neighbours.of_sales(every, _FIRST_NEIGHBOURS), np.ones(len(sales))
    alike = np.full(near.shape, 1 / near.shape[1])
    _, residuals = refit(Comparison(near, alike, ones, ones, ones))
    # A median, so that one gross error does not cast doubt on all its neighbours.
    scrutiny = scrutinise(residuals, np.median(residuals[near], axis=1), ones, near, 0 * alike)
    spacing, reach = _spacing_and_reach(sales.places)
    start = first_guess(spacing, float(scrutiny.variances[0]), len(basis.curves))
    doubts = scrutiny.doubts(every, scrutiny.surprises(every))
    parameters = tune(start, basis.owners, neighbours, residuals, doubts)
    market = Market(neighbours, covariance_of(parameters, basis.owners), residuals, scrutiny)

    found = market.compare(features, _FITTING_NEIGHBOURS, every)
    trend, residuals = refit(found)
    foretold = found.mean(residuals)
    scrutiny = scrutinise(residuals, foretold, found.variances, found.rows, found.weights)
    market = replace(market, residuals=residuals, scrutiny=scrutiny)

    rows = shuffled(len(sales))[:_CALIBRATED]
    found = market.compare(features[rows], COMPARABLES, rows)
    errors = (residuals[rows] - found.mean(residuals)) / np.sqrt(found.variances)
    # The errors shaped the trend and the covariance, so new ones will be a little larger.
    errors *= 1 + min(terms.shape[1], len(sales) / 4) / len(sales)
    signs = market.signs(found, (log_prices - residuals)[rows], sales.areas[rows])
    least_variance = float(np.quantile(found.variances, 0.1))
    return Model(sales, trend, market, calibrate(errors, signs), reach, least_variance)


def _spacing_and_reach(places: Array) -> tuple[float, float]:
    distinct = np.unique(places.round(3), axis=0)
    if len(distinct) == 1:
        return _LEAST_REACH_KM, _LEAST_REACH_KM
    apart = KDTree(distinct).query(distinct, min(_FIRST_NEIGHBOURS, len(distinct)))[0]
    reach = max(2 * float(np.quantile(apart[:, 1], 0.95)), _LEAST_REACH_KM)
    return max(float(np.median(apart[:, -1])), 0.05), reach
