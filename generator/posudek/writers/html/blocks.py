"""The blocks of a document as HTML, with the classes that the style sheets know."""

from functools import singledispatchmethod
from html import escape
from textwrap import shorten

from posudek.report import tree
from posudek.report.words import Words
from posudek.writers.html.inlines import Inlines, Media
from posudek.writers.table_layout import Slot, is_near_an_end, layout_of

_MOST_UNBROKEN_ENTRIES, _FEW_ANSWERS = 12, 3
_LONGEST_CONTINUED = 80


def _classes(*names: str) -> str:
    joined = " ".join(filter(None, names))
    return f' class="{escape(joined)}"' if joined else ""


def _anchor(entry: tree.Entry | None) -> str:
    return f' id="{entry.anchor}"' if entry else ""


class Blocks:
    def __init__(self, say: Words, media: Media) -> None:
        self.html = Inlines(media, self.block)
        self.unlinked = Inlines(media, self.block, links=False)
        keys = ("appendix", "table", "figure", "continued", "where")
        self.words = {key: escape(say.plain(f"page.{key}")) for key in keys}

    @singledispatchmethod
    def block(self, block: tree.Block) -> str:
        raise TypeError(f"no HTML for {block!r}")

    @block.register
    def _paragraph(self, paragraph: tree.Paragraph) -> str:
        return f"<p{_classes(paragraph.role)}>{self.html(paragraph.children)}</p>\n"

    @block.register
    def _heading(self, heading: tree.Heading) -> str:
        entry, number = heading.entry, heading.entry.number if heading.entry else ""
        if entry and entry.part == "appendix" and entry.level == 1:
            number = f"{self.words['appendix']} {number}:"
        title = (f'<span class="number">{number}</span> ' if number else "") + self.html(
            heading.title
        )
        return f"<h{heading.level}{_anchor(entry)}>{title}</h{heading.level}>\n"

    @block.register
    def _list(self, items: tree.ItemList) -> str:
        tag = "ol" if items.is_ordered else "ul"
        role = "typed" if any(item.marker for item in items.items) else ""
        return f"<{tag}{_classes(role)}>{''.join(map(self._item, items.items))}</{tag}>\n"

    def _item(self, item: tree.Item) -> str:
        children = item.children
        if item.marker:
            marker = tree.Span([f"{item.marker} "], "marker")
            if children and isinstance(first := children[0], tree.Paragraph):
                children = [tree.Paragraph([marker, *first.children]), *children[1:]]
            else:
                children = [marker, *children]
        return f"<li>{self.html(children)}</li>\n"

    @block.register
    def _code(self, code: tree.Code) -> str:
        return f"<pre>{self.html(code.children)}</pre>\n"

    @block.register
    def _box(self, box: tree.Box) -> str:
        attributes = "".join(f' {name}="{escape(text)}"' for name, text in box.attributes.items())
        if box.tag == "hr":
            return "<hr>\n"
        return f"<{box.tag}{attributes}>{self.html(box.children)}</{box.tag}>\n"

    @block.register
    def _table(self, table: tree.Table) -> str:
        layout, pieces = layout_of(table), []
        roles = (
            layout.density,
            "short" if layout.is_short else "",
            "ruled" if table.is_ruled else "",
        )
        width = f' class="narrow" style="width:{layout.width}%"' if layout.width < 100 else ""
        for number, slots in enumerate(layout.parts, start=1):
            pieces.append(f"<div{_classes('table', *roles)}>\n{self._caption(table, number > 1)}")
            pieces.append(f"<table{width}>\n{self._rows(table, slots)}</table>\n")
            if table.note and number == len(layout.parts):
                pieces.append(f'<p class="note">{self.html(table.note)}</p>\n')
            pieces.append("</div>\n")
        return "".join(pieces)

    def _caption(self, table: tree.Table, is_continued: bool) -> str:
        if table.entry is None:
            return ""
        caption = f"<b>{self.words['table']} {table.entry.number}</b> {self.html(table.title)}"
        if is_continued:
            return f'<p class="caption">{caption} ({self.words["continued"]})</p>\n'
        return f'<p class="caption"{_anchor(table.entry)}>{caption}</p>\n'

    def _rows(self, table: tree.Table, slots: list[Slot]) -> str:
        widths = "".join(f'<col style="width:{slot.percent}%">' for slot in slots)
        heads = (f"<th{_classes(s.kind)}>{self.html(table.heads[s.index])}</th>" for s in slots)
        lines = [
            f"<colgroup>{widths}</colgroup>",
            f"<thead><tr>{''.join(heads)}</tr></thead><tbody>",
        ]
        # Most cells are figures, and one without a class is the cheapest to lay out.
        starts = [f"<td{_classes('' if s.kind == 'figure' else s.kind or 'words')}>" for s in slots]
        for position, row in enumerate(table.rows):
            if row.kind == "group":
                cells = f'<td colspan="{len(slots)}">{self.html(row.cells[0].children)}</td>'
            else:
                cells = "".join(
                    f"{start}{self.html(row.cells[slot.index].children)}</td>"
                    for start, slot in zip(starts, slots, strict=True)
                )
            edge = "edge" if is_near_an_end(position, len(table.rows)) else ""
            lines.append(
                f"<tr{_classes(row.kind, edge)}{self._goes_on(table, position)}>{cells}</tr>"
            )
        return "\n".join([*lines, "</tbody>"])

    def _goes_on(self, table: tree.Table, position: int) -> str:
        """The first row sets the caption for a page that the table runs onto. The last ends it."""
        if table.entry is None or len(table.rows) < 2:
            return ""
        if position == 0:
            title = escape(shorten(tree.text_of(table.title), _LONGEST_CONTINUED, placeholder="…"))
            label = f"{self.words['table']} {table.entry.number}"
            return f' data-continued="{label}\u2002{title} ({self.words["continued"]})"'
        return ' data-continued=""' if position == len(table.rows) - 1 else ""

    @block.register
    def _equation(self, equation: tree.Equation) -> str:
        number = f"({equation.entry.number})" if equation.entry else ""
        cells = f'<td class="body">{self.html(equation.body)}</td><td class="number">{number}</td>'
        last = len(equation.symbols)
        rows = [
            f'<tr><td class="lead">{self.words["where"] if position == 1 else ""}</td>'
            f'<td class="symbol">{self.html([symbol])}</td>'
            f"<td>{self.html(meaning)}{'.' if position == last else ','}</td></tr>\n"
            for position, (symbol, meaning) in enumerate(equation.symbols, start=1)
        ]
        legend = f'<table class="symbols">{"".join(rows)}</table>' if rows else ""
        formula = f'<table class="equation"><tr>{cells}</tr></table>'
        return f'<div class="formula"{_anchor(equation.entry)}>{formula}{legend}</div>\n'

    @block.register
    def _illustration(self, figure: tree.Illustration) -> str:
        image, caption = self.html([figure.image]), ""
        if figure.entry:
            note = f' <span class="note">{self.html(figure.note)}</span>' if figure.note else ""
            label = f"<b>{self.words['figure']} {figure.entry.number}</b>"
            caption = f"<figcaption>{label} {self.html(figure.title)}{note}</figcaption>"
        return f"<figure{_anchor(figure.entry)}>{image}\n{caption}</figure>\n"

    @block.register
    def _pair(self, pair: tree.Pair) -> str:
        halves = f"<div>{self.html(pair.left)}</div><div>{self.html(pair.right)}</div>"
        return f'<div class="pair">{halves}</div>\n'

    @block.register
    def _facts(self, facts: tree.Facts) -> str:
        rows = (
            f"<tr><th>{self.html(name)}</th><td>{self.html(value)}</td></tr>\n"
            for name, value in facts.rows
        )
        return f'<table class="facts">{"".join(rows)}</table>\n'

    @block.register
    def _answers(self, box: tree.AnswerBox) -> str:
        rows = (
            f"<tr><td>{f'<b>{self.html(name)}</b>' if name else ''}"
            f'<span class="detail">{self.html(detail)}</span></td>'
            f'<td class="value">{self.html(figure)}</td></tr>\n'
            for name, figure, detail in box.answers
        )
        roles = _classes("answer", "many" if len(box.answers) > _FEW_ANSWERS else "")
        lead = f'<p class="lead">{self.html(box.lead)}</p>'
        return f"<div{roles}>{lead}\n<table>{''.join(rows)}</table></div>\n"

    @block.register
    def _finding(self, finding: tree.FindingBox) -> str:
        return f'<aside class="finding {finding.severity}">{self.html(finding.children)}</aside>\n'

    @block.register
    def _contents(self, contents: tree.Contents) -> str:
        items = (
            f'<li class="level-{entry.level} {entry.kind}"><a href="#{entry.anchor}">'
            f'<span class="number">{entry.number}</span>'
            f'<span class="name">{self.unlinked(title)}</span></a></li>\n'
            for entry, title in contents.entries
        )
        is_short = len(contents.entries) <= _MOST_UNBROKEN_ENTRIES
        return f"<ul{_classes('entries', 'short' if is_short else '')}>{''.join(items)}</ul>\n"
