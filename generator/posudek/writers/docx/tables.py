"""A report's table for Word, with the widths and the pieces that it has in the PDF."""

from dataclasses import replace

from posudek.report import tree
from posudek.writers.docx.inlines import Inlines
from posudek.writers.docx.markup import Block, Lettering, Paragraph, Row, Table
from posudek.writers.docx.styles import INK, TEXT_WIDTH, TINT, border, shading
from posudek.writers.table_layout import Layout, Slot, is_near_an_end

_HAIRLINE = "#d3dde5"


def piece_of(
    table: tree.Table, layout: Layout, slots: list[Slot], inlines: Inlines, lettering: Lettering
) -> Table:
    size = "Small Table" if layout.density else "Table"

    def cell(nodes: tree.Nodes, slot: Slot, lettering: Lettering, keeps: bool) -> list[Block]:
        paragraph = Paragraph(
            f"{size} Figure" if slot.kind == "figure" else f"{size} Text",
            inlines(nodes, lettering),
            keeps,
        )
        if slot.kind == "stacked":
            paragraph.align = "center"
        elif slot.kind == "apart":
            paragraph.indent = 9
        return [paragraph]

    bold = replace(lettering, is_bold=True)
    heads = [cell(table.heads[slot.index], slot, bold, True) for slot in slots]
    rows = [Row(heads, is_head=True, valign="bottom")]
    for position, row in enumerate(table.rows):
        kinds, is_last = row.kind.split(), position == len(table.rows) - 1
        if is_last:
            keeps = bool(table.note) and slots is layout.parts[-1]
        else:
            keeps = layout.is_short or is_near_an_end(position, len(table.rows)) or "edge" in kinds
        if "group" in kinds:
            cells = [cell(row.cells[0].children, slots[0], replace(lettering, style="Label"), True)]
        else:
            shown = replace(
                lettering,
                is_bold="strong" in kinds or "total" in kinds,
                style="Quiet" if "muted" in kinds else "",
            )
            cells = [cell(row.cells[slot.index].children, slot, shown, keeps) for slot in slots]
        rows.append(
            Row(
                cells,
                frame=_frame(kinds, is_ruled=(table.is_ruled or "band" in kinds) and not is_last),
            )
        )
    widths = [TEXT_WIDTH * layout.width * slot.percent / 10_000 for slot in slots]
    # Word's bold is wider than the PDF's semibold, so the margins are a little narrower.
    return Table(widths, rows, "Report Table", (2.1, 3.2 if layout.density else 3.8))


def _frame(kinds: list[str], is_ruled: bool) -> str:
    borders = border("top", 0.5, INK) if "total" in kinds else ""
    if is_ruled:
        borders += border("bottom", 0.25, _HAIRLINE)
    frame = f"<w:tcBorders>{borders}</w:tcBorders>" if borders else ""
    return frame + shading(TINT) if "strong" in kinds else frame
