"""`{{ model.adjusted_r2 | percent }}` in the author's prose: a formula and one format."""

import re
from collections.abc import Mapping
from datetime import date
from typing import Any

from posudek.analyses.plain import plain
from posudek.analyses.runner import Computation
from posudek.analyses.sourced import sourced_number
from posudek.case.fields import LANGUAGES
from posudek.case.formulas import FormulaError, Name, as_number, follow, parse_formula
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest
from posudek.report.words import Words

FORMATS = ("number", "money", "about", "percent", "area", "p", "date")
_FORMAT = re.compile(r"\s*(\w+)\s*(?:\(\s*(\d)\s*\))?\s*")


class NotComputedError(Exception):
    """The value belongs to an analysis that has problems of its own."""


def live_value(source: str, done: Computation, words: Words) -> str:
    """Raises FormulaError with what to mend."""
    expression, bar, format_text = source.partition("|")
    style = _FORMAT.fullmatch(format_text if bar else "number")
    if not style or style[1] not in FORMATS:
        advice = suggest(format_text, FORMATS)
        raise FormulaError(
            tr(
                "there is no format {format_text}; {advice}",
                format_text=quoted(format_text.strip()),
                advice=advice,
            )
        )
    if style[2] and style[1] in ("p", "date", "about"):
        raise FormulaError(
            tr("the format {style} takes no decimals; remove the brackets", style=quoted(style[1]))
        )

    def resolve(name: Name) -> Any:
        if name[0] in done.case.analyses and name[0] not in done.figures:
            raise NotComputedError
        return follow({**done.figures, "report": plain(done.case.report)}, name)

    formula = parse_formula(expression)
    if len(formula.tokens) == 1 and formula.names:
        value = resolve(formula.names[0])
        if isinstance(value, Mapping) and value and set(value) <= set(LANGUAGES):
            value = words.filters["text"](value)
        if isinstance(value, str):
            is_date = re.fullmatch(r"\d{4}-\d\d-\d\d", value) and formula.names[0][-1].endswith(
                "date"
            )
            if is_date and (not bar or style[1] == "date"):
                return str(words.filters["date"](date.fromisoformat(value)))
            if not bar:
                return value
        as_number(value, formula.names[0])
    if style[1] == "date":
        raise FormulaError(
            tr(
                "{expression} is not a date; choose another format",
                expression=quoted(expression.strip()),
            )
        )
    decimals = [int(style[2])] if style[2] else []
    value = formula.number(resolve)
    if formula.names:
        value = sourced_number(value, ("formulas", formula.text))
    figure: str = words.filters[style[1]](value, *decimals)
    return figure
