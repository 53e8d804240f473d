"""What the summary says of a valuation by leases."""

from collections.abc import Mapping

from posudek.analyses.leases.result import LeasesResult
from posudek.analyses.leases.run import present_value
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_HIGHER_RATE = 0.005


def summarise(result: LeasesResult, tables: Mapping[str, Table]) -> Summary:
    plan = result.plan
    exit_income = result.exit_value * plan.exit_rate

    def share(discount_rate: float, exit_rate: float) -> float:
        return present_value(result.flows, exit_income, discount_rate, exit_rate) / result.value - 1

    risks = []
    if result.value > 0:
        rate, exit_rate = plan.discount_rate + _HIGHER_RATE, plan.exit_rate + _HIGHER_RATE
        risks = [
            Risk(Point("higher_exit_rate", rate=exit_rate), share(plan.discount_rate, exit_rate)),
            Risk(Point("higher_discount_rate", rate=rate), share(rate, plan.exit_rate)),
        ]
    return Summary([Point("basis")], [Point("range")], risks, value=result.value)
