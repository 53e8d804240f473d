"""The repayment of a loan, month by month.

Any amount or rate may be an array, and many loans of one length then run side by side.
Interest is a twelfth of the yearly rate on the balance, and payments fall at each month's end.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

# Half a hundredth: the most by which a payment that is quoted in money is off the exact one.
_ROUNDING = 0.005


@dataclass(frozen=True)
class Terms:
    """`step` is the yearly change of the payment, and `fee_month` is 0 for a fee at signing.

    After `fixed_months` the rate becomes `new_rate`, and the payment is set anew.
    """

    amount: Any
    rate: Any
    months: int
    equal_principal: bool = False
    step: Any = 0.0
    payment: Any = None
    fixed_months: int | None = None
    new_rate: Any = None
    fee: Any = 0.0
    fee_month: int = 0
    monthly_fee: Any = 0.0
    adds_fees: bool = False
    bonus: Any = 0.0
    extra: Mapping[int, Any] = field(default_factory=dict)
    keeps_payment: bool = False


class Month(NamedTuple):
    """`payment` is the regular one. `settlement` is what an own payment leaves owing at the end."""

    payment: Any
    interest: Any
    repayment: Any
    extra: Any
    settlement: Any
    fees: Any
    bonus: Any
    cash: Any
    balance: Any


def annuity(amount: Any, rate: Any, months: int) -> Any:
    """amount · i / (1 − (1 + i)^−n), where i is a twelfth of the yearly rate."""
    return amount / _present_value(rate / 12, 0.0, 0, months)


def _present_value(interest: Any, step: Any, done: int, months: int) -> Any:
    """Of the payments after month `done`, when the first year's are 1."""
    if not np.any(step):
        safe = np.where(interest == 0, 1.0, interest)
        # expm1 and log1p keep their digits where 1 + interest would lose them.
        discounted = -np.expm1((done - months) * np.log1p(interest))
        return np.where(interest == 0, months - done, discounted / safe)
    value = 0.0
    for month in range(months, done, -1):
        value = (value + (1 + step) ** ((month - 1) // 12)) / (1 + interest)
    return value


def amortise(terms: Terms) -> Iterator[Month]:
    """Month 0 is the signing.

    A fee that is added to the balance comes after that month's interest.
    """
    added, interest_rate = float(terms.adds_fees), terms.rate / 12
    at_signing = terms.fee * (terms.fee_month == 0) * (terms.amount > 0)
    balance = terms.amount + added * at_signing
    yield Month(0.0, 0.0, 0.0, 0.0, 0.0, at_signing, 0.0, (1 - added) * at_signing, balance)

    level, is_own, rounding = terms.payment, terms.payment is not None, 0.0
    for month in range(1, terms.months + 1):
        if terms.new_rate is not None and month - 1 == terms.fixed_months:
            interest_rate, level, is_own = terms.new_rate / 12, None, False
        is_open = balance > _ROUNDING
        one_off = terms.fee * (terms.fee_month == month)
        fees = (one_off + terms.monthly_fee) * is_open
        interest = balance * interest_rate
        owed = balance + interest + added * fees
        # A computed payment carries an added monthly fee on top, so that the loan still ends on
        # time.
        carried = 0.0 if is_own else added * terms.monthly_fee
        if terms.equal_principal:
            level = (
                (balance + added * one_off) / (terms.months - month + 1) if level is None else level
            )
            due = level + interest + carried
        else:
            if level is None:
                debt = balance + added * one_off / (1 + interest_rate)
                level = debt / _present_value(interest_rate, terms.step, month - 1, terms.months)
            due = level * (1 + terms.step) ** ((month - 1) // 12) + carried
        rounding = rounding * (1 + interest_rate) + _ROUNDING
        is_last = month == terms.months
        payment = np.minimum(due, owed)
        balance = owed - payment
        if is_last and is_own:
            is_only_rounding = np.abs(owed - due) <= rounding
            payment = np.where(is_only_rounding, due, payment)
            balance = np.where(is_only_rounding, 0.0, balance)
        elif is_last:
            # A computed payment ends the loan. What it seems to leave is floating-point error.
            payment, balance = owed, np.zeros_like(balance)
        extra: Any = 0.0
        settlement: Any = 0.0
        bonus = 0.0
        if month in terms.extra:
            extra = np.minimum(terms.extra[month], balance)
            balance = balance - extra
            level, is_own = (level, is_own) if terms.keeps_payment else (None, False)
        if is_last:
            settlement, balance = np.where(balance > _ROUNDING, balance, 0.0), 0.0 * balance
            bonus = terms.bonus * terms.amount * is_open
        cash = payment + extra + settlement + (1 - added) * fees - bonus
        yield Month(
            payment, interest, payment - interest, extra, settlement, fees, bonus, cash, balance
        )
