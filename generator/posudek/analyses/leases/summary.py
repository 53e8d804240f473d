"""What the summary says of a valuation by leases."""

from collections.abc import Mapping

import numpy as np

from posudek.analyses.leases.result import LeasesResult
from posudek.analyses.leases.run import present_value
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_HIGHER_RATE, _LOWER_INCOME = 0.01, 0.1


def summarise(result: LeasesResult, tables: Mapping[str, Table]) -> Summary:
    """Two risks are worded as those of `income` are, so that a reconciliation adds them up."""
    if result.value <= 0:
        return Summary([Point("basis")], value=result.value)
    plan = result.plan
    rate, exit_rate = plan.discount_rate, plan.exit_rate
    exit_income = result.exit_value * exit_rate
    collected = np.array(result.rents) - result.vacancy_losses
    lost = _LOWER_INCOME * collected * (1 - sum(cost.share or 0 for cost in plan.costs.values()))
    lost_at_exit = lost[-1] * (1 - plan.sale_costs)
    values = {
        Point("lower_income", by=_LOWER_INCOME): present_value(
            result.flows - lost[:-1], exit_income - lost_at_exit, rate, exit_rate
        ),
        Point("higher_exit_rate"): present_value(
            result.flows, exit_income, rate, exit_rate + _HIGHER_RATE
        ),
        Point("higher_discount_rate"): present_value(
            result.flows, exit_income, rate + _HIGHER_RATE, exit_rate
        ),
    }
    risks = [Risk(point, value / result.value - 1) for point, value in values.items()]
    return Summary([Point("basis")], [Point("range")], risks, value=result.value)
