"""Excel's two formats. A formula gives the value that was saved with it, and is never run."""

import io
from functools import partial
from typing import Any

import openpyxl
import xlrd

from posudek.case.tables.workbooks.cells import Book, Budget, Rows, spelled


def open_xlsx(data: bytes) -> Book:
    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False
    )
    budget = Budget()

    def rows(sheet: Any) -> Rows:
        # The size that a sheet claims for itself is often wrong.
        sheet.reset_dimensions()
        for line, cells in enumerate(sheet.iter_rows(), start=1):
            budget.spend(len(cells))
            yield (
                line,
                ["" if c.value is None else spelled(c.value, c.number_format) for c in cells],
            )

    sheets = sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible")
    return {sheet.title: partial(rows, sheet) for sheet in sheets}


def open_xls(data: bytes) -> Book:
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        logfile=io.StringIO(),
    )
    budget = Budget()

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return spelled(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return spelled(bool(cell.value))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype != xlrd.XL_CELL_NUMBER:
            return spelled(cell.value)
        style = book.format_map[book.xf_list[cell.xf_index].format_key]
        return spelled(cell.value, style.format_str or "")

    def rows(name: str) -> Rows:
        for line, cells in enumerate(book.sheet_by_name(name).get_rows(), start=1):
            budget.spend(len(cells))
            yield line, list(map(text, cells))

    return {name: partial(rows, name) for name in book.sheet_names()}
