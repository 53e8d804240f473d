"""Bytes to text, and text to the form in which names and words are compared."""

import codecs
import re
import unicodedata
from functools import lru_cache

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS_ONLY = re.compile(rb"[\x80-\x9f]")
# Š, Ť, Ž, š, ť and ž of ISO-8859-2. Windows-1250 has signs there that Czech words never touch.
_ISO_LETTER = re.compile(rb"[\xa9\xab\xae][a-zA-Z\xc0-\xff]|[\xb9\xbe]|[a-z\xe0-\xff]\xbb")
# Lower-case Czech letters in UTF-8. Read as Windows-1250, they would be pairs that no word has.
_CZECH_IN_UTF8 = re.compile("|".join("áčéěířšůýž").encode())
_PLAIN_SIGNS = str.maketrans("_‐‑–—’‘„“”", ' ----\'\'"""')
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def decode(data: bytes) -> tuple[str, str]:
    """Text with composed accents and plain line ends, and the name of its encoding.

    Raises UnicodeDecodeError for a damaged text, and ValueError for what is none.
    """
    encoding = _encoding(data)
    text = data.decode(encoding)
    if "\x00" in text:
        raise ValueError("binary data")
    return cleaned(text), encoding.removesuffix("-sig")


def cleaned(text: str) -> str:
    text = unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    return _CONTROL.sub("", text)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 3 and not start[1 - offset :: 2].count(0):
            return encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if len(_CZECH_IN_UTF8.findall(data, 0, 10**7)) > 1:
            return "utf-8"
        is_iso = not _WINDOWS_ONLY.search(data) and _ISO_LETTER.search(data)
        return "iso-8859-2" if is_iso else "windows-1250"
    return "utf-8"


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Text without case, accents, typographic signs or stray spaces. `_` counts as a space."""
    if text.isascii():
        return " ".join(text.lower().replace("_", " ").split())
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_PLAIN_SIGNS))
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())


def printable(text: str) -> str:
    """One line that cannot steer a terminal."""
    return _CONTROL.sub("?", text).replace("\n", " ")
