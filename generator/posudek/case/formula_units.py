"""What a formula does to the units of the numbers that it names."""

import ast
import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from posudek.case.formulas import Formula, FormulaError, Name, Token
from posudek.case.messages import tr
from posudek.case.problems import quoted
from posudek.case.units import RATIO, Measured, Unit, factor

_SCALAR = Unit(RATIO)
# A literal up to this is a coefficient. A larger one, such as 12, may be changing the unit.
_LARGEST_COEFFICIENT = 2


def evaluate_measured(formula: Formula, resolve: Callable[[Name], Any], currency: str) -> float:
    """The formula's value, which has a unit where its inputs make that certain."""
    inputs, units = {name: resolve(name) for name in formula.names}, {}
    for name, value in inputs.items():
        if isinstance(value, Measured):
            if converts_by_hand(formula, name, factor(value.typed_unit, value.unit) or 1):
                inputs[name] = value.typed_value
            else:
                units[name] = value.unit
    value, unit = formula.number(inputs.__getitem__), unit_of(formula, units, currency)
    return value if unit is None or unit == _SCALAR else Measured.of(value, unit, value, unit)


def converts_by_hand(formula: Formula, name: Name, by: float) -> bool:
    """Whether the author converts the name already, as `area * 10000` does with hectares."""
    operands = list(_operands(formula, formula.tree))
    wanted = [by**exponent for token, exponent in operands if token.value == name]
    return by != 1 and any(
        math.isclose(token.value**exponent, own, rel_tol=0.005)
        for token, exponent in operands
        if token.kind == "number" and token.value
        for own in wanted
    )


def multiplies(formula: Formula, name: Name) -> bool:
    """Whether the formula multiplies the name by something, such as an exchange rate."""
    operands = list(_operands(formula, formula.tree))
    exponents = [exponent for token, exponent in operands if token.value == name]
    has_product = any(isinstance(node, ast.Mult) for node in ast.walk(formula.tree))
    return has_product and any(t.value != name and e in exponents for t, e in operands)


def _operands(formula: Formula, node: ast.AST, exponent: int = 1) -> Iterator[tuple[Token, int]]:
    """Each number and name, with −1 if it divides and else 1."""
    if isinstance(node, ast.Name):
        yield formula.token_at(node), exponent
    elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
        yield from _operands(formula, node.left, exponent)
        yield from _operands(formula, node.right, -exponent)
    else:
        for part in node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node):
            yield from _operands(formula, part, exponent)


def unit_of(formula: Formula, units: Mapping[Name, Unit], currency: str) -> Unit | None:
    """The result's unit; None where it is not certain. A sum of two periods is refused."""

    def infer(node: ast.AST) -> Unit | None:
        if isinstance(node, ast.Name):
            token = formula.token_at(node)
            if token.kind == "number":
                return _SCALAR if token.value <= _LARGEST_COEFFICIENT else None
            unit = units.get(token.value)
            return _SCALAR if unit and unit.measure == "ratio" and not unit.period else unit
        if not isinstance(node, ast.BinOp):
            return None
        left, right = infer(node.left), infer(node.right)
        if left is None or right is None:
            return None
        if isinstance(node.op, ast.Add | ast.Sub):
            if left.period and right.period and left.period != right.period:
                raise FormulaError(
                    tr(
                        "{text} adds {left} to {right}; give both for the same period",
                        text=quoted(formula.text),
                        left=left.spelled(currency),
                        right=right.spelled(currency),
                    )
                )
            return left if left == right else None
        if isinstance(node.op, ast.Mult):
            return _product(left, right) or _product(right, left)
        return _quotient(left, right) if isinstance(node.op, ast.Div) else None

    return infer(formula.tree)


def _product(left: Unit, right: Unit) -> Unit | None:
    if right == _SCALAR:
        return left
    return left._replace(per=None) if left.per and right == Unit(left.per) else None


def _quotient(left: Unit, right: Unit) -> Unit | None:
    if right == _SCALAR:
        return left
    is_size = right.measure in ("area", "volume") and right == Unit(right.of)
    if left.measure == "money" and is_size and not left.per:
        return left._replace(per=right.of)
    return None
