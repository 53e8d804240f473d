"""A table as a method builds it, in a template or in its `tables.py`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, Protocol

from markupsafe import Markup, escape

NOTHING = "–"
Column = tuple[str, Sequence[Any]]
"""A head with its cells."""


class Voice(Protocol):
    """The report's words and formats. Calling it gives the sentence of a key."""

    def __call__(self, key: str, /, **values: Any) -> Markup: ...

    @property
    def format(self) -> Any:
        """The templates' filters as attributes: `say.format.money(x)`."""

    @property
    def currency(self) -> str: ...

    def plain(self, key: str, /, **values: Any) -> str:
        """The sentence without its tags."""


class RightAligned(Markup):
    """Marked-up text that stands in a column of figures."""

    figure: Any = None


class Stacked(Markup):
    """A centred cell that may have a second, wrapping line."""


def head(title: str, unit: str = "") -> Markup:
    """A column's head, with its unit on a line below."""
    if not unit:
        return escape(title)
    return Markup('{} <span class="unit">[{}]</span>').format(title, unit)


def stacked(figure: str, remark: str | None) -> Stacked:
    """A figure with words in small type beneath it."""
    if not remark:
        return Stacked(escape(figure))
    return Stacked('{} <span class="unit">{}</span>').format(figure, remark)


def annotated(text: str, *remarks: str) -> Markup:
    """A cell's text, with any remarks in small type beneath it."""
    if remark := joined(*remarks):
        return Markup('{} <span class="unit">{}</span>').format(text, remark)
    return escape(text)


def right(text: str, figure: Any = None) -> RightAligned:
    """`figure` gives a workbook the number of a cell that has words too."""
    cell = RightAligned(escape(text))
    cell.figure = figure
    return cell


def bold(text: str, is_bold: bool = True) -> Markup:
    return Markup("<b>{}</b>").format(text) if is_bold else escape(text)


def joined(*sentences: str) -> Markup:
    return Markup(" ").join(filter(None, sentences))


def verdict(kind: str, words: str) -> Markup:
    """`kind` is `passed`, `failed` or `untested`."""
    return Markup('<span class="verdict {}">{}</span>').format(kind, words)


def _digits(cell: str) -> str:
    return Markup(cell[:]).striptags()


@dataclass(frozen=True)
class GridRow:
    """`kind` is `total`, `strong`, `muted`, `band`, or `group` for a heading across the table."""

    cells: Sequence[Any]
    kind: str = ""


@dataclass
class Grid:
    """The first `stub` columns name the rows, and repeat in each piece of a split table.

    A `ruled` table has a hairline under each row, to lead the eye across tall or many cells.
    """

    heads: Sequence[str]
    stub: int = 1
    ruled: bool = False
    note: str = ""
    rows: list[GridRow] = field(default_factory=list)

    def row(self, *cells: Any, kind: str = "") -> None:
        padding = [""] * (len(self.heads) - len(cells))
        self.rows.append(GridRow([*cells, *padding], kind))

    def total(self, title: str, *last_cells: Any) -> None:
        """A closing row whose figures stand in the last columns."""
        padding = [""] * (len(self.heads) - len(last_cells) - 1)
        self.row(title, *padding, *last_cells, kind="total")

    @classmethod
    def of_columns(cls, columns: Sequence[Column]) -> "Grid":
        """From each column's head and cells."""
        grid = cls([title for title, _ in columns])
        for cells in zip(*(cells for _, cells in columns), strict=True):
            grid.row(*cells)
        return grid

    def join_equal_years(self) -> bool:
        """Make one row of each run of three or more years with the same cells. True if any was."""
        rows, count = [], len(self.rows)
        for _, equal in groupby(self.rows, lambda row: list(map(_digits, row.cells[1:]))):
            run = list(equal)
            if len(run) > 2:
                run = [GridRow([f"{run[0].cells[0]}–{run[-1].cells[0]}", *run[0].cells[1:]])]
            rows += run
        self.rows = rows
        return len(rows) < count

    def mark(self, position: int, kind: str) -> None:
        self.rows[position] = GridRow(self.rows[position].cells, kind)
