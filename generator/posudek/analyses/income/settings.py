"""The keys of `method: income`."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from posudek.analyses.letting import Calendar, RentRoll
from posudek.case import units
from posudek.case.fields import (
    AS_NUMBER,
    AS_RATE,
    Change,
    Life,
    Money,
    Monthly,
    Scope,
    Settings,
    Share,
    Text,
    Yearly,
    YearlyFlow,
    Years,
    measured,
)
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.settings import Analysis

CapitalisationRate = Annotated[float, Field(gt=0, le=1), AS_RATE]


class Cost(Settings):
    """A yearly amount, a share of effective gross income, or a reserve for a replacement."""

    amount: Yearly | None = None
    share: Share | None = None
    cost: Money | None = None
    life: Life | None = None
    interest: Share = 0.0

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, str):
            number = parse_number(given)
            return {"share" if number and number.is_percent else "amount": given}
        return given

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.model_fields_set - {"interest"} not in ({"amount"}, {"share"}, {"cost", "life"}):
            raise ValueError(tr("give an amount, a share such as 5 %, or 'cost' with 'life'"))
        if self.interest and self.life is None:
            raise ValueError(tr("'interest' belongs to a reserve with 'cost' and 'life'"))
        return self

    @property
    def life_is_whole(self) -> bool:
        return float(self.life or 0).is_integer()


class Costs(Settings):
    fixed: dict[str, Cost] = Field(default_factory=dict)
    variable: dict[str, Cost] = Field(default_factory=dict)
    replacement: dict[str, Cost] = Field(default_factory=dict)


class Income(Analysis):
    monthly_rent: Monthly | None = None
    rent_roll: RentRoll | None = None
    calendar: Calendar | None = None
    vacancy: Share = 0.0
    asking_factor: Annotated[float, Field(gt=0, le=1.5), AS_NUMBER] = 1.0
    other_income: dict[str, Yearly] = Field(default_factory=dict)
    costs: Costs = Field(default_factory=Costs)
    debt_service: Yearly | None = None
    rate: CapitalisationRate
    rate_reason: Text | None = None
    years: Years | None = None
    growth: Change = 0.0
    incomes: Annotated[list[YearlyFlow], Field(min_length=1, max_length=200)] | None = None
    reversion: Annotated[float, measured(units.MONEY)] | None = None
    exit_rate: CapitalisationRate | None = None
    rates: Annotated[list[CapitalisationRate], Field(min_length=2, max_length=30)] | None = None

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        sources = [self.monthly_rent, self.rent_roll, self.calendar, self.incomes]
        if sum(source is not None for source in sources) != 1:
            raise ValueError(
                tr("give one of 'monthly_rent', 'rent_roll', 'calendar' and 'incomes'")
            )
        statement = {"vacancy", "asking_factor", "other_income", "costs", "debt_service"}
        if self.incomes and (extra := sorted(statement & self.model_fields_set)):
            raise ValueError(
                tr(
                    "'incomes' are net incomes, so '{extra}' has no place; remove it",
                    extra=extra[0],
                )
            )
        if self.incomes and self.years and abs(len(self.incomes) - self.years) > 0:
            raise ValueError(
                tr(
                    "'incomes' has {count} items for {years} years; inside [ ] a "
                    "comma parts items, so write decimals with a point",
                    count=len(self.incomes),
                    years=self.years,
                )
            )
        if self.reversion is not None and self.exit_rate is not None:
            raise ValueError(tr("give either 'reversion' or 'exit_rate'"))
        is_perpetual = self.years is None and self.incomes is None
        if is_perpetual and (self.reversion is not None or self.exit_rate is not None):
            raise ValueError(tr("a reversion needs an end; give 'years'"))
        if is_perpetual and self.growth >= min([self.rate, *(self.rates or ())]):
            raise ValueError(tr("income cannot grow for ever as fast as the rate; lower 'growth'"))
        return self
