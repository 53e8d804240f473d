"""The chart of a residual value."""

from posudek.analyses.drawing import waterfall
from posudek.analyses.pen import Pen
from posudek.analyses.residual.run import ResidualResult


def residual_steps(pen: Pen, result: ResidualResult) -> None:
    steps = {
        "lines.construction": result.construction,
        "chart.fees": result.fees + result.contingency,
        "chart.finance": result.finance + result.land_finance,
        "chart.trading": result.selling_costs + result.purchase_costs,
        "lines.profit": result.profit,
    }
    waterfall(
        pen,
        (pen.say("lines.sales"), result.sales),
        [(pen.say(key), -size) for key, size in steps.items() if size],
        pen.say("lines.value"),
        title=pen.say("page.amount"),
    )
