"""A workbook's typed cells, spelled so that they read back as what the sheet shows."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache

from posudek.case import limits
from posudek.case.tables.sheet import Record, Stored
from posudek.case.text import cleaned

Rows = Iterator[Record]
Book = Mapping[str, Callable[[], Rows]]
"""For each sheet's name, a reader of its rows."""

_CURRENCY = re.compile(r"€|\$|£|Kč|\b(?:CZK|EUR|USD|GBP|CHF|PLN)\b")
_LITERAL = re.compile(r'"[^"]*"|\\.')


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
    power, unit = _meaning(number_format)
    digits = format(Decimal(repr(value)).scaleb(power).normalize(), "f")
    if re.fullmatch(r"00+", number_format):
        digits = digits.zfill(len(number_format))
    # With three decimals, the point could be taken for one that parts thousands.
    return Stored(digits + "0" * bool(re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", digits)) + unit)


@lru_cache(maxsize=256)
def _meaning(number_format: str) -> tuple[int, str]:
    """The power of ten and the unit with which a format shows its number."""
    if "%" in number_format:
        return 2 * ("%" in _LITERAL.sub("", number_format)), " %"
    # In [$€-407], the dollar only opens the bracket. `_€` is a space as wide as the sign.
    shown = re.sub(r"_.|\[\$|\\", "", number_format)
    currency = _CURRENCY.search(shown)
    return 0, f" {currency[0]}" if currency else ""
