"""Variants and scenarios: overrides of one base."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, get_args

from posudek.analyses.columns import Columns
from posudek.analyses.investment.inputs import (
    Mode,
    Slot,
    check_throughout,
    edit_plan,
    move,
    numbers_of,
)
from posudek.analyses.investment.plan import Figured, Plan
from posudek.analyses.investment.projections import Projector, Ready
from posudek.analyses.investment.settings import VariantsFrom
from posudek.analyses.method import Context
from posudek.analyses.steps import Reading
from posudek.case import units
from posudek.case.fields import Shift, measured
from posudek.case.messages import tr
from posudek.case.problems import quoted
from posudek.case.yaml_reader import Key


@dataclass(frozen=True)
class Override:
    """`mode` is `value`, `change`, `add`, `removed`, or `replaced` for a whole block."""

    input: str
    mode: str
    value: float | None = None
    is_rate: bool = False
    measure: str = field(default="", repr=False)
    """`money` or `years`, where its value has such a unit."""


@dataclass(frozen=True)
class Draft:
    """A plan as typed, and the relative moves that wait until its tables have been read."""

    plan: Plan
    moves: tuple[tuple[Override, Key], ...] = ()
    overrides: tuple[Override, ...] = ()

    def ready(self, projector: Projector) -> Ready:
        ready, context = projector.ready(self.plan), projector.context
        for own, key in self.moves:
            with context.refusing(key.place):
                mode: Mode = "add" if own.mode == "add" else "change"
                plan, held = move(ready.plan, own.input, mode, own.value)
            ready = ready.with_plan(plan)
            if held:
                context.flag("input_held_in_range", "info", "scenarios", input=own.input)
        return ready


def read_amount(typed: Any, mode: Mode, slot: Slot, key: Key, context: Context) -> Any:
    """A value in the terms of its input, so that a bare 6.5 is no rate here either."""
    number: Any = Annotated[float, measured(slot.expected)]
    if mode == "value":
        annotation = number if isinstance(slot.value, list) else slot.annotation
    else:
        annotation = Shift if mode == "change" or slot.is_rate else number
    return context.convert(annotation, typed, key)


def apply(base: Draft, overrides: Mapping[str, Any], key: Key, projector: Projector) -> Draft:
    context, plan = projector.context, base.plan
    moves, listed = list(base.moves), []
    with context.log.all_or_nothing():
        for name, typed in overrides.items():
            with context.log.collecting(), context.refusing((key / name).place):
                if isinstance(typed, dict) and len(typed) == 1 and set(typed) <= {"change", "add"}:
                    mode, amount = next(iter(typed.items()))
                    slot = numbers_of(projector.ready(plan).plan, name)[0]
                    amount = read_amount(amount, mode, slot, key / name, context)
                    own = Override(
                        name, mode, amount, mode == "change" or slot.is_rate, slot.measure
                    )
                    moves.append((own, key / name))
                else:
                    plan, own = _set(plan, name, typed, key / name, context)
                listed.append(own)
    with context.refusing(key.place):
        check_throughout(plan)
    return Draft(plan, tuple(moves), tuple(listed))


def _set(plan: Plan, name: str, typed: Any, key: Key, context: Context) -> tuple[Plan, Override]:
    made = [Override(name, "replaced")]

    def new_value(slot: Slot) -> Any:
        if typed == "none":
            if not isinstance(slot.value, dict) and type(None) not in get_args(slot.annotation):
                raise ValueError(
                    tr("{name} cannot be taken away; give it a value, such as 0", name=quoted(name))
                )
            made.append(Override(name, "removed"))
            return {} if isinstance(slot.value, dict) else None
        # A bare figure changes only the figure of a block, and leaves its growth and its basis.
        is_figure = isinstance(typed, str) and isinstance(slot.value, Figured)
        target = slot.figure() if is_figure else slot
        value = context.convert(target.annotation, typed, key)
        if isinstance(value, int | float) and not isinstance(value, bool):
            made.append(Override(name, "value", value, target.is_rate, target.measure))
        return slot.value.with_figure(value) if is_figure else value

    return edit_plan(plan, name, new_value), made[-1]


def from_table(
    settings: VariantsFrom, context: Context
) -> tuple[dict[str, tuple[Any, Key]], dict[str, str | float], dict[str, dict[str, Reading]]]:
    """Each row's overrides with a key that points at the row, its name as typed, and its cells.

    An empty cell leaves the base as it is.
    """
    columns = Columns.of(context, settings.data, "variants_from", "data", printed=False)
    with context.log.all_or_nothing():
        names, cells = columns.labels(settings.label), columns.as_found(settings.label)
        read = {
            name: columns.numbers(column, units.ANY, gaps="keep")
            for name, column in settings.set.items()
        }
    variants, readings = {}, {}
    for row, label in names.items():
        typed = {
            name: _as_typed(float(data[row]), columns.unit(settings.set[name]))
            for name, data in read.items()
            if row in data
        }
        readings[label] = {
            name: columns.cell(settings.set[name], row, data[row])
            for name, data in read.items()
            if row in data
        }
        variants[label] = typed, Key(columns.table.file, {(): int(columns.table.lines[row])})
    return variants, {label: cells[row] for row, label in names.items()}, readings


def _as_typed(value: float, unit: units.Unit) -> str:
    """A cell as case.yaml would give it, so that the input which takes it checks its unit."""
    if unit.measure == "ratio" and not unit.power:
        unit = units.NO_UNIT
    return f"={value!r}" if unit == units.NO_UNIT else units.spelled_with_unit(value, unit)
