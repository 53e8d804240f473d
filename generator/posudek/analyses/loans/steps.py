"""How a loan's figures follow from its terms. The leading loan is traced month by month."""

from posudek.analyses.loans.result import Loan, LoansResult, Period
from posudek.analyses.loans.settings import Loans
from posudek.analyses.steps import Procedure, Steps, annuity, by, total

_TERMS = "amount rate new_rate step payment fee monthly_fee bonus years months fixation"


def record_steps(steps: Steps, settings: Loans, result: LoansResult) -> None:
    steps.define(result.property_value, settings.property_value)
    steps.define(result.monthly_income, settings.monthly_income)
    for loan in (result, *result.offers.values()):
        recorder = _Recorder(steps, settings, loan)
        recorder.record_terms()
        recorder.record_totals(result)
        if loan is result:
            recorder.record_schedule()


class _Recorder:
    def __init__(self, steps: Steps, settings: Loans, loan: Loan) -> None:
        self.steps, self.settings, self.loan, self.terms = steps, settings, loan, loan.terms
        key = "months" if loan.terms.months else "years"
        length = self._given(key) or 0
        self.months = length if key == "months" else 12 * length

    def _given(self, key: str) -> float | None:
        """A term from the offer's row, or else from case.yaml."""
        if cell := self.loan.cells.get(key):
            return cell.number
        value = getattr(self.settings, key)
        return None if value is None else self.steps.typed(value, key)

    def _by(self, how: str) -> Procedure:
        given = [self._given(key) for key in _TERMS.split() if getattr(self.terms, key)]
        return by(how, *given, *(extra.amount for extra in self.settings.extra))

    def record_terms(self) -> None:
        define, loan = self.steps.define, self.loan
        for key in _TERMS.split():
            define(getattr(self.terms, key), self._given(key))
        for extra, given in zip(self.terms.extra, self.settings.extra, strict=True):
            define(extra.amount, given.amount)
        define(loan.amount, self.terms.amount)
        define(loan.rate, self.terms.rate)
        define(loan.annuity, annuity(loan.amount, loan.rate, self.months))
        first_of_equal_parts = loan.amount / self.months + loan.amount * loan.rate / 12
        define(
            loan.payment,
            self.terms.payment,
            loan.annuity,
            first_of_equal_parts,
            self._by("schedule"),
        )

    def record_totals(self, result: LoansResult) -> None:
        define, loan, terms, scheduled = (
            self.steps.define,
            self.loan,
            self.terms,
            self._by("schedule"),
        )
        define(loan.highest_payment, loan.payment, scheduled)
        for figure in (loan.payment_after_fixation, loan.balance_after_fixation, loan.left_at_end):
            define(figure, scheduled)
        define(loan.total_interest, loan.payment * self.months - loan.amount, scheduled)
        define(loan.total_fees, total([terms.fee, terms.monthly_fee * self.months]), scheduled)
        define(loan.bonus, terms.bonus * loan.amount, scheduled)
        cost = total([loan.total_interest, loan.total_fees, -loan.bonus])
        define(loan.total_cost, cost, scheduled)
        define(loan.total_paid, loan.amount + loan.total_cost)
        define(loan.apr, self._by("apr"))
        define(loan.scenario_cost_rate, self._by("cost_rate"))
        define(loan.ltv, loan.amount / (result.property_value or 1))
        if income := result.monthly_income:
            with_fee = total([loan.highest_payment, terms.monthly_fee])
            define(loan.payment_to_income, with_fee / income, loan.highest_payment / income)
        for key, claim in loan.stated.items():
            define(claim.stated, loan.cells[f"stated.{key}"].number)
            readings = [getattr(loan, key), loan.payment + terms.monthly_fee]
            if "payment" in loan.stated:
                payments = loan.stated["payment"].stated * self.months
                readings += [payments, payments + loan.total_fees]
            define(claim.expected, *readings, scheduled)
            define(claim.difference, claim.stated - claim.expected)
            define(claim.omitted_fees, loan.total_fees, scheduled)

    def record_schedule(self) -> None:
        define, loan, terms = self.steps.define, self.loan, self.terms
        scheduled, months = self._by("schedule"), loan.monthly
        balance, payment, rate = loan.amount, loan.payment, loan.rate
        fee_at_signing = terms.fee if terms.fee_due == "signing" else 0
        if terms.fees == "added":
            balance += fee_at_signing
        for month in months:
            if terms.new_rate is not None and month.number - 1 == terms.fixed_months:
                rate = terms.new_rate
            payment = self._record_month(month, balance, payment, rate, scheduled)
            balance = month.balance
        for year in loan.yearly:
            its_months = months[12 * year.number - 12 : 12 * year.number]
            for key in ("payment", "interest", "repayment", "extra", "fees"):
                summed = total(getattr(month, key) for month in its_months)
                define(getattr(year, key), summed, fee_at_signing + summed)
            define(year.balance, its_months[-1].balance)
        define(loan.total_interest, total(year.interest for year in loan.yearly))
        if loan.balance_after_fixation is not None and terms.fixed_months:
            define(loan.balance_after_fixation, months[terms.fixed_months - 1].balance)
            define(loan.payment_after_fixation, months[terms.fixed_months].payment)

    def _record_month(
        self, month: Period, owed: float, payment: float, rate: float, scheduled: Procedure
    ) -> float:
        """`payment` is the last one that was set anew. So is the one that is returned."""
        define, terms = self.steps.define, self.terms
        left = self.months - (month.number - 1)
        define(month.interest, owed * rate / 12, scheduled)
        anew = annuity(owed, rate, left), owed / left + month.interest, owed + month.interest
        define(month.payment, payment, *anew, scheduled)
        define(month.repayment, month.payment - month.interest)
        extras = total(extra.amount for extra in terms.extra if extra.due == month.number)
        define(month.extra, extras, scheduled)
        define(month.fees, terms.monthly_fee, terms.monthly_fee + terms.fee, scheduled)
        added = month.fees if terms.fees == "added" else 0
        define(month.balance, total([owed - month.repayment, -month.extra, added]), scheduled)
        return payment if month.payment == payment else month.payment
