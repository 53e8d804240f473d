"""The keys of `method: administrative`, apart from those of its items."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from posudek.analyses.administrative.bands import Bands, bands_of
from posudek.analyses.administrative.item_settings import Item
from posudek.analyses.easement.settings import Right
from posudek.case import units
from posudek.case.fields import (
    AS_NUMBER,
    OR_ANALYSIS,
    CalendarYear,
    Money,
    Names,
    OwnedShare,
    Positive,
    Scope,
    Settings,
    Text,
    measured,
)
from posudek.case.messages import tr
from posudek.case.settings import Analysis

AreaPrice = Annotated[float, Field(gt=0), measured(units.PER_AREA)]
VolumePrice = Annotated[float, Field(gt=0), measured(units.money(units.M3))]
# In the order of the columns of annex 3, table 3 and then table 4.
Use = Literal[
    "housing", "recreation", "schools", "shops",
    "garages", "production", "storage", "engineering", "farming",
]  # fmt: skip


class Place(Settings):
    short_form = "municipality"
    municipality: str
    district: str | None = None
    region: str | None = None
    population: Annotated[int, Field(ge=1), AS_NUMBER] | None = None
    cadastre: str | None = None
    cadastre_code: str | None = None
    coefficients: Annotated[Bands | None, bands_of("coefficients")] = None
    status: Literal["statutory_city", "district_town", "town", "village"] | None = None
    k5: Positive | None = None


class BasePrices(Settings):
    """The rows of one year's tables that the case needs."""

    year: CalendarYear
    source: Text
    land: AreaPrice | None = None
    flat: AreaPrice | None = None
    house: VolumePrice | None = None
    cottage: VolumePrice | None = None
    garage: VolumePrice | None = None
    ki: dict[str, Positive] = Field(default_factory=dict)


class Burden(Right):
    """An amount or an analysis under `value`, or else the keys of an easement."""

    short_form = "value"
    value: Annotated[Money, OR_ANALYSIS] | None = None
    name: Text | None = None
    burdened: Names = Field(default_factory=list)

    @model_validator(mode="after")
    def _one_basis(self) -> Self:
        if self.value is None:
            return self.with_one_basis()
        if unused := self.model_fields_set - {"value", "name", "burdened"}:
            raise ValueError(
                tr(
                    "give either 'value' or an easement's keys, such as '{least}'",
                    least=min(unused),
                )
            )
        return self


class Administrative(Analysis):
    place: Place | None = None
    use: Use | None = None
    market: Annotated[Bands | None, bands_of("market")] = None
    limits: Annotated[Bands | None, bands_of("limits")] = None
    location: Annotated[Bands | None, bands_of("location", "f")] = None
    items: Annotated[dict[str, Item], Field(min_length=1)]
    burdens: list[Burden] = Field(default_factory=list)
    share: OwnedShare = "1/1"
    base_prices: BasePrices | None = None

    @model_validator(mode="after")
    def _items_have_names(self) -> Self:
        if "" in self.items:
            raise ValueError(tr("an item has an empty name; give it one"))
        return self

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, dict) and isinstance(given.get("burdens"), str | dict):
            return {**given, "burdens": [given["burdens"]]}
        return given
