"""A building plot, valued by what a development leaves for it."""

from posudek.analyses.method import KeyParts, Method, not_from_prices
from posudek.analyses.residual.run import live_sheet, record_steps, run
from posudek.analyses.residual.settings import Residual
from posudek.analyses.residual.summary import summarise

METHOD = Method(
    Residual,
    run,
    {"value": "money"},
    key_parts=KeyParts(client=("sales", "construction", "residual", "grid")),
    summarise=summarise,
    backing=not_from_prices,
    live_sheet=live_sheet,
    steps=record_steps,
)
