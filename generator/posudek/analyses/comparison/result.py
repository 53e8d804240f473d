"""The result of a comparison. Its fields are the keys of results.json."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from posudek.analyses.comparison.settings import AdjustmentType, Factor, Similar
from posudek.analyses.method import Result, Sample
from posudek.analyses.steps import Reading
from posudek.case.coordinates import Point
from posudek.case.fields import Text
from posudek.case.pictures import Picture

PriceKind = Literal["asking", "agreed"]
_MOST_CARDS = 12


@dataclass(frozen=True)
class Adjustment:
    """`value` is as given: a coefficient, a fraction, or an amount."""

    type: AdjustmentType
    value: float
    subject_state: str | None = None
    comparable_state: str | None = None
    reason: Text | None = None
    cell: Reading | None = field(default=None, repr=False, compare=False)

    @property
    def coefficient(self) -> float:
        return {"coefficient": self.value, "percent": 1 + self.value, "amount": 1.0}[self.type]

    @property
    def amount(self) -> float:
        return self.value if self.type == "amount" else 0.0

    @property
    def is_neutral(self) -> bool:
        return abs(self.coefficient - 1) < 1e-12 and self.amount == 0


@dataclass(frozen=True)
class Comparable:
    """`period` is the date as typed, where only a month, a quarter or a year was given.

    `remarks` is its description in words, and `description` has the columns that the case names.
    """

    size: float | None
    kind: PriceKind | None
    source: str | None
    address: str | None
    deed: str | None
    remarks: str | None
    date: datetime.date | None
    period: str | None
    description: Mapping[str, str | float]
    similarity: float | None
    weight: float
    commission_factor: float
    asking_factor: float
    time_factor: float
    adjustments: Mapping[str, Adjustment]
    total_coefficient: float
    total_amount: float
    photograph: Picture | None = field(repr=False)
    cells: Mapping[str, Reading] = field(repr=False, compare=False)
    """Of its size, its weight and its description, by the column's name."""
    index_cell: Reading | None = field(repr=False, compare=False)
    coordinates: Point | None = None


@dataclass(frozen=True)
class AdjustedPrice:
    """`net_price` is after commission, the asking-price factor and time.

    `effect` is the adjusted price over the net price, less one.
    """

    price: float
    net_price: float
    adjusted_price: float
    effect: float
    unadjusted_unit_price: float
    unit_price: float
    cell: Reading = field(repr=False, compare=False)


@dataclass(frozen=True)
class Estimate:
    """The figures from `average` to `cv` are of the adjusted unit prices.

    `low` and `high` are the values that the lowest and the highest of those would give.
    """

    value: float
    low: float
    high: float
    unit_value: float
    average: float
    mean: float
    median: float
    min: float
    max: float
    std: float | None
    cv: float | None
    comparables: Mapping[str, AdjustedPrice]


@dataclass(frozen=True)
class AgainstStandard:
    description: Text | None
    adjustments: Mapping[str, Adjustment]
    total_coefficient: float
    total_amount: float


@dataclass(frozen=True)
class IndexPoint:
    date: datetime.date
    index: float
    cell: Reading = field(repr=False, compare=False)


@dataclass(frozen=True)
class ComparisonResult(Result):
    """`value`, `low`, `high`, `unit_value` and `cv` are those of the first price column."""

    value: float
    low: float
    high: float
    unit_value: float
    cv: float | None
    n: int
    per: str | None
    quantity: float
    combine: str
    average: str
    commission: float | None
    asking_factor: float | None
    index: IndexPoint | None
    sample: Sample
    similar: Similar | None
    similarity_ranges: Mapping[str, float]
    factors: tuple[str, ...]
    comparables: Mapping[str, Comparable]
    standard: AgainstStandard | None
    prices: Mapping[str, Estimate]
    note: Text | None
    scales: Mapping[str, Factor] = field(repr=False)
    """The factors whose adjustments follow from a scale of states."""
    cards: bool | None = field(repr=False)
    subject_coordinates: Point | None = field(default=None, repr=False)

    @property
    def prominence(self) -> int:
        return 1

    @property
    def has_range(self) -> bool:
        return self.n > 1

    @property
    def adjustments(self) -> list[Adjustment]:
        return [
            each
            for comparable in self.comparables.values()
            for each in comparable.adjustments.values()
        ]

    @property
    def has_states(self) -> bool:
        return any(each.comparable_state or each.subject_state for each in self.adjustments)

    def has_type(self, kind: AdjustmentType) -> bool:
        return any(adjustment.type == kind for adjustment in self.adjustments)

    @property
    def mixes_percent_and_coefficients(self) -> bool:
        """Then all are printed as coefficients."""
        return self.has_type("percent") and self.has_type("coefficient")

    @property
    def has_cards(self) -> bool:
        if self.cards is not None:
            return self.cards
        all_of = self.comparables.values()
        has_words = any(c.deed or c.remarks or "://" in (c.source or "") for c in all_of)
        return any(c.photograph for c in all_of) or (has_words and self.n <= _MOST_CARDS)

    @property
    def mapped(self) -> dict[str, Point]:
        return {name: c.coordinates for name, c in self.comparables.items() if c.coordinates}

    @property
    def has_map(self) -> bool:
        return len({*self.mapped.values(), self.subject_coordinates} - {None}) > 1

    @property
    def chart_tells(self) -> bool:
        return self.n > 2 and not all(adjustment.is_neutral for adjustment in self.adjustments)
