"""The result of the cost approach. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from posudek.analyses.method import Result
from posudek.analyses.steps import Reading
from posudek.case.fields import Text


@dataclass(frozen=True)
class Part:
    """A part of a building. `wear` is its own, and `contribution` is that times its share."""

    name: str
    share: float
    age: float
    life: float
    wear: float
    contribution: float
    cells: Mapping[str, Reading] = field(default_factory=dict, repr=False, compare=False)


@dataclass(frozen=True)
class WearResult:
    type: Literal["none", "given", "linear", "analytic"]
    share: float
    age: float | None = None
    life: float | None = None
    is_capped: bool = False
    parts: tuple[Part, ...] = ()


@dataclass(frozen=True)
class Deduction:
    amount: float
    share: float | None
    reason: Text | None


@dataclass(frozen=True)
class StructureValue:
    """`unit` is None where the quantity is a volume in m³."""

    quantity: float | None
    unit: Text | None
    unit_price: float | None
    coefficients: Mapping[str, float]
    base_cost: float
    new_cost: float
    wear: WearResult
    wear_amount: float
    functional_obsolescence: Deduction | None
    economic_obsolescence: Deduction | None
    value: float


@dataclass(frozen=True)
class ParcelValue:
    area: float
    unit_price: float
    coefficients: Mapping[str, float]
    value: float


@dataclass(frozen=True)
class CostResult(Result):
    """`new_cost`, `wear` and `obsolescence` are sums over the buildings."""

    value: float
    buildings: Mapping[str, StructureValue]
    new_cost: float
    wear: float
    obsolescence: float
    buildings_value: float
    outdoor_share: float
    outdoor_by_share: float
    outdoor_works: Mapping[str, StructureValue]
    outdoor_works_value: float
    parcels: Mapping[str, ParcelValue]
    land_area: float
    land_value: float
    land_share: float | None

    @property
    def chart_tells(self) -> bool:
        steps = (self.wear, self.obsolescence, self.outdoor_works_value, self.land_value)
        return bool(self.buildings) and sum(map(bool, steps)) > 2

    @property
    def prominence(self) -> int:
        return 1
