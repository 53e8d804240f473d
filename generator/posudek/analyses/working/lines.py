"""The lines of a calculation, and the sheet of paper that they are written on."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from posudek.analyses.working.terms import Term, decimals_of, exact, rounded
from posudek.case.fields import Text

KeyPath = tuple[str | int, ...]


class Provision(NamedTuple):
    """`kind` is `section` or `annex` of the decree, or `act`. `part` is a paragraph or a table."""

    kind: str
    number: str
    part: int | None = None


class Topic(NamedTuple):
    """What one table of lines works out, such as an index, and the item that it belongs to."""

    kind: str
    item: str = ""


@dataclass(frozen=True)
class Line:
    """A figure that is typed at `path`, or worked by a `formula`, or else read from a table.

    `key` names its words in the locale, and `words` fill them. `unit` is a key of the locale's
    `working.units`. It is rounded to `places`, and printed with `decimals`.
    """

    topic: Topic
    key: str
    words: Mapping[str, Any]
    value: float
    unit: str
    decimals: int
    places: int | None = None
    formula: Term | None = None
    path: KeyPath = ()
    law: Provision | None = None
    reason: Text | None = None
    link: str | None = None
    """The analysis whose value it is."""
    source: Text | None = None


@dataclass(frozen=True)
class Remark:
    """A sentence that stands above a topic's table."""

    topic: Topic
    key: str
    words: Mapping[str, Any]


@dataclass
class Working:
    lines: list[Line] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)

    def on(self, kind: str, item: str = "", prefix: str = "") -> "Page":
        """`prefix` is the method whose locale words the lines, if another method prints them."""
        return Page(self, Topic(kind, item), prefix)

    def figures(self, item: str, kind: str = "") -> dict[str, float]:
        """The last figure of each key, for results.json. Lines that repeat by name are left out."""
        lines = (
            line for line in self.lines if line.topic.item == item and kind in ("", line.topic.kind)
        )
        return {
            line.key.rpartition(".")[2]: line.value
            for line in lines
            if not line.words.keys() & {"row", "choice"}
        }


@dataclass(frozen=True)
class Page:
    """Writes the lines of one topic. Each method returns the term by which others use the line."""

    working: Working
    topic: Topic
    prefix: str = ""

    def line(
        self,
        key: str,
        figure: Term | Fraction | float | str,
        unit: str = "",
        law: Provision | None = None,
        *,
        places: int | None = None,
        least: int = 0,
        path: KeyPath = (),
        reason: Text | None = None,
        link: str | None = None,
        source: Text | None = None,
        **words: Any,
    ) -> Term:
        """`least` is the fewest decimals that it is printed with, where it is not rounded."""
        formula = figure if isinstance(figure, Term) else None
        value = figure.value if isinstance(figure, Term) else exact(figure)
        if places is not None:
            value = rounded(value, places)
        is_cut = places is not None and formula is not None
        decimals = max(places or 0, 0) if is_cut else max(decimals_of(value), least)
        if unit.startswith("money") and decimals == 1:
            decimals = 2
        lines, name = self.working.lines, f"{self.prefix}lines.{key}"
        lines.append(
            Line(self.topic, name, words, float(value), unit, decimals, places, formula, path, law,
                 reason, link, source)
        )  # fmt: skip
        return Term(value, line=len(lines) - 1)

    def remark(self, key: str, **words: Any) -> None:
        self.working.remarks.append(Remark(self.topic, f"{self.prefix}remarks.{key}", words))
