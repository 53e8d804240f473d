"""A model of a whole market with coordinates, printed as a comparison grid."""

from posudek.analyses.method import KeyParts, Method, from_sample
from posudek.analyses.spatial.run import offered_tables, run
from posudek.analyses.spatial.settings import Spatial
from posudek.analyses.spatial.sheet import live_sheet
from posudek.analyses.spatial.steps import record_steps
from posudek.analyses.spatial.summary import summarise

METHOD = Method(
    Spatial,
    run,
    {"subjects.*.value": "money"},
    key_parts=KeyParts(
        client=("map", "effects", "index", "values", "comparables", "grid", "accuracy"),
        keeps_headings=True,
    ),
    summarise=summarise,
    backing=from_sample,
    slips=("valued_at_own_dates",),
    units=lambda result: {result.price_column: "¤"},
    tables=offered_tables,
    live_sheet=live_sheet,
    steps=record_steps,
)
