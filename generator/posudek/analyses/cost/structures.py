"""Values a building or an outdoor work: its cost when new, less wear and obsolescence."""

import math

from posudek.analyses.columns import Columns
from posudek.analyses.cost.result import Deduction, Part, StructureValue, WearResult
from posudek.analyses.cost.settings import Structure, Wear
from posudek.analyses.method import Context
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.settings import TableSettings
from posudek.maths.valuation import MOST_LINEAR_WEAR, linear_wear, part_wear

# Published shares of building parts have three decimals, and their sums miss 1 by rounding.
_SHARES_TOLERANCE = 0.0011


def value_structure(given: Structure, context: Context, *path: str) -> StructureValue:
    """Each obsolescence given as a share is taken from what the deductions before it leave."""
    quantity = given.volume or given.quantity
    base = given.cost or (quantity or 0) * (given.unit_price or 0)
    new_cost = base * math.prod(given.coefficients.values())
    wear = _wear(given.wear, context, path)
    value, deductions = new_cost * (1 - wear.share), {}
    for key in ("functional_obsolescence", "economic_obsolescence"):
        if loss := getattr(given, key):
            amount = value * loss.share if loss.amount is None else loss.amount
            if amount > value:
                message = tr(
                    "{amount:.0f} is more than the {value:.0f} that is left; lower it",
                    amount=amount,
                    value=value,
                )
                raise refusal(context.place(*path, key), message)
            if amount and loss.reason is None:
                part = ".".join((*path, key))
                context.flag(
                    "obsolescence_without_reason", "warning", part, item=path[-1], kind=key
                )
            deductions[key] = Deduction(amount, loss.share, loss.reason)
            value -= amount
    return StructureValue(
        quantity=quantity,
        unit=given.unit,
        unit_price=given.unit_price,
        coefficients=given.coefficients,
        base_cost=base,
        new_cost=new_cost,
        wear=wear,
        wear_amount=new_cost * wear.share,
        functional_obsolescence=deductions.get("functional_obsolescence"),
        economic_obsolescence=deductions.get("economic_obsolescence"),
        value=value,
    )


def _wear(given: Wear | None, context: Context, path: tuple[str, ...]) -> WearResult:
    part, item = ".".join((*path, "wear")), path[-1]
    if given is None:
        context.flag("no_wear", "info", part, item=item)
        return WearResult("none", 0.0)
    if given.parts:
        parts = _parts(given.parts, context, path)
        if old := [own.name for own in parts if own.age > own.life]:
            context.flag("part_past_its_life", "info", part, item=item, parts=old)
        share = min(sum(own.contribution for own in parts), 1.0)
        return WearResult("analytic", share, parts=parts)
    age, life = given.age or 0.0, given.life or (given.age or 0) + (given.remaining_life or 0)
    is_given = given.share is not None
    uncapped = given.share or 0.0 if is_given else age / life
    if is_high := uncapped > MOST_LINEAR_WEAR:
        values = {"item": item, "share": uncapped, "is_given": is_given, "limit": MOST_LINEAR_WEAR}
        context.flag("wear_above_limit", "warning", part, **values)
    if is_given:
        return WearResult("given", uncapped)
    return WearResult("linear", linear_wear(age, life), age, life, is_high)


def _parts(table: TableSettings, context: Context, path: tuple[str, ...]) -> tuple[Part, ...]:
    columns = Columns.of(context, table, *path, "wear", "parts")
    with context.log.all_or_nothing():
        names, shares = columns.words("part"), columns.rates("share")
        ages = columns.numbers("age", units.YEARS, "zero")
        lives = columns.numbers("life", units.YEARS, "positive")
    if abs(shares.sum() - 1) > _SHARES_TOLERANCE:
        raise refusal(
            columns.place,
            tr("the parts' shares sum to {total:g}; make them sum to 1", total=shares.sum()),
        )
    parts, read = [], {"share": shares, "age": ages, "life": lives}
    for row, name in names.items():
        share, age, life = float(shares[row]), float(ages[row]), float(lives[row])
        cells = {key: columns.cell(key, row, data[row]) for key, data in read.items()}
        wear = part_wear(age, life)
        parts.append(Part(name, share, age, life, wear, share * wear, cells))
    return tuple(parts)
