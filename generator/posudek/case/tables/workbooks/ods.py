"""OpenDocument spreadsheets, read as a stream: odfpy would hold the whole tree, with no bound."""

from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from posudek.case.tables.sheet import Record
from posudek.case.tables.workbooks.cells import Book, Budget, spelled

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text")
)


def open_ods(archive: ZipFile) -> Book:
    sheets: dict[str, list[Record]] = {}
    records: list[Record] = []
    budget, line = Budget(), 1
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            cells, count = _cells(element, budget), _repeats(element, "rows")
            budget.spend(count * len(cells))
            records += [(line + step, cells) for step in range(count if cells else 0)]
            line += count
            element.clear()
        elif element.tag == f"{_TABLE}table":
            sheets[element.get(f"{_TABLE}name", "")] = records
            records, line = [], 1
    return {name: partial(iter, own) for name, own in sheets.items()}


def _repeats(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}-repeated", "1")), 1)


def _cells(row: Element, budget: Budget) -> list[str]:
    """Without the blanks at the end, which run to the sheet's edge."""
    cells: list[str] = []
    blanks = 0
    for cell in row:
        count = _repeats(cell, "columns")
        if text := _value(cell):
            Budget(budget.left).spend(len(cells) + blanks + count)
            cells += [""] * blanks + [text] * count
        blanks = 0 if text else blanks + count
    return cells


def _value(cell: Element) -> str:
    kind = cell.get(f"{_OFFICE}value-type")
    shown = " ".join("".join(_words(paragraph)) for paragraph in cell.findall(f"{_TEXT}p"))
    if kind in ("float", "percentage", "currency") and not shown.startswith(("#", "Err:")):
        number = float(cell.attrib[f"{_OFFICE}value"])
        if kind == "percentage":
            return spelled(number, "%")
        if shown.isdecimal() and shown.startswith("0"):
            return spelled(number, "0" * len(shown))
        unit = cell.get(f"{_OFFICE}currency") or shown
        return spelled(number, f'"{unit}"')
    if kind == "date":
        return cell.attrib[f"{_OFFICE}date-value"].partition("T")[0]
    return cell.get(f"{_OFFICE}boolean-value") or spelled(shown)


def _words(element: Element) -> Iterator[str]:
    is_space = element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
    yield " " if is_space else element.text or ""
    for child in element:
        yield from _words(child)
        yield child.tail or ""
