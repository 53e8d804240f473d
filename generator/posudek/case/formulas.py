"""The one evaluator behind `=formulas`, `derive` and live values: arithmetic, names, functions.

The text is first cut into tokens and rewritten, so Python's parser never sees a word of the
user's. All values are floats or arrays of floats, which keeps every operation cheap.
"""

import ast
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np
from simpleeval import InvalidExpression, SimpleEval

from posudek.case import limits
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest

Name = tuple[str, ...]


class FormulaError(ValueError):
    """A formula cannot be read or evaluated. The message says how to mend it."""


def _round_half_up(value: Any, digits: Any = 0.0) -> Any:
    scale = np.power(10.0, digits)
    # The inner rounding removes binary noise, so that 2.675 rounds as it is written.
    return np.sign(value) * np.floor(np.round(np.abs(value) * scale, 7) + 0.5) / scale


def _comparison(compare: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    return lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, compare(a, b))


_ANY = range(1, limits.FORMULA_TOKENS)
_FUNCTIONS: dict[str, tuple[Callable[..., Any], Sequence[int]]] = {
    "abs": (np.abs, [1]),
    "exp": (np.exp, [1]),
    "ln": (np.log, [1]),
    "log10": (np.log10, [1]),
    "sqrt": (np.sqrt, [1]),
    "round": (_round_half_up, [1, 2]),
    "min": (lambda *values: reduce(np.minimum, values), _ANY),
    "max": (lambda *values: reduce(np.maximum, values), _ANY),
    "sum": (lambda *values: sum(values), _ANY),
    "mean": (lambda *values: sum(values) / len(values), _ANY),
    "if": (lambda test, yes, no: np.where(np.isnan(test), np.nan, np.where(test, yes, no)), [3]),
}
_OPERATORS = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
    ast.USub: np.negative,
    ast.UAdd: np.positive,
    ast.Eq: _comparison(np.equal),
    ast.NotEq: _comparison(np.not_equal),
    ast.Lt: _comparison(np.less),
    ast.LtE: _comparison(np.less_equal),
    ast.Gt: _comparison(np.greater),
    ast.GtE: _comparison(np.greater_equal),
}
_SPELLINGS = {
    "^": "**",
    ";": ",",
    "=": "==",
    "<>": "!=",
    "×": "*",
    "·": "*",
    "÷": "/",
    "−": "-",
    "–": "-",
}
_STEP = r"""\.?(\w+)|\["([^"]+)"\]|\['([^']+)'\]|\[(\d+)\]"""
_TOKEN = re.compile(
    r"""\s*(?:
    (?P<number>(?:[0-9]{1,3}(?:\s[0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?
        (?:\s*%)?)
    |(?P<function>[^\W\d]\w*)(?=\s*\()
    |(?P<name>[^\W\d]\w*(?:\.\w+|\["[^"]+"\]|\['[^']+'\]|\[\d+\])*)
    |(?P<sign>\*\*|<=|>=|<>|==|!=|[-+*/^()<>=,;×·÷−–]))""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Token:
    kind: str
    text: str
    value: Any = None


@dataclass(frozen=True)
class Formula:
    text: str
    tokens: tuple[Token, ...]
    tree: ast.expr = field(repr=False, compare=False)

    @property
    def names(self) -> list[Name]:
        return list(dict.fromkeys(token.value for token in self.tokens if token.kind == "name"))

    @property
    def has_constants(self) -> bool:
        return any(token.kind == "number" for token in self.tokens)

    def token_at(self, node: ast.Name) -> Token:
        return self.tokens[int(node.id.removeprefix("v"))]

    def evaluate(self, resolve: Callable[[Name], Any]) -> Any:
        """A float or an array. What is undefined, such as a division by zero, is NaN or inf."""
        values = {name: resolve(name) for name in self.names}
        evaluator = SimpleEval(
            operators=_OPERATORS,
            functions={f"f_{name}": function for name, (function, _) in _FUNCTIONS.items()},
            names={
                f"v{index}": values[token.value] if token.kind == "name" else token.value
                for index, token in enumerate(self.tokens)
            },
        )
        try:
            with np.errstate(all="ignore"):
                return evaluator.eval(self.text, previously_parsed=self.tree)
        except InvalidExpression:
            raise FormulaError(tr("cannot evaluate {text}", text=quoted(self.text))) from None

    def number(self, resolve: Callable[[Name], Any]) -> float:
        """The formula's single, finite value."""
        value = float(self.evaluate(lambda name: as_number(resolve(name), name)))
        if not np.isfinite(value):
            raise FormulaError(
                tr(
                    "{text} has no value; look for a division by zero, the logarithm "
                    "or root of a negative number, or too high a power",
                    text=quoted(self.text),
                )
            )
        return value


def parse_formula(text: str) -> Formula:
    text = text.strip().removeprefix("=").strip()
    tokens = _tokenise(text)
    try:
        tree = ast.parse(" ".join(map(_python, enumerate(tokens))), mode="eval").body
    except SyntaxError:
        raise FormulaError(
            tr("{text} is not a whole formula; check its operators and brackets", text=quoted(text))
        ) from None
    for node in ast.walk(tree):
        _check(node, text)
    return Formula(text, tokens, tree)


def _tokenise(text: str) -> tuple[Token, ...]:
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        if len(tokens) == limits.FORMULA_TOKENS:
            raise FormulaError(
                tr(
                    "a formula has at most {formula_tokens} parts; split it",
                    formula_tokens=limits.FORMULA_TOKENS,
                )
            )
        match = _TOKEN.match(text, position)
        if not match or not match.lastgroup:
            raise FormulaError(
                tr(
                    "cannot read {text} in a formula; use numbers, names, + - * / ^ and brackets",
                    text=quoted(text[position:].strip()),
                )
            )
        tokens.append(_token(match.lastgroup, match[match.lastgroup]))
        position = match.end()
    if ";" not in text and any(token.kind == "function" for token in tokens):
        for token in tokens:
            if token.kind == "number" and "," in token.text:
                raise FormulaError(
                    tr(
                        "{text} may be one number or two; write a decimal point, or "
                        "part the arguments with '; '",
                        text=quoted(token.text),
                    )
                )
    return tuple(tokens)


def _token(kind: str, text: str) -> Token:
    if kind == "number":
        value = float(re.sub(r"[\s%]", "", text).replace(",", "."))
        return Token(kind, text, value / 100 if text.endswith("%") else value)
    if kind == "name":
        return Token(kind, text, tuple("".join(step) for step in re.findall(_STEP, text)))
    if kind == "function" and text.lower() not in _FUNCTIONS:
        raise FormulaError(
            tr(
                "there is no function {text}; {advice}",
                text=quoted(text),
                advice=suggest(text, _FUNCTIONS),
            )
        )
    return Token(kind, text)


def _python(numbered: tuple[int, Token]) -> str:
    index, token = numbered
    if token.kind == "sign":
        return _SPELLINGS.get(token.text, token.text)
    return f"f_{token.text.lower()}" if token.kind == "function" else f"v{index}"


def _check(node: ast.AST, text: str) -> None:
    if isinstance(node, ast.Call):
        name = getattr(node.func, "id", "").removeprefix("f_")
        if name not in _FUNCTIONS:
            raise FormulaError(
                tr("an operator is missing before a bracket in {text}", text=quoted(text))
            )
        if node.keywords or len(node.args) not in _FUNCTIONS[name][1]:
            raise FormulaError(
                tr(
                    "{name}() has the wrong number of arguments in {text}",
                    name=name,
                    text=quoted(text),
                )
            )
    elif isinstance(node, ast.Compare) and len(node.ops) > 1:
        raise FormulaError(
            tr("{text} chains comparisons; write (a < b) * (b < c)", text=quoted(text))
        )
    elif isinstance(node, ast.Tuple | ast.Starred):
        raise FormulaError(
            tr("{text} is not one value; check its commas and brackets", text=quoted(text))
        )


def follow(tree: Any, name: Name) -> Any:
    """The part of a tree of results that a dotted name points at."""
    for depth, step in enumerate(name):
        if isinstance(tree, list):
            tree = {str(index): item for index, item in enumerate(tree)}
        if not isinstance(tree, Mapping) or step not in tree:
            known = tree if isinstance(tree, Mapping) else ()
            seen = quoted(".".join(name[: depth + 1]))
            raise FormulaError(
                tr("there is no {seen}; {advice}", seen=seen, advice=suggest(step, known))
            )
        tree = tree[step]
    return tree


def as_number(value: Any, name: Name) -> float:
    if isinstance(value, int | float):
        return float(value)
    seen = quoted(".".join(name))
    if isinstance(value, Mapping):
        raise FormulaError(
            tr(
                "{seen} holds several values; add a dot and {advice}",
                seen=seen,
                advice=suggest("", value),
            )
        )
    raise FormulaError(
        tr("{seen} is not a number in this case; name a figure of results.json", seen=seen)
    )
