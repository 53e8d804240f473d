"""PDF documents that are appended to the report, such as a land registry extract."""

import logging
from dataclasses import dataclass
from io import BytesIO
from typing import Any

from posudek.case import limits
from posudek.case.fields import Text
from posudek.case.folder import Folder
from posudek.case.messages import tr
from posudek.case.paths import portable
from posudek.case.problems import Place, quoted, refusal
from posudek.case.settings import Annex

# Viewers draw these marks from their geometry where the file has no picture of them. PDFium,
# which turns pages into pictures, does not.
_NEED_APPEARANCE = ("/Line", "/Polygon", "/PolyLine", "/FreeText", "/Stamp", "/Caret")


@dataclass(frozen=True)
class Appended:
    """`keeps_claim` if a PDF/A-3u file can hold it: as pictures, or being PDF/A itself."""

    file: str
    title: Text | None
    data: bytes
    pages: int
    keeps_claim: bool
    place: Place
    as_pictures: bool = False


def read_annex(folder: Folder, annex: Annex, place: Place) -> Appended:
    from pypdf import PdfReader, PdfWriter

    from posudek.case.annexes.conformance import fits_pdf_a

    data, name = folder.read_bytes(annex.file, place, limits.PICTURE_BYTES), quoted(annex.file)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(BytesIO(data))
        pages = reader.pages[: limits.ANNEX_PAGES + 1]
        for page in pages:
            PdfWriter().add_page(page)
        is_dynamic_form = is_set(reader.root_object, "/NeedsRendering")
        undrawable = _marks_without_appearance(pages) if annex.as_pictures else []
        keeps_claim = annex.as_pictures or fits_pdf_a(reader)
    except Exception:
        # pypdf fails in many ways on a damaged file.
        message = tr("{name} is no readable PDF, or is locked; print it to a new PDF", name=name)
        raise refusal(place, message) from None
    if not 0 < len(pages) <= limits.ANNEX_PAGES:
        raise refusal(
            place,
            tr("an annex has 1 to {annex_pages} pages; split it", annex_pages=limits.ANNEX_PAGES),
        )
    if is_dynamic_form:
        raise refusal(
            place, tr("{name} is an XFA form, which has no pages; print it to a new PDF", name=name)
        )
    if undrawable:
        raise refusal(
            place,
            tr(
                "{name} has marks that a picture of its pages would lose "
                "({undrawable}); print it to a new PDF",
                name=name,
                undrawable=", ".join(undrawable[:5]),
            ),
        )
    file = portable(annex.file)
    return Appended(file, annex.title, data, len(pages), keeps_claim, place, annex.as_pictures)


def entry(dictionary: Any, key: str) -> Any:
    """A dictionary within another, or an empty one. pypdf's own `get` follows no reference."""
    found = dictionary.get_object().get(key) if dictionary else None
    return {} if found is None else found.get_object()


def is_set(dictionary: Any, key: str) -> bool:
    """pypdf's false is an object, which Python takes as true."""
    return key in dictionary and getattr(dictionary[key], "value", False) is True


def marks_of(page: Any) -> list[Any]:
    """A page's annotations, without the broken entries that some files have."""
    listed = page.annotations if isinstance(page.annotations, list) else ()
    return [mark for item in listed if isinstance(mark := item.get_object(), dict)]


def _marks_without_appearance(pages: Any) -> list[str]:
    return [
        tr("{mark} on page {number}", mark=mark["/Subtype"][1:], number=number)
        for number, page in enumerate(pages, start=1)
        for mark in marks_of(page)
        if mark.get("/Subtype") in _NEED_APPEARANCE and "/AP" not in mark
    ]
