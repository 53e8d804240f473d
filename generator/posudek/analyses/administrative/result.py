"""The result of `method: administrative`. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from posudek.analyses.method import Result
from posudek.analyses.working.lines import Line, Remark, Topic
from posudek.case.fields import Text

_SHARED_TOPICS = ("market", "full_market", "limits", "location", "land_price", "factors")
_ITEM_TOPICS = ("construction", "road", "wear", "price")


@dataclass(frozen=True)
class ItemValue:
    """`value` is `whole` times `share`. It is 0 for what is `included_in` another item's price.

    `figures` are the steps of its price by name, such as `base_price` and `construction_index`.
    """

    kind: str
    value: float
    whole: float
    share: str
    unit_price: float | None
    is_by_cost: bool
    included_in: str | None
    figures: Mapping[str, float]
    name: Text | None = field(repr=False)
    description: Text | None = field(repr=False)
    position: int | None = field(repr=False)
    """Its place among the items of its kind, if there are several."""
    is_key_a_name: bool = field(repr=False)
    worse_condition: float | None = field(repr=False)
    """The share by which its price changes with the next band of condition."""

    @property
    def is_share(self) -> bool:
        return Fraction(self.share) < 1


@dataclass(frozen=True)
class Location:
    municipality: str
    district: str | None
    region: str | None
    population: int | None
    cadastre: str | None
    zone: int | None


@dataclass(frozen=True)
class AdministrativeResult(Result):
    """`value` is rounded to tens. An index that no item needs is None.

    `market_index` has features 7 to 9 where they apply, and `land_market_index` never has.
    """

    value: float
    unrounded: float
    unburdened: float
    deduction: float
    is_capped: bool
    share: str
    items: Mapping[str, ItemValue]
    market_index: float | None
    land_market_index: float | None
    limits_index: float | None
    location_index: float | None
    land_base_price: float | None
    figures: Mapping[str, float]
    place: Location | None
    year: int
    tables_year: int
    amendment: str
    prices_source: Text | None
    working: tuple[Line, ...] = field(repr=False)
    remarks: tuple[Remark, ...] = field(repr=False)

    @property
    def prominence(self) -> int:
        return 1

    @property
    def is_aside(self) -> bool:
        return True

    @property
    def is_share(self) -> bool:
        return Fraction(self.share) < 1

    @property
    def has_item_shares(self) -> bool:
        return any(item.is_share for item in self.items.values())

    @property
    def entered(self) -> list[str]:
        return [name for name, item in self.items.items() if item.kind == "amount"]

    @property
    def priced(self) -> list[str]:
        return [name for name, item in self.items.items() if not item.included_in]

    def topics_of(self, item: str = "") -> list[Topic]:
        """Those of one item, or else those that all items share, in the order of the chapter."""
        used = {line.topic for line in self.working}
        topics = (Topic(kind, item) for kind in (_ITEM_TOPICS if item else _SHARED_TOPICS))
        return [topic for topic in topics if topic in used]

    @property
    def burden_topics(self) -> list[Topic]:
        """Of the burdens that are worked out here, rather than taken over."""
        lines = (line for line in self.working if line.topic.kind == "burden" and line.formula)
        return list(dict.fromkeys(line.topic for line in lines))

    @property
    def total_topic(self) -> Topic:
        return Topic("total")
