"""Judges whether an annex's pages can stand in a PDF/A-3u report as they are.

Its own claim is not enough. It may be false, or rest on a colour profile that the report lacks.
These checks cover what goes wrong in practice; they are no full validation.
"""

import re
from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader
from pypdf.generic import ContentStream, IndirectObject, StreamObject

from posudek.case.annexes import entry, is_set, marks_of

_CLAIMS = (rb"""pdfaid:part(=["']|>)[23]""", rb"""pdfaid:conformance(=["']|>)[UA]""")
_FONT_FILES = ("/FontFile", "/FontFile2", "/FontFile3")
_STANDARD_ENCODINGS = ("/WinAnsiEncoding", "/MacRomanEncoding")
_FORBIDDEN_NAMES = {"/DeviceCMYK", "/LZWDecode", "/Crypt", "/PS"}
_FORBIDDEN_KEYS = ("/Alternates", "/OPI", "/Ref", "/TR", "/HTP", "/PresSteps")
# They lead out of the page, or to what is dropped when it is appended.
_NOT_FOLLOWED = ("/Parent", "/P", "/A", "/AA", "/Dest", "/B", "/V", "/Popup", "/IRT", "/Annots")
_PRINTED, _UNSEEN = 4, 1 | 2 | 32 | 256


def fits_pdf_a(reader: PdfReader) -> bool:
    root = reader.root_object
    metadata: Any = root.get("/Metadata")
    xmp = metadata.get_object().get_data() if metadata else b""
    if not all(re.search(claim, xmp) for claim in _CLAIMS):
        return False
    if is_set(entry(root, "/AcroForm"), "/NeedAppearances"):
        return False
    seen: set[int] = set()
    return all(_page_fits(page, reader, seen) for page in reader.pages)


def _page_fits(page: Any, reader: PdfReader, seen: set[int]) -> bool:
    marks = [mark for mark in marks_of(page) if mark.get("/Subtype") not in ("/Link", "/Popup")]
    if not all(map(_mark_fits, marks)) or not _drawing_fits(page.get_contents(), page, reader):
        return False
    return all(_part_fits(part, reader) for part in _parts([page, *marks], seen))


def _mark_fits(mark: Any) -> bool:
    flags = int(mark.get("/F", 0))
    left, bottom, right, top = mark["/Rect"]
    is_drawn = "/AP" in mark or (left, bottom) == (right, top)
    return bool(is_drawn and flags & _PRINTED and not flags & _UNSEEN)


def _parts(start: list[Any], seen: set[int]) -> Iterator[Any]:
    """Each dictionary and name that the pages use."""
    due = list(start)
    while due:
        part = due.pop()
        if isinstance(part, IndirectObject):
            if part.idnum not in seen:
                seen.add(part.idnum)
                due.append(part.get_object())
        elif isinstance(part, list):
            due += part
        elif isinstance(part, dict):
            due += [value for key, value in part.items() if key not in _NOT_FOLLOWED]
            yield part
        elif isinstance(part, str):
            yield part


def _part_fits(part: Any, reader: PdfReader) -> bool:
    if isinstance(part, str):
        return part not in _FORBIDDEN_NAMES
    # A resource of the author's may bear any name, so only a typed dictionary's keys count.
    is_typed = "/Subtype" in part or "/Type" in part
    if is_typed and any(key in part for key in _FORBIDDEN_KEYS):
        return False
    if is_set(part, "/Interpolate"):
        return False
    if part.get("/Type") == "/Font":
        return _font_fits(part)
    is_drawing = part.get("/Subtype") == "/Form" or "/PatternType" in part
    if is_drawing and isinstance(part, StreamObject):
        return _drawing_fits(part, part, reader)
    return True


def _font_fits(font: Any) -> bool:
    """It is embedded, and its text can be read back."""
    kind = font.get("/Subtype")
    if kind not in ("/Type0", "/Type3"):
        descriptor = entry(font, "/FontDescriptor")
        if not any(key in descriptor for key in _FONT_FILES):
            return False
    if kind in ("/CIDFontType0", "/CIDFontType2", "/Type1") or "/ToUnicode" in font:
        return True
    return font.get("/Encoding") in _STANDARD_ENCODINGS


def _drawing_fits(content: Any, owner: Any, reader: PdfReader) -> bool:
    """It uses no CMYK ink, and no glyph 0, which is the box of a missing character."""
    if content is None:
        return True
    resources = entry(owner, "/Resources")
    fonts = entry(resources, "/Font")
    is_two_byte = False
    for operands, operator in ContentStream(content, reader, "bytes").operations:
        if operator in (b"k", b"K") or (operator in (b"cs", b"CS") and "/DeviceCMYK" in operands):
            return False
        if operator == b"INLINE IMAGE":
            settings = operands["settings"]
            if is_set(settings, "/I") or "CMYK" in str(settings):
                return False
        elif operator == b"Tf":
            is_two_byte = operands[0] in fonts and fonts[operands[0]].get("/Subtype") == "/Type0"
        elif operator in (b"Tj", b"TJ") and is_two_byte:
            shown = operands[0] if operator == b"TJ" else operands
            if any(re.match(rb"(?s)(..)*?\0\0", text) for text in shown if isinstance(text, bytes)):
                return False
    return True
