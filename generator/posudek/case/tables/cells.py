"""Converts a column's text into what its field needs: numbers, yes or no, or categories."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

from posudek.case.layouts import as_layout
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.problems import suggest
from posudek.case.scalars import PROGRAMS_NOTHING, YES_NO_WORDS, gap_reason, is_blank, parse_yes_no
from posudek.case.tables.converting import Fault, Gap, convert_column
from posudek.case.tables.numeric import read_numbers
from posudek.case.tables.table import Column, Table, Values, as_text
from posudek.case.text import fold
from posudek.case.units import ANY, M2, Expected


def read_yes_no(table: Table, column: Column, log: Log) -> Values:
    """One for yes and zero for no."""

    def convert(cell: str | float) -> Any:
        if (answer := parse_yes_no(as_text(cell))) is not None:
            return float(answer)
        if reason := gap_reason(as_text(cell)):
            return Gap(reason)
        return Fault(
            tr("is neither yes nor no; write ano or ne, yes or no, 1 or 0"), may_be_text=True
        )

    return convert_column(table, column, "yes_no", convert, log)


def read_quantity(table: Table, column: Column, log: Log, expected: Expected = ANY) -> Values:
    """Numbers for a formula, in which a column of yes and no counts as ones and zeros."""
    words = (fold(as_text(cell)) for cell in column.cells[table.rows].unique())
    if any(word in YES_NO_WORDS for word in words):
        return read_yes_no(table, column, log)
    return read_numbers(table, column, log, expected=expected)


def read_as_found(table: Table, column: Column, log: Log) -> Values:
    """Numbers if every cell is one, and else categories: for a column with no declared field."""
    numbers = read_quantity(table, column, trial := Log())
    if trial.problems or "unreadable" in numbers.gaps.values():
        table.units.pop(column.name, None)
        return read_categories(table, column, log)
    log.take_over(trial)
    return numbers


def read_categories(table: Table, column: Column, log: Log) -> Values:
    """Words that differ only in case, accents or spacing become their commonest spelling."""
    spellings: dict[str, str] = {}
    for cell, _ in Counter(column.cells[table.rows]).most_common():
        text = as_text(cell)
        spellings.setdefault(match_key(cell, by_meaning=False), as_layout(text) or text)

    def convert(cell: str | float) -> Any:
        text = as_text(cell)
        if is_blank(text) or (
            text in PROGRAMS_NOTHING and fold(text) not in column.labelled_levels
        ):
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
        advice = suggest(text, known)
        return Fault(tr("is not a known category; {advice}", advice=advice), skippable=True)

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
    if number is None or (value := number.value()) is None or abs(value) >= 1e12:
        return text
    # `2 ha` is not `2 m²`, and the house number `12 a` is not `12`.
    is_other_area = number.unit.measure == "area" and number.unit.of != M2
    return text if is_other_area else as_text(value)
