"""Excel's old .xls. A formula gives the value that was saved with it, and is never run."""

import io
from collections import Counter
from functools import partial
from typing import Any

import xlrd

from posudek.case.tables.grid import Grid, Merge, Record, Uncalculated
from posudek.case.tables.workbooks.cells import Budget, Tab, spelled


def open_xls(data: bytes) -> list[Tab]:
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        logfile=io.StringIO(),
    )
    budget, tabs = Budget(), []
    for name in book.sheet_names():
        sheet = book.sheet_by_name(name)
        budget.spend(sum(map(sheet.row_len, range(sheet.nrows))))
        tabs.append(Tab(name, bool(sheet.visibility), partial(_grid, book, sheet)))
    return tabs


def _grid(book: Any, sheet: Any) -> Grid:
    rows = list(sheet.get_rows())
    records = [(line, [_text(book, cell) for cell in row]) for line, row in enumerate(rows, 1)]
    _mark_uncalculated(rows, records)
    return Grid(
        records,
        [
            Merge(top + 1, bottom, left, right - 1)
            for top, bottom, left, right in sheet.merged_cells
        ],
        {
            (row + 1, column): link.url_or_path + (f"#{link.textmark}" if link.textmark else "")
            for (row, column), link in sheet.hyperlink_map.items()
            if link.type == "url"
        },
        {row + 1 for row, facts in sheet.rowinfo_map.items() if facts.hidden},
    )


def _text(book: Any, cell: Any) -> str:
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


def _mark_uncalculated(rows: list[Any], records: list[Record]) -> None:
    """Libraries save an empty text as a formula's result, and xlrd shows no formulas.

    So a column that has such texts and nothing but its header is taken as never calculated.
    """
    filled = Counter(p for _, cells in records for p, text in enumerate(cells) if text)
    for row, (_, cells) in zip(rows, records, strict=True):
        for position, cell in enumerate(row):
            if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value and filled[position] == 1:
                cells[position] = Uncalculated("=…")
