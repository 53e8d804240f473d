"""The few figures that a reader looks for first."""

from collections.abc import Iterator, Sequence
from typing import Any

from posudek.analyses import method_named
from posudek.analyses.runner import Computation


def key_figures(done: Computation) -> list[dict[str, Any]]:
    """Each with its `path` under `analyses`, its `kind` and its `value`. The leading come first."""
    first = done.leading
    return [
        {"path": path, "kind": kind, "value": value}
        for name in sorted(done.results, key=lambda name: name != first)
        for pattern, kind in method_named(done.results[name].method).key_figures.items()
        for path, value in _matches(done.figures[name], pattern.split("."), [name])
    ]


def _matches(node: Any, steps: Sequence[str], path: list[str]) -> Iterator[tuple[list[str], Any]]:
    if not steps:
        yield path, node
    elif node is not None:
        items = dict(enumerate(node)) if isinstance(node, list) else node
        for key in items if steps[0] == "*" else [steps[0]]:
            yield from _matches(items[key], steps[1:], [*path, str(key)])
