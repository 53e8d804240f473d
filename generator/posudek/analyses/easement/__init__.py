"""An easement: the price of the holder's right, and the burden on the owner."""

from posudek.analyses.easement.run import live_sheet, record_steps, run
from posudek.analyses.easement.settings import Easement
from posudek.analyses.easement.summary import summarise
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    Easement,
    run,
    {"value": "money"},
    key_parts=KeyParts(client=("right", "burden")),
    summarise=summarise,
    backing=not_from_prices,
    live_sheet=live_sheet,
    steps=record_steps,
)
