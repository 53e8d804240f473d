"""The result of `loans`. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from posudek.analyses.loan_terms import LoanTerms
from posudek.analyses.method import Result
from posudek.analyses.steps import Reading


@dataclass(frozen=True)
class Period:
    """A month or a year. `repayment` is the regular payments less interest."""

    number: int
    payment: float
    interest: float
    repayment: float
    extra: float
    fees: float
    balance: float


@dataclass(frozen=True)
class Stated:
    """A figure that an offer states, and the one that follows from its terms."""

    stated: float
    expected: float
    difference: float
    fits: bool
    omitted_fees: float = 0.0
    """Of a total that fits only without them."""


@dataclass(frozen=True)
class Loan:
    """`payment` is the first. `left_at_end` is what an own payment leaves to be settled.

    `apr` is the statutory one. With a `new_rate` or `extra` repayments, `scenario_cost_rate` is
    the same measure of the schedule that they give.
    """

    amount: float
    rate: float
    payment: float
    annuity: float
    highest_payment: float
    payment_after_fixation: float | None
    balance_after_fixation: float | None
    months: int
    total_interest: float
    total_fees: float
    bonus: float
    left_at_end: float
    total_paid: float
    total_cost: float
    apr: float | None
    scenario_cost_rate: float | None
    ltv: float | None
    payment_to_income: float | None
    stated: Mapping[str, Stated]
    yearly: tuple[Period, ...]
    monthly: tuple[Period, ...]
    terms: LoanTerms = field(repr=False)
    cells: Mapping[str, Reading] = field(repr=False, compare=False)
    """Of the terms that an offer's row gives, and of its claims as `stated.apr` and so on."""


@dataclass(frozen=True)
class LoansResult(Loan, Result):
    """At the top stands the only loan, or the offer with the lowest APR, which `best` names."""

    best: str | None
    label: str | None
    offers: Mapping[str, Loan]
    schedule: str
    monthly_income: float | None
    property_value: float | None
    table: Mapping[str, Any] = field(repr=False)
    is_under_act_257: bool = field(repr=False)
    """Whether the report is from after 2016, when the consumer credit act came into force."""
