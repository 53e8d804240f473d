"""What templates build a report from: headings, tables, figures, formulas and findings.

A template knows it as `doc`. Each method makes a node, and returns a mark that stands for it.
Keys are relative to the chapter being written.
"""

from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from typing import Any

from markupsafe import Markup

from posudek.analyses.grid import Grid, RightAligned, Stacked
from posudek.case.pictures import Picture
from posudek.report import tree
from posudek.report.figures import Figure
from posudek.report.findings import Finding, is_within
from posudek.report.numbering import Numbering
from posudek.report.parsing import parse
from posudek.report.sources import Sources
from posudek.report.tree import Nodes
from posudek.report.words import Words


class Builder:
    """`on_math` hears of each formula as it is made, so that a writer may start to draw it."""

    def __init__(
        self,
        words: Words,
        sources: Sources,
        findings: Iterable[Finding],
        on_math: Callable[[tree.Math], object] | None = None,
    ) -> None:
        self.words, self.sources, self.on_math = words, sources, on_math
        self.numbering = Numbering(sources)
        self.profile = words.values["report"].profile
        in_place = ("box", "explanation")
        self.unshown = [
            finding for finding in findings if finding.form_in(self.profile) in in_place
        ]
        self._explained: set[str | None] = set()
        self.shown_in: dict[Finding, tree.Entry] = {}
        self.key = ""
        self.cited: frozenset[str] = frozenset()
        """The keys that the author's prose refers to, such as `tab:model.values`."""
        self._held: list[Nodes] = []
        self._places: dict[tree.Entry, Markup] = {}

    def mark(self, *nodes: tree.Node) -> Markup:
        if not nodes:
            return Markup()
        self._held.append(list(nodes))
        return Markup(f"<node {len(self._held) - 1}>")

    def nodes(self, text: Any) -> Nodes:
        """Markup is parsed, and any other text stays as it is."""
        if isinstance(text, Figure):
            return [text]
        if isinstance(text, Markup):
            return parse(str(text), self._held, self.words.figures)
        return [str(text)] if text is not None and text != "" else []

    def _full_key(self, key: str) -> str:
        """A key that starts with a slash stands by itself."""
        return key[1:] if key.startswith("/") else f"{self.key}.{key}"

    def chapter(self, key: str, title: str) -> Markup:
        self.key = key
        return self.mark(tree.Heading(key, self.nodes(title), 1))

    def section(self, key: str, title: str) -> Markup:
        return self.mark(tree.Heading(self._full_key(key), self.nodes(title), 2))

    def ref(self, key: str, chapter: str | None = None) -> Markup:
        """The number of `tab:coefficients` of this chapter or another; `sec:` is the chapter."""
        kind, _, name = key.partition(":")
        return self.mark(tree.Reference(f"{kind}:{chapter or self.key}.{name}".rstrip(".")))

    def is_cited(self, key: str) -> bool:
        """Whether the author's prose refers to `fig:prices` of this chapter, which then stays."""
        kind, _, name = key.partition(":")
        return f"{kind}:{self._full_key(name)}" in self.cited

    def cite(self, *keys: str) -> Markup:
        return self.mark(tree.Citation([tree.Cited(key, is_of_library=True) for key in keys]))

    def source(self, text: str) -> Markup:
        """A citation if the text is the key of one of the author's sources, or else the text."""
        if text in self.sources.of_author:
            return self.mark(tree.Citation([tree.Cited(text)]))
        return Markup.escape(text.rstrip("."))

    def grid(self, words: Words, name: str, *arguments: Any) -> Any:
        """Calls a function of the `tables` module of the method that `words` speak of."""
        build = getattr(import_module(f"posudek.analyses.{words.method}.tables"), name)
        return build(words, words.values["r"], *arguments)

    def table(self, key: str, caption: str | None, grid: Grid, note: str = "") -> Markup:
        """Without a caption, a table has no number."""
        table = tree.Table(
            self._full_key(key),
            self.nodes(caption),
            name=key.split(".")[0],
            heads=[self.nodes(head) for head in grid.heads],
            rows=[tree.Row([*map(self._cell, row.cells)], row.kind) for row in grid.rows],
            note=self.nodes(note or grid.note),
            stub=grid.stub,
            is_ruled=grid.ruled,
        )
        return self.mark(table)

    def _cell(self, content: Any) -> tree.Cell:
        if isinstance(content, Figure):
            return tree.Cell([content], "right", content)
        children = self.nodes(content)
        if not isinstance(content, RightAligned | Stacked):
            return tree.Cell(children)
        figure = sole_figure(children) or getattr(content, "figure", None)
        return tree.Cell(children, "stacked" if isinstance(content, Stacked) else "right", figure)

    def figure(
        self, key: str, caption: str | None, image: Markup, note: str = "", is_telling: bool = True
    ) -> Markup:
        """A chart that is not telling, such as one of two equal bars, is left out."""
        (shown,) = self.nodes(image)
        if not isinstance(shown, tree.Image | tree.Chart):
            raise TypeError("a figure shows a doc.chart or a doc.picture")
        if not (is_telling or self.is_cited(f"fig:{key}")):
            return Markup()
        figure = tree.Illustration(
            self._full_key(key), self.nodes(caption), shown, self.nodes(note)
        )
        if (
            caption
            and isinstance(shown, tree.Chart)
            and shown.words.entry(f"mentions.{shown.name}", "")
        ):
            number = self.mark(tree.Reference(f"fig:{figure.key}"))
            figure.mention = self.nodes(shown.words(f"mentions.{shown.name}", number=number))
        return self.mark(figure)

    def chart(self, words: Words, name: str, *arguments: Any) -> Markup:
        """A function of the `charts` module of the method that `words` speak of."""
        result = words.values["plain_results"][words.values["name"]]

        def draw(pen: Any) -> None:
            charts = import_module(f"posudek.analyses.{words.method}.charts")
            getattr(charts, name)(pen, result, *arguments)

        return self.mark(tree.Chart(name, draw, words))

    def picture(self, picture: Picture) -> Markup:
        return self.mark(tree.Image(picture))

    def pair(self, left: Markup, right: Markup) -> Markup:
        return self.mark(tree.Pair(self.nodes(left), self.nodes(right)))

    def facts(self, items: Iterable[tuple[str, Any]]) -> Markup:
        """Those without a value are left out."""
        rows = [(self.nodes(name), self.nodes(value)) for name, value in items if value]
        return self.mark(tree.Facts(rows)) if rows else Markup()

    def answer(self, lead: str, items: Iterable[tuple[str, str, str]]) -> Markup:
        nodes = self.nodes
        answers = [(nodes(name), nodes(figure), nodes(detail)) for name, figure, detail in items]
        return self.mark(tree.AnswerBox(nodes(lead), answers))

    def entries(self, entries: Iterable[tree.Entry], appendix: str = "") -> Markup:
        """`appendix` is the word that an appendix's title gets before it."""

        def title(entry: tree.Entry) -> Nodes:
            is_appendix = appendix and entry.part == "appendix" and entry.level == 1
            return [f"{appendix}: ", *entry.title] if is_appendix else list(entry.title)

        return self.mark(tree.Contents([(entry, title(entry)) for entry in entries]))

    def _math(self, latex: str, is_inline: bool = True) -> tree.Math:
        math = tree.Math(str(latex), is_inline)
        if self.on_math:
            self.on_math(math)
        return math

    def math(self, latex: str, inline: bool = True) -> Markup:
        return self.mark(self._math(latex, inline))

    def formula(
        self, key: str, title: str, body: str, symbols: Sequence[tuple[str, str]] = ()
    ) -> Markup:
        """A numbered formula, in LaTeX or already marked up, with what its symbols mean."""
        shown: Nodes = self.nodes(body) if isinstance(body, Markup) else [self._math(body, False)]
        legend = [(self._math(symbol), self.nodes(meaning)) for symbol, meaning in symbols]
        return self.mark(tree.Equation(self._full_key(key), self.nodes(title), shown, legend))

    def worked(self, *lines: str) -> Markup:
        """A formula with this case's numbers in it."""
        return self.mark(*(tree.Equation("", [], [self._math(line, False)], []) for line in lines))

    def later(self, markup: Callable[[], Markup]) -> Markup:
        """What is written only once all before it has its number."""
        return self.mark(tree.Pending(lambda: self.nodes(markup())))

    def has_findings(self, where: str) -> bool:
        return any(is_within(finding.where, where) for finding in self.unshown)

    def findings(self, where: str) -> Markup:
        """The findings about this part of the case that nothing before has shown."""
        return self.mark(tree.Pending(lambda: self._show_findings(where)))

    def _show_findings(self, where: str) -> Nodes:
        due = [finding for finding in self.unshown if not where or is_within(finding.where, where)]
        self.unshown = [finding for finding in self.unshown if finding not in due]
        if section := self.numbering.section:
            self.shown_in |= dict.fromkeys(due, section)
        if self.profile != "study":
            return self._explanations(due)
        return [
            tree.FindingBox(
                finding.severity,
                self.nodes(self.words.render("parts/finding.html", finding=finding)),
            )
            for finding in due
        ]

    def _explanations(self, findings: Sequence[Finding]) -> Nodes:
        """The author's answers as paragraphs. One that serves several findings stands once."""
        answers = dict.fromkeys(finding.answer for finding in findings)
        new = [answer for answer in answers if answer not in self._explained]
        self._explained.update(new)
        return [tree.Paragraph(self.nodes(answer)) for answer in new]

    def place_of(self, finding: Finding) -> Markup:
        """A link to the section that has shown a finding. One section always has one mark."""
        if finding not in self.shown_in:
            raise TypeError("place_of() is known only once doc.findings() has shown the finding")
        entry = self.shown_in[finding]
        if entry not in self._places:
            self._places[entry] = self.mark(tree.Reference("", entry=entry))
        return self._places[entry]


def sole_figure(nodes: Nodes) -> Figure | None:
    """The figure of a cell that holds nothing else, emphasised or not."""
    leaves = [node for node in tree.walk(nodes) if not isinstance(node, tree.Emphasis)]
    return leaves[0] if len(leaves) == 1 and isinstance(leaves[0], Figure) else None
