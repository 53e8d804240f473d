"""Characters that the report's fonts lack. PDF/A forbids the box that would print for them."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from posudek.analyses.runner import Computation
from posudek.case.log import Flag
from posudek.case.problems import Place
from posudek.report.fonts import FONTS, advances_in, signs_font

_STAND_IN = "□"
# Every face of the report has the rest, so most reports need not open a font here.
_UNUSUAL = re.compile("[^\t\n -~\xa0-\xffČčĎďĚěĹĺĽľŇňŔŕŘřŠšŤťŮůŽž–—‘’‚“”„•…€−‰]")
# A machine may have a colour font for emoji, which would take the place of ours.
_FIRST_EMOJI = 0x1F000
_ROWS_PRINTED = 150


def needs_signs_font(text: str) -> bool:
    unusual = set(_UNUSUAL.findall(text))
    return bool(unusual) and not all(unusual <= advances_in(file).keys() for file in FONTS.values())


def printable_text(text: str) -> str:
    """With a stand-in for each character that no font of ours has."""
    return _UNUSUAL.sub(lambda found: _STAND_IN if _is_lacking(found[0]) else found[0], text)


def _is_lacking(character: str) -> bool:
    code = ord(character)
    if code >= _FIRST_EMOJI or unicodedata.category(character) in (
        "Cc",
        "Co",
        "Cs",
        "Cn",
        "Zl",
        "Zp",
    ):
        return True
    return all(character not in advances_in(file) for file in (FONTS["asset:sans"], signs_font()))


def flag_unprintable(done: Computation) -> Iterator[Flag]:
    """One finding for each file with such characters in a text that the report may print."""
    case = done.case
    printed = "".join(_texts([case.typed, done.figures, [text.markdown for text in case.prose]]))
    for table in done.tables.values():
        listed = (values.data.head(_ROWS_PRINTED) for values in table.used.values())
        printed += "".join([*table.used, *_texts([data.tolist() for data in listed])])
    if case.letterhead:
        printed += "".join(_texts(dict(case.letterhead.office)))
    lacking = [
        character
        for character in dict.fromkeys(_UNUSUAL.findall(printed))
        if _is_lacking(character)
    ]
    by_file: dict[str, list[tuple[Place, str]]] = {}
    for character in lacking:
        place = _first_place(character, done)
        by_file.setdefault(place.file, []).append((place, character))
    for found in by_file.values():
        names = [f"U+{ord(c):04X} {unicodedata.name(c, '').lower()}".strip() for _, c in found]
        yield Flag("characters_not_printable", "warning", "report", min(found)[0], {"names": names})


def _texts(tree: Any) -> Iterator[str]:
    waiting = [tree]
    while waiting:
        part = waiting.pop()
        if isinstance(part, str):
            yield part
        elif isinstance(part, dict):
            yield "".join(map(str, part))
            waiting += [item for item in reversed(part.values()) if not isinstance(item, float)]
        elif isinstance(part, list) and not (part and isinstance(part[0], float)):
            waiting += reversed(part)


def _first_place(character: str, done: Computation) -> Place:
    for name, data in done.case.folder.files.items():
        if name.endswith((".yaml", ".yml", ".md")) and character.encode(errors="replace") in data:
            return Place(
                name, data.partition(character.encode(errors="replace"))[0].count(b"\n") + 1
            )
    for sheet in done.sheets:
        for cells in sheet.columns.values():
            for line, cell in zip(sheet.lines, cells, strict=True):
                if character in cell:
                    return Place(sheet.file, line)
    return done.case.key.place
