"""Weights of criteria, from one evaluator or many, by one method or several."""

from posudek.analyses.method import KeyParts, Method, not_from_prices
from posudek.analyses.weights.run import run, weights_table
from posudek.analyses.weights.settings import Weights
from posudek.analyses.weights.summary import summarise

METHOD = Method(
    Weights,
    run,
    {"weights.*": "percent"},
    tables=weights_table,
    key_parts=KeyParts(client=("weights",)),
    summarise=summarise,
    backing=not_from_prices,
)
