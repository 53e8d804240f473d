"""Where each input of an analysis comes from, in the report's words."""

from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from posudek.analyses.runner import Computation
from posudek.analyses.sourced import part_at
from posudek.case.fields import Text
from posudek.case.formulas import Formula, parse_formula
from posudek.case.settings import Analysis
from posudek.case.tables.table import Derivation, Table
from posudek.report.data_chapter import spelled_formula
from posudek.report.findings import is_within
from posudek.report.words import Words

_TABLE_KEYS = ("data", "table", "sum_of", "file")


def origin(say: Words, path: str, follows_formula: bool = True) -> Markup:
    """Of the key at a dotted `path` of the analysis that `say` speaks of.

    It is the entry of `sources`; or the table or chapter that the figure is taken from; or the
    analysis's `source`; or else the author's estimate.
    """
    done, name = say.values["computation"], say.values["name"]
    settings = done.settings[name]
    typed = _typed_at(done.case.typed["analyses"][name], path) if follows_formula else None
    formula = parse_formula(typed) if isinstance(typed, str) and typed.startswith("=") else None
    found = [say("origins.table", table=table) for table in _tables_in(typed, done)]
    if formula and len(formula.tokens) > 1:
        figures = {named: float(done.resolve(named)) for named in formula.names}
        found.append(spelled_formula(Derivation(formula, figures), say))
    owners = dict.fromkeys(named[0] for inner in _formulas_in(typed) for named in inner.names)
    found += [say("origins.chapter", other=other) for other in owners if other in done.results]
    if "subject" in owners:
        found.append(say("origins.subject"))
    is_taken_over = found and (_is_read_from_table(typed) or (formula and len(formula.tokens) == 1))
    if own := _nearest(settings, path):
        found.append(_cited(say, own))
    elif not is_taken_over:
        found.append(_cited(say, settings.source) if settings.source else say("origins.estimate"))
    within = [text for key, text in settings.sources.items() if key.startswith(f"{path}.")]
    found += [_cited(say, text) for text in within]
    return Markup("; ").join(found)


def table_origin(say: Words, table: Table) -> Markup:
    """A table that names no source has that of the key which asks for it."""
    if table.settings.source:
        return _cited(say, table.settings.source)
    if table.settings.base:
        return say("data.origin_of", table=table)
    if user := say.values["table_titles"].user_of(table):
        name, keys = user
        settings = say.values["computation"].settings[name]
        if text := _nearest(settings, ".".join(keys)) or settings.source:
            return _cited(say, text)
        if "adjustments" in keys:
            return say("origins.estimate")
    return say("origins.each_record" if table.find("source") else "origins.collected")


def _nearest(settings: Analysis, path: str) -> Text | None:
    keys = [key for key in settings.sources if is_within(path, key)]
    return settings.sources[max(keys, key=len)] if keys else None


def _cited(say: Words, text: Text) -> Markup:
    cited: Markup = say.values["doc"].source(say.format.text(text))
    return cited


def _typed_at(typed: Any, path: str) -> Any:
    """A short form ends the path early."""
    for key in path.split("."):
        if isinstance(typed, dict | list):
            typed = part_at(typed, key)
    return typed


def _texts_in(typed: Any, key: str = "") -> Iterator[tuple[str, str]]:
    """Each typed text within a block, with its own key."""
    if isinstance(typed, str):
        yield key, typed
    elif isinstance(typed, dict):
        for inner, part in typed.items():
            yield from _texts_in(part, inner)


def _formulas_in(typed: Any) -> list[Formula]:
    return [parse_formula(text) for _, text in _texts_in(typed) if text.startswith("=")]


def _tables_in(typed: Any, done: Computation) -> list[Table]:
    names = [text for key, text in _texts_in(typed) if key in _TABLE_KEYS]
    return [table for table in done.tables.values() if table.name in names or table.file in names]


def _is_read_from_table(typed: Any) -> bool:
    return isinstance(typed, dict) and any(key in typed for key in (*_TABLE_KEYS, "history"))
