"""Measures a table's text in its own font, and shares the page's width among the columns.

A browser's automatic layout gives spare room to the longest heads and wraps short cells. It also
costs WeasyPrint a fifth of its time.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from posudek.report.fonts import FONTS, advances_in

# In ems. A longer word is broken.
_LONGEST_WORD = 13.0
_SAFETY = 1.03
# The typesetter ties a one-letter word to the next.
_BREAK = re.compile(r"(?<!\b[^\W\d]) ")


def text_width(text: str) -> float:
    # The semibold is a little wider than the regular, so it is safe for both.
    advances = advances_in(FONTS["asset:sans-bold"])
    return _SAFETY * sum(advances.get(character, 1.0) for character in text)


@dataclass(frozen=True)
class Need:
    """A column's width in ems: the least, enough for its cells, and enough for its head too."""

    least: float
    cells: float
    head: float

    @classmethod
    def of(cls, head_lines: Sequence[str], cells: Sequence[str], readable: float) -> "Need":
        """A cell is given `readable` ems before it wraps, even if the table must then be split."""
        words = {word for text in (*head_lines, *cells) for word in _BREAK.split(text)}
        word = min(max(map(text_width, words)), _LONGEST_WORD)
        widest = max(map(text_width, set(cells)), default=0)
        least = max(word, min(widest, readable))
        return cls(least, max(least, widest), max(least, widest, *map(text_width, head_lines)))


def share(needs: Sequence[Need], room: float) -> list[float]:
    """Spare room goes to unwrap cells, then heads, the cheapest first; the rest to all alike."""
    widths = [need.least for need in needs]
    for wanted in ([need.cells for need in needs], [need.head for need in needs]):
        order = sorted(range(len(needs)), key=lambda column: wanted[column] - widths[column])
        for done, column in enumerate(order):
            fair = max(room - sum(widths), 0) / (len(order) - done)
            widths[column] += min(wanted[column] - widths[column], fair)
    spare = (room - sum(widths)) / len(widths)
    return [width + spare for width in widths]
