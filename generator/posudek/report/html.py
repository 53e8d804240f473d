"""Puts the parts of a report in order, and renders them as one page of HTML."""

import re
from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from posudek import __version__
from posudek.analyses.headline import leading
from posudek.analyses.runner import Computation
from posudek.case.log import Log
from posudek.case.problems import InputError, Problem
from posudek.case.prose import in_language
from posudek.case.tables.table import Table
from posudek.locations import TEMPLATES
from posudek.report import data_chapter
from posudek.report.assets import Page
from posudek.report.document import Document
from posudek.report.equations import tex
from posudek.report.findings import Finding, analysis_of
from posudek.report.prose import Typesetter
from posudek.report.results import Results
from posudek.report.tables import Grid, RightAligned, head, stacked
from posudek.report.typography import collation_key, tie_spaces
from posudek.report.words import Words, plain_text


def render_html(results: Results, with_graphics: bool = True, **extras: Any) -> Page:
    """Raises InputError for what is wrong in the author's prose.

    With `changes`, a difference, and `origin`, the results that it starts from, it gets a chapter.
    """
    words = results.words.knowing(fingerprint=results.fingerprint, version=__version__, **extras)
    writer = _Writer(results.computation, words, results.findings, with_graphics)
    writer.doc.drawn = results.charts
    html = writer.page()
    if writer.log.problems:
        raise InputError(writer.log.problems, results.case.folder.path)
    return Page(html, writer.doc.assets, _card(results, writer))


def _card(results: Results, writer: "_Writer") -> dict[str, Any]:
    """What the index of reports says of this one."""
    report, subject, first = results.case.report, results.case.subject, leading(writer.done)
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
    writer = _Writer(partial, words, (), with_graphics=False)
    for name in writer.texts:
        writer.prose(name)
    return writer.log.problems


class _Writer:
    def __init__(
        self, done: Computation, words: Words, findings: tuple[Finding, ...], with_graphics: bool
    ) -> None:
        self.done, self.case, self.log = done, done.case, Log()
        self.texts = in_language(done.case.prose, words.language)
        self.doc = doc = Document(words, done.case.report.sources, findings, with_graphics)
        self.say = words.knowing(
            case=done.case,
            report=done.case.report,
            tables=done.tables,
            side_by_side=done.side_by_side,
            findings=findings,
            headline=leading(done),
            doc=doc,
            ref=doc.ref,
            cite=doc.cite,
            grid=Grid,
            head=head,
            stacked=stacked,
            tex=tex,
            right=lambda text: RightAligned(Markup.escape(text)),
            prose=self.prose,
            has_prose=self.texts.__contains__,
            table_title=self.table_title,
            title_of=self.title_of,
            part_of=self.part_of,
            analysis_of=lambda finding: analysis_of(finding.where, done),
        )

    def page(self) -> str:
        say, numbering = self.say, self.doc.numbering
        parts = {}
        for part, chapters in (("body", self._body), ("appendix", self._appendices)):
            numbering.part = part
            parts[part] = Markup("\n").join(chapters())
        # The summary and the lists come last, because they speak of all the rest.
        numbering.part = "front"
        parts["summary"] = say.render("parts/summary.html")
        numbering.part = "back"
        used = self._abbreviations(re.sub("<[^>]*>", " ", "".join(parts.values())))
        parts["back"] = say.render("parts/lists.html", abbreviations=used)
        body = say.render("parts/pages.html", **parts)
        html = tie_spaces(numbering.resolve(str(body), self.log), say.language)
        styles = "".join(file.read_text("utf-8") for file in sorted(TEMPLATES.glob("css/*.css")))
        return str(say.render("report.html", body=Markup(html), styles=Markup(styles)))

    def prose(self, name: str) -> Markup:
        """One of the author's texts, or nothing if the case has none of that name."""
        return self._typesetter(name).body() if name in self.texts else Markup()

    def title_of(self, name: str) -> Markup:
        own = self.say.filters["text"](self.done.settings[name].title)
        if own:
            return Markup.escape(own)
        same = [
            n for n, r in self.done.results.items() if r.method == self.done.results[name].method
        ]
        return self.say.about(name)("title", position=same.index(name) + 1 if same[1:] else None)

    def table_title(self, table: Table) -> Markup:
        """The author's title; else one for a common name, or for its part in an analysis."""
        if own := self.say.filters["text"](table.settings.title):
            return Markup.escape(own)
        if not table.asked_at:
            return self.title_of(table.name)
        known = self.say.entry("table_names")
        if (name := table.name.rstrip("_")) in known:
            return self.say(f"table_names.{name}")
        section, owner, *keys = table.asked_at
        if section == "tables" and not keys:
            return Markup.escape(re.sub("[-_]+", " ", table.name).strip().capitalize())
        role = next((key for key in keys if key in known), "data")
        title = self.say(f"table_names.{role}")
        return (
            title + Markup(" ({})").format(self.title_of(str(owner)))
            if section == "analyses"
            else title
        )

    def part_of(self, name: str, template: str) -> Markup:
        """A template of an analysis's method, such as its `summary`, or else the default one."""
        method, names = self.done.results[name].method, list(self.done.results)
        path = f"chapters/{method}/{template}.html"
        if not (TEMPLATES / path).is_file():
            path = f"chapters/default/{template}.html"
        before = {other: self.done.results[other] for other in names[: names.index(name)]}
        earlier = {other: result for other, result in before.items() if result.method == method}
        values = {
            "earlier": earlier,
            "first": next(iter(earlier), None),
            "where": f"analyses.{name}",
        }
        return self.say.about(name).render(path, **values)

    def _typesetter(self, name: str) -> Typesetter:
        return Typesetter(self.texts[name], self.done, self.doc, self.log)

    def _body(self) -> Iterator[Markup]:
        say, doc = self.say, self.doc
        if "introduction" in self.texts:
            yield self._own_chapter("introduction", say("introduction.heading"))
        yield from self._chapter("brief", say("brief.heading"), "parts/brief.html")
        if self.done.tables or "data" in self.texts:
            yield from self._chapter("data", say("data.heading"), "parts/data.html")
        for name in self.done.results:
            yield from self._further("before", name)
            yield doc.chapter(name, self.title_of(name))
            yield self.prose(f"{name}.before")
            yield self.part_of(name, "chapter")
            yield doc.findings(f"analyses.{name}")
            yield self.prose(f"{name}.after")
            yield from self._further("after", name)
            for group in self.done.side_by_side:
                if group.analyses[-1] == name:
                    path = f"chapters/{group.method}/side_by_side.html"
                    yield say.about(name).render(path, group=group)
        if "changes" in say.values:
            yield doc.chapter("changes", say("changes.heading"))
            yield say.render("parts/changes.html")
        yield from self._further("before", "conclusion")
        own = self._typesetter("conclusion") if "conclusion" in self.texts else None
        yield doc.chapter("conclusion", (own and own.title()) or say("conclusion.heading"))
        yield self.prose("conclusion.before")
        yield say.render("parts/conclusion.html", own=own)
        yield self.prose("conclusion.after")
        yield from self._further("after", "conclusion")

    def _chapter(self, name: str, title: Markup, template: str) -> Iterator[Markup]:
        yield from self._further("before", name)
        yield self.doc.chapter(name, title)
        yield self.prose(f"{name}.before")
        yield self.say.render(template, recipes=data_chapter.recipes)
        yield self.prose(f"{name}.after")
        yield from self._further("after", name)

    def _further(self, side: str, chapter: str) -> Iterator[Markup]:
        for name, text in self.texts.items():
            if text.role == "chapter" and text.position == (side, chapter):
                yield self._own_chapter(name)

    def _own_chapter(self, name: str, default_title: str = "") -> Markup:
        text = self._typesetter(name)
        return self.doc.chapter(name, text.title() or default_title) + text.body()

    def _appendices(self) -> Iterator[Markup]:
        listings = {name: data_chapter.listing(table) for name, table in self.done.tables.items()}
        yield self.say.render("parts/data_appendix.html", listings=listings)
        for name in self.done.results:
            yield self.part_of(name, "appendix")
        for name, text in self.texts.items():
            if text.role == "appendix":
                yield self._own_chapter(name)

    def _abbreviations(self, text: str) -> list[tuple[str, Any]]:
        """The built-in abbreviations that the report uses, and all of the author's."""
        say, words = self.say, set(re.findall(r"\w+", text))
        found: dict[str, Any] = {
            short: say(f"abbreviations.{short}")
            for short in say.entry("abbreviations")
            if short in words
        }
        found |= {k: say.filters["text"](v) for k, v in self.case.report.abbreviations.items()}
        return sorted(found.items(), key=lambda item: collation_key(item[0], say.language))
