"""Properties as the spatial model sees them."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from posudek.maths import Array

Rows: TypeAlias = NDArray[np.intp]
Kind: TypeAlias = Literal["area", "number", "log", "category", "date"]
"""A category is numbered from 0, its base. A date is counted in years."""

_SAME_PLACE_KM = 0.025


@dataclass(frozen=True)
class Properties:
    """`places` are in kilometres. `attributes` has a column for each of `kinds`, the area first."""

    places: Array
    attributes: Array
    kinds: tuple[Kind, ...]

    def __len__(self) -> int:
        return len(self.places)

    def __getitem__(self, rows: Rows | slice) -> "Properties":
        return Properties(self.places[rows], self.attributes[rows], self.kinds)

    @property
    def areas(self) -> Array:
        return self.attributes[:, 0]

    @property
    def dates(self) -> Array | None:
        return self.attributes[:, self.kinds.index("date")] if "date" in self.kinds else None


def repeat_groups(properties: Properties) -> Rows:
    """One number for the rows that may be one property: within 25 m, and alike but for the date."""
    lasting = [kind != "date" for kind in properties.kinds]
    alike = np.unique(properties.attributes[:, lasting], axis=0, return_inverse=True)[1].ravel()
    # As a third coordinate, the number of their kind keeps unlike properties a kilometre apart.
    points = np.column_stack([properties.places.round(3), alike])
    distinct, position = np.unique(points, axis=0, return_inverse=True)
    pairs = KDTree(distinct).query_pairs(_SAME_PLACE_KM + 1e-7, output_type="ndarray")
    links = coo_array((np.ones(len(pairs)), tuple(pairs.T)), shape=(len(distinct),) * 2)
    groups = connected_components(links, directed=False)[1][position.ravel()]
    # Numbered in the order of the rows, so that no rounding of a place can change a split.
    _, first_rows, groups = np.unique(groups, return_index=True, return_inverse=True)
    return np.asarray(np.argsort(np.argsort(first_rows))[groups])


def shuffled(count: int) -> Rows:
    """Always the same order. NumPy promises that of `RandomState` alone."""
    return np.random.RandomState(0).permutation(count)
