"""The pieces that a report is made of: chapters, the author's texts, and their titles."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from markupsafe import Markup

from posudek.analyses import grid, method_named
from posudek.analyses.method import KeyParts
from posudek.analyses.runner import Computation
from posudek.case.fields import Text
from posudek.case.prose import Prose, in_language
from posudek.case.reading import Case
from posudek.case.tables.table import Table
from posudek.report import advice, data_chapter, input_sources, overviews, tree, worked, working
from posudek.report.builder import Builder
from posudek.report.findings import Finding, analysis_of
from posudek.report.formats import Formats, tex
from posudek.report.numbering import KINDS
from posudek.report.prose import Typesetter
from posudek.report.settings_in_words import setting_name, setting_value
from posudek.report.sources import Sources
from posudek.report.table_titles import TableTitles
from posudek.report.tree import Nodes
from posudek.report.typography import collation_key
from posudek.report.words import Words

_REFERENCE = re.compile(rf"@((?:{'|'.join(KINDS)}):[\w.-]*\w)")


def _cited_keys(texts: list[str], case: Case) -> frozenset[str]:
    declarations = str(case.report.expert.model_dump(warnings=False))
    return frozenset(_REFERENCE.findall("\n".join([*texts, declarations])))


class Composer:
    """Its methods that give nodes serve the profiles, and those that give markup the templates."""

    def __init__(
        self,
        done: Computation,
        words: Words,
        findings: tuple[Finding, ...],
        on_math: Callable[[tree.Math], object] | None = None,
    ) -> None:
        self.done, self.case = done, done.case
        self.texts = in_language(done.case.prose, words.language)
        self.doc = doc = Builder(words, Sources(done.case.report.sources), findings, on_math)
        methods = [method_named(result.method) for result in done.results.values()]
        doc.cited = _cited_keys([text.markdown for text in self.texts.values()], done.case)
        self.table_titles = TableTitles(done)
        formats = Formats(words.language, done.case.report.currency)
        self.log = doc.numbering.log
        self.say: Words = words.knowing(
            tables=done.tables,
            side_by_side=done.side_by_side,
            findings=findings,
            headline=done.leading,
            values_nothing=bool(methods) and not any(method.is_valuation for method in methods),
            doc=doc,
            ref=doc.ref,
            cite=doc.cite,
            grid=grid.Grid,
            head=grid.head,
            stacked=grid.stacked,
            right=grid.right,
            tex=tex,
            term=worked.term,
            solved=partial(worked.solved, formats),
            term_of_formula=partial(worked.term_of_formula, formats),
            spelled_formula=data_chapter.spelled_formula,
            computation=done,
            origin=input_sources.origin,
            table_origin=input_sources.table_origin,
            table_titles=self.table_titles,
            advice=advice,
            working=working,
            lone_column=data_chapter.lone_column,
            prose=lambda name: doc.mark(*self.prose(name)),
            typeset=self.typeset,
            recipes=data_chapter.recipes,
            overviews=overviews,
            setting_name=setting_name,
            setting_value=setting_value,
            stated_misfits=[claim for claim in done.stated if not claim.fits],
            stated_with_tolerance=[claim for claim in done.stated if claim.tolerance is not None],
            annex_pages=sum(annex.pages for annex in done.case.annexes),
            bank=done.bank,
            administrative_price=done.administrative_price,
            has_prose=self.texts.__contains__,
            table_title=self.table_title,
            title_of=self.title_of,
            part_of=self.part_of,
            analysis_of=lambda finding: analysis_of(finding.where, done),
        )

    def render(self, template: str, **values: Any) -> Nodes:
        return self.doc.nodes(self.say.render(template, **values))

    def heading(self, key: str, title: str) -> Nodes:
        """It opens a chapter, to which the keys that follow are relative."""
        return self.doc.nodes(self.doc.chapter(key, title))

    def prose(self, name: str) -> Nodes:
        """One of the author's texts, or nothing if the case has none of that name."""
        return self.typesetter(name).body() if name in self.texts else []

    def title_of(self, name: str) -> Markup:
        if title := self.say.format.text(self.done.settings[name].title):
            return Markup.escape(title)
        method = self.done.results[name].method
        same = [other for other, result in self.done.results.items() if result.method == method]
        return self.say.about(name)("title", position=same.index(name) + 1 if same[1:] else None)

    def table_title(self, table: Table) -> Markup:
        return self.table_titles.title(self.say, table)

    def part_of(self, name: str, template: str) -> Markup:
        """A template of an analysis's method, such as its `summary`, or else the default one."""
        results = self.say.values["results"]
        method, names = results[name].method, list(results)
        path = f"chapters/{method}/{template}.html"
        if not self.say.has_template(path):
            path = f"chapters/default/{template}.html"
        before = names[: names.index(name)]
        earlier = {other: results[other] for other in before if results[other].method == method}
        first = next(iter(earlier), None)
        return self.say.about(name).render(
            path, earlier=earlier, first=first, where=f"analyses.{name}"
        )

    def typesetter(self, name: str) -> Typesetter:
        return Typesetter(self.texts[name], self.done, self.doc, self.log)

    def typeset(self, text: Text, *path: str | int) -> Markup:
        """One of the expert's texts in case.yaml, as Markdown with live values but no pictures."""
        place = self.case.key.at("report", "expert", *path).place
        words = "\n" * (place.line - 1) + self.say.format.text(text).replace("![", "!\\[")
        prose = Prose("expert", "note", None, place.file, words)
        return self.doc.mark(*Typesetter(prose, self.done, self.doc, self.log).body())

    def method_chapter(self, name: str) -> Nodes:
        """All that a method has to say of an analysis, from which a profile may pick."""
        self.doc.key = name
        return self.doc.nodes(self.part_of(name, "chapter"))

    def analysis(self, name: str, blocks: Nodes) -> Iterator[tree.Node]:
        """An analysis's blocks under its heading, with the author's texts around them."""
        yield from self.further("before", name)
        yield from self.heading(name, self.title_of(name))
        yield from self.prose(f"{name}.before")
        yield from blocks
        yield from self.doc.nodes(self.doc.findings(f"analyses.{name}"))
        yield from self.prose(f"{name}.after")
        yield from self.further("after", name)

    def side_by_side(self, name: str) -> Iterator[tree.Node]:
        """The chapter that sets analyses against each other, after the last of them."""
        for group in self.done.side_by_side:
            if group.analyses[-1] == name:
                path = f"chapters/{group.method}/side_by_side.html"
                yield from self.doc.nodes(self.say.about(name).render(path, group=group))

    def key_parts(self, name: str) -> KeyParts:
        return method_named(self.done.results[name].method).key_parts

    def reviews(self) -> Iterator[tree.Node]:
        """The chapters that set this report against another."""
        due = {"stated": self.done.stated, "changes": "changes" in self.say.values}
        for key in filter(due.get, due):
            yield from self.heading(key, self.say(f"{key}.heading"))
            yield from self.render(f"parts/{key}.html")

    def chapter(self, name: str, title: Markup, *templates: str) -> Iterator[tree.Node]:
        yield from self.further("before", name)
        yield from self.heading(name, title)
        yield from self.prose(f"{name}.before")
        for template in templates:
            yield from self.render(template)
        yield from self.prose(f"{name}.after")
        yield from self.further("after", name)

    def further(self, side: str, chapter: str) -> Iterator[tree.Node]:
        for name, text in self.texts.items():
            if text.role == "chapter" and text.position == (side, chapter):
                yield from self.authors_chapter(name)

    def authors_chapter(self, name: str, default_title: str = "") -> Nodes:
        text = self.typesetter(name)
        return [*self.heading(name, self.doc.mark(*text.title()) or default_title), *text.body()]

    def workings(self) -> Iterator[tree.Node]:
        """The appendices of data and of the methods' further tables."""
        listings = data_chapter.listings(self.done, self.say)
        yield from self.render("parts/data_appendix.html", listings=listings)
        for name in self.done.results:
            yield from self.doc.nodes(self.part_of(name, "appendix"))

    def appendices(self) -> Iterator[tree.Node]:
        for name, text in self.texts.items():
            if text.role == "appendix":
                yield from self.authors_chapter(name)
        yield from self.render("parts/documents.html")

    def abbreviations(self, nodes: Nodes) -> list[tuple[str, Any]]:
        """The built-in abbreviations that the report uses, and all of the author's."""
        texts = (node for node in tree.walk(nodes) if type(node) is str)
        say, words = self.say, set(re.findall(r"\w+", " ".join(texts)))
        found: dict[str, Any] = {
            short: say(f"abbreviations.{short}")
            for short in say.entry("abbreviations")
            if short in words
        }
        found |= {k: say.format.text(v) for k, v in self.case.report.abbreviations.items()}
        return sorted(found.items(), key=lambda item: collation_key(item[0], say.language))
