"""The price per m² of one typical property, wherever on a map it might stand."""

from itertools import pairwise
from math import floor, log10
from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter
from scipy.spatial import KDTree

from posudek.analyses.spatial.attributes import in_years
from posudek.analyses.spatial.result import SpatialResult
from posudek.maths import Array
from posudek.maths.spatial.properties import Properties

_COLUMNS, _NEIGHBOURS = 72, 16


class Surface(NamedTuple):
    """`prices` is NaN far from every sale. `edges` part it into bands of like extent."""

    xs: Array
    ys: Array
    prices: Array
    edges: list[float]


def typical(result: SpatialResult) -> Array:
    """The median of each number, the commonest category, and the valuation date."""
    sales = result.appraisal.sales.properties
    values = np.quantile(sales.attributes, 0.5, axis=0, method="lower")
    for position, kind in enumerate(sales.kinds):
        if kind == "category":
            values[position] = np.bincount(sales.attributes[:, position].astype(int)).argmax()
        elif kind == "date" and result.index:
            values[position] = in_years(result.index.base)
    return np.asarray(values)


def surface(result: SpatialResult, corners: Array, attributes: Array) -> Surface:
    model = result.appraisal.model
    cell = (corners[1, 0] - corners[0, 0]) / (_COLUMNS - 1)
    xs, ys = (np.arange(low, high + cell, cell) for low, high in corners.T)
    places = np.stack(np.meshgrid(xs, ys), axis=-1).reshape(-1, 2)
    apart = KDTree(model.sales.places).query(places)[0]
    reach = max(model.reach / 2, 2.5 * cell)
    is_computed = apart < reach + 4 * cell
    points = Properties(
        places[is_computed], np.tile(attributes, (is_computed.sum(), 1)), model.sales.kinds
    )
    found = model.market.compare(model.trend.basis.features(points), _NEIGHBOURS)
    logarithms = np.zeros(len(places))
    logarithms[is_computed] = model.trend.levels(points).sum(axis=1) + found.mean(
        model.market.residuals
    )

    def blurred(values: Array) -> Array:
        return np.asarray(gaussian_filter(values.reshape(len(ys), len(xs)), 1.2, mode="nearest"))

    prices = (
        np.exp(blurred(logarithms) / np.maximum(blurred(1.0 * is_computed), 1e-9)) / attributes[0]
    )
    prices[apart.reshape(prices.shape) > reach] = np.nan
    return Surface(xs, ys, prices, _edges(prices[np.isfinite(prices)]))


def _edges(prices: Array) -> list[float]:
    """Round figures near the quantiles, with no more digits than keep them apart."""
    inner = np.quantile(prices, [0.15, 0.4, 0.65, 0.88]).tolist()
    gap = max(min(b - a for a, b in pairwise(inner)), inner[0] / 200)
    return sorted({round(edge, -floor(log10(gap))) for edge in inner})
