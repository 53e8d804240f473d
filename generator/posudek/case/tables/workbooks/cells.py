"""A workbook's typed cells, spelled so that they read back as what the sheet shows."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from posudek.case import limits
from posudek.case.decoding import cleaned
from posudek.case.tables.grid import Grid, Stored
from posudek.case.units import NO_UNIT, parse_unit

_LITERAL = re.compile(r'"[^"]*"|\\.')
# `_€` is a space as wide as the sign, `* ` a filler, and [Red] or [$-405] a colour or a locale.
_UNSHOWN = re.compile(r"[_*].|\[(?!\$[^-\]])[^\]]*\]")
_CURRENCY_BRACKET = re.compile(r"\[\$([^-\]]+)[^\]]*\]")
_CURRENCY = re.compile(r"€|\$|£|Kč|\b(?:CZK|EUR|USD|GBP|CHF|PLN)\b")
_HYPERLINK = re.compile(r'HYPERLINK\(\s*"([^"]+)"\s*[,;)]', re.IGNORECASE)
_SCALES = {1: "tis.", 2: "mil.", 3: "mld."}


class Tab(NamedTuple):
    """A sheet of a workbook. Most are parsed only when they are read."""

    name: str
    is_hidden: bool
    read: Callable[[], Grid]

    @classmethod
    def parsed(cls, name: str, is_hidden: bool, grid: Grid) -> "Tab":
        return cls(name, is_hidden, lambda: grid)


class TooLargeError(Exception):
    pass


@dataclass
class Budget:
    """Counts cells before they are made, since a few bytes can stand for millions of them."""

    left: int = limits.WORKBOOK_CELLS

    def spend(self, cells: int) -> None:
        self.left -= max(cells, 1)
        if self.left < 0:
            raise TooLargeError


def spelled(value: object, number_format: str = "") -> str:
    if value is None:
        return ""
    if isinstance(value, date):
        return (value.date() if isinstance(value, datetime) else value).isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return cleaned(str(value)).strip()
    if not math.isfinite(value):
        return ""
    power, unit = _meaning(number_format)
    digits = format(Decimal(repr(value)).scaleb(power).normalize(), "f")
    if re.fullmatch(r"00+", number_format):
        digits = digits.zfill(len(number_format))
    # With three decimals, the point could be taken for one that parts thousands.
    return Stored(digits + "0" * bool(re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", digits)) + unit)


def linked_by(formula: str) -> str | None:
    """The address of a formula such as HYPERLINK("https://...", "advert")."""
    found = _HYPERLINK.search(formula)
    return found[1] if found else None


@lru_cache(maxsize=256)
def _meaning(number_format: str) -> tuple[int, str]:
    """The power of ten and the unit with which a format shows its number."""
    literals: list[str] = []

    def set_aside(found: re.Match[str]) -> str:
        literals.append(found[0].strip('"') if found[0][0] == '"' else found[0][1])
        return "\0"

    code = _LITERAL.sub(set_aside, number_format)
    code = _CURRENCY_BRACKET.sub(r" \1 ", _UNSHOWN.sub("", code.partition(";")[0]))
    if "%" in code:
        return 2, " " + (_unit_in(_shown(code, literals)) or "%")
    unit = _unit_in(_shown(code, literals))
    # Each comma after the last digit shows the number in thousands, whatever the words say.
    commas = re.search(r"[0#?](,+)(?![,.]*[0#?])", code)
    if commas and (count := len(commas[1])) in _SCALES:
        unscaled = (parse_unit(unit) or NO_UNIT)._replace(power=0).spelled("")
        return -3 * count, f" {_SCALES[count]} {unscaled}".rstrip()
    return 0, f" {unit}".rstrip()


def _shown(code: str, literals: list[str]) -> str:
    """The words that a format prints around its digits."""
    words = re.sub(r"(?i)general|[0#?]+(?:[ ,.]+[0#?]+)*[,.]*|E[-+]|@", " ", code)
    remaining = iter(literals)
    return re.sub("\0", lambda _: next(remaining), words)


def _unit_in(words: str) -> str:
    """Words such as "ks" or "NP" are no unit, and change nothing."""
    words = " ".join(re.sub(r"^\s*[,.][-–]+", "", words).split())
    for length in range(len(words.split()), 0, -1):
        start = " ".join(words.split()[:length])
        if parse_unit(start):
            return start
    currency = _CURRENCY.search(words)
    return currency[0] if currency else ""
