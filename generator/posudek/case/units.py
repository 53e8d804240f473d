"""Units of measure: how they are spelled, what a field expects, and how one becomes another."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from posudek.case.messages import marked, tr
from posudek.case.text import fold

Measure = Literal[
    "money", "ratio", "area", "volume", "length", "months", "days", "minutes", "thing"
]
"""Months and days are apart, because a month has no certain number of days."""


class Base(NamedTuple):
    """A simple unit. `size` is in the unit of its measure whose size is 1."""

    symbol: str
    measure: Measure
    size: float = 1


OWN_CURRENCY, RATIO = Base("¤", "money"), Base("", "ratio")
ANY_THING = Base("", "thing")
M2, M3 = Base("m²", "area"), Base("m³", "volume")
YEAR, MONTH = Base("year", "months", 12), Base("month", "months")
WEEK, DAY = Base("week", "days", 7), Base("day", "days")
PERIODS = {"year": YEAR, "month": MONTH, "week": WEEK, "day": DAY}

# Spellings are folded: lower case, without accents, and with ² as 2.
CURRENCIES = {
    "CZK": "kc|czk|korun|korunach",
    "EUR": "€|eur|euro|eurech",
    "USD": "$|usd",
    "GBP": "£|gbp",
    "CHF": "chf",
    "PLN": "pln|zł",
}
_SPELLINGS = {
    **{Base(code, "money"): words for code, words in CURRENCIES.items()},
    M2: "m2|m 2|m^2|sqm|sq m|sq. m|metr ctverecni|metru ctverecnich",
    Base("ar", "area", 100): "a|ar|ary|aru|arech|ares",
    Base("ha", "area", 10_000): "ha|hektar|hektary|hektaru|hektarech|hectare|hectares",
    Base("km²", "area", 1e6): "km2",
    Base("sq ft", "area", 0.09290304): "sq ft|sq. ft|sq.ft|sqft|ft2|square feet",
    Base("acre", "area", 4046.8564224): "acre|acres|akr|akru",
    M3: "m3|m^3|metr krychlovy|metru krychlovych",
    Base("cu ft", "volume", 0.028316846592): "cu ft|cu. ft|ft3",
    Base("m", "length"): "m|bm|metr|metry|metru|bezny metr|beznych metru",
    Base("km", "length", 1000): "km",
    YEAR: "rok|roky|roku|let|letech|year|years|yr",
    Base("half-year", "months", 6): "pololeti|half-year",
    Base("quarter", "months", 3): "ctvrtleti|kvartal|quarter",
    MONTH: "mesic|mesice|mesicu|mesicich|mes|month|months|mo",
    WEEK: "tyden|tydny|tydnu|week|weeks",
    DAY: "den|dny|dni|dnu|dnech|noc|noci|day|days|night|nights",
    Base("h", "minutes", 60): "hod|hodin|hodinu|hour|hours",
    Base("min", "minutes"): "min|minut|minuty|minutes",
}
_BASES = {word: base for base, words in _SPELLINGS.items() for word in words.split("|")}
_POWERS = {
    **dict.fromkeys(("tis", "tisic", "tisice", "tisicich", "thousand", "thousands"), 3),
    **dict.fromkeys(("mil", "mio", "milion", "miliony", "milionu", "milionech"), 6),
    **dict.fromkeys(("million", "millions"), 6),
    **dict.fromkeys(("mld", "miliard", "miliardy", "miliardach", "billion"), 9),
}
_RATIOS = {
    **dict.fromkeys(("%", "procent", "procentech", "percent", "p. b", "p.b"), -2),
    "‰": -3,
}
PERIOD_WORDS = {
    **dict.fromkeys(("rocne", "rocni", "p.a", "p. a", "yearly", "annual", "annually"), YEAR),
    **dict.fromkeys(("ctvrtletne", "ctvrtletni", "quarterly"), _BASES["quarter"]),
    **dict.fromkeys(("mesicne", "mesicni", "p.m", "p. m", "monthly"), MONTH),
    **dict.fromkeys(("tydne", "tydenni", "weekly"), WEEK),
    **dict.fromkeys(("denne", "denni", "daily"), DAY),
}
# Portals write "za nemovitost" after a whole price.
_WHOLE = ("nemovitost", "objekt", "celek")
_SCALE_NAMES = {3: "tis.", 6: "mil.", 9: "mld.", -2: "%", -3: "‰"}


def _any_of(words: Iterable[str]) -> str:
    """A pattern for one of the words, whole, with the dot of an abbreviation."""
    longest_first = sorted(words, key=len, reverse=True)
    return rf"({'|'.join(map(re.escape, longest_first))})(?![a-z\d])\.? ?"


_POWER, _RATIO = re.compile(_any_of(_POWERS)), re.compile(_any_of(_RATIOS))
_BASE, _PERIOD_WORD = re.compile(_any_of(_BASES)), re.compile(_any_of(PERIOD_WORDS))
_PER = re.compile(r"(?:/|za |per |na (?=m|rok|den))(?: ?1(?!\d))? ?")
_THING = re.compile(r"([a-z]+)\.? ?")
_JOINED_SCALE = re.compile(r"^(?:([kt])|m)(?=czk|eur|kc)")


class Unit(NamedTuple):
    """10^`power` of `of`, for each `per` and each `period`. A part that is None was not typed."""

    of: Base | None = None
    power: int = 0
    per: Base | None = None
    period: Base | None = None

    @property
    def measure(self) -> Measure | None:
        return self.of.measure if self.of else None

    @property
    def currency(self) -> str | None:
        is_named = self.of and self.of.measure == "money" and self.of != OWN_CURRENCY
        return self.of.symbol if self.of and is_named else None

    def filled_from(self, other: "Unit") -> "Unit":
        """With the parts that it lacks taken from the other. A scale belongs to its `of`."""
        power = self.power if self.of or self.power else other.power
        return Unit(self.of or other.of, power, self.per or other.per, self.period or other.period)

    def spelled(self, currency: str) -> str:
        """For a message, in a spelling that `parse_unit` reads back."""
        head = " ".join(filter(None, [_SCALE_NAMES.get(self.power), self.of and self.of.symbol]))
        tail = "".join(f"/{part.symbol}" for part in (self.per, self.period) if part)
        return head.replace("¤", currency) + tail


NO_UNIT, PERCENT = Unit(), Unit(RATIO, -2)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit | None:
    """`tis. Kč`, `Kč/m² za měsíc` or `% p. a.`; None if the text is something else."""
    rest = _JOINED_SCALE.sub(lambda found: "tis " if found[1] else "mil ", fold(text))

    def take(pattern: re.Pattern[str]) -> re.Match[str] | None:
        nonlocal rest
        if found := pattern.match(rest):
            rest = rest[found.end() :]
        return found

    unit = NO_UNIT
    if found := take(_RATIO):
        unit = Unit(RATIO, _RATIOS[found[1]])
    else:
        scale, base = take(_POWER), take(_BASE)
        scale = scale or take(_POWER)
        unit = Unit(_BASES[base[1]] if base else None, _POWERS[scale[1]] if scale else 0)
    while rest:
        if found := take(_PERIOD_WORD):
            part = PERIOD_WORDS[found[1]]
        elif not take(_PER):
            return None
        elif found := take(_BASE):
            part = _BASES[found[1]]
        elif not (found := take(_THING)):
            return None
        elif found[1] in _WHOLE:
            continue
        else:
            part = Base(found[1], "thing")
        is_period = part.measure in ("months", "days", "minutes")
        if unit.period if is_period else unit.per:
            return None
        unit = unit._replace(period=part) if is_period else unit._replace(per=part)
    return unit


def factor(typed: Unit, wanted: Unit) -> float | None:
    """What turns a number of one unit into the other; None if they measure different things.

    A part that was not typed is taken to be the wanted one.
    """
    if typed.measure == "ratio" and typed.period and typed.period != wanted.period:
        return None  # A monthly rate may compound or not.
    result = 10.0 ** (typed.power - wanted.power) if typed.of or typed.power else 1.0
    for ours, theirs, exponent in (
        (typed.of, wanted.of, 1),
        (typed.per, wanted.per, -1),
        (typed.period, wanted.period, -1),
    ):
        if ours is None:
            continue
        if theirs is None or ours.measure != theirs.measure:
            return None
        if ours.measure == "thing" and theirs not in (ours, ANY_THING):
            return None
        result *= (ours.size / theirs.size) ** exponent
    return result


def scaled(value: float, by: float) -> float:
    """The product without binary noise, so that 1.15 ar is 115 m² exactly."""
    return value if by == 1 else float(f"{value * by:.15g}")


Part = Literal["of", "per", "period"]


@dataclass(frozen=True)
class Expected:
    """The unit that a field or column is computed in. Its `open` parts are the author's choice."""

    unit: Unit = NO_UNIT
    open: tuple[Part, ...] = ()
    name: str = ""

    def target(self, typed: Unit) -> Unit:
        """The unit to which a number that was typed in this one is converted."""
        chosen = {part: _standard(getattr(typed, part)) for part in self.open}
        return self.unit._replace(**chosen)  # type: ignore[arg-type]

    def mismatch(self, typed: Unit, currency: str) -> str:
        """The words of a refusal, which name both units."""
        wanted = tr(self.name) or self.unit.spelled(currency)
        return tr(
            "is in {typed}, but {wanted} is expected", typed=typed.spelled(currency), wanted=wanted
        )


def _standard(base: Base | None) -> Base | None:
    standards = {"area": M2, "volume": M3, "money": OWN_CURRENCY}
    return standards.get(base.measure, base) if base else None


def money(per: Base | None = None, period: Base | None = None) -> Expected:
    return Expected(Unit(OWN_CURRENCY, 0, per, period))


ANY = Expected(open=("of", "per", "period"))
PLAIN = Expected(Unit(RATIO), name=marked("a number without a unit"))
POINTS = Expected(Unit(RATIO), name=marked("a number of points"))
"""Points stand under a criterion's header, whose unit is not theirs."""
RATE = Expected(Unit(RATIO, period=YEAR), name=marked("% or %/year"))
SHARE = Expected(Unit(RATIO), ("period",), "%")
AREA, VOLUME = Expected(Unit(M2)), Expected(Unit(M3))
LENGTH = Expected(Unit(_BASES["m"]))
YEARS, MONTHS, DAYS = Expected(Unit(YEAR)), Expected(Unit(MONTH)), Expected(Unit(DAY))
MONEY, MONTHLY, YEARLY = money(), money(period=MONTH), money(period=YEAR)
PER_AREA = money(M2)
PRICE = Expected(Unit(OWN_CURRENCY), ("per", "period"))
"""A price or a rent, whole or for each unit of size."""
PER_THING = Expected(Unit(OWN_CURRENCY, per=ANY_THING), name=marked("a price for each piece"))
WHOLE_PRICE = Expected(Unit(OWN_CURRENCY), ("period",))


class Measured(float):
    """A number of case.yaml in its field's `unit`, which remembers how it was typed."""

    unit: Unit
    typed_value: float
    typed_unit: Unit

    @classmethod
    def of(cls, value: float, unit: Unit, typed_value: float, typed_unit: Unit) -> "Measured":
        number = cls(value)
        number.unit, number.typed_value, number.typed_unit = unit, typed_value, typed_unit
        return number

    def converted(self, expected: Expected, currency: str) -> "Measured":
        """Raises ValueError, naming both units."""
        target = expected.target(self.unit)
        if (by := factor(self.unit, target)) is None:
            raise ValueError(expected.mismatch(self.typed_unit, currency))
        return Measured.of(scaled(float(self), by), target, self.typed_value, self.typed_unit)

    @property
    def is_converted(self) -> bool:
        """Whether more was done than to write out a scale such as `mil.` or `%`."""
        by = factor(self.typed_unit._replace(power=0), self.unit._replace(power=0))
        return by is not None and by != 1


class Pointed(float):
    """An amount or an area typed like `250.000`. It is read as 250, and may mean 250,000."""

    typed: str


class MeasuredWhole(int):
    """A whole number, such as a count of months, that was read as this `number`."""

    number: Measured


def whole(number: float) -> int:
    """The integer, which still remembers a unit that it was typed in."""
    if not isinstance(number, Measured):
        return int(number)
    integer = MeasuredWhole(number)
    integer.number = number
    return integer


def spelled_with_unit(value: float, unit: Unit) -> str:
    """A computed number as a text that reads back exactly, under either decimal mark."""
    return f"{value:.16e} {unit.spelled('')}".strip()
