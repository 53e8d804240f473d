"""Reads a CSV file into cells of text, finding out how it was saved."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from posudek.case import limits
from posudek.case.folder import Folder, portable
from posudek.case.log import Log
from posudek.case.numbers import DecimalMark, decimal_mark, parse_number
from posudek.case.problems import InputError, Place, quoted, refusal
from posudek.case.tables.table import Form
from posudek.case.text import fold

Record = tuple[int, list[str]]

_SEPARATORS = "\t;,"
_SAMPLE = 200
_TOTAL = re.compile(r"(celkem|soucet|suma|prumer|median|total|average|mean):?")


@dataclass(frozen=True)
class Sheet:
    """`not_data` gives the reason for each row that is a repeated header or a total."""

    file: str
    form: Form
    columns: dict[str, list[str]]
    lines: list[int]
    not_data: dict[int, str]


def read_csv(folder: Folder, name: str, asked_at: Place, log: Log) -> Sheet:
    file = portable(name)
    text, encoding = folder.read_text(name, asked_at, limits.TABLE_BYTES)
    if declared := re.match(r'"?sep=(.)"?[;,\t]*(?=\n)', text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _regularity(text, candidate, file))
    records = list(_records(text, separator, file))
    if not records:
        raise refusal(Place(file), "the file is empty; it needs a header and rows")
    start = _header_position(records[:_SAMPLE])
    (header_line, header), body = records[start], records[start + 1 :]
    header = [" ".join(cell.split()) for cell in header]
    while not header[-1]:
        header.pop()
    _check_header(header, Place(file, header_line))
    if not body:
        raise refusal(Place(file, header_line), "there are no rows under the header; add some")

    rows: list[list[str]] = []
    lines, not_data = [], {}
    for line, cells in body:
        if reason := _not_data(cells, header):
            not_data[len(rows)] = reason
        elif len(cells) < len(header) or any(cells[len(header) :]):
            log.refuse(
                Place(file, line),
                f"the row has {len(cells)} cells, but the header has {len(header)}; add what is "
                f"missing, or put quotes around a cell that holds {separator!r}",
            )
            continue
        rows.append(cells + [""] * (len(header) - len(cells)))
        lines.append(line)
    columns = {name: [row[index] for row in rows] for index, name in enumerate(header) if name}
    form = Form(encoding, separator, _decimal_mark(columns), header_line)
    return Sheet(file, form, columns, lines, not_data)


def _records(text: str, separator: str, file: str, strict: bool = True) -> Iterator[Record]:
    """The rows that are not blank, each with the line on which it starts."""
    reader = csv.reader(
        io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict
    )
    line = 1
    try:
        for cells in reader:
            if any(cells := [cell.strip() for cell in cells]):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise refusal(
            Place(file, line),
            "a quoted cell does not end where it should; close it, and double any quote inside it",
        ) from None


def _regularity(text: str, separator: str, file: str) -> float:
    """The share of the first rows that this separator cuts into the same number of cells."""
    try:
        records = list(islice(_records(text[:500_000], separator, file, strict=False), _SAMPLE))
    except InputError:
        return 0
    widths = Counter(len(cells) for _, cells in records if len(cells) > 1)
    return max(widths.values()) / len(records) if widths else 0


def _header_position(records: list[Record]) -> int:
    """Title rows fill at most half of the table's width, so the header is the first fuller row."""
    filled = [sum(map(bool, cells)) for _, cells in records]
    usual = sorted(filled)[len(filled) // 2]
    return next(position for position, count in enumerate(filled) if count > usual / 2)


def _check_header(header: list[str], place: Place) -> None:
    if len(header) > limits.TABLE_COLUMNS:
        raise refusal(place, f"over {limits.TABLE_COLUMNS} columns; keep those that you need")
    counts = Counter(fold(name) for name in header if name)
    if twice := [name for name in header if counts[fold(name)] > 1]:
        raise refusal(place, f"the header {quoted(twice[0])} stands twice; rename one of them")


def _not_data(cells: list[str], header: list[str]) -> str | None:
    position, first = next((index, cell) for index, cell in enumerate(cells) if cell)
    if _TOTAL.fullmatch(fold(first)):
        return "total_row"
    if position < len(header) and fold(first) == fold(header[position]):
        same = all(fold(a) == fold(b) for a, b in zip(cells, header, strict=False))
        return "repeated_header" if same else None
    return None


def _decimal_mark(columns: dict[str, list[str]]) -> DecimalMark | None:
    """The mark that the file's columns of numbers prove, judged by their first distinct cells."""
    evidence = []
    for cells in columns.values():
        sample = [parse_number(cell) for cell in islice(dict.fromkeys(cells), _SAMPLE) if cell]
        numbers = [number for number in sample if number]
        if len(numbers) > len(sample) / 2:
            evidence += numbers
    return decimal_mark(evidence)
