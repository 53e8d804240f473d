"""Numbers the chapters, tables, figures, formulas and citations of a tree, and its references."""

from collections import Counter
from dataclasses import dataclass, field, replace
from string import ascii_uppercase

from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest
from posudek.report import tree
from posudek.report.sources import Sources
from posudek.report.tree import Entry, Nodes, text_of

KINDS = ("sec", "tab", "fig", "eq")
KIND_OF = {tree.Heading: "sec", tree.Table: "tab", tree.Illustration: "fig", tree.Equation: "eq"}


@dataclass
class Numbering:
    """Keys look like `tab:model.coefficients`. A reference may come before what it names."""

    sources: Sources
    log: Log = field(default_factory=Log)
    entries: dict[str, Entry] = field(default_factory=dict)
    section: Entry | None = None
    """The heading under which the last block stands."""
    left_out: set[str] = field(default_factory=set)
    """The keys of sections that the profile has no heading for."""
    _part: str = "front"
    _chapter: str = ""
    _chapter_title: str = ""
    _parent: Entry | None = None
    _chapters: Counter[str] = field(default_factory=Counter)
    _within: Counter[str] = field(default_factory=Counter)

    def number(self, nodes: Nodes, part: str) -> Nodes:
        """Give the next blocks of a `part` their numbers, and write what was pending on them."""
        self._part = part
        self._number_in_place(nodes)
        return nodes

    def _number_in_place(self, nodes: Nodes) -> None:
        position = 0
        while position < len(nodes):
            node = nodes[position]
            if isinstance(node, tree.Pending):
                nodes[position : position + 1] = node.blocks()
                continue
            position += 1
            if isinstance(node, tree.Heading):
                self._number_heading(node)
            elif isinstance(node, tree.Numbered) and node.title:
                node.entry = self._next(KIND_OF[type(node)], node)
            elif isinstance(node, tree.Citation):
                for cited in node.sources:
                    cited.number = self.sources.number(cited.key, cited.is_of_library)
            if isinstance(node, tree.Element):
                for part in node.parts():
                    self._number_in_place(part)

    def _number_heading(self, heading: tree.Heading) -> None:
        if heading.level > 1 and not self._chapter:
            # The summary has no number, so neither have the author's headings in it.
            heading.key, heading.level = "", 3
        if not heading.key:
            return
        if heading.level == 1:
            self._start_chapter()
            heading.entry = self._enter("sec", heading, self._chapter, 1)
            self._chapter_title = text_of(heading.title) if self._part == "body" else ""
        elif heading.level == 3 and (parent := self._parent):
            self._within[parent.anchor] += 1
            number = f"{parent.number}.{self._within[parent.anchor]}"
            heading.entry = self._enter("sec", heading, number, 3)
        else:
            heading.entry = self._parent = self._next("sec", heading)
        self.section = heading.entry

    def _start_chapter(self) -> None:
        self._chapters[self._part] += 1
        self._within.clear()
        count = self._chapters[self._part]
        self._chapter = {"body": str(count), "appendix": _letters(count)}.get(self._part, "")

    def _next(self, kind: str, block: tree.Numbered) -> Entry:
        self._within[kind] += 1
        return self._enter(kind, block, f"{self._chapter}.{self._within[kind]}".lstrip("."), 2)

    def _enter(self, kind: str, block: tree.Numbered, number: str, level: int) -> Entry:
        key = f"{kind}:{block.key}"
        if block.place and key in self.entries:
            self.log.refuse(
                block.place, tr("{key} is already in use; choose another name", key=quoted(key))
            )
        while key in self.entries:
            key += "'"
        anchor, title = f"{kind}-{len(self.entries) + 1}", _for_a_list(block.title)
        self.entries[key] = Entry(
            kind, anchor, number, title, level, self._part, self._chapter_title
        )
        return self.entries[key]

    def listed(self, kind: str, *parts: str) -> list[Entry]:
        """A caption that stands in several chapters is told apart by the chapter's title."""
        entries = [e for e in self.entries.values() if e.kind == kind and e.level < 3]
        places = {(text_of(e.title), e.chapter_title) for e in entries if e.chapter_title}
        chapters = Counter(title for title, _ in places)

        def told_apart(entry: Entry) -> Entry:
            if kind == "sec" or not entry.chapter_title or chapters[text_of(entry.title)] == 1:
                return entry
            return replace(entry, title=[*entry.title, f" – {entry.chapter_title}"])

        return [told_apart(entry) for part in parts for entry in entries if entry.part == part]

    def resolve(self, nodes: Nodes) -> None:
        """Tell each reference what it names."""
        for node in tree.walk(nodes):
            if not isinstance(node, tree.Reference) or node.entry:
                continue
            key = node.key
            if key not in self.entries:
                # An expert report has the sections on data among its facts.
                moved = key.replace(":data.", ":expert-facts.")
                key = moved if moved in self.entries else key
            if node.place and key not in self.entries and key not in self.left_out:
                known = [other for other in self.entries if other.startswith(key.split(":")[0])]
                self.log.refuse(
                    node.place,
                    tr(
                        "nothing is numbered {key}; {advice}",
                        key=quoted(key),
                        advice=suggest(key, known),
                    ),
                )
            elif key.startswith("sec:") and key not in self.entries:
                # Where a profile leaves a section out, its chapter stands for it.
                node.entry = self.entries[key.split(".")[0]]
            else:
                node.entry = self.entries[key]


def _for_a_list(title: Nodes) -> Nodes:
    """An entry of a list is a link itself, and must not repeat a footnote."""
    nodes: Nodes = []
    for node in title:
        if isinstance(node, tree.Link):
            nodes += _for_a_list(node.children)
        elif isinstance(node, tree.Emphasis | tree.Span):
            nodes.append(replace(node, children=_for_a_list(node.children)))
        elif not isinstance(node, tree.Footnote):
            nodes.append(node)
    return nodes


def _letters(count: int) -> str:
    """A, B, … Z, AA, BB, …"""
    return ascii_uppercase[(count - 1) % 26] * ((count - 1) // 26 + 1)
