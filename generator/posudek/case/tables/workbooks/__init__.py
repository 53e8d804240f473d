"""Reads one sheet of an .xlsx, .xls or .ods file into cells of text."""

import io
import warnings
import zipfile
from collections.abc import Iterator

from posudek.case import limits
from posudek.case.problems import InputError, Place, quoted, refusal, suggest
from posudek.case.tables.sheet import Record, too_many
from posudek.case.tables.table import Form
from posudek.case.tables.workbooks.cells import Book, Rows, TooLargeError
from posudek.case.text import fold

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """By content, because portals offer CSV under the name of a workbook."""
    return data.startswith((_ZIP, _OLE))


def read_workbook(
    data: bytes, file: str, sheet: str | None, asked_at: Place
) -> tuple[Iterator[Record], Form]:
    """Without `sheet`, the first that holds anything."""
    try:
        with warnings.catch_warnings(action="ignore"):
            book = _open(data, file)
            names = [_named(sheet, list(book), asked_at)] if sheet else list(book)
            for position, name in enumerate(names, start=1):
                if records := _records(book[name](), file):
                    others = [n for n in names[position:] if any(any(r) for _, r in book[n]())]
                    return iter(records), Form(None, None, sheet=name, other_sheets=tuple(others))
    except InputError:
        raise
    except TooLargeError:
        raise refusal(Place(file), too_many("cells", limits.WORKBOOK_CELLS)) from None
    except Exception:
        # A damaged file makes the three readers fail in every way that Python has.
        raise refusal(
            Place(file),
            "the workbook is damaged, locked or of an unknown kind; save it again as .xlsx or CSV",
        ) from None
    return iter(()), Form(None, None, sheet=sheet)


def _open(data: bytes, file: str) -> Book:
    # Imported here, since most cases have no workbook and openpyxl is slow to load.
    from posudek.case.tables.workbooks import excel, ods

    if data.startswith(_OLE):
        return excel.open_xls(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
        size = f"{limits.WORKBOOK_BYTES // 10**6} MB"
        raise refusal(Place(file), f"the workbook unpacks to over {size}; save the table as CSV")
    return ods.open_ods(archive) if "content.xml" in archive.namelist() else excel.open_xlsx(data)


def _named(sheet: str, names: list[str], place: Place) -> str:
    """By name, or else by position from 1."""
    known = {str(number): name for number, name in enumerate(names, start=1)}
    if name := (known | {fold(name): name for name in names}).get(fold(sheet)):
        return name
    raise refusal(place, f"the workbook has no sheet {quoted(sheet)}; {suggest(sheet, names)}")


def _records(rows: Rows, file: str) -> list[Record]:
    records: list[Record] = []
    for line, cells in rows:
        if any(cells[limits.TABLE_COLUMNS :]):
            raise refusal(Place(file, line), too_many("columns", limits.TABLE_COLUMNS))
        if any(cells):
            records.append((line, cells[: limits.TABLE_COLUMNS]))
        if len(records) > limits.TABLE_ROWS:
            raise refusal(Place(file), too_many("rows", limits.TABLE_ROWS))
    return records
