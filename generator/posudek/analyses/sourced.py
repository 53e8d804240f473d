"""Numbers that know where they come from, so that a printed figure can be traced.

Arithmetic on them gives the usual float, which remembers the operation and its operands.
"""

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import dataclass, fields, is_dataclass
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from pydantic import BaseModel

from posudek.case.tables.table import Column, Table

T = TypeVar("T")

# A longer list of plain numbers is of rows or lines, which the report does not print one by one.
_LONGEST_LIST = 2000


class Cell(NamedTuple):
    table: Table
    column: Column
    row: int


@dataclass(frozen=True, eq=False)
class Operation:
    """`name` is a sign such as `+`, or a function such as `median`."""

    name: str
    operands: tuple[float, ...]


Path: TypeAlias = tuple[str, ...]
"""It starts with `analyses` for a result, as in results.json, or with `case` for a typed key."""
Source: TypeAlias = Path | Cell | Operation


def _operator(sign: str, compute: Callable[[float, Any], Any], is_reflected: bool = False) -> Any:
    neutral = {"+": 0, "×": 1}.get(sign)

    def apply(self: "Sourced", other: Any) -> Any:
        value = compute(self, other)
        if not isinstance(value, float):
            return value
        # `sum` starts from 0 and `prod` from 1, which are no part of the formula.
        if other == neutral and not isinstance(other, Sourced):
            return self
        left, right = (other, self) if is_reflected else (self, other)
        earlier = source_of(left)
        if neutral is not None and isinstance(earlier, Operation) and earlier.name == sign:
            return applied(sign, value, *earlier.operands, right)
        return applied(sign, value, left, right)

    return apply


class Sourced(float):
    source: Source

    __add__, __radd__ = _operator("+", float.__add__), _operator("+", float.__radd__, True)
    __sub__, __rsub__ = _operator("−", float.__sub__), _operator("−", float.__rsub__, True)
    __mul__, __rmul__ = _operator("×", float.__mul__), _operator("×", float.__rmul__, True)
    __truediv__ = _operator("/", float.__truediv__)
    __rtruediv__ = _operator("/", float.__rtruediv__, True)
    __pow__, __rpow__ = _operator("^", float.__pow__), _operator("^", float.__rpow__, True)

    def __neg__(self) -> float:
        return applied("−", -float(self), self)

    def __abs__(self) -> float:
        return -self if self < 0 else self


def sourced_number(value: float, source: Source) -> Sourced:
    number = Sourced(value)
    number.source = source
    return number


def source_of(number: object) -> Source | None:
    return number.source if isinstance(number, Sourced) else None


def applied(name: str, value: float, *operands: float) -> Sourced:
    """The `value` that a sign or a function gives for these operands."""
    return sourced_number(value, Operation(name, operands))


class _SourcedArray(np.ndarray[Any, Any]):
    """Its items get their source as they are taken out. What is computed from it has none."""

    source: Path | None = None

    def __getitem__(self, index: Any) -> Any:
        item = super().__getitem__(index)
        if self.source is None or not isinstance(index, int):
            return item
        return with_sources(item, (*self.source, str(index % len(self))))

    def __iter__(self) -> Iterator[Any]:
        return (self[index] for index in range(len(self)))

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return array[()] if return_scalar else array.view(np.ndarray)


def with_sources(value: T, source: Path) -> T:
    """A copy in which each float is `Sourced`."""
    copied: T = _copied(value, source)
    return copied


def _copied(value: Any, source: Path) -> Any:
    if isinstance(value, float):
        return sourced_number(value, source)
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, np.ndarray) and value.ndim == 0:
        return _copied(value.item(), source)
    if isinstance(value, np.ndarray):
        array = value.view(_SourcedArray)
        array.source = source
        return array
    if type(value) in (list, tuple) and len(value) <= _LONGEST_LIST:
        return type(value)(_copied(item, (*source, str(i))) for i, item in enumerate(value))
    if isinstance(value, Mapping):
        return {key: _copied(item, (*source, str(key))) for key, item in value.items()}
    if isinstance(value, BaseModel):
        names = list(type(value).model_fields)
    elif is_dataclass(value):
        names = [field.name for field in fields(value)]
    else:
        return value
    twin = copy(value)
    vars(twin).update({name: _copied(getattr(value, name), (*source, name)) for name in names})
    return twin


def part_at(block: Any, key: str) -> Any:
    """One step of a path: a field, a mapping's entry or a list's item; or None."""
    if isinstance(block, Mapping):
        if key in block:
            return block[key]
        return next((part for name, part in block.items() if str(name) == key), None)
    if key.isdigit() and hasattr(block, "__len__"):
        return block[int(key)] if int(key) < len(block) else None
    return getattr(block, key, None)
