"""Checks a block of case.yaml against its settings, and words what is wrong with it."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from posudek.case.fields import Node, Scope, Settings
from posudek.case.formulas import Name
from posudek.case.log import Log
from posudek.case.messages import marked, tr
from posudek.case.problems import InputError, Problem, quoted, suggest
from posudek.case.yaml_reader import Key, KeyPath

S = TypeVar("S", bound=Settings)

_EXPECTED = {
    "string_type": marked(
        "one text; put quotes around a text that holds ': ' or starts with a bracket"
    ),
    "dict_type": marked("keys with values, such as 'name: value'"),
    "model_type": marked("keys with values, such as 'name: value'"),
    "list_type": marked("a list, with each item on a line that starts with '- '"),
    "too_short": marked("{min_length} or more items"),
    "too_long": marked("at most {max_length} items"),
}


@dataclass(frozen=True)
class Block(Generic[S]):
    """Valid settings whose formulas wait for the results that they name."""

    key: Key
    given: Any
    draft: S
    scope: Scope
    is_whole: bool
    """False if faulty keys were dropped, only so that the data could be checked too."""

    @property
    def needs(self) -> list[Node]:
        return self.scope.needs

    def settle(self, resolve: Callable[[Name], Any]) -> S:
        """The settings with every formula evaluated."""
        scope = replace(self.scope, resolve=resolve, needs=[])
        try:
            return type(self.draft).model_validate(self.given, context=scope)
        except ValidationError as error:
            raise InputError(_problem(e, self.key) for e in error.errors()) from None


def convert(annotation: Any, given: Any, key: Key, scope: Scope) -> Any:
    """A value whose type is known only once its analysis runs, such as an override's."""
    try:
        return _adapter(annotation).validate_python(given, context=scope)
    except ValidationError as error:
        raise InputError(_problem(details, key) for details in error.errors()) from None


_ADAPTERS: dict[str, TypeAdapter[Any]] = {}


def _adapter(annotation: Any) -> TypeAdapter[Any]:
    # Building one takes milliseconds, and an annotation with constraints cannot be hashed.
    name = repr(annotation)
    if name not in _ADAPTERS:
        _ADAPTERS[name] = TypeAdapter(annotation)
    return _ADAPTERS[name]


def validate(model: type[S], given: Any, key: Key, scope: Scope, log: Log) -> Block[S] | None:
    """Note every problem of a block, and return what is valid in it, if that stands by itself.

    The rest is returned so that one run can go on to find the problems of the data too.
    """
    for attempt in ("as given", "without its faults"):
        own_scope = replace(scope, needs=[])
        try:
            draft = model.model_validate(given, context=own_scope)
            return Block(key, given, draft, own_scope, is_whole=attempt == "as given")
        except ValidationError as error:
            if attempt == "as given":
                log.problems.extend(_problem(details, key) for details in error.errors())
                given = _without(given, [details["loc"] for details in error.errors()])
    return None


def _without(given: Any, faults: list[KeyPath]) -> Any:
    given = deepcopy(given)
    for fault in faults:
        holder, name, value = None, None, given
        for step in fault:
            if isinstance(value, dict) and step in value:
                holder, name, value = value, step, value[step]
            elif isinstance(value, list) and isinstance(step, int):
                value = value[step]
        if holder is not None:
            holder.pop(name)
    return given


def _problem(error: ErrorDetails, block: Key) -> Problem:
    key = block.at(*error["loc"])
    typed = [step for step in key.typed if isinstance(step, str)]
    holder = (
        quoted(typed[-1]) if typed else quoted(block.path[-1]) if block.path else tr("the case")
    )
    seen, context = error["input"], error.get("ctx", {})
    match error["type"]:
        case "extra_forbidden":
            name = str(key.path[-1])
            message = tr(
                "unknown key {name}; {advice}", name=quoted(name), advice=suggest(name, seen.known)
            )
        case "missing":
            message = tr(
                "{holder} lacks the key {path}; add it", holder=holder, path=quoted(key.path[-1])
            )
        case _ if seen is None:
            message = tr("{holder} has no value; give one or remove the line", holder=holder)
        case "value_error":
            message = f"{holder}: {context['error']}"
        case "literal_error":
            choices = context["expected"].split("'")[1::2]
            message = tr(
                "{holder} cannot be {seen}; {advice}",
                holder=holder,
                seen=_shown(seen),
                advice=suggest(str(seen), choices),
            )
        case kind:
            expected = tr(_EXPECTED[kind], **context) if kind in _EXPECTED else error["msg"]
            message = tr(
                "{holder} is {seen}; expected {expected}",
                holder=holder,
                seen=_shown(seen),
                expected=expected,
            )
    return Problem(key.place, message)


def _shown(value: Any) -> str:
    if isinstance(value, list | dict):
        return (
            tr("empty")
            if not value
            else tr("a list")
            if isinstance(value, list)
            else tr("a block of keys")
        )
    return quoted(value)
