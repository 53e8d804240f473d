"""The keys of each kind of item of an administrative price."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, PlainValidator, ValidationInfo, model_validator

from posudek.analyses.administrative.bands import Band, Bands, bands_of
from posudek.case import units
from posudek.case.fields import (
    AS_NUMBER,
    AS_RATE,
    ONE_OR_MORE,
    Area,
    CalendarYear,
    Change,
    Date,
    Life,
    Money,
    Names,
    OwnedShare,
    PositiveMoney,
    Quantity,
    Settings,
    Text,
    YesNo,
    measured,
)
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest

Volume = Annotated[float, Field(gt=0), measured(units.VOLUME)]
Length = Annotated[float, Field(ge=0), measured(units.LENGTH)]
Depth = Annotated[float, Field(gt=0), measured(units.LENGTH)]
LandPrice = Annotated[float, Field(gt=0), measured(units.PER_AREA)]
Age = Annotated[float, Field(ge=0), measured(units.YEARS)]
PartNumbers = Annotated[list[Annotated[int, AS_NUMBER]], ONE_OR_MORE]
RoomKind = Literal[
    "room", "niche", "stair", "gallery", "low_gallery", "sloping", "storeroom", "cellar_room",
    "glazed_loggia", "loggia", "terrace", "balcony", "access_gallery", "cubicle", "loft", "shared",
]  # fmt: skip
# In the order of the rows of annexes 11 and 14, table 2.
Attic = Literal["small", "medium", "large"]


class Reasoned(Settings):
    """A change that the decree leaves to the appraiser, within limits."""

    short_form = "rate"
    rate: Change
    reason: Text | None = None


class Room(Settings):
    name: Text | None = None
    area: Area
    kind: RoomKind = "room"
    flats: Annotated[int, Field(ge=2), AS_NUMBER] | None = None

    @model_validator(mode="after")
    def _shared_by_flats(self) -> Self:
        if (self.kind == "shared") != (self.flats is not None):
            raise ValueError(tr("'kind: shared' and the number of 'flats' go together"))
        return self


class Space(Settings):
    """A part of the built volume. For a roof, `height` is the knee wall's."""

    name: Text
    area: Area
    height: Length = 0.0
    ridge: Length = 0.0


class PartLife(Settings):
    short_form = "life"
    life: Life
    age: Age | None = None


class ExtraPart(Settings):
    name: Text
    cost: PositiveMoney
    life: Life | None = None
    age: Age | None = None
    component: Annotated[int, Field(ge=1), AS_NUMBER] | None = None


class Construction(Settings):
    """What the cost method needs to know of a building."""

    type: str
    attic: Attic | None = None
    above: PartNumbers = Field(default_factory=list)
    below: PartNumbers = Field(default_factory=list)
    missing: PartNumbers = Field(default_factory=list)
    extra: list[ExtraPart] = Field(default_factory=list)
    reason: Text | None = None
    life: Life | None = None
    lives: dict[str, PartLife] = Field(default_factory=dict)


class HouseCost(Construction):
    roof: Literal["pitched", "flat"] = "pitched"
    radon_permit: Date | None = None
    obsolescence: Reasoned | None = None


class ItemBase(Settings):
    name: Text | None = None
    description: Text | None = None
    share: OwnedShare = "1/1"


class Compared(ItemBase):
    """A building that may be priced by comparison."""

    built: CalendarYear
    reconstructed: CalendarYear | None = None
    extension: Reasoned | None = None


class Spacious(Settings):
    volume: Volume | None = None
    spaces: list[Space] = Field(default_factory=list)

    @model_validator(mode="after")
    def _one_volume(self) -> Self:
        if (self.volume is None) == (not self.spaces):
            raise ValueError(
                tr("give either the 'volume' in m³ or the 'spaces' that it is made of")
            )
        return self


class Flat(Compared):
    kind: Literal["flat"]
    area: Area | None = None
    rooms: list[Room] = Field(default_factory=list)
    features: Annotated[Bands | None, bands_of("flat")] = None

    @model_validator(mode="after")
    def _one_area(self) -> Self:
        if (self.area is None) == (not self.rooms):
            raise ValueError(tr("give either the weighted floor 'area' or the 'rooms'"))
        return self


class Building(Compared, Spacious):
    type: Band | None = None
    separate: YesNo | None = None
    unfinished: YesNo = False


class House(Building):
    kind: Literal["house"]
    features: Annotated[Bands | None, bands_of("house")] = None
    storeys: list[Area] = Field(default_factory=list)
    flats: Annotated[int, Field(ge=1, le=3), AS_NUMBER] = 1
    farmstead: YesNo = False
    business: YesNo = False
    recreational: YesNo = False
    cost: HouseCost | None = None


class Cottage(Building):
    kind: Literal["cottage"]
    features: Annotated[Bands | None, bands_of("cottage")] = None
    area: Area | None = None


class Garage(Building):
    kind: Literal["garage"]
    features: Annotated[Bands | None, bands_of("garage")] = None
    area: Area | None = None


class Ancillary(ItemBase):
    built: CalendarYear
    exclusive: YesNo = False


class Outbuilding(Ancillary, Spacious, Construction):
    kind: Literal["outbuilding"]
    area: Area
    cellar: YesNo = False
    foundation: YesNo = True


class OutdoorWork(Ancillary):
    kind: Literal["outdoor_work"]
    item: str | None = None
    quantity: Quantity | None = None
    cost: PositiveMoney | None = None
    life: Life | None = None
    adjustment: Reasoned | None = None
    ki_row: str | None = None

    @model_validator(mode="after")
    def _listed_or_costed(self) -> Self:
        given = self.model_fields_set & {"item", "quantity", "cost"}
        if given not in ({"item", "quantity"}, {"cost"}):
            raise ValueError(
                tr("give the 'item' of annex 17 with its 'quantity', or else a 'cost'")
            )
        if self.cost is not None and (self.adjustment or self.ki_row):
            raise ValueError(tr("a 'cost' is already today's; remove 'adjustment' and 'ki_row'"))
        return self


class OutdoorShare(ItemBase):
    kind: Literal["outdoor_share"]
    rate: Annotated[float, Field(gt=0), AS_RATE]
    of: Names = Field(default_factory=list)


class Well(Ancillary):
    kind: Literal["well"]
    type: Literal["dug", "drilled", "driven"]
    depth: Depth
    diameter_mm: Annotated[float, Field(gt=0), AS_NUMBER] | None = None
    pump: Literal["hand", "electric"] | None = None
    life: Life | None = None
    disused: YesNo = False


class Mapped(ItemBase):
    area: Area
    map_price: LandPrice | None = None


class BuildingLand(Mapped):
    kind: Literal["building_land"]
    state: Literal["building", "no_utilities", "zoned"] = "building"
    apart: YesNo = False


class Road(Mapped):
    kind: Literal["road"]
    features: Annotated[Bands | None, bands_of("road")] = None
    railway: YesNo = False
    restricted: YesNo = False


class Adjustment(Settings):
    short_form = "item"
    item: str
    rate: Change | None = None
    reason: Text | None = None


class Rural(ItemBase):
    base_price: LandPrice | None = None
    adjustments: Annotated[list[Adjustment], ONE_OR_MORE] = Field(default_factory=list)
    cut_off: YesNo = False


class FarmLand(Rural):
    kind: Literal["farm_land"]
    area: Area | None = None
    bpej: str | None = None
    soils: dict[str, Area] = Field(default_factory=dict)
    forest_edge: Literal["south", "east", "west", "north"] | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        given = self.model_fields_set & {"area", "bpej", "base_price", "soils"}
        if given not in ({"soils"}, {"area", "bpej"}, {"area", "base_price"}):
            raise ValueError(
                tr("give 'area' with its 'bpej' code or a 'base_price'; or 'soils', as code: area")
            )
        return self


class WasteLand(Rural):
    kind: Literal["waste_land"]
    area: Area
    base_price: LandPrice
    overgrown: YesNo = False
    reduction: Reasoned | None = None


class OtherLand(ItemBase):
    kind: Literal["other_land"]
    area: Area
    reduction: Reasoned | None = None


class Plants(ItemBase):
    kind: Literal["plants"]
    area: Area
    type: Literal["fruit", "ornamental", "mixed"]
    land: str | None = None
    legislation: Text | None = None


class Entered(ItemBase):
    kind: Literal["amount"]
    amount: Money
    source: Text | None = None


AnyItem = (
    Flat | House | Cottage | Garage | Outbuilding | OutdoorWork | OutdoorShare | Well
    | BuildingLand | Road | FarmLand | WasteLand | OtherLand | Plants | Entered
)  # fmt: skip


def _item(given: Any, info: ValidationInfo) -> Any:
    """Only the keys of its own kind are held against an item."""
    kinds = {
        get_args(model.model_fields["kind"].annotation)[0]: model for model in get_args(AnyItem)
    }
    kind = given.get("kind") if isinstance(given, dict) else None
    if not isinstance(kind, str):
        raise ValueError(tr("give its 'kind', one of: {kinds}", kinds=", ".join(kinds)))
    if kind not in kinds:
        raise ValueError(
            tr(
                "{kind} is no kind of item (what the rules do not cover is 'kind: "
                "amount'); {advice}",
                kind=quoted(kind),
                advice=suggest(kind, kinds),
            )
        )
    return kinds[kind].model_validate(given, context=info.context)


Item = Annotated[AnyItem, PlainValidator(_item)]
