"""A year of letting the reference flat in each locality."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.method import Context, Result, Sample
from posudek.analyses.rental_yield.settings import TAX_RATE, UNIT_RENT, PropertyTax, RentalYield
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.tables.store import Cells
from posudek.maths.valuation import round_to

_USUAL_GROSS_YIELDS = (0.01, 0.15)


@dataclass(frozen=True)
class Locality:
    """Yearly amounts. The gross yield is a full year's rent over the price."""

    unit_price: float
    unit_rent: float
    price: float
    monthly_rent: float
    potential_rent: float
    vacancy_loss: float
    rent: float
    property_tax: float
    costs: Mapping[str, float]
    income_before_tax: float
    income_tax: float
    net_income: float
    gross_yield: float
    net_yield: float


@dataclass(frozen=True)
class RentalYieldResult(Result):
    """`best` has the highest net yield."""

    label: str
    area: float
    months_let: float
    income_tax: float
    property_tax: PropertyTax | None
    sample: Sample
    localities: Mapping[str, Locality]
    best: str
    worst: str


def run(settings: RentalYield, context: Context) -> RentalYieldResult:
    columns = Columns.of(context, settings.data, "data", printed=False)
    offered, area = columns.table, settings.area

    def each(given: float | str, expected: units.Expected, least: str = "zero") -> pd.Series:
        if isinstance(given, str):
            return columns.numbers(given, expected, least, "drop")
        return pd.Series(given, offered.rows)

    with context.log.all_or_nothing():
        if settings.unit_price == 0:
            context.log.refuse(context.place("unit_price"), tr("a price must be above zero"))
        names = columns.labels(settings.label)
        prices = each(settings.unit_price, units.PER_AREA, "positive")
        rents = each(settings.unit_rent, UNIT_RENT)
        costs = {name: each(cost, units.YEARLY) for name, cost in settings.costs.items()}
        tax = settings.property_tax or PropertyTax.model_construct(amount=0.0)
        if tax.rate is None:
            taxes = each(tax.amount or 0.0, units.YEARLY)
        else:
            factors = [each(factor, units.PLAIN) for factor in tax.coefficients]
            exact = math.prod(
                factors, start=each(tax.rate, TAX_RATE) * (area * (tax.area_factor or 1))
            ).dropna()
            taxes = exact.map(lambda amount: round_to(amount, 1, "up"))
    columns.require_rows()

    months = (
        12 * (1 - (settings.vacancy or 0)) if settings.months_let is None else settings.months_let
    )
    localities = {
        names[row]: _locality(
            prices[row],
            rents[row],
            taxes[row],
            {n: c[row] for n, c in costs.items()},
            months,
            settings,
        )
        for row in columns.table.rows
    }
    ranked = sorted(localities, key=lambda name: -localities[name].net_yield)
    context.flag_rows_left_out(offered, columns.table)
    _review(localities, months, settings, context)
    return RentalYieldResult(
        method=settings.method,
        label=settings.label,
        area=area,
        months_let=months,
        income_tax=settings.income_tax,
        property_tax=settings.property_tax,
        sample=Sample.of(offered, columns.table),
        localities=localities,
        best=ranked[0],
        worst=ranked[-1],
    )


def _locality(
    unit_price: float,
    unit_rent: float,
    property_tax: float,
    costs: dict[str, float],
    months: float,
    settings: RentalYield,
) -> Locality:
    price, monthly = unit_price * settings.area, unit_rent * settings.area
    before_tax = months * monthly - property_tax - sum(costs.values())
    income_tax = settings.income_tax * max(before_tax, 0)
    return Locality(
        unit_price=unit_price,
        unit_rent=unit_rent,
        price=price,
        monthly_rent=monthly,
        potential_rent=12 * monthly,
        vacancy_loss=(12 - months) * monthly,
        rent=months * monthly,
        property_tax=property_tax,
        costs=costs,
        income_before_tax=before_tax,
        income_tax=income_tax,
        net_income=before_tax - income_tax,
        gross_yield=12 * monthly / price,
        net_yield=(before_tax - income_tax) / price,
    )


def _review(
    localities: Mapping[str, Locality], months: float, settings: RentalYield, context: Context
) -> None:
    counted = {
        "vacancy_loss": months < 12,
        "property_tax": settings.property_tax,
        "costs": settings.costs,
        "income_tax": settings.income_tax,
    }
    if omitted := [name for name, is_counted in counted.items() if not is_counted]:
        context.flag("deductions_omitted", "info", "costs", omitted=omitted)
    if losing := [name for name, own in localities.items() if own.net_income < 0]:
        context.flag("letting_loses_money", "warning", "costs", names=losing)
    low, high = _USUAL_GROSS_YIELDS
    if odd := [name for name, own in localities.items() if not low <= own.gross_yield <= high]:
        context.flag("unusual_yield", "warning", "unit_rent", names=odd, usual=(low, high))


def localities_table(result: RentalYieldResult) -> dict[str, Cells]:
    keys = [key for key in Locality.__annotations__ if key != "costs"]
    figures = {
        key: [float(getattr(own, key)) for own in result.localities.values()] for key in keys
    }
    return {"": {**figures, result.label: list(result.localities)}}
