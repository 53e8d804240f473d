"""From the rows of any file to columns under a header: title rows, totals and the decimal mark."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice

from posudek.case import limits
from posudek.case.log import Log
from posudek.case.numbers import DecimalMark, Written, decimal_mark, parse_number
from posudek.case.problems import Place, quoted, refusal
from posudek.case.tables.table import Form
from posudek.case.text import fold

Record = tuple[int, list[str]]
"""A row that is not blank, with the line on which it starts."""

SAMPLE = 200
_TOTAL = re.compile(
    r"(celkem( \d+ \w+)?|(celkovy )?soucet|suma|prumer|median|(grand )?total|average|mean):?"
)


class Stored(str):
    """A number that a workbook holds as one. Its spelling is ours, and proves no decimal mark."""


@dataclass(frozen=True)
class Sheet:
    """`not_data` gives the reason for each row that is a repeated header or a total."""

    file: str
    form: Form
    columns: dict[str, list[str]]
    lines: list[int]
    not_data: dict[int, str]


def to_sheet(
    file: str, records: Iterator[Record], form: Form, header_line: int | None, log: Log
) -> Sheet:
    """Only rows parted by a separator can be too short or long; a workbook's cells cannot slip."""
    first = list(islice((r for r in records if r[0] >= (header_line or 0)), SAMPLE))
    if not first:
        raise refusal(
            Place(file, header_line or 1), "the file is empty; it needs a header and rows"
        )
    start = 0 if header_line else _header_position(first)
    header_line, header = first[start]
    header = _checked_header(header, Place(file, header_line))

    rows: list[list[str]] = []
    lines, not_data, misfits = [], {}, 0
    for line, cells in chain(first[start + 1 :], records):
        if reason := _not_data(cells, header):
            not_data[len(rows)] = reason
        elif form.separator and (len(cells) < len(header) or any(cells[len(header) :])):
            misfits += 1
            message = (
                f"the row has {len(cells)} cells, but the header on line {header_line} has "
                f"{len(header)}; add what is missing, put quotes around a cell that holds "
                f"{form.separator!r}, or give the header's line as 'header'"
            )
            if misfits == limits.FAULTS_LISTED:
                raise refusal(Place(file, line), f"{message} (the rest was not read)")
            log.refuse(Place(file, line), message)
            continue
        rows.append(cells + [""] * (len(header) - len(cells)))
        lines.append(line)
        if len(rows) * len(header) > limits.TABLE_CELLS:
            raise refusal(Place(file), too_many("cells", limits.TABLE_CELLS))
    if not rows and not misfits:
        raise refusal(Place(file, header_line), "there are no rows under the header; add some")
    columns = {name: [row[index] for row in rows] for index, name in enumerate(header) if name}
    form = replace(form, decimal=_decimal_mark(columns.values()), header_line=header_line)
    return Sheet(file, form, columns, lines, not_data)


def too_many(what: str, most: int) -> str:
    return f"over {most:,} {what}; keep those that you need"


def _header_position(records: list[Record]) -> int:
    """Title rows fill at most half of the table's width, so the header is the first fuller row."""
    filled = [sum(map(bool, cells)) for _, cells in records]
    usual = sorted(filled)[len(filled) // 2]
    return next(position for position, count in enumerate(filled) if count > usual / 2)


def _checked_header(cells: list[str], place: Place) -> list[str]:
    width = max(index for index, cell in enumerate(cells) if cell) + 1
    if width > limits.TABLE_COLUMNS:
        raise refusal(place, too_many("columns", limits.TABLE_COLUMNS))
    header = [" ".join(cell.split()) for cell in cells[:width]]
    counts = Counter(fold(name) for name in header if name)
    if twice := [name for name in header if counts[fold(name)] > 1]:
        raise refusal(place, f"the header {quoted(twice[0])} stands twice; rename one of them")
    return header


def _not_data(cells: list[str], header: list[str]) -> str | None:
    position, first = next((index, cell) for index, cell in enumerate(cells) if cell)
    if _TOTAL.fullmatch(word := fold(first)):
        return "total_row"
    if position < len(header) and word == fold(header[position]):
        same = all(fold(a) == fold(b) for a, b in zip(cells, header, strict=False))
        return "repeated_header" if same else None
    return None


def _decimal_mark(columns: Iterable[list[str]]) -> DecimalMark | None:
    """The mark that the file's columns of numbers prove."""
    evidence: list[Written] = []
    for cells in columns:
        typed = dict.fromkeys(cell for cell in cells if cell and not isinstance(cell, Stored))
        sample = [parse_number(cell) for cell in islice(typed, SAMPLE)]
        if sum(map(bool, sample)) > len(sample) / 2:
            marked = map(parse_number, (cell for cell in typed if "," in cell or "." in cell))
            evidence += islice((n for n in marked if n and not n.ambiguous), SAMPLE)
    return decimal_mark(evidence)
