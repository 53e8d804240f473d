"""A value that a formula makes of other analyses' results, such as a share less a burden."""

from collections.abc import Mapping

from posudek.analyses.method import Context
from posudek.analyses.reconciliation.settings import result_named
from posudek.case.formulas import Name, parse_formula
from posudek.case.tables.table import Derivation

_NUDGE = 1e-6


def derivation_of(key: str, context: Context) -> Derivation | None:
    """The formula typed for one of the values, unless it only names a result's `value`."""
    typed = context.case.typed["analyses"][context.name]["values"]
    given = typed[key] if isinstance(typed, dict) else key
    text = given.get("value") if isinstance(given, dict) else given
    if not (isinstance(text, str) and text.startswith("=")):
        return None
    formula = parse_formula(text)
    figures = {name: float(context.resolve(name)) for name in formula.names}
    return None if result_named(text) else Derivation(formula, figures)


def amounts_in(derivation: Derivation) -> Mapping[Name, float]:
    """How much of the formula's value rests on each figure. One that is deducted has a minus."""
    formula, figures = derivation.formula, derivation.figures
    value = float(formula.evaluate(figures.__getitem__))
    return {
        name: (float(formula.evaluate({**figures, name: x * (1 + _NUDGE)}.__getitem__)) - value)
        / _NUDGE
        for name, x in figures.items()
    }
