"""Converts a column's text into what its field needs: numbers, yes or no, or categories."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from posudek.case import limits
from posudek.case.layouts import as_layout
from posudek.case.log import Log
from posudek.case.numbers import decimal_mark, parse_number
from posudek.case.problems import quoted, suggest
from posudek.case.scalars import YES_NO_WORDS, gap_reason, is_blank, parse_yes_no
from posudek.case.tables.table import Column, Kind, Table, Values, as_text
from posudek.case.text import fold

_PRICE_NAME = re.compile(r"price|cena|\brent\b|najem")
# Portals demand a price, so sellers who hide theirs type 0 or 1.
_TOKEN_PRICES = (0.0, 1.0)
_LEAST_USUAL_PRICE = 100


@dataclass(frozen=True)
class Gap:
    reason: str


@dataclass(frozen=True)
class Fault:
    message: str
    skippable: bool = True


def read_numbers(table: Table, column: Column, log: Log, is_price: bool = False) -> Values:
    texts = [cell for cell in column.cells[table.rows].unique() if isinstance(cell, str)]
    written = {text: number for text in texts if (number := parse_number(text))}
    decimal = column.decimal
    if not column.decimal_is_stated:
        decimal = decimal_mark(written.values()) or decimal
    # A bare number suits any unit but a percentage: is 3 beside `3 %` three per cent?
    has_percent = any(number.unit == "%" for number in written.values())
    units = {
        text: number.unit or (number.currency and "money")
        for text, number in written.items()
        if number.unit
        or number.currency
        or (has_percent and number.value() != 0 and not column.in_percent)
    }
    counts = Counter(units.values())
    usual = max(units, key=lambda text: counts[units[text]], default="")

    def convert(cell: str | float) -> Any:
        if not isinstance(cell, str):
            return cell if math.isfinite(cell) else Gap("missing")
        if (number := written.get(cell)) is None:
            reason = gap_reason(cell)
            return Gap(reason) if reason else Fault("is not a number; correct it")
        is_foreign = number.currency not in (None, table.currency)
        if is_foreign and number.currency not in column.exchange:
            return Gap("currency")
        if cell in units and units[cell] != units[usual]:
            return Fault(f"is not in the unit of {quoted(usual)}; use one unit in the column")
        if (value := number.value(decimal)) is None:
            return Fault(
                "can be read in two ways; give the table decimal: ',' or decimal: '.'", False
            )
        if is_foreign and value not in _TOKEN_PRICES:
            return value * column.exchange[number.currency]
        return value / 100 if column.in_percent and number.unit != "%" else value

    values = convert_column(table, column, "number", convert, log)
    for currency, rate in column.exchange.items():
        foreign = [text for text, number in written.items() if number.currency == currency]
        if foreign and currency != table.currency:
            rows = column.cells.index[column.cells.isin(foreign)]
            facts = {"column": column.name, "code": currency, "rate": rate, "count": len(rows)}
            log.flag("currency_converted", "info", table.where, column.place(rows[0]), **facts)
    if written:
        values = replace(values, typed_as="percent" if has_percent or column.in_percent else "bare")
    if is_price or "money" in counts or _PRICE_NAME.search(fold(column.name)):
        tokens = values.data.isin(_TOKEN_PRICES)
        if tokens.any() and values.data[~tokens].median() >= _LEAST_USUAL_PRICE:
            gaps = {**values.gaps, **dict.fromkeys(values.data.index[tokens], "on_request")}
            values = replace(values, data=values.data[~tokens], gaps=gaps)
    table.used[column.name] = values
    return values


def read_yes_no(table: Table, column: Column, log: Log) -> Values:
    """One for yes and zero for no."""

    def convert(cell: str | float) -> Any:
        if (answer := parse_yes_no(as_text(cell))) is not None:
            return float(answer)
        if reason := gap_reason(as_text(cell)):
            return Gap(reason)
        return Fault("is neither yes nor no; write ano or ne, yes or no, 1 or 0")

    return convert_column(table, column, "yes_no", convert, log)


def read_quantity(table: Table, column: Column, log: Log) -> Values:
    """Numbers for a formula, in which a column of yes and no counts as ones and zeros."""
    words = (fold(as_text(cell)) for cell in column.cells[table.rows].unique())
    is_yes_no = any(word in YES_NO_WORDS for word in words)
    return (read_yes_no if is_yes_no else read_numbers)(table, column, log)


def read_as_found(table: Table, column: Column, log: Log) -> Values:
    """Numbers if every cell is one, and else categories: for a column with no declared field."""
    numbers = read_quantity(table, column, trial := Log())
    is_numeric = not trial.problems and "unreadable" not in numbers.gaps.values()
    return numbers if is_numeric else read_categories(table, column, log)


def read_categories(table: Table, column: Column, log: Log) -> Values:
    """Words that differ only in case, accents or spacing become their commonest spelling."""
    spellings: dict[str, str] = {}
    for cell, _ in Counter(column.cells[table.rows]).most_common():
        text = as_text(cell)
        spellings.setdefault(match_key(cell, by_meaning=False), as_layout(text) or text)

    def convert(cell: str | float) -> Any:
        if is_blank(as_text(cell)):
            return Gap("missing")
        return spellings[match_key(cell, by_meaning=False)]

    values = convert_column(table, column, "category", convert, log)
    alike = defaultdict(list)
    for row, level in values.data.drop_duplicates().items():
        alike[re.sub(r"(?<!\d)[.,]|[.,](?!\d)|(?<=\D)-(?=\D)| ", "", fold(level))].append(row)
    for rows in alike.values():
        if len(rows) > 1:
            place, words = column.place(rows[1]), tuple(values.data[rows])
            log.flag(
                "similar_spellings", "info", table.where, place, column=column.name, words=words
            )
    return values


def read_words(table: Table, column: Column, known: Mapping[str, str], log: Log) -> Values:
    """Categories that must be among the keys of `known`, each turned into that key's value."""
    by_key = {match_key(spelling): word for spelling, word in known.items()}

    def convert(cell: str | float) -> Any:
        if (key := match_key(cell)) in by_key:
            return by_key[key]
        if reason := gap_reason(text := as_text(cell)):
            return Gap(reason)
        return Fault(f"is not a known category; {suggest(text, known.values())}")

    return convert_column(table, column, "category", convert, log)


def match_key(cell: str | float, by_meaning: bool = True) -> str:
    """What two cells must share to be the same value.

    `3 + KK` is `3+kk`; by meaning, `3,0` is also `3` and `ano` is `yes`.
    `010` and `12.10` are labels, and stay apart from `10` and `12.1`.
    """
    text = fold(as_text(cell))
    if layout := as_layout(text):
        return fold(layout)
    if not by_meaning or re.fullmatch(r"0\d+|\d+\.\d*[1-9]0+", text):
        return text
    if text in YES_NO_WORDS:
        return str(int(YES_NO_WORDS[text]))
    number = parse_number(text)
    if number and (value := number.value()) is not None and abs(value) < 1e12:
        return as_text(value)
    return text


def convert_column(
    table: Table,
    column: Column,
    kind: Kind,
    convert: Callable[[str | float], Any],
    log: Log,
) -> Values:
    """Convert each distinct cell once, and sort the rows into values, gaps and problems."""
    cells = column.cells[table.rows]
    positions, distinct = pd.factorize(cells, use_na_sentinel=False)
    outcomes = [convert(cell) for cell in distinct]
    data, gaps, faults = {}, {}, []
    for row, position in zip(table.rows, positions.tolist(), strict=True):
        outcome = outcomes[position]
        if isinstance(outcome, Gap):
            gaps[row] = column.gaps.get(row, outcome.reason)
        elif isinstance(outcome, Fault):
            gaps[row] = "unreadable"
            if not (outcome.skippable and table.settings.unreadable == "skip"):
                faults.append((row, outcome))
        else:
            data[row] = outcome
    name = quoted(column.header or column.name)
    for number, (row, fault) in enumerate(faults[: limits.FAULTS_LISTED], start=1):
        message = f"column {name}: {quoted(cells[row])} {fault.message}"
        if fault.skippable and kind != "category":
            message += ", or give the table 'unreadable: skip'"
        if number == limits.FAULTS_LISTED < len(faults):
            message += f" (and {len(faults) - number} more cells of this column)"
        log.refuse(column.place(row), message)
    series = pd.Series(data, dtype=float if kind in ("number", "yes_no") else object)
    values = table.used[column.name] = Values(kind, series, gaps)
    return values
