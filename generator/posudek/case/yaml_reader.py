"""YAML as plain text with line numbers.

Every scalar stays as typed, so `no`, `010` and `12.10` reach the field that knows what they mean.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import yaml

from posudek.case import limits
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.problems import Place, quoted, refusal

KeyPath = tuple[str | int, ...]

_NOTHING = ("", "~", "null")
# No-break spaces that come with pasted text: in the indentation, and after a key's colon.
_ODD_SPACES = re.compile(
    r"^[- \u00a0\u202f]+(?:\w+[\u00a0\u202f]?:[ \u00a0\u202f]+)?|^\w+:[\u00a0\u202f]", re.MULTILINE
)

# What follows a value that a # has cut short: `Byt #12` or `č. # 12`, but not `Byt # a remark`.
_CUT_BY_HASH = re.compile(r" (#(?:[^\s#][^\n]*| \d+\w?)) *(?:\n|$)")
_LEGAL_FORM = re.compile(r"(a\. ?s|s\. ?r\. ?o|spol\. s r\. ?o|v\. ?o\. ?s|[kz]\. ?s|s\. ?p)\.")


def _is_one_text(before: str, gap: str, after: str) -> bool:
    """`[Banka, a.s.]` and `[průchod 12,5 m²]` each have two items, and mean one."""
    is_decimal = gap == "," and " " in before and before[-1].isdigit() and after[:1].isdigit()
    return bool(_LEGAL_FORM.match(after)) or (is_decimal and parse_number(before) is None)


class AfterComma(str):
    """An item of a [list] that looks like the decimals or thousands of the item before it."""

    joined: str


@dataclass(frozen=True)
class Key:
    """A position in the YAML tree that knows its line: `key / "predictors" / name`."""

    file: str
    lines: Mapping[KeyPath, int] = field(repr=False, compare=False)
    path: KeyPath = ()

    def __truediv__(self, part: str | int) -> "Key":
        return self.at(part)

    def at(self, *parts: str | int) -> "Key":
        return replace(self, path=(*self.path, *parts))

    @property
    def typed(self) -> KeyPath:
        """The path without the steps that a short form leaves out, or that were not typed."""
        found: KeyPath = ()
        for part in self.path:
            if (*found, part) in self.lines:
                found = (*found, part)
        return found

    @property
    def place(self) -> Place:
        return Place(self.file, self.lines.get(self.typed, 1))

    def __str__(self) -> str:
        return ".".join(map(str, self.path))


def read_yaml(text: str, file: str, log: Log) -> tuple[Any, Key]:
    """The tree of dicts, lists, strings and Nones, and the key of its root."""
    text = _ODD_SPACES.sub(lambda found: re.sub(r"[\u00a0\u202f]", " ", found[0]), text)
    builder = _Builder(text, file, log)
    try:
        tree = builder.document()
    except yaml.MarkedYAMLError as error:
        raise refusal(*_explain(error, text, file)) from None
    except yaml.YAMLError:
        raise refusal(Place(file), tr("holds a character that YAML forbids; retype it")) from None
    return tree, Key(file, builder.lines)


def _explain(error: yaml.MarkedYAMLError, text: str, file: str) -> tuple[Place, str]:
    opened = error.context_mark if "block" not in (error.context or "") else None
    mark = opened or error.problem_mark
    line = mark.line if mark else 0
    source = [*text.split("\n"), ""][line]
    if "\\t" in str(error.problem):
        return Place(file, line + 1), tr(
            "a tab in {source}; use spaces", source=quoted(source.strip())
        )
    return Place(file, line + 1), (
        tr(
            "cannot read {source} as YAML ({problem}); check the indentation and "
            "brackets, and put quotes around text that holds ': '",
            source=quoted(source.strip()),
            problem=error.problem,
        )
    )


class _Builder:
    def __init__(self, text: str, file: str, log: Log) -> None:
        self.text, self.file, self.log = text, file, log
        self.events: Iterator[Any] = yaml.parse(text, Loader=yaml.BaseLoader)
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int, KeyPath]] = {}
        self.size = 0

    def document(self) -> Any:
        starts = (e for e in self.events if isinstance(e, yaml.DocumentStartEvent))
        tree = self.node(next(self.events), ()) if next(starts, None) else None
        if second := next(starts, None):
            raise refusal(self.place(second), tr("a second document starts here; remove the '---'"))
        return tree

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1)

    def node(self, event: Any, path: KeyPath) -> Any:
        place, before = self.place(event), self.size
        self.lines.setdefault(path, place.line)
        if len(path) > limits.YAML_DEPTH:
            raise refusal(
                place,
                tr(
                    "nested deeper than {yaml_depth} levels; flatten it",
                    yaml_depth=limits.YAML_DEPTH,
                ),
            )
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(
                    place, tr("'*{anchor}' has no '&{anchor}' above it", anchor=event.anchor)
                )
            value, size, anchored_at = self.anchors[event.anchor]
            self.grow(size, place)
            self.copy_lines(value, anchored_at, path)
            return value
        if event.tag:
            self.log.refuse(
                place, tr("the YAML tag {tag} is not read; remove it", tag=quoted(event.tag))
            )
        # A long text counts for more, or aliases could multiply it into gigabytes.
        self.grow(1 + len(getattr(event, "value", "")) // 100, place)
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NOTHING else event.value
            self.flag_cut_text(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(path)
        else:
            value = self.mapping(path, in_braces=event.flow_style)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - before, path
        return value

    def copy_lines(self, value: Any, source: KeyPath, target: KeyPath) -> None:
        """The keys that an alias or a merge brings stand on the lines where they were typed."""
        if not isinstance(value, dict | list) or len(target) > limits.YAML_DEPTH:
            return
        for part in value if isinstance(value, dict) else range(len(value)):
            if (*source, part) in self.lines:
                self.lines.setdefault((*target, part), self.lines[(*source, part)])
                self.copy_lines(value[part], (*source, part), (*target, part))

    def grow(self, size: int, place: Place) -> None:
        self.size += size
        if self.size > limits.YAML_VALUES:
            raise refusal(
                place,
                tr(
                    "over {yaml_values} values; move the data to a CSV file",
                    yaml_values=limits.YAML_VALUES,
                ),
            )

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def flag_cut_text(self, event: Any) -> None:
        cut = None if event.style else _CUT_BY_HASH.match(self.text, event.end_mark.index)
        if cut and parse_number(event.value) is None:
            texts = {"kept": event.value, "cut": cut[1].strip()}
            self.log.flag("text_cut_by_hash", "warning", "report", self.place(event), **texts)

    def sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        events = []
        for event in self.children():
            items.append(self.node(event, (*path, len(items))))
            events.append(event)
        if not all(isinstance(event, yaml.ScalarEvent) for event in events):
            return items
        # In [600,25, 700,10] the commas with a space part the items, so the others do not.
        gaps = [self.text[a.end_mark.index : b.start_mark.index] for a, b in pairwise(events)]
        has_spaced_commas = any(re.fullmatch(", +", gap) for gap in gaps)
        for index, gap in enumerate(gaps, start=1):
            before, item = events[index - 1], events[index]
            joined = self.text[before.start_mark.index : item.end_mark.index]
            is_suspect = has_spaced_commas or re.match(r"0\d", item.value)
            if gap == "," and is_suspect and parse_number(joined):
                items[index] = AfterComma(item.value)
                items[index].joined = joined
            elif "," in gap and not item.style and _is_one_text(before.value, gap, item.value):
                self.log.flag(
                    "text_split_at_comma", "warning", "report", self.place(item), text=joined
                )
        return items

    def mapping(self, path: KeyPath, in_braces: bool) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for event in self.children():
            place = self.place(event)
            if not isinstance(event, yaml.ScalarEvent):
                raise refusal(place, tr("a key must be text; quote a value that starts with '{'"))
            name = event.value
            value_event = next(self.events)
            self.lines.setdefault((*path, name), place.line)
            value = self.node(value_event, (*path, name))
            if name == "<<" and isinstance(value, dict):
                merged |= value
            elif name in own:
                first = self.lines[(*path, name)]
                self.log.refuse(
                    place,
                    tr(
                        "{name} is already on line {first}; keep one",
                        name=quoted(name),
                        first=first,
                    ),
                )
            elif in_braces and own and value is None and not value_event.value:
                self.log.refuse(
                    place,
                    tr(
                        "{name} has no value; inside {{ }} a comma ends a value, so "
                        "put quotes around a text or a number that holds one",
                        name=quoted(name),
                    ),
                )
            else:
                own[name] = value
        inherited = {name: value for name, value in merged.items() if name not in own}
        self.copy_lines(inherited, (*path, "<<"), path)
        return merged | own
