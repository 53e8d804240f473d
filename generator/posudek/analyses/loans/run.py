"""The steps of `loans`: one loan, or each offer of a table."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, get_args

import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.loan_terms import MOST_YEARS, Repayment, is_whole_months
from posudek.analyses.loans.result import Loan, LoansResult
from posudek.analyses.loans.schedule import work_out
from posudek.analyses.loans.settings import Loans
from posudek.analyses.method import Context
from posudek.analyses.steps import Reading
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.store import Cells

_MOST_OFFERS = 100
_HIGH_LTV, _HIGH_PAYMENT_TO_INCOME = 0.8, 0.45
_AMOUNT_UNITS = {
    "amount": units.MONEY,
    "fee": units.MONEY,
    "monthly_fee": units.MONTHLY,
    "payment": units.MONTHLY,
}
_TERMS = "amount rate new_rate step bonus monthly_fee years months fixation repayment"
_TERM_COLUMNS = {
    **{key: [key] for key in _TERMS.split()},
    "fee": ["fee", "origination_fee"],
    "payment": ["own_payment"],
}
_REPAYMENTS = {
    **{kind: kind for kind in get_args(Repayment)},
    **dict.fromkeys(("anuita", "anuitní"), "annuity"),
    **dict.fromkeys(("stálý úmor", "konstantní úmor", "lineární"), "equal_principal"),
    "progresivní": "progressive",
    "degresivní": "degressive",
}
_COMPUTED = "payment apr total_paid total_cost total_interest total_fees"


def run(settings: Loans, context: Context) -> LoansResult:
    offers: dict[str, Loan] = {}
    table: Cells = {}
    label = best = None
    if settings.data is None:
        with context.refusing(context.place()):
            loan = work_out(settings, {})
    else:
        columns = Columns.of(context, settings.data, "data")
        label = settings.label or columns.name_column(["id", "bank", "name"], _lacking(settings))
        offers, table = _offers(settings, columns, label)
        best = min(
            offers, key=lambda name: float("inf") if (apr := offers[name].apr) is None else apr
        )
        loan = offers[best]
    _review(offers or {"": loan}, context)
    day = context.case.report.date
    return LoansResult(
        **vars(loan),
        method=settings.method,
        best=best,
        label=label,
        offers=offers,
        schedule=settings.schedule,
        monthly_income=settings.monthly_income,
        property_value=settings.property_value,
        table=table,
        is_under_act_257=day is None or day.year > 2016,
    )


def _offers(settings: Loans, columns: Columns, label: str | None) -> tuple[dict[str, Loan], Cells]:
    log, offers = columns.context.log, {}
    if len(columns.table.rows) > _MOST_OFFERS:
        raise refusal(
            columns.place,
            tr(
                "at most {most_offers} offers can be compared; leave some out",
                most_offers=_MOST_OFFERS,
            ),
        )
    with log.all_or_nothing():
        names, terms = columns.labels(label), _own_terms(columns, _lacking(settings))
        stated = _claims(columns)
    with log.all_or_nothing():
        for row, name in names.items():
            update = {key: data[row] for key, data in terms.items() if row in data}
            if update.keys() & {"years", "months"}:
                update = {"years": None, "months": None, **update}
            own = settings.model_copy(update=update)
            claims = {key: data[row] for key, data in stated.items() if row in data}
            with log.collecting(), columns.context.refusing(columns.table.place(row)):
                offers[name] = replace(
                    work_out(own, claims), cells=_cells(columns, row, update, claims)
                )

    loans = list(offers.values())
    table: dict[str, list[Any]] = {label or "id": list(offers)}
    for key in ("amount", "rate", *_COMPUTED.split()):
        table[key] = [float("nan") if (x := getattr(loan, key)) is None else x for loan in loans]
    for key in ("fee", "monthly_fee"):
        table[key] = [float(getattr(loan.terms, key)) for loan in loans]
    return offers, table


def _cells(
    columns: Columns, row: int, terms: dict[str, Any], claims: dict[str, float]
) -> dict[str, Reading]:
    cells = {f"stated.{key}": columns.cell(key, row, value) for key, value in claims.items()}
    for key, value in terms.items():
        if value is not None and key != "repayment":
            cells[key] = columns.cell(_column_of(key, columns), row, value)
    return cells


def _column_of(term: str, columns: Columns) -> str:
    names = _TERM_COLUMNS[term]
    return next(filter(columns.table.find_exact, names), names[0])


def _lacking(settings: Loans) -> list[str]:
    """The terms that only the table can give."""
    lacking = [key for key in ("amount", "rate") if getattr(settings, key) is None]
    return lacking if settings.term else [*lacking, "years", "months"]


def _claims(columns: Columns) -> dict[str, pd.Series]:
    """The figures that the offers state, which are audited."""
    readers: dict[str, Callable[[Columns], pd.Series]] = {
        "payment": lambda own: own.numbers("payment", units.MONTHLY, "positive", "keep"),
        "total_paid": lambda own: own.numbers("total_paid", units.MONEY, "positive", "keep"),
        "apr": lambda own: own.interest_rates("apr"),
    }
    return {key: columns.if_readable(key, read) for key, read in readers.items()}


def _own_terms(columns: Columns, needed: list[str]) -> dict[str, dict[int, Any]]:
    """The terms that the table has a column for. An empty cell leaves the shared term."""
    found = {}
    for key in _TERM_COLUMNS:
        name = _column_of(key, columns)
        if columns.has(name):
            read = partial(_read_term, key, name)
            data = read(columns) if key in needed else columns.if_readable(name, read)
            found[key] = dict(data.items())
    return found


def _read_term(key: str, name: str, columns: Columns) -> pd.Series:
    if key == "repayment":
        return columns.choices(name, _REPAYMENTS, "keep")
    if key in _AMOUNT_UNITS:
        return columns.numbers(name, _AMOUNT_UNITS[key], "zero", "keep")
    if key not in ("years", "fixation", "months"):
        return columns.interest_rates(name)
    unit, in_a_year = (units.MONTHS, 12) if key == "months" else (units.YEARS, 1)
    lengths = columns.numbers(name, unit, "positive", "keep")
    is_odd = ~is_whole_months(lengths / in_a_year) | (lengths / in_a_year > MOST_YEARS)
    complaint = tr(
        "is out of range; give whole months, and at most {most_years} years", most_years=MOST_YEARS
    )
    columns.refuse(name, lengths[is_odd], complaint)
    return lengths[~is_odd].round().astype(int) if key == "months" else lengths[~is_odd]


def _review(loans: dict[str, Loan], context: Context) -> None:
    for key in ("payment", "apr", "total_paid"):
        stated = {name: loan.stated[key] for name, loan in loans.items() if key in loan.stated}
        if misfits := {name: own for name, own in stated.items() if not own.fits}:
            context.flag(f"stated_{key}_differs", "warning", "data", misfits=misfits)
    totals = {name: own for name, loan in loans.items() if (own := loan.stated.get("total_paid"))}
    if omitted := {name: own.omitted_fees for name, own in totals.items() if own.omitted_fees}:
        context.flag("stated_total_omits_fees", "warning", "data", omitted=omitted)
    if left := {name: loan.left_at_end for name, loan in loans.items() if loan.left_at_end}:
        context.flag("balance_left", "warning", "payment", left=left)
    if (ltv := max(loan.ltv or 0 for loan in loans.values())) > _HIGH_LTV + 5e-4:
        context.flag("high_ltv", "warning", "property_value", ltv=ltv, limit=_HIGH_LTV)
    share = max(loan.payment_to_income or 0 for loan in loans.values())
    if share > _HIGH_PAYMENT_TO_INCOME + 5e-4:
        values = {"share": share, "limit": _HIGH_PAYMENT_TO_INCOME}
        context.flag("high_payment_to_income", "warning", "monthly_income", **values)
    if any(loan.balance_after_fixation and loan.terms.new_rate is None for loan in loans.values()):
        context.flag("rate_assumed_after_fixation", "info", "fixation")


def offers_table(result: LoansResult) -> dict[str, Cells]:
    return {"": result.table} if result.offers else {}
