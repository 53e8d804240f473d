"""An investment's yearly cash flows, its indicators, its variants and its risk."""

from posudek.analyses.investment.run import run, variants_table
from posudek.analyses.investment.settings import Investment
from posudek.analyses.investment.sheet import live_sheet
from posudek.analyses.investment.steps import record_steps
from posudek.analyses.investment.summary import summarise
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    Investment,
    run,
    {"npv": "money", "irr.*": "percent", "variants.*.npv": "money"},
    tables=variants_table,
    key_parts=KeyParts(
        client=(
            "inputs",
            "plan",
            "calendar",
            "history",
            "lines",
            "flows",
            "indicators",
            "variants",
            "scenarios",
            "choice_by_rate",
        ),
        evidence=("history",),
    ),
    summarise=summarise,
    backing=not_from_prices,
    is_valuation=False,
    live_sheet=live_sheet,
    slips=("occupancy_unused",),
    steps=record_steps,
)
