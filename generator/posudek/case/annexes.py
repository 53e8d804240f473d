"""PDF documents that are appended to the report, such as a land registry extract."""

import logging
import re
from dataclasses import dataclass
from io import BytesIO

from posudek.case import limits
from posudek.case.fields import Text
from posudek.case.folder import Folder, portable
from posudek.case.problems import Place, quoted, refusal
from posudek.case.settings import Annex


@dataclass(frozen=True)
class Appended:
    """`keeps_claim` if it says that it is PDF/A of a level that a PDF/A-3u file can hold."""

    file: str
    title: Text | None
    data: bytes
    pages: int
    keeps_claim: bool
    place: Place


def read_annex(folder: Folder, annex: Annex, place: Place) -> Appended:
    from pypdf import PdfReader, PdfWriter

    data = folder.read_bytes(annex.file, place, limits.PICTURE_BYTES)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(BytesIO(data))
        pages = len(reader.pages)
        metadata = reader.root_object.get("/Metadata")
        xmp = metadata.get_object().get_data() if metadata else b""
        for page in reader.pages[: limits.ANNEX_PAGES]:
            PdfWriter().add_page(page)
    except Exception:
        # pypdf fails in many ways on a damaged file.
        message = f"{quoted(annex.file)} is no readable PDF, or is locked; print it to a new PDF"
        raise refusal(place, message) from None
    if not 0 < pages <= limits.ANNEX_PAGES:
        raise refusal(place, f"an annex has 1 to {limits.ANNEX_PAGES} pages; split it")
    claims = (rb"""pdfaid:part(=["']|>)[23]""", rb"""pdfaid:conformance(=["']|>)[UA]""")
    keeps_claim = all(re.search(claim, xmp) for claim in claims)
    return Appended(portable(annex.file), annex.title, data, pages, keeps_claim, place)
