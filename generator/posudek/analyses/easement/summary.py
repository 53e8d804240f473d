"""What the summary says of an easement."""

from collections.abc import Mapping

from posudek.analyses.easement.pricing import capitalised
from posudek.analyses.easement.run import EasementResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.analyses.working.terms import term
from posudek.case.tables.table import Table

_HIGHER_BENEFIT, _HIGHER_RATE, _MORE_YEARS = 0.1, 0.01, 5


def summarise(result: EasementResult, tables: Mapping[str, Table]) -> Summary:
    reasons = [Point(f"bases.{result.basis}")]
    if result.burden_differs:
        reasons.append(Point("burden"))
    if result.rate is None or result.factor is None:
        return Summary(reasons, value=result.value)
    factor = result.factor

    def change(rate: float, years: float | None) -> float:
        moved = capitalised(term(1), term(rate), None if years is None else term(years))
        return float(moved.value) / factor - 1

    risks = [
        Risk(Point("higher_benefit", by=_HIGHER_BENEFIT), _HIGHER_BENEFIT),
        Risk(Point("higher_rate"), change(result.rate + _HIGHER_RATE, result.years)),
    ]
    if result.duration == "life" and result.years:
        longer = change(result.rate, result.years + _MORE_YEARS)
        risks.append(Risk(Point("longer_life", by=_MORE_YEARS), longer))
    firmness = [Point("by_author" if result.departures else "by_decree")]
    return Summary(reasons, firmness, risks, value=result.value)
