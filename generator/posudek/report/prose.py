"""Turns the author's Markdown into the report's own headings, tables, figures and footnotes."""

import posixpath
import re
from collections.abc import Iterable

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.footnote import footnote_plugin

from posudek.analyses.runner import Computation
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.pictures import read_picture
from posudek.case.problems import Place, quoted
from posudek.case.prose import Prose, picture_path
from posudek.report import tree
from posudek.report.builder import Builder, sole_figure
from posudek.report.figures import Figure, Style
from posudek.report.parsing import trimmed
from posudek.report.prose_marks import Marks
from posudek.report.prose_source import protect_figures, starts_with_ordinal
from posudek.report.templates import conventions
from posudek.report.tree import Nodes

_LABEL = re.compile(r"\s*\{#(?:\w+:)?([\w.-]+)\}\s*$")
_TABLE_CAPTION = re.compile(r"(?:Table|Tabulka): *")
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_DEEPEST = 100


class Typesetter:
    """One file of prose. HTML typed in it stays text."""

    def __init__(self, prose: Prose, done: Computation, doc: Builder, log: Log) -> None:
        self.prose, self.folder, self.doc, self.log = prose, done.case.folder, doc, log
        self.marks = Marks(prose, done, doc, log)
        quotes = conventions(prose.language or done.case.report.language)["quotes"]
        options = {"html": False, "typographer": True, "quotes": quotes, "maxNesting": _DEEPEST}
        parser = MarkdownIt("commonmark", options)
        parser.enable(["table", "smartquotes"]).use(footnote_plugin)
        source = protect_figures(self.marks.markdown)
        self.lines = source.split("\n")
        self.blocks = SyntaxTreeNode(parser.parse(source)).children
        self.footnotes: dict[int, SyntaxTreeNode] = {}
        if self.blocks and self.blocks[-1].type == "footnote_block":
            self.footnotes = {note.meta["id"]: note for note in self.blocks.pop().children}
        self.line = 1

    def title(self) -> Nodes:
        """Take the opening `# Title` out of the text, if there is one."""
        if self.blocks and self.blocks[0].tag == "h1":
            return self._labelled(self.blocks.pop(0))[0]
        return []

    def body(self) -> Nodes:
        blocks, language = self._all(self.blocks), self.prose.language
        if language and language != self.doc.words.language:
            return [tree.Box("div", blocks, {"lang": language})]
        return blocks

    @property
    def _place(self) -> Place:
        return Place(self.prose.file, self.line)

    def _refuse(self, message: str) -> Nodes:
        self.log.refuse(self._place, message)
        return []

    def _all(self, nodes: Iterable[SyntaxTreeNode]) -> Nodes:
        return [made for node in nodes for made in self._node(node)]

    def _node(self, node: SyntaxTreeNode) -> Nodes:
        if node.map and node.type != "inline":
            self.line = node.map[0] + 1
        match node.type:
            case "text":
                return self.marks.restore(node.content)
            case "softbreak":
                return [tree.LineBreak() if _parts_ordinals(node) else " "]
            case "hardbreak":
                return [tree.LineBreak()]
            case "hr" | "blockquote":
                return [tree.Box(node.tag, self._all(node.children))]
            case "em" | "strong":
                return [
                    tree.Emphasis(
                        self._all(node.children), "italic" if node.type == "em" else "bold"
                    )
                ]
            case "code_inline":
                return [tree.Emphasis(self.marks.restore(node.content), "code")]
            case "fence" | "code_block":
                return [tree.Code(self.marks.restore(_with_info(node)))]
            case "ordered_list" | "bullet_list":
                return [
                    tree.ItemList([*map(self._item, node.children)], node.type == "ordered_list")
                ]
            case "image":
                return self._refuse(tr("a picture needs a paragraph of its own; add blank lines"))
            case "paragraph" | "heading" | "table" | "link" | "footnote_ref":
                made: Nodes = getattr(self, f"_{node.type}")(node)
                return made
        return self._all(node.children)

    def _item(self, node: SyntaxTreeNode) -> tree.Item:
        """An item bears the number that was typed. Markdown would count on from the first."""
        return tree.Item(trimmed(self._all(node.children)), node.info and node.info + node.markup)

    def _labelled(self, node: SyntaxTreeNode) -> tuple[Nodes, str | None]:
        """A heading's or a caption's text, and the `{#name}` that ends it."""
        title = trimmed(self._all(node.children))
        if title and type(last := title[-1]) is str and (label := _LABEL.search(last)):
            return [*title[:-1], last[: label.start()]], label[1]
        return title, None

    def _named(self, block: tree.Numbered, name: str | None) -> Nodes:
        """A name that the author gave must be the only one of its kind."""
        if name:
            block.key, block.place = name, self._place
        return [block]

    def _heading(self, node: SyntaxTreeNode) -> Nodes:
        title, name = self._labelled(node)
        if node.tag in ("h1", "h2"):
            return self._named(tree.Heading(f"{self.prose.name}.section", title, 2), name)
        return [tree.Heading("", title, 3)]

    def _paragraph(self, node: SyntaxTreeNode) -> Nodes:
        parts = node.children[0].children
        if parts and parts[0].type == "image":
            rest = "".join(part.content if part.type == "text" else "?" for part in parts[1:])
            if not rest or (label := _LABEL.fullmatch(rest)):
                return self._picture(parts[0], label[1] if rest and label else None)
        if _is_caption(node):
            return []
        inlines = trimmed(self._all(node.children))
        return inlines if node.hidden else [tree.Paragraph(inlines)]

    def _picture(self, node: SyntaxTreeNode, name: str | None) -> Nodes:
        path = picture_path(self.folder, str(node.attrs["src"]))
        with self.log.collecting():
            image = tree.Image(read_picture(self.folder, path, self._place))
            key = posixpath.splitext(posixpath.basename(path))[0]
            caption = trimmed(self._all(node.children) + self._title(node))
            return self._named(tree.Illustration(key, caption, image, []), name)
        return []

    def _table(self, node: SyntaxTreeNode) -> Nodes:
        caption: Nodes = []
        name = None
        if (before := node.previous_sibling) and _is_caption(before):
            (first, *rest), name = self._labelled(before)
            caption = trimmed([_TABLE_CAPTION.sub("", str(first), count=1), *rest])
        header, *rows = (row for part in node.children for row in part.children)
        heads = [self._all(cell.children) for cell in header.children]
        table = tree.Table(self.prose.name, caption, "", heads, [*map(self._row, rows)], [])
        return self._named(table, name)

    def _row(self, row: SyntaxTreeNode) -> tree.Row:
        """Markdown drops the cells that a row has beyond its header's. They join its last cell."""
        cells = [self._cell(cell) for cell in row.children]
        line = self.lines[row.map[0]] if row.map else ""
        for surplus in _CELL_BORDER.split(line.lstrip(" \t>").removeprefix("|"))[len(cells) :]:
            if text := re.sub(r"\\(\W)", r"\1", surplus.strip()):
                cells[-1] = tree.Cell(cells[-1].children + self.marks.restore(f" | {text}"))
        return tree.Row(cells)

    def _cell(self, node: SyntaxTreeNode) -> tree.Cell:
        children, style = trimmed(self._all(node.children)), str(node.attrs.get("style", ""))
        figure = sole_figure(children) or self._typed_figure(tree.text_of(children))
        if "right" in style or (figure and not style):
            return tree.Cell(children, "right", figure)
        return tree.Cell(children)

    def _typed_figure(self, text: str) -> Figure | None:
        """A number that the author typed into a cell, so that a workbook gets it as one."""
        mark = self.doc.words.format.decimal_mark()
        if (number := parse_number(text)) is None:
            return None
        decimals = re.search(rf"\{mark}(\d+)", text)
        unit = (
            ""
            if number.is_percent
            else self.doc.words.format.unit_name(number.unit._replace(power=0))
        )
        style = Style(
            len(decimals[1]) if decimals else 0,
            is_percent=number.is_percent,
            after=f" {unit}".rstrip(),
        )
        return Figure(text, number.value(mark), style)

    def _title(self, node: SyntaxTreeNode) -> Nodes:
        """That of a link or a picture, which a browser would show only under the pointer."""
        title = node.attrs.get("title")
        return self.marks.restore(f" ({title})") if title else []

    def _link(self, node: SyntaxTreeNode) -> Nodes:
        address = str(node.attrs["href"])
        if not re.match(r"https?://\w|mailto:", address):
            return self._refuse(
                tr(
                    "the link {address} leads nowhere; start it with https://",
                    address=quoted(address),
                )
            )
        return [tree.Link(self._all(node.children), address), *self._title(node)]

    def _footnote_ref(self, node: SyntaxTreeNode) -> Nodes:
        # Taken out while it is set, so that a footnote cannot hold itself.
        if (note := self.footnotes.pop(node.meta["id"], None)) is None:
            return []
        inlines = [made for block in note.walk() for made in (*self._run_in(block), " ")]
        self.footnotes[node.meta["id"]] = note
        return [tree.Footnote(trimmed(inlines))]

    def _run_in(self, node: SyntaxTreeNode) -> Nodes:
        """A block of a footnote, which is set as one paragraph."""
        if node.type == "inline":
            return self._all(node.children)
        if node.type == "list_item" and node.info:
            return [node.info + node.markup]
        return self.marks.restore(_with_info(node)) if node.tag == "code" and node.block else []


def _with_info(node: SyntaxTreeNode) -> str:
    """A block of code. What follows its opening ``` names a language, unless it has a figure."""
    return f"{node.info}\n{node.content}" if re.search(r"\d", node.info) else node.content


def _parts_ordinals(softbreak: SyntaxTreeNode) -> bool:
    """Lines that each open with a date or a floor stay lines of their own."""
    first, following = softbreak.siblings[0], softbreak.next_sibling
    return all(line and starts_with_ordinal(line.content) for line in (first, following))


def _is_caption(node: SyntaxTreeNode) -> bool:
    following = node.next_sibling
    is_before_table = node.type == "paragraph" and following and following.type == "table"
    return bool(is_before_table and _TABLE_CAPTION.match(node.children[0].content))
