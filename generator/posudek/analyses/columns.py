"""Reads the columns that a method needs from one table, with the checks that methods share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from posudek.analyses.method import Context
from posudek.case import limits
from posudek.case.problems import Place, quoted, refusal
from posudek.case.tables import cells
from posudek.case.tables.dates import read_dates
from posudek.case.tables.ratios import read_ratios
from posudek.case.tables.settings import TableSettings
from posudek.case.tables.table import Column, Table, Values, as_text

AREA_NAMES = ("area", "plocha", "vymera", "usable area", "floor area", "uzitna plocha")
PRICE_NAMES = ("price", "cena", "rent", "najemne", "najem")


@dataclass
class Columns:
    """A faulty column is noted as a problem and read as empty, so read inside `all_or_nothing`.

    A row that lacks a value is an error, unless `gaps` says to `drop` the row or `keep` it.
    """

    context: Context
    table: Table
    place: Place

    @classmethod
    def of(
        cls, context: Context, settings: TableSettings, *path: str | int, printed: bool = True
    ) -> "Columns":
        """`printed` says that the chapter prints the table, so the data appendix need not."""
        table = context.table(settings, *path)
        if table.rows.empty:
            raise refusal(context.place(*path), "no row of the table is left; leave out fewer")
        return cls(context, table.unrecorded() if printed else table, context.place(*path))

    def has(self, name: str) -> bool:
        return self.table.find(name) is not None

    def first_of(self, names: Iterable[str]) -> str | None:
        """The table's own name of the first of these columns that it has."""
        return next((column.name for name in names if (column := self.table.find(name))), None)

    def numbers(
        self, name: str, least: str | None = None, gaps: str = "refuse", is_price: bool = False
    ) -> pd.Series:
        """`least` is `positive` or `zero`."""
        data = self._read(name, gaps, cells.read_numbers, is_price)
        if least == "positive":
            self.refuse(
                name, data[data <= 0], "must be above zero; correct it or leave the row out"
            )
        elif least == "zero":
            self.refuse(name, data[data < 0], "cannot be negative; correct it")
        return data

    def rates(self, name: str, gaps: str = "refuse", is_share: bool = True) -> pd.Series:
        """A share lies from 0 to 1. Any other rate is a change, for which a bare 1 is doubtful."""
        data = self.numbers(name, "zero" if is_share else None, gaps)
        large = data[data > 1] if is_share else data[data.abs() >= 1]
        if not is_share and (column := self.table.find(name)):
            large = large[[not as_text(column.cells[row]).endswith("%") for row in large.index]]
        self.refuse(
            name,
            large,
            "is too large for a rate; write 5 % or 0.05, or list the column under 'percent'",
        )
        return data

    def quantities(self, name: str) -> pd.Series:
        """Numbers, among which yes and no count as one and zero."""
        return self._read(name, "refuse", cells.read_quantity)

    def ratios(self, name: str, gaps: str = "refuse") -> pd.Series:
        return self._read(name, gaps, read_ratios)

    def words(self, name: str, gaps: str = "refuse") -> pd.Series:
        return self._read(name, gaps, cells.read_categories)

    def choices(self, name: str, known: Mapping[str, str], gaps: str = "refuse") -> pd.Series:
        return self._read(name, gaps, lambda t, c, log: cells.read_words(t, c, known, log))

    def yes_no(self, name: str, gaps: str = "refuse") -> pd.Series:
        return self._read(name, gaps, cells.read_yes_no)

    def dates(self, name: str, gaps: str = "refuse") -> pd.Series:
        return self._read(name, gaps, read_dates)

    def as_found(self, name: str, gaps: str = "keep") -> pd.Series:
        """Numbers if the column holds nothing else, and otherwise words."""
        data = self._read(name, gaps, cells.read_as_found)
        is_yes_no = (column := self.table.find(name)) and self.table.used[
            column.name
        ].kind == "yes_no"
        return self.words(name, gaps) if is_yes_no else data

    def texts(self, name: str) -> dict[int, str]:
        """The cells as typed, if the table has the column at all."""
        column = self.table.find(name)
        typed = {row: as_text(column.cells[row]) for row in self.table.rows} if column else {}
        return {row: text for row, text in typed.items() if text not in ("", "-", "–")}

    def labels(self, name: str | None = None) -> dict[int, str]:
        """A distinct name for each row: its cell of that column, or else its `id`."""
        rows = self.table.rows
        if name is None and not self.has("id"):
            return {row: str(self.table.lines.index.get_loc(row) + 1) for row in rows}
        names = (
            self.words(name).to_dict()
            if name
            else dict(zip(rows, self.table.ids(rows), strict=True))
        )
        first: dict[str, int] = {}
        for row, label in names.items():
            if first.setdefault(cells.match_key(label, by_meaning=False), row) != row:
                line = self.table.lines[first[cells.match_key(label, by_meaning=False)]]
                message = f"{quoted(label)} is on line {line} too; give each row its own name"
                self.context.log.refuse(self.table.place(row), message)
        return dict(names)

    def refuse(self, name: str, faulty: pd.Series, complaint: str) -> None:
        for row in faulty.index[: limits.FAULTS_LISTED]:
            column = self.table.column(name, self.place)
            self.context.log.refuse(
                column.place(row),
                f"column {quoted(column.name)}: {quoted(as_text(column.cells[row]))} {complaint}",
            )

    def _read(self, name: str, gaps: str, read: Any, *arguments: Any) -> pd.Series:
        with self.context.log.collecting():
            column = self.table.column(name, self.place)
            values: Values = read(self.table, column, self.context.log, *arguments)
            if gaps == "drop":
                self.table = self.table.without_gaps(column.name, values.gaps)
            elif gaps == "refuse":
                self._refuse_gaps(column, values)
            return values.data
        return pd.Series(dtype=float)

    def _refuse_gaps(self, column: Column, values: Values) -> None:
        is_reported = self.table.settings.unreadable == "refuse"
        rows = [row for row, why in values.gaps.items() if why != "unreadable" or not is_reported]
        for row in rows[: limits.FAULTS_LISTED]:
            message = f"this row has no usable {quoted(column.name)}; fill it in"
            self.context.log.refuse(self.table.place(row), message)
