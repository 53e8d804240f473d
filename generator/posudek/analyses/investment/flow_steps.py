"""How each line of an investment's flows follows from the plan, year by year."""

from collections.abc import Callable
from typing import Any

import numpy as np

from posudek.analyses.investment.flows import borrowed
from posudek.analyses.investment.input_steps import numbers_in
from posudek.analyses.investment.plan import (
    LETTING,
    EndValue,
    IncomeTax,
    Line,
    Loan,
    OwnMoney,
    Sale,
)
from posudek.analyses.investment.result import Outcome
from posudek.analyses.steps import Procedure, Steps, annuity, by, largest, smallest, total


class FlowRecorder:
    """Costs are negative lines, so they are added and not taken away."""

    def __init__(self, steps: Steps, outcome: Outcome) -> None:
        self.steps, self.outcome, self.plan = steps, outcome, outcome.numbers
        self.horizon = len(outcome.flows) - 1

    def record(self) -> None:
        plan, lines = self.plan, self.outcome.lines
        for t, flow in enumerate(self.outcome.flows):
            self.steps.define(flow, self._sum(t, *lines) if plan.flows is None else plan.flows[t])
        for name, outlay in plan.outlays.items():
            self._line_at("outlays", name, outlay.year, -outlay.figure())
        for section in ("income", "costs"):
            for name, line in getattr(plan, section).items():
                for t in range(1, self.horizon + 1):
                    amount = self._amount(line, t, section == "income" and name == LETTING)
                    self._line_at(section, name, t, amount if section == "income" else -amount)
        parts: list[tuple[Any, Callable[[Any], None]]] = [
            (plan.loan, self._loan),
            (plan.income_tax, self._tax),
            (plan.sale, self._sale),
            (plan.end_value, self._end_value),
            (plan.own_money, self._own_money),
        ]
        for part, record in parts:
            if part:
                record(part)

    def _sum(self, t: int, *sections: str) -> float:
        lines = self.outcome.lines
        return total(line[t] for section in sections for line in lines.get(section, {}).values())

    def _line_at(self, section: str, name: str, t: int, *formulas: float | Procedure) -> None:
        """A line that is zero throughout is not in the result."""
        if line := self.outcome.lines.get(section, {}).get(name):
            self.steps.define(line[t], *formulas)

    def _amount(self, line: Line, t: int, is_letting: bool) -> float:
        figure = line.figure()
        amount: float = figure if isinstance(figure, float | int) else figure[t - 1]
        if line.figure_key == "monthly":
            amount = 12 * amount
        if line.basis != "fixed":
            occupancy = self._occupancy(is_letting)
            amount *= occupancy if line.basis == "occupied" else 1 - occupancy
        if line.growth and t > 1:
            amount *= (1 + line.growth.figure()) ** (t - 1)
        return amount

    def _occupancy(self, by_rent: bool) -> Any:
        plan, periods = self.plan, self.outcome.periods
        if not periods:
            return plan.occupancy if plan.months_let is None else plan.months_let / 12
        weights = [period.potential if by_rent else period.days or 0 for period in periods]
        shares: Any = plan.occupancy
        if not isinstance(shares, np.ndarray):
            return shares
        return total(w * share for w, share in zip(weights, shares, strict=True)) / (
            sum(weights) or 1
        )

    def _loan(self, loan: Loan) -> None:
        define, outcome = self.steps.define, self.outcome
        define(outcome.loan_amount, borrowed(loan, self.plan))
        define(outcome.loan_rate, loan.rate)
        amount, rate = outcome.loan_amount, loan.rate or 0.0
        scheduled = by("schedule", amount, *(number for _, number in numbers_in(loan) if number))
        payment = loan.payment or annuity(amount, rate, loan.term)
        balance, service = outcome.workings["balance"], outcome.workings["debt_service"]
        self._line_at("loan", "drawn", 0, amount)
        self._line_at("loan", "payoff", self.horizon, -balance[-1])
        self._line_at("loan", "fees", 0, -loan.fee, scheduled)
        define(balance[0], amount, amount + loan.fee)
        define(outcome.workings["loan_costs"][0], loan.fee, 0)
        for t in range(1, self.horizon + 1):
            growth = (1 + rate / 12) ** (12 * t)
            left = (
                amount * growth - payment * (growth - 1) / (rate / 12)
                if rate
                else amount - 12 * t * payment
            )
            define(balance[t], left, scheduled)
            define(service[t], 12 * payment, 12 * (payment + loan.monthly_fee), scheduled)
            repaid = balance[t - 1] - balance[t]
            self._line_at("loan", "repayment", t, -repaid, scheduled)
            self._line_at("loan", "interest", t, -(12 * payment - repaid), scheduled)
            self._line_at("loan", "fees", t, -(12 * loan.monthly_fee), scheduled)
            lines = outcome.lines.get("loan", {})
            costs = total(-lines[name][t] for name in ("interest", "fees") if name in lines)
            define(outcome.workings["loan_costs"][t], costs, scheduled)
        covers = [
            self._sum(t, "income", "costs") / paid for t, paid in enumerate(service) if paid > 0
        ]
        if covers:
            define(outcome.debt_service_cover, min(covers))

    def _tax(self, tax: IncomeTax) -> None:
        define, workings = self.steps.define, self.outcome.workings
        loan_costs = workings.get("loan_costs", [0.0] * (self.horizon + 1))
        for t in range(1, self.horizon + 1):
            income, actual, flat = (
                workings[key][t] for key in ("taxed_income", "actual_expenses", "flat_expenses")
            )
            written_off = 0.0
            if tax.depreciation and t <= tax.depreciation.years:
                written_off = tax.depreciation.base / tax.depreciation.years
            define(workings["depreciation"][t], written_off, 0)
            define(income, self._sum(t, "income"))
            at_signing = loan_costs[0] if t == 1 else 0
            define(actual, total([-self._sum(t, "costs"), loan_costs[t], at_signing, written_off]))
            if tax.flat_rate is not None:
                share = income * tax.flat_rate
                define(flat, share if tax.flat_cap is None else smallest(share, tax.flat_cap))
            profit = income - (flat if workings["is_flat"][t] else actual)
            define(workings["tax_base"][t], profit, largest(profit, 0))
            self._line_at("tax", "income_tax", t, -(tax.rate * workings["tax_base"][t]))

    def _sale(self, sale: Sale) -> None:
        end, workings = self.horizon, self.outcome.workings
        grown = sale.price
        if sale.growth:
            grown *= (1 + sale.growth.figure()) ** (
                end if sale.growth_years is None else sale.growth_years
            )
        self._line_at("sale", "price", end, grown)
        price = self.outcome.lines.get("sale", {}).get("price", [grown])[-1]
        self._line_at("sale", "costs", end, -(price * sale.costs))
        self._line_at("sale", "transfer_tax", end, -(price * sale.transfer_tax))
        basis = total(outlay.figure() for outlay in self.plan.outlays.values())
        if written_off := total(workings.get("depreciation", ())):
            basis -= written_off
        self.steps.define(
            workings["gain"][end], price * (1 - sale.costs - sale.transfer_tax) - basis
        )
        self._line_at("sale", "gain_tax", end, -(sale.gain_tax * workings["gain"][end]))

    def _end_value(self, kept: EndValue) -> None:
        worth = kept.amount
        if kept.growth:
            worth *= (1 + kept.growth.figure()) ** self.horizon
        self._line_at("end_value", "end_value", self.horizon, worth)

    def _own_money(self, money: OwnMoney) -> None:
        define, outcome = self.steps.define, self.outcome
        others = [section for section in outcome.lines if section not in ("own_money", "end_value")]
        saved, gross = outcome.workings["saved"][0], outcome.workings["gross_own_money"][0]
        equity = largest(-self._sum(0, *others), 0)
        if money.monthly_deposit is None:
            define(saved, equity)
        else:
            growth = sum((1 + outcome.discount_rate) ** year for year in range(money.years or 0))
            define(saved, 12 * money.monthly_deposit * growth)
        define(gross, saved * (1 + money.contributions))
        self._line_at("own_money", "own_money", 0, equity - gross)
        for t in range(1, self.horizon + 1):
            shortfall = smallest(self._sum(t, *others), 0)
            self._line_at("own_money", "own_money", t, money.contributions * shortfall, 0)
