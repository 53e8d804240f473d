"""Excel's .xlsx, read as a stream. A formula gives the value that was saved, and is never run.

openpyxl's streaming reader sees neither merges nor hyperlinks, and its other one has no bound.
Tags are matched without their namespace, which differs in Strict Open XML.
"""

import posixpath
import re
from collections.abc import Iterator
from functools import cache
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from posudek.case.tables.grid import Grid, Merge, Record, Uncalculated
from posudek.case.tables.workbooks.cells import Budget, Tab, linked_by, spelled

_YES = ("1", "true")
# These formats show the currency of the reader's own system, and not the dollar of their code.
_LOCAL_CURRENCY = (5, 6, 7, 8, 42, 44)
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")


def open_xlsx(archive: ZipFile) -> list[Tab]:
    book = _Book(archive)
    return [
        Tab(name, is_hidden, _SheetReader(book, path).read) for name, is_hidden, path in book.sheets
    ]


@cache
def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


def _relation_id(element: Element) -> str:
    return next((value for key, value in element.items() if key.endswith("}id")), "")


def _text(element: Element) -> str:
    """A string's runs, without the phonetic guide that may follow them."""
    parts = [part for part in element if _local(part.tag) in ("t", "r")]
    text = "".join(t.text or "" for part in parts for t in part.iter() if _local(t.tag) == "t")
    return spelled(_ESCAPED.sub(lambda code: chr(int(code[1], 16)), text))


class _Book:
    def __init__(self, archive: ZipFile) -> None:
        self.archive, self.budget = archive, Budget()
        self.paths = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        main = dict(self.relations("").values())["officeDocument"]
        relations = self.relations(main)
        self.sheets: list[tuple[str, bool, str]] = []
        self.epoch, self.is_uncalculated = WINDOWS_EPOCH, False
        for tag, element in self.elements(main):
            if tag == "sheet":
                kind, path = relations.get(_relation_id(element), ("", ""))
                if kind == "worksheet":
                    is_hidden = element.get("state", "visible") != "visible"
                    self.sheets.append((spelled(element.get("name")), is_hidden, path))
            elif tag == "workbookPr" and element.get("date1904") in _YES:
                self.epoch = MAC_EPOCH
            elif tag == "calcPr":
                self.is_uncalculated = element.get("fullCalcOnLoad") in _YES
        parts = dict(relations.values())
        self.strings = self._strings(parts.get("sharedStrings", ""))
        self.formats = self._formats(parts.get("styles", ""))

    def elements(self, path: str) -> Iterator[tuple[str, Element]]:
        """Each element of a part as it ends, with its tag. A part that is missing has none."""
        if path.lower() in self.paths:
            for _, element in iterparse(self.archive.open(self.paths[path.lower()])):
                yield _local(element.tag), element

    def relations(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the target of each of a part's relations, by its id."""
        folder, name = posixpath.split(path)
        relations = {}
        for tag, element in self.elements(posixpath.join(folder, "_rels", f"{name}.rels")):
            if tag == "Relationship":
                target = element.attrib["Target"]
                if element.get("TargetMode") != "External":
                    target = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
                relations[element.attrib["Id"]] = element.attrib["Type"].rpartition("/")[2], target
        return relations

    def _strings(self, path: str) -> list[str]:
        strings, budget = [], Budget()
        for tag, element in self.elements(path):
            if tag == "si":
                budget.spend(1)
                strings.append(_text(element))
                element.clear()
        return strings

    def _formats(self, path: str) -> list[tuple[str, bool]]:
        """Each cell style's number format, and whether that shows a date."""
        codes, numbers = BUILTIN_FORMATS | dict.fromkeys(_LOCAL_CURRENCY, "0"), []
        for tag, element in self.elements(path):
            if tag == "numFmts":
                codes |= {int(own.attrib["numFmtId"]): own.get("formatCode", "") for own in element}
            elif tag == "cellXfs":
                numbers = [int(style.get("numFmtId", "0")) for style in element]
        return [(code := codes.get(number, ""), is_date_format(code)) for number in numbers]


class _SheetReader:
    def __init__(self, book: _Book, path: str) -> None:
        self.book, self.path, self.grid = book, path, Grid()
        self.zeros: list[tuple[list[str], int, str]] = []
        self.has_results = False

    def read(self) -> Grid:
        records: list[Record] = []
        relations, line = self.book.relations(self.path), 0
        for tag, element in self.book.elements(self.path):
            if tag == "row":
                line = int(element.get("r", line + 1))
                records.append((line, self._cells(element, line)))
                if element.get("hidden") in _YES:
                    self.grid.hidden_lines.add(line)
                element.clear()
            elif tag == "mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                self.grid.merges.append(Merge(top, bottom, left - 1, right - 1))
            elif tag == "hyperlink" and _relation_id(element) in relations:
                left, top, _, _ = range_boundaries(element.attrib["ref"])
                anchor = f"#{element.get('location')}" if element.get("location") else ""
                self.grid.links[top, left - 1] = relations[_relation_id(element)][1] + anchor
        # Libraries write 0 for every formula, and ask Excel to calculate when it opens the file.
        if self.book.is_uncalculated and not self.has_results:
            for cells, position, formula in self.zeros:
                cells[position] = Uncalculated(formula)
        self.grid.records = records
        return self.grid

    def _cells(self, row: Element, line: int) -> list[str]:
        cells: list[str] = []
        position = -1
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")
            position = column_index_from_string(letters) - 1 if letters else position + 1
            parts = {_local(part.tag): part for part in cell}
            text = self._value(cell, parts)
            if "f" in parts:
                text = self._result(text, cell, parts, cells, position)
                if address := linked_by(parts["f"].text or ""):
                    self.grid.links[line, position] = address
            if text:
                cells += [""] * (position + 1 - len(cells))
                cells[position] = text
        self.book.budget.spend(max(len(cells), len(row)))
        return cells

    def _result(
        self, text: str, cell: Element, parts: dict[str, Element], cells: list[str], position: int
    ) -> str:
        formula, saved = f"={parts['f'].text or '…'}", parts["v"].text if "v" in parts else None
        if not text and cell.get("t") != "str":
            return Uncalculated(formula)
        if saved == "0":
            self.zeros.append((cells, position, formula))
        else:
            self.has_results = True
        return text

    def _value(self, cell: Element, parts: dict[str, Element]) -> str:
        if "is" in parts:
            return _text(parts["is"])
        kind, saved = cell.get("t", "n"), parts["v"].text if "v" in parts else None
        if not saved:
            return ""
        if kind == "s":
            return self.book.strings[int(saved)]
        if kind == "b":
            return spelled(saved in _YES)
        if kind != "n":
            return spelled(saved.partition("T")[0] if kind == "d" else saved)
        style, number = int(cell.get("s", "0")), float(saved)
        code, is_date = self.book.formats[style] if style < len(self.book.formats) else ("", False)
        if is_date and 0 <= number < 2_900_000:
            return spelled(from_excel(number, self.book.epoch))
        return spelled(number, code)
