"""Finds the rows under a header that are no records: totals, notes and the header again."""

import re
from collections.abc import Collection, Mapping, Sequence

from posudek.case.numbers import DecimalMark, parse_number
from posudek.case.tables.grid import Record, cell_at
from posudek.case.tables.totals import Totals, words_of
from posudek.case.text import fold

_NOTE = re.compile(
    r"[*†]|\d\)|(pozn|poznamka|poznamky|zdroj|zdroje|pramen|vysvetlivky|legenda|source|notes?"
    r"|zpracoval|zpracovala|vytvoreno|vygenerovano|exportovano)\b ?[.:]"
)
_SENTENCE_WORDS = 4


def find_not_data(
    records: Sequence[Record],
    header: Sequence[list[str]],
    spanning: Collection[int],
    decimal: DecimalMark | None,
) -> tuple[dict[int, str], list[tuple[int, str]]]:
    """The reason by each row's position; and the line and label of records that sound like totals.

    `spanning` are the lines with a cell that is merged across columns.
    """
    reasons: dict[int, str] = {}
    heads = {fold(cell) for cells in header for cell in cells if cell}
    lower_heads = {cell.lower() for cells in header for cell in cells if cell} | heads
    totals, doubtful = Totals(records, heads, decimal, reasons), []
    for position, (line, cells) in enumerate(records):
        label = cells[0] or next(filter(None, cells))
        if label.lower() in lower_heads and any(_repeats(cells, own) for own in header):
            reasons[position] = "repeated_header"
        elif (verdict := totals.judge(position, label)) == "total":
            reasons[position] = "total_row"
        elif verdict == "doubtful":
            doubtful.append((line, label))
        elif line in spanning and sum(map(bool, cells)) == 1:
            reasons[position] = "note"
    for position in reversed(range(1, len(records))):
        if position not in reasons:
            if not _is_note(records, position, len(heads)):
                break
            reasons[position] = "note"
    return dict(sorted(reasons.items())), doubtful


def find_wrong_total(
    records: Sequence[Record], reasons: Mapping[int, str], decimal: DecimalMark | None
) -> tuple[int, float, float] | None:
    """The line, figure and true sum of a last total that the rows above do not give."""
    totals = [position for position, reason in reasons.items() if reason == "total_row"]
    if not totals:
        return None
    wrong = Totals(records, (), decimal, reasons).wrong_sums(totals[-1])
    return next(((records[totals[-1]][0], *found) for found in wrong), None)


def _repeats(cells: list[str], header: list[str]) -> bool:
    return all(fold(a) == fold(b) for a, b in zip(cells, header, strict=False))


def _is_note(records: Sequence[Record], position: int, columns: int) -> bool:
    """A last row with a source or a remark in it. A lone name may be a record that lacks values."""
    cells = records[position][1]
    filled = [cell for cell in cells if cell]
    if _NOTE.match(fold(filled[0])):
        return len(filled) < columns or not any(map(parse_number, filled))
    if len(filled) > 1 or columns == 1 or not words_of(filled):
        return False
    first = position
    while first > 1 and sum(map(bool, records[first - 1][1])) == 1:
        first -= 1
    is_set_apart = records[first][0] - records[first - 1][0] > 1
    is_under_numbers = parse_number(cell_at(records[first - 1][1], 0)) and cells[0]
    return is_set_apart or bool(is_under_numbers) or len(filled[0].split()) >= _SENTENCE_WORDS
