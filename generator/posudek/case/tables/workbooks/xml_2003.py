"""Excel's XML Spreadsheet 2003, which older systems export under the name .xls."""

import io
import re
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from posudek.case.tables.grid import Grid, Merge, Record, Uncalculated
from posudek.case.tables.workbooks.cells import Budget, Tab, spelled

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_NAMED_FORMATS = {"Percent": "0%", "Euro Currency": '0"€"'}


def is_spreadsheet(text: str) -> bool:
    return bool(re.search(r"<(\w+:)?Workbook\b", text[:2000]))


def open_xml(text: str) -> list[Tab]:
    tabs: list[Tab] = []
    records: list[Record] = []
    formats: dict[str | None, str] = {}
    grid, budget, line = Grid(records), Budget(), 0
    for _, element in iterparse(io.StringIO(text.lstrip())):
        if element.tag == f"{_SS}Style":
            codes = (own.get(f"{_SS}Format", "") for own in element.iter(f"{_SS}NumberFormat"))
            code = next(codes, "")
            formats[element.get(f"{_SS}ID")] = _NAMED_FORMATS.get(code, code)
        elif element.tag == f"{_SS}Row":
            line = int(element.get(f"{_SS}Index", line + 1))
            records.append((line, _cells(element, line, formats, grid, budget)))
            if element.get(f"{_SS}Hidden") == "1":
                grid.hidden_lines.add(line)
            element.clear()
        elif element.tag == f"{_SS}Worksheet":
            is_hidden = any(
                part.text in ("SheetHidden", "SheetVeryHidden") for part in element.iter()
            )
            tabs.append(Tab.parsed(element.get(f"{_SS}Name", ""), is_hidden, grid))
            records, line = [], 0
            grid = Grid(records)
    return tabs


def _cells(
    row: Element, line: int, formats: dict[str | None, str], grid: Grid, budget: Budget
) -> list[str]:
    cells: list[str] = []
    for cell in row.iterfind(f"{_SS}Cell"):
        position = int(cell.get(f"{_SS}Index", len(cells) + 1)) - 1
        down, across = (int(cell.get(f"{_SS}Merge{way}", "0")) for way in ("Down", "Across"))
        budget.spend(position + across + 1 - len(cells))
        text = _value(cell, formats.get(cell.get(f"{_SS}StyleID"), ""))
        cells += [""] * (position - len(cells)) + [text] + [""] * across
        if down or across:
            grid.merges.append(Merge(line, line + down, position, position + across))
        if address := cell.get(f"{_SS}HRef"):
            grid.links[line, position] = address
    return cells


def _value(cell: Element, number_format: str) -> str:
    if (data := cell.find(f"{_SS}Data")) is None:
        return Uncalculated(cell.get(f"{_SS}Formula", ""))
    kind, text = data.get(f"{_SS}Type"), "".join(data.itertext())
    if kind == "Number" and text:
        return spelled(float(text), number_format)
    return spelled(text.partition("T")[0] if kind == "DateTime" else text)
