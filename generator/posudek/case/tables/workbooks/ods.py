"""OpenDocument spreadsheets, read as a stream: odfpy would hold the whole tree, with no bound."""

import math
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from posudek.case.numbers import parse_number
from posudek.case.tables.grid import Grid, Merge, Record, Uncalculated
from posudek.case.tables.workbooks.cells import Budget, Tab, linked_by, spelled

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style")
)
_LINK = "{http://www.w3.org/1999/xlink}href"
_DIGITS = re.compile(r"[-−]?\d(?:[\d\s.,']*\d)?")


def open_ods(archive: ZipFile) -> list[Tab]:
    tabs: list[Tab] = []
    records: list[Record] = []
    hidden_styles = set()
    grid, budget, line = Grid(records), Budget(), 1
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            cells, count = _cells(element, line, grid, budget), _count(element, "rows-repeated")
            budget.spend(count * len(cells))
            lines = range(line, line + count) if cells else range(0)
            records += [(own, list(cells)) for own in lines]
            if element.get(f"{_TABLE}visibility", "visible") != "visible":
                grid.hidden_lines.update(lines)
            line += count
            element.clear()
        elif element.tag == f"{_STYLE}style":
            if any(part.get(f"{_TABLE}display") == "false" for part in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_TABLE}table":
            is_hidden = element.get(f"{_TABLE}style-name") in hidden_styles
            tabs.append(Tab.parsed(element.get(f"{_TABLE}name", ""), is_hidden, grid))
            records, line = [], 1
            grid = Grid(records)
    return tabs


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", "1")), 1)


def _cells(row: Element, line: int, grid: Grid, budget: Budget) -> list[str]:
    """Without the blanks at the end, which run to the sheet's edge. Notes merges and links."""
    cells: list[str] = []
    position = 0
    for cell in row:
        count = _count(cell, "columns-repeated")
        # A cell under a merge may keep its old content, which nobody sees.
        if cell.tag == f"{_TABLE}table-cell" and (text := _value(cell)):
            Budget(budget.left).spend(position + count)
            cells += [""] * (position - len(cells)) + [text] * count
            down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if down * across > 1:
                grid.merges.append(Merge(line, line + down - 1, position, position + across - 1))
            links = [link.get(_LINK) for link in cell.iter(f"{_TEXT}a")]
            if address := (links[0] if links else linked_by(cell.get(f"{_TABLE}formula", ""))):
                grid.links[line, position] = address
        position += count
    return cells


def _value(cell: Element) -> str:
    kind, paragraphs = cell.get(f"{_OFFICE}value-type"), cell.findall(f"{_TEXT}p")
    shown = " ".join("".join(_words(paragraph)) for paragraph in paragraphs)
    saved, formula = cell.get(f"{_OFFICE}value"), cell.get(f"{_TABLE}formula")
    is_number = kind in ("float", "percentage", "currency")
    if formula and not shown and (saved in (None, "0") if is_number else not (kind or paragraphs)):
        return Uncalculated(formula.removeprefix("of:"))
    if is_number and not shown.startswith(("#", "Err:")):
        number = float(saved or "")
        return spelled(number, _format(cell, number, shown))
    if kind == "date":
        return cell.attrib[f"{_OFFICE}date-value"].partition("T")[0]
    return cell.get(f"{_OFFICE}boolean-value") or spelled(shown)


def _format(cell: Element, number: float, shown: str) -> str:
    """Excel's code for the format that shows this number as this text."""
    words = _DIGITS.sub(" ", shown, count=1).replace('"', "")
    if cell.get(f"{_OFFICE}value-type") == "percentage":
        return f'0%"{words.replace("%", "").strip()}"'
    if shown.isdecimal() and shown.startswith("0"):
        return "0" * len(shown)
    if (currency := cell.get(f"{_OFFICE}currency")) and not words.strip():
        words = currency
    digits = _DIGITS.search(shown)
    written = parse_number(digits[0]) if digits else None
    readings = list(written.readings.values()) if written else [number]

    def shows(divisor: float) -> bool:
        return any(math.isclose(number / divisor, x, rel_tol=0.01, abs_tol=0.5) for x in readings)

    commas = next((count for count in range(4) if shows(1000**count)), 0)
    return f'0{"," * commas}"{words}"'


def _words(element: Element) -> Iterator[str]:
    is_space = element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
    yield " " if is_space else element.text or ""
    for child in element:
        yield from _words(child)
        yield child.tail or ""
