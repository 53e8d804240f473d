"""The result of the income approach. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from posudek.analyses.income.settings import Cost
from posudek.analyses.letting import Letting
from posudek.analyses.method import Result
from posudek.case.fields import Text


@dataclass(frozen=True)
class CostLine:
    amount: float
    given: Cost


@dataclass(frozen=True)
class CostGroup:
    total: float
    lines: Mapping[str, CostLine]


@dataclass(frozen=True)
class Statement:
    """One year. `revenue` is what is left after vacancy, before the asking-price factor."""

    source: Literal["monthly_rent", "rent_roll", "calendar"]
    per: str
    lettings: tuple[Letting, ...]
    days: float | None
    occupancy: float | None
    let_revenue: float
    potential_gross_income: float
    vacancy: float
    vacancy_loss: float
    revenue: float
    asking_factor: float
    asking_discount: float
    other_income: Mapping[str, float]
    effective_gross_income: float
    costs: Mapping[str, CostGroup]
    total_costs: float
    cost_ratio: float | None
    net_operating_income: float
    debt_service: float | None
    net_income: float | None
    debt_service_cover: float | None

    @property
    def chart_tells(self) -> bool:
        steps = [self.vacancy_loss, self.asking_discount, *self.other_income.values()]
        return sum(map(bool, [*steps, *(group.total for group in self.costs.values())])) > 2


@dataclass(frozen=True)
class Year:
    year: int
    income: float
    discount_factor: float
    present_value: float


@dataclass(frozen=True)
class AtRate:
    rate: float
    value: float
    change: float | None


@dataclass(frozen=True)
class IncomeResult(Result):
    """`low` and `high` are the values at a rate `rate_step` higher and lower."""

    value: float
    low: float
    high: float
    net_operating_income: float
    statement: Statement | None
    capitalisation: Literal["perpetuity", "finite", "varying"]
    rate: float
    rate_step: float
    rate_reason: Text | None
    growth: float
    years: int | None
    annuity_factor: float | None
    schedule: tuple[Year, ...]
    exit_rate: float | None
    reversion: Year | None
    reversion_share: float | None
    by_rate: tuple[AtRate, ...]

    @property
    def prominence(self) -> int:
        return 1

    @property
    def is_discounted(self) -> bool:
        """Year by year, so that its rate is a discount rate."""
        return self.capitalisation == "varying"

    @property
    def steps_by_one_point(self) -> bool:
        return self.rate_step == 0.01
