"""Exact arithmetic that remembers its operations."""

import math
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import TypeAlias, TypeVar

Operand: TypeAlias = "Term | Fraction | float | str"
"""A text is a decimal constant, such as "0.005"."""
T = TypeVar("T")

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_RANKS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_ENDLESS_DECIMALS = 6


def exact(number: Fraction | float | str) -> Fraction:
    """A float counts as the decimal number that it prints as."""
    return Fraction(f"{number:.15g}" if isinstance(number, float) else number)


def rounded(number: Fraction, places: int) -> Fraction:
    """Half up, that is away from zero. Places of -1 round to tens."""
    step = Fraction(10) ** -places
    size = math.floor(abs(number) / step + Fraction(1, 2)) * step
    return size if number >= 0 else -size


def decimals_of(number: Fraction) -> int:
    """The places that print it in full, or six if it has more than nine."""
    fitting = (places for places in range(10) if rounded(number, places) == number)
    return next(fitting, _ENDLESS_DECIMALS)


class Term:
    """A `line` of a working, a constant, or an operation on other terms.

    A constant with a `text` is printed so: a share such as 624/28350, or a year.
    """

    def __init__(
        self,
        value: Fraction,
        sign: str = "",
        operands: Sequence["Term"] = (),
        line: int | None = None,
        text: str = "",
    ) -> None:
        self.value, self.sign, self.operands = value, sign, tuple(operands)
        self.line, self.text = line, text

    def __add__(self, other: Operand) -> "Term":
        return Term(self.value + term(other).value, "+", (self, term(other)))

    def __sub__(self, other: Operand) -> "Term":
        return Term(self.value - term(other).value, "-", (self, term(other)))

    def __mul__(self, other: Operand) -> "Term":
        return Term(self.value * term(other).value, "*", (self, term(other)))

    def __truediv__(self, other: Operand) -> "Term":
        return Term(self.value / term(other).value, "/", (self, term(other)))

    def __pow__(self, other: Operand) -> "Term":
        return Term(exact(self.value ** term(other).value), "^", (self, term(other)))

    def folded(self, leaf: Callable[["Term"], T], apply: Callable[["Term", list[T]], T]) -> T:
        """Works the formula again in another kind of value, from the leaves up."""
        if not self.operands:
            return leaf(self)
        return apply(self, [operand.folded(leaf, apply) for operand in self.operands])

    def without_idle_limits(self) -> "Term":
        """For print. A sheet keeps every limit, since its inputs may change."""
        operands = [operand.without_idle_limits() for operand in self.operands]
        if self.sign in ("min", "max") and operands[0].value == self.value:
            return operands[0]
        return Term(self.value, self.sign, operands, self.line, self.text)

    def needs_brackets(self, position: int) -> bool:
        """Whether the operand at this position must stand in brackets."""
        if self.sign not in _RANKS:
            return False
        operand, rank = self.operands[position], _RANKS[self.sign]
        if not operand.operands:
            return operand.value < 0 and (position > 0 or rank > _SUM)
        operand_rank = _RANKS.get(operand.sign, _ATOM)
        binds_tighter = self.sign == "^" or (position > 0 and self.sign in ("-", "/"))
        return operand_rank <= rank if binds_tighter else operand_rank < rank


def term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Term(exact(operand))


def year(number: int) -> Term:
    return Term(Fraction(number), text=str(number))


def times_share(amount: Term, share: str) -> Term:
    """`share` is a fraction such as 1/2. The whole is no step."""
    return amount if Fraction(share) == 1 else amount * Term(Fraction(share), text=share)


def added(terms: Iterable[Term]) -> Term:
    operands = list(terms)
    if len(operands) < 2:
        return operands[0] if operands else term(0)
    return Term(sum((operand.value for operand in operands), Fraction()), "+", operands)


def at_least(amount: Term, limit: Operand) -> Term:
    return Term(max(amount.value, term(limit).value), "max", (amount, term(limit)))


def at_most(amount: Term, limit: Operand) -> Term:
    return Term(min(amount.value, term(limit).value), "min", (amount, term(limit)))


def to_multiple(amount: Term, step: Operand) -> Term:
    size = term(step).value
    return Term(rounded(amount.value / size, 0) * size, "round_nearest", (amount, term(step)))
