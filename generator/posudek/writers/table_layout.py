"""Fits a table to the page: its columns' widths, and the pieces of one that is too wide."""

from dataclasses import dataclass
from itertools import pairwise
from math import ceil, inf

from posudek.analyses.grid import NOTHING
from posudek.report.tree import Cell, Nodes, Span, Table, text_of
from posudek.writers.column_widths import Need, share

# In ems of the table's type, as the style sheet has them: the text block at 9 pt and at 8 pt,
# a cell's padding, and the further indent of text that follows figures.
_ROOM = {"": 50.3, "dense": 56.6}
_PADDING, _INDENT = 1.0, 1.0
_READABLE, _READABLE_STACKED = 7.0, 5.5
# A table of few columns is not stretched, or the eye would lose the row on its way across.
_NARROWEST, _STRETCH = 0.62, 1.5
_MOST_UNBROKEN_LINES = 20


@dataclass(frozen=True)
class Slot:
    """A column as it is set: its place in a row, its CSS class and its share of the width."""

    index: int
    kind: str
    percent: float


@dataclass(frozen=True)
class Layout:
    """`parts` has more than one piece for a table too wide for the page. `width` is in per cent."""

    parts: list[list[Slot]]
    width: int
    density: str
    is_short: bool


def layout_of(table: Table) -> Layout:
    body = [row.cells for row in table.rows if row.kind != "group"]
    columns = [_Column(title, [row[i] for row in body]) for i, title in enumerate(table.heads)]
    density = "" if _least_width(columns) <= _ROOM[""] else "dense"
    natural = sum(column.need.head for column in columns) + sum(_margins(columns))
    width = round(100 * min(max(_STRETCH * natural / _ROOM[density], _NARROWEST), 1))
    width = 100 if width > 85 else width
    room = _ROOM[density] * width / 100
    parts = [_slots(part, columns, room) for part in _split(columns, table.stub, density)]
    lines = len(table.rows) * (2 if any(column.is_stacked for column in columns) else 1)
    return Layout(parts, width, density, lines <= _MOST_UNBROKEN_LINES)


class _Column:
    def __init__(self, title: Nodes, cells: list[Cell]) -> None:
        lines = [_lines(cell.children) for cell in cells]
        filled = [
            c
            for c, cell_lines in zip(cells, lines, strict=True)
            if c.figure or cell_lines not in ([""], [NOTHING])
        ]
        self.is_figure = bool(filled) and all(cell.align == "right" for cell in filled)
        self.is_stacked = any(cell.align == "stacked" for cell in cells)
        readable = inf if self.is_figure else _READABLE_STACKED if self.is_stacked else _READABLE
        self.need = Need.of(
            _lines(title), [line for cell_lines in lines for line in cell_lines], readable
        )


def _lines(nodes: Nodes) -> list[str]:
    """A unit or a remark stands on a line of its own."""
    if nodes and isinstance(last := nodes[-1], Span) and last.role == "unit":
        return [text_of(nodes[:-1]).strip(" "), text_of(last.children)]
    return [text_of(nodes)]


def _split(columns: list[_Column], stub_count: int, density: str) -> list[list[int]]:
    """As few pieces as fit, with the columns shared evenly among them."""
    stub, rest = list(range(stub_count)), list(range(stub_count, len(columns)))
    parts = [stub + rest]
    for count in range(1, len(rest) + 1):
        size = ceil(len(rest) / count)
        parts = [stub + rest[start : start + size] for start in range(0, len(rest), size)]
        if all(_least_width([columns[i] for i in part]) <= _ROOM[density] for part in parts):
            break
    return parts


def _kinds(columns: list[_Column]) -> list[str]:
    follows_figure = [False, *(before.is_figure for before, _ in pairwise(columns))]
    return [_kind(column, follows) for column, follows in zip(columns, follows_figure, strict=True)]


def _kind(column: _Column, follows_figure: bool) -> str:
    if column.is_stacked:
        return "stacked"
    if column.is_figure:
        return "figure"
    return "apart" if follows_figure else ""


def _margins(columns: list[_Column]) -> list[float]:
    return [_PADDING + _INDENT * (kind == "apart") for kind in _kinds(columns)]


def _least_width(columns: list[_Column]) -> float:
    return sum(column.need.least for column in columns) + sum(_margins(columns))


def _slots(part: list[int], columns: list[_Column], room: float) -> list[Slot]:
    shown = [columns[index] for index in part]
    margins = _margins(shown)
    widths = share([column.need for column in shown], room - sum(margins))
    return [
        Slot(index, kind, round(100 * (width + margin) / room, 2))
        for index, kind, width, margin in zip(part, _kinds(shown), widths, margins, strict=True)
    ]


def is_near_an_end(position: int, count: int) -> bool:
    """Such a row stays with the next, so that no page has just one or two rows of a table."""
    return position < count - 1 and (position < 2 or count - position < 4)
