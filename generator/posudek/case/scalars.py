"""Words with a fixed meaning: yes and no, a missing value, a date."""

import re
from datetime import date

from posudek.case.text import fold

YES_NO_WORDS = {
    **dict.fromkeys(("ano", "yes", "true", "pravda"), True),
    **dict.fromkeys(("ne", "no", "false", "nepravda"), False),
}
_YES_NO = {
    **YES_NO_WORDS,
    **dict.fromkeys(("1", "1.0", "1,0", "a", "y"), True),
    **dict.fromkeys(("0", "0.0", "0,0", "n"), False),
}
_BLANK = {"", "-", "–", "—", "?", "n/a", "#n/a", "neuvedeno"}
# Among categories these can be true levels ("NA" for no garage), so they are gaps only elsewhere.
_NO_VALUE = {"na", "nan", "null", "none"}
_ON_REQUEST = re.compile(
    r"(cena )?(na vyzadani|dohodou|na dotaz|v rk)|info(rmace)?( o cene)? (v|u) rk"
    r"|(price )?on request"
)
_MONTHS = "ledna unora brezna dubna kvetna cervna cervence srpna zari rijna listopadu prosince"


_DOTTED = re.compile(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4})")
_PLAINLY_DAY_FIRST = re.compile(r"(1[3-9]|[23]\d)/(\d\d?)/(\d{4})")
_ENGLISH_MONTHS = (
    "january february march april may june july august september october november december"
)
_MONTH_NUMBERS = {
    name: f"{number}."
    for names in (_MONTHS, _ENGLISH_MONTHS)
    for number, name in enumerate(names.split(), start=1)
}


def parse_yes_no(text: str) -> bool | None:
    return _YES_NO.get(fold(text))


def is_blank(text: str) -> bool:
    return fold(text) in _BLANK


def gap_reason(text: str) -> str | None:
    """Why a cell that should hold a value holds none; None if it may hold one."""
    word = fold(text)
    if word in _BLANK or word in _NO_VALUE:
        return "missing"
    return "on_request" if _ON_REQUEST.fullmatch(word) else None


def parse_date(text: str) -> date | None:
    """Read `2013-05-24`, `24. 5. 2013` or `24. května 2013`, passing over a time of day."""
    word = re.sub(r"[t ]\d\d?:\d\d(:\d\d(\.\d+)?)?$", "", fold(text))
    if (named := re.fullmatch(r"(\d\d?)\.? ?([a-z]+) (\d{4})", word)) and named[
        2
    ] in _MONTH_NUMBERS:
        word = f"{named[1]}.{_MONTH_NUMBERS[named[2]]}{named[3]}"
    if match := re.fullmatch(r"(\d{4})[-/](\d\d?)[-/](\d\d?)", word):
        year, month, day = match.groups()
    elif match := _DOTTED.fullmatch(word) or _PLAINLY_DAY_FIRST.fullmatch(word):
        day, month, year = match.groups()
    else:
        return None
    try:
        return date(int(year), int(month), int(day))
    except ValueError:
        return None
