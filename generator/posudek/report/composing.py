"""From results to a document: puts the parts of a report in order, and numbers them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from posudek import __version__
from posudek.analyses import method_named
from posudek.analyses.completeness import missing_parts
from posudek.analyses.live_sheets import Book
from posudek.analyses.runner import Computation
from posudek.case.problems import InputError, Problem
from posudek.case.reading import Case
from posudek.report import tree
from posudek.report.composer import Composer
from posudek.report.mentions import with_mentions
from posudek.report.profiles import PROFILES, appendices
from posudek.report.results import Results
from posudek.report.tracing import Trace, trace_of
from posudek.report.tree import Nodes
from posudek.report.typography import tie_spaces
from posudek.report.words import Words, plain_text

# With fewer tables, figures and formulas, a study needs no contents and no lists of them.
_LONG_REPORT = 20


@dataclass(frozen=True)
class Document:
    """All that a writer needs. `card` is what the index of reports says of this one."""

    blocks: Nodes
    case: Case
    say: Words
    card: Mapping[str, Any]
    computation: Computation

    @property
    def accent(self) -> str | None:
        return self.case.accent

    @cached_property
    def trace(self) -> Trace:
        """Where each printed figure comes from."""
        return trace_of(self.blocks, self.computation, self.say)

    def write_live_sheets(self, book: Book) -> None:
        """In the order of computation, so that a sheet finds the cells that it refers to."""
        for name in self.computation.settings:
            result, say = self.computation.results[name], self.say.about(name)
            if write := method_named(result.method).live_sheet:
                write(book, say, result, name, plain_text(say.values["title_of"](name)))


def compose(
    results: Results,
    templates: Path | None = None,
    on_math: Callable[[tree.Math], object] | None = None,
    **extras: Any,
) -> Document:
    """Raises InputError for what is wrong in the author's prose.

    With `changes`, a difference, and what it starts from, the report gets a chapter of changes.
    """
    words = results.words.knowing(fingerprint=results.fingerprint, version=__version__, **extras)
    words = replace(words, templates=templates)
    composer = Composer(results.computation, words, results.findings, on_math)
    blocks = _pages(composer)
    composer.doc.numbering.resolve(blocks)
    if composer.log.problems:
        raise InputError(composer.log.problems, results.case.folder.path)
    tie_spaces(blocks, words.language)
    return Document(blocks, results.case, composer.say, _card(results, composer), composer.done)


def _pages(composer: Composer) -> Nodes:
    case, number, render = composer.case, composer.doc.numbering.number, composer.render
    is_expert = case.report.profile == "expert"
    parts: dict[str, Nodes] = {"summary": [], "last": []}
    parts["body"] = number(
        with_mentions(list(PROFILES[case.report.profile](composer)), composer.doc.cited), "body"
    )
    parts["appendix"] = number(list(appendices(composer)), "appendix")
    # The summary and the lists come last, because they speak of all the rest.
    if is_expert:
        parts["body"] += number(render("expert/annexes.html"), "body")
        parts["last"] = number(render("expert/last_page.html"), "last")
    else:
        folder = "bank" if case.report.profile == "bank" else "parts"
        parts["summary"] = number(render(f"{folder}/summary.html"), "front")
    used = composer.abbreviations([node for part in parts.values() for node in part])
    numbered = [entry for entry in composer.doc.numbering.entries.values() if entry.kind != "sec"]
    is_long = case.report.profile == "study" and len(numbered) >= _LONG_REPORT
    parts["back"] = number(render("parts/lists.html", abbreviations=used, is_long=is_long), "back")
    return render(
        "parts/pages.html",
        is_draft=case.report.draft or (is_expert and bool(missing_parts(case))),
        is_long=is_long,
        has_lists=any(isinstance(node, tree.Heading) for node in parts["back"]),
        **{name: composer.doc.mark(*nodes) for name, nodes in parts.items()},
    )


def _card(results: Results, composer: Composer) -> dict[str, Any]:
    report, subject, first = results.case.report, results.case.subject, composer.done.leading
    text = results.words.format.text
    return {
        "language": results.language,
        "title": text(report.title),
        "subject": text(subject.name or subject.address) if subject else "",
        "client": text(report.client),
        "date": results.words.format.date(report.date) if report.date else "",
        "analysis": plain_text(composer.title_of(first)) if first else "",
        "headline": plain_text(composer.part_of(first, "figure")) if first else "",
        "warnings": [plain_text(finding.title) for finding in results.open_warnings],
    }


def prose_problems(partial: Computation) -> list[Problem]:
    """What can be told of the prose although the case did not compute."""
    composer = Composer(partial, Words.of(partial, partial.case.report.language), ())
    for name in composer.texts:
        composer.prose(name)
    return composer.log.problems
