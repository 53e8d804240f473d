"""The keys of `method: savings`."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from posudek.analyses.loan_terms import WholeYears
from posudek.case.fields import (
    AS_NUMBER,
    CalendarYear,
    Money,
    Monthly,
    PositiveMoney,
    Share,
    Yearly,
)
from posudek.case.messages import tr
from posudek.case.settings import Analysis


def _from_the_start(given: Any) -> Any:
    return given if isinstance(given, dict) else {"1": given}


AmountFromYear = Annotated[dict[CalendarYear, Yearly], BeforeValidator(_from_the_start)]
ShareFromYear = Annotated[dict[CalendarYear, Share], BeforeValidator(_from_the_start)]
"""One figure, or each figure under the year from which it holds. Before the first it is zero."""


class Savings(Analysis):
    years: WholeYears
    first_year: CalendarYear = 1
    monthly_deposit: Monthly | None = None
    target: PositiveMoney | None = None
    interest: ShareFromYear
    interest_tax: ShareFromYear = Field(default_factory=dict)
    opening_fee: Money = 0.0
    opening_fee_rate: Share = 0.0
    yearly_fee: AmountFromYear = Field(default_factory=dict)
    support: AmountFromYear = Field(default_factory=dict)
    support_rate: ShareFromYear = Field(default_factory=dict)
    support_base: AmountFromYear = Field(default_factory=dict)
    support_month: Annotated[int, Field(ge=1, le=12), AS_NUMBER] = 4

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if self.monthly_deposit is None and self.target is None:
            raise ValueError(tr("give a 'monthly_deposit', a 'target', or both"))
        if self.opening_fee_rate and self.target is None:
            raise ValueError(tr("'opening_fee_rate' is a share of the 'target'; give that too"))
        if bool(self.support_rate) != bool(self.support_base) or (
            self.support and self.support_rate
        ):
            raise ValueError(tr("give either 'support', or 'support_rate' with 'support_base'"))
        schedules = (
            self.interest,
            self.interest_tax,
            self.yearly_fee,
            self.support,
            self.support_rate,
        )
        if self.first_year == 1 and any(year > 1000 for by_year in schedules for year in by_year):
            raise ValueError(tr("figures are given by calendar year; give the 'first_year' too"))
        return self
