"""The income approach: net operating income, capitalised."""

from posudek.analyses.income.run import run
from posudek.analyses.income.settings import Income
from posudek.analyses.income.steps import record_steps
from posudek.analyses.income.summary import summarise
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    Income,
    run,
    {"value": "money"},
    key_parts=KeyParts(
        client=("inputs", "lettings", "statement", "schedule", "rates"), evidence=("lettings",)
    ),
    summarise=summarise,
    backing=not_from_prices,
    slips=("cost_looks_like_share",),
    steps=record_steps,
)
