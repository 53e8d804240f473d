"""Ranks alternatives by several criteria, and says how firm the winner is."""

from posudek.analyses.method import KeyParts, Method, not_from_prices
from posudek.analyses.ranking.run import order_table, run
from posudek.analyses.ranking.settings import Ranking
from posudek.analyses.ranking.summary import summarise

METHOD = Method(
    Ranking,
    run,
    {"winner": "number"},
    tables=order_table,
    key_parts=KeyParts(
        client=("criteria", "values", "order", "thresholds"), evidence=("criteria", "values")
    ),
    summarise=summarise,
    backing=not_from_prices,
)
