"""Which rows of a table were added, removed or edited, whatever their order and spelling."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from posudek.building.archive.surplus import surplus
from posudek.case.numbers import parse_number
from posudek.case.tables.cells import match_key
from posudek.case.text import fold

_MOST_PAIRS = 250_000


@dataclass(frozen=True)
class Row:
    """`keys` are its cells in the columns that both sides have, as they compare."""

    id: str | None
    line: int
    cells: tuple[str, ...]
    keys: tuple[str, ...]


@dataclass(frozen=True)
class Edit:
    row: Row
    column: str
    old: str
    new: str


@dataclass(frozen=True)
class TableChange:
    file: str
    added: tuple[Row, ...]
    removed: tuple[Row, ...]
    edits: tuple[Edit, ...]
    columns_added: tuple[str, ...]
    columns_removed: tuple[str, ...]

    def __bool__(self) -> bool:
        return any((self.added, self.removed, self.edits, self.columns_added, self.columns_removed))

    @property
    def rows_edited(self) -> int:
        return len({edit.row.line for edit in self.edits})


def table_change(file: str, old: Mapping[str, Any], new: Mapping[str, Any]) -> TableChange:
    """Of two entries of `inputs`. Rows are paired by `id`, or else by most of their cells."""
    names = [{fold(name): name for name in side["columns"]} for side in (old, new)]
    shared = [name for name in names[1] if name in names[0]]
    before, after = _rows(old, shared), _rows(new, shared)
    removed, added = _unmatched(before, after), _unmatched(after, before)
    has_ids = all(len({r.id for r in side} - {None}) == len(side) for side in (before, after))
    pairs = _by_id(removed, added) if has_ids else _by_likeness(removed, added)
    edits = [
        Edit(b, names[1][name], a.cells[index], b.cells[index])
        for a, b in pairs
        for index, name in enumerate(shared)
        if a.keys[index] != b.keys[index]
    ]
    olds, news = {a.line for a, _ in pairs}, {b.line for _, b in pairs}
    return TableChange(
        file,
        tuple(row for row in added if row.line not in news),
        tuple(row for row in removed if row.line not in olds),
        tuple(edits),
        tuple(name for key, name in names[1].items() if key not in shared),
        tuple(name for key, name in names[0].items() if key not in shared),
    )


def _rows(table: Mapping[str, Any], shared: list[str]) -> list[Row]:
    @cache
    def key(cell: str) -> str:
        number = parse_number(cell)
        # Crowns go without saying, but a change to euros is an edit.
        foreign = number.currency if number and number.currency != table["currency"] else None
        value = number.value(table["decimal"]) if number and number.ambiguous else None
        return match_key(cell if value is None else value) + (foreign or "")

    positions = [list(map(fold, table["columns"])).index(name) for name in shared]
    rows = []
    for line, joined in table["rows"].items():
        in_file = joined.split("\t")
        cells = tuple(in_file[position] for position in positions)
        name = cells[shared.index("id")] or None if "id" in shared else None
        rows.append(Row(name, int(line), cells, tuple(map(key, cells))))
    return rows


def _unmatched(rows: list[Row], others: list[Row]) -> list[Row]:
    return surplus(rows, others, lambda row: row.keys)


def _by_id(removed: list[Row], added: list[Row]) -> list[tuple[Row, Row]]:
    before = {row.id: row for row in removed}
    return [(before[row.id], row) for row in added if row.id in before]


def _by_likeness(removed: list[Row], added: list[Row]) -> list[tuple[Row, Row]]:
    """At least half of the cells agree. The most alike pair first, and of those the nearest."""
    groups: dict[int, list[Row]] = defaultdict(list)
    is_few = len(removed) * len(added) <= _MOST_PAIRS
    for row in removed:
        groups[0 if is_few else row.line].append(row)
    scored = [
        (sum(map(str.__eq__, a.keys, b.keys)), -abs(a.line - b.line), a, b)
        for b in added
        for a in groups[0 if is_few else b.line]
    ]
    pairs: dict[int, tuple[Row, Row]] = {}
    taken = set()
    for same, _, a, b in sorted(scored, key=lambda entry: entry[:2], reverse=True):
        if same >= len(a.keys) / 2 and b.line not in pairs and a.line not in taken:
            pairs[b.line] = a, b
            taken.add(a.line)
    return [pairs[line] for line in sorted(pairs)]
