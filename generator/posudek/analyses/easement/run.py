"""The steps of `method: easement`, and its result."""

from dataclasses import dataclass, field

from posudek.analyses.decree.edition import editions, latest_edition, section
from posudek.analyses.easement.pricing import Pricing, capitalised
from posudek.analyses.easement.settings import Easement
from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import Book
from posudek.analyses.method import Context, Result
from posudek.analyses.steps import Steps
from posudek.analyses.working.lines import Line, Remark, Topic, Working
from posudek.analyses.working.sheet import write_working
from posudek.analyses.working.steps import record_working
from posudek.analyses.working.terms import Term, term
from posudek.case.fields import Text
from posudek.case.messages import tr
from posudek.case.problems import refusal


@dataclass(frozen=True)
class EasementResult(Result):
    """`value` is the price of the holder's right, and `burden` what it takes from the owner.

    `years` is None for an indefinite right. `factor` turns a yearly amount into the price.
    """

    value: float
    rounded: float
    burden: float | None
    basis: str
    duration: str
    yearly_benefit: float | None
    rate: float | None
    years: float | None
    factor: float | None
    holder_age: int | None
    departures: tuple[str, ...]
    amendment: str | None
    description: Text | None
    reason: Text | None
    working: tuple[Line, ...] = field(repr=False)
    remarks: tuple[Remark, ...] = field(repr=False)

    @property
    def prominence(self) -> int:
        return 1

    @property
    def topics(self) -> tuple[Topic, Topic]:
        return Topic("right"), Topic("burden")

    @property
    def burden_differs(self) -> bool:
        return self.burden is not None and self.burden != self.value


def run(settings: Easement, context: Context) -> EasementResult:
    report = context.case.report
    day = report.valuation_date
    edition = editions().get(day.year) if day else latest_edition()
    if report.currency != "CZK" and (settings.benefit_unknown or settings.road_line):
        raise refusal(
            context.place(), tr("the decree's amounts are in CZK; set 'report.currency' to it")
        )
    working = Working()
    page = working.on("right", prefix="easement.")
    pricing = Pricing(settings, context, edition, page)
    price = pricing.price()
    in_tens = page.line("rounded", price, "money", section(50), places=-1)
    burden = pricing.burden(working.on("burden", prefix="easement."))

    benefit = rate = years = factor = None
    if pricing.basis == "benefit":
        benefit, rate, years = pricing.benefit, pricing.holders_rate, pricing.years
        factor = capitalised(term(1), rate, years)
    is_limited = settings.years is not None or settings.until is not None
    duration = "term" if is_limited else "indefinite"
    return EasementResult(
        method=settings.method,
        value=float(price.value),
        rounded=float(in_tens.value),
        burden=_figure(burden),
        basis=pricing.basis,
        duration=duration if pricing.holder_age is None else "life",
        yearly_benefit=_figure(benefit),
        rate=_figure(rate),
        years=_figure(years),
        factor=_figure(factor),
        holder_age=pricing.holder_age,
        departures=tuple(pricing.departures),
        amendment=edition.amendment if edition else None,
        description=settings.description,
        reason=settings.reason or settings.benefit_unknown,
        working=tuple(working.lines),
        remarks=tuple(working.remarks),
    )


def _figure(amount: Term | None) -> float | None:
    return None if amount is None else float(amount.value)


def live_sheet(book: Book, say: Voice, result: EasementResult, name: str, title: str) -> None:
    """Other sheets deduct the burden, so that is the cell that they get."""
    cells = write_working(book, say, result.working, title)
    book.values[name] = cells[-1], result.working[-1].value


def record_steps(steps: Steps, settings: Easement, result: EasementResult) -> None:
    of_right = [line for line in result.working if line.topic.kind == "right"]
    record_working(steps, result.working, [result.burden, result.rounded])
    for figure in (result.value, result.yearly_benefit, result.rate, result.years):
        steps.define(figure, *(line.value for line in of_right))
