"""How an indicator answers to the inputs: grids, a tornado, break-even points and simulation."""

import zlib
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from posudek.analyses.investment import overrides
from posudek.analyses.investment.flows import project
from posudek.analyses.investment.inputs import Mode, Slot, UnknownInputError, move, numbers_of
from posudek.analyses.investment.overrides import Draft, read_amount
from posudek.analyses.investment.projections import Projector, Ready
from posudek.analyses.investment.result import (
    BreakEvenPoint,
    Drawn,
    SensitivityGrid,
    SimulationResult,
    Swing,
    TornadoResult,
)
from posudek.analyses.investment.settings import BreakEven, Sensitivity, Simulation, Tornado
from posudek.analyses.method import Context
from posudek.case.messages import tr
from posudek.case.yaml_reader import Key
from posudek.maths import Array

Move = tuple[str, Mode, Array]

_CELLS_AT_ONCE = 250_000
_PERCENTILES = (5, 25, 50, 75, 95)
_OFTEN_HELD = 0.01
_TORNADO_INPUTS = (
    "months_let discount_rate loan.rate sale.price sale.growth end_value income_tax flows"
)


def evaluate(ready: Ready, moves: Sequence[Move], indicator: str) -> tuple[Array, dict[str, float]]:
    """The indicator for each row of the moves, and how often each input had to be held in range."""
    count, held, parts = len(moves[0][2]), dict.fromkeys((m[0] for m in moves), 0.0), []
    batch = _CELLS_AT_ONCE // (ready.plan.horizon + 1)
    for start in range(0, count, batch):
        plan, size = ready.plan, min(batch, count - start)
        for name, mode, amounts in moves:
            plan, share = move(plan, name, mode, amounts[start : start + size, np.newaxis])
            held[name] += share * size / count
        with np.errstate(all="ignore"):
            parts.append(np.broadcast_to(project(ready.with_plan(plan)).indicator(indicator), size))
    return np.concatenate(parts), held


def _optional(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None


def _slots(ready: Ready, names: Sequence[str]) -> dict[str, Slot]:
    """The inputs that this plan has. A variant without a loan does not feel the loan's rate."""
    found = {}
    for name in names:
        with suppress(UnknownInputError):
            found[name] = numbers_of(ready.plan, name)[0]
    return found


def grid(
    settings: Sensitivity,
    variants: Mapping[str, tuple[Draft, Ready]],
    key: Key,
    projector: Projector,
) -> SensitivityGrid:
    context = projector.context
    mode: Mode = "value" if settings.values else "change" if settings.change else "add"
    known = {
        n: s for _, ready in variants.values() for n, s in _slots(ready, settings.input).items()
    }
    for name in settings.input:
        known[name] = known.get(name) or numbers_of(next(iter(variants.values()))[1].plan, name)[0]
    typed, slot = settings.values or settings.change or settings.add or [], known[settings.input[0]]
    steps = np.array([read_amount(step, mode, slot, key, context) for step in typed], dtype=float)

    values = {}
    for variant, (draft, ready) in variants.items():
        present = _slots(ready, settings.input)
        if slot.is_whole and mode == "value":
            # A horizon changes the shape of the table, so each value needs its own run.
            drafts = [
                overrides.apply(draft, dict.fromkeys(present, step), key, projector)
                for step in typed
            ]
            row = np.hstack(
                [project(d.ready(projector)).indicator(settings.indicator) for d in drafts]
            )
        elif present:
            row, held = evaluate(
                ready, [(name, mode, steps) for name in present], settings.indicator
            )
            _flag_held(held, 0, f"sensitivity.{key.path[-1]}", context)
        else:
            row = np.repeat(project(ready).indicator(settings.indicator), len(steps))
        values[variant] = tuple(map(_optional, row))
    is_rate = mode == "change" or slot.is_rate
    return SensitivityGrid(
        tuple(settings.input), mode, is_rate, settings.indicator, tuple(steps.tolist()), values
    )


def _flag_held(held: Mapping[str, float], least: float, part: str, context: Context) -> None:
    for name, share in held.items():
        if share > least:
            context.flag("input_held_in_range", "info", part, input=name)


def tornado(settings: Tornado, ready: Ready) -> TornadoResult:
    """By default every line, and those rates and prices that the plan has."""
    plan = ready.plan
    lines = [
        f"{key}.{name}" for key in ("outlays", "income", "costs") for name in getattr(plan, key)
    ]
    usual = [*lines, *[f"{name}.growth" for name in lines], *_TORNADO_INPUTS.split()]
    usual += (
        ["occupancy"] if np.any(np.less(1 if plan.occupancy is None else plan.occupancy, 1)) else []
    )
    names = settings.inputs or list(_slots(ready, usual))
    # One run serves all: rows 2i and 2i + 1 move input i alone, and the last row moves nothing.
    changes = np.kron(np.eye(len(names)), [-settings.change, settings.change])
    moves: list[Move] = [
        (name, "change", np.append(row, 0.0)) for name, row in zip(names, changes, strict=True)
    ]
    values, _ = evaluate(ready, moves, settings.indicator)
    swings = [
        Swing(name, _optional(low), _optional(high), float(np.nan_to_num(abs(high - low))))
        for name, low, high in zip(names, values[:-1:2], values[1::2], strict=True)
    ]
    felt = [swing for swing in swings if swing.span > 1e-9 or settings.inputs]
    ranked = tuple(sorted(felt, key=lambda swing: -swing.span))
    return TornadoResult(settings.indicator, settings.change, _optional(values[-1]), ranked)


def break_even(settings: BreakEven, ready: Ready) -> BreakEvenPoint:
    """Searches changes from −100 % to +1,000 %, and additions up to ten times the input."""
    slots = [numbers_of(ready.plan, name) for name in (*settings.add, *settings.change)]
    first = slots[0][0]
    size = float(np.abs(first.value).max())
    reach = 10.0 if not settings.add else 1.0 if first.is_rate else 10 * (size or 1e7)
    side = reach * np.geomspace(1e-5, 1, 120)
    shifts = np.concatenate([-side[::-1], [0], side])
    shifts = np.unique(np.maximum(shifts, -1)) if settings.change else shifts

    def gap(points: Array) -> Array:
        moves: list[Move] = [(name, "add", points) for name in settings.add]
        moves += [(name, "change", points) for name in settings.change]
        return evaluate(ready, moves, settings.indicator)[0] - settings.target

    shift = _nearest_root(gap, shifts)
    base = value = None
    if len(slots) == len(slots[0]) == 1 and np.size(first.value) == 1:
        base = float(first.value)
        value = None if shift is None else base + shift if settings.add else base * (1 + shift)
    shown = None if base is None or value is None else (base, value)
    if shown and shown[0] and {*settings.add, *settings.change} <= {"sale", "sale.price"}:
        grown = float(project(ready).lines["sale", "price"][0, -1])
        shown = grown, grown * shown[1] / shown[0]
    return BreakEvenPoint(
        tuple(settings.change),
        tuple(settings.add),
        settings.indicator,
        settings.target,
        shift,
        first.is_rate,
        base,
        value,
        first.measure,
        shown,
    )


def _nearest_root(function: Callable[[Array], Array], points: Array) -> float | None:
    for _ in range(5):
        values = function(points)
        brackets = np.flatnonzero(np.sign(values[:-1]) * np.sign(values[1:]) <= 0)
        if not len(brackets):
            return None
        nearest = min(brackets, key=lambda index: abs(points[index : index + 2]).min())
        points = np.linspace(points[nearest], points[nearest + 1], 101)
    return float(points[np.abs(points).argmin()])


def simulate(settings: Simulation, ready: Ready, key: Key, context: Context) -> SimulationResult:
    """Each input has its own stream, so adding one leaves the others' draws as they were."""
    drawn, moves = {}, []
    with context.log.all_or_nothing():
        for name, given in settings.inputs.items():
            at = key.at("inputs", name)
            with context.log.collecting(), context.refusing(at.place):
                slot, typed = numbers_of(ready.plan, name)[0], getattr(given, given.shape)
                modes: list[Mode] = [given.mode] * len(typed)
                if given.normal and given.mode == "value":
                    modes[1] = "add"
                figures = [
                    read_amount(t, mode, slot, at, context)
                    for t, mode in zip(typed, modes, strict=True)
                ]
                random = np.random.default_rng([settings.seed, zlib.crc32(name.encode())])
                moves.append(
                    (name, given.mode, _draw(random, given.shape, figures, settings.draws))
                )
                drawn[name] = Drawn(
                    given.shape, given.mode, tuple(figures), given.mode == "change" or slot.is_rate
                )
    values, held = evaluate(ready, moves, "npv")
    if not np.isfinite(values).all():
        raise ValueError(tr("some draws give no finite NPV; narrow the distributions"))
    _flag_held(held, _OFTEN_HELD, "simulation", context)
    chance = float((values < 0).mean())
    low, high = np.quantile(values, [0.002, 0.998])
    counts, edges = np.histogram(
        values, 40, (low, high) if high - low > 1e-6 else (low - 1, low + 1)
    )
    return SimulationResult(
        draws=settings.draws,
        seed=settings.seed,
        inputs=drawn,
        mean=float(values.mean()),
        std=float(values.std(ddof=1)),
        loss_chance=chance,
        loss_chance_error=float(np.sqrt(chance * (1 - chance) / settings.draws)),
        percentiles={str(p): float(np.percentile(values, p)) for p in _PERCENTILES},
        bin_edges=tuple(edges.tolist()),
        bin_shares=tuple((counts / settings.draws).tolist()),
    )


def _draw(random: np.random.Generator, shape: str, figures: list[float], count: int) -> Any:
    is_sound = (
        figures[1] > 0
        if shape == "normal"
        else figures == sorted(figures) and figures[0] < figures[-1]
    )
    if not is_sound:
        raise ValueError(
            tr(
                "the distribution has no spread; give its figures in rising order, "
                "or a deviation above zero"
            )
        )
    return getattr(random, shape)(*figures, count)
