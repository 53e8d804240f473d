"""A share of a property: the whole, less burdens, times the share, less a discount."""

from posudek.analyses.method import KeyParts, Method
from posudek.analyses.ownership.run import backing, live_sheet, record_steps, run
from posudek.analyses.ownership.settings import Ownership
from posudek.analyses.ownership.summary import summarise

METHOD = Method(
    Ownership,
    run,
    {"value": "money"},
    key_parts=KeyParts(client=("share",)),
    summarise=summarise,
    backing=backing,
    live_sheet=live_sheet,
    steps=record_steps,
)
