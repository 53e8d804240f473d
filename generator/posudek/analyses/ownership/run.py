"""(whole − burdens) × share × (1 − discount)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from posudek.analyses.burdens import burden_of, refuse_repeated
from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import Book
from posudek.analyses.method import Backing, Context, Result
from posudek.analyses.ownership.settings import Ownership
from posudek.analyses.steps import Steps
from posudek.analyses.working.lines import Line, Page, Working
from posudek.analyses.working.sheet import write_working
from posudek.analyses.working.steps import record_working
from posudek.analyses.working.terms import Term, added, times_share, to_multiple
from posudek.case.fields import Text
from posudek.case.formulas import parse_formula
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.table import Table

_COARSE_ROUNDING = 0.02


@dataclass(frozen=True)
class OwnershipResult(Result):
    """`share` is the fraction as it was typed, and `burdens` their sum.

    `low` and `high` follow from the range of the whole, if it has one.
    """

    value: float
    unrounded: float
    low: float | None
    high: float | None
    whole: float
    burdens: float
    net: float
    share: str
    before_discount: float
    discount: float
    reason: Text | None
    round_to: float | None
    working: tuple[Line, ...] = field(repr=False)
    evidence: tuple[str, ...] = field(repr=False)
    """The analyses that the whole is taken from."""

    @property
    def prominence(self) -> int:
        return 2

    @property
    def is_share(self) -> bool:
        return Fraction(self.share) < 1

    @property
    def deducted(self) -> list[Line]:
        return [line for line in self.working if line.key == "lines.burden"]


def run(settings: Ownership, context: Context) -> OwnershipResult:
    working = Working()
    page = working.on("share")
    link = context.taken_from("whole")
    net = whole = page.line("whole", settings.whole, "money", path=("whole",), link=link)
    burdens = added(_burdens(settings, context, page))
    if burdens.value >= whole.value:
        message = tr(
            "the burdens ({value:.0f}) leave nothing of the whole; check both",
            value=float(burdens.value),
        )
        raise refusal(context.place("burdens"), message)
    if settings.burdens:
        net = page.line("net", whole - burdens, "money")
    unrounded = before_discount = net
    if Fraction(settings.share) < 1:
        share = times_share(net, settings.share)
        unrounded = before_discount = page.line("share", share, "money", share=settings.share)
    discount = settings.discount
    if discount and discount.rate:
        if discount.reason is None:
            context.flag("discount_without_reason", "warning", "discount")
        rate = page.line("rate", discount.rate, "percent", path=("discount", "rate"))
        amount = page.line("discount", before_discount * rate, "money", rate=discount.rate)
        unrounded = page.line("discounted", before_discount - amount, "money")
    value = unrounded
    if settings.round_to:
        value = page.line("rounded", to_multiple(unrounded, settings.round_to), "money")
        if abs(change := float(value.value / unrounded.value - 1)) > _COARSE_ROUNDING:
            context.flag("coarse_rounding", "warning", "round_to", change=change)
    source = context.resolve((link,)) if link else {}
    has_burdens = source.get("deduction") or source.get("burdens")
    has_share = isinstance(source.get("share"), str) and Fraction(source["share"]) < 1
    if (has_burdens and settings.burdens) or (has_share and Fraction(settings.share) < 1):
        context.flag("whole_is_not_whole", "warning", "whole")
    kept = float(unrounded.value / net.value)
    low, high = (
        source.get(end) and max(source[end] - float(burdens.value), 0) * kept
        for end in ("low", "high")
    )
    return OwnershipResult(
        low=low,
        high=high,
        method=settings.method,
        value=float(value.value),
        unrounded=float(unrounded.value),
        whole=float(whole.value),
        burdens=float(burdens.value),
        net=float(net.value),
        share=settings.share,
        before_discount=float(before_discount.value),
        discount=discount.rate if discount else 0.0,
        reason=discount.reason if discount else None,
        round_to=settings.round_to,
        working=tuple(working.lines),
        evidence=(link,) if link else _named_in_whole(context),
    )


def _burdens(settings: Ownership, context: Context, page: Page) -> list[Term]:
    refuse_repeated(context, len(settings.burdens))
    terms = []
    for position, burden in enumerate(settings.burdens):
        path = ("burdens", position, "value")
        amount, link = burden_of(burden.value, context, path)
        terms.append(
            page.line(
                "burden", amount, "money", path=path, link=link, called=burden.name, other=link
            )
        )
    return terms


def _named_in_whole(context: Context) -> tuple[str, ...]:
    typed = context.case.typed["analyses"][context.name]["whole"]
    names = parse_formula(typed).names if typed.startswith("=") else ()
    return tuple(name[0] for name in names if name[0] in context.case.analyses)


def backing(result: OwnershipResult, tables: Mapping[str, Table]) -> Backing:
    return Backing(parts=result.evidence)


def live_sheet(book: Book, say: Voice, result: OwnershipResult, name: str, title: str) -> None:
    book.values[name] = write_working(book, say, result.working, title)[-1], result.value


def record_steps(steps: Steps, settings: Ownership, result: OwnershipResult) -> None:
    figures = [result.value, result.unrounded, result.whole, result.net, result.before_discount]
    record_working(steps, result.working, figures)
    steps.define(result.burdens, sum(line.value for line in result.deducted))
