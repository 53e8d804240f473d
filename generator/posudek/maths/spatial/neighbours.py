"""Finds the sales that may serve as a property's comparables."""

import numpy as np
from scipy.spatial import KDTree

from posudek.maths import Array
from posudek.maths.spatial.covariance import Covariance
from posudek.maths.spatial.properties import Rows, shuffled

# Among many rows at one point, those of a like area come first. This is in km for each deviation.
_AREA_WEIGHT = 0.03
_SMALL_GROUP = 6


class Neighbours:
    """`features` start with the place and the area. `groups` marks repeats of one property."""

    def __init__(self, features: Array, groups: Rows) -> None:
        self.features, self.groups = features, groups
        self.sizes = np.bincount(groups)
        # A fourth coordinate, of under a metre, settles ties in the same way on every machine.
        ties = 1e-3 * np.sqrt((shuffled(len(features)) + 1) / len(features))
        self.tree = KDTree(_points(features, ties))

    @property
    def most(self) -> int:
        """How many rows lie outside any one group."""
        return len(self.features) - int(self.sizes.max())

    def nearest(self, features: Array, count: int) -> Rows:
        points = _points(features, np.zeros(len(features)))
        found = self.tree.query(points, min(count, len(self.features)))[1]
        return np.asarray(found).reshape(len(points), -1)

    def of_sales(self, rows: Rows, count: int) -> Rows:
        """Neither the sale itself nor any repeat of it."""
        count = min(count, self.most)
        groups = self.groups[rows]
        found = np.empty((len(rows), count), dtype=np.intp)
        is_small = self.sizes[groups] <= _SMALL_GROUP
        if is_small.any():
            near = self.nearest(self.features[rows[is_small]], count + _SMALL_GROUP)
            is_repeat = self.groups[near] == groups[is_small, np.newaxis]
            others_first = np.argsort(is_repeat, axis=1, kind="stable")
            found[is_small] = np.take_along_axis(near, others_first[:, :count], axis=1)
        for group in np.unique(groups[~is_small]):
            members = groups == group
            near = self.nearest(self.features[rows[members][:1]], count + self.sizes[group])[0]
            found[members] = near[self.groups[near] != group][:count]
        return found

    def likest(self, features: Array, candidates: Rows, count: int, covariance: Covariance) -> Rows:
        offsets = self.features[candidates] - features[:, np.newaxis]
        likeness = (covariance.with_origin(offsets) / covariance.sill).round(9)
        order = np.argsort(-likeness, axis=1, kind="stable")
        return np.take_along_axis(candidates, order[:, :count], axis=1)


def _points(features: Array, ties: Array) -> Array:
    return np.column_stack([features[:, :2], _AREA_WEIGHT * features[:, 2], ties])
