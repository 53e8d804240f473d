"""Reads a column's header: its name, and the unit that it gives the numbers under it."""

import re
from functools import lru_cache
from typing import NamedTuple

from posudek.case.text import fold
from posudek.case.units import NO_UNIT, PERIOD_WORDS, Unit, parse_unit

_BRACKET = re.compile(r"\s*[(\[]([^()\[\]]+)[)\]]")
_MONEY_NAME = re.compile(r"\b(cen[ay]|najem|pacht|price|rent\b|hodnot|value|naklad|cost|poplat)")
_VAT = re.compile(r"[\s,]+(bez|vč\.?|vc\.?|včetně|s|excl\.?|incl\.?) (DPH|VAT)$", re.IGNORECASE)
_ONE_PERIOD = ("rok", "year", "mesic", "mes", "month", "tyden", "week", "den", "day", "noc")
_DURATIONS = re.compile(r"(v |in )(letech|mesicich|dnech|years|months|days)|years|months")
_LONGEST_UNIT = 6


class Header(NamedTuple):
    """`name` is the header without its unit. `is_adjective` for the like of "Monthly rent"."""

    name: str
    unit: Unit = NO_UNIT
    is_adjective: bool = False


@lru_cache(maxsize=2048)
def read_header(text: str) -> Header:
    """`Cena [tis. Kč]`, `Cena v tis. Kč`, `cena_za_m2` and `Měsíční nájemné (Kč)` have a unit."""
    name, unit = text.replace("_", " "), NO_UNIT
    for bracket in _BRACKET.finditer(name):
        if found := unit_in_words(bracket[1]):
            name, unit = name.replace(bracket[0], ""), _joined(unit, found)
    name, trailing = _without_trailing_unit(name)
    unit = _joined(trailing, unit)
    first, _, rest = name.partition(" ")
    is_adjective = False
    if rest and fold(first) in PERIOD_WORDS:
        is_adjective = unit == NO_UNIT
        name, unit = rest, unit._replace(period=unit.period or PERIOD_WORDS[fold(first)])
    if unit.measure in ("area", "volume") and _MONEY_NAME.search(fold(name)):
        # "Cena m²" is a price for each square metre.
        unit = unit._replace(of=None, per=unit.of)
    if unit == NO_UNIT or not name.strip():
        return Header(text)
    return Header(name.strip(" ,"), unit, is_adjective)


def unit_of_heads(joined: str, lowest: str) -> Unit:
    """Of a header of several rows, where an upper one may give it: `Cena v tis. Kč` over `2024`."""
    upper = read_header(joined.removesuffix(lowest).strip()).unit
    return _joined(upper, read_header(joined).unit)


def unit_in_words(text: str) -> Unit | None:
    """The unit with which a remark opens: `v tis. Kč bez DPH` or `Kč/m², 2024`."""
    words = re.sub(r"^(v|ve|in) ", "", fold(text)).split(",")[0].split()
    if " ".join(words).rstrip(".") in _ONE_PERIOD:
        return parse_unit(f"/{words[0]}")
    for length in range(min(len(words), _LONGEST_UNIT), 0, -1):
        unit = parse_unit(" ".join(words[:length]))
        if unit and _is_plainly_a_unit(unit, is_whole=length == len(words)):
            return unit
    return None


def _is_plainly_a_unit(unit: Unit, is_whole: bool) -> bool:
    # "min" is as often a minimum, and "za byt" or "a více" are just words.
    if unit == NO_UNIT or unit.measure == "minutes":
        return False
    if unit.per and unit.per.measure == "thing" and not unit.currency:
        return False
    return is_whole or unit.measure in ("money", "ratio") or unit.power > 0


def _without_trailing_unit(name: str) -> tuple[str, Unit]:
    plain = _VAT.sub("", name)
    for gap in re.finditer(r"[\s,]+|(?=[/%])", plain):
        tail = fold(plain[gap.end() :])
        unit = parse_unit(re.sub(r"^(v|ve|in) ", "", tail))
        if not gap.start() or not unit or not _is_plainly_a_unit(unit, is_whole=True):
            continue
        # "Počet let" and "Varianta A" end with the name of a unit by chance.
        is_chance = unit.measure in ("months", "days") and not _DURATIONS.fullmatch(tail)
        if (not is_chance and len(tail) > 1 + (tail[0] == "/")) or tail in ("%", "€"):
            return plain[: gap.start()], unit
    return name, NO_UNIT


def _joined(first: Unit, second: Unit) -> Unit:
    """`Cena za m² [Kč]` gives its unit in two pieces."""
    if first.measure in ("area", "volume") and second.measure == "money":
        first = Unit(per=first.of)
    return second.filled_from(first)._replace(power=second.power or first.power)
