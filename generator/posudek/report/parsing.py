"""Turns what a template prints into nodes. Templates use a closed set of HTML's tags.

`<node 7>` stands for nodes that Python made, and `<fig 7>…</fig>` for a figure.
"""

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from jinja2 import TemplateError

from posudek.case.messages import tr
from posudek.report import tree
from posudek.report.figures import Figure
from posudek.report.tree import Nodes

_TOKEN = re.compile(
    r"<fig (\d+)>[^<]*</fig>|<node (\d+)>|<!--.*?-->|<(/?)(\w+)([^<>]*)>", re.DOTALL
)
_ATTRIBUTE = re.compile(r"""([\w-]+)=(?:"([^"]*)"|'([^']*)')""")
_SPACES = re.compile(r"[ \n]+")
_EMPHASES: dict[str, Any] = {
    **dict.fromkeys(("b", "strong"), "bold"),
    **dict.fromkeys(("i", "em"), "italic"),
    "code": "code",
    "sub": "subscript",
    "sup": "superscript",
}
_BOXES = "header footer section nav main aside div blockquote table thead tbody tr td th h1 h2"
_KNOWN = {*_EMPHASES, *_BOXES.split(), *"span a p h3 ul ol li br hr".split()}  # noqa: SIM905


@dataclass
class _Open:
    tag: str
    attributes: dict[str, str]
    children: Nodes = field(default_factory=list)
    items: list[tree.Item] = field(default_factory=list)


def parse(markup: str, held: Sequence[Nodes], figures: Sequence[Figure]) -> Nodes:
    """Raises TemplateError for a tag that is unknown or is not closed."""
    stack, position = [_Open("", {})], 0
    for token in _TOKEN.finditer(markup):
        _add_text(stack[-1].children, markup[position : token.start()])
        position = token.end()
        figure, node, is_end, tag, attributes = token.groups()
        if figure:
            stack[-1].children.append(figures[int(figure)])
        elif node:
            stack[-1].children += held[int(node)]
        elif tag and tag not in _KNOWN:
            raise TemplateError(
                tr(
                    "<{tag}> is no tag of a report; use {known}",
                    tag=tag,
                    known=", ".join(sorted(_KNOWN)),
                )
            )
        elif tag in ("br", "hr"):
            stack[-1].children.append(tree.LineBreak() if tag == "br" else tree.Box(tag, []))
        elif is_end:
            _close(stack, tag)
        elif tag:
            pairs = _ATTRIBUTE.findall(attributes)
            stack.append(_Open(tag, {name: html.unescape(a or b) for name, a, b in pairs}))
    if stack[1:]:
        raise TemplateError(tr("<{tag}> is never closed", tag=stack[-1].tag))
    _add_text(stack[0].children, markup[position:])
    return trimmed(stack[0].children)


def _add_text(children: Nodes, text: str) -> None:
    if text:
        children.append(html.unescape(_SPACES.sub(" ", text)))


def _close(stack: list[_Open], tag: str) -> None:
    if stack[-1].tag != tag:
        raise TemplateError(tr("</{tag}> closes nothing that is open", tag=tag))
    closed = stack.pop()
    children, role = closed.children, closed.attributes.get("class", "")
    if tag == "li":
        stack[-1].items.append(tree.Item(trimmed(children)))
        return
    node: tree.Element
    if tag in _EMPHASES:
        node = tree.Emphasis(children, _EMPHASES[tag])
        node = tree.Span([node], role) if role else node
    elif tag == "span":
        node = tree.Span(children, role)
    elif tag == "a":
        node = tree.Link(children, closed.attributes.get("href", ""))
    elif tag == "p":
        roles = [word for word in role.split() if word != "key"]
        node = tree.Paragraph(trimmed(children), " ".join(roles), "key" in role.split())
    elif tag == "h3":
        node = tree.Heading("", trimmed(children), 3)
    elif tag in ("ul", "ol"):
        node = tree.ItemList(closed.items, is_ordered=tag == "ol")
    else:
        node = tree.Box(tag, trimmed(children), closed.attributes)
    stack[-1].children.append(node)


def trimmed(nodes: Nodes) -> Nodes:
    """Without the spaces that only lay a template out: at either end, and beside a block."""
    kept: Nodes = []
    for node in nodes:
        before = kept[-1] if kept else None
        if type(node) is not str:
            if isinstance(node, tree.Block):
                _strip_end(kept)
            kept.append(node)
        elif type(before) is str:
            kept[-1] = before + (node.lstrip(" ") if before.endswith(" ") else node)
        elif text := node.lstrip(" ") if before is None or isinstance(before, tree.Block) else node:
            kept.append(text)
    _strip_end(kept)
    return kept


def _strip_end(nodes: Nodes) -> None:
    if nodes and type(last := nodes[-1]) is str:
        nodes[-1:] = [last.rstrip(" ")] if last.rstrip(" ") else []
