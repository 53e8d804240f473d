"""Reads the columns of a rent roll, in which an empty cell has a meaning."""

import re
from calendar import monthrange
from dataclasses import replace
from datetime import date
from typing import Any

import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.leases.settings import MOST_MONTHS, Leases
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.scalars import INDEFINITE
from posudek.case.tables.dates import is_period
from posudek.case.tables.table import as_text
from posudek.case.text import fold

VACANT = {"volno", "volny", "volna", "volne", "neobsazeno", "neobsazeny", "vacant"}
_NOT_INDEXED = {"ne", "neni", "bez", "bez indexace", "zadna", "no", "none"}
_INDEXED = {"ano", "yes", "inflace", "dle inflace", "podle inflace", "cpi"}
_EMPTY = {"", "-", "–", "—"}
_LONGER_THAN_A_MONTH = re.compile(r"^\d{4}$|^rok|^r\.|q|ctv|kvartal|pol|\dh|h\d")
_STEEPEST_INDEXATION = 0.5


def read_roll(columns: Columns, settings: Leases) -> dict[str, dict[int, Any]]:
    """Each column that the table has, by row. An empty cell has no entry."""
    read: dict[str, pd.Series] = {}
    for name in ("rent", "unit_rent", "market_rent", "market_unit_rent"):
        if columns.has(name) or (name == "rent" and not columns.has("unit_rent")):
            read[name] = _rents(columns, name, settings)
    if columns.has("area") or read.keys() & {"unit_rent", "market_unit_rent"}:
        read["area"] = columns.numbers("area", units.AREA, "positive", "optional")
    for name in ("start", "end"):
        if columns.has(name):
            read[name] = _dates(columns, name)
    if columns.has("indexation"):
        read["indexation"] = _indexation(columns)
    if columns.has("renewal"):
        read["renewal"] = columns.rates("renewal", "optional")
    for name in ("rent_free", "void_months"):
        if columns.has(name):
            months = read[name] = columns.numbers(name, units.MONTHS, "zero", "optional")
            odd = months[(months % 1 > 0) | (months > MOST_MONTHS)]
            columns.refuse(
                name, odd, tr("must be whole months, up to {most_months}", most_months=MOST_MONTHS)
            )
    return {name: data.dropna().to_dict() for name, data in read.items()}


def _without(columns: Columns, name: str, words: set[str]) -> Columns:
    """The rows whose cell of this column is none of the words that stand for an empty one."""
    blank = [row for row, text in columns.texts(name).items() if fold(text) in words]
    rows = columns.table.rows.difference(pd.Index(blank))
    return replace(columns, table=replace(columns.table, rows=rows))


def _without_preposition(columns: Columns, name: str) -> Columns:
    """People type `od 1. 4. 2027` for a start, and `do 31. 1. 2028` for an end."""
    table, word = columns.table, "od" if name == "start" else "do"
    column, preposition = table.column(name, columns.place), re.compile(rf"(?i)^{word} +(?=\d)")
    cells = column.cells.map(
        lambda cell: preposition.sub("", cell) if preposition.match(str(cell)) else cell
    )
    changed = {**table.columns, column.name: replace(column, cells=cells)}
    return replace(columns, table=replace(table, columns=changed))


def _take_over_skipped(columns: Columns, name: str) -> None:
    """Leave out of the whole roll the rows that `unreadable: skip` took from a part of it."""
    column = columns.table.find(name)
    if column and (values := columns.table.used.get(column.name)):
        skipped = {row: why for row, why in values.gaps.items() if why == "unreadable"}
        columns.table = columns.table.without_gaps(column.name, skipped)


def _rents(columns: Columns, name: str, settings: Leases) -> pd.Series:
    """By the month. `per` says what a header without a period means."""
    period = units.PERIODS[settings.per]
    expected = units.money(units.M2 if "unit" in name else None, period)
    rents = _without(columns, name, VACANT).numbers(name, expected, "zero", "optional")
    _take_over_skipped(columns, name)
    return rents / period.size


def _dates(columns: Columns, name: str) -> pd.Series:
    """A lease that ends in a month runs to its last day."""
    dated = _without_preposition(_without(columns, name, INDEFINITE | VACANT), name)
    days = dated.dates(name, "optional")
    _take_over_skipped(columns, name)
    if name == "start":
        return days
    column = dated.table.column(name, columns.place)
    typed = column.cells[dated.table.rows].map(as_text)
    gaps = dated.table.used[column.name].gaps
    unknown = [
        row for row in typed.index if gaps.get(row) == "missing" and typed[row] not in _EMPTY
    ]
    columns.refuse(
        name, typed[unknown], tr("is no date; give one, or clear it if the lease has no end")
    )
    periods = typed[[row for row in days.index if is_period(typed[row])]]
    vague = [row for row, text in periods.items() if _LONGER_THAN_A_MONTH.search(fold(text))]
    columns.refuse(name, periods[vague], tr("is not a day; give the lease's last day"))
    for row in periods.index:
        days[row] = _end_of_month(days[row])
    return days


def _end_of_month(day: date) -> date:
    return day.replace(day=monthrange(day.year, day.month)[1])


def _indexation(columns: Columns) -> pd.Series:
    indexed = _without(columns, "indexation", _NOT_INDEXED)
    if columns.table.settings.unreadable == "refuse":
        texts = pd.Series(columns.texts("indexation"), dtype=str)
        says_yes = texts[texts.map(fold).isin(_INDEXED)]
        columns.refuse("indexation", says_yes, tr("gives no rate; write the yearly rise, like 2 %"))
        indexed = _without(indexed, "indexation", _INDEXED)
    rises = indexed.numbers("indexation", units.RATE, None, "optional")
    _take_over_skipped(columns, "indexation")
    steep = rises[rises.abs() > _STEEPEST_INDEXATION]
    columns.refuse("indexation", steep, tr("is too large for a yearly rise; write it like 2 %"))
    return rises
