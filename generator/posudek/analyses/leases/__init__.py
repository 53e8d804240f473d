"""A let building, valued by discounting its leases month by month."""

from posudek.analyses.leases.run import run
from posudek.analyses.leases.settings import Leases
from posudek.analyses.leases.sheet import live_sheet
from posudek.analyses.leases.steps import record_steps
from posudek.analyses.leases.summary import summarise
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    Leases,
    run,
    {"value": "money"},
    key_parts=KeyParts(
        client=(
            "roll",
            "terms",
            "expiries",
            "inputs",
            "costs",
            "flows",
            "value",
            "measures",
            "grid",
        ),
        evidence=("roll", "terms"),
        keeps_headings=True,
    ),
    summarise=summarise,
    backing=not_from_prices,
    slips=("rents_in_other_periods",),
    live_sheet=live_sheet,
    steps=record_steps,
)
