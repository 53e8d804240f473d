"""Keeps Markdown from taking an author's figures for markup.

Each rule puts a backslash before a sign, so that the sign is printed. Lines keep their numbers.
"""

import re

from posudek.case.dates import parse_date
from posudek.case.text import fold

_CODE = re.compile(r"(^```[\s\S]*?^```|^~~~[\s\S]*?^~~~|`[^`\n]+`|\\.|\]\([^)\s]*)", re.MULTILINE)
# What may open a line before its text: indentation, a quotation, a bullet or a footnote's name.
_LEAD = r"^((?:[ \t>]|[-+*] |\[\^[^\]\s]+\]:)*)"
_LEAD_OF_DEFINITION = r"^((?:[ \t>]|[-+*] |\d+[.)] )*)"
_ORDINAL = re.compile(rf"{_LEAD}(\d{{1,9}})\.(?=[ \t]+(\S+)|[ \t]*$)", re.MULTILINE)
_AFTER_ORDINAL = re.compile(
    r"(\d+\.|np|pp|patr[oea]|podlazi|nadzemni\w*|podzemni\w*|ctvrtleti|pololeti|stoleti)(?![a-z])"
)
_INLINE_CODE = re.compile(r"(?<![`\\])`([^`\n]+)`(?!`)")
_WORD_BULLET = re.compile(r"^([ \t]*)[•▪■❖➢][ \t]+", re.MULTILINE)
_TIMES = re.compile(r"(?<=\d)\*+(?=[\w(])|(?<=[\w)])\*+(?=\d)")
_DEFINITION = re.compile(rf"{_LEAD_OF_DEFINITION}\[(\^?)([^\[\]\n]+)\]:(.*)", re.MULTILINE)
_ADDRESS = re.compile(r"\s*<?(https?://|mailto:|\S+\.[a-zA-Z]{3,4}\b|$)")


def protect_figures(markdown: str) -> str:
    markdown = _WORD_BULLET.sub(r"\1- ", markdown)
    markdown = _INLINE_CODE.sub(_apart_from_digits, markdown)
    code = [found.span() for found in _CODE.finditer(markdown)]
    signs = [*_ordinal_dots(markdown), *_multiplications(markdown), *_false_definitions(markdown)]
    pieces, done = [], 0
    for position in sorted(set(signs)):
        if not any(start <= position < end for start, end in code):
            pieces += [markdown[done:position], "\\"]
            done = position
    return "".join(pieces) + markdown[done:]


def _apart_from_digits(code: re.Match[str]) -> str:
    """Without its backticks, 1`2`3 would read as one number."""
    start, end, inner = *code.span(), code[1].strip()
    edges = code.string[start - 1 : start] + inner[:1], inner[-1:] + code.string[end : end + 1]
    if any(re.fullmatch(r"\d\d", edge) for edge in edges):
        return f"\\`{code[1]}\\`"
    return code[0]


def starts_with_ordinal(text: str) -> bool:
    """Whether a line opens with a date or a floor, which would else run on from the one before."""
    return bool(_ordinal_dots(text.partition("\n")[0]))


def _ordinal_dots(markdown: str) -> list[int]:
    """`20. května` and `3. NP` open a sentence, and no list."""
    return [
        found.end(2)
        for found in _ORDINAL.finditer(markdown)
        if _AFTER_ORDINAL.match(word := fold(found[3] or ""))
        or (word != "pro" and parse_date(f"1. {word.strip('.,;:')} 2000") and len(word) > 3)
    ]


def _multiplications(markdown: str) -> list[int]:
    """`2*3*4` would print as 234, with the 3 in italics."""
    runs = (found.span() for found in _TIMES.finditer(markdown))
    return [position for start, end in runs for position in range(start, end)]


def _false_definitions(markdown: str) -> list[int]:
    """Markdown prints nothing of `[1]: 250`, nor of a footnote that nothing refers to."""
    rest, defined, brackets = _DEFINITION.sub(r"\1\4", markdown).lower(), set(), []
    for found in _DEFINITION.finditer(markdown):
        label = (found[2] + found[3]).lower()
        is_used = f"[{label}]" in rest and label not in defined
        if is_used and (found[2] or _ADDRESS.match(found[4])):
            defined.add(label)
        else:
            brackets.append(found.start(2) - 1)
    return brackets
