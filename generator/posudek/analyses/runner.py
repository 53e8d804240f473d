"""Computes the tables and analyses of a case in the order that their references demand."""

from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

from posudek.analyses import collateral, completeness, method_named, slips
from posudek.analyses.method import Context
from posudek.analyses.plain import plain
from posudek.analyses.stated import Claim, judge
from posudek.case.conversions import flag_conversions
from posudek.case.fields import Node
from posudek.case.formulas import Name, follow
from posudek.case.log import Log, Severity
from posudek.case.messages import tr
from posudek.case.reading import Case
from posudek.case.tables.files import Workbooks
from posudek.case.tables.sheet import Sheet
from posudek.case.tables.store import TableStore
from posudek.case.tables.table import Table


@dataclass
class Computation:
    """All that was computed, not yet in any language. With problems in `log` it is partial."""

    case: Case
    log: Log
    settings: dict[str, Any] = field(default_factory=dict)
    results: dict[str, Any] = field(default_factory=dict)
    figures: dict[str, Any] = field(default_factory=dict)
    """Each result as plain data, and the subject's figures under `subject`."""
    tables: dict[str, Table] = field(default_factory=dict)
    stated: list[Claim] = field(default_factory=list)
    administrative_price: float | None = None
    bank: collateral.Collateral | None = None
    sheets: list[Sheet] = field(default_factory=list)
    files: set[str] = field(default_factory=set)
    """Those that computing read, beyond what loading the case had."""
    side_by_side: list[Any] = field(default_factory=list)

    def resolve(self, name: Name) -> Any:
        return follow(self.figures, name)

    @property
    def leading(self) -> str | None:
        """The analysis that leads the summary: the most prominent that no other builds on."""
        needed = {
            node.name
            for block in self.case.steps.values()
            if block
            for node in block.needs
            if node.section == "analyses"
        }
        claims = {
            name: (result.prominence, name not in needed, not result.is_aside)
            for name, result in self.results.items()
        }
        return self.case.report.headline or max(
            reversed(claims), key=claims.__getitem__, default=None
        )


def run_case(case: Case) -> Computation:
    """Compute every step whose inputs are sound, so that all problems surface in one run.

    Where a workbook's sheet lacks a column that is asked for, the run is repeated with the next.
    """
    # A copy, so that computing a loaded case again reads its tables again.
    loaded, case, workbooks = case.folder, replace(case, folder=case.folder.copy()), Workbooks()
    done = _run_steps(case, workbooks)
    while done.log.problems and workbooks.try_other_sheets():
        done = _run_steps(case, workbooks)
    done.files = case.folder.files.keys() - loaded.files.keys()
    return done


def _run_steps(case: Case, workbooks: Workbooks) -> Computation:
    done = Computation(case, Log(flags=list(case.flags)))
    done.figures["subject"] = _subject_figures(case, done.log)
    done.figures["inputs"] = case.inputs
    store = TableStore(
        case.folder, case.report.currency, done.resolve, done.log, case.labels, workbooks
    )
    store.reserved = {node.name for node in case.steps}

    order = TopologicalSorter({node: b.needs if b else [] for node, b in case.steps.items()})
    try:
        order.prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        done.log.refuse(
            case.key.at(*cycle[0]).place,
            tr(
                "these depend on each other in a circle: {names}; replace one of the "
                "references with a figure",
                names=" -> ".join(n.name for n in cycle),
            ),
        )
    while ready := order.get_ready():
        for node in ready:
            if block := case.steps[node]:
                with done.log.collecting():
                    _run_step(node, block.settle(done.resolve), done, store)
                    order.done(node)

    done.tables, done.sheets = store.tables, store.sheets
    done.results = {name: done.results[name] for name in case.analyses if name in done.results}
    for name in dict.fromkeys(result.method for result in done.results.values()):
        if compare := method_named(name).side_by_side:
            own = {key: result for key, result in done.results.items() if result.method == name}
            done.side_by_side += compare(own, case, done.log)
    _review_whole(done)
    return done


def _review_whole(done: Computation) -> None:
    case, log = done.case, done.log
    slips.review(case, log)
    for block in case.stated:
        if all(node.name in done.results for node in block.needs):
            with log.collecting():
                done.stated.append(
                    judge(block.settle(done.resolve), block.given["value"], block.key, log)
                )
    is_for_bank = case.report.profile == "bank"
    is_computed = len(done.results) == len(case.analyses)
    if case.bank and (is_for_bank or case.bank.given) and is_computed:
        with log.collecting():
            bank = case.bank.settle(done.resolve)
            flag_conversions(bank, case.bank.key, log)
            done.bank = collateral.assess(bank, case, done.figures, done.leading, log)
            if is_for_bank:
                collateral.review(done.bank, bank, case, log)
            else:
                log.flag("bank_unused", "info", "bank", case.bank.key.place)
    if plain_pdfs := [annex for annex in case.annexes if not annex.keeps_claim]:
        severity: Severity = "warning" if case.report.profile == "expert" else "info"
        files = [annex.file for annex in plain_pdfs]
        log.flag(
            "annex_ends_pdf_a",
            severity,
            "report.annexes",
            plain_pdfs[0].place,
            files=files,
            is_expert=severity == "warning",
        )
    if case.report.profile == "expert":
        done.administrative_price = completeness.administrative_price(case, done.results, log)
        completeness.review(case, done.results, done.tables, done.leading, log)


def _run_step(node: Node, settings: Any, done: Computation, store: TableStore) -> None:
    key = done.case.key.at(*node)
    flag_conversions(settings, key, done.log)
    if node.section == "tables":
        store.define(node.name, settings, key)
        return
    method = method_named(settings.method)
    result = method.run(settings, Context(node.name, done.case, store, done.log, done.resolve))
    done.settings[node.name], done.results[node.name] = settings, result
    done.figures[node.name] = plain(result)
    store.offer(node.name, method.tables(result), key)


def _subject_figures(case: Case, log: Log) -> dict[str, Any]:
    if (subject := case.subject) is None:
        return {}
    area, rooms = subject.area, subject.rooms_area
    if subject.owned_share not in (None, 1):
        place, total = case.key.at("subject", "owners").place, str(subject.owned_share)
        log.flag("shares_do_not_add_up", "warning", "subject", place, total=total)
    if not subject.rooms_fit_area:
        place = case.key.at("subject", "area").place
        log.flag("rooms_differ_from_area", "warning", "subject", place, area=area, rooms=rooms)
    totals = {"area": area or rooms, "rooms_area": rooms, "land_area": subject.land_area}
    return {**plain(subject), **totals}
