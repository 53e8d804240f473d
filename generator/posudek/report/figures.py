"""A printed number that still knows its value, its unit, its format and its source."""

from dataclasses import dataclass, replace
from typing import Self

from markupsafe import Markup, escape

from posudek.analyses.sourced import Source, source_of


@dataclass(frozen=True)
class Style:
    """How the digits are written, and what stands `before` and `after` them.

    `is_percent` if the value is a fraction that is shown times a hundred.
    """

    decimals: int = 0
    is_grouped: bool = True
    is_signed: bool = False
    is_scientific: bool = False
    is_percent: bool = False
    before: str = ""
    after: str = ""


class Figure(str):
    """`value` is unrounded, and None for a dash. A table aligns a figure to the right."""

    value: float | None
    style: Style
    unit: str
    traced: float | None
    """The number behind it, which for hundredths is still the fraction."""
    ledger: "list[Figure] | None"
    """The report's figures, by which a template's output finds this one again."""

    def __new__(
        cls,
        text: str,
        value: float | None = None,
        style: Style = Style(),
        ledger: "list[Figure] | None" = None,
    ) -> Self:
        figure = super().__new__(cls, text)
        figure.value, figure.style, figure.unit, figure.ledger = value, style, "", ledger
        figure.traced = value
        return figure

    @property
    def source(self) -> Source | None:
        return source_of(self.traced)

    def restyled(self, text: str, unit: str | None = None, **style: object) -> "Figure":
        figure = Figure(text, self.value, replace(self.style, **style), self.ledger)  # type: ignore[arg-type]
        figure.unit, figure.traced = self.unit if unit is None else unit, self.traced
        return figure

    def __html__(self) -> Markup:
        """What a template prints for it: its text, within a tag that `parse` turns back."""
        if self.ledger is None or self.value is None:
            return escape(self[:])
        self.ledger.append(self)
        return Markup("<fig {}>{}</fig>").format(len(self.ledger) - 1, self[:])
