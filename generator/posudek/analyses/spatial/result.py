"""The result of `method: spatial`. Its fields are the keys of results.json."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from posudek.analyses.method import Result, Sample
from posudek.analyses.spatial.attributes import Attribute
from posudek.analyses.steps import Reading
from posudek.maths.spatial.validation import Trial

if TYPE_CHECKING:
    from posudek.analyses.spatial.valuation import Appraisal

MOST_LISTED, _MOST_IN_SUMMARY = 60, 4


class Comparable(NamedTuple):
    id: str
    weight: float
    adjusted_price: float


@dataclass(frozen=True)
class Subject:
    """`value` is the mean of the adjusted prices by their weights. `nearest` is in kilometres."""

    value: float
    low: float
    high: float
    unit_value: float
    latitude: float
    longitude: float
    nearest: float
    attributes: Mapping[str, Any]
    comparables: Sequence[Comparable]


@dataclass(frozen=True)
class GridRow:
    """The price times all the coefficients is the adjusted price."""

    id: str
    distance: float
    attributes: Mapping[str, Any]
    price: float
    coefficients: Mapping[str, float]
    adjusted_price: float
    weight: float
    contribution: float
    position: int = field(repr=False)
    cell: Reading = field(repr=False, compare=False)


@dataclass(frozen=True)
class Rest:
    """The lighter comparables together, at their weighted mean."""

    count: int
    adjusted_price: float
    weight: float
    contribution: float


@dataclass(frozen=True)
class SubjectGrid:
    rows: tuple[GridRow, ...]
    rest: Rest | None


@dataclass(frozen=True)
class Effect:
    """By what share the price differs, with its 95 % interval. `coefficient` is 1 + `effect`.

    It is for a `step` of the attribute, for a rise by the share `step`, or for a level.
    """

    effect: float
    low: float
    high: float
    coefficient: float
    per: Literal["step", "share", "yes", "level"]
    step: float | None
    attribute: str
    level: str | None = None
    base: str | None = None

    @property
    def is_proven(self) -> bool:
        return self.low > 0 or self.high < 0


@dataclass(frozen=True)
class IndexPoint:
    date: datetime.date
    index: float
    low: float
    high: float


@dataclass(frozen=True)
class Index:
    """A point for each month, with 100 at `base`. `yearly_change` is the mean over the span."""

    base: datetime.date
    first: datetime.date
    last: datetime.date
    yearly_change: float
    points: tuple[IndexPoint, ...]


@dataclass(frozen=True)
class Validation:
    random: Trial
    forward: Trial | None
    forward_from: datetime.date | None


@dataclass(frozen=True)
class SpatialResult(Result):
    """`value`, `low` and `high` are those of a lone subject, and `total` is of them all.

    `repeats` counts the rows beyond the first of each property.
    """

    value: float | None
    low: float | None
    high: float | None
    total: float
    subjects: Mapping[str, Subject]
    grids: Mapping[str, SubjectGrid]
    effects: Mapping[str, Effect]
    index: Index | None
    validation: Validation
    sample: Sample
    repeats: int
    gross_errors: tuple[str, ...]
    median_unit_price: float
    price_column: str = field(repr=False)
    attributes: tuple[Attribute, ...] = field(repr=False)
    appraisal: "Appraisal" = field(repr=False, compare=False)

    @property
    def prominence(self) -> int:
        return 1 if self.subjects else 0

    @property
    def is_portfolio(self) -> bool:
        return len(self.subjects) > _MOST_IN_SUMMARY

    @property
    def listed(self) -> dict[str, Subject]:
        """Those that the chapter's table of values has room for."""
        return dict(list(self.subjects.items())[:MOST_LISTED])

    @property
    def columns(self) -> dict[str, str]:
        return {attribute.key: attribute.column for attribute in self.attributes}
