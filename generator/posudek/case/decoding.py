"""A file's bytes as clean text, in whichever encoding it was saved."""

import codecs
import re
import unicodedata

from posudek.case.text import CONTROL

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
# Signs and letters that no Czech, Slovak or German text has, and so show a wrong code page.
_UNLIKELY = re.compile(
    r"[^\x00-\x7fáäčďéěíĺľňóôöŕřšťúůüýžÁÄČĎÉĚÍĹĽŇÓÔÖŔŘŠŤÚŮÜÝŽß\xa0€§°²³–—„“”×…]"
    r"|(?<=[a-z])[ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ§€]|(?<=[a-z]{2})\xa0(?=[a-z;,\t\r\n])"
)
_ZERO_WIDTH = "\u200b\u200c\u200d\u200e\u200f\u2060\ufe0e\ufe0f\ufeff"
# Word pastes its bullets as private characters of the fonts Symbol and Wingdings,
# and its line breaks as separators that no font draws.
_FROM_WORD = {
    "\uf0b7": "•",
    "\uf0a7": "▪",
    "\uf06e": "■",
    "\uf076": "❖",
    "\uf0d8": "➢",
    "\uf0fc": "✓",
    "\uf0e0": "→",
    "\uf02d": "−",
    "\uf0b0": "°",
    "\uf0b1": "±",
    "\uf0b4": "×",
    "\uf020": " ",
    "\u2028": " ",
    "\u2029": " ",
}
_UNWANTED = re.compile(f"{CONTROL.pattern[:-1]}{_ZERO_WIDTH}{''.join(_FROM_WORD)}]")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """Text with composed accents and plain line ends, and the name of its encoding.

    Raises UnicodeDecodeError for a damaged text, and ValueError for what is none.
    """
    encoding = encoding or _encoding(data)
    text = data.decode(encoding)
    if "\x00" in text:
        raise ValueError("binary data")
    return cleaned(text), encoding.removesuffix("-sig")


def cleaned(text: str) -> str:
    text = unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    return _UNWANTED.sub(lambda found: _FROM_WORD.get(found[0], ""), text)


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
        usual = "iso-8859-2" if is_iso else "windows-1250"
        return min((usual, "cp852", "windows-1252"), key=lambda page: _oddities(data, page))
    return "utf-8"


def _oddities(data: bytes, code_page: str) -> int:
    return len(_UNLIKELY.findall(data[:200_000].decode(code_page, "replace")))
