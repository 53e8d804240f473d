"""Places on the globe as kilometres on a plane."""

import numpy as np

from posudek.maths import Array

_EQUATOR_KM, _ECCENTRICITY_SQUARED = 6378.137, 0.00669437999014


def _from_earths_centre(latitudes: Array, longitudes: Array) -> Array:
    north, east = np.radians(latitudes), np.radians(longitudes)
    radius = _EQUATOR_KM / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(north) ** 2)
    return np.column_stack(
        [
            radius * np.cos(north) * np.cos(east),
            radius * np.cos(north) * np.sin(east),
            radius * (1 - _ECCENTRICITY_SQUARED) * np.sin(north),
        ]
    )


def centre_of(degrees: Array) -> Array:
    return np.asarray(np.median(degrees, axis=0))


def on_plane(degrees: Array, centre: Array) -> Array:
    """Rows of latitude and longitude on WGS 84, as kilometres east and north of the centre.

    Each point keeps its bearing and its straight distance from the centre.
    """
    offsets = _from_earths_centre(*degrees.T) - _from_earths_centre(centre[:1], centre[1:])
    north, east = np.radians(centre)
    eastward = [-np.sin(east), np.cos(east), 0]
    northward = [-np.sin(north) * np.cos(east), -np.sin(north) * np.sin(east), np.cos(north)]
    flat = offsets @ np.array([eastward, northward]).T
    stretch = np.linalg.norm(offsets, axis=1) / np.maximum(np.linalg.norm(flat, axis=1), 1e-12)
    return np.asarray(flat * stretch[:, np.newaxis])
