"""The chart of the cost approach."""

from posudek.analyses.cost.result import CostResult
from posudek.analyses.drawing import waterfall
from posudek.analyses.pen import Pen


def value_steps(pen: Pen, result: CostResult) -> None:
    steps = {
        "wear": -result.wear,
        "obsolescence": -result.obsolescence,
        "outdoor_works": result.outdoor_works_value,
        "land": result.land_value,
    }
    waterfall(
        pen,
        (pen.say("lines.new_cost"), result.new_cost),
        [(pen.say(f"lines.{name}"), size) for name, size in steps.items() if size],
        pen.say("value"),
        title=pen.say("page.amount"),
    )
