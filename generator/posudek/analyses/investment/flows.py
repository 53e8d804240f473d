"""The cash-flow model: a plan's lines by year, for one set of inputs or for thousands at once.

Every line is a matrix with a column for each of t = 0 … T, signed as it affects the investor.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from posudek.analyses.investment.plan import LETTING, IncomeTax, Line, Loan, OwnMoney, Plan, Sale
from posudek.analyses.investment.projections import Ready
from posudek.maths import Array, cash_flow
from posudek.maths.loans import Month, amortise


@dataclass
class Flows:
    """`lines` are keyed by their section and name. `workings` are not cash, but explain it."""

    rate: Any
    reinvestment_rate: Any
    lines: dict[tuple[str, str], Array] = field(default_factory=dict)
    workings: dict[str, Array] = field(default_factory=dict)

    def total(self, *sections: str) -> Any:
        return sum(
            line for (section, _), line in self.lines.items() if section in sections or not sections
        )

    @property
    def flow(self) -> Array:
        return np.atleast_2d(
            self.total() + np.zeros_like(self.rate) + np.zeros_like(self.reinvestment_rate)
        )

    def indicator(self, name: str) -> Array:
        """One value for each row. A row with no IRR, or with several, has NaN for it."""
        flow = self.flow
        if name == "debt_service_cover":
            service = self.workings.get("debt_service", 0 * flow)
            cover = self.total("income", "costs") / np.where(service > 0, service, np.nan)
            return np.asarray(np.fmin.reduce(cover + 0 * flow, axis=1))
        compute = {
            "npv": lambda: cash_flow.npv(flow, self.rate),
            "irr": lambda: cash_flow.single_irr(flow),
            "mirr": lambda: cash_flow.mirr(flow, self.rate, self.reinvestment_rate),
            "profitability_index": lambda: cash_flow.profitability_index(flow, self.rate),
            "payback": lambda: cash_flow.payback(flow),
            "discounted_payback": lambda: cash_flow.payback(cash_flow.discounted(flow, self.rate)),
        }
        return compute[name]()


def project(ready: Ready) -> Flows:
    plan, rate = ready.plan, ready.plan.discount_rate.figure()
    flows = Flows(rate, rate if plan.reinvestment_rate is None else plan.reinvestment_rate)
    if plan.flows is not None:
        flows.lines["flows", "flows"] = np.atleast_2d(np.asarray(plan.flows, dtype=float))
        return flows
    time = np.arange(plan.horizon + 1)[np.newaxis]
    flows.lines["flows", "flows"] = np.zeros(time.shape)
    for name, outlay in plan.outlays.items():
        flows.lines["outlays", name] = -outlay.figure() * (time == outlay.year)
    for section, sign in (("income", 1), ("costs", -1)):
        for name, line in getattr(plan, section).items():
            by_rent = section == "income" and name == LETTING
            flows.lines[section, name] = sign * _line(
                line, _occupancy(ready, by_rent), plan.horizon
            )
    if plan.loan:
        _borrow(plan.loan, plan, flows, time)
    if plan.income_tax:
        _tax_income(plan.income_tax, flows, time)
    if plan.sale:
        _sell(plan.sale, plan, flows, time)
    if plan.own_money:
        _gross_up(plan.own_money, flows, time)
    if plan.end_value and not plan.sale:
        growth = plan.end_value.growth.figure() if plan.end_value.growth else 0.0
        worth = plan.end_value.amount * (1.0 + growth) ** plan.horizon
        flows.lines["end_value", "end_value"] = worth * (time == plan.horizon)
    return flows


def _occupancy(ready: Ready, by_rent: bool) -> Any:
    """A calendar's periods are weighted by rent for its own income, and else by days."""
    plan, weights = ready.plan, ready.period_rents if by_rent else ready.period_days
    if weights is None:
        return plan.occupancy if plan.months_let is None else plan.months_let / 12
    return np.atleast_2d(weights * np.asarray(plan.occupancy)).sum(axis=1, keepdims=True) / (
        weights.sum() or 1
    )


def _line(line: Line, occupancy: Any, horizon: int) -> Array:
    growth = line.growth.figure() if line.growth else 0.0
    share = {"fixed": 1.0, "occupied": occupancy, "vacant": 1 - occupancy}[line.basis]
    yearly = line.figure() * (12 if line.figure_key == "monthly" else 1)
    amounts = np.atleast_2d(yearly * share * (1.0 + growth) ** np.arange(horizon))
    return np.pad(amounts, ((0, 0), (1, 0)))


def borrowed(loan: Loan, plan: Plan) -> Any:
    first_outlays = sum(outlay.figure() for outlay in plan.outlays.values() if outlay.year == 0)
    return loan.amount if loan.share is None else loan.share * first_outlays


def _borrow(loan: Loan, plan: Plan, flows: Flows, time: Any) -> None:
    """What is still owed at the horizon is repaid then, with or without a sale."""
    amount, horizon = borrowed(loan, plan), plan.horizon
    by_year: list[Any] = [[0.0] * len(Month._fields) for _ in range(horizon + 1)]
    for number, month in zip(range(12 * horizon + 1), amortise(loan.terms(amount)), strict=False):
        sums = by_year[(number + 11) // 12]
        sums[:] = [*(a + b for a, b in zip(sums[:-1], month[:-1], strict=True)), month.balance]
    cells = [np.atleast_2d(cell) for sums in by_year for cell in sums]
    table = np.hstack(np.broadcast_arrays(*cells)).reshape(-1, horizon + 1, len(Month._fields))
    year = Month(*np.moveaxis(table, 2, 0))
    cash_fees = year.fees * (loan.fees == "cash")
    flows.lines["loan", "drawn"] = amount * (time == 0)
    flows.lines["loan", "interest"] = -year.interest
    flows.lines["loan", "repayment"] = -(year.repayment + year.extra + year.settlement)
    flows.lines["loan", "fees"] = year.bonus - cash_fees
    flows.lines["loan", "payoff"] = -year.balance * (time == horizon)
    flows.workings["loan_costs"] = year.interest + year.fees - year.bonus
    flows.workings["debt_service"] = (year.payment + cash_fees) * (time > 0)
    flows.workings["balance"] = year.balance


def _tax_income(tax: IncomeTax, flows: Flows, time: Any) -> None:
    """Never negative, and no loss is carried forward. A fee at signing counts in the first year."""
    income, written_off = flows.total("income") + 0.0 * time, 0.0 * time
    if own := tax.depreciation:
        written_off = own.base / own.years * ((time > 0) & (time <= own.years))
    loan_costs = flows.workings.get("loan_costs", 0.0 * time)
    loan_costs = loan_costs * (time > 0) + loan_costs[:, :1] * (time == 1)
    actual = loan_costs + written_off - flows.total("costs")
    flat = income * (0.0 if tax.flat_rate is None else tax.flat_rate)
    flat = flat if tax.flat_cap is None else np.minimum(flat, tax.flat_cap)
    is_flat = {"actual": False, "flat": True, "better": flat > actual}[tax.expenses] & (time > 0)
    base = np.maximum(income - np.where(is_flat, flat, actual), 0)
    flows.lines["tax", "income_tax"] = -tax.rate * base
    flows.workings |= {
        "taxed_income": income,
        "actual_expenses": actual,
        "flat_expenses": flat,
        "is_flat": 1.0 * is_flat,
        "tax_base": base,
        "depreciation": np.where(is_flat, 0.0, written_off),
    }


def is_exempt(sale: Sale, plan: Plan) -> bool:
    """The time test: whether the property has been held long enough."""
    return sale.exempt_after is not None and sale.held_before + plan.horizon >= sale.exempt_after


def _sell(sale: Sale, plan: Plan, flows: Flows, time: Any) -> None:
    years = plan.horizon if sale.growth_years is None else sale.growth_years
    at_end = 1.0 * (time == plan.horizon)
    price = sale.price * (1.0 + (sale.growth.figure() if sale.growth else 0.0)) ** years
    written_off = flows.workings.get("depreciation", 0.0 * time).sum(axis=1, keepdims=True)
    basis = sum(outlay.figure() for outlay in plan.outlays.values()) - written_off
    gain = price * (1 - sale.costs - sale.transfer_tax) - basis
    flows.lines["sale", "price"] = price * at_end
    flows.lines["sale", "costs"] = -price * sale.costs * at_end
    flows.lines["sale", "transfer_tax"] = -price * sale.transfer_tax * at_end
    taxed = 0.0 if is_exempt(sale, plan) else np.maximum(gain, 0)
    flows.lines["sale", "gain_tax"] = -sale.gain_tax * taxed * at_end
    flows.workings["gain"] = gain * at_end


def _gross_up(own: OwnMoney, flows: Flows, time: Any) -> None:
    """Each year's deposits count at that year's end, compounded at the discount rate to t = 0."""
    flow = np.atleast_2d(flows.total())
    saved = equity = np.maximum(-flow[:, :1], 0)
    if own.monthly_deposit is not None:
        factors = np.atleast_2d((1.0 + flows.rate) ** np.arange(own.years or 0))
        saved = 12 * own.monthly_deposit * factors.sum(axis=1, keepdims=True)
    shortfalls = own.contributions * np.minimum(flow, 0) * (time > 0) * own.on_shortfalls
    gross = saved * (1 + own.contributions)
    flows.lines["own_money", "own_money"] = (equity - gross) * (time == 0) + shortfalls
    flows.workings |= {"saved": saved * (time == 0), "gross_own_money": gross * (time == 0)}
