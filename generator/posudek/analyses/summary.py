"""What a method has to say of its result, before it is put into words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


class Point:
    """One sentence: a key under `advice` in the method's locale, and the values that fill it."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key, self.values = key, values


@dataclass(frozen=True)
class Risk:
    """What could change the answer.

    With a `share`, the point is a condition, under which the value changes by that share.
    Without one, it is a whole sentence that gives its own size.
    """

    point: Point
    share: float | None = None
    stands_alone: bool = False
    """Whether it must not be added to the same condition of another analysis."""


@dataclass(frozen=True)
class Summary:
    """The locale words the question and the answer. The rest is chosen here."""

    reasons: Sequence[Point] = ()
    firmness: Sequence[Point] = ()
    """How firm the answer is: its range, or where a choice flips."""
    risks: Sequence[Risk] = ()
    caveats: Mapping[str, Point] = field(default_factory=dict)
    """What a reader must not miss, by the code of the finding that says the same, if any does."""
    doubts: Mapping[str, Point] = field(default_factory=dict)
    """Caveats for an answer that builds on it. Where it is the answer, `firmness` says the same."""
    value: float | None = None
    parts: Mapping[str, float] = field(default_factory=dict)
    """The amount of `value` that rests on each other analysis, whose risks count as its own."""
    repeats: str | None = None
    """The analysis whose value it only rounds, and whose reasons therefore serve."""
    choice: str | None = None
    """The alternative that it recommends."""
    is_advice: bool = False
    """Whether it answers a question of its own, even where a valuation leads the report."""
