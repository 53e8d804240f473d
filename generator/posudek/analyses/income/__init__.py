"""The income approach: net operating income, capitalised."""

from posudek.analyses.income.run import run
from posudek.analyses.income.settings import Income
from posudek.analyses.method import Method

METHOD = Method(Income, run, {"value": "money"})
