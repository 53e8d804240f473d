"""The blocks of a document as Word's paragraphs and tables."""

import re
from dataclasses import dataclass, replace
from functools import singledispatchmethod
from itertools import groupby, pairwise

from posudek.report import tree
from posudek.report.composing import Document
from posudek.report.tree import Nodes
from posudek.writers.column_widths import text_width
from posudek.writers.docx.inlines import Inlines, has_automatic_number
from posudek.writers.docx.labels import Labels
from posudek.writers.docx.markup import (
    FIELD_END,
    PLAIN,
    TAB,
    Block,
    Lettering,
    Paragraph,
    Row,
    Table,
    bookmark_name,
    field_start,
    run,
)
from posudek.writers.docx.maths import equation_xml, in_lines
from posudek.writers.docx.package import Package
from posudek.writers.docx.paging import page_field
from posudek.writers.docx.styles import ACCENT, STYLES, TEXT_WIDTH, TINT, border, shading
from posudek.writers.docx.tables import piece_of
from posudek.writers.table_layout import layout_of

_STYLES_OF_ROLES = {
    "kind": "Report Kind",
    "title": "Title",
    "title long": "Long Title",
    "subtitle": "Subtitle",
    "colophon": "Colophon",
    "extent": "Fact Name",
    "note": "Note",
}
_FEW_ANSWERS, _NUMBER_WIDTH = 3, 36.0


@dataclass(frozen=True)
class Setting:
    """Where blocks stand: the style and the width of their text, and its language."""

    style: str = "Body Text"
    width: float = TEXT_WIDTH
    lettering: Lettering = PLAIN
    indent: float = 0
    name_width: float = 113.0
    """Of the first column of facts."""


class Blocks:
    def __init__(self, document: Document, package: Package) -> None:
        self.document, self.package, self.say = document, package, document.say
        self.inlines = Inlines(document, package)
        self.labels = Labels(self.inlines)

    def blocks(self, nodes: Nodes, setting: Setting) -> list[Block]:
        """Running text between blocks becomes a paragraph."""
        found: list[Block] = []
        for is_block, group in groupby(nodes, lambda node: isinstance(node, tree.Block)):
            for node in group if is_block else [tree.Paragraph(list(group))]:
                found += self.block(node, setting)
        return found

    @singledispatchmethod
    def block(self, block: tree.Node, setting: Setting) -> list[Block]:
        raise TypeError(f"no form for Word of {block!r}")

    def box(self, box: tree.Box, setting: Setting) -> list[Block]:
        return self.blocks(box.children, setting)

    @block.register
    def _box(self, box: tree.Box, setting: Setting) -> list[Block]:
        return self.box(box, setting)

    @block.register
    def _paragraph(self, paragraph: tree.Paragraph, setting: Setting) -> list[Block]:
        children = paragraph.children
        if any(isinstance(node, tree.Block) for node in children):
            return self.blocks(children, setting)
        if len(children) == 1 and isinstance(children[0], tree.Image):
            return [Paragraph("Normal", self.inlines.picture(children[0], setting.width, 220))]
        if not children:
            return []
        style = _STYLES_OF_ROLES.get(paragraph.role, setting.style)
        made = Paragraph(
            style,
            self.inlines(children, setting.lettering),
            paragraph.role == "lead-in",
            indent=setting.indent,
        )
        # Word would stretch a justified line that a break ends.
        if any(isinstance(node, tree.LineBreak) for node in children) and style == "Body Text":
            made.align = "left"
        return [made]

    @block.register
    def _heading(self, heading: tree.Heading, setting: Setting) -> list[Block]:
        entry, runs = heading.entry, self.inlines(heading.title, setting.lettering)
        if entry is None:
            return [Paragraph(f"heading {heading.level}", runs, list_number=0)]
        made = Paragraph(f"heading {entry.level}", list_number=0, anchor=entry.anchor)
        if has_automatic_number(entry) or not entry.number:
            made.runs = self.inlines.bookmarked(entry.anchor, runs)
            made.list_number = None if entry.number else 0
        elif entry.level == 1:
            made.runs = (
                run(f"{self.labels.names['sec']} ") + self.labels.number(entry) + run(": ") + runs
            )
        else:
            made.runs = self.labels.number(entry, Lettering("Accent")) + run("\u2002") + runs
        return [made]

    @block.register
    def _list(self, items: tree.ItemList, setting: Setting) -> list[Block]:
        """A typed number that does not follow the one before it starts a new list."""
        found: list[Block] = []
        number, expected = None, ("", 0)
        for position, item in enumerate(items.items, start=1):
            if items.is_ordered:
                digits, mark = re.findall(r"(\d+)(.*)", item.marker or f"{position}.")[0]
                if (mark, int(digits)) != expected:
                    number = self.package.add_list(f"%1{mark}", int(digits))
                expected = mark, int(digits) + 1
            depth = setting.indent + (16 if setting.style == "List Continue" else 0)
            blocks = self.blocks(
                item.children, replace(setting, style="List Continue", indent=depth)
            )
            if not (
                blocks and isinstance(blocks[0], Paragraph) and blocks[0].style == "List Continue"
            ):
                blocks.insert(0, Paragraph("List Continue", indent=depth))
            if isinstance(first := blocks[0], Paragraph):
                first.style, first.list_number = (
                    "List Number" if items.is_ordered else "List Bullet",
                    number,
                )
            found += blocks
        if found and isinstance(found[-1], Paragraph) and setting.style != "List Continue":
            found[-1].after = 7
        return found

    @block.register
    def _code(self, code: tree.Code, setting: Setting) -> list[Block]:
        return [Paragraph("Code", self.inlines(code.children, setting.lettering))]

    @block.register
    def _table(self, table: tree.Table, setting: Setting) -> list[Block]:
        layout, entry = layout_of(table), table.entry
        found: list[Block] = []
        for slots in layout.parts:
            if entry and found:
                title = f"{tree.text_of(table.title)} ({self.say.plain('page.continued')})"
                found.append(
                    Paragraph("caption", self.labels.caption(entry, True) + run(title), True)
                )
            elif entry:
                runs = self.labels.caption(entry) + self.inlines(table.title, setting.lettering)
                found.append(Paragraph("caption", runs, True, before=10, anchor=entry.anchor))
            found.append(piece_of(table, layout, slots, self.inlines, setting.lettering))
        if table.note:
            found.append(Paragraph("Note", self.inlines(table.note, setting.lettering)))
        return found

    @block.register
    def _equation(self, equation: tree.Equation, setting: Setting) -> list[Block]:
        """A table holds the number, since Word shrinks an equation that shares its line."""
        match equation:
            case tree.Equation(entry=None, body=[tree.Math(latex=latex)], symbols=[]):
                *first, last = (equation_xml(line, False) for line in in_lines(latex))
                return [
                    *(Paragraph("Formula", line, True) for line in first),
                    Paragraph("Formula", last),
                ]
        body = Paragraph("Formula", self.inlines(equation.body), bool(equation.symbols))
        found: list[Block] = [body]
        if entry := equation.entry:
            number = Paragraph(
                "Formula",
                self.labels.number(entry),
                body.keeps_with_next,
                align="right",
                anchor=entry.anchor,
            )
            found = [
                Table(
                    [setting.width - _NUMBER_WIDTH, _NUMBER_WIDTH],
                    [Row([[body], [number]], valign="center")],
                )
            ]
        for position, (symbol, meaning) in enumerate(equation.symbols, start=1):
            is_last = position == len(equation.symbols)
            lead = run(self.say.plain("page.where")) if position == 1 else ""
            runs = (
                lead
                + TAB
                + self.inlines([symbol])
                + TAB
                + self.inlines([*meaning, "." if is_last else ","])
            )
            found.append(Paragraph("Symbol", runs, not is_last, after=9 if is_last else None))
        return found

    @block.register
    def _illustration(self, figure: tree.Illustration, setting: Setting) -> list[Block]:
        most_height = 227 if setting.width == TEXT_WIDTH else 164
        picture = self.inlines.picture(
            figure.image, setting.width, most_height, tree.text_of(figure.title)
        )
        if figure.entry is None:
            return [Paragraph("Normal", picture, after=11, align="center")]
        runs = self.labels.caption(figure.entry) + self.inlines(figure.title, setting.lettering)
        caption = Paragraph(
            "caption",
            runs,
            bool(figure.note),
            after=0 if figure.note else 12,
            anchor=figure.entry.anchor,
        )
        found: list[Block] = [Paragraph("Picture", picture), caption]
        if figure.note:
            found.append(Paragraph("Note", self.inlines(figure.note), before=0))
        return found

    @block.register
    def _pair(self, pair: tree.Pair, setting: Setting) -> list[Block]:
        half = replace(setting, width=setting.width / 2 - 8, name_width=80)
        cells = [self.blocks(pair.left, half), self.blocks(pair.right, half)]
        for block in (block for cell in cells for block in cell):
            # In a cell, "keep with next" would tie the whole row to what follows it.
            if isinstance(block, Paragraph) and block.style == "Picture":
                block.style, block.align, block.before = "Normal", "center", 6
            if isinstance(block, Paragraph):
                block.keeps_with_next = False
        return [Table([setting.width / 2] * 2, [Row(cells)], padding=(0, 4))]

    @block.register
    def _facts(self, facts: tree.Facts, setting: Setting) -> list[Block]:
        names = replace(setting, style="Fact Name", width=setting.name_width)
        values = replace(setting, style="Normal", width=setting.width - setting.name_width)
        rows = [
            Row([self.blocks(name, names), self.blocks(value, values)])
            for name, value in facts.rows
        ]
        return [Table([names.width, values.width], rows, padding=(1.2, 0))]

    @block.register
    def _answers(self, box: tree.AnswerBox, setting: Setting) -> list[Block]:
        style = "Small Answer Figure" if len(box.answers) > _FEW_ANSWERS else "Answer Figure"

        def frame(width: float, shade: str) -> str:
            return f"<w:tcBorders>{border('top', width, shade)}</w:tcBorders>{shading(TINT)}"

        rows = [Row([[Paragraph("Answer Lead", self.inlines(box.lead))]], frame=frame(1.5, ACCENT))]
        for name, figure, detail in box.answers:
            words: list[Block] = (
                [Paragraph("Answer", self.inlines(name, Lettering(is_bold=True)))] if name else []
            )
            words.append(Paragraph("Answer Detail", self.inlines(detail)))
            rows.append(
                Row(
                    [words, [Paragraph(style, self.inlines(figure))]],
                    frame=frame(0.5, "#c3d0da"),
                    valign="center",
                )
            )
        widest = max((text_width(tree.text_of(figure)) for _, figure, _ in box.answers), default=0)
        width = min(1.04 * STYLES[style].size * widest + 26, 0.72 * setting.width)
        return [
            Table(
                [setting.width - width, width],
                rows,
                padding=(4 if len(box.answers) > _FEW_ANSWERS else 6, 12),
            )
        ]

    @block.register
    def _finding(self, finding: tree.FindingBox, setting: Setting) -> list[Block]:
        found = self.blocks(
            finding.children,
            replace(setting, style="Warning" if finding.severity == "warning" else "Finding"),
        )
        for block, following in pairwise(found):
            if isinstance(block, Paragraph) and isinstance(following, Paragraph):
                block.keeps_with_next, block.after, following.before = True, 2, 0
        return found

    @block.register
    def _contents(self, contents: tree.Contents, setting: Setting) -> list[Block]:
        """The contents and the lists of tables and figures are fields that Word can rebuild."""
        found = []
        for entry, title in contents.entries:
            text = self.inlines([node for node in title if not isinstance(node, tree.Footnote)])
            runs = run(entry.number) + TAB + text + TAB + page_field(entry.anchor)
            link = f'<w:hyperlink w:anchor="{bookmark_name(entry.anchor)}">{runs}</w:hyperlink>'
            found.append(
                Paragraph(f"toc {entry.level}" if entry.kind == "sec" else "table of figures", link)
            )
        kind = contents.entries[0][0].kind if found else ""
        instruction = (
            f'TOC \\h \\z \\c "{self.labels.names[kind]}"' if kind in ("tab", "fig") else ""
        )
        if kind == "sec" and setting.style == "toc 1":
            instruction = 'TOC \\o "1-2" \\h \\z'
        if instruction:
            found[0].runs = field_start(instruction) + found[0].runs
            found[-1].runs += FIELD_END
        return [*found]
