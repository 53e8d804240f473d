"""Running text as HTML."""

from collections.abc import Callable
from html import escape
from typing import Protocol

from posudek.report import tree
from posudek.report.figures import Figure
from posudek.report.formats import NO_BREAK
from posudek.report.tree import Nodes

_TAGS = {"bold": "b", "italic": "i", "code": "code", "subscript": "sub", "superscript": "sup"}


class Media(Protocol):
    """How pictures get into the page: inside it for a browser, or by address for WeasyPrint."""

    def image(self, image: tree.Image) -> str: ...

    def math(self, math: tree.Math) -> str: ...

    def chart(self, chart: tree.Chart) -> str: ...

    def figure(self, figure: Figure) -> str: ...


class Inlines:
    """`block` writes what is no inline. Without `links`, references are plain text."""

    def __init__(
        self, media: Media, block: Callable[[tree.Block], str], links: bool = True
    ) -> None:
        self.media, self.block, self.links = media, block, links

    def __call__(self, nodes: Nodes) -> str:
        pieces: list[str] = []
        for node in nodes:
            if type(node) is str:
                pieces.append(escape(node))
                continue
            # WeasyPrint breaks a line after its first word if a run of text ends with a no-break
            # space, so that space goes inside the element that follows.
            is_tied = bool(pieces) and pieces[-1].endswith(NO_BREAK)
            if is_tied and isinstance(node, tree.Emphasis | tree.Link | tree.Reference):
                pieces[-1] = pieces[-1][:-1]
                pieces.append(self._inline(node, NO_BREAK))
            else:
                pieces.append(self._inline(node, ""))
        return "".join(pieces)

    def _inline(self, node: tree.Node, lead: str) -> str:
        match node:
            case Figure():
                return self.media.figure(node)
            case tree.Block():
                return self.block(node)
            case tree.Emphasis():
                return f"<{_TAGS[node.kind]}>{self([lead, *node.children])}</{_TAGS[node.kind]}>"
            case tree.Span():
                return f'<span class="{escape(node.role)}">{self(node.children)}</span>'
            case tree.Footnote():
                return f'<span class="footnote">{self(node.children)}</span>'
            case tree.Link():
                return self._link(node.address, self([lead, *node.children]))
            case tree.Reference(entry=tree.Entry(anchor=anchor)):
                return self._link(f"#{anchor}", lead + escape(node.text))
            case tree.Citation():
                return f"[{node.joint.join(map(self._cited, node.sources))}]"
            case tree.Math():
                return self.media.math(node)
            case tree.Image():
                return self.media.image(node)
            case tree.Chart():
                return self.media.chart(node)
            case tree.LineBreak():
                return "<br>"
        raise TypeError(f"no HTML for {node!r}")

    def _link(self, address: str, html: str) -> str:
        return f'<a href="{escape(address)}">{html}</a>' if self.links else html

    def _cited(self, cited: tree.Cited) -> str:
        link = self._link(f"#source-{cited.number}", str(cited.number))
        return f"{link}, {escape(cited.passage)}" if cited.passage else link
