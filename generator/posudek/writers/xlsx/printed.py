"""A sheet for each table that the report prints."""

import re

from posudek.analyses.live_sheets import Number
from posudek.report import tree
from posudek.report.figures import Style
from posudek.report.tree import text_of
from posudek.writers.xlsx.sheets import Book


def write_printed_tables(book: Book, blocks: tree.Nodes) -> None:
    """A table without a caption is named by its section."""
    section, titled = None, []
    for node in tree.walk(blocks):
        if isinstance(node, tree.Heading) and node.entry:
            section = node.entry
        elif isinstance(node, tree.Table) and section:
            title = text_of(section.title)
            if node.entry:
                title = f"{node.entry.number} {text_of(node.title)}"
            titled.append((section.part == "front", title, node))
    # The summary's tables only repeat others, so they come last.
    for _, title, table in sorted(titled, key=lambda entry: entry[0]):
        sheet = book.sheet(_plain_spaces(title))
        sheet.add([_plain_spaces(text_of(head)) for head in table.heads], "head")
        for row in table.rows:
            sheet.add([_cell(cell) for cell in row.cells], row.kind.split(" ")[0])
        sheet.add([_plain_spaces(text_of(table.note))])


def _plain_spaces(text: str) -> str:
    """A no-break space serves a line of print, and would only hinder a search."""
    return re.sub(r"(?<!\d)\u00a0|\u00a0(?!\d{3})", " ", text)


def _cell(cell: tree.Cell) -> str | Number:
    """The unrounded figure where the cell has one, in a format that shows what the report does."""
    if cell.figure is None or cell.figure.value is None:
        return _plain_spaces(text_of(cell.children))
    return Number(float(cell.figure.value), _number_format(cell.figure.style))


def _number_format(style: Style) -> str:
    if style.is_scientific:
        return "0.0000E+00"
    digits = ("#,##0" if style.is_grouped else "0") + f".{'0' * style.decimals}".rstrip(".")
    code = _literal(style.before) + digits + ("%" if style.is_percent else _literal(style.after))
    return f"+{code};-{code};{code}" if style.is_signed else code


def _literal(text: str) -> str:
    return '"{}"'.format(text.replace('"', "")) if text else ""
