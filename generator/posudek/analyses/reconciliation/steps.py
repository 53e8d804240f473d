"""How a reconciled value follows from the values and their weights."""

from functools import reduce

from posudek.analyses.reconciliation.run import ReconciliationResult
from posudek.analyses.reconciliation.settings import Reconciliation
from posudek.analyses.sourced import applied, part_at, source_of
from posudek.analyses.steps import Steps, by, largest, smallest, total
from posudek.maths.valuation import naegeli_difference


def record_steps(steps: Steps, settings: Reconciliation, result: ReconciliationResult) -> None:
    for name, part in result.values.items():
        given = settings.values[name]
        origin = reduce(part_at, given.of, steps.results) if given.of else None
        for key in ("value", "low", "high"):
            computed = getattr(origin, key, None)
            steps.define(
                getattr(part, key), computed if source_of(computed) else None, getattr(given, key)
            )
        steps.define(part.contribution, part.weight * part.value)
        steps.define(part.deviation, part.value / result.unrounded - 1)
    _weights(steps, settings, result)
    steps.define(result.unrounded, total(part.contribution for part in result.values.values()))
    if settings.round_to:
        steps.define(result.round_to, settings.round_to)
        rounding = f"round_{settings.rounding}"
        steps.define(
            result.value, applied(rounding, result.value, result.unrounded, settings.round_to)
        )
    else:
        steps.define(result.value, result.unrounded)
    counted = [part.value for part in result.values.values() if part.weight]
    steps.define(result.low, smallest(*counted))
    steps.define(result.high, largest(*counted))
    steps.define(result.spread, result.high / result.low - 1)


def _weights(steps: Steps, settings: Reconciliation, result: ReconciliationResult) -> None:
    if naegeli := result.naegeli:
        cost, income = result.values[naegeli.cost], result.values[naegeli.income]
        steps.define(naegeli.difference, naegeli_difference(cost.value, income.value))
        for part in (cost, income):
            steps.define(part.weight, by("naegeli", naegeli.difference))
        return
    count = len(result.values)
    for name, part in result.values.items():
        if weights := settings.weights:
            steps.define(part.weight, weights[name], weights[name] / sum(weights.values()))
        else:
            steps.define(part.weight, applied("/", 1 / count, 1, count))
