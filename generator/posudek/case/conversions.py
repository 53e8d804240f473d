"""Finds the numbers of a block of case.yaml that were converted, so that the report says so."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from posudek.case.log import Log
from posudek.case.units import Measured, MeasuredWhole
from posudek.case.yaml_reader import Key


def flag_conversions(settings: Any, key: Key, log: Log, where: str | None = None) -> None:
    """One finding for the block, at the line of its first converted number."""
    if found := list(_converted(settings, key)):
        numbers = list(dict.fromkeys((n.typed_value, n.typed_unit, n, n.unit) for n, _ in found))
        log.flag("number_converted", "info", where or str(key), found[0][1].place, numbers=numbers)


def _converted(value: Any, key: Key) -> Iterator[tuple[Measured, Key]]:
    if isinstance(value, MeasuredWhole):
        value = value.number
    if isinstance(value, Measured):
        if value.is_converted:
            yield value, key
    elif isinstance(value, BaseModel | dict | list):
        parts = enumerate(value) if isinstance(value, list) else dict(value).items()
        for name, part in parts:
            yield from _converted(part, key / name)
