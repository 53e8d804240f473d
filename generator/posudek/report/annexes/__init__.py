"""Appends the annexes to a report's PDF."""

import re
from collections.abc import Sequence
from io import BytesIO
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, NameObject

from posudek.case.annexes import Appended

# What is drawn on a page stays. Links, attached files and media would act or carry data.
_SHOWN = ("/Widget", "/Stamp", "/FreeText", "/Ink", "/Highlight", "/Underline", "/Square", "/Line")
_ACTIVE = ("/A", "/AA", "/Parent", "/V", "/P", "/Popup", "/B", "/AF")
_CLAIM = re.compile(rb"""\s+pdfaid:\w+=(["'])\w*\1|<pdfaid:(\w+)>\w*</pdfaid:\2>""")


def append(pdf: bytes, annexes: Sequence[tuple[str, Appended]], before_last: bool) -> bytes:
    """Each annex comes with the title of its bookmark."""
    writer = PdfWriter(clone_from=PdfReader(BytesIO(pdf)))
    writer.pdf_header = pdf[:8]
    position = len(writer.pages) - before_last
    for title, annex in annexes:
        for number, page in enumerate(PdfReader(BytesIO(annex.data)).pages):
            writer.insert_page(_inert(page), position + number)
        writer.add_outline_item(title=title, page_number=position)
        position += annex.pages
    if not all(annex.keeps_claim for _, annex in annexes):
        xmp: Any = writer.root_object["/Metadata"]
        xmp.set_data(_CLAIM.sub(b"", xmp.get_data()))
    writer.write(whole := BytesIO())
    return whole.getvalue()


def _inert(page: Any) -> Any:
    notes = found if isinstance(found := page.annotations, list) else ()
    shown = [
        n
        for n in notes
        if isinstance(own := n.get_object(), dict) and own.get("/Subtype") in _SHOWN
    ]
    for key in _ACTIVE:
        for note in shown:
            note.get_object().pop(key, None)
    for key in ("/AA", "/AF", "/B"):
        page.pop(key, None)
    page[NameObject("/Annots")] = ArrayObject(shown)
    return page
