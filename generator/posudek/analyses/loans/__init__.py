"""Loans: their schedules and cost, and an audit of what offers state."""

from posudek.analyses.loans.run import offers_table, run
from posudek.analyses.loans.settings import Loans
from posudek.analyses.method import Method

METHOD = Method(Loans, run, {"apr": "percent", "payment": "money"}, tables=offers_table)
