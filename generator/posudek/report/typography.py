"""The typesetter's habits: spaces that must not break, and the order of a language's alphabet."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from posudek.case.text import fold
from posudek.report import tree
from posudek.report.formats import NO_BREAK
from posudek.report.templates import conventions
from posudek.report.tree import Nodes

# Each of these stands for one inline that is not text, while the rules read a run of text.
_OBJECT, _REFERENCE = "\ufffc", "\ufff9"
_TIED_SPACES = (
    r"(?<=\s[A-ZČŘŠŽ]\.) (?=[A-ZČŘŠŽ]\w{3})",
    r" (?=\(\d+\))",
    r"(?<=\d) (?=%|Kč|Sb\.|m[²³]|\d{3}(?!\d))",
    r" (?=[=<>]\s)|(?<=\s[=<>]) ",
    r"(?<=\S) (?=– )",
    rf" (?={_REFERENCE})",
)
_APOSTROPHE = re.compile(r"(?<=\w)'(?=\w)")


@cache
def _ties(language: str) -> re.Pattern[str]:
    """Finds each space that must not break."""
    words = conventions(language)["tied_words"].split()
    after_word = (rf"(?<=(?<![^\s(\[„“]){re.escape(word)}) " for word in words)
    return re.compile(f"(?= )(?:{'|'.join((*after_word, *_TIED_SPACES))})")


def tie_spaces(nodes: Nodes, language: str) -> None:
    """Keep one-letter words, units, signs and references with what they belong to."""
    leaves = list(_leaves(nodes, language))
    texts = [_stand_in(holder[index]) for holder, index in leaves]
    if " " not in (run := "".join(texts)) and "'" not in run:
        return
    # No rule changes the length, so each piece of text is still found at its place.
    run = _APOSTROPHE.sub("’", _ties(language).sub(NO_BREAK, run))
    start = 0
    for (holder, index), text in zip(leaves, texts, strict=True):
        if type(holder[index]) is str:
            tied = run[start : start + len(text)].replace("….", "…")
            holder[index] = tied.removeprefix(".") if run[start - 1 : start] == "…" else tied
        start += len(text)


def _leaves(nodes: Nodes, language: str) -> Iterator[tuple[Nodes, int]]:
    """The pieces of one run of text, emphasised or not. What has runs of its own is tied here."""
    for index, node in enumerate(nodes):
        if isinstance(node, tree.Emphasis | tree.Link):
            yield from _leaves(node.children, language)
            continue
        yield nodes, index
        if isinstance(node, tree.Element) and not isinstance(node, tree.Code):
            for part in node.parts():
                tie_spaces(part, language)


def _stand_in(node: tree.Node) -> str:
    if isinstance(node, str):
        return node
    return _REFERENCE if isinstance(node, tree.Reference | tree.Citation) else _OBJECT


def collation_key(text: str, language: str) -> tuple[list[str], str]:
    """Sorts as a dictionary of the language does, and numbers by their value."""
    letters = text.casefold()
    # Such a letter follows all words of the one before it. Other accents only break ties.
    for letter, before in conventions(language)["own_letters"].items():
        letters = letters.replace(letter, f"{before}~")
    parts = re.split(r"(\d+)", fold(letters))
    parts[1::2] = [digits.zfill(20) for digits in parts[1::2]]
    return parts, unicodedata.normalize("NFD", text.casefold())
