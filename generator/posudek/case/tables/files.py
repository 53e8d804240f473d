"""Reads a table's file, of whatever kind it turns out to be."""

from posudek.case import limits
from posudek.case.folder import Folder, portable
from posudek.case.log import Log
from posudek.case.problems import InputError, Problem, refusal
from posudek.case.tables.csv_reader import read_csv
from posudek.case.tables.settings import TableSettings
from posudek.case.tables.sheet import Sheet, to_sheet
from posudek.case.tables.workbooks import is_workbook, read_workbook
from posudek.case.yaml_reader import Key


def read_sheet(folder: Folder, settings: TableSettings, key: Key, log: Log) -> Sheet:
    file = portable(settings.file or "")
    data = folder.read_bytes(settings.file or "", (key / "file").place, limits.TABLE_BYTES)
    if is_workbook(data):
        records, form = read_workbook(data, file, settings.sheet, (key / "sheet").place)
    elif settings.sheet:
        raise refusal((key / "sheet").place, f"{file} is no workbook; remove 'sheet'")
    else:
        records, form = read_csv(data, file)
    try:
        return to_sheet(file, records, form, settings.header, log)
    except InputError as error:
        raise InputError(
            [Problem(p.place, p.message + form.hint) for p in error.problems]
        ) from None
