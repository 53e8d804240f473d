"""Where each number of an investment's plan comes from: a key, a table, or an override."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from pydantic import BaseModel

from posudek.analyses.investment.overrides import Override
from posudek.analyses.investment.plan import LETTING, Plan
from posudek.analyses.investment.result import Outcome
from posudek.analyses.steps import Procedure, Steps, by, total

Keys = tuple[str, ...]


@dataclass(frozen=True)
class Change:
    """An override with the keys under which it was typed, and its amount as a sourced number."""

    override: Override
    keys: Keys
    amount: float | None


def numbers_in(block: Any, keys: Keys = ()) -> Iterator[tuple[Keys, float]]:
    if isinstance(block, float):
        yield keys, block
    elif isinstance(block, BaseModel | Mapping):
        for key, part in dict(block).items():
            yield from numbers_in(part, (*keys, str(key)))
    elif isinstance(block, list | np.ndarray):
        for position, part in enumerate(block):
            yield from numbers_in(part, (*keys, str(position)))


def record_inputs(
    steps: Steps, plan: Plan, outcome: Outcome, bases: Sequence[Plan], changes: Sequence[Change]
) -> None:
    """`bases` are the plans that this one may have its numbers from, the nearest first."""
    earlier = [dict(numbers_in(base)) for base in bases]
    for keys, number in numbers_in(plan):
        unchanged = [base[keys] for base in earlier if keys in base]
        by_year = (*keys[:-2], "by_year", keys[-1])
        unchanged += [base[by_year] for base in earlier if by_year in base]
        read = _read_from_table(keys, outcome)
        if isinstance(read, float):
            unchanged.append(read)
        if keys == ("occupancy",):
            unchanged.append(1.0)
        relevant = [change for change in changes if change.override.input.split(".")[0] == keys[0]]
        changed = [
            formula
            for change in relevant
            for formula in _changed(steps, change, keys, number, unchanged)
        ]
        amounts = [change.amount for change in relevant]
        if isinstance(read, Procedure):
            otherwise = by(read.how, *read.inputs, *amounts)
        else:
            otherwise = by("overridden", *unchanged[:1], *amounts)
        is_overridden = bool(relevant) or isinstance(read, Procedure)
        steps.define(number, *changed, *unchanged, otherwise if is_overridden else None)


def _changed(
    steps: Steps, change: Change, keys: Keys, number: float, unchanged: Sequence[float]
) -> list[float]:
    named, mode = tuple(change.override.input.split(".")), change.override.mode
    is_named = keys[: len(named)] == named
    if change.amount is None:
        return [steps.typed(number, *change.keys, *keys[len(named) :])] if is_named else []
    if mode == "change":
        return [old * (1 + change.amount) for old in unchanged if old]
    if mode == "add":
        return [old + change.amount for old in unchanged]
    # A line may also be named by its group, so only the last key is known.
    is_figure = keys[-1] in (named[-1], "amount", "monthly", "rate", "price")
    return [change.amount] if is_figure and len(keys) <= len(named) + 1 else []


def _read_from_table(keys: Keys, outcome: Outcome) -> float | Procedure | None:
    if outcome.periods and keys[0] == "occupancy":
        return outcome.periods[int(keys[1])].occupancy
    if outcome.periods and keys == ("income", LETTING, "amount"):
        return sum(period.potential for period in outcome.periods)
    is_yearly = keys[-1].isdigit()
    groups = outcome.cells.get(keys[:-2] if is_yearly else keys[:-1])
    if not groups:
        return None
    if keys[0] == "outlays":
        return total(cell.number for cell in groups[0]) if keys[-1] == "amount" else None
    if is_yearly and len(groups) == len(outcome.flows) - 1 and _is_of_one_row(groups[0]):
        return sum(cell.number for cell in groups[int(keys[-1])])
    return by("history", *(cell.number for cell in groups[0]))


def _is_of_one_row(readings: Sequence[Any]) -> bool:
    return len({reading.cell.row for reading in readings}) == 1
