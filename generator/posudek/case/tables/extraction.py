"""`extract`: a column cut out of another's text, such as the area in a listing's title."""

import re

from posudek.case.layouts import layout_in, without_layouts
from posudek.case.log import Log
from posudek.case.numbers import parse_number
from posudek.case.problems import Place
from posudek.case.tables.settings import Extraction
from posudek.case.tables.table import Column, Table, as_text
from posudek.case.text import fold

_FIGURE = r"(?<![\w.,])(?:\d{1,3}(?:[ .,]\d{3})+|\d+)(?:[.,]\d+)?"
_SQUARE_METRES = re.compile(rf"{_FIGURE} ?m ?[2²](?!\d)", re.IGNORECASE)
_OTHER_AREA = re.compile(
    rf"{_FIGURE} ?(ha|hektar[yů]?|ar[yů]?|sq\.? ?(ft|m)|ft[2²]|acres?)(?!\w)", re.IGNORECASE
)
_NUMBER = re.compile(rf"(?:(?<!\w)[-−])?{_FIGURE}")
# A name that a number may belong to: a district (Praha 4), a street (Nádražní 12) or "č. p. 7".
_NAME_BEFORE = re.compile(r"\S[ ,;-]+(?:[A-ZÁČĎÉÍŇÓŘŠŤÚŽ][^\W\d]+|č\.(?: ?p\.)?|patro|podlaží) $")
_SPACED = re.compile(r"\d{1,3} (?=[1-9]\d\d(?![ \d]*\d{3}))")
_FLAT = re.compile(r"\b(byt|flat|apartm|garson)")
_LAND_OR_HOUSE = re.compile(r"\b(pozem|parcel|zahrad|d[uo]m|rd\b|vil[ay]|chat|chalup|house|plot)")
_LONGEST, _LONGEST_UNIT = 2000, 5


def extract(table: Table, name: str, rule: Extraction, place: Place, log: Log) -> Table:
    """The piece stays text, to be converted like any other cell. Where there is none, a gap."""
    source = table.column(rule.source, place)
    kind = rule.kind_for(name)
    pieces = {cell: piece(as_text(cell), rule, kind) for cell in source.cells.unique()}
    cells = source.cells.map(pieces)
    if doubtful := [cell for cell, found in pieces.items() if isinstance(found, _Doubtful)]:
        rows = table.rows[source.cells[table.rows].isin(doubtful)]
        if not rows.empty:
            facts = {"text": as_text(source.cells[rows[0]]), "taken": str(cells[rows[0]])}
            place = source.place(rows[0])
            log.flag("number_may_be_two", "warning", table.where, place, count=len(rows), **facts)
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
    if kind == "area":
        return _area(text)
    return _number(without_layouts(text)) if kind else text.strip()


class _Doubtful(str):
    """A number whose first digits may belong to the name before it."""


def _area(title: str) -> str:
    # In "3+1 105 m²" the layout goes first, or its 1 would be taken for a thousand.
    text = without_layouts(title)
    found = _SQUARE_METRES.search(text) or _OTHER_AREA.search(text)
    if found is None:
        return ""
    area, first_group = found[0], _SPACED.match(found[0])
    if not first_group or not _NAME_BEFORE.search(text[: found.start()]):
        return area
    words = fold(title)
    # No flat has thousands of square metres, so in "Praha 4 105 m²" the 4 is the district.
    if (_FLAT.search(words) or layout_in(title)) and not _LAND_OR_HOUSE.search(words):
        return area[first_group.end() :]
    return _Doubtful(area)


def _number(text: str) -> str:
    """The first number, with as much of what follows it as is a unit."""
    if (found := _NUMBER.search(text)) is None:
        return ""
    number = found[0]
    following = re.findall(r"\s*(?:,-|[^\s,;()]+)", text[found.end() :])[:_LONGEST_UNIT]
    for count in range(len(following), 0, -1):
        candidate = found[0] + "".join(following[:count])
        # In "2 a více" the "a" is a conjunction.
        if not candidate.endswith(" a") and parse_number(candidate):
            number = candidate
            break
    is_doubtful = _SPACED.match(number) and _NAME_BEFORE.search(text[: found.start()])
    return _Doubtful(number) if is_doubtful else number


def _find(words: str, text: str) -> int:
    """Whatever the case and accents. Folded letter by letter, so that positions hold."""
    own, wanted = ("".join(fold(letter)[:1] or " " for letter in s) for s in (text, words))
    return own.find(wanted)
