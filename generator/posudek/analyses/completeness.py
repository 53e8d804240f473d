"""What an expert report lacks, by act 254/2019 §28, decree 503/2020 and decree 441/2013."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from posudek.analyses import consistency, method_named
from posudek.analyses.method import Backing
from posudek.case.fields import Node, Scope, read_number
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.problems import quoted, suggest
from posudek.case.reading import Case
from posudek.case.tables.table import Table
from posudek.case.text import fold
from posudek.case.units import MONEY

_OF_REPORT = ("number", "author", "client", "date", "purpose")
_OF_EXPERT = (
    "file_number field branch copy questions client_facts source_selection unverified collection "
    "interpretation procedure_check answers conditions consultant fee clause"
)
_FEWEST_AGREED = 3
_OTHER_BASIS = {
    "usual_price": ("trzni hodnot", "market value"),
    "market_value": ("obvykl", "usual price"),
}


def missing_parts(case: Case) -> list[str]:
    """The keys of case.yaml that the required parts still need."""
    report, expert = case.report, case.report.expert
    given = expert.model_dump(by_alias=True, warnings=False)
    given["answers"] = given["answers"] and len(expert.answers) >= len(expert.questions)
    needed = _OF_EXPERT.split()
    if expert.basis == "market_value":
        needed.append("why_not_usual")
    typed = vars(report) | {"number": re.fullmatch(r"\d+ ?/ ?\d{4}", report.number or "")}
    missing = [f"report.{key}" for key in _OF_REPORT if not typed[key]]
    if not (case.subject and (case.subject.name or case.subject.address)):
        missing.append("subject.name")
    return missing + [f"report.expert.{key}" for key in needed if not given[key]]


def administrative_price(case: Case, results: Mapping[str, Any], log: Log) -> float | None:
    """An amount, or the value of the analysis that it names."""
    if (typed := case.report.expert.administrative_price) is None:
        return None
    place = case.key.at("report", "expert", "administrative_price").place
    if parse_number(typed):
        try:
            return read_number(typed, Scope(case.report.currency), MONEY)
        except ValueError as error:
            log.refuse(place, f"'administrative_price': {error}")
            return None
    value = getattr(results.get(typed), "value", None)
    if value is None and (typed in results or typed not in case.analyses):
        advice = suggest(typed, (name for name, own in results.items() if hasattr(own, "value")))
        log.refuse(
            place,
            tr(
                "{typed} is no amount, nor an analysis with a value; {advice}",
                typed=quoted(typed),
                advice=advice,
            ),
        )
    return value


def review(
    case: Case, results: Mapping[str, Any], tables: Mapping[str, Table], lead: str | None, log: Log
) -> None:
    expert, where = case.report.expert, "report.expert"
    place = case.key.at("report", "expert").place
    backings = {
        name: method_named(result.method).backing(result, tables)
        for name, result in results.items()
    }
    for key in missing_parts(case):
        log.flag("expert_part_missing", "warning", key, case.key.at(*key.split(".")).place, key=key)
    if expert.basis == "usual_price":
        count = min(_agreed_prices(lead or "", backings), default=0)
        if count < _FEWEST_AGREED:
            log.flag("too_few_agreed_prices", "warning", where, place, count=count)
    if expert.basis != "other" and not (expert.administrative_price or expert.collateral):
        line = case.key.at("report", "expert", "administrative_price").place
        log.flag("no_administrative_price", "warning", where, line)
    consistency.review(case, results, lead, log)
    if expert.basis != "other" and not case.report.valuation_date:
        log.flag("no_valuation_date", "warning", "report.valuation_date", place)
    names_sources = any(table.settings.source for table in tables.values()) or any(
        backing.names_sources for backing in backings.values()
    )
    if not (case.report.sources or case.annexes or names_sources):
        log.flag("no_sources", "warning", "report.sources", place)
    block = case.steps.get(Node("analyses", lead or ""))
    title = fold(" ".join((block.draft.title or {}).values())) if block else ""
    if any(word in title for word in _OTHER_BASIS.get(expert.basis, ())):
        line = case.key.at("analyses", lead or "", "title").place
        log.flag("title_contradicts_basis", "warning", where, line)
    for name, backing in backings.items():
        if backing.unreasoned:
            line, part = case.key.at("analyses", name).place, f"analyses.{name}.adjustments"
            factors = list(backing.unreasoned)
            log.flag("expert_adjustment_unreasoned", "warning", part, line, factors=factors)


def _agreed_prices(name: str, backings: Mapping[str, Backing]) -> Iterator[int]:
    """How many stand behind each analysis of prices that this value is made of."""
    backing = backings.get(name, Backing())
    if backing.agreed_prices is not None:
        yield backing.agreed_prices
    for part in backing.parts:
        yield from _agreed_prices(part, backings)
