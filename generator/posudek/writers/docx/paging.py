"""Estimates the page of each heading and caption, for the lists to show until Word updates them."""

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from posudek.report.fonts import FONTS, advances_in
from posudek.writers.docx.markup import (
    FIELD_END,
    PLAIN,
    Block,
    Lettering,
    Paragraph,
    Table,
    blocks_xml,
    bookmark_name,
    field_start,
)
from posudek.writers.docx.styles import SERIF, STYLES, TEXT_HEIGHT, TEXT_WIDTH

# The semibold is measured for the bold, which is wider by this much.
_BOLDER = 1.04
_PICTURE_HEIGHT = re.compile(r'<wp:extent cx="\d+" cy="(\d+)"')
_TEXT = re.compile(r"<[wm]:t [^>]*>([^<]*)")
_PAGE = re.compile(r"<page of=([\w-]*)/>")
_FOOTNOTE_HEIGHT = 24


def page_field(anchor: str | None, lettering: Lettering = PLAIN) -> str:
    """The page of an anchor, or else the number of pages. `with_page_numbers` fills it in."""
    start = field_start(f"PAGEREF {bookmark_name(anchor)} \\h" if anchor else "NUMPAGES", lettering)
    return f"{start}<w:r>{lettering.xml}<page of={anchor or ''}/></w:r>{FIELD_END}"


def with_page_numbers(blocks: Sequence[Block]) -> str:
    pages = _pages(blocks)
    return _PAGE.sub(lambda found: f"<w:t>{pages[found[1]]}</w:t>", blocks_xml(blocks))


def height_of(blocks: Sequence[Block], width: float = TEXT_WIDTH) -> float:
    return sum(strip.gap + strip.height for strip in _strips(blocks, width))


@dataclass
class _Strip:
    """A line or a table's row: what no page break can part. `gap` is the space above it."""

    height: float
    gap: float = 0
    keeps_with_next: bool = False
    starts_page: bool = False
    anchors: Sequence[str] = ()
    repeated_head: float = 0


def _line_count(paragraph: Paragraph, width: float) -> int:
    style, count = STYLES[paragraph.style], 0
    face = "asset:serif" if style.font == SERIF else "asset:sans"
    advances = advances_in(FONTS[f"{face}-bold" if style.is_bold else face])
    em = style.size * _BOLDER if style.is_bold else style.size
    room = (width - style.left - style.right - paragraph.indent) / em
    for line in paragraph.runs.split("<w:br/>"):
        used, count = 0.0, count + 1
        for word in html.unescape("".join(_TEXT.findall(line))).split(" "):
            length = sum(advances.get(character, 0.6) for character in word)
            if used and used + length > room:
                used, count = 0, count + 1
            used += length + advances[" "]
    return count


def _lines(paragraph: Paragraph, width: float) -> list[_Strip]:
    style, runs = STYLES[paragraph.style], paragraph.runs
    count = 1 if "<m:oMathPara>" in runs else _line_count(paragraph, width)
    lines = [
        _Strip(style.line, keeps_with_next=style.keeps_lines or line in (0, count - 2))
        for line in range(count)
    ]
    lines[-1].keeps_with_next = paragraph.keeps_with_next or style.keeps_with_next
    first = lines[0]
    first.starts_page, first.anchors = (
        paragraph.starts_page,
        [paragraph.anchor] if paragraph.anchor else [],
    )
    first.height = max(
        [first.height, *(int(emus) / 12700 for emus in _PICTURE_HEIGHT.findall(runs))]
    )
    first.height += _FOOTNOTE_HEIGHT * runs.count("<w:footnoteReference ")
    if "<m:oMathPara>" in runs:
        first.height += 16 * ("<m:f>" in runs) + 16 * ("<m:nary>" in runs)
    return lines


def _rows(table: Table) -> Iterator[_Strip]:
    head = 0.0
    for row in table.rows:
        sized = zip(row.cells, table.widths_in(row), strict=True)
        cells = [list(_strips(cell, width - 2 * table.padding[1])) for cell, width in sized]
        height = (
            max(sum(strip.gap + strip.height for strip in cell) for cell in cells)
            + 2 * table.padding[0]
        )
        keeps = row.is_head or any(cell[-1].keeps_with_next for cell in cells[:1] if cell)
        anchors = [anchor for cell in cells for strip in cell for anchor in strip.anchors]
        yield _Strip(height, 0, keeps, False, anchors, head)
        if row.is_head:
            head = height


def _strips(blocks: Sequence[Block], width: float) -> Iterator[_Strip]:
    """Between two paragraphs, the larger of their spaces counts."""
    space = 0.0
    for block in blocks:
        if isinstance(block, Table):
            strips, gap, space = list(_rows(block)), space, 0
        else:
            strips, gap, space = (
                _lines(block, width),
                max(space, block.space_before),
                block.space_after,
            )
        for strip in strips[:1]:
            strip.gap = gap
        yield from strips


def _pages(blocks: Sequence[Block]) -> dict[str, int]:
    """By anchor. Under no name stands the last page."""
    groups: list[list[_Strip]] = [[]]
    for strip in _strips(blocks, TEXT_WIDTH):
        if groups[-1] and (strip.starts_page or not groups[-1][-1].keeps_with_next):
            groups.append([])
        groups[-1].append(strip)
    pages: dict[str, int] = {}
    page, used = 1, 0.0
    for group in groups:
        height = sum(strip.gap + strip.height for strip in group)
        if group[0].starts_page or (used + height > TEXT_HEIGHT and height <= TEXT_HEIGHT):
            page, used = page + 1, group[0].repeated_head - group[0].gap
        for strip in group:
            used += strip.gap + strip.height
            if used > TEXT_HEIGHT + 1:
                page, used = page + 1, strip.repeated_head + strip.height
            pages |= dict.fromkeys(strip.anchors, page)
    return pages | {"": page}
