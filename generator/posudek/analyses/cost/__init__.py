"""The cost approach: what it would cost to build, less wear, plus the land."""

from posudek.analyses.cost.run import run
from posudek.analyses.cost.settings import CostApproach
from posudek.analyses.cost.steps import record_steps
from posudek.analyses.cost.summary import summarise
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    CostApproach,
    run,
    {"value": "money"},
    key_parts=KeyParts(
        client=("inputs", "wear", "buildings", "outdoor_works", "land", "value"), evidence=("land",)
    ),
    summarise=summarise,
    backing=not_from_prices,
    steps=record_steps,
)
