"""Finds a table's header among its first rows, and joins a header of several rows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from posudek.case import limits
from posudek.case.dates import parse_date
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.problems import Place, quoted, refusal
from posudek.case.scalars import gap_reason
from posudek.case.tables.grid import Merge, Record, cell_at, too_many
from posudek.case.tables.headers import unit_in_words
from posudek.case.text import fold

_MOST_ROWS = 4
_ROWS_JUDGED = 20


@dataclass(frozen=True)
class Heads:
    """The header is `records[start:end]`. A column without a header has the name ""."""

    start: int
    end: int
    names: list[str]
    joined: list[str]


def find_heads(records: list[Record], merges: Sequence[Merge], is_given: bool, file: str) -> Heads:
    """`is_given` if the case names the header's line, which is then the first of the records."""
    merges = [merge for merge in merges if merge.top <= records[-1][0]]
    start = 0 if is_given else _first_full_row(records)
    end = start + 1
    while end - start < _MOST_ROWS and _goes_on_below(records, end, merges):
        end += 1
    while not is_given and end - start < _MOST_ROWS and _starts_above(records, start, merges):
        start -= 1
    place = Place(file, records[start][0])
    width = max(_width(cells) for _, cells in records[start:end])
    if width > limits.TABLE_COLUMNS:
        raise refusal(place, too_many("columns", limits.TABLE_COLUMNS))
    stacks = _stacks(records[start:end], merges, width)
    lowest = Counter(fold(stack[-1]) for stack in stacks if stack)
    joined = [" ".join(stack) for stack in stacks]
    names = [
        stack[-1] if stack and lowest[fold(stack[-1])] == 1 else whole
        for stack, whole in zip(stacks, joined, strict=True)
    ]
    counts = Counter(fold(name) for name in names if name)
    if twice := [name for name in names if counts[fold(name)] > 1]:
        raise refusal(
            place, tr("the header {twice} stands twice; rename one of them", twice=quoted(twice[0]))
        )
    return Heads(start, end, names, joined)


def _width(cells: list[str]) -> int:
    return max(position for position, cell in enumerate(cells) if cell) + 1


def _first_full_row(records: list[Record]) -> int:
    """Title rows fill at most half of the table's width, so the header is the first fuller row."""
    filled = [sum(map(bool, cells)) for _, cells in records]
    usual = sorted(filled)[len(filled) // 2]
    if len(records) < _ROWS_JUDGED:
        # Titles and notes may outnumber the rows of a short table.
        usual = max(usual, sorted(filled)[-2:][0])
    return next(position for position, count in enumerate(filled) if count > usual / 2)


def _holds_value(cell: str) -> bool:
    return bool(cell) and bool(parse_number(cell) or parse_date(cell) or cell[0].isdigit())


def _goes_on_below(records: list[Record], below: int, merges: Sequence[Merge]) -> bool:
    """Whether the row under the header is a further row of it, and not the first of the data."""
    if below + 1 >= len(records) or records[below][0] != records[below - 1][0] + 1:
        return False
    (line, upper), (_, lower) = records[below - 1], records[below]
    own = [merge for merge in merges if merge.top <= line <= merge.bottom]
    if any(merge.bottom > line for merge in own):
        return True
    filled = {position: cell for position, cell in enumerate(lower) if cell}
    spanned = {p for merge in own for p in filled if merge.left <= p <= merge.right}
    if filled.keys() == spanned and len(spanned) > 1:
        return True
    if any(_holds_value(cell) or gap_reason(cell) for cell in filled.values() if cell != "-"):
        return False
    data = [cells for _, cells in records[below + 1 : below + 1 + _ROWS_JUDGED]]
    numeric = [p for p in filled if sum(_holds_value(cell_at(c, p)) for c in data) > len(data) / 2]
    if numeric and all(filled[p] == "-" or _as_unit(filled[p]) for p in numeric):
        return any(filled[p] != "-" for p in numeric)
    repeats = Counter(map(fold, upper))
    return any(not cell_at(upper, p) or repeats[fold(upper[p])] > 1 for p in numeric)


def _starts_above(records: list[Record], start: int, merges: Sequence[Merge]) -> bool:
    """Whether the sparse row over the header heads groups of its columns, and is no title."""
    if start == 0 or records[start - 1][0] != records[start][0] - 1:
        return False
    (line, upper), (_, lower) = records[start - 1], records[start]
    own = [merge for merge in merges if merge.top == line]
    if any(merge.bottom > line for merge in own):
        return True
    filled = [position for position, cell in enumerate(upper) if cell]
    first = next(position for position, cell in enumerate(lower) if cell)
    if len(filled) == 1 and filled[0] <= first:
        return False
    has_repeats = max(Counter(fold(cell) for cell in lower if cell).values()) > 1
    return bool(own) or has_repeats or any(not cell_at(lower, p) for p in filled)


def _as_unit(cell: str) -> str | None:
    """`tis. Kč` or `[m²]` under a name is that column's unit."""
    words = cell.strip("[]() ")
    unit = unit_in_words(words)
    return f"[{words}]" if unit and (unit.of or unit.power) else None


def _stacks(records: list[Record], merges: Sequence[Merge], width: int) -> list[list[str]]:
    """Each column's heads from the top. A unit is joined to the head above it."""
    stacks: list[list[str]] = [[] for _ in range(width)]
    for index, (line, cells) in enumerate(records):
        heads = [" ".join(cell_at(cells, position).split()) for position in range(width)]
        if records[index + 1 :]:
            _spread(heads, line, records[index + 1][1], merges)
        for stack, head in zip(stacks, heads, strict=True):
            if stack and (unit := _as_unit(head)):
                stack[-1] += f" {unit}"
            elif head and head not in stack[-1:] and not (stack and head == "-"):
                stack.append(head)
    return stacks


def _spread(heads: list[str], line: int, lower: list[str], merges: Sequence[Merge]) -> None:
    """A group's head stands over each of its columns: those merged, or else the blanks after it."""
    own = [merge for merge in merges if merge.top == line]
    for position in range(1, len(heads)):
        if merges:
            is_spanned = any(merge.left < position <= merge.right for merge in own)
        else:
            is_spanned = bool(cell_at(lower, position) and cell_at(lower, position - 1))
        if is_spanned and not heads[position]:
            heads[position] = heads[position - 1]
