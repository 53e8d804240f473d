"""The keys of `method: loans`."""

from typing import Literal

from posudek.analyses.loan_terms import LoanTerms
from posudek.case.fields import PositiveMoney, PositiveMonthly
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings


class Loans(Analysis, LoanTerms):
    """One loan; or, with `data`, the terms that its offers share."""

    data: TableSettings | None = None
    label: str | None = None
    property_value: PositiveMoney | None = None
    monthly_income: PositiveMonthly | None = None
    schedule: Literal["yearly", "monthly"] = "yearly"
