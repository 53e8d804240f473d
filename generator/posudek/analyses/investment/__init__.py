"""An investment's yearly cash flows, its indicators, its variants and its risk."""

from posudek.analyses.investment.run import run, variants_table
from posudek.analyses.investment.settings import Investment
from posudek.analyses.method import Method

METHOD = Method(
    Investment,
    run,
    {"npv": "money", "irr.*": "percent", "variants.*.npv": "money"},
    tables=variants_table,
)
