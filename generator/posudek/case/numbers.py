"""Numbers as people write them: `2 750 000 Kč`, `2.750.000,-`, `2,75 mil.`, `61 m²`, `3,09 %`."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from posudek.case.text import fold

DecimalMark = Literal[".", ","]
Currency = Literal["CZK", "EUR", "USD", "GBP", "CHF", "PLN"]

_CURRENCIES = {
    "kc": "CZK",
    "czk": "CZK",
    "€": "EUR",
    "eur": "EUR",
    "$": "USD",
    "usd": "USD",
    "£": "GBP",
    "gbp": "GBP",
    "chf": "CHF",
    "pln": "PLN",
}
_POWERS = {"tis": 3, "mil": 6, "mld": 9}
_CURRENCY = "|".join(map(re.escape, _CURRENCIES))
_NUMBER = re.compile(
    rf"""(?P<sign>[-+−–])?\ ?(?:(?P<before>{_CURRENCY})\ ?(?P<late_sign>[-−])?)?
    (?P<digits>[0-9](?:[0-9 .,']*[0-9])?|[.,][0-9]+)
    (?:e(?P<exponent>[-+]?[0-9]{{1,3}}))?
    (?P<dash>[.,][-–]{{1,2}})?
    (?:\ ?(?P<power>tis|mil|mld)\.?)?
    (?:\ ?(?P<after>{_CURRENCY}))?
    (?:\ ?(?P<unit>%|m2|m3|km|m|ha|min\.?|let|(?:/|za\ |per\ )\ ?(?:m2|m3|[a-z]+\.?)))?""",
    re.VERBOSE,
)
_GRAMMARS: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}([ ,'])\d{3}(?:\2\d{3})*)(?:\.(\d+))?"),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}([ .'])\d{3}(?:\2\d{3})*)(?:,(\d+))?"),
}
_LONGEST = 60


@dataclass(frozen=True)
class Written:
    """A number's value under each decimal mark that its spelling allows. Percent is a fraction."""

    readings: dict[DecimalMark, float]
    currency: str | None
    unit: str | None

    @property
    def ambiguous(self) -> bool:
        return len(set(self.readings.values())) > 1

    def value(self, decimal: DecimalMark | None = None) -> float | None:
        """The value; None for the like of `1,250` while the decimal mark is not known."""
        if not self.ambiguous:
            return next(iter(self.readings.values()))
        return self.readings[decimal] if decimal else None


def parse_number(text: str) -> Written | None:
    """Read a number with its currency and unit; None if the text is something else."""
    match = _NUMBER.fullmatch(fold(text)) if len(text) <= _LONGEST else None
    # Folding turns a superscript into a digit, which only a unit may end with.
    if not match or re.search(r"(?<![mM])[¹²³⁰-⁹]|_", text):
        return None
    sign = "-" if (match["sign"] or match["late_sign"] or "+") != "+" else ""
    exponent = int(match["exponent"] or 0) + _POWERS.get(match["power"], 0)
    exponent -= 2 if match["unit"] == "%" else 0
    readings: dict[DecimalMark, float] = {}
    for mark, grammar in _GRAMMARS.items():
        if parts := grammar.fullmatch(match["digits"]):
            whole = re.sub(r"\D", "", parts[1]) or "0"
            readings[mark] = float(f"{sign}{whole}.{parts[3] or 0}e{exponent}")
    if match["dash"] and len(set(readings.values())) > 1:
        # The dash stands for the decimals, so the other mark can only part thousands.
        del readings["." if "." in match["digits"] else ","]
    if not readings or not all(map(math.isfinite, readings.values())):
        return None
    unit = match["unit"] and re.sub(r"^(/|za |per ) ?", "/", match["unit"]).rstrip(".")
    return Written(readings, _CURRENCIES.get(match["before"] or match["after"]), unit)


def decimal_mark(numbers: Iterable[Written]) -> DecimalMark | None:
    """The decimal mark that these numbers prove; None if they prove neither, or both."""
    proven = {next(iter(number.readings)) for number in numbers if len(number.readings) == 1}
    return proven.pop() if len(proven) == 1 else None
