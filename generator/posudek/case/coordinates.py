"""Coordinates as people have them: degrees in any notation, or metres of S-JTSK."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.text import fold

Point = tuple[float, float]
"""Latitude and longitude on WGS 84."""

_SIDES = {"s.s.": "n", "j.s.": "j", "v.d.": "e", "z.d.": "w"}
_CZECH_SIDE = re.compile(r"[sj]\. ?s\.?|[vz]\. ?d\.?")
_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?P<before>[nsewjvz])? ?(?P<sign>[-+])? ?(?P<degrees>{_NUMBER})"
    rf"(?:(?: ?° ?|[ :])(?:(?P<minutes>{_NUMBER})"
    rf"(?:(?: ?' ?|[ :])(?:(?P<seconds>{_NUMBER}) ?\"?)?)?)?)?"
    r" ?(?P<after>[nsewjvz])?"
)
_MARKS = str.maketrans("º˚′’´`″”“−–", "°°''''\"\"\"--")
_AXIS_NAME = re.compile(r"\b(?:[xy]|lat|lon|lng|gps) ?[=:] ?")
# From Aš to the east of Slovakia. The two ranges do not overlap, so their order does not matter.
_JTSK_Y, _JTSK_X = (160_000, 910_000), (930_000, 1_340_000)
# EPSG:5514 with the shift EPSG:1623, good to a metre. Spelled out, so that PROJ picks no other.
_JTSK = (
    "+proj=krovak +lat_0=49.5 +lon_0=24.8333333333333 +alpha=30.2881397527778 +k=0.9999 "
    "+ellps=bessel +towgs84=570.8,85.7,462.8,4.998,1.587,5.261,3.56 +units=m"
)


class Coordinate(NamedTuple):
    """`side` is the letter of its hemisphere, if it has one."""

    value: float
    side: str = ""


def _normalised(text: str) -> str:
    words = fold(text.translate(_MARKS).replace("''", '"'))
    words = _CZECH_SIDE.sub(
        lambda side: _SIDES[side[0][0] + "." + side[0].rstrip(".")[-1] + "."], words
    )
    return _AXIS_NAME.sub("", words).strip(" ()[]")


def parse_coordinate(text: str) -> Coordinate | None:
    """`50,0875`, `50.0875N`, `N 50° 5.25'`, `50°5'15" s. š.` or `-1 043 009,5`."""
    return _coordinate(_normalised(text))


def _coordinate(words: str) -> Coordinate | None:
    if (found := _ANGLE.fullmatch(words)) and not (found["before"] and found["after"]):
        typed = [found[key] for key in ("degrees", "minutes", "seconds") if found[key]]
        parts = [float(part.replace(",", ".")) for part in typed]
        if all(part.isdigit() for part in typed[:-1]) and all(part < 60 for part in parts[1:]):
            value = sum(part / 60**position for position, part in enumerate(parts))
            side = found["before"] or found["after"] or ""
            is_grouped_number = parts[1:] and len(typed[1].split(".")[0].split(",")[0]) > 2
            if not is_grouped_number:
                return Coordinate(-value if found["sign"] == "-" else value, side)
    number = parse_number(words.removesuffix(" m"))
    values = [number.value(mark) for mark in (",", ".")] if number else []
    metres = [value for value in values if value and _JTSK_Y[0] < abs(value) < _JTSK_X[1]]
    return Coordinate(metres[0]) if metres else None


def parse_pair(text: str) -> tuple[Coordinate, Coordinate] | None:
    """Two coordinates in one cell. Where it can be cut in several ways, the most even cut holds."""
    words = _normalised(text)
    for separator in (r" ?[;/|] ?", r" ?, ", r" ", r",", r"(?<=[nsj])|(?=[evwz])"):
        cuts = sorted(
            re.finditer(separator, words), key=lambda cut: abs(cut.start() - len(words) / 2)
        )
        for cut in cuts:
            first, second = _coordinate(words[: cut.start()]), _coordinate(words[cut.end() :])
            is_one_number = (
                separator == "," and re.fullmatch(r"-?\d+,\d+", words) and words != "0,0"
            )
            if first and second and bool(first.side) == bool(second.side) and not is_one_number:
                return first, second
    return None


def is_jtsk(first: float, second: float) -> bool:
    y, x = sorted((abs(first), abs(second)))
    return _JTSK_Y[0] < y < _JTSK_Y[1] and _JTSK_X[0] < x < _JTSK_X[1]


def signed(first: Coordinate, second: Coordinate) -> tuple[float, float]:
    """North first, where the letters tell which is which."""
    if first.side in tuple("ewvz") and second.side not in tuple("ewvz"):
        first, second = second, first
    # Beside the Czech V or Z, S is north.
    is_south = first.side == "j" or (first.side == "s" and second.side not in ("v", "z"))
    latitude = -abs(first.value) if is_south else first.value
    return latitude, -abs(second.value) if second.side in ("w", "z") else second.value


@cache
def _transformer() -> Any:
    from pyproj import Transformer

    return Transformer.from_crs(_JTSK, "+proj=longlat +datum=WGS84", always_xy=True)


def from_jtsk(pairs: Sequence[tuple[float, float]]) -> list[Point]:
    """With either sign, and in either order."""
    ys, xs = ([-pick(abs(a), abs(b)) for a, b in pairs] for pick in (min, max))
    longitudes, latitudes = _transformer().transform(ys, xs)
    return [(round(a, 7), round(b, 7)) for a, b in zip(latitudes, longitudes, strict=True)]


def is_on_globe(point: Point) -> bool:
    return abs(point[0]) <= 90 and abs(point[1]) <= 180


def is_swapped(point: Point) -> bool:
    """A Czech or Slovak place with its coordinates swapped lies in the Arabian desert."""
    return 12 < point[0] < 22.6 and 47.7 < point[1] < 51.1


def parse_point(text: str) -> Point:
    if (pair := parse_pair(text)) is None:
        raise ValueError(tr("is not a pair of coordinates; write it like 50.0875N, 14.4213E"))
    point = signed(*pair)
    if is_jtsk(*point):
        return from_jtsk([point])[0]
    if is_swapped(point) or not is_on_globe(point) or 0 in point:
        raise ValueError(tr("is no likely place; give the latitude first, like 50.0875N, 14.4213E"))
    return point
