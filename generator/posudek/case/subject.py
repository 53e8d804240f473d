"""The keys of `subject`: the property, its legal state and its areas."""

import re
from fractions import Fraction
from itertools import combinations
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from posudek.case.coordinates import parse_point
from posudek.case.fields import ONE_OR_MORE, Area, Settings, Share, Text, Worded
from posudek.case.messages import tr
from posudek.case.problems import quoted
from posudek.case.text import fold

_AREA_TOLERANCE = 0.01
# Czech practice lists these with a flat, and leaves them out of its floor area.
_ACCESSORY = re.compile(
    r"\b(lodzie|balkon|terasa|sklep\w*|koje|garaz\w*|stani|predzahradka"
    r"|loggia|balcony|terrace|cellar|garage|parking)\b"
)
_NONE = ("none", "no", "ne", "zadna", "zadne", "nejsou", "bez omezeni")
AREA_KINDS = {"podlahova": "floor", "uzitna": "usable", "zapocitatelna": "counted"}
_MOST_ACCESSORIES = 10


class Photograph(Settings):
    short_form = "file"
    file: str
    caption: Text | None = None


class Parcel(Settings):
    short_form = "number"
    number: str
    area: Area | None = None
    kind: Text | None = None


class Room(Worded):
    """`weight` is the share of its area that counts."""

    short_form = "name"
    name: Text
    area: Area | None = None
    floor: Text | None = None
    weight: Share | None = None


class Fact(Settings):
    name: Text
    value: Text


def _fraction(text: str) -> str:
    share = text.replace(" ", "")
    if not (re.fullmatch(r"1|[1-9]\d{0,11}/[1-9]\d{0,11}", share) and Fraction(share) <= 1):
        raise ValueError(
            tr("{text} is no share; write it as a fraction, like 1/2", text=quoted(text))
        )
    return "1/1" if share == "1" else share


class Owner(Worded):
    short_form = "name"
    name: Text
    share: Annotated[str, AfterValidator(_fraction)] | None = None


def _place(text: str) -> str:
    try:
        parse_point(text)
    except ValueError as error:
        raise ValueError(f"{quoted(text)} {error}") from None
    return text


def _area_kind(given: Any) -> Any:
    words = fold(given).removesuffix(" plocha") if isinstance(given, str) else ""
    return AREA_KINDS.get(words, given)


def _none_as_empty(given: Any) -> Any:
    if isinstance(given, str) and fold(given).rstrip(".") in _NONE:
        return []
    return given if isinstance(given, list) else [given]


class Subject(Settings):
    name: Text | None = None
    address: Text | None = None
    cadastre: str | None = None
    title_deed: str | None = None
    owner: Text | None = None
    owners: Annotated[list[Owner], ONE_OR_MORE] = Field(default_factory=list)
    acquired_by: Text | None = None
    encumbrances: Annotated[list[Text], BeforeValidator(_none_as_empty)] | None = None
    """Empty if there are none, and None if the case does not say."""
    coordinates: Annotated[str, AfterValidator(_place)] | None = None
    location: Text | None = None
    access: Text | None = None
    utilities: Text | None = None
    flood_zone: Text | None = None
    construction: Text | None = None
    condition: Text | None = None
    layout: str | None = None
    area: Area | None = None
    area_kind: Annotated[Text, BeforeValidator(_area_kind)] | None = None
    description: Text | None = None
    facts: list[Fact] = Field(default_factory=list)
    parcels: list[Parcel] = Field(default_factory=list)
    rooms: list[Room] = Field(default_factory=list)
    photographs: Annotated[list[Photograph], ONE_OR_MORE] = Field(default_factory=list)

    @property
    def land_area(self) -> float | None:
        return _total([parcel.area for parcel in self.parcels])

    @property
    def rooms_area(self) -> float | None:
        """By the weights that were typed."""
        return self._counted([1 if room.weight is None else room.weight for room in self.rooms])

    @property
    def unweighted_accessories(self) -> list[Room]:
        """The loggias, cellars and the like that were typed without a weight."""
        unweighted = (room for room in self.rooms if room.weight is None)
        return [
            room for room in unweighted if _ACCESSORY.search(fold(" ".join(room.name.values())))
        ]

    @property
    def room_weights(self) -> list[float]:
        """As typed; and zero for a loggia, a cellar or the like, if `area` leaves it out."""
        typed = [1 if room.weight is None else room.weight for room in self.rooms]
        unweighted = self.unweighted_accessories
        accessories = [n for n, room in enumerate(self.rooms) if room in unweighted][
            :_MOST_ACCESSORIES
        ]
        choices = [
            [0 if position in uncounted else weight for position, weight in enumerate(typed)]
            for count in range(len(accessories) + 1)
            for uncounted in combinations(accessories, count)
        ]
        nearest = min(choices, key=self._gap)
        return nearest if self._gap(nearest) <= _AREA_TOLERANCE else typed

    @property
    def counted_area(self) -> float | None:
        return self._counted(self.room_weights)

    @property
    def rooms_fit_area(self) -> bool:
        return self._gap(self.room_weights) <= _AREA_TOLERANCE

    @property
    def owned_share(self) -> Fraction | None:
        """The sum of the owners' shares, if each has one."""
        shares = [Fraction(owner.share) for owner in self.owners if owner.share]
        return sum(shares, Fraction()) if shares and len(shares) == len(self.owners) else None

    def _counted(self, weights: list[float]) -> float | None:
        pairs = zip(self.rooms, weights, strict=True)
        return _total([room.area and room.area * weight for room, weight in pairs])

    def _gap(self, weights: list[float]) -> float:
        counted = self._counted(weights)
        return abs(counted / self.area - 1) if self.area and counted is not None else 0


def _total(areas: list[float | None]) -> float | None:
    """The sum, unless a part is unknown: a partial sum would pass for the whole."""
    return sum(filter(None, areas)) if areas and None not in areas else None
