"""The keys of `method: leases`."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from posudek.case import units
from posudek.case.fields import (
    AS_RATE,
    CalendarYear,
    Change,
    Money,
    Scope,
    Settings,
    Share,
    Text,
    Yearly,
    YesNo,
    measured,
)
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings

MOST_MONTHS = 120
Rate = Annotated[float, Field(gt=0, le=1), AS_RATE]
Months = Annotated[int, Field(ge=0, le=MOST_MONTHS), measured(units.MONTHS)]


class RunningCost(Settings):
    """A yearly amount, or a share of the rents that are collected."""

    amount: Yearly | None = None
    share: Share | None = None
    recharged: Share = 0.0

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, str):
            number = parse_number(given)
            return {"share" if number and number.is_percent else "amount": given}
        return given

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.amount is None) == (self.share is None):
            raise ValueError(tr("give either a yearly 'amount' or a 'share' of the rents"))
        return self


class Leases(Analysis):
    data: TableSettings
    per: Literal["month", "year"] = "month"
    years: Annotated[int, Field(ge=1, le=100), measured(units.YEARS)]
    discount_rate: Rate
    exit_rate: Rate
    rate_reason: Text | None = None
    market_growth: Change = 0.0
    void_months: Months = 0
    rent_free_months: Months = 0
    letting_fee_months: Annotated[float, Field(ge=0, le=24), measured(units.MONTHS)] = 0.0
    renewal: Share = 0.0
    vacancy: Share = 0.0
    costs: dict[str, RunningCost] = Field(default_factory=dict)
    cost_growth: Change = 0.0
    capital_costs: dict[CalendarYear, Money] = Field(default_factory=dict)
    sale_costs: Share = 0.0
    withhold_tenants: YesNo = False
