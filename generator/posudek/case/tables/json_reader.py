"""Reads a JSON export: a list of objects, wherever in the file it stands, or one object a line."""

import json
import re
from collections.abc import Iterator
from typing import Any

from posudek.case import limits
from posudek.case.folder import as_text_file
from posudek.case.messages import tr
from posudek.case.problems import Place, refusal
from posudek.case.tables.grid import Grid, too_many
from posudek.case.tables.table import Form
from posudek.case.tables.workbooks.cells import spelled

_START = re.compile(rb'[\xef\xbb\xbf\xff\xfe\s]*(\[\s*(\{|\[|\]\s*$)|\{\s*")')
_STRING_OR_BRACE = re.compile(r'"(?:[^"\\]|\\.)*+"|[{}\n]')


class _Object(dict[str, Any]):
    line = 0


def is_json(data: bytes) -> bool:
    return bool(_START.match(data[:2000].replace(b"\0", b"")))


def read_json(data: bytes, file: str, encoding: str | None = None) -> tuple[Grid, Form]:
    """The header is on line 0. Records that share a line are numbered from 1 instead."""
    for what, mark, most in (
        ("rows", b"{", limits.TABLE_ROWS),
        ("cells", b",", limits.WORKBOOK_CELLS),
    ):
        if data.count(mark) > most + 1:
            raise refusal(Place(file), too_many(what, most))
    text, encoding = as_text_file(data, file, encoding)
    try:
        objects = _largest_list(_documents(text))
        rows = [dict(_flattened(own, "")) for own in objects]
    except json.JSONDecodeError as error:
        message = tr(
            "the JSON breaks off or is damaged here ({msg}); export it again", msg=error.msg
        )
        raise refusal(Place(file, error.lineno), message) from None
    except (RecursionError, ValueError):
        raise refusal(
            Place(file), tr("the JSON is nested too deeply, or has too long a number")
        ) from None
    names = list(dict.fromkeys(name for row in rows for name in row))
    if not names:
        raise refusal(
            Place(file), tr("the JSON holds no list of records; export a list of objects")
        )
    if len(names) > limits.TABLE_COLUMNS:
        raise refusal(Place(file), too_many("columns", limits.TABLE_COLUMNS))
    if len(names) * len(rows) > limits.TABLE_CELLS:
        raise refusal(Place(file), too_many("cells", limits.TABLE_CELLS))
    lines = [getattr(own, "line", 0) for own in objects]
    if len(set(lines)) < len(lines) or not all(lines):
        lines = list(range(1, len(rows) + 1))
    records = [
        (n, [row.get(name, "") for name in names]) for n, row in zip(lines, rows, strict=True)
    ]
    return Grid([(0, names), *(record for record in records if any(record[1]))]), Form(
        encoding, None
    )


def _documents(text: str) -> Any:
    """The file's one value, or the list of its values. Each object knows its line."""
    lines = _lines_of_objects(text)

    def with_line(pairs: list[tuple[str, Any]]) -> _Object:
        own = _Object(pairs)
        own.line = next(lines)
        return own

    decoder, documents, position = json.JSONDecoder(object_pairs_hook=with_line), [], 0
    while start := re.compile(r"\S").search(text, position):
        document, position = decoder.raw_decode(text, start.start())
        documents.append(document)
    return documents[0] if len(documents) == 1 else documents


def _lines_of_objects(text: str) -> Iterator[int]:
    """The line on which each object opens, in the order in which they close."""
    line, opened = 1, []
    for token in _STRING_OR_BRACE.finditer(text):
        if token[0] == "\n":
            line += 1
        elif token[0] == "{":
            opened.append(line)
        elif token[0] == "}":
            yield opened.pop()


def _largest_list(value: Any) -> list[dict[str, Any]]:
    """Exports wrap their records, as in {"count": 2, "results": [...]}."""
    if isinstance(value, list):
        if _are_rows(value):
            return _under_header(value[0], value[1:])
        return [item for item in value if isinstance(item, dict)]
    if not isinstance(value, dict):
        return []
    header, rows = value.get("columns"), value.get("data")
    if isinstance(header, list) and isinstance(rows, list) and _are_rows(rows):
        return _under_header(header, rows)
    return max(map(_largest_list, value.values()), key=len, default=[]) or _by_columns(value)


def _are_rows(items: list[Any]) -> bool:
    return bool(items) and all(isinstance(item, list) for item in items)


def _under_header(header: list[Any], rows: list[list[Any]]) -> list[dict[str, Any]]:
    if not all(isinstance(name, str) for name in header):
        return []
    return [dict(zip(header, row, strict=False)) for row in rows]


def _by_columns(value: dict[str, Any]) -> list[dict[str, Any]]:
    """pandas writes each column as an object by row number, and R as a list."""
    columns = [
        list(own.values()) if isinstance(own, dict) and all(map(str.isdigit, own)) else own
        for own in value.values()
    ]
    if not all(isinstance(own, list) and len(own) == len(columns[0]) for own in columns):
        return []
    return [dict(zip(value, row, strict=True)) for row in zip(*columns, strict=True)]


def _flattened(record: dict[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    """{"price": {"value": 1}} gives the column `price.value`."""
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        elif isinstance(value, list):
            plain = (item for item in value if not isinstance(item, dict | list))
            yield spelled(prefix + key), ", ".join(map(spelled, plain))
        else:
            yield spelled(prefix + key), spelled(value)
