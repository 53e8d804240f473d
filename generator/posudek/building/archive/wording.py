"""Differences as lines for the terminal."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from posudek.building.archive.figures import Move
from posudek.case.messages import in_local_digits, tr

if TYPE_CHECKING:
    from posudek.building.archive.difference import Difference
    from posudek.building.archive.keeping import Verification
    from posudek.building.archive.rows import Row, TableChange

_WIDTH = 70


def _shown(value: Any, kind: str, digits: int = 7, sign: str = "") -> str:
    if value is None:
        return tr("(none)")
    if isinstance(value, int | float) and not isinstance(value, bool):
        if kind == "percent":
            return in_local_digits(f"{100 * value:{sign}.{digits - 2}g} %")
        precision = ".0f" if abs(value) >= 10**digits else f".{digits}g"
        return in_local_digits(f"{value:{sign},{precision}}")
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    if len(text) > _WIDTH and isinstance(value, list):
        return tr("{count} items", count=len(value))
    return text if len(text) <= _WIDTH else text[: _WIDTH - 1] + "…"


def move_line(move: Move) -> str:
    digits = 7 if _shown(move.old, move.kind) != _shown(move.new, move.kind) else 12
    old, new = (_shown(value, move.kind, digits) for value in (move.old, move.new))
    if move.amount is None:
        return f"{move.name}: {old} -> {new}"
    amount = _shown(move.amount, move.kind, 6, "+").replace("%", tr("points"))
    share = "" if move.share is None else ", " + in_local_digits(f"{100 * move.share:+.2f} %")
    return f"{move.name}: {old} -> {new} ({amount}{share})"


def _row(row: "Row") -> str:
    return f"id {row.id}" if row.id else tr("line {line}", line=row.line)


def _table_lines(change: "TableChange", most: int | None) -> Iterator[str]:
    counts = tr(
        "{count} added, {other_count} removed, {rows_edited} edited",
        count=len(change.added),
        other_count=len(change.removed),
        rows_edited=change.rows_edited,
    )
    yield tr("{file}: rows {counts}", file=change.file, counts=counts)
    lines = [tr("column added: {name}", name=name) for name in change.columns_added]
    lines += [tr("column removed: {name}", name=name) for name in change.columns_removed]
    lines += [
        tr(
            "edited {row}, {column}: {old} -> {new}",
            row=_row(e.row),
            column=e.column,
            old=e.old,
            new=e.new,
        )
        for e in change.edits
    ]
    for verb, rows in ((tr("added"), change.added), (tr("removed"), change.removed)):
        lines += [f"{verb} {_row(row)}: {_shown(', '.join(row.cells), '')}" for row in rows]
    yield from _indented(lines, most)


def _indented(lines: Sequence[str], most: int | None) -> Iterator[str]:
    yield from (f"  {line}" for line in lines[:most])
    if most is not None and len(lines) > most:
        yield tr("  and {count} more; --all lists them", count=len(lines) - most)


def difference_lines(found: "Difference", most: int | None) -> Iterator[str]:
    """`most` caps each long list."""
    inputs = [f"case.yaml: {move_line(move)}" for move in found.settings]
    inputs += [line for change in found.tables for line in _table_lines(change, most)]
    fates = {"added": tr("added"), "changed": tr("changed"), "removed": tr("removed")}
    inputs += [f"{name}: {fates[fate]}" for name, fate in found.files.items()]
    for title, lines, cap in (
        (tr("Headline figures"), list(map(move_line, found.headline)), None),
        (tr("Inputs"), inputs, None),
        (tr("Findings gained"), [f"[{f['code']}] {f['message']}" for f in found.gained], None),
        (tr("Findings lost"), [f"[{f['code']}] {f['message']}" for f in found.lost], None),
        (tr("Other figures"), list(map(move_line, found.figures)), most),
    ):
        if lines:
            yield title
            yield from _indented(lines, cap)
    if not found:
        yield tr("No difference.")
    elif not (found.headline or found.figures):
        yield tr("No figure moved.")


def verification_lines(found: "Verification", file: Path) -> Iterator[str]:
    version = found.versions.get("posudek")
    yield tr(
        "case {fingerprint}, archived by posudek {version}",
        fingerprint=found.fingerprint,
        version=version,
    )
    yield from found.faults
    for move in found.figures:
        yield tr("differs: {move}", move=move_line(move))
    for page in found.signatures:
        shown = tr(", with the signature shown on page {page}", page=page) if page else ""
        yield tr("signed after archiving{shown}; check the signature in a PDF viewer", shown=shown)
    if found.is_sound:
        yield tr("{file}: intact, and every figure computes the same", file=file)
    else:
        yield tr("{file}: NOT verified", file=file)
