"""Word's own building blocks: runs, fields, paragraphs and tables.

The order of the elements within properties is that of ECMA-376, which Word insists on.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape
from typing import TypeAlias

from posudek.writers.docx.styles import STYLES, style_id, twips

TAB, BREAK = "<w:r><w:tab/></w:r>", "<w:r><w:br/></w:r>"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def text_xml(text: str) -> str:
    return escape(_NOT_IN_XML.sub("□", text))


@dataclass(frozen=True)
class Lettering:
    style: str = ""
    is_bold: bool = False
    is_italic: bool = False
    script: str = ""
    language: str = ""

    @property
    def xml(self) -> str:
        xml = f'<w:rStyle w:val="{style_id(self.style)}"/>' if self.style else ""
        if self.is_bold:
            xml += "<w:b/>"
        if self.is_italic:
            xml += "<w:i/>"
        if self.script:
            xml += f'<w:vertAlign w:val="{self.script}"/>'
        if self.language:
            xml += f'<w:lang w:val="{self.language}"/>'
        return f"<w:rPr>{xml}</w:rPr>" if xml else ""


PLAIN = Lettering()


def run(text: str, lettering: Lettering = PLAIN) -> str:
    lines = (f'<w:t xml:space="preserve">{text_xml(line)}</w:t>' for line in text.split("\n"))
    return f"<w:r>{lettering.xml}{'<w:br/>'.join(lines)}</w:r>" if text else ""


def field_start(instruction: str, lettering: Lettering = PLAIN) -> str:
    code = f'<w:instrText xml:space="preserve"> {text_xml(instruction)} </w:instrText>'
    parts = '<w:fldChar w:fldCharType="begin"/>', code, '<w:fldChar w:fldCharType="separate"/>'
    return "".join(f"<w:r>{lettering.xml}{part}</w:r>" for part in parts)


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def bookmark_name(anchor: str) -> str:
    """Word hides a name that starts with an underscore, and allows no hyphen."""
    return "_Ref_" + anchor.replace("-", "_")


def live(instruction: str, shown: str, lettering: Lettering = PLAIN) -> str:
    """A field, with the text that it shows until it is updated."""
    end = f'<w:r>{lettering.xml}<w:fldChar w:fldCharType="end"/></w:r>'
    return field_start(instruction, lettering) + run(shown, lettering) + end


@dataclass
class Paragraph:
    """What is given beside `style` departs from it. `anchor` names its entry in a list."""

    style: str
    runs: str = ""
    keeps_with_next: bool = False
    starts_page: bool = False
    list_number: int | None = None
    before: float | None = None
    after: float | None = None
    indent: float = 0
    align: str = ""
    anchor: str = ""

    @property
    def xml(self) -> str:
        style, xml = STYLES[self.style], f'<w:pStyle w:val="{style_id(self.style)}"/>'
        if self.keeps_with_next:
            xml += "<w:keepNext/>"
        if self.starts_page:
            xml += "<w:pageBreakBefore/>"
        if self.list_number is not None:
            xml += f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{self.list_number}"/></w:numPr>'
        if self.before is not None or self.after is not None:
            before, after = twips(self.space_before), twips(self.space_after)
            xml += f'<w:spacing w:before="{before}" w:after="{after}"/>'
        if self.list_number == 0:
            xml += '<w:ind w:left="0" w:firstLine="0"/>'
        elif self.indent or self.list_number:
            left, hanging = twips(style.left + self.indent), twips(style.hanging)
            xml += f'<w:ind w:left="{left}" w:hanging="{hanging}"/>'
        if self.align:
            xml += f'<w:jc w:val="{self.align}"/>'
        return f"<w:p><w:pPr>{xml}</w:pPr>{self.runs}</w:p>"

    @property
    def space_before(self) -> float:
        return STYLES[self.style].before if self.before is None else self.before

    @property
    def space_after(self) -> float:
        return STYLES[self.style].after if self.after is None else self.after


@dataclass
class Row:
    """A lone cell spans the table. `frame` holds the borders and the shading of each cell."""

    cells: list[list["Block"]]
    is_head: bool = False
    frame: str = ""
    valign: str = "top"


@dataclass
class Table:
    """`padding` is a cell's margin above and below, and then at its sides."""

    widths: Sequence[float]
    rows: list[Row] = field(default_factory=list)
    style: str = "Layout"
    padding: tuple[float, float] = (0, 0)

    @property
    def xml(self) -> str:
        down, across = map(twips, self.padding)
        sides = {"top": down, "left": across, "bottom": down, "right": across}
        margins = "".join(f'<w:{side} w:w="{size}" w:type="dxa"/>' for side, size in sides.items())
        has_head = int(any(row.is_head for row in self.rows))
        columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in self.widths)
        return (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{style_id(self.style)}"/>'
            f'<w:tblW w:w="{sum(map(twips, self.widths))}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
            f'<w:tblLook w:val="{"0020" if has_head else "0000"}" w:firstRow="{has_head}"/>'
            f"</w:tblPr><w:tblGrid>{columns}</w:tblGrid>"
            f"{''.join(map(self._row, self.rows))}</w:tbl>"
        )

    def widths_in(self, row: Row) -> Sequence[float]:
        return [sum(self.widths)] if len(row.cells) == 1 else self.widths

    def _row(self, row: Row) -> str:
        span = (
            f'<w:gridSpan w:val="{len(self.widths)}"/>' if len(row.cells) < len(self.widths) else ""
        )
        cells = (
            f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{span}{row.frame}'
            f'<w:vAlign w:val="{row.valign}"/></w:tcPr>{blocks_xml(blocks)}</w:tc>'
            for width, blocks in zip(self.widths_in(row), row.cells, strict=True)
        )
        head = "<w:tblHeader/>" if row.is_head else ""
        return f"<w:tr><w:trPr><w:cantSplit/>{head}</w:trPr>{''.join(cells)}</w:tr>"


Block: TypeAlias = Paragraph | Table


def blocks_xml(blocks: Sequence[Block]) -> str:
    """A cell, like the body, must end with a paragraph."""
    if not blocks or isinstance(blocks[-1], Table):
        blocks = [*blocks, Paragraph("Spacer")]
    return "".join(block.xml for block in blocks)
