"""A table in memory: its cells as typed, and an account of every row."""

import math
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import pandas as pd

from posudek.case.fields import Text
from posudek.case.formulas import Formula
from posudek.case.messages import tr
from posudek.case.numbers import DecimalMark
from posudek.case.problems import MOST_LISTED, Place, quoted, refusal, suggest
from posudek.case.tables.headers import Header, read_header
from posudek.case.tables.meanings import advice_for, meaning_named, preference
from posudek.case.tables.settings import Condition, Extraction, Lookup, TableSettings
from posudek.case.text import fold
from posudek.case.units import NO_UNIT, Unit

Kind = Literal["number", "yes_no", "category", "date", "points"]
"""`points` are an evaluator's, which bear a criterion's name but have none of its unit."""
_NO_RECORDS = ("total_row", "note", "repeated_header")


@dataclass(frozen=True)
class Form:
    """How a file turned out to be saved. A workbook has a sheet, and only CSV has a separator.

    `other_sheets` also hold data, while the case does not say which it means.
    """

    encoding: str | None
    separator: str | None
    decimal: DecimalMark | None = None
    header_line: int = 1
    sheet: str | None = None
    other_sheets: tuple[str, ...] = ()

    @property
    def hint(self) -> str:
        if not self.other_sheets:
            return ""
        others = tr(" or ").join(map(quoted, self.other_sheets[:5]))
        return tr(
            " (this is the sheet {sheet}; 'sheet:' can name {others})",
            sheet=quoted(self.sheet),
            others=others,
        )


@dataclass
class SheetChoice:
    """Which of a workbook's `count` sheets a table is read from, and how that one has served."""

    position: int = 0
    count: int = 1
    lacking: set[str] = field(default_factory=set)
    is_no_table: bool = False
    shortfalls: list[float] = field(default_factory=list)
    """How many columns each sheet that was tried has lacked."""

    def advance(self) -> bool:
        """If this sheet failed, go to the next; after the last, back to the nearest miss."""
        shortfall = math.inf if self.is_no_table else len(self.lacking)
        self.lacking, self.is_no_table = set(), False
        if not shortfall or len(self.shortfalls) >= self.count:
            return False
        self.shortfalls.append(shortfall)
        before, self.position = self.position, self.position + 1
        if self.position == self.count:
            self.position = self.shortfalls.index(min(self.shortfalls))
        return self.position != before


@dataclass(frozen=True)
class Derivation:
    """How a derived column was made. `figures` are the results of analyses that it names."""

    formula: Formula
    figures: Mapping[tuple[str, ...], float]


@dataclass(frozen=True, eq=False)
class Join:
    """How a looked-up column was made."""

    settings: Lookup
    source: "Table"
    place: Place


@dataclass(frozen=True, eq=False)
class Column:
    """Cells by row number: text as typed, or floats where they were computed.

    `file` and `lines` say where each cell was typed, which a lookup does not change.
    `gaps` gives the reason for each cell that could not be computed.
    `unit` is the one that the header gives, and `label_unit` that of the case's `labels:`.
    `joined_header` has all the rows of a header of several, and `links` the cells' hyperlinks.
    """

    name: str
    cells: pd.Series
    file: str
    lines: pd.Series
    header: str | None = None
    decimal: DecimalMark | None = None
    decimal_is_stated: bool = False
    in_percent: bool = False
    exchange: Mapping[Any, float] = field(default_factory=dict)
    gaps: Mapping[int, str] = field(default_factory=dict)
    recipe: Derivation | Join | Extraction | None = None
    unit: Unit = NO_UNIT
    label_unit: Unit = NO_UNIT
    labelled_levels: Collection[str] = ()
    joined_header: str | None = None
    links: Mapping[int, str] = field(default_factory=dict)

    @property
    def headers(self) -> list[Header]:
        """Each text that the column answers to, parted from its unit."""
        texts = filter(None, (self.name, self.header, self.joined_header))
        return [read_header(text) for text in texts]

    def means(self, meaning: str) -> bool:
        return any(preference(meaning, header) is not None for header in self.headers)

    def place(self, row: int) -> Place:
        return Place(self.file, int(self.lines[row]))


@dataclass(frozen=True, eq=False)
class Values:
    """A column converted for its field. `data` has the rows with a value, `gaps` the others.

    `typed_as` says whether numbers were typed as per cent, which `data` holds as fractions.
    Numbers are in `unit`, and most were typed in `typed_unit`.
    """

    kind: Kind
    data: pd.Series
    gaps: Mapping[int, str]
    typed_as: Literal["percent", "bare"] | None = None
    unit: Unit = NO_UNIT
    typed_unit: Unit = NO_UNIT


@dataclass(frozen=True)
class LeftOut:
    """Rows left out for one reason, with the conditions or the column that it concerns."""

    reason: str
    count: int
    ids: tuple[str, ...]
    lines: tuple[int, ...]
    column: str | None = None
    conditions: Mapping[str, Condition] = field(default_factory=dict)
    explanation: Text | None = None


@dataclass(frozen=True, eq=False)
class Table:
    """`rows` are the row numbers still in use. Leaving rows out changes nothing else."""

    name: str
    file: str
    columns: Mapping[str, Column]
    rows: pd.Index
    lines: pd.Series
    currency: str
    settings: TableSettings
    form: Form | None = None
    left_out: tuple[LeftOut, ...] = ()
    asked_at: tuple[str | int, ...] = ()
    used: dict[str, Values] = field(default_factory=dict)
    """The columns that have been converted so far, which are those that the report prints."""
    units: dict[str, Unit] = field(default_factory=dict)
    """The unit that each column is computed in, where the author typed one."""
    corner: Column | None = None
    """The rows' names of a matrix, where the cell above them is empty."""
    sheet_choice: SheetChoice = field(default_factory=SheetChoice)

    @property
    def where(self) -> str:
        return f"tables.{self.name}"

    @property
    def rows_read(self) -> int:
        return len(self.lines)

    @property
    def records_left_out(self) -> tuple[LeftOut, ...]:
        """Without totals, notes and repeated headers, which never were records."""
        return tuple(rows for rows in self.left_out if rows.reason not in _NO_RECORDS)

    @property
    def record_count(self) -> int:
        return len(self.rows) + sum(rows.count for rows in self.records_left_out)

    @property
    def rows_left_out(self) -> int:
        return self.rows_read - len(self.rows)

    def place(self, row: int) -> Place:
        return Place(self.file, int(self.lines[row]))

    def find_exact(self, name: str) -> Column | None:
        """The column of this name or header, whatever its case, accents and spacing."""
        if name in self.columns:
            return self.columns[name]
        by_header = {fold(c.header): c for c in self.columns.values() if c.header}
        return (by_header | {fold(c.name): c for c in self.columns.values()}).get(fold(name))

    def find(self, name: str) -> Column | None:
        """Also by a header without its unit, or by the usual header of a fixed meaning.

        Only a column headed `id` names the rows by itself: another would rename stored cases' rows.
        """
        if (column := self.find_exact(name)) or fold(name) == "id":
            return column
        if meaning := meaning_named(name):
            return self.find_usual(meaning)
        found = [column for column in self.columns.values() if _answers_to(column, name)]
        return min(found, key=self._oddity, default=None)

    def find_usual(self, meaning: str) -> Column | None:
        ranked = [
            (rank, self._oddity(column), position, column)
            for position, column in enumerate(self.columns.values())
            for header in column.headers
            if (rank := preference(meaning, header)) is not None
        ]
        return min(ranked, key=lambda entry: entry[:3])[3] if ranked else None

    def _oddity(self, column: Column) -> tuple[bool, bool]:
        """Of `Cena [Kč]`, `Cena [Kč/m²]` and `Cena [EUR]`, the first is the price."""
        return bool(column.unit.per), column.unit.currency not in (None, self.currency)

    def column(self, name: str, asked_at: Place, is_fixed: bool = False) -> Column:
        """`is_fixed` if the method, and not the author, asks for this name."""
        if column := self.find(name):
            return column
        self.sheet_choice.lacking.add(name)
        hint = self.form.hint if self.form else ""
        advice = suggest(name, self.columns) + hint
        if is_fixed and (meaning := meaning_named(name)):
            headers = ", ".join(list(self.columns)[:MOST_LISTED])
            message = tr(
                "{table} has no column {name}, only: {headers}{hint}",
                table=self.describe(),
                name=quoted(name),
                headers=headers,
                hint=hint,
            )
            raise refusal(asked_at, f"{message}. {advice_for(meaning)}")
        raise refusal(
            asked_at,
            tr(
                "{table} has no column {name}; {advice}",
                table=self.describe(),
                name=quoted(name),
                advice=advice,
            ),
        )

    def with_usual_id(self) -> "Table":
        """The table with its rows named by a column such as `Č.` or `Označení`, if it has one."""
        if self.find("id") or (column := self.find_usual("id")) is None:
            return self
        columns = {
            "id" if own is column else name: replace(own, name="id") if own is column else own
            for name, own in self.columns.items()
        }
        return replace(self, columns=columns)

    def describe(self) -> str:
        return self.file if self.form else tr("the table {name}", name=quoted(self.name))

    def ids(self, rows: pd.Index) -> list[str]:
        """What rows are called: their `id`, or their line where they have none."""
        lines = self.lines[rows].astype(str)
        if (column := self.find("id")) is None:
            return list(lines)
        return [as_text(c) or line for c, line in zip(column.cells[rows], lines, strict=True)]

    def record_name(self, row_id: str) -> str:
        """What a reader knows a row by: its `id`, or else its position rather than its line."""
        if self.find("id") or not row_id.isdigit():
            return row_id
        return str(self.lines.searchsorted(int(row_id)) + 1)

    def unrecorded(self) -> "Table":
        """The same table, to be read without adding to what the data appendix prints."""
        return replace(self, used={})

    def with_column(self, column: Column) -> "Table":
        """The table with one more column, which takes the place of any of the same name."""
        others = {n: c for n, c in self.columns.items() if fold(n) != fold(column.name)}
        self.used.pop(column.name, None)
        return replace(self, columns=others | {column.name: column})

    def without(
        self,
        rows: pd.Index,
        reason: str,
        column: str | None = None,
        conditions: Mapping[str, Condition] | None = None,
        explanation: Text | None = None,
    ) -> "Table":
        rows = self.rows.intersection(rows)
        if rows.empty:
            return self
        ids, lines = tuple(self.ids(rows)), tuple(map(int, self.lines[rows]))
        entry = LeftOut(reason, len(rows), ids, lines, column, conditions or {}, explanation)
        return replace(self, rows=self.rows.difference(rows), left_out=(*self.left_out, entry))

    def without_gaps(self, column: str | None, gaps: Mapping[int, str]) -> "Table":
        table = self
        for reason in Counter(gaps.values()):
            rows = pd.Index([row for row, cause in gaps.items() if cause == reason])
            table = table.without(rows, reason, column)
        return table


def _answers_to(column: Column, name: str) -> bool:
    bare = (header.name for header in column.headers if not header.is_adjective)
    return fold(name) in map(fold, (*bare, column.joined_header or ""))


def as_text(cell: str | float) -> str:
    if isinstance(cell, str):
        return " ".join(cell.split())
    return "" if pd.isna(cell) else f"{cell:.12g}"
