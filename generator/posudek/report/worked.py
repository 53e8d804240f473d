"""Formulas with a case's figures in them, printed with enough digits to be worked again.

A template writes the arithmetic on `term(figure)`, and `solved` turns it into LaTeX.
"""

import ast
import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from posudek.case.formulas import Formula, Name
from posudek.report.figures import Figure
from posudek.report.formats import Formats, decimals_for, round_half_up, tex

Operand: TypeAlias = "Term | int"
Decimals: TypeAlias = Mapping["Term", int]

_OPERATIONS: Mapping[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "exp": math.exp,
    "sqrt": math.sqrt,
}
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_MOST_DIGITS = 12


def _binary(sign: str, is_reflected: bool = False) -> Callable[["Term", Operand], "Term"]:
    def apply(self: "Term", other: Operand) -> "Term":
        if not isinstance(other, Term):
            # `sum` starts from 0, which is no part of the formula.
            if other == 0 and sign == "+":
                return self
            other = term(Figure(str(other), other))
        return Term(sign, (other, self) if is_reflected else (self, other))

    return apply


@dataclass(frozen=True, eq=False)
class Term:
    """A printed `figure`, or an operation on other terms."""

    sign: str
    operands: tuple["Term", ...] = ()
    value: float = 0.0
    decimals: int = 0
    is_percent: bool = False

    __add__, __radd__ = _binary("+"), _binary("+", True)
    __sub__, __rsub__ = _binary("-"), _binary("-", True)
    __mul__, __rmul__ = _binary("*"), _binary("*", True)
    __truediv__, __pow__ = _binary("/"), _binary("^")

    def exp(self) -> "Term":
        return Term("exp", (self,))

    def sqrt(self) -> "Term":
        return Term("sqrt", (self,))

    def figures(self) -> Iterator["Term"]:
        if not self.operands:
            yield self
        for operand in self.operands:
            yield from operand.figures()

    def worked(self, decimals: Decimals) -> float:
        """From the digits that are printed. A figure that `decimals` lacks counts unrounded."""
        if self.operands:
            try:
                return _OPERATIONS[self.sign](*(part.worked(decimals) for part in self.operands))
            except (ArithmeticError, ValueError):
                return math.inf
        if self not in decimals:
            return self.value
        return float(round_half_up(self.value, decimals[self] + 2 * self.is_percent))


def term(figure: Figure) -> Term:
    """The figure's decimals are the fewest that it is printed with."""
    return Term("", (), float(figure.value or 0), figure.style.decimals, figure.style.is_percent)


def term_of_formula(
    formats: Formats, formula: Formula, figures: Mapping[Name, float]
) -> Term | None:
    """An author's formula, unless it holds more than the five operations of arithmetic."""

    def converted(node: ast.expr) -> Term | None:
        if isinstance(node, ast.BinOp):
            left, right = converted(node.left), converted(node.right)
            return left and right and Term(_SIGNS[type(node.op)], (left, right))
        if not isinstance(node, ast.Name):
            return None
        token = formula.token_at(node)
        value = figures[token.value] if token.kind == "name" else token.value
        return term(formats.percent(value, None) if "%" in token.text else formats.number(value))

    return converted(formula.tree)


def solved(formats: Formats, symbol: str, formula: Term, result: Figure) -> str:
    """`symbol = formula ≈ result` in LaTeX. Figures gain decimals until they give the result."""
    goal = term(result)
    places = goal.decimals + 2 * goal.is_percent
    decimals = {figure: figure.decimals for figure in formula.figures()}

    def gives_result() -> bool:
        worked = formula.worked(decimals)
        wanted = round_half_up(goal.value, places)
        return math.isfinite(worked) and round_half_up(worked, places) == wanted

    def error_of(figure: Term) -> float:
        return abs(formula.worked({figure: decimals[figure]}) - formula.worked({}))

    while not gives_result():
        rounded = [
            figure
            for figure, shown in decimals.items()
            if error_of(figure) > 0 and shown < decimals_for(figure.value, _MOST_DIGITS)
        ]
        if not rounded:
            break
        decimals[max(rounded, key=error_of)] += 1
    is_exact = math.isclose(formula.worked(decimals), goal.worked({goal: goal.decimals}))
    relation = "=" if is_exact else r"\approx"
    line = f"{_latex(formula, decimals, formats)} {relation} {tex(result)}"
    return f"{symbol} = {line}" if symbol else line


def _latex(formula: Term, decimals: Decimals, formats: Formats) -> str:
    if not formula.operands:
        show = formats.percent if formula.is_percent else formats.number
        return tex(show(formula.value, decimals[formula]))
    parts = [_latex(operand, decimals, formats) for operand in formula.operands]
    if formula.sign == "exp":
        return rf"\exp \left( {parts[0]} \right)"
    if formula.sign == "sqrt":
        return rf"\sqrt{{{parts[0]}}}"
    (left, right), (first, second) = parts, formula.operands
    if formula.sign == "/":
        return rf"\frac{{{left}}}{{{right}}}"
    if formula.sign == "^":
        return f"{_bracketed(left, bool(first.operands) or left[0] == '-')}^{{{right}}}"
    is_sum = second.sign in ("+", "-")
    if formula.sign == "*":
        left = _bracketed(left, first.sign in ("+", "-"))
        return rf"{left} \cdot {_bracketed(right, is_sum or right[0] == '-')}"
    if right[0] == "-" and not is_sum:
        return f"{left} {'-' if formula.sign == '+' else '+'} {right[1:]}"
    needs_brackets = is_sum and (formula.sign == "-" or right[0] == "-")
    return f"{left} {formula.sign} {_bracketed(right, needs_brackets)}"


def _bracketed(latex: str, is_needed: bool) -> str:
    if not is_needed:
        return latex
    return rf"\left( {latex} \right)" if r"\frac" in latex else f"({latex})"
