"""Which figures differ between two results.json, beyond rounding noise."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

# Another machine's linear algebra moves the twelfth digit, and a root search the tenth.
_RELATIVE, _ABSOLUTE = 1e-8, 1e-10


@dataclass(frozen=True)
class Move:
    """A value at one path of the results or the settings. None stands for absent or undefined."""

    path: tuple[str, ...]
    old: Any
    new: Any
    kind: str = "number"

    @property
    def name(self) -> str:
        return ".".join(self.path)

    @property
    def amount(self) -> float | None:
        return self.new - self.old if _is_number(self.old) and _is_number(self.new) else None

    @property
    def share(self) -> float | None:
        return self.amount / abs(self.old) if self.amount is not None and self.old else None


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _is_same(old: Any, new: Any) -> bool:
    if _is_number(old) and _is_number(new):
        return math.isclose(old, new, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
    return bool(old == new)


def moves(old: Any, new: Any, path: tuple[str, ...] = (), added: bool = True) -> Iterator[Move]:
    """Without `added`, keys that only `new` has are passed over: a later release adds some.

    Lists of different lengths are one move, since their items no longer stand for the same rows.
    """
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new if added else old:
            yield from moves(old.get(key), new.get(key), (*path, key), added)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from moves(pair[0], pair[1], (*path, str(index)), added)
    elif not _is_same(old, new):
        yield Move(path, old, new)


def headline_moves(
    old: Sequence[Mapping[str, Any]], new: Sequence[Mapping[str, Any]]
) -> list[Move]:
    """Of two lists of `key_figures`."""
    before, after = ({tuple(figure["path"]): figure for figure in side} for side in (old, new))
    found = (
        Move(
            path,
            before.get(path, {}).get("value"),
            after.get(path, {}).get("value"),
            figure["kind"],
        )
        for path, figure in (after | before | after).items()
    )
    return [move for move in found if not _is_same(move.old, move.new)]
