"""Building savings: deposits, interest, fees and state support."""

from posudek.analyses.method import KeyParts, Method, not_from_prices
from posudek.analyses.savings.run import run
from posudek.analyses.savings.settings import Savings
from posudek.analyses.savings.summary import summarise

METHOD = Method(
    Savings,
    run,
    {"balance": "money"},
    key_parts=KeyParts(client=("inputs", "years")),
    summarise=summarise,
    backing=not_from_prices,
    is_valuation=False,
)
