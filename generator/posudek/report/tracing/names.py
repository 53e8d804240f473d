"""What the panel calls a figure, from its path in the results or in case.yaml."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from posudek.analyses.sourced import part_at
from posudek.analyses.working.lines import Line
from posudek.report.words import Words


class Namer:
    """A method's `steps` in its locale word a key, or `parent.key` where a key means two things."""

    def __init__(self, say: Words, titles: Mapping[str, str]) -> None:
        self.say = say
        self.titles, self.has_own_words = titles, bool(say.entry("steps", {}))
        self.words = {**say.entry("trace.steps"), **say.entry("steps", {})}
        self.parents = {key.partition(".")[0] for key in self.words if "." in key}
        self._label = cache(say.format.label)

    def label(self, key: str) -> str:
        """The case's label for a key. A name without one, such as RD 3, keeps its capitals."""
        label: str = self._label(key)
        return key if label.lower() == key.lower() and not key.islower() else label

    def _owner(self, parent: str, key: str) -> str:
        if parent == "values" and key in self.titles:
            return self.titles[key]
        name: str = self.words.get(f"name.{key}") or self.label(key)
        return name

    def name_of(self, block: Any, keys: Sequence[str]) -> tuple[str, list[str], str]:
        """The figure's own name, the names of what it belongs to, and its place in a list."""
        words, label, context, position, parent = self.words, "", [], "", ""
        for key in keys:
            part, word = part_at(block, key), words.get(f"{parent}.{key}")
            if isinstance(part, Line):
                topic = self.say.plain(f"topics.{part.topic.kind}", item=part.topic.item)
                return self.say.plain(part.key, **part.words), [topic], ""
            if word:
                label = word
            elif isinstance(block, Mapping):
                # The lone price column of a comparison, say, tells no figures apart.
                is_lone = len(block) == 1 and words.get(parent) == ""
                context.append("" if is_lone else self._owner(parent, key))
            elif key.isdigit() and hasattr(part, "name"):
                context.append(part.name if isinstance(part.name, str) else "")
            elif key.isdigit():
                position = _item(part, int(key), words.get(f"{parent}.item", words["item"]))
            else:
                label = words.get(key) or (label if self.has_own_words else "")
            # An author's own name is no parent, so `adjustments.value` is any factor's value.
            if word or not isinstance(block, Mapping) or key in self.parents:
                parent = key
            block = part
        return label, [name for name in context if name], position


def _item(item: Any, position: int, pattern: str) -> str:
    number = getattr(item, "number", None) or getattr(item, "year", None) or position + 1
    return pattern.replace("NUMBER", str(number)).replace("POSITION", str(position))
