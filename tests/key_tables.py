"""The manual's tables of keys, drawn from the settings. `make messages` runs this to write them.

A page asks for one with `<!-- keys: NAME -->` and `<!-- end -->`, each on a line of its own.
"""

import re
from pathlib import Path
from types import NoneType
from typing import Annotated, Literal, get_args, get_origin

from posudek.analyses import METHODS, method_named
from posudek.case.bank import Bank
from posudek.case.expert import Expert
from posudek.case.fields import Settings
from posudek.case.messages import speaking
from posudek.case.office import Office
from posudek.case.settings import Analysis, Answer, Label, Outline, Report, Stated
from posudek.case.subject import Subject
from posudek.case.tables.settings import TableSettings
from posudek.commands.schema import description_of

DOCS = Path(__file__).parents[1] / "docs"
MARKED = re.compile(r"(<!-- keys: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
BLOCKS = {
    "case": Outline,
    "report": Report,
    "subject": Subject,
    "analysis": Analysis,
    "table": TableSettings,
    "label": Label,
    "answer": Answer,
    "stated": Stated,
    "expert": Expert,
    "bank": Bank,
    "office": Office,
} | {name: method_named(name).settings for name in METHODS}
# These stand for short forms, and nobody types them.
INNER = {"conditions", "weighting", "analysis", "figures"}
WORDS = {
    "en": ("Key", "Meaning", "Default", "required", "Block", "Its keys", "NAME"),
    "cs": ("Klíč", "Význam", "Výchozí", "povinný", "Blok", "Jeho klíče", "NÁZEV"),
}


def parts(annotation, path=""):
    """Each plain type within an annotation, with the path of keys that leads to it."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        yield from parts(arguments[0], path)
    elif origin is dict:
        if get_origin(arguments[0]) is Literal and arguments[1] is not str:
            yield arguments[0], path
        yield from parts(arguments[1], f"{path}.*")
    elif arguments and origin is not Literal:
        for argument in arguments:
            yield from parts(argument, path)
    elif annotation is not NoneType:
        yield annotation, path


def default_of(spec, required):
    if spec.is_required():
        return required
    default = spec.get_default(call_default_factory=False)
    if isinstance(default, bool):
        return "`yes`" if default else "`no`"
    if isinstance(default, int | float):
        return f"{default:g}"
    return f"`{default}`" if default and isinstance(default, str) else ""


def fields_of(model):
    """The keys that every analysis has are listed once, and not with each method."""
    is_method = issubclass(model, Analysis) and model is not Analysis
    for name, spec in model.model_fields.items():
        is_inner = name in INNER and model is not Expert
        if not is_inner and not (is_method and name in Analysis.model_fields):
            yield name, spec


def blocks_within(model, path, found):
    """Each block once, with every path at which it may stand."""
    for name, spec in fields_of(model):
        for part, within in parts(spec.annotation, f"{path}.{spec.alias or name}".lstrip(".")):
            if (
                isinstance(part, type)
                and issubclass(part, Settings)
                and part not in BLOCKS.values()
            ):
                is_new = part not in found
                found.setdefault(part, []).append(within)
                if is_new:
                    blocks_within(part, within, found)
    return found


def choices_of(spec):
    literals = (part for part, _ in parts(spec.annotation) if get_origin(part) is Literal)
    return ", ".join(f"`{choice}`" for part in literals for choice in get_args(part))


def table_of(model, language):
    key, meaning, default, required, *_ = WORDS[language]
    rows = [f"| {key} | {meaning} | {default} |", "| --- | --- | --- |"]
    for name, spec in fields_of(model):
        text = description_of(model, name)
        if choices := choices_of(spec):
            text = f"{text.removesuffix('.')}: {choices}."
        rows.append(f"| `{spec.alias or name}` | {text} | {default_of(spec, required)} |")
    return rows


def inner_keys(model):
    for name, spec in fields_of(model):
        choices = choices_of(spec)
        yield f"`{spec.alias or name}`" + (f" ({choices})" if choices else "")


def tables_of(name, language):
    """The keys with their meanings, and then the names of the keys within each block."""
    *_, block, its_keys, any_name = WORDS[language]
    rows, inner = table_of(BLOCKS[name], language), []
    for model, paths in blocks_within(BLOCKS[name], "", {}).items():
        places = dict.fromkeys(path.removesuffix(".*") for path in paths)
        shown = ", ".join(f"`{place.replace('*', any_name)}`" for place in places)
        # The kind tells apart the blocks that may stand at one place.
        keys = sorted(inner_keys(model), key=lambda key: not key.startswith("`kind` ("))
        inner.append(f"| {shown} | {', '.join(keys)} |")
    if inner:
        rows += ["", f"| {block} | {its_keys} |", "| --- | --- |", *inner]
    return "\n".join([*rows, ""])


def refreshed(page):
    language = "cs" if page.parent.name == "cs" else "en"
    with speaking(language):
        return MARKED.sub(
            lambda found: f"{found[1]}{tables_of(found[2], language)}{found[3]}",
            page.read_text("utf-8"),
        )


if __name__ == "__main__":
    for page in DOCS.rglob("*.md"):
        page.write_text(refreshed(page), "utf-8")
