"""The document as a typed tree. Every writer reads it, and none reads another's output."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from posudek.case.pictures import Picture
from posudek.case.problems import Place
from posudek.report.figures import Figure

Node: TypeAlias = "str | Figure | Element"
"""A `str` is plain text. A `Figure` is a text too, which also knows its value and its source."""
Nodes: TypeAlias = "list[Node]"


@dataclass(eq=False)
class Element:
    def parts(self) -> Iterable[Nodes]:
        """The lists of nodes within it, in the order in which they are read."""
        return ()


@dataclass(eq=False)
class Container(Element):
    children: Nodes

    def parts(self) -> Iterable[Nodes]:
        return (self.children,)


@dataclass(frozen=True)
class Entry:
    """Something numbered. `level` is 1 for a chapter, and `part` says where in the report it is."""

    kind: str
    anchor: str
    number: str
    title: Nodes = field(compare=False)
    level: int
    part: str
    chapter_title: str = ""


# Inlines


@dataclass(eq=False)
class Emphasis(Container):
    kind: Literal["bold", "italic", "code", "subscript", "superscript"]


@dataclass(eq=False)
class Span(Container):
    """Text with a `role` that each writer styles, such as a `unit` or a `blank` to fill."""

    role: str


@dataclass(eq=False)
class Link(Container):
    address: str


@dataclass(eq=False)
class Footnote(Container):
    pass


@dataclass(eq=False)
class LineBreak(Element):
    pass


@dataclass(eq=False)
class Math(Element):
    latex: str
    is_inline: bool = True


@dataclass(eq=False)
class Reference(Element):
    """The number of what `key` names, such as `tab:model.values`. The author's own has a place."""

    key: str
    place: Place | None = None
    entry: Entry | None = None

    @property
    def text(self) -> str:
        if self.entry is None:
            return ""
        if self.entry.kind == "eq":
            return f"({self.entry.number})"
        return self.entry.number or text_of(self.entry.title)


@dataclass
class Cited:
    """A source of the author's or of our `library`, with the page or passage that is meant."""

    key: str
    is_of_library: bool = False
    passage: str = ""
    number: int = 0

    @property
    def text(self) -> str:
        return f"{self.number}, {self.passage}" if self.passage else str(self.number)


@dataclass(eq=False)
class Citation(Element):
    sources: list[Cited]

    @property
    def joint(self) -> str:
        return "; " if any(source.passage for source in self.sources) else ",\u00a0"


@dataclass(eq=False)
class Image(Element):
    picture: Picture


@dataclass(eq=False)
class Chart(Element):
    """`draw` is given a pen that speaks `words`. `name` is that of the method's function."""

    name: str
    draw: Callable[[Any], None]
    words: Any


# Blocks


@dataclass(eq=False)
class Block(Element):
    pass


@dataclass(eq=False)
class Paragraph(Block):
    """The `role` of most is none, or `lead-in` for one that must stay with what follows.

    One that `is_key` stays in a client's report, with the formulas right after it.
    """

    children: Nodes
    role: str = ""
    is_key: bool = False

    def parts(self) -> Iterable[Nodes]:
        return (self.children,)


@dataclass(eq=False)
class Numbered(Block):
    """It is numbered under `key`, unless it has no title. `place` is given for the author's own."""

    key: str
    title: Nodes
    entry: Entry | None = field(default=None, kw_only=True)
    place: Place | None = field(default=None, kw_only=True)


@dataclass(eq=False)
class Heading(Numbered):
    """A chapter (`level` 1), a section or a subsection. One without a key has no number."""

    level: int

    def parts(self) -> Iterable[Nodes]:
        return (self.title,)


@dataclass(eq=False)
class Item:
    """`marker` is the number that the author typed, which is printed as it is."""

    children: Nodes
    marker: str = ""


@dataclass(eq=False)
class ItemList(Block):
    items: list[Item]
    is_ordered: bool = False

    def parts(self) -> Iterable[Nodes]:
        return (item.children for item in self.items)


@dataclass(eq=False)
class Code(Block):
    children: Nodes

    def parts(self) -> Iterable[Nodes]:
        return (self.children,)


@dataclass(eq=False)
class Cell:
    """`figure` is the number that a workbook gets for it."""

    children: Nodes
    align: Literal["", "right", "stacked"] = ""
    figure: Figure | None = None


@dataclass(eq=False)
class Row:
    cells: list[Cell]
    kind: str = ""


@dataclass(eq=False)
class Table(Numbered):
    """`name` is the first step of its key within its chapter, by which a profile picks it."""

    name: str
    heads: list[Nodes]
    rows: list[Row]
    note: Nodes
    stub: int = 1
    is_ruled: bool = False

    def parts(self) -> Iterable[Nodes]:
        cells = (cell.children for row in self.rows for cell in row.cells)
        return (self.title, *self.heads, *cells, self.note)


@dataclass(eq=False)
class Equation(Numbered):
    """`symbols` pairs each symbol with what it means."""

    body: Nodes
    symbols: list[tuple[Math, Nodes]]

    def parts(self) -> Iterable[Nodes]:
        legend = (part for symbol, meaning in self.symbols for part in ([symbol], meaning))
        return (self.title, self.body, *legend)  # type: ignore[arg-type]


@dataclass(eq=False)
class Illustration(Numbered):
    """`mention` is the sentence that introduces it, if the text has none."""

    image: Image | Chart
    note: Nodes
    mention: Nodes = field(default_factory=list)

    def parts(self) -> Iterable[Nodes]:
        return [self.image], self.title, self.note


@dataclass(eq=False)
class Pair(Block):
    """Two illustrations side by side."""

    left: Nodes
    right: Nodes

    def parts(self) -> Iterable[Nodes]:
        return self.left, self.right


@dataclass(eq=False)
class Facts(Block):
    """Names with their values, without rules or a caption."""

    rows: list[tuple[Nodes, Nodes]]

    def parts(self) -> Iterable[Nodes]:
        return (part for row in self.rows for part in row)


@dataclass(eq=False)
class AnswerBox(Block):
    """Under its lead, each answer has a name, a large figure and a line of detail."""

    lead: Nodes
    answers: list[tuple[Nodes, Nodes, Nodes]]

    def parts(self) -> Iterable[Nodes]:
        return (self.lead, *(part for answer in self.answers for part in answer))


@dataclass(eq=False)
class FindingBox(Block):
    severity: str
    children: Nodes

    def parts(self) -> Iterable[Nodes]:
        return (self.children,)


@dataclass(eq=False)
class Contents(Block):
    """A list of headings, tables, figures or formulas, each with the title that it has there."""

    entries: list[tuple[Entry, Nodes]]

    def parts(self) -> Iterable[Nodes]:
        return (title for _, title in self.entries)


@dataclass(eq=False)
class Box(Block):
    """A part of the page's layout, such as the title page or a quotation, by its HTML `tag`."""

    tag: str
    children: Nodes
    attributes: dict[str, str] = field(default_factory=dict)

    @property
    def roles(self) -> list[str]:
        return self.attributes.get("class", "").split()

    def parts(self) -> Iterable[Nodes]:
        return (self.children,)


@dataclass(eq=False)
class Pending(Block):
    """Blocks that depend on what stands before them. Numbering puts them in its place."""

    blocks: Callable[[], Nodes]


def walk(nodes: Iterable[Node]) -> Iterator[Node]:
    """Each node before those within it."""
    for node in nodes:
        yield node
        if isinstance(node, Element):
            for part in node.parts():
                yield from walk(part)


def text_of(nodes: Iterable[Node]) -> str:
    """The words of a title or a cell, without footnotes and formulas."""
    return "".join(map(_text, nodes))


def _text(node: Node) -> str:
    if isinstance(node, str):
        return node
    if isinstance(node, Reference):
        return node.text
    if isinstance(node, Citation):
        return f"[{node.joint.join(source.text for source in node.sources)}]"
    if isinstance(node, LineBreak):
        return " "
    if isinstance(node, Footnote):
        return ""
    joint = " " if isinstance(node, Block) else ""
    return joint.join(map(text_of, node.parts())) + joint
