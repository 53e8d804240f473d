"""Runs a savings account year by year, and finds the deposit that reaches a target."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from posudek.analyses.method import Context, Result
from posudek.analyses.savings.settings import Savings
from posudek.maths.cash_flow import yearly_rate
from posudek.maths.roots import root_between


@dataclass(frozen=True)
class SavingsYear:
    """`support` is what was credited in this year."""

    year: int
    deposits: float
    support: float
    interest: float
    tax: float
    fees: float
    balance: float


@dataclass(frozen=True)
class SavingsResult(Result):
    """`required_deposit` is the least whole amount a month that reaches the target."""

    balance: float
    monthly_deposit: float
    target: float | None
    required_deposit: float | None
    deposits: float
    support: float
    interest: float
    tax: float
    fees: float
    effective_rate: float | None
    support_month: int
    years: tuple[SavingsYear, ...]
    rates: tuple[float, ...]


def run(settings: Savings, context: Context) -> SavingsResult:
    required = _required_deposit(settings, settings.target) if settings.target else None
    deposit = (required or 0.0) if settings.monthly_deposit is None else settings.monthly_deposit
    years = _account(settings, deposit)
    balance = years[-1].balance
    totals = {
        k: sum(getattr(y, k) for y in years)
        for k in ("deposits", "support", "interest", "tax", "fees")
    }
    if settings.target and balance < settings.target - 0.5:
        context.flag("target_missed", "warning", "target", lacking=settings.target - balance)
    if balance < totals["deposits"]:
        context.flag("savings_lose_money", "warning", "yearly_fee")
    flows = np.array([*[-deposit] * 12 * settings.years, balance])
    return SavingsResult(
        method=settings.method,
        balance=balance,
        monthly_deposit=deposit,
        target=settings.target,
        required_deposit=required,
        **totals,
        effective_rate=yearly_rate(flows) if deposit else None,
        support_month=settings.support_month,
        years=tuple(years),
        rates=tuple(dict.fromkeys(_in(settings.interest, year.year) for year in years)),
    )


def _in(schedule: Mapping[int, float], year: int) -> float:
    starts = [start for start in schedule if start <= year]
    return schedule[max(starts)] if starts else 0.0


def _account(settings: Savings, deposit: float) -> list[SavingsYear]:
    """Deposits come at each month's start, and fees at the year's.

    Simple interest accrues monthly and is credited at the year's end. A year's support arrives
    at the end of `support_month` of the next year, and the last year's at the close.
    """
    balance, claim, years = 0.0, 0.0, []
    for number in range(settings.years):
        year = settings.first_year + number
        opening = settings.opening_fee + settings.opening_fee_rate * (settings.target or 0)
        fees = _in(settings.yearly_fee, year) + (opening if number == 0 else 0)
        months = np.arange(1, 13)
        balances = balance - fees + deposit * months + claim * (months > settings.support_month)
        interest = float(np.maximum(balances, 0).sum()) * _in(settings.interest, year) / 12
        tax, support = interest * _in(settings.interest_tax, year), claim
        base = min(12 * deposit, _in(settings.support_base, year))
        claim = _in(settings.support, year) + _in(settings.support_rate, year) * base
        support += claim if number == settings.years - 1 else 0
        balance += 12 * deposit + support + interest - tax - fees
        years.append(SavingsYear(year, 12 * deposit, support, interest, tax, fees, balance))
    return years


def _required_deposit(settings: Savings, target: float) -> float:
    def surplus(deposit: float) -> float:
        return _account(settings, deposit)[-1].balance - target

    if (lacking := -surplus(0.0)) <= 0:
        return 0.0
    return float(math.ceil(round(root_between(surplus, 0, lacking), 6)))
