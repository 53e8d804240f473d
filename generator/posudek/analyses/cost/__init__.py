"""The cost approach: what it would cost to build, less wear, plus the land."""

from posudek.analyses.cost.run import run
from posudek.analyses.cost.settings import CostApproach
from posudek.analyses.cost.steps import record_steps
from posudek.analyses.method import KeyParts, Method, not_from_prices

METHOD = Method(
    CostApproach,
    run,
    {"value": "money"},
    key_parts=KeyParts(client=("land", "value", "value_steps"), evidence=("land",)),
    backing=not_from_prices,
    steps=record_steps,
)
