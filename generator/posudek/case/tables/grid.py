"""What every reader of a file gives: rows of text, and what a sheet shows beyond its text."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from posudek.case.messages import in_local_digits, tr

Record = tuple[int, list[str]]
"""A row that is not blank, with the line on which it starts."""


class Stored(str):
    """A number that a workbook holds as one. Its spelling is ours, and proves no decimal mark."""


class Uncalculated(str):
    """The text of a formula that was saved without its value."""


class Merge(NamedTuple):
    """Cells shown as one. Lines count from 1 and columns from 0, and both ends are included."""

    top: int
    bottom: int
    left: int
    right: int


@dataclass
class Grid:
    """`links` has each hyperlink by its line and column. A merge's text is in its first cell."""

    records: Iterable[Record] = ()
    merges: list[Merge] = field(default_factory=list)
    links: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden_lines: set[int] = field(default_factory=set)


def cell_at(cells: list[str], position: int) -> str:
    return cells[position] if position < len(cells) else ""


def too_many(what: str, most: int) -> str:
    """`what` is `rows`, `columns` or `cells`."""
    names = {"rows": tr("rows"), "columns": tr("columns"), "cells": tr("cells")}
    return tr(
        "over {most} {what}; keep those that you need",
        most=in_local_digits(f"{most:,}"),
        what=names[what],
    )
