"""One year's income and costs, from potential gross income to net income."""

from typing import Any

from posudek.analyses.income.result import CostGroup, CostLine, Statement
from posudek.analyses.income.settings import Cost, Income
from posudek.analyses.letting import Letting, read_calendar, read_rent_roll
from posudek.analyses.method import Context
from posudek.maths.valuation import replacement_reserve


def yearly_statement(settings: Income, context: Context) -> Statement:
    source, per, lettings = _lettings(settings, context)
    potential = sum(letting.potential for letting in lettings)
    let_revenue = sum(letting.revenue for letting in lettings)
    revenue = let_revenue * (1 - settings.vacancy)
    effective = revenue * settings.asking_factor + sum(settings.other_income.values())
    costs = {}
    for group, given in settings.costs:
        lines = {name: CostLine(_yearly(cost, effective), cost) for name, cost in given.items()}
        costs[group] = CostGroup(sum(line.amount for line in lines.values()), lines)
    total = sum(group.total for group in costs.values())
    net, debt = effective - total, settings.debt_service
    return Statement(
        source=source,
        per=per,
        lettings=tuple(lettings),
        days=sum(letting.days or 0 for letting in lettings) or None,
        occupancy=let_revenue / potential if potential else None,
        let_revenue=let_revenue,
        potential_gross_income=potential,
        vacancy=settings.vacancy,
        vacancy_loss=potential - revenue,
        revenue=revenue,
        asking_factor=settings.asking_factor,
        asking_discount=revenue * (1 - settings.asking_factor),
        other_income=settings.other_income,
        effective_gross_income=effective,
        costs=costs,
        total_costs=total,
        cost_ratio=total / effective if effective else None,
        net_operating_income=net,
        debt_service=debt,
        net_income=None if debt is None else net - debt,
        debt_service_cover=net / debt if debt else None,
    )


def _lettings(settings: Income, context: Context) -> tuple[Any, str, list[Letting]]:
    if roll := settings.rent_roll:
        return "rent_roll", roll.per, read_rent_roll(roll, context, "rent_roll")
    if calendar := settings.calendar:
        return "calendar", calendar.per, read_calendar(calendar, context, "calendar")
    rent = settings.monthly_rent or 0.0
    return "monthly_rent", "month", [Letting("", rent, 1.0, 12 * rent, 12 * rent)]


def _yearly(cost: Cost, effective_income: float) -> float:
    if cost.cost is not None and cost.life:
        return replacement_reserve(cost.cost, cost.life, cost.interest)
    return cost.share * effective_income if cost.share else cost.amount or 0.0
