"""What the summary says of the income approach."""

from collections.abc import Mapping

from posudek.analyses.income.result import IncomeResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_LOWER_INCOME, _HIGHER_COSTS = 0.1, 0.2


def summarise(result: IncomeResult, tables: Mapping[str, Table]) -> Summary:
    return Summary(
        reasons=[Point("basis")],
        firmness=[Point("range")],
        risks=_risks(result) if result.value > 0 else [],
        value=result.value,
    )


def _risks(result: IncomeResult) -> list[Risk]:
    risks = [Risk(Point("higher_rate"), result.low / result.value - 1)]
    # An amount that was given as the reversion does not move with the income.
    from_income = 1 if result.exit_rate else 1 - (result.reversion_share or 0)
    if (year := result.statement) is None:
        return [*risks, Risk(Point("lower_income", by=_LOWER_INCOME), -_LOWER_INCOME * from_income)]
    if year.net_operating_income <= 0:
        return risks
    lines = [line for group in year.costs.values() for line in group.lines.values()]
    kept = year.effective_gross_income - sum(line.amount for line in lines if line.given.share)
    per_crown = from_income / year.net_operating_income
    return [
        *risks,
        Risk(Point("lower_income", by=_LOWER_INCOME), -_LOWER_INCOME * kept * per_crown),
        Risk(
            Point("higher_costs", by=_HIGHER_COSTS), -_HIGHER_COSTS * year.total_costs * per_crown
        ),
    ]
