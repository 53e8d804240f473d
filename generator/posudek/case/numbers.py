"""Numbers as people write them: `2 750 000 Kč`, `2.750.000,-`, `2,75 mil.`, `61 m²`, `3,09 %`."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from posudek.case.text import fold
from posudek.case.units import CURRENCIES, NO_UNIT, Unit, parse_unit

DecimalMark = Literal[".", ","]
Currency = Literal["CZK", "EUR", "USD", "GBP", "CHF", "PLN"]

_CURRENCY = "|".join(re.escape(word) for words in CURRENCIES.values() for word in words.split("|"))
_NUMBER = re.compile(
    rf"""(?P<sign>[-+−–])?\ ?(?:(?P<before>{_CURRENCY})\ ?(?P<late_sign>[-−])?)?
    (?P<digits>[0-9](?:[0-9 .,']*[0-9])?|[.,][0-9]+)
    (?:e(?P<exponent>[-+]?[0-9]{{1,3}}))?
    (?P<dash>[.,][-–]{{1,2}})?
    (?P<unit>(?:[^0-9].*)?)""",
    re.VERBOSE,
)
_GRAMMARS: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}([ ,'])\d{3}(?:\2\d{3})*)(?:\.(\d+))?"),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}([ .'])\d{3}(?:\2\d{3})*)(?:,(\d+))?"),
}
_LONGEST = 60
# Most cells of a large table are of this form, and need none of the rest.
_PLAIN_WHOLE = re.compile(r"([0-9]+|[1-9][0-9]{0,2}(?: [0-9]{3})+)( Kč)?")
_CROWNS = parse_unit("Kč") or NO_UNIT
_NOT_DIGIT = re.compile(r"\D")
_STRAY_SIGN = re.compile(r"(?<![mMtT])[¹²³⁰-⁹]|_")


class Written(NamedTuple):
    """A number's value under each decimal mark that its spelling allows.

    The values include the unit's scale: `2 tis.` is 2000, and `2 %` is 0.02.
    """

    readings: dict[DecimalMark, float]
    unit: Unit

    @property
    def currency(self) -> str | None:
        return self.unit.currency

    @property
    def is_percent(self) -> bool:
        return self.unit.measure == "ratio"

    @property
    def ambiguous(self) -> bool:
        return len(self.readings) > 1 and self.readings["."] != self.readings[","]

    def value(self, decimal: DecimalMark | None = None) -> float | None:
        """The value; None for the like of `1,250` while the decimal mark is not known."""
        if not self.ambiguous:
            return next(iter(self.readings.values()))
        return self.readings[decimal] if decimal else None


def parse_number(text: str) -> Written | None:
    """Read a number with its currency and unit; None if the text is something else."""
    if len(text) <= _LONGEST and (plain := _PLAIN_WHOLE.fullmatch(text)):
        value = float(plain[1].replace(" ", ""))
        return Written({".": value, ",": value}, _CROWNS if plain[2] else NO_UNIT)
    match = _NUMBER.fullmatch(fold(text)) if len(text) <= _LONGEST else None
    # Folding turns a superscript into a digit, which only a unit may end with.
    if not match or _STRAY_SIGN.search(text):
        return None
    if (unit := _unit(match["before"], match["unit"])) is None:
        return None
    sign = "-" if (match["sign"] or match["late_sign"] or "+") != "+" else ""
    exponent = int(match["exponent"] or 0) + unit.power
    readings: dict[DecimalMark, float] = {}
    for mark, grammar in _GRAMMARS.items():
        if parts := grammar.fullmatch(match["digits"]):
            whole = _NOT_DIGIT.sub("", parts[1]) or "0"
            readings[mark] = float(f"{sign}{whole}.{parts[3] or 0}e{exponent}")
    if match["dash"] and len(set(readings.values())) > 1:
        # The dash stands for the decimals, so the other mark can only part thousands.
        del readings["." if "." in match["digits"] else ","]
    if not readings or not all(map(math.isfinite, readings.values())):
        return None
    return Written(readings, unit)


@lru_cache(maxsize=1024)
def _unit(before: str | None, after: str) -> Unit | None:
    # `12a` is a house number, while `12 a` is twelve ares.
    unit = None if after == "a" else parse_unit(after)
    if unit is None or before is None:
        return unit
    currency = parse_unit(before) or NO_UNIT
    return unit._replace(of=currency.of) if unit.of in (None, currency.of) else None


def decimal_mark(numbers: Iterable[Written]) -> DecimalMark | None:
    """The decimal mark that these numbers prove; None if they prove neither, or both."""
    proven = {next(iter(number.readings)) for number in numbers if len(number.readings) == 1}
    return proven.pop() if len(proven) == 1 else None
