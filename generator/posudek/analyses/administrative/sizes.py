"""The weighted floor area of a flat and the built volume of a building, by annex 1."""

from fractions import Fraction

from posudek.analyses.administrative.item_settings import Flat, Spacious
from posudek.analyses.decree.edition import annex
from posudek.analyses.working.lines import Page, Working
from posudek.analyses.working.terms import Term, added, exact, rounded, term, times_share

_WEIGHTS = {
    "room": "1",
    "niche": "1",
    "stair": "1",
    "gallery": "1",
    "low_gallery": "0",
    "sloping": "0.80",
    "storeroom": "0.80",
    "cellar_room": "0.80",
    "glazed_loggia": "0.70",
    "loggia": "0.20",
    "terrace": "0.17",
    "balcony": "0.17",
    "access_gallery": "0.17",
    "cubicle": "0.10",
    "loft": "0.10",
}


def _measure(length: float) -> Term:
    return term(rounded(exact(length), 2))


def typed_area(page: Page, area: float, key: str = "area") -> Term:
    return page.line(key, area, "area", places=2, path=("items", page.topic.item, "area"))


def floor_area(name: str, flat: Flat, working: Working) -> Term:
    page = working.on("price", name)
    if flat.area is not None:
        return typed_area(page, flat.area, "floor_area")
    counted = []
    for position, room in enumerate(flat.rooms):
        path = ("items", name, "rooms", position, "area")
        area = page.line("room", room.area, "area", places=2, path=path, row=room)
        if room.flats:
            counted.append(times_share(area, f"1/{room.flats}"))
        else:
            counted.append(area if _WEIGHTS[room.kind] == "1" else area * _WEIGHTS[room.kind])
    return page.line("floor_area", added(counted), "area", annex(1), places=2)


def _volumes(building: Spacious) -> list[Term]:
    """A roof counts with its knee wall and half of the ridge's height above that."""
    volumes = []
    for space in building.spaces:
        heights = [_measure(space.height)] if space.height or not space.ridge else []
        if space.ridge:
            heights.append(_measure(space.ridge) / 2)
        volumes.append(_measure(space.area) * added(heights))
    return volumes


def volume_of(building: Spacious) -> Fraction:
    if building.volume is not None:
        return rounded(exact(building.volume), 2)
    return sum((rounded(volume.value, 2) for volume in _volumes(building)), Fraction())


def built_volume(name: str, building: Spacious, working: Working) -> Term:
    page = working.on("price", name)
    if building.volume is not None:
        path = ("items", name, "volume")
        return page.line("volume", building.volume, "volume", places=2, path=path)
    parts = [
        page.line("space", volume, "volume", places=2, path=("items", name, "spaces"), row=space)
        for space, volume in zip(building.spaces, _volumes(building), strict=True)
    ]
    return page.line("volume", added(parts), "volume", annex(1), places=2)
