"""From the leases to yearly cash flows, an exit value, and their present value."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from posudek.analyses.leases.findings import review
from posudek.analyses.leases.projection import project
from posudek.analyses.leases.reading import read_leases
from posudek.analyses.leases.result import GridRow, Lease, LeasesResult
from posudek.analyses.leases.settings import Leases
from posudek.analyses.method import Context
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.maths import Array

_DISCOUNT_STEPS = (-0.01, -0.005, 0, 0.005, 0.01)
_EXIT_STEPS = (-0.005, -0.0025, 0, 0.0025, 0.005)
_RANGE = 0.005


def present_value(
    flows: Sequence[float], exit_income: float, discount_rate: float, exit_rate: float
) -> float:
    """`exit_income` is the next year's net income, less the share that the sale will cost."""
    factors = (1 + discount_rate) ** -np.arange(1.0, len(flows) + 1)
    return float(factors @ np.asarray(flows) + exit_income / exit_rate * factors[-1])


def costs_and_recharges(plan: Leases, collected: Array, let_shares: Array) -> tuple[Array, Array]:
    """By year, from year 1. Tenants pay their part of a cost only for what is let."""
    growth = (1 + plan.cost_growth) ** np.arange(len(collected))
    costs, recharges = np.zeros(len(collected)), np.zeros(len(collected))
    for cost in plan.costs.values():
        amounts = (cost.amount or 0) * growth if cost.share is None else cost.share * collected
        costs += amounts
        recharges += amounts * cost.recharged * let_shares * (1 - plan.vacancy)
    return costs, recharges


def _net_income(plan: Leases, rent: float, let_share: float) -> float:
    collected = np.array([rent * (1 - plan.vacancy)])
    costs, recharges = costs_and_recharges(plan, collected, np.array([let_share]))
    return float((collected + recharges - costs)[0])


def run(settings: Leases, context: Context) -> LeasesResult:
    if (day := context.case.report.valuation_date) is None:
        place = context.case.key.at("report", "valuation_date").place
        raise refusal(place, tr("leases are counted from 'report.valuation_date'; give it"))
    with context.log.all_or_nothing():
        capital_costs = _capital_costs(settings, day, context)
        leases = read_leases(settings, day, context)
    projection = project(leases, settings, day.month)
    # A unit is described by its running lease, or else by its last.
    units = {lease.unit: lease for lease in sorted(leases, key=_precedence)}
    has_areas = all(lease.area for lease in units.values())
    sizes = {name: (x.area if has_areas else _market(x)) or 0 for name, x in units.items()}
    size = sum(sizes.values()) or 1
    shares = np.array([sizes[lease.unit] for lease in leases]) / size
    let_shares = shares @ projection.let_months / 12

    rents, fees = projection.rents.sum(axis=0), projection.fees.sum(axis=0)[:-1]
    losses = settings.vacancy * rents
    costs, recharges = costs_and_recharges(settings, rents - losses, let_shares)
    incomes = rents - losses + recharges - costs
    flows = (incomes[:-1] - fees - capital_costs).tolist()
    if incomes[-1] <= 0:
        message = tr(
            "the costs of year {years} leave no income, so there is no exit value",
            years=settings.years + 1,
        )
        raise refusal(
            context.place("costs"), tr("{message}; check the rents and the costs", message=message)
        )
    exit_income = float(incomes[-1] * (1 - settings.sale_costs))
    rate, exit_rate = settings.discount_rate, settings.exit_rate
    factors = (1 + rate) ** -np.arange(1.0, settings.years + 1)
    present_flows, present_exit = (
        float(factors @ flows),
        float(exit_income / exit_rate * factors[-1]),
    )
    value, shift = present_flows + present_exit, min(_RANGE, rate / 2, exit_rate / 2)
    exit_rates = tuple(exit_rate + step for step in _EXIT_STEPS if exit_rate + step > 1e-9)

    running = [lease for lease in leases if lease.status == "running"]
    passing = 12 * sum(lease.rent or 0 for lease in running)
    market = 12 * sum(map(_market, units.values()))
    let_share = sum(sizes[lease.unit] for lease in running) / size
    fixed = [lease for lease in running if lease.years_left is not None]
    fixed_rent = 12 * sum(lease.rent or 0 for lease in fixed)
    rent_years = 12 * sum((lease.rent or 0) * (lease.years_left or 0) for lease in fixed)
    initial, reversionary = (
        _net_income(settings, passing, let_share),
        _net_income(settings, market, 1),
    )
    result = LeasesResult(
        method=settings.method,
        value=value,
        low=present_value(flows, exit_income, rate + shift, exit_rate + shift),
        high=present_value(flows, exit_income, rate - shift, exit_rate - shift),
        exit_value=exit_income / exit_rate,
        present_flows=present_flows,
        present_exit=present_exit,
        exit_share=present_exit / value if value else 0.0,
        years=tuple(_year_name(day, year) for year in range(settings.years + 1)),
        rents=tuple(rents.tolist()),
        vacancy_losses=tuple(losses.tolist()),
        recharges=tuple(recharges.tolist()),
        costs=tuple(costs.tolist()),
        net_incomes=tuple(incomes.tolist()),
        letting_fees=tuple(fees.tolist()),
        capital_costs=tuple(capital_costs.tolist()),
        flows=tuple(flows),
        discounted=tuple((factors * flows).tolist()),
        let_shares=tuple(let_shares.tolist()),
        leases=tuple(replace(x, tenant=None) for x in leases)
        if settings.withhold_tenants
        else tuple(leases),
        area=size if has_areas else None,
        passing_rent=float(passing),
        market_rent=float(market),
        market_rent_of_let=float(12 * sum(map(_market, running))),
        vacant_share=max(1 - let_share, 0.0),
        unexpired_term=rent_years / fixed_rent if fixed_rent else None,
        indefinite_share=1 - fixed_rent / passing if passing else 0.0,
        expiries=_expiries(running, day.year + settings.years),
        initial_income=initial,
        reversionary_income=reversionary,
        initial_yield=initial / value if value > 0 else None,
        reversionary_yield=reversionary / value if value > 0 else None,
        exit_rates=exit_rates,
        grid=tuple(
            GridRow(
                rate + step,
                tuple(present_value(flows, exit_income, rate + step, x) for x in exit_rates),
            )
            for step in _DISCOUNT_STEPS
            if rate + step > 1e-9
        ),
        plan=settings,
        first_month=day.month,
        by_lease={"rents": projection.rents, "fees": projection.fees},
    )
    review(result, leases, float(shares @ projection.paid_months[:, -1] / 12), context)
    return result


def _precedence(lease: Lease) -> tuple[bool, bool]:
    return lease.status == "running", lease.timing.reverts


def _market(lease: Lease) -> float:
    """A lease that outlasts the horizon needs no market rent, and then its own stands in."""
    return (lease.rent or 0) if lease.market_rent is None else lease.market_rent


def _year_name(day: date, year: int) -> str:
    """Twelve months from July 2026 are 2026/27."""
    return str(day.year + year) + (f"/{(day.year + year + 1) % 100:02}" if day.month > 1 else "")


def position_of(year: int, day: date) -> int:
    """A key of `capital_costs` is the number of a year from 1, or a calendar year.

    A calendar year belongs to the year of the cash flow that holds most of its months.
    """
    if year < 1000:
        return year - 1
    is_late = day.month > 7 and year > day.year
    return year - day.year - 1 if is_late else year - day.year


def _capital_costs(settings: Leases, day: date, context: Context) -> Array:
    amounts = np.zeros(settings.years)
    for year, amount in settings.capital_costs.items():
        if 0 <= (position := position_of(year, day)) < settings.years:
            amounts[position] += amount
        else:
            span = tr(
                "1 to {years}, or {year} to {other_year}",
                years=settings.years,
                year=day.year,
                other_year=day.year + settings.years - (0 if day.month > 7 else 1),
            )
            message = tr(
                "year {year} is outside the cash flow; give one from {span}", year=year, span=span
            )
            context.log.refuse(context.place("capital_costs", str(year)), message)
    return amounts


def _expiries(running: Sequence[Lease], last_year: int) -> dict[str, float]:
    """Years after the horizon stand together as `later`."""
    expiries: dict[str, float] = {}
    for lease in sorted(running, key=lambda lease: lease.end or date.max):
        year = "indefinite" if lease.end is None else "later"
        if lease.end and lease.end.year <= last_year:
            year = str(lease.end.year)
        expiries[year] = expiries.get(year, 0) + 12 * (lease.rent or 0)
    return expiries
