"""Loans: their schedules and cost, and an audit of what offers state."""

from posudek.analyses.loans.run import offers_table, run
from posudek.analyses.loans.settings import Loans
from posudek.analyses.loans.steps import record_steps
from posudek.analyses.loans.summary import summarise
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    Loans,
    run,
    {"apr": "percent", "payment": "money"},
    tables=offers_table,
    key_parts=KeyParts(client=("inputs", "offers", "stated", "loan", "yearly")),
    summarise=summarise,
    backing=not_from_prices,
    is_valuation=False,
    steps=record_steps,
)
