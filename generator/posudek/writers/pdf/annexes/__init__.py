"""Appends the annexes to a report's PDF, looking as they do in a viewer."""

import re
from collections.abc import Sequence
from io import BytesIO
from typing import Any

from pypdf import PdfReader, PdfWriter

from posudek.case.annexes import Appended
from posudek.writers.pdf.annexes.layers import keep_layers
from posudek.writers.pdf.annexes.marks import keep_form_fields, make_inert
from posudek.writers.pdf.annexes.pictures import insert_as_pictures

_CLAIM = re.compile(rb"""\s+pdfaid:\w+=(["'])\w*\1|<pdfaid:(\w+)>\w*</pdfaid:\2>""")


def append(pdf: bytes, annexes: Sequence[tuple[str, Appended]], before_last: bool) -> bytes:
    """Each annex comes with the title of its bookmark."""
    writer = PdfWriter(clone_from=PdfReader(BytesIO(pdf)))
    writer.pdf_header = pdf[:8]
    position = len(writer.pages) - before_last
    # The writer knows a reader by its address in memory, so all must stay alive.
    readers = []
    for title, annex in annexes:
        if annex.as_pictures:
            insert_as_pictures(annex, writer, position)
        else:
            readers.append(PdfReader(BytesIO(annex.data)))
            _insert_pages(readers[-1], writer, position)
        writer.add_outline_item(title=title, page_number=position)
        position += annex.pages
    if not all(annex.keeps_claim for _, annex in annexes):
        xmp: Any = writer.root_object["/Metadata"]
        xmp.set_data(_CLAIM.sub(b"", xmp.get_data()))
    writer.write(whole := BytesIO())
    return whole.getvalue()


def _insert_pages(reader: PdfReader, writer: PdfWriter, position: int) -> None:
    for number, page in enumerate(reader.pages):
        make_inert(page, reader)
        keep_form_fields(writer.insert_page(page, position + number), reader, writer)
    keep_layers(reader, writer)
