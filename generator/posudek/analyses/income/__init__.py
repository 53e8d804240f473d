"""The income approach: net operating income, capitalised."""

from posudek.analyses.income.run import run
from posudek.analyses.income.settings import Income
from posudek.analyses.income.steps import record_steps
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    Income,
    run,
    {"value": "money"},
    key_parts=KeyParts(client=("statement", "schedule", "rates"), evidence=("lettings",)),
    backing=not_from_prices,
    steps=record_steps,
)
