"""Puts the parts of a report in order, and renders them as one page of HTML."""

import re
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from markupsafe import Markup

from posudek import __version__
from posudek.analyses.completeness import missing_parts
from posudek.analyses.runner import Computation
from posudek.case.problems import InputError, Problem
from posudek.locations import TEMPLATES
from posudek.report.accent import recoloured
from posudek.report.assets import Page
from posudek.report.profiles import PROFILES
from posudek.report.results import Results
from posudek.report.typography import tie_spaces
from posudek.report.words import Words, plain_text
from posudek.report.writer import Writer


def render_html(
    results: Results, with_graphics: bool = True, templates: Path | None = None, **extras: Any
) -> Page:
    """Raises InputError for what is wrong in the author's prose.

    With `changes`, a difference, and `origin`, the results that it starts from, it gets a chapter.
    """
    words = results.words.knowing(fingerprint=results.fingerprint, version=__version__, **extras)
    writer = Writer(
        results.computation, replace(words, templates=templates), results.findings, with_graphics
    )
    writer.doc.drawn = results.charts
    html = _page(writer)
    if writer.log.problems:
        raise InputError(writer.log.problems, results.case.folder.path)
    doc = writer.doc
    resolve = partial(doc.numbering.resolve, log=writer.log)
    return Page(html, doc.assets, _card(results, writer), doc.tables, writer.say, resolve)


def _page(writer: Writer) -> str:
    say, numbering, case = writer.say, writer.doc.numbering, writer.case
    is_expert = case.report.profile == "expert"
    accent = writer.doc.accent = case.letterhead.office.accent if case.letterhead else None
    parts = {"summary": Markup(), "last": Markup()}
    for part, chapters in (
        ("body", PROFILES[case.report.profile](writer)),
        ("appendix", writer.appendices()),
    ):
        numbering.part = part
        parts[part] = Markup("\n").join(chapters)
    # The summary and the lists come last, because they speak of all the rest.
    if is_expert:
        numbering.part = "body"
        parts["body"] += say.render("expert/annexes.html")
        numbering.part = "last"
        parts["last"] = say.render("expert/last_page.html")
    else:
        numbering.part = "front"
        parts["summary"] = say.render("parts/summary.html")
    numbering.part = "back"
    used = writer.abbreviations(re.sub("<[^>]*>", " ", "".join(parts.values())))
    parts["back"] = say.render("parts/lists.html", abbreviations=used)
    is_draft = case.report.draft or (is_expert and bool(missing_parts(case)))
    body = say.render("parts/pages.html", is_draft=is_draft, **parts)
    html = tie_spaces(
        numbering.resolve(writer.doc.with_formulas(str(body)), writer.log), say.language
    )
    sheets = {f.name: f for own in (TEMPLATES, say.templates) if own for f in own.glob("css/*.css")}
    styles = "".join(sheets[name].read_text("utf-8") for name in sorted(sheets))
    return str(
        say.render("report.html", body=Markup(html), styles=Markup(recoloured(styles, accent)))
    )


def _card(results: Results, writer: Writer) -> dict[str, Any]:
    """What the index of reports says of this one."""
    report, subject, first = results.case.report, results.case.subject, writer.done.leading
    text = results.words.filters["text"]
    return {
        "language": results.language,
        "title": text(report.title),
        "subject": text(subject.name or subject.address) if subject else "",
        "client": text(report.client),
        "date": results.words.filters["date"](report.date) if report.date else "",
        "analysis": plain_text(writer.title_of(first)) if first else "",
        "headline": plain_text(writer.part_of(first, "figure")) if first else "",
        "warnings": [plain_text(finding.title) for finding in results.open_warnings],
    }


def prose_problems(partial: Computation) -> list[Problem]:
    """What can be told of the prose although the case did not compute."""
    words = Words.of(partial, partial.case.report.language)
    writer = Writer(partial, words, (), with_graphics=False)
    for name in writer.texts:
        writer.prose(name)
    return writer.log.problems
