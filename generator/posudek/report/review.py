"""What review.html tells the author: the rows left out, and how each file was read."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from posudek.analyses.runner import Computation
from posudek.case.tables.sheet import Sheet
from posudek.case.tables.table import LeftOut, Table, as_text
from posudek.report.words import Words

_MOST_RANGES = 200


@dataclass(frozen=True)
class Omission:
    """Rows of a table that one reason left out; of one `analysis`, or else of all."""

    table: Table
    analysis: str | None
    rows: LeftOut
    lines: str


@dataclass(frozen=True)
class ColumnRead:
    """`name` is the one that the case knows it by, and `unit` the one that it is computed in."""

    header: str
    name: str
    unit: str
    first_cell: str


@dataclass(frozen=True)
class FileRead:
    sheet: Sheet
    columns: list[ColumnRead]


def line_ranges(lines: list[int]) -> str:
    """2–5, 7, 9–12."""
    ranges = []
    for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0]):
        first, *others = (line for _, line in run)
        ranges.append(f"{first}–{others[-1]}" if others else str(first))
    return ", ".join(ranges[:_MOST_RANGES]) + (", …" if ranges[_MOST_RANGES:] else "")


def omissions(done: Computation) -> Iterator[Omission]:
    for table in done.tables.values():
        for rows in table.left_out:
            yield Omission(table, None, rows, line_ranges(sorted(rows.lines)))
        for name, result in done.results.items():
            sample = getattr(result, "sample", None)
            if sample and sample.table == table.name:
                for rows in sample.left_out:
                    yield Omission(table, name, rows, line_ranges(sorted(rows.lines)))


def files_read(done: Computation, say: Words) -> Iterator[FileRead]:
    for sheet in done.sheets:
        tables = [table for table in done.tables.values() if table.file == sheet.file]
        yield FileRead(sheet, [_column(header, sheet, tables, say) for header in sheet.columns])


def _column(header: str, sheet: Sheet, tables: list[Table], say: Words) -> ColumnRead:
    first_cell = next(filter(None, map(as_text, sheet.columns[header])), "")
    for table in tables:
        if column := table.find_exact(header):
            return ColumnRead(header, column.name, say.format.unit(column.name), first_cell)
    return ColumnRead(header, header, "", first_cell)
