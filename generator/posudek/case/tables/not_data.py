"""Finds the rows under a header that are no records: totals, notes and the header again."""

import math
import re
from collections.abc import Collection, Sequence
from statistics import fmean, median

from posudek.case.numbers import DecimalMark, parse_number
from posudek.case.scalars import gap_reason
from posudek.case.tables.grid import Record, cell_at
from posudek.case.text import fold

_SUMS = "celkem|celkove|soucet|mezisoucet|suma|spolu|uhrnem|dohromady|total|subtotal|sum|σ"
_MEANS = "prumer|median|average|mean"
_KINDS = "celkovy|vazeny|aritmeticky|prosty|grand|weighted|overall|sub"
_TOTAL = re.compile(rf"(celkem \d+ \w+|(({_KINDS})[ -])?({_SUMS}|{_MEANS})):?")
_TOTAL_OF_GROUP = re.compile(
    rf".{{1,40}} ({_SUMS}|{_MEANS}):?|(celkem|soucet|mezisoucet|subtotal)\b.{{1,40}}"
    rf"|(({_KINDS}) )?({_SUMS}|{_MEANS}) (za|for|of|-) .{{1,40}}"
)
_STATISTIC = re.compile(
    rf"(({_KINDS}) )?({_SUMS}|{_MEANS}|prumern[ayei]|celkov[ayei]"
    r"|min|minimum|max|maximum|pocet|count)\b.{0,40}"
)
# A quick test that spares nearly every row of a large table the tests above.
_HINT = re.compile(
    r"celk|sou[cč]et|sum|spolu|[uú]hrn|dohrom|total|σ|pr[uů]m[eě]r|medi[aá]n|average|mean"
    r"|\bm(in|ax)(imum)?\b|po[cč]et|count"
)
_NOTE = re.compile(
    r"[*†]|\d\)|(pozn|poznamka|poznamky|zdroj|zdroje|pramen|vysvetlivky|legenda|source|notes?"
    r"|zpracoval|zpracovala|vytvoreno|vygenerovano|exportovano)\b ?[.:]"
)
_SENTENCE_WORDS = 4
_LONGEST_LABEL = 60
# Confirming a row costs a pass over the rows above it, and large exports have no subtotals.
_MOST_CONFIRMED = 2000


def find_not_data(
    records: Sequence[Record],
    header: Sequence[list[str]],
    spanning: Collection[int],
    decimal: DecimalMark | None,
) -> dict[int, str]:
    """The reason by each row's position. `spanning` are lines with a cell merged across columns."""
    reasons: dict[int, str] = {}
    heads = {fold(cell) for cells in header for cell in cells if cell}
    lower_heads = {cell.lower() for cells in header for cell in cells if cell} | heads
    is_small = len(records) <= _MOST_CONFIRMED
    for position, (line, cells) in enumerate(records):
        label = cells[0] or next(filter(None, cells))
        if label.lower() in lower_heads and any(_repeats(cells, own) for own in header):
            reasons[position] = "repeated_header"
        elif (
            len(label) <= _LONGEST_LABEL and _HINT.search(label.lower()) and _is_total(cells, heads)
        ):
            reasons[position] = "total_row"
        elif line in spanning and sum(map(bool, cells)) == 1:
            reasons[position] = "note"
        elif is_small and _is_computed(records, position, reasons, heads, decimal):
            reasons[position] = "total_row"
    for position in reversed(range(1, len(records))):
        if position not in reasons:
            if not _is_note(records, position, len(heads)):
                break
            reasons[position] = "note"
    return dict(sorted(reasons.items()))


def _repeats(cells: list[str], header: list[str]) -> bool:
    return all(fold(a) == fold(b) for a, b in zip(cells, header, strict=False))


def _words(cells: list[str]) -> list[str]:
    """The cells that hold neither a number nor nothing, folded."""
    return [fold(cell) for cell in cells if not gap_reason(cell) and not parse_number(cell)]


def _is_total(cells: list[str], heads: Collection[str]) -> bool:
    """`Celkem` says so by itself, and `Brno celkem` where the row has no other words."""
    label = fold(next(filter(None, cells)))
    if _TOTAL.fullmatch(label):
        return True
    return (
        bool(_TOTAL_OF_GROUP.fullmatch(label)) and label not in heads and _words(cells) == [label]
    )


def _is_computed(
    records: Sequence[Record],
    position: int,
    reasons: Collection[int],
    heads: Collection[str],
    decimal: DecimalMark | None,
) -> bool:
    if not _looks_computed(records[position][1], heads):
        return False
    return _follows_from_rows_above(records, position, reasons, decimal)


def _looks_computed(cells: list[str], heads: Collection[str]) -> bool:
    """A row that is a total only if its figures say so too: `Minimum`, or one with no label."""
    if not cells[0] and not _words(cells):
        return True
    if not _HINT.search(" ".join(cells).lower()):
        return False
    labels = [word for word in _words(cells) if word not in heads]
    return any(_STATISTIC.fullmatch(word) or _TOTAL_OF_GROUP.fullmatch(word) for word in labels)


def _follows_from_rows_above(
    records: Sequence[Record], position: int, reasons: Collection[int], decimal: DecimalMark | None
) -> bool:
    """Whether each figure of the row is a statistic of all the rows above, or of the last group."""
    cells = records[position][1]
    above = [index for index in range(position) if index not in reasons]
    last_total = max((index for index in reasons if above and index < above[-1]), default=-1)
    labels = " ".join(_words(cells))
    figures = {p: x for p, cell in enumerate(cells) if (x := _value(cell, decimal)) is not None}
    before = records[above[-1]][1] if above else [""]
    if not labels and not before[0] and not _words(before):
        # The records themselves have no labels, so lacking one says nothing.
        return False

    def fits(column: int, rows: list[int]) -> bool:
        typed = (_value(cell_at(records[index][1], column), decimal) for index in rows)
        values = [value for value in typed if value is not None]
        return len(set(values)) > 1 and any(
            math.isclose(figures[column] * scale, statistic, rel_tol=0.002)
            for statistic in _statistics(values, labels)
            # A total may lack the format, such as "tis. Kč", of the cells above it.
            for scale in (1, 1e3, 1e6)
        )

    groups = above, [index for index in above if index > last_total]
    return bool(figures) and any(all(fits(column, rows) for column in figures) for rows in groups)


def _statistics(values: list[float], labels: str) -> list[float]:
    """Those that the row's words name. A row without words can only be a sum."""
    if re.search(rf"{_MEANS}", labels):
        return [median(values)] if "median" in labels else [fmean(values)]
    if re.search(r"\bm(in|ax)", labels):
        return [min(values) if "min" in labels else max(values)]
    return [len(values)] if re.search("pocet|count", labels) else [sum(values)]


def _value(cell: str, decimal: DecimalMark | None) -> float | None:
    number = parse_number(cell)
    return number.value(decimal) if number else None


def _is_note(records: Sequence[Record], position: int, columns: int) -> bool:
    """A last row with a source or a remark in it. A lone name may be a record that lacks values."""
    cells = records[position][1]
    filled = [cell for cell in cells if cell]
    if _NOTE.match(fold(filled[0])):
        return len(filled) < columns or not any(map(parse_number, filled))
    if len(filled) > 1 or columns == 1 or not _words(filled):
        return False
    first = position
    while first > 1 and sum(map(bool, records[first - 1][1])) == 1:
        first -= 1
    is_set_apart = records[first][0] - records[first - 1][0] > 1
    is_under_numbers = parse_number(cell_at(records[first - 1][1], 0)) and cells[0]
    return is_set_apart or bool(is_under_numbers) or len(filled[0].split()) >= _SENTENCE_WORDS
