"""What the summary says of a loan, or of the cheapest of several offers."""

from collections.abc import Mapping

from posudek.analyses.loans.result import LoansResult
from posudek.analyses.steps import annuity
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_HIGHER_RATE = 0.02
_BETTER_IF_LOWER = ("rate", "payment", "total_fees", "total_paid")


def summarise(result: LoansResult, tables: Mapping[str, Table]) -> Summary:
    reasons, firmness, risks = [Point("cost")], [], []
    rivals = {
        name: loan
        for name, loan in result.offers.items()
        if name != result.best and loan.apr is not None
    }
    if rivals:
        name = min(rivals, key=lambda name: rivals[name].apr or 0)
        rival = rivals[name]
        better = [key for key in _BETTER_IF_LOWER if getattr(rival, key) < getattr(result, key)]
        reasons.append(Point("rival", offer=name, rival=rival, better=better))
    if not all(claim.fits for claim in result.stated.values()):
        firmness.append(Point("own_figures"))
    months_left = result.terms.term - (result.terms.fixed_months or 0)
    if result.balance_after_fixation and months_left:
        rate = result.rate if result.terms.new_rate is None else result.terms.new_rate
        debt = result.balance_after_fixation
        rise = annuity(debt, rate + _HIGHER_RATE, months_left) - annuity(debt, rate, months_left)
        risks.append(Risk(Point("higher_rate", by=_HIGHER_RATE, rise=rise)))
    return Summary(reasons, firmness, risks, choice=result.best)
