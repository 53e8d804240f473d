"""`extract`: a column cut out of another's text, such as the area in a listing's title."""

import re

from posudek.case.layouts import layout_in, without_layouts
from posudek.case.problems import Place
from posudek.case.tables.settings import Extraction
from posudek.case.tables.table import Column, Table, as_text
from posudek.case.text import fold

_FIGURE = r"(?<![\w.,])(?:\d{1,3}(?:[ .,]\d{3})+|\d+)(?:[.,]\d+)?"
_PATTERNS = {
    "area": re.compile(rf"{_FIGURE} ?m ?[2²](?!\d)", re.IGNORECASE),
    "number": re.compile(rf"(?:(?<!\w)[-−])?{_FIGURE}"),
}
_LONGEST = 2000


def extract(table: Table, name: str, rule: Extraction, place: Place) -> Table:
    """The piece stays text, to be converted like any other cell. Where there is none, a gap."""
    source = table.column(rule.source, place)
    kind = rule.kind_for(name)
    cells = source.cells.map({c: piece(as_text(c), rule, kind) for c in source.cells.unique()})
    gaps = dict.fromkeys(cells.index[cells == ""].tolist(), "not_found")
    return table.with_column(
        Column(
            name,
            cells.astype(object),
            source.file,
            source.lines,
            decimal=source.decimal,
            decimal_is_stated=source.decimal_is_stated,
            exchange=source.exchange,
            gaps=gaps,
            recipe=rule,
        )
    )


def piece(text: str, rule: Extraction, kind: str | None) -> str:
    text = text[:_LONGEST]
    if rule.after:
        start = _find(rule.after, text)
        text = "" if start < 0 else text[start + len(rule.after) :]
    if rule.before and (end := _find(rule.before, text)) >= 0:
        text = text[:end]
    if rule.part:
        parts = text.split(rule.separator)
        text = parts[rule.part - (rule.part > 0)] if abs(rule.part) <= len(parts) else ""
    if kind == "layout":
        return layout_in(text) or ""
    if kind:
        # In "3+1 105 m²" the layout goes first, or its 1 would be taken for a thousand.
        found = _PATTERNS[kind].search(without_layouts(text))
        return found[0].replace("m ", "m") if found else ""
    return text.strip()


def _find(words: str, text: str) -> int:
    """Whatever the case and accents. Folded letter by letter, so that positions hold."""
    own, wanted = ("".join(fold(letter)[:1] or " " for letter in s) for s in (text, words))
    return own.find(wanted)
