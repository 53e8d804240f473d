"""What a second adviser would say of an investment."""

from posudek.analyses.investment.result import InvestmentResult
from posudek.analyses.method import Context

_SALE_DOMINATES = 0.5
_LIKELY_LOSS = 0.1


def review(result: InvestmentResult, context: Context) -> None:
    if not result.pays:
        context.flag("negative_npv", "warning", "indicators")
    if len(result.irr) > 1:
        context.flag("several_irrs", "warning", "indicators")
    elif not result.irr:
        context.flag("no_irr", "info", "indicators")
    if result.plan.flows is None:
        _review_plan(result, context)
    if (advice := result.recommendation) and advice.dissenting:
        context.flag("criteria_disagree", "info", "variants")
    if len({len(own.flows) for own in result.variants.values()}) > 1:
        context.flag("horizons_differ", "info", "variants")
    if result.end_values_needed:
        context.flag("end_value_missing", "warning", "variants")
    losing = [name for name, scenario in result.scenarios.items() if not scenario.pays]
    if losing and result.pays:
        context.flag("scenario_loses", "warning", "scenarios", names=losing)
    if result.simulation and result.simulation.loss_chance > _LIKELY_LOSS:
        context.flag("loss_is_likely", "warning", "simulation", limit=_LIKELY_LOSS)


def _review_plan(result: InvestmentResult, context: Context) -> None:
    plan, loan = result.plan, result.lines.get("loan", {})
    if (cover := result.debt_service_cover) is not None and round(cover, 2) < 1:
        context.flag("debt_service_not_covered", "warning", "indicators")
    if "payoff" in loan and not result.counts_property:
        context.flag("debt_at_horizon", "warning", "loan", amount=-loan["payoff"][-1])
    if (
        result.loan_rate
        and round(result.discount_rate, 4) < round(result.loan_rate, 4)
        and not plan.discount_rate.wacc
    ):
        context.flag("rate_below_loan_rate", "warning", "discount_rate")
    if "income" in result.lines and plan.income_tax is None:
        context.flag("no_income_tax", "info", "income_tax")
    lines = [*result.numbers.income.values(), *result.numbers.costs.values()]
    has_occupancy = plan.occupancy is not None or plan.months_let is not None
    if has_occupancy and all(line.basis == "fixed" for line in lines):
        context.flag("occupancy_unused", "warning", "income")
    if "sale" in result.lines and "income" in result.lines and plan.horizon:
        proceeds = result.sale_proceeds
        gains = sum(flow for flow in result.discounted if flow > 0)
        if gains and proceeds / gains > _SALE_DOMINATES and result.npv - proceeds < 0 < result.npv:
            context.flag("sale_decides", "info", "indicators", without=result.npv - proceeds)
