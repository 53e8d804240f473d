"""Cuts a CSV file into cells of text, finding out its encoding and separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from posudek.case import limits
from posudek.case.folder import as_text_file
from posudek.case.messages import tr
from posudek.case.problems import InputError, Place, refusal
from posudek.case.tables.grid import Grid, Record, too_many
from posudek.case.tables.sheet import SAMPLE
from posudek.case.tables.table import Form

_SEPARATORS = "\t;|,"
_HEAD = 500_000
# The line under the header of a table that is drawn with pipes.
_RULE = re.compile(r"^[|+: ]*--[-|+: ]*$", re.MULTILINE)


def read_csv(data: bytes, file: str, encoding: str | None = None) -> tuple[Grid, Form]:
    # Counted in the bytes, so that a file past a limit costs no more than its own size.
    for what, marks, most in (
        ("rows", "\n\r", limits.TABLE_ROWS),
        ("cells", _SEPARATORS, limits.TABLE_CELLS),
    ):
        if max(data.count(mark.encode()) for mark in marks) > most + 1:
            raise refusal(Place(file), too_many(what, most))
    _check_width(data[:_HEAD].replace(b"\0", b"").replace(b"\r", b"\n").decode("latin-1"), file)
    text, encoding = as_text_file(data, file, encoding)
    if declared := re.match(r'"?sep=([^"\w\n])"?[;,\t]*(?=\n)', text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _regularity(text, candidate, file))
    if separator == "|":
        text = _RULE.sub("", text)
    return Grid(_records(text, separator, file)), Form(encoding, separator)


def _check_width(head: str, file: str) -> None:
    for separator in _SEPARATORS:
        with suppress(csv.Error):
            first = next(csv.reader(_lines(head), delimiter=separator), [])
            if sum(map(bool, first)) > limits.TABLE_COLUMNS:
                raise refusal(Place(file), too_many("columns", limits.TABLE_COLUMNS))


def _lines(text: str) -> Iterator[str]:
    """Unlike StringIO, this makes no copy of four bytes a letter."""
    return (line[0] for line in re.finditer(r".*\n|.+", text))


def _records(text: str, separator: str, file: str, strict: bool = True) -> Iterator[Record]:
    reader = csv.reader(
        _lines(text), delimiter=separator, skipinitialspace=separator != " ", strict=strict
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
            tr(
                "a quoted cell does not end where it should; close it, and double "
                "any quote inside it"
            ),
        ) from None


def _regularity(text: str, separator: str, file: str) -> float:
    """The share of the first rows that this separator cuts into the same number of cells."""
    try:
        records = list(islice(_records(text[:_HEAD], separator, file, strict=False), SAMPLE))
    except InputError:
        return 0
    widths = Counter(len(cells) for _, cells in records if len(cells) > 1)
    return max(widths.values()) / len(records) if widths else 0
