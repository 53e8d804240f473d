"""Weights the values, rounds the result, and says whether the values agree."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from posudek.analyses.method import Backing, Context, Result
from posudek.analyses.reconciliation.formulas import amounts_in, derivation_of
from posudek.analyses.reconciliation.settings import Indication, Reconciliation
from posudek.case.fields import Text
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.table import Derivation, Table
from posudek.maths.valuation import naegeli_difference, naegeli_weights, round_to

_WIDE_SPREAD = 0.2
_COARSE_ROUNDING = 0.02


@dataclass(frozen=True)
class Weighted:
    """`analysis` is where the value comes from. `deviation` is from the unrounded result."""

    value: float
    low: float | None
    high: float | None
    weight: float
    contribution: float
    deviation: float
    analysis: str | None
    name: Text | None
    derivation: Derivation | None = field(repr=False, compare=False)
    rests_on: Mapping[str, float] = field(repr=False)
    """The amount of the value that comes from each analysis, also through a formula."""


@dataclass(frozen=True)
class Naegeli:
    cost: str
    income: str
    difference: float
    cost_weight: int
    income_weight: int


@dataclass(frozen=True)
class ReconciliationResult(Result):
    """`low` and `high` are the extremes of the values that have a weight.

    `spread` is high / low − 1.
    """

    value: float
    unrounded: float
    low: float
    high: float
    spread: float
    values: Mapping[str, Weighted]
    weighting: str
    naegeli: Naegeli | None
    reason: Text | None
    round_to: float | None
    rounding: str

    @property
    def prominence(self) -> int:
        return 2

    @property
    def chart_tells(self) -> bool:
        ranges = sum(part.low is not None for part in self.values.values())
        return len(self.values) > 2 and ranges > 0


def backing(result: ReconciliationResult, tables: Mapping[str, Table]) -> Backing:
    """What a formula deducts, such as a burden, is no evidence of the value."""
    weighted = [part for part in result.values.values() if part.weight]
    parts = (name for part in weighted for name, amount in part.rests_on.items() if amount > 0)
    return Backing(parts=tuple(parts))


def run(settings: Reconciliation, context: Context) -> ReconciliationResult:
    given = settings.values
    naegeli = _naegeli(given, context) if settings.weighting == "naegeli" else None
    points: Mapping[str, float] = settings.weights or dict.fromkeys(given, 1)
    if naegeli:
        points = {naegeli.cost: naegeli.cost_weight, naegeli.income: naegeli.income_weight}
    weights = {name: points[name] / sum(points.values()) for name in given}
    unrounded = sum(weights[name] * own.value for name, own in given.items())
    value = (
        round_to(unrounded, settings.round_to, settings.rounding)
        if settings.round_to
        else unrounded
    )

    values = {}
    for name, own in given.items():
        source = context.resolve(tuple(own.of)) if own.of else {}
        derivation = derivation_of(name, context)
        values[name] = Weighted(
            value=own.value,
            low=source.get("low") if own.low is None else own.low,
            high=source.get("high") if own.high is None else own.high,
            weight=weights[name],
            contribution=weights[name] * own.value,
            deviation=own.value / unrounded - 1,
            analysis=own.of[0] if own.of else None,
            name=own.name,
            derivation=derivation,
            rests_on=_rests_on(own, derivation, context),
        )
    counted = [own.value for name, own in given.items() if weights[name] > 0]
    spread = max(counted) / min(counted) - 1
    if round(spread, 3) > _WIDE_SPREAD:
        context.flag("values_disagree", "warning", "values", limit=_WIDE_SPREAD)
    if len(set(settings.weights.values())) > 1 and settings.reason is None:
        context.flag("weights_without_reason", "info", "weights")
    if abs(value / unrounded - 1) > _COARSE_ROUNDING:
        context.flag("coarse_rounding", "warning", "round_to", change=value / unrounded - 1)
    return ReconciliationResult(
        method=settings.method,
        value=value,
        unrounded=unrounded,
        low=min(counted),
        high=max(counted),
        spread=spread,
        values=values,
        weighting=settings.weighting,
        naegeli=naegeli,
        reason=settings.reason,
        round_to=settings.round_to,
        rounding=settings.rounding,
    )


def _rests_on(
    given: Indication, derivation: Derivation | None, context: Context
) -> dict[str, float]:
    amounts = amounts_in(derivation) if derivation else {tuple(given.of): given.value}
    by_analysis: dict[str, float] = {}
    for name, amount in amounts.items():
        if name and name[0] in context.case.analyses:
            by_analysis[name[0]] = by_analysis.get(name[0], 0) + amount
    return by_analysis


def _naegeli(given: Mapping[str, Indication], context: Context) -> Naegeli:
    """The two values are told apart by their keys, or else by the methods that gave them."""
    roles = {
        name
        if name in ("cost", "income") or not own.of
        else context.resolve((own.of[0], "method")): name
        for name, own in given.items()
    }
    if len(given) != 2 or roles.keys() != {"cost", "income"}:
        raise refusal(
            context.place("values"),
            tr("Naegeli's weights need exactly two values; give them the keys 'cost' and 'income'"),
        )
    cost, income = given[roles["cost"]].value, given[roles["income"]].value
    weights = naegeli_weights(cost, income)
    return Naegeli(roles["cost"], roles["income"], naegeli_difference(cost, income), *weights)
