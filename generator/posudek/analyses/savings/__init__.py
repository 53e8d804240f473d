"""Building savings: deposits, interest, fees and state support."""

from posudek.analyses.method import Method
from posudek.analyses.savings.run import run
from posudek.analyses.savings.settings import Savings

METHOD = Method(Savings, run, {"balance": "money"})
