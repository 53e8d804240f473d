"""Names a key of case.yaml and its value as the report would, for the chapter of changes."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from posudek.analyses.grid import NOTHING
from posudek.case.dates import parse_date
from posudek.case.fields import LANGUAGES
from posudek.report.words import Words, plain_text

_UNSAID = ("report", "analyses", "tables", "expert", "factors")


def setting_name(path: Sequence[str], say: Words) -> str:
    return " › ".join(_steps(path, say))


def _steps(path: Sequence[str], say: Words) -> Iterator[str]:
    values, voice = say.values, say
    for index, step in enumerate(map(str, path)):
        if index == 1 and path[0] == "analyses" and step in values["results"]:
            voice = say.about(step)
            yield plain_text(values["title_of"](step))
        elif index == 1 and path[0] == "tables" and step in values["tables"]:
            yield plain_text(values["table_title"](values["tables"][step]))
        elif step.isdigit():
            yield str(int(step) + 1) if int(step) < 100 else step
        elif step not in _UNSAID or index == len(path) - 1:
            groups: tuple[str, ...] = ("expert.parts",) if path[0] == "report" else ()
            groups += ("subject",) if path[0] == "subject" else ("inputs", "lines")
            yield _word(step, voice, (*groups, "changes.keys"))


def _word(key: str, say: Words, groups: Sequence[str]) -> str:
    """The first of these groups of words that names the key, or else a column's label."""
    for group in groups:
        try:
            entry = say.entry(f"{group}.{key}")
        except KeyError:
            continue
        if isinstance(entry, str) and "{" not in entry:
            return entry
    return str(say.filters["label"](key))


def setting_value(value: Any, say: Words) -> str:
    if value is None:
        return NOTHING
    if isinstance(value, dict) and value and set(value) <= set(LANGUAGES):
        return str(say.filters["text"](value))
    if not isinstance(value, str):
        return say.plain("changes.block", value=value)
    if re.fullmatch(r"\d{4}-\d\d-\d\d", value) and (day := parse_date(value)):
        return str(say.filters["date"](day))
    if re.fullmatch(r"-?\d+\.\d+ ?%?", value):
        return value.replace(".", say.format.decimal_mark())
    return say.plain(value) if value in ("yes", "no") else value
