"""An amount in words, as a valuation states it beside its figure."""

from collections.abc import Mapping
from typing import Any

from posudek.report.formats import Formats, round_half_up


def amount_in_words(words: Mapping[str, Any], formats: Formats, currency: str, value: float) -> str:
    """Whole units of the currency. A noun is its gender and then its plural forms."""
    whole = abs(int(round_half_up(value, 0)))
    scales = [words["currencies"].get(currency, f"m|{currency}"), *words["scales"].split(", ")]
    if whole >= 1000 ** len(scales):
        return formats.money(value)
    parts = [words["minus"]] if value <= -0.5 else []
    for power, noun in reversed(list(enumerate(scales))):
        gender, *forms = noun.split("|")
        count = whole // 1000**power % 1000
        # The currency agrees with the whole amount, and a thousand or a million with its own count.
        agrees_with = count if power else whole
        if count or whole == power == 0:
            joined = words["and"] if not power and whole > 1000 and count < 100 else ""
            parts += [joined, _below_thousand(words, count, gender if agrees_with == count else "")]
        if count or not power:
            parts.append(formats.plural(agrees_with, *forms))
    return " ".join(filter(None, parts))


def _below_thousand(words: Mapping[str, Any], count: int, gender: str) -> str:
    """One and two take the noun's gender only when they stand alone."""
    if gender in words["genders"] and count in (1, 2):
        return str(words["genders"][gender].split(", ")[count - 1])
    small, tens, hundreds = (words[key].split(", ") for key in ("small", "tens", "hundreds"))
    hundred, rest = divmod(count, 100)
    last = small[rest] if rest < 20 else tens[rest // 10 - 2]
    if rest > 20 and rest % 10:
        last += words["joint"] + small[rest % 10]
    if not hundred:
        return str(last)
    return " ".join(filter(None, [hundreds[hundred - 1], *([words["and"], last] if rest else [])]))
