"""Czech layouts of flats: `3+1`, `3 + KK` and `garsoniéra`, each with one spelling."""

import re

_LAYOUT = re.compile(
    r"(?<![\d+])(?P<rooms>[1-9]\d?) ?(?:\+ ?(?P<kitchen>[012](?!\d)|k\.? ?k\b\.?)|kk\b)"
    r"|\b(?P<studio>garsoni[eé]r|garsonk)[ayu]\b"
    r"|\b(?P<atypical>atypick)\w+",
    re.IGNORECASE,
)


def _spelling(found: re.Match[str] | None) -> str | None:
    if found is None:
        return None
    if found["rooms"]:
        kitchen = found["kitchen"] or ""
        return f"{found['rooms']}+{kitchen if kitchen.isdigit() else 'kk'}"
    return "garsoniéra" if found["studio"] else "atypický"


def as_layout(text: str) -> str | None:
    """The layout that a whole cell is. "Atypická" alone could describe anything, and is none."""
    found = _LAYOUT.fullmatch(text)
    return None if found and found["atypical"] else _spelling(found)


def layout_in(text: str) -> str | None:
    """The first layout in figures, or else the first in words."""
    found = list(_LAYOUT.finditer(text))
    return _spelling(min(found, key=lambda match: not match["rooms"], default=None))


def without_layouts(text: str) -> str:
    return _LAYOUT.sub(";", text)
