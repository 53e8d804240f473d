"""The comparison approach: adjusted prices or rents of similar properties."""

from posudek.analyses.comparison.run import comparables_table, run
from posudek.analyses.comparison.settings import Comparison
from posudek.analyses.method import Method

METHOD = Method(
    Comparison,
    run,
    {"value": "money"},
    units=lambda result: dict.fromkeys(result.prices, "¤"),
    tables=comparables_table,
)
