"""A starter's tables as one Excel workbook, with Czech heads and drop-down lists."""

import csv
import re
from datetime import date, datetime
from io import BytesIO
from typing import Any

import xlsxwriter
import yaml

from posudek.case.locations import TEMPLATES
from posudek.case.messages import tr
from posudek.commands.exports import scalar
from posudek.commands.starters.blocks import replaced

_FILE = "data.xlsx"
_LAST_ROW, _WIDEST = 50_000, 45


def as_workbook(text: str, tables: dict[str, bytes]) -> tuple[str, dict[str, bytes]]:
    """The case's text with each table led to its sheet, and the workbook."""
    layout = yaml.safe_load((TEMPLATES / "starters" / "workbook.yaml").read_bytes())
    with xlsxwriter.Workbook(data := BytesIO(), {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        for file, content in tables.items():
            names, *rows = csv.reader(content.decode().splitlines())
            columns = {name: layout["columns"][name] for name in names}
            _write_sheet(book, layout["sheets"][file], list(columns.values()), rows)
            lines = [f"file: {_FILE}", f"sheet: {layout['sheets'][file]}", "columns:"]
            lines += [f"  {name}: {scalar(column['head'])}" for name, column in columns.items()]
            text = replaced(text, f"file: {file}", lines)
    return text, {_FILE: data.getvalue()}


def _write_sheet(
    book: Any, title: str, columns: list[dict[str, Any]], rows: list[list[str]]
) -> None:
    sheet = book.add_worksheet(title)
    heads = book.add_format({"bold": True, "bottom": 1, "bg_color": "#e8eff4"})
    sheet.freeze_panes(1, 0)
    for position, column in enumerate(columns):
        cells = [row[position] for row in rows]
        width = min(max(map(len, [column["head"], *cells])) + 3, _WIDEST)
        style = book.add_format({"num_format": column.get("format", "General")})
        sheet.set_column(position, position, width, style)
        sheet.write_string(0, position, column["head"], heads)
        for line, cell in enumerate(cells, start=1):
            if cell:
                sheet.write(line, position, _typed(cell), style)
        if "choices" in column:
            # A warning and not a stop, since the author may add a state to the case's scale.
            rule = {"validate": "list", "source": column["choices"], "error_type": "warning"}
            rule["error_message"] = tr(
                "The case does not know this value. Add it to case.yaml too."
            )
            sheet.data_validation(1, position, _LAST_ROW, position, rule)


def _typed(cell: str) -> str | float | date:
    if re.fullmatch(r"\d{4}-\d\d-\d\d", cell):
        return date.fromisoformat(cell)
    if number := re.fullmatch(r"([\d.]+)( %)?", cell):
        return float(number[1] + ("e-2" if number[2] else ""))
    return cell
