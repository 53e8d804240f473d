"""The one place where numbers and dates become text. Rounding is half up, and zero has no sign."""

import math
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal

from babel import Locale
from babel.dates import format_date
from babel.lists import format_list
from babel.numbers import get_currency_symbol
from markupsafe import Markup, escape

from posudek.analyses.grid import NOTHING
from posudek.case.numbers import DecimalMark
from posudek.report.figures import Figure, Style
from posudek.report.templates import conventions

NO_BREAK = "\u00a0"
MINUS = "−"

_AS_LATEX = str.maketrans({NO_BREAK: r"\,", ",": "{,}", MINUS: "-", "%": r"\%"})
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)
_SMALLEST_P = 0.0001
_MOST_PLACES = 9
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def tex(figure: str) -> str:
    """A formatted number as LaTeX."""
    return figure.translate(_AS_LATEX)


def round_half_up(value: float, decimals: int) -> Decimal:
    """Rounds the number as it would be written, so 2.675 gives 2.68."""
    return Decimal(f"{value:.15g}").quantize(Decimal(1).scaleb(-decimals), context=_ROUNDING)


def decimals_for(value: float, digits: int) -> int:
    """The decimal places that show this many significant digits."""
    if value == 0 or not math.isfinite(value):
        return 0
    return min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), 14)


def estimate_decimals(value: float, low: float | None, high: float | None) -> int:
    """Three significant digits, or four where the range is under about a tenth of the value."""
    if value == 0 or not math.isfinite(value):
        return 0
    magnitude = math.floor(math.log10(abs(value)))
    is_narrow = low is not None and high is not None and 0 < high - low < 10 ** (magnitude - 1)
    return (3 if is_narrow else 2) - magnitude


class Formats:
    def __init__(self, language: str, currency: str) -> None:
        self.language, self.conventions = language, conventions(language)
        self.locale = Locale.parse(self.conventions["locale"])
        self._symbols = symbols = self.locale.number_symbols["latn"]
        self._marks = str.maketrans({",": symbols["group"], ".": symbols["decimal"]})
        self.currency = get_currency_symbol(currency, self.conventions["currency_signs"])
        self.figures: list[Figure] = []
        """Each figure that a template has printed."""

    def decimal_mark(self) -> DecimalMark:
        return "," if self._symbols["decimal"] == "," else "."

    def number(
        self,
        value: float | None,
        decimals: int | None = None,
        sign: bool = False,
        grouped: bool = True,
    ) -> Figure:
        """Without `decimals`: up to four significant digits, with no zeros added."""
        if value is None or not math.isfinite(value):
            return Figure(NOTHING)
        rounded = round_half_up(value, decimals_for(value, 4) if decimals is None else decimals)
        if decimals is None:
            rounded = rounded.normalize(_ROUNDING)
        prefix = MINUS if rounded < 0 else "+" if sign and rounded > 0 else ""
        digits = format(rounded.copy_abs(), ",f" if grouped else "f")
        places = len(digits.partition(".")[2])
        style = Style(places, is_grouped=grouped, is_signed=sign)
        return Figure(prefix + digits.translate(self._marks), value, style, self.figures)

    def significant(self, value: float | None, digits: int = 4, least: int = 0) -> Figure:
        """At least this many significant digits, and at least `least` decimal places."""
        return self.number(value, max(decimals_for(value or 0, digits), least))

    def places(self, values: Iterable[float], digits: int = 3) -> int:
        """The decimal places at which a column shows this many digits of its smallest value."""
        return max((decimals_for(value, digits) for value in values), default=0)

    def exact(
        self, value: float | None, most: int = 2, least: int = 0, sign: bool = False
    ) -> Figure:
        """An input as it was given: with the decimals that it has, up to `most`."""
        fitting = (d for d in range(least, most) if math.isclose(round(value or 0, d), value or 0))
        return self.number(value, next(fitting, most), sign)

    def estimate(
        self, value: float | None, low: float | None = None, high: float | None = None
    ) -> Figure:
        """With no more digits than its range from `low` to `high` can bear."""
        return self._coarse(value, estimate_decimals(value or 0, low, high))

    def roughly(self, value: float) -> Figure:
        """Two significant digits, for the size of a risk."""
        return self._coarse(value, estimate_decimals(value, None, None) - 1)

    def _coarse(self, value: float | None, decimals: int) -> Figure:
        if value is None or not math.isfinite(value):
            return Figure(NOTHING)
        figure = self.exact(float(round_half_up(value, decimals)), max(decimals, 0))
        figure.traced = value
        return figure

    def factor_places(
        self, factors: Iterable[float], amounts: Iterable[float], least: int, divides: bool = False
    ) -> int:
        """The decimals at which each printed factor, times its amount, gives the product."""
        pairs, power = list(zip(factors, amounts, strict=True)), -1 if divides else 1

        def is_enough(factor: float, amount: float, decimals: int) -> bool:
            shown = decimals_for(amount, 3)
            printed = float(round_half_up(factor, decimals)) or factor
            worked = float(round_half_up(amount, shown)) * printed**power
            is_same = round_half_up(worked, shown) == round_half_up(amount * factor**power, shown)
            # Where the amount's own rounding is to blame, more decimals would not help.
            return is_same or abs(amount * (printed**power - factor**power)) < 0.05 * 10**-shown

        fitting = (d for d in range(least, _MOST_PLACES) if all(is_enough(*p, d) for p in pairs))
        return next(fitting, _MOST_PLACES)

    def scientific(self, value: float) -> Figure:
        """Five significant digits, with a power of ten for what would not fit a column."""
        if value == 0 or 1e-4 <= abs(value) < 1e9:
            return self.significant(value, 5)
        mantissa, exponent = f"{value:.4e}".split("e")
        power = str(int(exponent)).translate(_RAISED)
        text = f"{self.number(float(mantissa), 4)}{NO_BREAK}·{NO_BREAK}10{power}"
        return Figure(text, value, Style(4, is_scientific=True), self.figures)

    def percent(self, value: float | None, decimals: int | None = 2, sign: bool = False) -> Figure:
        shown = self.with_unit(self.hundredths(value, decimals, sign), "%")
        figure = Figure(shown, value, replace(shown.style, is_percent=True, after=""), self.figures)
        figure.unit = "%"
        return figure

    def hundredths(
        self, value: float | None, decimals: int | None = 2, sign: bool = False
    ) -> Figure:
        """A rate for a column whose head already says per cent."""
        figure = self.number(None if value is None else value * 100, decimals, sign)
        figure.unit, figure.traced = "%", value
        return figure

    def money(self, value: float | None, decimals: int = 0, sign: bool = False) -> Figure:
        return self.with_unit(self.number(value, decimals, sign), self.currency)

    def about(
        self, value: float | None, low: float | None = None, high: float | None = None
    ) -> Figure:
        """An `estimate` of money."""
        return self.with_unit(self.estimate(value, low, high), self.currency)

    def area(self, value: float | None, decimals: int | None = None) -> Figure:
        figure = self.exact(value) if decimals is None else self.number(value, decimals)
        return self.with_unit(figure, "m²")

    def with_unit(self, figure: Figure, unit: str) -> Figure:
        if not unit or figure.value is None:
            return figure
        if unit == "%":
            after = self.conventions["percent_sign"]
            return figure.restyled(f"{figure}{after}", unit, after=after)
        if self.conventions["currency_stands"] == "before" and unit.startswith(self.currency):
            digits, per = figure.lstrip("+" + MINUS), unit.removeprefix(self.currency)
            before = self.currency + (NO_BREAK if self.currency[-1].isalpha() else "")
            text = f"{figure.removesuffix(digits)}{before}{digits}{per}"
            return figure.restyled(text, unit, before=before, after=per)
        return figure.restyled(f"{figure}{NO_BREAK}{unit}", unit, after=f"{NO_BREAK}{unit}")

    def p(self, value: float | None) -> Figure:
        if value is not None and value < _SMALLEST_P:
            text = f"<{NO_BREAK}{self.number(_SMALLEST_P, 4)}"
            return Figure(text, value, Style(4, is_scientific=True), self.figures)
        return self.number(value, 4)

    def equals_p(self, value: float) -> Markup:
        """What follows the letter p in a sentence."""
        return Markup("{}" if value < _SMALLEST_P else f"={NO_BREAK}{{}}").format(self.p(value))

    def ratio(self, value: float) -> str:
        """A judgement of a pairwise matrix: 3, or 1/3."""
        return self.exact(value) if round(value, 3) >= 1 else f"1/{self.exact(1 / value)}"

    def date(self, day: date) -> str:
        return format_date(day, self.conventions["date"], self.locale).replace(" ", NO_BREAK)

    def plural(self, count: float, *forms: str) -> str:
        """The form for one, for two to four (Czech only), and for any other count."""
        category = self.locale.plural_form(count)
        return forms[0] if category == "one" else forms[1] if category == "few" else forms[-1]

    def counted(self, count: int, *forms: str) -> str:
        return f"{self.number(count, 0)}{NO_BREAK}{self.plural(count, *forms)}"

    def listed(self, items: Iterable[object], most: int | None = None) -> Markup:
        """`a, b and c`, or the first few and an ellipsis."""
        texts = [str(escape(item)) for item in items]
        if most and len(texts) > most:
            return Markup(", ".join([*texts[:most], "…"]))
        return Markup(format_list(texts, locale=self.locale))

    def quoted(self, text: str) -> Markup:
        return Markup("{1}{0}{2}").format(text, *self.conventions["quotes"][:2])
