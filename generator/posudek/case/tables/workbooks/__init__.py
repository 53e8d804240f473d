"""Opens a workbook of any kind, and gives each of its sheets as a grid of text."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from posudek.case import limits
from posudek.case.folder import as_text_file
from posudek.case.messages import tr
from posudek.case.problems import InputError, Place, refusal
from posudek.case.tables.grid import Grid, Record, too_many
from posudek.case.tables.workbooks.cells import Tab, TooLargeError

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(
    rb"[\xef\xbb\xbf\xff\xfe\s]*<(\?xml|!doctype|!--|html|head|meta|body|style|table|div)",
    re.IGNORECASE,
)


def is_workbook(data: bytes) -> bool:
    """By content, because portals offer CSV and HTML under the name of a workbook."""
    return data.startswith((_ZIP, _OLE)) or bool(_MARKUP.match(data[:400].replace(b"\0", b"")))


class Workbook:
    def __init__(self, data: bytes, file: str, encoding: str | None = None) -> None:
        self.file = file
        with self._refusing_damage():
            self._tabs = {tab.name: tab for tab in _open(data, file, encoding)}
        self._grids: dict[str, Grid] = {}
        self.visible = [name for name, tab in self._tabs.items() if not tab.is_hidden]
        self.hidden = [name for name, tab in self._tabs.items() if tab.is_hidden]

    def grid(self, name: str) -> Grid:
        if name not in self._grids:
            with self._refusing_damage():
                grid = self._tabs[name].read()
                self._grids[name] = replace(grid, records=self._filled(grid))
        return self._grids[name]

    def _filled(self, grid: Grid) -> list[Record]:
        records: list[Record] = []
        for line, cells in grid.records:
            if any(cells[limits.TABLE_COLUMNS :]):
                raise refusal(Place(self.file, line), too_many("columns", limits.TABLE_COLUMNS))
            if any(cells):
                records.append((line, cells[: limits.TABLE_COLUMNS]))
            if len(records) > limits.TABLE_ROWS:
                raise refusal(Place(self.file), too_many("rows", limits.TABLE_ROWS))
        # Merges that overlap could make filling them cost far more than the sheet's size.
        spans = (
            min(merge.bottom - merge.top + 1, len(records))
            * min(merge.right - merge.left + 1, limits.TABLE_COLUMNS)
            for merge in grid.merges
        )
        if sum(spans) > limits.WORKBOOK_CELLS:
            raise TooLargeError
        return records

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except InputError:
            raise
        except TooLargeError:
            raise refusal(Place(self.file), too_many("cells", limits.WORKBOOK_CELLS)) from None
        except Exception:
            # A damaged file makes the readers fail in every way that Python has.
            raise refusal(
                Place(self.file),
                tr(
                    "the workbook is damaged, locked or of an unknown kind; save it "
                    "again as .xlsx or CSV"
                ),
            ) from None


def _open(data: bytes, file: str, encoding: str | None) -> list[Tab]:
    # Imported here, since most cases have no workbook and the libraries are slow to load.
    from posudek.case.tables.workbooks import html, ods, xls, xlsx, xml_2003

    if data.startswith(_OLE):
        return xls.open_xls(data)
    if not data.startswith(_ZIP):
        text = as_text_file(data, file, encoding)[0]
        tabs = xml_2003.open_xml(text) if xml_2003.is_spreadsheet(text) else html.open_html(text)
        if not tabs:
            raise refusal(
                Place(file), tr("this page holds no table; save the data as .xlsx or CSV")
            )
        return tabs
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
        size = f"{limits.WORKBOOK_BYTES // 10**6} MB"
        raise refusal(
            Place(file), tr("the workbook unpacks to over {size}; save the table as CSV", size=size)
        )
    return ods.open_ods(archive) if "content.xml" in archive.namelist() else xlsx.open_xlsx(archive)
