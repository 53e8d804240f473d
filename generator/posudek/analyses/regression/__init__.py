"""Valuation by multiple linear regression."""

from posudek.analyses.method import KeyParts, Method, from_sample
from posudek.analyses.regression.run import run
from posudek.analyses.regression.settings import Regression
from posudek.analyses.regression.side_by_side import side_by_side
from posudek.analyses.regression.summary import summarise
from posudek.analyses.regression.valuation import subjects_table

METHOD = Method(
    Regression,
    run,
    {"subjects.*.value": "money", "adjusted_r2": "percent"},
    units=lambda result: {result.target: "¤/m²" if result.per_area else "¤"},
    tables=subjects_table,
    side_by_side=side_by_side,
    key_parts=KeyParts(client=("predictors", "substitution", "values", "accuracy", "predictions")),
    summarise=summarise,
    backing=from_sample,
)
