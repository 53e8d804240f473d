"""Makes each table of a case once, by the steps that its settings list."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePosixPath
from typing import Any

import pandas as pd

from posudek.case.folder import Folder
from posudek.case.formulas import Formula, FormulaError, Name, as_number
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.paths import portable
from posudek.case.problems import Place, quoted, refusal, suggest
from posudek.case.settings import Label
from posudek.case.tables import computed, filters
from posudek.case.tables.extraction import extract
from posudek.case.tables.files import Workbooks, read_sheet
from posudek.case.tables.headers import read_header, unit_of_heads
from posudek.case.tables.settings import Origin, TableSettings
from posudek.case.tables.sheet import Sheet
from posudek.case.tables.table import Column, Derivation, Join, Table
from posudek.case.text import fold
from posudek.case.units import NO_UNIT, parse_unit
from posudek.case.yaml_reader import Key

Cells = Mapping[str, Sequence[str | float]]


class TableStore:
    """`tables` holds every table that was made, named in case.yaml or not, for the report."""

    def __init__(
        self,
        folder: Folder,
        currency: str,
        resolve: Callable[[Name], Any],
        log: Log,
        labels: Mapping[str, Label] | None = None,
        workbooks: Workbooks | None = None,
    ) -> None:
        self.folder, self.currency, self.resolve, self.log = folder, currency, resolve, log
        self.labels = {fold(name): label for name, label in (labels or {}).items()}
        self.workbooks = workbooks or Workbooks()
        self.tables: dict[str, Table] = {}
        self.sheets: list[Sheet] = []
        self.reserved: set[str] = set()
        self._of_steps: dict[Origin, Table] = {}
        self._of_files: dict[tuple[str, int], Table] = {}
        self._of_blocks: dict[int, tuple[TableSettings, Table]] = {}

    def define(self, name: str, settings: TableSettings, key: Key) -> None:
        """Make a table of the `tables:` block."""
        self._of_steps[Origin("tables", name)] = self._make(name, settings, key)

    def offer(self, analysis: str, tables: Mapping[str, Cells], key: Key) -> None:
        """Let other steps read the tables that an analysis gives."""
        for part, cells in tables.items():
            lines = [key.place.line] * len(next(iter(cells.values())))
            origin = Origin("analyses", analysis, part)
            settings = TableSettings.model_construct(base=origin)
            self._of_steps[origin] = self._of_cells(analysis, key.file, cells, lines, settings)

    def get(self, settings: TableSettings, key: Key) -> Table:
        """The table that a key such as `data:` names or describes."""
        if settings.base and settings.model_fields_set == {"base"}:
            return self._of_step(settings.base, key)
        if settings.file and settings.model_fields_set == {"file"}:
            return self._of_file(portable(settings.file), settings, key)
        if id(settings) not in self._of_blocks:
            name = self._free_name("_".join(map(str, key.path[1:])))
            self._of_blocks[id(settings)] = settings, self._make(name, settings, key)
        return self._of_blocks[id(settings)][1]

    def _of_file(self, file: str, settings: TableSettings, key: Key) -> Table:
        """Keys that name one file share its table, unless each needs another of its sheets."""
        choice = self.workbooks.choice(key)
        if (file, choice.position) not in self._of_files:
            name = self._free_name(PurePosixPath(file).stem)
            self._of_files[file, choice.position] = self._make(name, settings, key)
        table = self._of_files[file, choice.position]
        choice.count = table.sheet_choice.count
        return replace(table, sheet_choice=choice)

    def _free_name(self, name: str) -> str:
        while name in self.tables or name in self.reserved:
            name += "_"
        return name

    def _of_step(self, origin: Origin, key: Key) -> Table:
        if origin not in self._of_steps:
            known = [str(other) for other in self._of_steps if other[:2] == origin[:2]]
            advice = suggest(str(origin), known)
            raise refusal(
                key.place,
                tr(
                    "the analysis gives no table {origin}; {advice}",
                    origin=quoted(origin),
                    advice=advice,
                ),
            )
        return self._of_steps[origin]

    def _make(self, name: str, settings: TableSettings, key: Key) -> Table:
        table = replace(self._origin(name, settings, key), asked_at=key.path)
        with self.log.all_or_nothing():
            table = self._rename(table, settings.columns, key / "columns")
            for own in (table.column(name, (key / "percent").place) for name in settings.percent):
                table = replace(
                    table, columns={**table.columns, own.name: replace(own, in_percent=True)}
                )
        conditions = [*settings.where, *(n for own in settings.exclude for n in own.conditions)]
        if "id" in conditions:
            table = table.with_usual_id()
        if settings.exchange:
            columns = {n: replace(c, exchange=settings.exchange) for n, c in table.columns.items()}
            table = replace(table, columns=columns)
        with self.log.all_or_nothing():
            for own_name, rule in settings.extract.items():
                table = extract(table, own_name, rule, (key / "extract" / own_name).place, self.log)
        added = {fold(n) for n in settings.derive}
        added |= {fold(n) for lookup in settings.lookup for n in lookup.columns}
        # Rows go as early as they can, so that a row nobody wants causes no problem.
        table = filters.apply(self._labelled(table), key, added.isdisjoint, self.log)
        table = self._labelled(self._extend(table, key))
        table = filters.apply(table, key, lambda names: not added.isdisjoint(names), self.log)
        self.tables[name] = table
        return table

    def _origin(self, name: str, settings: TableSettings, key: Key) -> Table:
        if settings.base:
            base = self._of_step(settings.base, key)
            inherited = {"prices", "unreadable"} - settings.model_fields_set
            settings = settings.model_copy(update={k: getattr(base.settings, k) for k in inherited})
            return replace(base, name=name, settings=settings, used={}, units={})
        if settings.rows:
            headers = dict.fromkeys(header for row in settings.rows for header in row)
            cells = {header: [row.get(header, "") for row in settings.rows] for header in headers}
            lines = [(key / "rows" / index).place.line for index in range(len(settings.rows))]
            return self._of_cells(name, key.file, cells, lines, settings)
        sheet = read_sheet(self.folder, settings, key, self.workbooks, self.log)
        table = self._of_cells(name, sheet.file, sheet.columns, sheet.lines, settings)
        form = replace(sheet.form, decimal=settings.decimal or sheet.form.decimal)
        self.sheets.append(replace(sheet, form=form))
        # In a workbook, a column's stored numbers say nothing of the texts among them.
        is_settled = bool(settings.decimal or form.sheet)
        columns = {
            name: replace(
                column,
                decimal=form.decimal,
                decimal_is_stated=is_settled,
                joined_header=sheet.joined.get(name),
                unit=column.unit.filled_from(unit_of_heads(sheet.joined.get(name, ""), name)),
                links=sheet.links.get(name, {}),
            )
            for name, column in table.columns.items()
        }
        table = replace(table, columns=columns, form=form, sheet_choice=self.workbooks.choice(key))
        if sheet.unheaded:
            cells = pd.Series(sheet.unheaded, dtype=object)
            table = replace(table, corner=Column("first column", cells, table.file, table.lines))
        return _without_other_rows(table, sheet, key, self.log)

    def _labelled(self, table: Table) -> Table:
        """Tell each column the unit and the categories that the case's `labels:` give it."""
        columns = dict(table.columns)
        for name, label in self.labels.items():
            if column := table.find(name):
                units = (parse_unit(text) for text in (label.unit or {}).values())
                unit, levels = next(filter(None, units), NO_UNIT), set(map(fold, label.values))
                columns[column.name] = replace(column, label_unit=unit, labelled_levels=levels)
        return replace(table, columns=columns)

    def _of_cells(
        self, name: str, file: str, cells: Cells, lines: list[int], settings: TableSettings
    ) -> Table:
        at = pd.Series(lines, dtype=int)
        stated = settings.decimal
        columns = {
            header: Column(
                header,
                pd.Series(values, dtype=object),
                file,
                at,
                header,
                stated,
                bool(stated),
                unit=read_header(header).unit,
            )
            for header, values in cells.items()
        }
        return Table(name, file, columns, at.index, at, self.currency, settings)

    def _rename(self, table: Table, names: Mapping[str, str], key: Key) -> Table:
        renamed: dict[str, list[Column]] = {}
        for name, header in names.items():
            with self.log.collecting():
                column = table.column(header, (key / name).place)
                renamed.setdefault(column.name, []).append(replace(column, name=name))
        taken = set(map(fold, names))
        columns = {
            column.name: column
            for name, original in table.columns.items()
            for column in renamed.get(name, [] if fold(name) in taken else [original])
        }
        return replace(table, columns=columns)

    def _extend(self, table: Table, key: Key) -> Table:
        for index, lookup in enumerate(table.settings.lookup):
            at = key / "lookup" / index
            source = filters.narrowed(
                self.get(lookup.source, at / "from"), lookup.where, at, self.log
            )
            join = Join(lookup, source, at.place)
            table = computed.look_up(table, join, self.log)
        with self.log.all_or_nothing():
            for name, formula in table.settings.derive.items():
                with self.log.collecting():
                    table = self._derive(table, name, formula, (key / "derive" / name).place)
        return table

    def _derive(self, table: Table, name: str, formula: Formula, place: Place) -> Table:
        try:
            figures = {n: as_number(self.resolve(n), n) for n in formula.names if len(n) > 1}
            return computed.derive(table, name, Derivation(formula, figures), place, self.log)
        except FormulaError as error:
            raise refusal(place, f"{quoted(name)}: {error}") from None


def _without_other_rows(table: Table, sheet: Sheet, key: Key, log: Log) -> Table:
    """Leave out what is no record, and tell of each choice that reading the file made."""
    if sheet.form.other_sheets:
        log.flag("first_sheet_taken", "info", table.where, key.place, form=sheet.form)
    if sheet.not_data:
        place, count = table.place(min(sheet.not_data)), len(sheet.not_data)
        log.flag("not_data_rows", "info", table.where, place, count=count)
    if sheet.doubtful_totals:
        lines, labels = zip(*sheet.doubtful_totals, strict=True)
        log.flag(
            "row_may_be_total", "warning", table.where, Place(table.file, lines[0]), labels=labels
        )
    if sheet.wrong_total:
        line, stated, added = sheet.wrong_total
        place = Place(table.file, line)
        log.flag("total_differs", "warning", table.where, place, stated=stated, added=added)
    if sheet.scale_title and not any(column.unit.power for column in table.columns.values()):
        line, title = sheet.scale_title
        log.flag("scale_in_title", "warning", table.where, Place(table.file, line), title=title)
    table = table.without_gaps(None, sheet.not_data)
    hidden = table.rows.intersection(pd.Index(sheet.hidden_rows))
    if table.settings.hidden_rows is None and not hidden.empty:
        log.flag(
            "hidden_rows_read", "warning", table.where, table.place(hidden[0]), count=len(hidden)
        )
    return table.without(hidden, "hidden") if table.settings.hidden_rows == "skip" else table
