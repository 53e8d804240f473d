"""Words with a fixed meaning: yes and no, no end, and a missing value."""

import re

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
INDEFINITE = {
    "neurcito", "na neurcito", "neurcita", "doba neurcita", "na dobu neurcitou", "indefinite",
}  # fmt: skip
"""What stands for the end of a term that has none."""
_BLANK = {"", "-", "–", "—", "?", "n/a", "#n/a", "neuvedeno"}
# Among categories these can be true levels ("NA" for no garage), so they are gaps only elsewhere.
_NO_VALUE = {"na", "nan", "null", "none"}
PROGRAMS_NOTHING = {"nan", "NaN", "NaT", "<NA>", "None", "NULL", "null", "undefined", "\\N"}
"""What programs write for a missing value. In exactly this spelling it is no category."""
_ON_REQUEST = re.compile(
    r"(cena )?(na vyzadani|dohodou|na dotaz|v rk)|info(rmace)?( o cene)? (v|u) rk"
    r"|(price )?on request"
)


def parse_yes_no(text: str) -> bool | None:
    return _YES_NO.get(fold(text))


def is_blank(text: str) -> bool:
    return fold(text) in _BLANK


def gap_reason(text: str) -> str | None:
    """Why a cell that should hold a value holds none; None if it may hold one."""
    word = fold(text)
    if word in _BLANK or word in _NO_VALUE or text in PROGRAMS_NOTHING:
        return "missing"
    return "on_request" if _ON_REQUEST.fullmatch(word) else None
