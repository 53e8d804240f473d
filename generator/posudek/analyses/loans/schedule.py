"""Works one loan out."""

from dataclasses import replace

import numpy as np

from posudek.analyses.loans.result import Loan, Period, Stated
from posudek.analyses.loans.settings import Loans
from posudek.case.messages import tr
from posudek.maths import Array
from posudek.maths.cash_flow import yearly_rate
from posudek.maths.loans import Month, amortise, annuity

# A bank rounds its payment up to a whole unit, and its APR to one decimal place of a per cent.
_PAYMENT_TOLERANCE, _APR_TOLERANCE, _TOTAL_TOLERANCE = 1.0, 0.0005, 0.001


def work_out(terms: Loans, stated: dict[str, float]) -> Loan:
    """Raises ValueError for terms that are incomplete or can never be repaid."""
    terms.check_complete()
    if not terms.amount:
        raise ValueError(tr("the loan lacks its 'amount'; give one above zero"))
    terms.check_amortises(amount := terms.amount)
    table = _schedule(terms, amount)
    by_month = Month(*table.T)
    months, paid = len(table) - 1, float(by_month.cash.sum())
    # Act 257/2016 §134: the loan runs as agreed, and its rate is taken as unchanged.
    is_scenario = terms.new_rate is not None or bool(terms.extra)
    agreed = by_month
    if is_scenario:
        agreed = Month(
            *_schedule(terms.model_copy(update={"new_rate": None, "extra": []}), amount).T
        )
    apr = _cost_rate(agreed, amount)

    def period(number: int, first: int, last: int) -> Period:
        sums = Month(*table[first : last + 1].sum(axis=0).tolist())
        balance = float(by_month.balance[last] + by_month.settlement[last])
        return Period(
            number, sums.payment, sums.interest, sums.repayment, sums.extra, sums.fees, balance
        )

    fixed = terms.fixed_months if (terms.fixed_months or months) < months else None
    payment, highest = float(by_month.payment[1]), float(by_month.payment.max())
    monthly_fee = terms.monthly_fee * (terms.fees == "cash")
    return Loan(
        amount=amount,
        rate=terms.rate or 0.0,
        payment=payment,
        annuity=float(annuity(amount, terms.rate, terms.term)),
        highest_payment=highest,
        payment_after_fixation=float(by_month.payment[fixed + 1]) if fixed else None,
        balance_after_fixation=float(by_month.balance[fixed]) if fixed else None,
        months=months,
        total_interest=float(by_month.interest.sum()),
        total_fees=float(by_month.fees.sum()),
        bonus=float(by_month.bonus.sum()),
        left_at_end=float(by_month.settlement.sum()),
        total_paid=paid,
        total_cost=paid - amount,
        apr=apr,
        scenario_cost_rate=_cost_rate(by_month, amount) if is_scenario else None,
        ltv=amount / terms.property_value if terms.property_value else None,
        payment_to_income=(highest + monthly_fee) / terms.monthly_income
        if terms.monthly_income
        else None,
        stated=_audit_all(stated, agreed, apr, terms),
        yearly=tuple(
            period(year + 1, 12 * year + (year > 0), min(12 * year + 12, months))
            for year in range((months + 11) // 12)
        ),
        monthly=tuple(period(month, month, month) for month in range(1, months + 1)),
        terms=terms,
        cells={},
    )


def _schedule(terms: Loans, amount: float) -> Array:
    """A row for the signing and for each month up to the last payment, with a Month's figures."""
    table = np.array(list(amortise(terms.terms(amount))), dtype=float)
    return table[: 1 + int(np.flatnonzero(Month(*table.T).payment > 0.005)[-1])]


def _cost_rate(by_month: Month, amount: float) -> float | None:
    received = np.concatenate([[amount], np.zeros(len(by_month.cash) - 1)])
    return yearly_rate(received - by_month.cash)


def _audit_all(
    stated: dict[str, float], agreed: Month, apr: float | None, terms: Loans
) -> dict[str, Stated]:
    """A bank's figures are those of the agreed schedule, whatever the author expects later."""
    months, paid, payment = len(agreed.cash) - 1, float(agreed.cash.sum()), float(agreed.payment[1])
    pays_fees = terms.fees == "cash"
    cash_fees, monthly_fee = (float(agreed.fees.sum()), terms.monthly_fee) if pays_fees else (0, 0)
    # A stated total is held against the stated payment, so that one slip is reported once.
    payments = paid - cash_fees
    if "payment" in stated and np.ptp(agreed.payment[1:]) < 0.01:
        payments = stated["payment"] * months + float(agreed.settlement.sum())
    expected = {
        "payment": ([payment, payment + monthly_fee], _PAYMENT_TOLERANCE),
        "apr": ([apr] if apr is not None else [], _APR_TOLERANCE),
        "total_paid": ([payments, payments + cash_fees], _TOTAL_TOLERANCE * paid),
    }
    audit = {key: _audit(x, *expected[key]) for key, x in stated.items() if expected[key][0]}
    total = audit.get("total_paid")
    if total and total.fits and abs(total.stated - payments - cash_fees) > _TOTAL_TOLERANCE * paid:
        audit["total_paid"] = replace(total, omitted_fees=cash_fees)
    return audit


def _audit(stated: float, readings: list[float], tolerance: float) -> Stated:
    """Offers quote with fees or without, so a figure fits if it is near either."""
    nearest = min(readings, key=lambda reading: abs(stated - reading))
    fits = abs(stated - nearest) <= tolerance
    expected = nearest if fits else readings[0]
    return Stated(stated, expected, stated - expected, fits)
