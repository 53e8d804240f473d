"""The keys of `method: easement`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from posudek.case import units
from posudek.case.fields import (
    AS_RATE,
    OR_ANALYSIS,
    Area,
    CalendarYear,
    Date,
    Money,
    PositiveMonthly,
    Settings,
    Text,
    Yearly,
    YesNo,
    measured,
)
from posudek.case.messages import tr
from posudek.case.settings import Analysis

# In the order of the rows of annex 22.
PropertyKind = Literal[
    "production", "garages", "shops", "offices", "lodging", "transport", "schools", "culture",
    "health", "farming", "storage", "sport", "standard_flats", "other_flats", "house", "other",
    "rights", "vacant_land",
]  # fmt: skip
# In the order of annex 22a, table 2 and table 1.
UtilityKind = Literal[
    "high_voltage", "power", "high_pressure_gas", "gas", "heat", "water", "telecom", "structure"
]
LandKind = Literal["building", "road", "farm", "forest", "water", "other"]
Placement = Literal["roadway", "shoulder", "pavement", "verge", "open_cut"]

Length = Annotated[float, Field(gt=0), measured(units.LENGTH)]
UnitPrice = Annotated[float, Field(gt=0), measured(units.PER_AREA)]
Rate = Annotated[float, Field(gt=0, le=1), AS_RATE]

_BASES = (
    "decided", "compensation", "road_line", "yearly_benefit", "monthly_rent", "yearly_rent", "area",
    "benefit_unknown",
)  # fmt: skip
_CAPITALISED = ("yearly_benefit", "monthly_rent", "yearly_rent", "area")


class Documented(Settings):
    short_form = "amount"
    amount: Money
    source: Text | None = None


class Utility(Settings):
    short_form = "line"
    line: UtilityKind
    position: Literal["underground", "overhead"] = "underground"
    land: LandKind = "building"


class RoadLine(Settings):
    line: UtilityKind
    length: Length
    width: Length
    placement: Placement
    base_price: UnitPrice
    adjustment: Annotated[float, Field(ge=-0.3, le=0.3), AS_RATE] = 0.0
    reason: Text | None = None


class Right(Settings):
    """What an easement gives, for how long, and on what. It is also a burden's own block."""

    description: Text | None = None
    decided: Documented | None = None
    compensation: Documented | None = None
    road_line: RoadLine | None = None
    yearly_benefit: Annotated[Yearly, OR_ANALYSIS] | None = None
    monthly_rent: Annotated[PositiveMonthly, OR_ANALYSIS] | None = None
    yearly_rent: Annotated[Yearly, OR_ANALYSIS] | None = None
    area: Area | None = None
    unit_price: UnitPrice | None = None
    benefit_unknown: Text | None = None
    costs: Yearly | None = None
    fruits: Yearly | None = None
    use: Rate | None = None
    utility: Utility | None = None
    yearly_loss: Yearly | None = None
    holder_age: Annotated[int, Field(ge=0, le=120), measured(units.YEARS)] | None = None
    holder_born: Date | None = None
    years: Annotated[float, Field(gt=0, le=200), measured(units.YEARS)] | None = None
    until: CalendarYear | None = None
    property_kind: PropertyKind | None = Field(None, alias="property")
    hall: YesNo = False
    mixed_use: YesNo = False
    rate: Rate | None = None
    reason: Text | None = None

    def _given(self, *keys: str) -> list[str]:
        return [key for key in keys if getattr(self, key) is not None]

    @model_validator(mode="after")
    def _one_basis(self) -> Self:
        return self.with_one_basis()

    def with_one_basis(self) -> Self:
        bases = self._given(*_BASES)
        if bases[1:]:
            raise ValueError(
                tr("give either '{bases}' or '{other_bases}'", bases=bases[0], other_bases=bases[1])
            )
        if not bases and self.yearly_loss is None:
            raise ValueError(
                tr(
                    "give the 'yearly_benefit', a 'monthly_rent' or 'yearly_rent', "
                    "or an 'area' for a simulated rent; or 'road_line', 'decided', "
                    "'compensation' or 'benefit_unknown'"
                )
            )
        if self.unit_price is not None and self.area is None:
            raise ValueError(
                tr("'unit_price' is for a simulated rent; give the burdened 'area' too")
            )
        unused = self._given("costs", "fruits", "use", "utility")
        if unused and not self._given(*_CAPITALISED):
            raise ValueError(
                tr("'{unused}' has nothing to act on; give a rent, or remove it", unused=unused[0])
            )
        if self.utility and self.area is None:
            raise ValueError(
                tr("a utility is priced from a simulated rent; give the burdened 'area'")
            )
        if self.utility and self.use is not None:
            raise ValueError(tr("the decree sets a utility's share of use; remove 'use'"))
        return self

    @model_validator(mode="after")
    def _one_term(self) -> Self:
        terms = self._given("holder_age", "holder_born", "until")
        if terms[1:] or self._given("years", "until")[1:]:
            raise ValueError(tr("give one of 'holder_age', 'holder_born', 'years' and 'until'"))
        unused = [*terms, *self._given("years", "rate")]
        if unused and not self._given(*_CAPITALISED, "yearly_loss"):
            raise ValueError(
                tr(
                    "'{unused}' has nothing to act on; remove it, or add 'yearly_loss'",
                    unused=unused[0],
                )
            )
        return self


class Easement(Right, Analysis):
    @model_validator(mode="after")
    def _has_a_right(self) -> Self:
        if not self._given(*_BASES):
            raise ValueError(
                tr("'yearly_loss' is the owner's; give the holder's 'yearly_benefit' too")
            )
        return self
