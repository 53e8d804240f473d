"""Finds the numbers of a block of case.yaml that were converted, or that may be misread."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from posudek.case.log import Log
from posudek.case.units import Measured, MeasuredWhole, Pointed
from posudek.case.yaml_reader import Key


def flag_conversions(settings: Any, key: Key, log: Log, where: str | None = None) -> None:
    """One finding for the block's converted numbers, and one for each that is in doubt."""
    typed = list(_numbers(settings, key))
    if found := [(n, at) for n, at in typed if isinstance(n, Measured) and n.is_converted]:
        numbers = list(dict.fromkeys((n.typed_value, n.typed_unit, n, n.unit) for n, _ in found))
        log.flag("number_converted", "info", where or str(key), found[0][1].place, numbers=numbers)
    for number, at in typed:
        if isinstance(number, Pointed):
            facts = {"typed": number.typed, "read": float(number), "meant": round(1000 * number)}
            log.flag("point_may_part_thousands", "warning", str(at), at.place, **facts)


def _numbers(value: Any, key: Key) -> Iterator[tuple[float, Key]]:
    if isinstance(value, MeasuredWhole):
        value = value.number
    if isinstance(value, float):
        yield value, key
    elif isinstance(value, BaseModel | dict | list):
        parts = enumerate(value) if isinstance(value, list) else dict(value).items()
        for name, part in parts:
            yield from _numbers(part, key / name)
