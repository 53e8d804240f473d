"""What a method's sheet of live formulas is written into. The workbook's writer supplies it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

AMOUNT, DECIMAL, FACTOR, PERCENT = "#,##0", "#,##0.00", "0.0000", "0.00%"


@dataclass(frozen=True)
class Number:
    """With a `formula`, the value is ours, for viewers that do not recalculate."""

    value: float
    style: str
    formula: str | None = None
    is_input: bool = False


def given(value: float, style: str) -> Number:
    """An input, which a reviewer may change."""
    return Number(value, style, is_input=True)


class Sheet(Protocol):
    row: int
    """The row that is written next."""

    def at(self, column: int, row: int | None = None, is_far: bool = False) -> str:
        """A cell's address, by default in the next row. `is_far` adds the sheet's name."""

    def add(self, cells: Sequence[str | Number], kind: str = "") -> int:
        """Write the next row, and return its number."""


class Book(Protocol):
    values: dict[str, tuple[str, float]]
    """By analysis, the cell that holds its value, and that value."""

    def live_sheet(self, title: str) -> Sheet: ...
