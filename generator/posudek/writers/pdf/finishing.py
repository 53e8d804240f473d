"""Works on the PDF's objects after WeasyPrint has painted the pages, and before they are saved."""

import zlib
from collections.abc import Mapping

import pydyf

from posudek.writers.pdf.font_objects import add_font
from posudek.writers.pdf.vectors import Vectors
from posudek.writers.pdf.vectors.painting import Form


def finish(pdf: pydyf.PDF, vectors: Vectors) -> None:
    fonts = {name: add_font(pdf, name, subset) for name, subset in vectors.fonts.items()}
    for stream in _streams(pdf):
        if stream.extra.get("Subtype") == "/Image" and stream.extra["Width"] in vectors.forms:
            form = vectors.forms[stream.extra["Width"]]
            _replace(stream, _add_form(pdf, form, fonts), form.box)
    for stream in _streams(pdf):
        if stream.compress:
            _compress(stream)


def _streams(pdf: pydyf.PDF) -> list[pydyf.Stream]:
    return [entry for entry in pdf.objects if isinstance(entry, pydyf.Stream)]


def _add_form(pdf: pydyf.PDF, form: Form, fonts: dict[str, bytes]) -> bytes:
    left, top, width, height = form.box
    states = {
        name: pydyf.Dictionary({"ca": fill, "CA": stroke})
        for name, (fill, stroke) in form.opacities.items()
    }
    entries = _form_entries([left, top, left + width, top + height], Font=fonts, ExtGState=states)
    pdf.add_object(stream := pydyf.Stream([form.content], entries, compress=True))
    return bytes(stream.reference)


def _replace(placeholder: pydyf.Stream, drawing: bytes, box: list[float]) -> None:
    """A picture fills the unit square from the bottom up, and an SVG its box from the top down.

    The drawing is scaled from outside. Scaled within, its digits could not be selected in Chrome.
    """
    left, top, width, height = box
    matrix = 1 / width, 0, 0, -1 / height, -left / width, 1 + top / height
    placeholder.stream = [*(f"{number:.10f}" for number in matrix), "cm /drawing Do"]
    placeholder.extra = _form_entries([0, 0, 1, 1], XObject={"drawing": drawing})


def _form_entries(corners: list[float], **resources: Mapping[str, object]) -> dict[str, object]:
    kinds = {kind: pydyf.Dictionary(named) for kind, named in resources.items()}
    return {
        "Type": "/XObject",
        "Subtype": "/Form",
        "BBox": pydyf.Array(corners),
        "Resources": pydyf.Dictionary(kinds),
    }


def _compress(stream: pydyf.Stream) -> None:
    """pydyf would do it at the slowest level, and a second time for the file's identifier."""
    # A stream's data are its dictionary, a keyword, its content and another keyword.
    content = pydyf.Stream(stream.stream).data.partition(b"stream\n")[2]
    stream.stream = [zlib.compress(content.removesuffix(b"\nendstream"))]
    stream.extra["Filter"], stream.compress = "/FlateDecode", False
