"""The keys of `method: reconciliation`."""

import math
from contextlib import suppress
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from posudek.case import units
from posudek.case.fields import (
    PositiveMoney,
    Scope,
    Settings,
    Share,
    Text,
    measured,
)
from posudek.case.formulas import FormulaError, Name, parse_formula
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest
from posudek.case.settings import Analysis

WEIGHTS_TOLERANCE = 1e-6


def result_named(text: Any) -> Name | None:
    """The result that `income`, `model.subjects.A` or `=income.value` takes its value from."""
    with suppress(FormulaError):
        formula = parse_formula(text) if isinstance(text, str) else None
        if formula and len(formula.tokens) == 1 and formula.names:
            name = formula.names[0]
            if name[-1] == "value" or not text.startswith("="):
                return name[:-1] if name[-1] == "value" and name[1:] else name
    return None


class Indication(Settings):
    """One value. Taken from a result, it brings that result's range along."""

    value: Annotated[float, Field(gt=0), measured(units.PRICE)]
    of: list[str] = Field(default_factory=list)
    low: Annotated[float, measured(units.PRICE)] | None = None
    high: Annotated[float, measured(units.PRICE)] | None = None
    name: Text | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        given = {"value": given} if isinstance(given, str) else given
        if isinstance(given, dict) and (name := result_named(given.get("value"))):
            steps = "".join(f'["{step}"]' for step in name[1:])
            return {**given, "value": f"={name[0]}{steps}.value", "of": list(name)}
        return given


class Reconciliation(Analysis):
    values: Annotated[dict[str, Indication], Field(min_length=1)]
    weighting: Literal["given", "equal", "naegeli"] = "equal"
    weights: dict[str, Share] = Field(default_factory=dict)
    reason: Text | None = None
    round_to: PositiveMoney | None = None
    rounding: Literal["nearest", "down", "up"] = "nearest"

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if not isinstance(given, dict):
            return given
        given = dict(given)
        names = given.get("values")
        names = [names] if isinstance(names, str) else names
        if isinstance(names, list) and all(isinstance(name, str) for name in names):
            given["values"] = {name: name for name in names}
        if isinstance(given.get("weights"), str):
            given["weighting"] = given.pop("weights")
        elif given.get("weights"):
            given["weighting"] = "given"
        return given

    @model_validator(mode="after")
    def _one_unit(self) -> Self:
        figures = [x for own in self.values.values() for x in (own.value, own.low, own.high)]
        typed = {x.unit: x.typed_unit for x in figures if isinstance(x, units.Measured)}
        if len(typed) > 1:
            named = tr(" and ").join(unit.spelled("") for unit in typed.values())
            raise ValueError(
                tr("the values are in {named}; give them all in one unit", named=named)
            )
        return self

    @model_validator(mode="after")
    def _weights_fit(self) -> Self:
        if self.weighting != "given":
            return self
        for name in self.weights:
            if name not in self.values:
                advice = suggest(name, self.values)
                raise ValueError(
                    tr(
                        "{name} has a weight but is not in 'values'; {advice}",
                        name=quoted(name),
                        advice=advice,
                    )
                )
        if unweighted := [name for name in self.values if name not in self.weights]:
            raise ValueError(
                tr(
                    "{unweighted} has no weight; give it one, even if 0",
                    unweighted=quoted(unweighted[0]),
                )
            )
        total = sum(self.weights.values())
        if not math.isnan(total) and abs(total - 1) > WEIGHTS_TOLERANCE:
            raise ValueError(
                tr("the weights sum to {total:g}; make them sum to 1 (a third is 1/3)", total=total)
            )
        return self
