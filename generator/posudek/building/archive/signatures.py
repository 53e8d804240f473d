"""Tells a signature that was added to an archive from any other addition.

Whose signature it is, and whether it holds, is for a PDF viewer to say.
"""

from io import BytesIO
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject

# What signing writes into the catalogue: the form, validation data, permissions and versions.
_OF_SIGNING = ("/AcroForm", "/DSS", "/Perms", "/Extensions", "/Version", "/Metadata")


def added_signatures(archived: bytes, whole: bytes) -> list[int | None]:
    """For each signature that was added, the page on which it shows, if it shows.

    Empty if there is none, or if anything else of the archived file has changed.
    """
    old, new = PdfReader(BytesIO(archived)), PdfReader(BytesIO(whole))
    if not whole.rstrip(b"\0\r\n\t ").endswith(b"%%EOF") or not _is_unchanged(old, new):
        return []
    old_fields = _fields(old)
    added = [field for field in _fields(new) if field.idnum not in _numbers(old_fields)]
    signed = [field for field in added if "/V" in field.get_object()]
    if not all(map(_is_signature, added)) or not all(
        _covers(signature, archived) for signature in signed
    ):
        return []
    shown_on = {}
    for number, (before, after) in enumerate(zip(old.pages, new.pages, strict=True), start=1):
        ours, marks = _marks(before), _marks(after)
        if len(marks) < len(ours):
            return []
        for mark in marks[len(ours) :]:
            field = mark.get_object().raw_get("/Parent") if "/FT" not in mark.get_object() else mark
            if field.idnum not in _numbers(signed) and _has_area(mark):
                return []
            if _has_area(mark):
                shown_on[field.idnum] = number
    return [shown_on.get(field.idnum) for field in signed]


def _numbers(references: list[Any]) -> set[int]:
    return {reference.idnum for reference in references}


def _fields(reader: PdfReader) -> list[Any]:
    root: Any = reader.root_object
    return list(root["/AcroForm"]["/Fields"]) if "/AcroForm" in root else []


def _marks(page: Any) -> list[Any]:
    return list(page["/Annots"]) if "/Annots" in page else []


def _is_signature(field: Any) -> bool:
    return bool(field.get_object().get("/FT") == "/Sig")


def _covers(field: Any, archived: bytes) -> bool:
    start, length, *_ = field["/V"]["/ByteRange"]
    return bool(start == 0 and length >= len(archived) and "/Contents" in field["/V"])


def _has_area(mark: Any) -> bool:
    left, bottom, right, top = mark["/Rect"]
    return bool(left != right and bottom != top)


def _is_unchanged(old: PdfReader, new: PdfReader) -> bool:
    """Everything that the archive's catalogue leads to, but for what signing adds to."""
    due: list[tuple[Any, Any]] = [
        (_without(old.root_object, _OF_SIGNING), _without(new.root_object, _OF_SIGNING))
    ]
    due += zip(_fields(old), _fields(new), strict=False)
    pages = zip(old.pages, new.pages, strict=False)
    due += [pair for a, b in pages for pair in zip(_marks(a), _marks(b), strict=False)]
    return len(old.pages) == len(new.pages) and _all_same(due)


def _without(dictionary: Any, keys: tuple[str, ...]) -> dict[str, Any]:
    return {key: value for key, value in dictionary.items() if key not in keys}


def _all_same(due: list[tuple[Any, Any]]) -> bool:
    compared: set[tuple[int, int]] = set()
    while due:
        old, new = due.pop()
        if isinstance(old, IndirectObject) and isinstance(new, IndirectObject):
            if (old.idnum, new.idnum) in compared:
                continue
            compared.add((old.idnum, new.idnum))
        old, new = (
            value.get_object() if isinstance(value, IndirectObject) else value
            for value in (old, new)
        )
        if isinstance(old, StreamObject) and (
            not isinstance(new, StreamObject)
            or StreamObject.get_data(old) != StreamObject.get_data(new)
        ):
            return False
        if isinstance(old, dict) and isinstance(new, dict):
            growing = ("/Annots", "/Tabs") if old.get("/Type") == "/Page" else ()
            old, new = _without(old, growing), _without(new, growing)
            if old.keys() != new.keys():
                return False
            due += [(old[key], new[key]) for key in old]
        elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
            due += zip(old, new, strict=True)
        elif old != new:
            return False
    return True
