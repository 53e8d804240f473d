"""How a method records the way in which its figures follow from one another.

A method's `record_steps` gets its settings and its result with `Sourced` numbers. It states each
figure in ordinary arithmetic: `steps.define(result.value, result.average * result.quantity)`.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from posudek.analyses.sourced import Cell, Source, applied, source_of, sourced_number


class Reading(NamedTuple):
    """A number that was read from a table. A result keeps it so that it can be traced."""

    value: float
    cell: Cell

    @property
    def number(self) -> float:
        return sourced_number(self.value, self.cell)


@dataclass(frozen=True)
class Procedure:
    """A figure that no one formula gives. `how` is a key of the locale's `trace.procedures`."""

    how: str
    inputs: tuple[float, ...]


@dataclass
class Steps:
    """`results` are those of all analyses, and `subject` the case's. Their numbers are sourced."""

    results: Mapping[str, Any]
    subject: Any
    analysis: str = ""
    recorded: dict[Source, float | Procedure] = field(default_factory=dict)
    mismatches: list[Source] = field(default_factory=list)
    """The figures that no formula offered for them gives. They are traced without one."""

    def define(self, figure: float | None, *formulas: float | Procedure | None) -> None:
        """The first formula that gives the figure is recorded. A procedure is taken on trust.

        A formula may be a lone setting or cell, and a plain number says that the figure is fixed.
        """
        if figure is None or (source := source_of(figure)) is None:
            return
        for formula in formulas:
            if isinstance(formula, Procedure) or (
                formula is not None and _is_near(figure, formula)
            ):
                self.recorded[source] = formula
                return
        self.mismatches.append(source)

    def typed(self, value: float, *path: str | int) -> float:
        """A number at a key of this analysis. Whole numbers need it, as only floats are sourced."""
        return sourced_number(value, ("case", "analyses", self.analysis, *map(str, path)))


def _is_near(figure: float, formula: float) -> bool:
    return math.isclose(figure, formula, rel_tol=1e-9, abs_tol=1e-7)


def by(how: str, *inputs: float | None) -> Procedure:
    return Procedure(how, tuple(x for x in inputs if x is not None and source_of(x)))


def smallest(*numbers: float) -> float:
    return applied("min", min(numbers), *numbers)


def largest(*numbers: float) -> float:
    return applied("max", max(numbers), *numbers)


def total(numbers: Iterable[float]) -> float:
    """A sum without its zeros, which only lengthen the formula."""
    return sum(number for number in numbers if number)


def annuity(amount: float, rate: float, months: float) -> float:
    """A loan's monthly payment in plain arithmetic, so that it is traced."""
    if rate == 0:
        return amount / months
    payment: float = amount * (rate / 12) / (1 - (1 + rate / 12) ** -months)
    return payment
