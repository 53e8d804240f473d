"""Dates and periods as people, portals and the statistical office write them."""

import re
from datetime import date

from posudek.case.text import fold

ROMAN = {
    word: n
    for n, word in enumerate(
        ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"], 1
    )
}
_MONTH_NAMES = (
    "leden ledna lednu led january jan",
    "unor unora unoru uno february feb",
    "brezen brezna breznu bre march mar",
    "duben dubna dubnu dub april apr",
    "kveten kvetna kvetnu kve may",
    "cerven cervna cervnu cvn june jun",
    "cervenec cervence cervenci cvc july jul",
    "srpen srpna srpnu srp august aug",
    "zari zar september sept sep",
    "rijen rijna rijnu rij october oct",
    "listopad listopadu lis november nov",
    "prosinec prosince prosinci pro december dec",
)
_MONTHS = {name: n for n, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_TIME = re.compile(
    r"(?:t|,? (?:v |at )?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m|hod\.?)? ?"
    r"(?:z|utc|gmt|ces?t|[-+]\d\d:?(?:\d\d)?)?$"
)
_WEEKDAY = re.compile(
    r"^(?:po|ut|st|ct|pa|so|ne|pondeli|utery|streda|ctvrtek|patek|sobota|nedele"
    r"|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*),? "
)
_YEAR, _DAY = r"(?P<year>\d{4})", r"(?P<day>\d\d?)"
_DAYS = [
    re.compile(pattern)
    for pattern in (
        rf"{_YEAR}[-/.](?P<month>\d\d?)[-/.]{_DAY}",
        rf"{_DAY}\. ?(?P<month>\d\d?)\. ?{_YEAR}",
        rf"(?P<day>1[3-9]|[23]\d)[/-](?P<month>\d\d?)[/-]{_YEAR}",
        rf"{_DAY}(?:st|nd|rd|th)?[. /-]*(?P<month>[a-z]+)[., /-]+{_YEAR}",
        rf"(?P<month>[a-z]{{3,}})\.? {_DAY}(?:st|nd|rd|th)?,? {_YEAR}",
    )
]
_ORDINAL, _GAP = r"(?P<part>[1-4]|i{1,3}|iv)", r"[ ./,-]*"
_QUARTER, _HALF = r"(?:q|ctvrtleti|ctvrtl?|ctv|kvartal|quarter)", r"(?:h|pololeti|pol)"
_PERIODS = [
    (re.compile(pattern), months)
    for pattern, months in (
        (rf"(?:rok |r\. ?)?{_YEAR}", 12),
        (rf"{_YEAR}(?:[-/]| ?-?m)(?P<part>\d\d?)", 1),
        (rf"(?P<part>\d\d?) ?[./-] ?{_YEAR}", 1),
        (rf"(?P<part>[a-z]{{3,}}){_GAP}{_YEAR}", 1),
        (rf"{_YEAR}{_GAP}(?P<part>[a-z]{{3,}})", 1),
        *(
            (pattern, months)
            for word, months in ((_QUARTER, 3), (_HALF, 6))
            for part in (rf"{_ORDINAL}(?:st|nd|rd|th)?\.? ?{word}", rf"{word} ?{_ORDINAL}")
            for pattern in (rf"{part}{_GAP}(?:roku )?{_YEAR}", rf"{_YEAR}{_GAP}{part}\.?")
        ),
    )
]


def without_time(text: str) -> str:
    """Folded, and without a weekday or a time of day."""
    return _WEEKDAY.sub("", _TIME.sub("", fold(text)))


def parse_date(text: str) -> date | None:
    """One day: `2013-05-24`, `24. 5. 2013`, `24. května 2013` or `May 24, 2013`."""
    words = without_time(text)
    for pattern in _DAYS:
        if found := pattern.fullmatch(words):
            month = _MONTHS.get(found["month"]) or _number(found["month"])
            return _day(int(found["year"]), month, int(found["day"]))
    return None


def parse_period(text: str) -> date | None:
    """The first day of a month, quarter, half-year or year: `leden 2023`, `1. čtvrtletí 2023`."""
    words = fold(text)
    for pattern, months in _PERIODS:
        if found := pattern.fullmatch(words):
            part = found.groupdict().get("part", "1")
            is_named = months == 1 and not part.isdigit()
            position = _MONTHS.get(part, 0) if is_named else _number(part)
            if first_day := _day(int(found["year"]), (position - 1) * months + 1, 1):
                return first_day
    return None


def _number(word: str) -> int:
    return int(word) if word.isdecimal() else ROMAN.get(word, 0)


def _day(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day)
    except ValueError:
        return None
