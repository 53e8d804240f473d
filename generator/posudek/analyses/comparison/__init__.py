"""The comparison approach: adjusted prices or rents of similar properties."""

from posudek.analyses.comparison.run import backing, comparables_table, run
from posudek.analyses.comparison.settings import Comparison
from posudek.analyses.comparison.sheet import live_sheet
from posudek.analyses.comparison.steps import record_steps
from posudek.analyses.comparison.summary import summarise
from posudek.analyses.method import KeyParts, Method

METHOD = Method(
    Comparison,
    run,
    {"value": "money"},
    units=lambda result: dict.fromkeys(result.prices, "¤"),
    tables=comparables_table,
    key_parts=KeyParts(
        client=(
            "inputs",
            "comparables",
            "places",
            "card",
            "net_prices",
            "grid",
            "reasons",
            "standard",
            "prices",
        ),
        evidence=("comparables", "card"),
    ),
    summarise=summarise,
    backing=backing,
    live_sheet=live_sheet,
    steps=record_steps,
)
