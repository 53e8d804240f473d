"""How the figures of a valuation by leases follow from the rent roll and the rates."""

from datetime import date

from posudek.analyses.leases.result import Lease, LeasesResult
from posudek.analyses.leases.run import position_of
from posudek.analyses.leases.settings import Leases
from posudek.analyses.steps import Steps, by, total

# Beyond this, a year's rent links to the assumptions alone, and not to every lease.
_MOST_LINKED = 200


def record_steps(steps: Steps, settings: Leases, result: LeasesResult) -> None:
    for lease in result.leases:
        _lease(steps, settings, lease)
    _years(steps, settings, result)
    growth = (1 + settings.discount_rate) ** settings.years
    exit_income = result.net_incomes[-1] * (1 - settings.sale_costs)
    steps.define(result.exit_value, exit_income / settings.exit_rate)
    steps.define(result.present_flows, total(result.discounted))
    steps.define(result.present_exit, result.exit_value / growth)
    steps.define(result.value, result.present_flows + result.present_exit)
    steps.define(result.exit_share, result.present_exit / (result.value or 1))
    steps.define(result.initial_yield, result.initial_income / (result.value or 1))
    steps.define(result.reversionary_yield, result.reversionary_income / (result.value or 1))
    running = [lease for lease in result.leases if lease.status == "running"]
    steps.define(result.passing_rent, 12 * total(lease.rent or 0 for lease in running))
    known = [lease.market_rent for lease in result.leases]
    steps.define(result.market_rent, 12 * total(filter(None, known)), by("market_rents", *known))
    for income, rent in (
        (result.initial_income, result.passing_rent),
        (result.reversionary_income, result.market_rent),
    ):
        steps.define(income, by("net_of_costs", rent, result.costs[0], settings.vacancy))
    for figure in (result.low, result.high, *(x for row in result.grid for x in row.values)):
        steps.define(figure, by("other_rates", *result.flows, result.net_incomes[-1]))


def _lease(steps: Steps, settings: Leases, lease: Lease) -> None:
    cells = {name: cell.number for name, cell in lease.cells.items()}
    for name in ("area", "indexation"):
        steps.define(getattr(lease, name), cells.get(name, 0))
    for name in ("rent", "market_rent"):
        per_area = cells.get(name.replace("rent", "unit_rent"), 0)
        rent = cells[name] if name in cells else per_area * cells.get("area", 0)
        steps.define(getattr(lease, name), rent, rent / 12)
    steps.define(lease.timing.renewal, cells.get("renewal"), settings.renewal, 0)


def _years(steps: Steps, settings: Leases, result: LeasesResult) -> None:
    linked = result.leases if len(result.leases) <= _MOST_LINKED else ()
    rents = [x for lease in linked for x in (lease.rent, lease.market_rent)]
    start = date(int(result.years[0][:4]), result.first_month, 1)
    for year, rent in enumerate(result.rents):
        steps.define(rent, by("lease_rents", settings.market_growth, *rents))
        loss, recharge = result.vacancy_losses[year], result.recharges[year]
        steps.define(loss, settings.vacancy * rent)
        growth = (1 + settings.cost_growth) ** year if year and settings.cost_growth else 1
        costs = [
            (cost.amount or 0) * growth if cost.share is None else cost.share * (rent - loss)
            for cost in settings.costs.values()
        ]
        steps.define(result.costs[year], total(costs))
        parts = zip(costs, settings.costs.values(), strict=True)
        recharged = total(amount * cost.recharged for amount, cost in parts)
        steps.define(recharge, recharged * result.let_shares[year] * (1 - settings.vacancy))
        steps.define(result.net_incomes[year], total([rent, -loss, recharge, -result.costs[year]]))
    for year, flow in enumerate(result.flows):
        fee, capital = result.letting_fees[year], result.capital_costs[year]
        steps.define(fee, by("letting_fees", settings.letting_fee_months, settings.market_growth))
        due = (x for key, x in settings.capital_costs.items() if position_of(key, start) == year)
        steps.define(capital, total(due))
        steps.define(flow, total([result.net_incomes[year], -fee, -capital]))
        steps.define(result.discounted[year], flow / (1 + settings.discount_rate) ** (year + 1))
