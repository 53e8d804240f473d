"""The terms of a loan as case.yaml gives them, for `loans` and for an investment's `loan`."""

from typing import Annotated, Any, Literal

from pydantic import Field

from posudek.case.fields import AS_NUMBER, AS_RATE, Amount, Checked, Positive, Share
from posudek.maths.loans import Terms

MOST_YEARS = 60
LoanYears = Annotated[int, Field(ge=1, le=MOST_YEARS), AS_NUMBER]
Repayment = Literal["annuity", "equal_principal", "progressive", "degressive"]


class ExtraRepayment(Checked):
    """Paid with the regular payment of a month, or with the last one of a year."""

    amount: Positive
    year: LoanYears | None = None
    month: Annotated[int, Field(ge=1), AS_NUMBER] | None = None

    @property
    def due(self) -> int:
        return self.month or 12 * (self.year or 0)

    def check(self) -> None:
        if (self.year is None) == (self.month is None):
            raise ValueError("give either the 'year' or the 'month' of the loan")


class LoanTerms(Checked):
    amount: Amount | None = None
    rate: Share | None = None
    years: LoanYears | None = None
    repayment: Repayment = "annuity"
    step: Annotated[float, Field(gt=0, le=0.5), AS_RATE] | None = None
    payment: Positive | None = None
    fixation: LoanYears | None = None
    new_rate: Share | None = None
    fee: Amount = 0.0
    fee_due: Literal["signing", "first_month"] = "signing"
    monthly_fee: Amount = 0.0
    fees: Literal["cash", "added"] = "cash"
    bonus: Share = 0.0
    extra: list[ExtraRepayment] = Field(default_factory=list)
    after_extra: Literal["lower_payment", "shorter_term"] = "lower_payment"

    def check_complete(self) -> None:
        """What must hold once a table's row, if there is one, has filled in its terms."""
        if lacking := [key for key in ("rate", "years") if getattr(self, key) is None]:
            raise ValueError(f"the loan lacks its '{lacking[0]}'; give it")
        months = 12 * (self.years or 0)
        if self.repayment in ("progressive", "degressive") and self.step is None:
            raise ValueError(
                f"{self.repayment} repayment needs a 'step', the payment's yearly change"
            )
        if self.payment is not None and self.repayment != "annuity":
            raise ValueError("the bank's own 'payment' is for an annuity; remove one of the two")
        if self.new_rate is not None and self.fixation is None:
            raise ValueError("a 'new_rate' needs a 'fixation', in years")
        if 12 * (self.fixation or 0) > months:
            raise ValueError("the 'fixation' is longer than the loan; shorten it")
        if late := [extra.due for extra in self.extra if extra.due > months]:
            raise ValueError(
                f"an extra repayment in month {late[0]} comes after the loan has ended"
            )

    def check_amortises(self, amount: float) -> None:
        growth = amount * (self.rate or 0) / 12 + self.monthly_fee * (self.fees == "added")
        if self.payment is not None and amount and self.payment <= growth:
            raise ValueError(
                f"the loan never amortises: it grows by {growth:.0f} a month, and the payment is "
                f"{self.payment:g}; raise the payment"
            )

    def terms(self, amount: Any) -> Terms:
        extra: dict[int, Any] = {}
        for repayment in self.extra:
            extra[repayment.due] = extra.get(repayment.due, 0.0) + repayment.amount
        direction = {"progressive": 1, "degressive": -1}.get(self.repayment)
        return Terms(
            amount=amount,
            rate=self.rate,
            months=12 * (self.years or 0),
            equal_principal=self.repayment == "equal_principal",
            step=direction * self.step if direction and self.step is not None else 0.0,
            payment=self.payment,
            fixed_months=self.fixation and 12 * self.fixation,
            new_rate=self.new_rate,
            fee=self.fee,
            fee_month=0 if self.fee_due == "signing" else 1,
            monthly_fee=self.monthly_fee,
            adds_fees=self.fees == "added",
            bonus=self.bonus,
            extra=extra,
            keeps_payment=self.after_extra == "shorter_term",
        )
