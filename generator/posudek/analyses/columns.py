"""Reads the columns that a method needs from one table, with the checks that methods share."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from posudek.analyses.method import Context
from posudek.analyses.sourced import Cell
from posudek.analyses.steps import Reading
from posudek.case import limits, units
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, refusal
from posudek.case.scalars import PROGRAMS_NOTHING
from posudek.case.tables import cells
from posudek.case.tables.column_units import in_unit_of
from posudek.case.tables.dates import read_dates
from posudek.case.tables.gaps import explain_gap, explain_gaps
from posudek.case.tables.numeric import read_numbers
from posudek.case.tables.ratios import read_ratios
from posudek.case.tables.settings import TableSettings
from posudek.case.tables.table import Column, Table, Values, as_text
from posudek.case.units import Expected, Unit

AREA_NAMES = ("area", "plocha", "vymera", "usable area", "floor area", "uzitna plocha")
PRICE_NAMES = ("price", "cena", "rent", "najemne", "najem")
# No loan costs this much, so a bare 0.99 is far more likely to mean 0.99 %.
DOUBTFUL_RATE = 0.3
_LEAST_INTEREST, _LEAST_SHARE = 0.002, 0.01


@dataclass
class Columns:
    """A faulty column is noted as a problem and read as empty, so read inside `all_or_nothing`.

    A row that lacks a value is an error, unless `gaps` says to `drop` the row or `keep` it.
    In an `optional` column an empty cell has a meaning, so no other gap may pass for one.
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
            raise refusal(
                context.place(*path),
                tr("no row of the table is left: {gaps}", gaps=explain_gaps(table)),
            )
        return cls(context, table.unrecorded() if printed else table, context.place(*path))

    def has(self, name: str) -> bool:
        return self.table.find(name) is not None

    def first_of(self, names: Sequence[str]) -> str | None:
        """The table's name of the first of these columns, by that very header or a usual one."""
        for find in (self.table.find_exact, self.table.find):
            if column := next(filter(None, map(find, names)), None):
                return column.name
        return None

    def name_column(self, names: Sequence[str], needed: Iterable[str] = ()) -> str | None:
        """The column that names the rows.

        A Czech header does so only if one of the `needed` columns has such a header too. Any other
        table was readable before Czech headers were, and its rows keep the names that they had.
        """
        table = self.table
        if column := next(filter(None, map(table.find_exact, names)), None):
            return column.name
        usual = next(filter(None, map(table.find_usual, names)), None)
        if usual and any(table.find(name) and not table.find_exact(name) for name in needed):
            return usual.name
        positions = [str(row + 1) for row in table.rows]
        if usual and [as_text(cell).rstrip(".") for cell in usual.cells[table.rows]] != positions:
            facts = {"header": usual.name}
            self.context.log.flag("rows_numbered", "info", table.where, self.place, **facts)
        return None

    def if_readable(self, name: str, read: Callable[["Columns"], pd.Series]) -> pd.Series:
        """A column that the method can do without.

        One that is found by a usual header may hold something else, and then stops no build.
        """
        column = self.table.find(name)
        if column is None:
            return pd.Series(dtype=object)
        if self.table.find_exact(name):
            return read(self)
        trial, log = Log(), self.context.log
        data = read(replace(self, context=replace(self.context, log=trial)))
        if not trial.problems:
            log.take_over(trial)
            return data
        self.table.used.pop(column.name, None)
        place = trial.problems[0].place
        log.flag("column_passed_over", "warning", self.table.where, place, column=column.name)
        return pd.Series(dtype=object)

    def require_rows(self) -> None:
        """After rows with gaps were dropped."""
        if self.table.rows.empty:
            raise refusal(
                self.place, tr("no row can be used: {gaps}", gaps=explain_gaps(self.table))
            )

    def unit(self, name: str) -> Unit:
        """The unit in which a column that has been read is computed."""
        column = self.table.find(name)
        values = self.table.used.get(column.name) if column else None
        return values.unit if values else units.NO_UNIT

    def in_unit_of(self, name: str, number: float, place: Place) -> float:
        """A number of case.yaml in the unit of a column that has been read."""
        column = self.table.column(name, place)
        values = self.table.used[column.name]
        return in_unit_of(number, values, self.table, column.name, place, self.context.log)

    def numbers(
        self,
        name: str,
        expected: Expected,
        least: str | None = None,
        gaps: str = "refuse",
        is_price: bool = False,
    ) -> pd.Series:
        """`least` is `positive` or `zero`."""
        data = self._read(name, gaps, read_numbers, is_price, expected, gaps == "optional")
        if least == "positive":
            self.refuse(
                name, data[data <= 0], tr("must be above zero; correct it or leave the row out")
            )
        elif least == "zero":
            self.refuse(name, data[data < 0], tr("cannot be negative; correct it"))
        return data

    def rates(
        self,
        name: str,
        gaps: str = "refuse",
        is_share: bool = True,
        expected: Expected = units.SHARE,
    ) -> pd.Series:
        """A share lies from 0 to 1. Any other rate is a change, for which a bare 1 is doubtful."""
        data = self.numbers(name, expected, "zero" if is_share else None, gaps)
        column = self.table.find(name)
        if column is None or data.empty:
            return data
        is_percent = self.table.used[column.name].typed_as == "percent"
        if is_share or not is_percent:
            large = data[data > 1] if is_share else data[data.abs() >= 1]
            advice = tr("write 5 % or 0.05, or list the column under 'percent'")
            self.refuse(name, large, tr("is too large for a rate; {advice}", advice=advice))
        # Under "Occupancy [%]", 0.85 is read as 0.85 %, and may be meant as 85 %.
        least = _LEAST_INTEREST if expected == units.RATE else _LEAST_SHARE
        if (
            column.unit.measure == "ratio"
            and not column.in_percent
            and 0 < data.abs().max() <= least
        ):
            self._flag_rate("percent_may_be_fraction", column, data.abs().idxmax(), data)
        return data

    def interest_rates(self, name: str) -> pd.Series:
        """Yearly rates, of which a row may lack one."""
        data = self.rates(name, "keep", expected=units.RATE)
        column = self.table.find(name)
        high = data[data.between(DOUBTFUL_RATE, 1)]
        if column and not high.empty and self.table.used[column.name].typed_as == "bare":
            self._flag_rate("rate_lacks_percent", column, high.index[0], data)
        return data

    def _flag_rate(self, code: str, column: Column, row: int, data: pd.Series) -> None:
        facts = {"key": column.name, "typed": as_text(column.cells[row]), "rate": data[row]}
        self.context.log.flag(code, "warning", self.table.where, column.place(row), **facts)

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

    def cell(self, name: str, row: int, value: float) -> Reading:
        """A value of this column with its cell, for tracing."""
        return Reading(float(value), Cell(self.table, self.table.column(name, self.place), row))

    def texts(self, name: str) -> dict[int, str]:
        """The cells as typed, if the table has the column at all."""
        column = self.table.find(name)
        typed = {row: as_text(column.cells[row]) for row in self.table.rows} if column else {}
        blanks = {"", "-", "–", *PROGRAMS_NOTHING}
        return {row: text for row, text in typed.items() if text not in blanks}

    def links(self, name: str) -> dict[int, str]:
        """Each row's hyperlink: that of this column, or else the first that the row has."""
        found: dict[int, str] = {}
        for column in filter(None, (self.table.find(name), *self.table.columns.values())):
            found = {**column.links, **found}
        return found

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
                message = tr(
                    "{label} is on line {line} too; give each row its own name",
                    label=quoted(label),
                    line=line,
                )
                self.context.log.refuse(self.table.place(row), message)
        return dict(names)

    def refuse(self, name: str, faulty: pd.Series, complaint: str) -> None:
        for row in faulty.index[: limits.FAULTS_LISTED]:
            column = self.table.column(name, self.place)
            self.context.log.refuse(
                column.place(row),
                tr(
                    "column {name}: {cells} {complaint}",
                    name=quoted(column.header or column.name),
                    cells=quoted(as_text(column.cells[row])),
                    complaint=complaint,
                ),
            )

    def _read(self, name: str, gaps: str, read: Any, *arguments: Any) -> pd.Series:
        with self.context.log.collecting():
            column = self.table.column(name, self.place, is_fixed=not self.context.mentions(name))
            values: Values = read(self.table, column, self.context.log, *arguments)
            if gaps == "drop":
                self.table = self.table.without_gaps(column.name, values.gaps)
            elif gaps == "refuse":
                self._refuse_gaps(column, values.gaps)
            elif gaps == "optional":
                self._allow_empty_cells(column, values.gaps)
            elif foreign := [row for row, why in values.gaps.items() if why == "currency"]:
                facts = {"column": column.name, "count": len(foreign)}
                where, place = self.table.where, column.place(foreign[0])
                self.context.log.flag("currency_not_converted", "warning", where, place, **facts)
            return values.data
        return pd.Series(dtype=float)

    def _allow_empty_cells(self, column: Column, gaps: Mapping[int, str]) -> None:
        filled = {row: why for row, why in gaps.items() if why not in ("missing", "not_found")}
        skipped = {row: why for row, why in filled.items() if why == "unreadable"}
        self._refuse_gaps(column, {row: why for row, why in filled.items() if row not in skipped})
        self.table = self.table.without_gaps(column.name, skipped)

    def _refuse_gaps(self, column: Column, gaps: Mapping[int, str]) -> None:
        is_reported = self.table.settings.unreadable == "refuse"
        rows = [row for row, why in gaps.items() if why != "unreadable" or not is_reported]
        for row in rows[: limits.FAULTS_LISTED]:
            cause = explain_gap(self.table, column, gaps[row])
            message = tr(
                "this row has no usable {name}: {cause}", name=quoted(column.name), cause=cause
            )
            if gaps[row] != "currency":
                message += tr("; fill it in")
            self.context.log.refuse(self.table.place(row), message)
