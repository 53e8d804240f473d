"""The terms of a loan as case.yaml gives them, for `loans` and for an investment's `loan`."""

import math
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import AfterValidator, Field

from posudek.case import units
from posudek.case.fields import (
    AS_NUMBER,
    AS_RATE,
    Checked,
    Money,
    Monthly,
    PositiveMoney,
    PositiveMonthly,
    Share,
    measured,
)
from posudek.case.messages import tr
from posudek.maths.loans import Terms

MOST_YEARS = 60
# A bank rounds its payment to a whole unit, so one of interest alone may fall short by this.
_PAYMENT_ROUNDING = 1.0


def is_whole_months(years: Any) -> Any:
    return abs(12 * years - np.round(12 * years)) < 1e-6


def _whole_months(years: float) -> float:
    if not math.isnan(years) and not is_whole_months(years):
        raise ValueError(
            tr(
                "{years:g} years is no whole number of months; write it like '30 months'",
                years=years,
            )
        )
    return units.whole(years) if years.is_integer() else years


IN_WHOLE_MONTHS = AfterValidator(_whole_months)
WholeYears = Annotated[int, Field(ge=1, le=MOST_YEARS), measured(units.YEARS)]
LoanYears = Annotated[float, Field(gt=0, le=MOST_YEARS), measured(units.YEARS), IN_WHOLE_MONTHS]
Repayment = Literal["annuity", "equal_principal", "progressive", "degressive"]


class ExtraRepayment(Checked):
    """Paid with the regular payment of a month, or with the last one of a year."""

    amount: PositiveMoney
    year: WholeYears | None = None
    month: Annotated[int, Field(ge=1), AS_NUMBER] | None = None

    @property
    def due(self) -> int:
        return self.month or 12 * (self.year or 0)

    def check(self) -> None:
        if (self.year is None) == (self.month is None):
            raise ValueError(tr("give either the 'year' or the 'month' of the loan"))


class LoanTerms(Checked):
    amount: Money | None = None
    rate: Share | None = None
    years: LoanYears | None = None
    months: Annotated[int, Field(ge=1, le=12 * MOST_YEARS), measured(units.MONTHS)] | None = None
    repayment: Repayment = "annuity"
    step: Annotated[float, Field(gt=0, le=0.5), AS_RATE] | None = None
    payment: PositiveMonthly | None = None
    fixation: LoanYears | None = None
    new_rate: Share | None = None
    fee: Money = 0.0
    fee_due: Literal["signing", "first_month"] = "signing"
    monthly_fee: Monthly = 0.0
    fees: Literal["cash", "added"] = "cash"
    bonus: Share = 0.0
    extra: list[ExtraRepayment] = Field(default_factory=list)
    after_extra: Literal["lower_payment", "shorter_term"] = "lower_payment"

    @property
    def term(self) -> int:
        """In months."""
        return self.months or round(12 * (self.years or 0))

    @property
    def fixed_months(self) -> int | None:
        return round(12 * self.fixation) if self.fixation else None

    def check_complete(self) -> None:
        """What must hold once a table's row, if there is one, has filled in its terms."""
        if self.rate is None:
            raise ValueError(tr("the loan lacks its 'rate'; give it"))
        if self.years is None and self.months is None:
            raise ValueError(tr("the loan lacks its 'years'; give them, or its 'months'"))
        if self.years is not None and self.months is not None:
            raise ValueError(tr("give the loan either 'years' or 'months'"))
        if math.isnan((self.years or 0) + (self.fixation or 0) + (self.months or 0)):
            return  # A formula that is not evaluated yet.
        months = self.term
        if self.repayment in ("progressive", "degressive") and self.step is None:
            raise ValueError(
                tr(
                    "{repayment} repayment needs a 'step', the payment's yearly change",
                    repayment=self.repayment,
                )
            )
        if self.payment is not None and self.repayment != "annuity":
            raise ValueError(
                tr("the bank's own 'payment' is for an annuity; remove one of the two")
            )
        if self.new_rate is not None and self.fixation is None:
            raise ValueError(tr("a 'new_rate' needs a 'fixation', in years"))
        if (self.fixed_months or 0) > months:
            raise ValueError(tr("the 'fixation' is longer than the loan; shorten it"))
        if late := [extra.due for extra in self.extra if extra.due > months]:
            raise ValueError(
                tr(
                    "an extra repayment in month {late} comes after the loan has ended",
                    late=late[0],
                )
            )

    def check_amortises(self, amount: float) -> None:
        growth = amount * (self.rate or 0) / 12 + self.monthly_fee * (self.fees == "added")
        if self.payment is not None and amount and self.payment < growth - _PAYMENT_ROUNDING:
            raise ValueError(
                tr(
                    "the loan never amortises: it grows by {growth:.0f} a month, and "
                    "the payment is {payment:g}; raise the payment",
                    growth=growth,
                    payment=self.payment,
                )
            )

    def terms(self, amount: Any) -> Terms:
        extra: dict[int, Any] = {}
        for repayment in self.extra:
            extra[repayment.due] = extra.get(repayment.due, 0.0) + repayment.amount
        direction = {"progressive": 1, "degressive": -1}.get(self.repayment)
        return Terms(
            amount=amount,
            rate=self.rate,
            months=self.term,
            equal_principal=self.repayment == "equal_principal",
            step=direction * self.step if direction and self.step is not None else 0.0,
            payment=self.payment,
            fixed_months=self.fixed_months,
            new_rate=self.new_rate,
            fee=self.fee,
            fee_month=0 if self.fee_due == "signing" else 1,
            monthly_fee=self.monthly_fee,
            adds_fees=self.fees == "added",
            bonus=self.bonus,
            extra=extra,
            keeps_payment=self.after_extra == "shorter_term",
        )

    @staticmethod
    def whole_years(months: int) -> int | None:
        return None if months % 12 else months // 12
