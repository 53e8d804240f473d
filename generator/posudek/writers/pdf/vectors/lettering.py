"""Sets the texts of a document's charts, and cuts the fonts down to the characters in them."""

import re
import unicodedata
from dataclasses import dataclass
from io import BytesIO
from itertools import groupby
from pathlib import Path

from posudek.report.fonts import FONTS, advances_in, signs_font
from posudek.writers.pdf.vectors.shapes import Style, UnknownSvgError, colour, numbers_in, operands

_SHARE_BEFORE_ANCHOR = {"start": 0.0, "middle": 0.5, "end": 1.0}
_FACES = {"400": "asset:sans", "600": "asset:sans-bold", "700": "asset:sans-bold"}
_NEEDED_TABLES = {"OS/2", "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post"}


@dataclass(frozen=True)
class Subset:
    """A font for `characters`, whose codes count from 1. Sizes are in thousandths of an em."""

    file: bytes
    characters: str
    glyphs: list[int]
    widths: list[float]
    box: list[float]


class Lettering:
    def __init__(self) -> None:
        self.codes: dict[Path, dict[str, int]] = {}

    def text(self, text: str, style: Style) -> str:
        """The operators that set one line, from the attributes of its `<text>`."""
        if style.get("font-weight", "400") not in _FACES or "stroke" in style:
            raise UnknownSvgError(text)
        face = FONTS[_FACES[style.get("font-weight", "400")]]
        (size,) = numbers_in(style["font-size"].removesuffix("px"))
        x, y = numbers_in(f"{style.get('x', 0)} {style.get('y', 0)}")
        runs, width = [], 0.0
        for font, group in groupby(_visible(text), lambda character: _font_for(character, face)):
            characters = list(group)
            codes = "".join(f"{self._code(font, character):04x}" for character in characters)
            runs.append(f"/{font.stem} {operands(size)} Tf <{codes}> Tj")
            width += size * sum(advances_in(font)[character] for character in characters)
        x -= width * _SHARE_BEFORE_ANCHOR[style.get("text-anchor", "start")]
        start = f"BT {colour(style['fill'])} rg 1 0 0 -1 {operands(x, y)} Tm"
        return " ".join([start, *runs, "ET"])

    def _code(self, font: Path, character: str) -> int:
        codes = self.codes.setdefault(font, {})
        return codes.setdefault(character, len(codes) + 1)

    def subsets(self) -> dict[str, Subset]:
        """By the names under which `text` has asked for the fonts."""
        return {font.stem: _subset(font, "".join(codes)) for font, codes in self.codes.items()}


def _visible(text: str) -> str:
    """As SVG shows it: with single spaces, and without soft hyphens and other hidden marks."""
    spaced = re.sub("[ \t\r\n]+", " ", text).strip(" ")
    return "".join(character for character in spaced if unicodedata.category(character) != "Cf")


def _font_for(character: str, face: Path) -> Path:
    if character in advances_in(face):
        return face
    if character in advances_in(signs_font()):
        return signs_font()
    raise UnknownSvgError(character)


def _subset(file: Path, characters: str) -> Subset:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    subsetter = subset.Subsetter(subset.Options(hinting=False))
    subsetter.populate(text=characters)
    with TTFont(file, recalcTimestamp=False) as font:
        # The subsetter would read these tables first, which takes ten times as long as the rest.
        for table in set(font.reader.keys()) - _NEEDED_TABLES:
            del font[table]
        subsetter.subset(font)
        font.save(saved := BytesIO())
        head, names = font["head"], font.getBestCmap()
        corners = head.xMin, head.yMin, head.xMax, head.yMax
        return Subset(
            saved.getvalue(),
            characters,
            glyphs=[font.getGlyphID(names[ord(character)]) for character in characters],
            widths=[1000 * advances_in(file)[character] for character in characters],
            box=[1000 * corner / head.unitsPerEm for corner in corners],
        )
