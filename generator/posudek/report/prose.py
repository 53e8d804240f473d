"""Sets the author's Markdown with the report's own headings, tables, figures and footnotes."""

import posixpath
import re
from collections.abc import Iterable

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from markupsafe import Markup
from mdit_py_plugins.footnote import footnote_plugin

from posudek.analyses.runner import Computation
from posudek.case.log import Log
from posudek.case.numbers import parse_number
from posudek.case.pictures import read_picture
from posudek.case.problems import Place, quoted
from posudek.case.prose import Prose, picture_path
from posudek.report.document import Document
from posudek.report.prose_marks import Marks
from posudek.report.prose_source import protect_figures, starts_with_ordinal
from posudek.report.tables import Grid, RightAligned
from posudek.report.words import plain_text

_QUOTES = {"cs": "„“‚‘", "en": "“”‘’"}
_LABEL = re.compile(r"\s*\{#(?:\w+:)?([\w.-]+)\}\s*$")
_TABLE_CAPTION = re.compile(r"(?:Table|Tabulka): *")
_PLAIN_TAGS = {"p", "em", "strong", "ul", "blockquote"}
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_DEEPEST = 100


class Typesetter:
    """One file of prose. HTML typed in it stays text."""

    def __init__(self, prose: Prose, done: Computation, doc: Document, log: Log) -> None:
        self.prose, self.folder, self.doc, self.log = prose, done.case.folder, doc, log
        self.marks = Marks(prose, done, doc, log)
        quotes = _QUOTES[prose.language or done.case.report.language]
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

    def title(self) -> Markup | None:
        """Take the opening `# Title` out of the text, if there is one."""
        if self.blocks and self.blocks[0].tag == "h1":
            return self._labelled(self.blocks.pop(0))[0]
        return None

    def body(self) -> Markup:
        html = self._all(self.blocks)
        language = self.prose.language
        if language and language != self.doc.words.language:
            return Markup('<div lang="{}">{}</div>').format(language, html)
        return html

    def _refuse(self, message: str) -> Markup:
        self.log.refuse(Place(self.prose.file, self.line), message)
        return Markup()

    def _all(self, nodes: Iterable[SyntaxTreeNode]) -> Markup:
        return Markup().join([self._node(node) for node in nodes])

    def _node(self, node: SyntaxTreeNode) -> Markup:
        if node.map and node.type != "inline":
            self.line = node.map[0] + 1
        match node.type:
            case "text":
                return self.marks.restore(node.content)
            case "softbreak":
                return Markup("<br>" if _parts_ordinals(node) else "\n")
            case "hardbreak" | "hr":
                return Markup(f"<{node.tag}>")
            case "code_inline":
                return Markup("<code>{}</code>").format(self.marks.restore(node.content))
            case "fence" | "code_block":
                return Markup("<pre>{}</pre>").format(self.marks.restore(_with_info(node)))
            case "ordered_list":
                return Markup('<ol class="typed">{}</ol>').format(self._all(node.children))
            case "list_item":
                return self._item(node)
            case "image":
                return self._refuse("a picture needs a paragraph of its own; add blank lines")
            case "paragraph" | "heading" | "table" | "link" | "footnote_ref":
                html: Markup = getattr(self, f"_{node.type}")(node)
                return html
        inner = self._all(node.children)
        return Markup(f"<{node.tag}>{inner}</{node.tag}>") if node.tag in _PLAIN_TAGS else inner

    def _item(self, node: SyntaxTreeNode) -> Markup:
        """An item bears the number that was typed. Markdown would count on from the first."""
        html = self._all(node.children)
        if node.info:
            marker = Markup('<span class="marker">{}{} </span>').format(node.info, node.markup)
            opening = Markup("<p>" if html.startswith("<p>") else "")
            html = opening + marker + html[len(opening) :]
        return Markup("<li>{}</li>").format(html)

    def _labelled(self, node: SyntaxTreeNode) -> tuple[Markup, str | None]:
        """A heading's or a caption's text, and the `{#name}` that ends it."""
        html = self._all(node.children)
        match = _LABEL.search(html)
        return (html[: match.start()], match[1]) if match else (html, None)

    def _key(self, kind: str, name: str | None, default: str) -> str:
        if name and f"{kind}:{name}" in self.doc.numbering.entries:
            self._refuse(f"{quoted(f'{kind}:{name}')} is already in use; choose another name")
        return f"/{name or default}"

    def _heading(self, node: SyntaxTreeNode) -> Markup:
        title, name = self._labelled(node)
        if node.tag in ("h1", "h2") and self.doc.numbering.chapter:
            return self.doc.section(self._key("sec", name, f"{self.prose.name}.section"), title)
        return Markup("<h3>{}</h3>").format(title)

    def _paragraph(self, node: SyntaxTreeNode) -> Markup:
        parts = node.children[0].children
        if parts and parts[0].type == "image":
            rest = "".join(part.content if part.type == "text" else "?" for part in parts[1:])
            if not rest or (label := _LABEL.fullmatch(rest)):
                return self._picture(parts[0], label[1] if rest and label else None)
        if _is_caption(node):
            return Markup()
        html = self._all(node.children)
        return html if node.hidden else Markup("<p>{}</p>").format(html)

    def _picture(self, node: SyntaxTreeNode, name: str | None) -> Markup:
        path = picture_path(self.folder, str(node.attrs["src"]))
        with self.log.collecting():
            picture = read_picture(self.folder, path, Place(self.prose.file, self.line))
            key = self._key("fig", name, posixpath.splitext(posixpath.basename(path))[0])
            caption = self._all(node.children) + self._title(node)
            return self.doc.figure(key, caption, self.doc.picture(picture))
        return Markup()

    def _table(self, node: SyntaxTreeNode) -> Markup:
        caption, name = Markup(), None
        if (before := node.previous_sibling) and _is_caption(before):
            text, name = self._labelled(before)
            caption = Markup(_TABLE_CAPTION.sub("", str(text), count=1))
        header, *rows = (row for part in node.children for row in part.children)
        grid = Grid([self._all(cell.children) for cell in header.children])
        for row in rows:
            *cells, last = map(self._cell, row.children)
            surplus = self._surplus(row)
            grid.row(*cells, Markup(last) + surplus if surplus else last)
        return self.doc.table(self._key("tab", name, self.prose.name), caption, grid)

    def _surplus(self, row: SyntaxTreeNode) -> Markup:
        """Markdown drops the cells that a row has beyond its header's. They join its last cell."""
        line = self.lines[row.map[0]] if row.map else ""
        cells = _CELL_BORDER.split(line.lstrip(" \t>").removeprefix("|"))[len(row.children) :]
        texts = (re.sub(r"\\(\W)", r"\1", cell.strip()) for cell in cells if cell.strip())
        return Markup().join(self.marks.restore(f" | {text}") for text in texts)

    def _title(self, node: SyntaxTreeNode) -> Markup:
        """That of a link or a picture, which a browser would show only under the pointer."""
        title = node.attrs.get("title")
        return self.marks.restore(f" ({title})" if title else "")

    def _cell(self, node: SyntaxTreeNode) -> Markup:
        html, style = self._all(node.children), str(node.attrs.get("style", ""))
        is_figure = "right" in style or (not style and parse_number(plain_text(html)))
        return RightAligned(html) if is_figure else html

    def _link(self, node: SyntaxTreeNode) -> Markup:
        address = str(node.attrs["href"])
        if not re.match(r"https?://\w|mailto:", address):
            return self._refuse(f"the link {quoted(address)} leads nowhere; start it with https://")
        return Markup('<a href="{}">{}</a>').format(
            address, self._all(node.children)
        ) + self._title(node)

    def _footnote_ref(self, node: SyntaxTreeNode) -> Markup:
        # Taken out while it is set, so that a footnote cannot hold itself.
        if (note := self.footnotes.pop(node.meta["id"], None)) is None:
            return Markup()
        html = Markup(" ").join(filter(None, map(self._run_in, note.walk())))
        self.footnotes[node.meta["id"]] = note
        return Markup('<span class="footnote">{}</span>').format(html)

    def _run_in(self, node: SyntaxTreeNode) -> Markup:
        """A block of a footnote, which is set as one paragraph."""
        if node.type == "inline":
            return self._all(node.children)
        if node.type == "list_item" and node.info:
            return Markup.escape(node.info + node.markup)
        return (
            self.marks.restore(_with_info(node)) if node.tag == "code" and node.block else Markup()
        )


def _with_info(node: SyntaxTreeNode) -> str:
    """A block of code. What follows its opening ``` names a language, unless it has a figure."""
    return f"{node.info}\n{node.content}" if re.search(r"\d", node.info) else node.content


def _parts_ordinals(softbreak: SyntaxTreeNode) -> bool:
    """Lines that each open with a date or a floor stay lines of their own."""
    first, following = softbreak.siblings[0], softbreak.next_sibling
    return all(own and starts_with_ordinal(own.content) for own in (first, following))


def _is_caption(node: SyntaxTreeNode) -> bool:
    following = node.next_sibling
    is_before_table = node.type == "paragraph" and following and following.type == "table"
    return bool(is_before_table and _TABLE_CAPTION.match(node.children[0].content))
