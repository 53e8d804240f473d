"""From the rows of any file to columns under a header."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice

from posudek.case import limits
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.numbers import DecimalMark, Written, decimal_mark, parse_number
from posudek.case.problems import Place, refusal
from posudek.case.tables.grid import Grid, Merge, Record, Stored, cell_at, too_many
from posudek.case.tables.header_rows import find_heads
from posudek.case.tables.not_data import find_not_data, find_wrong_total
from posudek.case.tables.table import Form
from posudek.case.text import fold, printable

SAMPLE = 200
_SCALE = re.compile(
    r"\b(tis|mil|mld|tisicich|milionech|thousands?|millions?)\.? ?(of )?(kc|czk|eur|korun)"
)


@dataclass(frozen=True)
class Sheet:
    """`not_data` gives the reason for each row that is a repeated header, a total or a note.

    `joined` has the whole of each header of several rows, and `links` each column's hyperlinks.
    `scale_title` is a row above the header that speaks of thousands or millions.
    """

    file: str
    form: Form
    columns: dict[str, list[str]]
    lines: list[int]
    not_data: dict[int, str]
    joined: Mapping[str, str] = field(default_factory=dict)
    links: Mapping[str, Mapping[int, str]] = field(default_factory=dict)
    hidden_rows: tuple[int, ...] = ()
    scale_title: tuple[int, str] | None = None
    doubtful_totals: list[tuple[int, str]] = field(default_factory=list)
    wrong_total: tuple[int, float, float] | None = None
    unheaded: list[str] | None = None
    """The column before the first header, if it repeats the headers as a matrix does."""


def to_sheet(file: str, grid: Grid, form: Form, header_line: int | None, log: Log) -> Sheet:
    records = [record for record in grid.records if record[0] >= (header_line or 0)]
    if not records:
        raise refusal(
            Place(file, header_line or 1), tr("the file is empty; it needs a header and rows")
        )
    heads = find_heads(records[:SAMPLE], grid.merges, header_line is not None, file)
    header_line, names, body = records[heads.start][0], heads.names, records[heads.end :]
    if not body:
        raise refusal(Place(file, header_line), tr("there are no rows under the header; add some"))
    if len(body) * len(names) > limits.TABLE_CELLS:
        raise refusal(Place(file), too_many("cells", limits.TABLE_CELLS))

    sample = ([cell_at(cells, p) for _, cells in body[:SAMPLE]] for p in range(len(names)))
    header = [cells for _, cells in records[heads.start : heads.end]]
    spanning = {merge.top for merge in grid.merges if merge.right > merge.left}
    decimal = _decimal_mark(sample)
    reasons, doubtful = find_not_data(body, header, spanning, decimal)
    wrong_total = find_wrong_total(body, reasons, decimal)
    _fill_merged(body, grid.merges, reasons, len(names))
    if form.separator:
        body, reasons = _whole_rows(
            body, reasons, len(names), form.separator, Place(file, header_line), log
        )

    rows = [cells for _, cells in body]
    for cells in rows:
        cells += [""] * (len(names) - len(cells))
    lines = [line for line, _ in body]
    columns = {name: [row[index] for row in rows] for index, name in enumerate(names) if name}
    titles = ((line, " ".join(cells).strip()) for line, cells in records[: heads.start])
    return Sheet(
        file=file,
        form=replace(form, decimal=_decimal_mark(columns.values()), header_line=header_line),
        columns=columns,
        lines=lines,
        not_data=reasons,
        joined={
            name: whole for name, whole in zip(names, heads.joined, strict=True) if whole != name
        },
        links=_links(grid, names, lines),
        hidden_rows=tuple(row for row, line in enumerate(lines) if line in grid.hidden_lines),
        doubtful_totals=doubtful,
        wrong_total=wrong_total,
        unheaded=_unheaded(rows, names),
        scale_title=next((title for title in titles if _SCALE.search(fold(title[1]))), None),
    )


def _fill_merged(
    body: list[Record], merges: list[Merge], not_data: Mapping[int, str], width: int
) -> None:
    """A merged cell holds for each record that it spans."""
    if not merges:
        return
    by_line, lines = dict(body), [line for line, _ in body]
    for merge in merges:
        if text := cell_at(by_line.get(merge.top, []), merge.left):
            for row in range(bisect_left(lines, merge.top), bisect_right(lines, merge.bottom)):
                if row not in not_data:
                    cells, right = body[row][1], min(merge.right + 1, width)
                    cells += [""] * (right - len(cells))
                    cells[merge.left : right] = [text] * (right - merge.left)


def _whole_rows(
    body: list[Record],
    not_data: Mapping[int, str],
    width: int,
    separator: str,
    header: Place,
    log: Log,
) -> tuple[list[Record], dict[int, str]]:
    """Only rows parted by a separator can be too short or long; a workbook's cells cannot slip."""
    kept: list[Record] = []
    reasons, misfits = {}, 0
    for position, record in enumerate(body):
        line, cells = record
        if position in not_data:
            reasons[len(kept)] = not_data[position]
        elif len(cells) < width or any(cells[width:]):
            misfits += 1
            message = tr(
                "the row has {count} cells, but the header on line {line} has "
                "{width}; add what is missing, put quotes around a cell that "
                "holds {separator!r}, or give the header's line as 'header'",
                count=len(cells),
                line=header.line,
                width=width,
                separator=separator,
            )
            if misfits == limits.FAULTS_LISTED:
                raise refusal(
                    Place(header.file, line),
                    tr("{message} (the rest was not read)", message=message),
                )
            log.refuse(Place(header.file, line), message)
            continue
        kept.append(record)
    return kept, reasons


def _unheaded(rows: list[list[str]], names: list[str]) -> list[str] | None:
    position = next(index for index, name in enumerate(names) if name) - 1
    if position < 0:
        return None
    cells = [row[position] for row in rows]
    headers = set(map(fold, names))
    return cells if any(cell and fold(cell) in headers for cell in cells[:SAMPLE]) else None


def _links(grid: Grid, names: list[str], lines: list[int]) -> dict[str, dict[int, str]]:
    rows = {line: row for row, line in enumerate(lines)} if grid.links else {}
    links: dict[str, dict[int, str]] = {}
    for (line, position), address in grid.links.items():
        is_web = address.lower().startswith(("http://", "https://"))
        if is_web and line in rows and (name := cell_at(names, position)):
            links.setdefault(name, {})[rows[line]] = printable(address)
    return links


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
