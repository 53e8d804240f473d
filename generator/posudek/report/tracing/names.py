"""What the panel calls a figure, from its path in the results or in case.yaml."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from posudek.report.words import Words, plain_text


def part_at(block: Any, key: str) -> Any:
    """A field, a mapping's entry or a list's item; or None."""
    if isinstance(block, Mapping):
        return (
            next((part for name, part in block.items() if str(name) == key), None)
            if key not in block
            else block[key]
        )
    if key.isdigit() and hasattr(block, "__len__"):
        return block[int(key)] if int(key) < len(block) else None
    return getattr(block, key, None)


class Namer:
    """A method's `steps` in its locale word a key, or `parent.key` where a key means two things."""

    def __init__(self, say: Words) -> None:
        self.words = {**say.entry("trace.steps"), **say.entry("steps", {})}
        self.label = cache(lambda key: plain_text(str(say.format.label(key))))

    def name_of(self, block: Any, keys: Sequence[str]) -> tuple[str, list[str]]:
        """The figure's own name, and the names of what it belongs to."""
        words, label, context, parent = self.words, "", [], ""
        for key in keys:
            part, word = part_at(block, key), words.get(f"{parent}.{key}")
            if word:
                label = word
            elif isinstance(block, Mapping):
                # The lone price column of a comparison, say, tells no figures apart.
                is_lone = len(block) == 1 and words.get(parent) == ""
                context.append("" if is_lone else self.label(key))
            elif key.isdigit():
                context.append(_item(part, int(key), words.get(f"{parent}.item", words["item"])))
            else:
                label = words.get(key) or label
            block, parent = part, key
        return label, [name for name in context if name]


def _item(item: Any, position: int, pattern: str) -> str:
    if hasattr(item, "name"):
        return str(item.name)
    number = getattr(item, "number", None) or getattr(item, "year", None) or position + 1
    return pattern.replace("NUMBER", str(number)).replace("POSITION", str(position))
