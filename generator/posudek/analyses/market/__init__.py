"""A survey of unit prices or rents, by groups."""

from posudek.analyses.market.run import group_tables, run
from posudek.analyses.market.settings import Market
from posudek.analyses.market.summary import summarise
from posudek.analyses.method import KeyParts, Method, from_sample

METHOD = Method(
    Market,
    run,
    {"value": "number"},
    units=lambda result: {result.price: "¤"},
    tables=group_tables,
    key_parts=KeyParts(client=("statistics", "boxes")),
    summarise=summarise,
    backing=from_sample,
)
