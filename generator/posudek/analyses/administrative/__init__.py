"""The administrative price (cena zjištěná) by decree 441/2013."""

from posudek.analyses.administrative.outputs import live_sheet, record_steps
from posudek.analyses.administrative.run import run
from posudek.analyses.administrative.settings import Administrative
from posudek.analyses.administrative.summary import summarise
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    Administrative,
    run,
    {"value": "money"},
    key_parts=KeyParts(client=("index", "working", "total"), keeps_headings=True),
    summarise=summarise,
    backing=not_from_prices,
    slips=("bands_unused", "cadastre_differs", "item_included"),
    live_sheet=live_sheet,
    steps=record_steps,
)
