"""The result of a market survey. Its fields are the keys of results.json."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from posudek.analyses.market.settings import OutlierSettings
from posudek.analyses.method import Result, Sample
from posudek.maths import Array


@dataclass(frozen=True)
class Group:
    """Unit prices of some rows. `value` is their mean, or the mean of the subgroups' values.

    `std` and `cv` are None for a single row.
    """

    value: float
    n: int
    mean: float
    std: float | None
    cv: float | None
    min: float
    lower_quartile: float
    median: float
    upper_quartile: float
    max: float
    groups: Mapping[str, "Group"]
    unit_prices: Array = field(repr=False, compare=False)

    def at_depth(self, depth: int) -> Iterator[tuple[tuple[str, ...], "Group"]]:
        """The groups so many levels down, each with its names on the way."""
        if depth == 0:
            yield (), self
        for name, group in self.groups.items() if depth else ():
            yield from (((name, *path), inner) for path, inner in group.at_depth(depth - 1))

    @property
    def ranked(self) -> list[tuple[str, "Group"]]:
        """Its groups from the cheapest."""
        return sorted(self.groups.items(), key=lambda item: item[1].value)


@dataclass(frozen=True)
class Outlier:
    """`deviation` is its unit price over its group's median, less one."""

    id: str
    line: int
    group: tuple[str, ...]
    price: float
    size: float | None
    unit_price: float
    deviation: float


@dataclass(frozen=True)
class MarketResult(Group, Result):
    price: str
    per: str | None
    by: tuple[str, ...]
    average: str
    sample: Sample
    screening: OutlierSettings
    outliers: tuple[Outlier, ...]
    duplicates: tuple[tuple[int, ...], ...]
    duplicates_excluded: bool
    duplicate_ids: tuple[tuple[str, ...], ...] = field(repr=False)
    """Of the first groups of `duplicates`, as the report calls their rows."""
