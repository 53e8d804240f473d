"""What changed between two states of a case, each given as its results.json."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from posudek.building.archive.figures import Move, headline_moves, moves
from posudek.building.archive.rows import TableChange, table_change
from posudek.building.archive.surplus import surplus

Snapshot = Mapping[str, Any]


@dataclass(frozen=True)
class Difference:
    """True if anything differs. `files` says `added`, `removed` or `changed` of each other file."""

    headline: tuple[Move, ...]
    settings: tuple[Move, ...]
    tables: tuple[TableChange, ...]
    files: Mapping[str, str]
    figures: tuple[Move, ...]
    gained: tuple[Mapping[str, Any], ...]
    lost: tuple[Mapping[str, Any], ...]

    def __bool__(self) -> bool:
        return any(vars(self).values())


def difference(old: Snapshot, new: Snapshot) -> Difference:
    headline = headline_moves(old["key_figures"], new["key_figures"])
    settings = tuple(moves(old["case"]["settings"], new["case"]["settings"]))
    before, after = old["case"]["files"], new["case"]["files"]
    tables = {
        (table["file"], change)
        for name, table in new["inputs"].items()
        if name in old["inputs"] and before[table["file"]] != after[table["file"]]
        if (change := table_change(name, old["inputs"][name], table))
    }
    explained = {file for file, _ in tables} | ({"case.yaml", "case.yml"} if settings else set())
    files = {
        name: "added" if name not in before else "changed" if name in after else "removed"
        for name in before | after
        if before.get(name) != after.get(name) and name not in explained
    }
    shown = {move.path for move in headline}
    # Of an unchanged case, a key that only the new side has comes from a later release.
    moved = moves(old["analyses"], new["analyses"], added=before != after)
    # The shallowest first, since those are the results and the deep ones their workings.
    others = sorted(moved, key=lambda move: len(move.path))
    return Difference(
        headline=tuple(headline),
        settings=settings,
        tables=tuple(sorted((change for _, change in tables), key=lambda change: change.file)),
        files=files,
        figures=tuple(move for move in others if move.path not in shown),
        gained=findings_beyond(new, old),
        lost=findings_beyond(old, new),
    )


def findings_beyond(snapshot: Snapshot, other: Snapshot) -> tuple[Mapping[str, Any], ...]:
    """A finding is known by its code and place, so another language or figure is no change."""
    return tuple(
        surplus(snapshot["findings"], other["findings"], lambda f: (f["code"], f["where"]))
    )
