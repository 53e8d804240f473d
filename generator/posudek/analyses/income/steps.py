"""How the figures of the income approach follow from rents, costs and the rate."""

from posudek.analyses.income.result import IncomeResult, Statement
from posudek.analyses.income.settings import Cost, Income
from posudek.analyses.letting import Letting, record_period
from posudek.analyses.steps import Steps, total
from posudek.maths.valuation import perpetuity


def record_steps(steps: Steps, settings: Income, result: IncomeResult) -> None:
    for key in ("rate", "growth", "exit_rate"):
        steps.define(getattr(result, key), getattr(settings, key))
    steps.define(result.rate_step, float(result.rate_step))
    if result.statement:
        for letting in result.statement.lettings:
            if settings.calendar:
                record_period(steps, settings.calendar, letting)
            else:
                _unit(steps, settings, letting)
        _revenue(steps, settings, result.statement)
        _costs(steps, settings, result.statement)
        steps.define(result.net_operating_income, result.statement.net_operating_income)
    elif settings.incomes:
        steps.define(result.net_operating_income, settings.incomes[0])
    _schedule(steps, settings, result)
    _values(steps, settings, result)


def _unit(steps: Steps, settings: Income, unit: Letting) -> None:
    cells = {key: cell.number for key, cell in unit.cells.items()}
    steps.define(unit.area, cells.get("area"))
    steps.define(unit.occupancy, cells.get("occupancy", 1))
    if "unit_rent" in cells:
        steps.define(unit.unit_rent, cells["unit_rent"])
        steps.define(unit.price, cells["unit_rent"] * cells["area"])
    else:
        steps.define(unit.price, cells.get("rent", settings.monthly_rent))
        steps.define(unit.unit_rent, unit.price / (unit.area or 1))
    steps.define(unit.potential, 12 * unit.price, unit.price)
    steps.define(unit.revenue, unit.potential * unit.occupancy)


def _revenue(steps: Steps, settings: Income, year: Statement) -> None:
    steps.define(year.vacancy, settings.vacancy)
    steps.define(year.asking_factor, settings.asking_factor)
    steps.define(year.days, total(letting.days or 0 for letting in year.lettings))
    steps.define(year.potential_gross_income, sum(letting.potential for letting in year.lettings))
    steps.define(year.let_revenue, sum(letting.revenue for letting in year.lettings))
    steps.define(year.occupancy, year.let_revenue / (year.potential_gross_income or 1))
    steps.define(year.revenue, year.let_revenue * (1 - year.vacancy))
    steps.define(year.vacancy_loss, year.potential_gross_income - year.revenue)
    steps.define(year.asking_discount, year.revenue * (1 - year.asking_factor))
    for name, amount in year.other_income.items():
        steps.define(amount, settings.other_income[name])
    rent = year.revenue - year.asking_discount if year.asking_discount else year.revenue
    steps.define(year.effective_gross_income, total([rent, *year.other_income.values()]))


def _costs(steps: Steps, settings: Income, year: Statement) -> None:
    for kind, group in year.costs.items():
        for name, line in group.lines.items():
            given = getattr(settings.costs, kind)[name]
            steps.define(line.amount, _cost(given, year.effective_gross_income))
            for key in Cost.model_fields:
                steps.define(getattr(line.given, key), getattr(given, key))
        steps.define(group.total, sum(line.amount for line in group.lines.values()))
    steps.define(year.total_costs, total(group.total for group in year.costs.values()))
    steps.define(year.cost_ratio, year.total_costs / (year.effective_gross_income or 1))
    steps.define(year.net_operating_income, year.effective_gross_income - year.total_costs)
    if year.debt_service is not None:
        steps.define(year.debt_service, settings.debt_service)
        steps.define(year.net_income, year.net_operating_income - year.debt_service)
        steps.define(year.debt_service_cover, year.net_operating_income / (year.debt_service or 1))


def _cost(given: Cost, effective_income: float) -> float | None:
    if given.share is not None:
        return given.share * effective_income
    if given.cost is None or given.life is None:
        return given.amount
    if given.interest:
        growth: float = (1 + given.interest) ** given.life
        return given.cost * given.interest / (growth - 1)
    return given.cost / given.life


def _schedule(steps: Steps, settings: Income, result: IncomeResult) -> None:
    for position, year in enumerate(result.schedule):
        if settings.incomes:
            steps.define(year.income, settings.incomes[position])
        else:
            steps.define(year.income, result.net_operating_income * (1 + result.growth) ** position)
    years = list(result.schedule)
    if end := result.reversion:
        years.append(end)
        if result.exit_rate:
            steps.define(
                end.income, result.schedule[-1].income * (1 + result.growth) / result.exit_rate
            )
        else:
            steps.define(end.income, settings.reversion)
        steps.define(result.reversion_share, end.present_value / (result.value or 1))
    for year in years:
        steps.define(year.discount_factor, 1 / (1 + result.rate) ** year.year)
        steps.define(year.present_value, year.income * year.discount_factor)


def _values(steps: Steps, settings: Income, result: IncomeResult) -> None:
    income, term = result.net_operating_income, steps.typed(result.years or 0, "years")
    years = [*result.schedule, *filter(None, [result.reversion])]

    def annuity_factor(rate: float) -> float:
        factor: float = (1 - (1 + rate) ** -term) / rate
        return factor

    def value_at(rate: float) -> float:
        if result.capitalisation == "finite":
            return income * annuity_factor(rate)
        if result.capitalisation == "varying":
            return sum(year.income / (1 + rate) ** year.year for year in years)
        return perpetuity(income, rate, result.growth) if result.growth else income / rate

    if result.annuity_factor:
        steps.define(result.annuity_factor, annuity_factor(result.rate))
        steps.define(result.value, income * result.annuity_factor)
    elif years:
        steps.define(result.value, sum(year.present_value for year in years))
    else:
        steps.define(result.value, value_at(result.rate))
    ends = value_at(result.rate + result.rate_step), value_at(result.rate - result.rate_step)
    steps.define(result.low, *ends)
    steps.define(result.high, *ends)
    for tried in result.by_rate:
        shift = round(tried.rate - result.rate, 12)
        steps.define(tried.rate, result.rate, *(settings.rates or ()), result.rate + shift)
        steps.define(tried.value, value_at(tried.rate))
        steps.define(tried.change, tried.value / (result.value or 1) - 1)
