"""The cost approach: what it would cost to build, less wear, plus the land."""

from posudek.analyses.cost.run import run
from posudek.analyses.cost.settings import CostApproach
from posudek.analyses.method import Method

METHOD = Method(CostApproach, run, {"value": "money"})
