"""Sheets that are filled row by row. A text is always written as text, whatever it starts with."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from posudek.analyses.live_sheets import Number
from posudek.report.words import Words

_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 13},
    "head": {"bold": True, "top": 1, "bottom": 1, "text_wrap": True},
    "total": {"bold": True, "top": 1},
    "strong": {"bold": True},
    "group": {"bold": True},
}


class Book:
    """Its first sheet lists the others."""

    def __init__(self, file: Any, title: str, words: Words) -> None:
        self.file, self.words = file, words
        self.values: dict[str, tuple[str, float]] = {}
        self._formats: dict[str, Any] = {}
        self.contents = self._sheet(words.plain("lists.contents"), title)
        self.contents.sheet.set_column(0, 0, 100)
        self.contents.add([words.plain("workbook.about")])
        self.contents.row += 1

    def style(self, **properties: Any) -> Any:
        if (key := repr(properties)) not in self._formats:
            self._formats[key] = self.file.add_format(properties)
        return self._formats[key]

    def _sheet(self, name: str, title: str) -> "Sheet":
        name = re.sub(r"[\[\]:*?/\\'\s]+", " ", name)[:31].strip() or "-"
        taken, stem, count = {sheet.name.lower() for sheet in self.file.worksheets()}, name[:27], 1
        while name.lower() in taken:
            name = f"{stem} {(count := count + 1)}"
        sheet = Sheet(self, self.file.add_worksheet(name))
        sheet.add([title], "title")
        return sheet

    def live_sheet(self, title: str) -> "Sheet":
        return self.sheet(self.words.plain("workbook.live", title=title))

    def sheet(self, title: str) -> "Sheet":
        sheet, row = self._sheet(title, title), self.contents.row
        address = f"internal:{quote_sheetname(sheet.sheet.name)}!A1"
        self.contents.sheet.write_url(row, 0, address, string=title)
        self.contents.row += 1
        sheet.sheet.set_column(0, 0, 42)
        sheet.sheet.set_column(1, 250, 17)
        sheet.sheet.freeze_panes(3, 1)
        sheet.row += 1
        return sheet


@dataclass
class Sheet:
    book: Book
    sheet: Any
    row: int = 0

    def at(self, column: int, row: int | None = None, is_far: bool = False) -> str:
        """A cell's address, by default in the row that is written next."""
        address: str = xl_rowcol_to_cell(self.row if row is None else row, column)
        return f"{quote_sheetname(self.sheet.name)}!{address}" if is_far else address

    def add(self, cells: Sequence[str | Number], kind: str = "") -> int:
        """Write the next row, and return its number."""
        of_row = _STYLES.get(kind, {})
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                style = self.book.style(
                    **of_row, align="right" if column and kind == "head" else "left"
                )
                self.sheet.write_string(self.row, column, cell, style)
                continue
            colour = "#0000c0" if cell.is_input else "#000000"
            style = self.book.style(**of_row, num_format=cell.style, font_color=colour)
            if cell.formula:
                self.sheet.write_formula(self.row, column, f"={cell.formula}", style, cell.value)
            else:
                self.sheet.write_number(self.row, column, cell.value, style)
        self.row += 1
        return self.row - 1
