"""Differences as lines for the terminal."""

import json
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from posudek.building.archive.figures import Move

if TYPE_CHECKING:
    from posudek.building.archive.difference import Difference
    from posudek.building.archive.rows import Row, TableChange

_WIDTH = 70


def _shown(value: Any, kind: str, digits: int = 7, sign: str = "") -> str:
    if value is None:
        return "(none)"
    if isinstance(value, int | float) and not isinstance(value, bool):
        if kind == "percent":
            return f"{100 * value:{sign}.{digits - 2}g} %"
        return f"{value:{sign},.0f}" if abs(value) >= 10**digits else f"{value:{sign},.{digits}g}"
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    if len(text) > _WIDTH and isinstance(value, list):
        return f"{len(value)} items"
    return text if len(text) <= _WIDTH else text[: _WIDTH - 1] + "…"


def move_line(move: Move) -> str:
    digits = 7 if _shown(move.old, move.kind) != _shown(move.new, move.kind) else 12
    old, new = (_shown(value, move.kind, digits) for value in (move.old, move.new))
    if move.amount is None:
        return f"{move.name}: {old} -> {new}"
    amount = _shown(move.amount, move.kind, 6, "+").replace("%", "points")
    share = "" if move.share is None else f", {100 * move.share:+.2f} %"
    return f"{move.name}: {old} -> {new} ({amount}{share})"


def _row(row: "Row") -> str:
    return f"id {row.id}" if row.id else f"line {row.line}"


def _table_lines(change: "TableChange", most: int | None) -> Iterator[str]:
    counts = (
        f"{len(change.added)} added, {len(change.removed)} removed, {change.rows_edited} edited"
    )
    yield f"{change.file}: rows {counts}"
    lines = [f"column added: {name}" for name in change.columns_added]
    lines += [f"column removed: {name}" for name in change.columns_removed]
    lines += [f"edited {_row(e.row)}, {e.column}: {e.old} -> {e.new}" for e in change.edits]
    for verb, rows in (("added", change.added), ("removed", change.removed)):
        lines += [f"{verb} {_row(row)}: {_shown(', '.join(row.cells), '')}" for row in rows]
    yield from _indented(lines, most)


def _indented(lines: Sequence[str], most: int | None) -> Iterator[str]:
    yield from (f"  {line}" for line in lines[:most])
    if most is not None and len(lines) > most:
        yield f"  and {len(lines) - most} more; --all lists them"


def difference_lines(found: "Difference", most: int | None) -> Iterator[str]:
    """`most` caps each long list."""
    inputs = [f"case.yaml: {move_line(move)}" for move in found.settings]
    inputs += [line for change in found.tables for line in _table_lines(change, most)]
    inputs += [f"{name}: {what}" for name, what in found.files.items()]
    for title, lines, cap in (
        ("Headline figures", list(map(move_line, found.headline)), None),
        ("Inputs", inputs, None),
        ("Findings gained", [f"[{f['code']}] {f['message']}" for f in found.gained], None),
        ("Findings lost", [f"[{f['code']}] {f['message']}" for f in found.lost], None),
        ("Other figures", list(map(move_line, found.figures)), most),
    ):
        if lines:
            yield title
            yield from _indented(lines, cap)
    if not found:
        yield "No difference."
    elif not (found.headline or found.figures):
        yield "No figure moved."
