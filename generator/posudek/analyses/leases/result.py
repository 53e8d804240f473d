"""The result of `method: leases`. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from posudek.analyses.leases.settings import Leases
from posudek.analyses.method import Result
from posudek.analyses.steps import Reading
from posudek.maths import Array

Status = Literal["running", "later", "ended", "vacant"]
_MOST_IN_CHAPTER = 60


@dataclass(frozen=True)
class Timing:
    """Months count from 0, that of the valuation date. `paid_until` is the first one not let.

    `first_rise` is how many 1 Januaries pass before the lease starts. After the unit's last lease,
    the market rent follows at once with the chance `renewal`, and otherwise after `void` months.
    """

    let_from: int
    paid_from: int
    paid_until: int
    first_rise: int
    void: int
    renewal: float
    reverts: bool


@dataclass(frozen=True)
class Lease:
    """Rents are monthly. A vacant unit has none, and an indefinite lease no `end`."""

    id: str
    unit: str
    tenant: str | None
    use: str | None
    area: float | None
    status: Status
    rent: float | None
    market_rent: float | None
    start: date | None
    end: date | None
    indexation: float
    rent_free: int
    years_left: float | None
    timing: Timing = field(repr=False)
    has_own_terms: bool = field(repr=False)
    cells: Mapping[str, Reading] = field(repr=False, compare=False)

    @property
    def over_market(self) -> float | None:
        return self.rent / self.market_rent - 1 if self.rent and self.market_rent else None


@dataclass(frozen=True)
class GridRow:
    discount_rate: float
    values: tuple[float, ...]


@dataclass(frozen=True)
class LeasesResult(Result):
    """Lists are by year. Those of income and costs have one more, which the exit value rests on.

    `passing_rent` and `market_rent` are yearly. `unexpired_term` is in years, weighted by the rents
    of the running fixed-term leases. `expiries` is the passing rent by the year in which it ends.
    `low` and `high` have both rates half a point higher and lower.
    """

    value: float
    low: float
    high: float
    exit_value: float
    present_flows: float
    present_exit: float
    exit_share: float
    years: tuple[str, ...]
    rents: tuple[float, ...]
    vacancy_losses: tuple[float, ...]
    recharges: tuple[float, ...]
    costs: tuple[float, ...]
    net_incomes: tuple[float, ...]
    letting_fees: tuple[float, ...]
    capital_costs: tuple[float, ...]
    flows: tuple[float, ...]
    discounted: tuple[float, ...]
    let_shares: tuple[float, ...]
    leases: tuple[Lease, ...]
    area: float | None
    passing_rent: float
    market_rent: float
    market_rent_of_let: float
    vacant_share: float
    unexpired_term: float | None
    indefinite_share: float
    expiries: Mapping[str, float]
    initial_income: float
    reversionary_income: float
    initial_yield: float | None
    reversionary_yield: float | None
    exit_rates: tuple[float, ...]
    grid: tuple[GridRow, ...]
    plan: Leases = field(repr=False)
    first_month: int = field(repr=False)
    by_lease: Mapping[str, Array] = field(repr=False, compare=False)
    """The rents and the letting fees of each lease in each year."""

    @property
    def prominence(self) -> int:
        return 1

    @property
    def is_large(self) -> bool:
        return len(self.leases) > _MOST_IN_CHAPTER

    @property
    def reversion(self) -> float | None:
        """By how much the passing rent is above the market rent of the let units."""
        return self.passing_rent / self.market_rent_of_let - 1 if self.market_rent_of_let else None

    @property
    def is_over_rented(self) -> bool:
        return self.passing_rent > self.market_rent_of_let

    @property
    def has_terms(self) -> bool:
        return any(lease.has_own_terms for lease in self.leases)

    @property
    def has_recharges(self) -> bool:
        return any(self.recharges)
