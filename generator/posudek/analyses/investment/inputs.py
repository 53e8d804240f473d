"""Finds an input of a plan by its dotted name, such as `loan.rate`, and changes it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Literal, get_args, get_origin

import numpy as np
from pydantic import BaseModel
from pydantic.fields import FieldInfo

from posudek.analyses.investment.plan import Figured, Line, Plan
from posudek.analyses.loan_terms import IN_WHOLE_MONTHS
from posudek.case import units
from posudek.case.fields import AS_RATE, Checked, NumberReader
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest

Mode = Literal["value", "change", "add"]


class UnknownInputError(ValueError):
    """The name leads to nothing in this plan."""


@dataclass(frozen=True)
class Slot:
    """A place in a plan, with the type that case.yaml declares for it."""

    value: Any
    annotation: Any

    def _marks(self) -> list[Any]:
        return list(_flattened(self.annotation))

    @property
    def is_rate(self) -> bool:
        return AS_RATE in self._marks()

    @property
    def is_whole(self) -> bool:
        return int in self._marks() or IN_WHOLE_MONTHS in self._marks()

    @property
    def expected(self) -> units.Expected:
        """The unit in which this input is given."""
        readers = (getattr(mark, "func", None) for mark in self._marks())
        found = (reader.expected for reader in readers if isinstance(reader, NumberReader))
        return next((own for own in found if isinstance(own, units.Expected)), units.ANY)

    @property
    def measure(self) -> str:
        """`money` or `years`, for the report to print its unit; or else nothing."""
        if self.expected == units.YEARS:
            return "years"
        is_money = self.expected in (units.MONEY, units.YEARLY, units.MONTHLY)
        return "money" if is_money else ""

    @property
    def bounds(self) -> tuple[float, float]:
        limits = {
            k: getattr(m, k) for m in self._marks() for k in ("ge", "gt", "le") if hasattr(m, k)
        }
        return limits.get("ge", limits.get("gt", -math.inf) + 1e-9), limits.get("le", math.inf)

    def figure(self) -> "Slot":
        """The number that a block stands for."""
        if not isinstance(self.value, Figured):
            return self
        return Slot(self.value.figure(), _field(self.value, self.value.figure_key).annotation)


def _flattened(annotation: Any) -> Iterator[Any]:
    yield annotation
    for part in annotation.metadata if isinstance(annotation, FieldInfo) else get_args(annotation):
        yield from _flattened(part)


def _field(block: BaseModel, key: str) -> Slot:
    spec: Any = type(block).model_fields[key]
    annotation = Annotated[(spec.annotation, *spec.metadata)] if spec.metadata else spec.annotation
    return Slot(getattr(block, key), annotation)


def edit(slot: Slot, steps: list[str], change: Callable[[Slot], Any], name: str) -> Any:
    """The slot's value with `change` applied at the end of `steps`, or to each line of a group."""
    if not steps:
        return change(slot)
    step, value = steps[0], slot.value
    if isinstance(value, Checked) and step in type(value).model_fields:
        return value.model_copy(update={step: edit(_field(value, step), steps[1:], change, name)})
    known = list(type(value).model_fields) if isinstance(value, Checked) else []
    if isinstance(value, dict):
        item = next(get_args(a)[1] for a in _flattened(slot.annotation) if get_origin(a) is dict)
        groups = {k: own.group for k, own in value.items() if isinstance(own, Line) and own.group}
        if keys := [step] if step in value else [k for k, group in groups.items() if group == step]:
            return value | {k: edit(Slot(value[k], item), steps[1:], change, name) for k in keys}
        known = [*map(str, value), *groups.values()]
    raise UnknownInputError(
        tr("there is no input {name}; {advice}", name=quoted(name), advice=suggest(step, known))
    )


def edit_plan(plan: Plan, name: str, change: Callable[[Slot], Any]) -> Plan:
    edited: Plan = edit(Slot(plan, Plan), name.split("."), change, name)
    return edited


def edit_numbers(plan: Plan, name: str, change: Callable[[Slot], Any]) -> Plan:
    """Apply `change` to the number that a name stands for, or to each line of a block."""

    def each(slot: Slot) -> Any:
        if isinstance(slot.value, dict) and slot.value:
            return {key: edit(slot, [key], each, name)[key] for key in slot.value}
        number = slot.figure()
        if isinstance(number.value, bool) or not isinstance(
            number.value, int | float | list | np.ndarray
        ):
            keys = type(slot.value).model_fields if isinstance(slot.value, Checked) else ()
            advice = (
                tr("add a dot and {advice}", advice=suggest("", keys))
                if keys
                else tr("give it a value in the base")
            )
            raise UnknownInputError(
                tr(
                    "{name} is not a number of this investment; {advice}",
                    name=quoted(name),
                    advice=advice,
                )
            )
        changed = change(number)
        return slot.value.with_figure(changed) if isinstance(slot.value, Figured) else changed

    return edit_plan(plan, name, each)


def numbers_of(plan: Plan, name: str) -> list[Slot]:
    found: list[Slot] = []

    def note(slot: Slot) -> Any:
        found.append(slot)
        return slot.value

    edit_numbers(plan, name, note)
    return found


def move(plan: Plan, name: str, mode: Mode, amount: Any) -> tuple[Plan, float]:
    """The plan with an input moved, and the share of its values that were held in range."""
    held = [0.0]

    def moved(slot: Slot) -> Any:
        if slot.is_whole:
            raise ValueError(
                tr("{name} is a whole number; give it 'values' to try", name=quoted(name))
            )
        old = np.asarray(slot.value, dtype=float)
        new = {"value": amount + 0 * old, "change": old * (1 + amount), "add": old + amount}[mode]
        low, high = slot.bounds
        # A table may hold a figure, such as a refund among costs, that could not be typed.
        inside = np.where(old < low, new, np.clip(new, low, high))
        held.append(float(np.mean(np.abs(inside - new) > 1e-9)))
        return inside

    return edit_numbers(plan, name, moved), max(held)


def check_throughout(block: Any) -> None:
    """Run the rules between keys again, after overrides have changed some."""
    if isinstance(block, Checked):
        block.check()
        block = dict(block)
    for part in block.values() if isinstance(block, dict) else ():
        check_throughout(part)
