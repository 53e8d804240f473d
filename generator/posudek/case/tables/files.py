"""Reads a table's file, of whatever kind it turns out to be, and picks a workbook's sheet."""

from dataclasses import dataclass, field

from posudek.case import limits
from posudek.case.folder import Folder
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.paths import portable
from posudek.case.problems import InputError, Place, Problem, quoted, refusal, suggest
from posudek.case.tables.csv_reader import read_csv
from posudek.case.tables.grid import Grid
from posudek.case.tables.json_reader import is_json, read_json
from posudek.case.tables.settings import TableSettings
from posudek.case.tables.sheet import Sheet, to_sheet
from posudek.case.tables.table import Form, SheetChoice
from posudek.case.tables.workbooks import Workbook, is_workbook
from posudek.case.text import fold
from posudek.case.yaml_reader import Key, KeyPath


@dataclass
class Workbooks:
    """Outlives one computation, so that the next can try other sheets without parsing again."""

    opened: dict[str, Workbook] = field(default_factory=dict)
    choices: dict[KeyPath, SheetChoice] = field(default_factory=dict)

    def choice(self, key: Key) -> SheetChoice:
        return self.choices.setdefault(key.path, SheetChoice())

    def try_other_sheets(self) -> bool:
        """Move each table that lacked a column to its next sheet. False if none can move."""
        moves = [choice.advance() for choice in self.choices.values()]
        return any(moves)


def read_sheet(
    folder: Folder, settings: TableSettings, key: Key, workbooks: Workbooks, log: Log
) -> Sheet:
    file = portable(settings.file or "")
    data = folder.read_bytes(settings.file or "", (key / "file").place, limits.TABLE_BYTES)
    if is_workbook(data):
        if file not in workbooks.opened:
            workbooks.opened[file] = Workbook(data, file, settings.encoding)
        return _of_workbook(workbooks.opened[file], settings, key, workbooks.choice(key), log)
    if settings.sheet:
        raise refusal((key / "sheet").place, tr("{file} is no workbook; remove 'sheet'", file=file))
    grid, form = (read_json if is_json(data) else read_csv)(data, file, settings.encoding)
    if form.separator is None:
        return to_sheet(file, grid, form, 0, log)
    return to_sheet(file, grid, form, settings.header, log)


def _of_workbook(
    book: Workbook, settings: TableSettings, key: Key, choice: SheetChoice, log: Log
) -> Sheet:
    """The named sheet, or else the one that `choice` has come to among the visible ones."""
    if settings.sheet:
        names = [_named(settings.sheet, book, (key / "sheet").place)]
    else:
        names = [name for name in book.visible if book.grid(name).records]
    if not names and book.hidden:
        advice = tr("unhide one, or name it: 'sheet: {hidden}'", hidden=book.hidden[0])
        raise refusal(
            Place(book.file), tr("only hidden sheets hold anything; {advice}", advice=advice)
        )
    choice.count = len(names)
    name = names[choice.position] if names else None
    others = tuple(other for other in names if other != name)
    form = Form(None, None, sheet=name, other_sheets=others)
    try:
        return to_sheet(book.file, book.grid(name) if name else Grid(), form, settings.header, log)
    except InputError as error:
        choice.is_no_table = True
        hinted = [Problem(p.place, p.message + form.hint) for p in error.problems]
        raise InputError(hinted) from None


def _named(sheet: str, book: Workbook, place: Place) -> str:
    """By name, or else by position from 1, in which the hidden sheets come last."""
    names = [*book.visible, *book.hidden]
    known = {str(number): name for number, name in enumerate(names, start=1)}
    if name := (known | {fold(name): name for name in names}).get(fold(sheet)):
        return name
    raise refusal(
        place,
        tr(
            "the workbook has no sheet {sheet}; {advice}",
            sheet=quoted(sheet),
            advice=suggest(sheet, names),
        ),
    )
