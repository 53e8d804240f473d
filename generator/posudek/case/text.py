"""Text made fit for comparing, and for a terminal."""

import re
import unicodedata
from functools import lru_cache

_PLAIN_SIGNS = str.maketrans("_‐‑–—’‘„“”", ' ----\'\'"""', "\xad")
_ACCENT = re.compile("[\u0300-\u036f]")
CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Text without case, accents, typographic signs or stray spaces. `_` counts as a space."""
    if text.isascii():
        return " ".join(text.lower().replace("_", " ").split())
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_PLAIN_SIGNS))
    return " ".join(_ACCENT.sub("", letters).split())


def printable(text: str) -> str:
    """One line that cannot steer a terminal."""
    return CONTROL.sub("?", text).replace("\n", " ")
