"""The keys of `method: cost`."""

from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from posudek.case import units
from posudek.case.fields import (
    Area,
    Life,
    Money,
    Positive,
    PositiveMoney,
    Scope,
    Settings,
    Share,
    Text,
    measured,
)
from posudek.case.messages import tr
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings

LandPrice = Annotated[float, Field(ge=0), measured(units.PER_AREA)]


def _size_unit(structure: Mapping[str, Any]) -> units.Base | None:
    """m³ for a volume, or what `unit` names; None for one that cannot be converted, like pieces."""
    if structure.get("volume") is not None:
        return units.M3
    for text in (structure.get("unit") or {}).values():
        # The unit may be followed by words, as in "m² zastavěné plochy".
        if unit := units.parse_unit(text) or units.parse_unit(text.partition(" ")[0]):
            return unit.of
    quantity = structure.get("quantity")
    return quantity.unit.of if isinstance(quantity, units.Measured) else None


def _unit_of_quantity(structure: Mapping[str, Any]) -> units.Expected:
    size = _size_unit(structure)
    return units.Expected(units.Unit(size), () if size else ("of",))


def _unit_of_price(structure: Mapping[str, Any]) -> units.Expected:
    if size := _size_unit(structure):
        return units.money(size)
    return units.PER_THING


class Wear(Settings):
    """Given as a share; linear from an age and a life; or analytic from a table of parts."""

    short_form = "share"
    share: Share | None = None
    age: Annotated[float, Field(ge=0), measured(units.YEARS)] | None = None
    life: Life | None = None
    remaining_life: Life | None = None
    parts: TableSettings | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        forms = ({"share"}, {"age", "life"}, {"age", "remaining_life"}, {"parts"})
        if self.model_fields_set not in forms:
            raise ValueError(tr("give a share, 'age' with 'life' or 'remaining_life', or 'parts'"))
        return self


class Obsolescence(Settings):
    short_form = "share"
    share: Share | None = None
    amount: Money | None = None
    reason: Text | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.share is None) == (self.amount is None):
            raise ValueError(tr("give either a 'share' or an 'amount'"))
        return self


class Structure(Settings):
    """A building or an outdoor work: a size at a unit price, or a cost as a whole."""

    short_form = "cost"
    volume: Annotated[float, Field(gt=0), measured(units.VOLUME)] | None = None
    unit: Text | None = None
    quantity: Annotated[float, Field(gt=0), measured(_unit_of_quantity)] | None = None
    unit_price: Annotated[float, Field(gt=0), measured(_unit_of_price)] | None = None
    cost: PositiveMoney | None = None
    coefficients: dict[str, Positive] = Field(default_factory=dict)
    wear: Wear | None = None
    functional_obsolescence: Obsolescence | None = None
    economic_obsolescence: Obsolescence | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        given = self.model_fields_set & {"volume", "quantity", "unit", "unit_price", "cost"}
        if given not in ({"volume", "unit_price"}, {"quantity", "unit", "unit_price"}, {"cost"}):
            raise ValueError(
                tr("give 'unit_price' with 'volume' or with 'quantity' and 'unit'; or 'cost'")
            )
        return self


class OutdoorWorks(Settings):
    share: Share = 0.0
    items: dict[str, Structure] = Field(default_factory=dict)

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, dict) and not given.keys() & {"share", "items"}:
            return {"items": given}
        return {"share": given} if isinstance(given, str) else given


class LandParcel(Settings):
    short_form = "unit_price"
    area: Area | None = None
    unit_price: LandPrice | None = None
    coefficients: dict[str, Positive] = Field(default_factory=dict)


class Land(Settings):
    """The subject's parcels at `unit_price`. `parcels` adds others, or overrides by number."""

    short_form = "unit_price"
    unit_price: LandPrice | None = None
    area: Area | None = None
    parcels: dict[str, LandParcel] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.area is not None and self.parcels:
            raise ValueError(tr("give either one 'area' or 'parcels'"))
        return self


class CostApproach(Analysis):
    buildings: dict[str, Structure] = Field(default_factory=dict)
    outdoor_works: OutdoorWorks = Field(default_factory=OutdoorWorks)
    land: Land | None = None

    @model_validator(mode="after")
    def _values_something(self) -> Self:
        if not (self.buildings or self.land or self.outdoor_works.items):
            raise ValueError(tr("there is nothing to value; give 'buildings' or 'land'"))
        return self
