"""A JSON Schema of case.yaml, for completion in editors. `posudek check` remains the judge.

It is drawn from the settings' own annotations. Pydantic's schema would refuse the short forms, and
the numbers that are typed as text.
"""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import yaml

from posudek.analyses import METHODS, method_named
from posudek.case.bank import Bank
from posudek.case.fields import Completes, Language, Settings
from posudek.case.locations import TEMPLATES
from posudek.case.messages import tr
from posudek.case.office import Office
from posudek.case.settings import Answer, Label, Outline, Report, Stated
from posudek.case.subject import Subject
from posudek.case.tables.settings import TableSettings

Schema = dict[str, Any]
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
# Outline takes these as they come, so that each block can fail by itself.
_BLOCKS = {
    "report": Report,
    "subject": Subject,
    "tables": dict[str, TableSettings],
    "labels": dict[str, Label],
    "answers": list[Answer],
    "stated": list[Stated],
    "bank": Bank,
}


def case_schema() -> Schema:
    maker = _Maker()
    top = maker.block(Outline)
    for key, annotation in _BLOCKS.items():
        top["properties"][key] |= maker.of(annotation)
    choices = [
        {
            "if": {"properties": {"method": {"const": name}}, "required": ["method"]},
            "then": maker.of(method_named(name).settings),
        }
        for name in METHODS
    ]
    method = {"enum": list(METHODS), "description": tr(_descriptions(TEMPLATES)["method"])}
    analysis = {"properties": {"method": method}, "required": ["method"], "allOf": choices}
    top["properties"]["analyses"]["additionalProperties"] = analysis
    maker.of(Office)
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": tr("A case of posudek")}
    return head | top | {"type": "object", "required": ["report"], "definitions": maker.definitions}


@cache
def _descriptions(folder: Path) -> dict[str, str]:
    file = folder / "keys.yaml"
    return dict(yaml.load(file.read_bytes(), yaml.BaseLoader)) if file.is_file() else {}


def description_of(model: type[Settings], field: str) -> str:
    """A key that one method's block inherits from another's is described there."""
    owner = next(each for each in model.__mro__ if field in vars(each).get("__annotations__", ()))
    words = dict(_descriptions(TEMPLATES))
    for each in (model, owner):
        words |= _descriptions(TEMPLATES / "chapters" / each.__module__.split(".")[2])
    key = model.model_fields[field].alias or field
    qualified = (f"{each.__name__}.{key}" for each in model.__mro__)
    return tr(words[next((found for found in qualified if found in words), key)])


class _Maker:
    def __init__(self) -> None:
        self.definitions: dict[str, Schema] = {}
        self.names: dict[type, str] = {}

    def of(self, annotation: Any) -> Schema:
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            return self._marked(arguments[0], arguments[1:])
        if origin in (Union, UnionType):
            parts = [self.of(argument) for argument in arguments if argument is not NoneType]
            return {"anyOf": [*parts, {"type": "null"}]}
        if origin is Literal:
            return {"enum": list(arguments)}
        if origin is list:
            return {"anyOf": [{"type": "array", "items": (item := self.of(arguments[0]))}, item]}
        if origin is dict:
            return self._mapping(*arguments)
        if isinstance(annotation, type) and issubclass(annotation, Settings):
            return {"allOf": [{"$ref": f"#/definitions/{self._defined(annotation)}"}]}
        return dict(_SCALAR) if annotation in (str, int, float, bool) else {}

    def _marked(self, annotation: Any, marks: Iterable[Any]) -> Schema:
        offered = [mark.schema() for mark in marks if isinstance(mark, Completes)]
        return {"allOf": [self.of(annotation), *offered]} if offered else self.of(annotation)

    def _mapping(self, keys: Any, values: Any) -> Schema:
        if get_origin(keys) is Literal:
            known = dict.fromkeys(get_args(keys), self.of(values))
            return {"properties": known, "additionalProperties": False}
        return {"additionalProperties": self.of(values)}

    def _defined(self, model: type[Settings]) -> str:
        if model not in self.names:
            name = self.names[model] = model.__name__ + "_" * (
                model.__name__ in self.names.values()
            )
            self.definitions[name] = self.block(model)
        return self.names[model]

    def block(self, model: type[Settings]) -> Schema:
        """Only a mapping is held to the keys, so a short form passes."""
        properties = {}
        for name, spec in model.model_fields.items():
            key = spec.alias or name
            properties[key] = self._marked(spec.annotation, spec.metadata)
            properties[key] |= {"description": description_of(model, name)}
        if model.takes_translations:
            properties |= self._mapping(Language, str)["properties"]
        return {"properties": properties, "additionalProperties": model.takes_any_key}
