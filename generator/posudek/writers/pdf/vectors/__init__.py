"""Paints charts and formulas into the PDF, in a fraction of the time that WeasyPrint's SVG takes.

In the page, a drawing is a frame around a placeholder picture. WeasyPrint places that picture like
any other, and `finishing.py` then puts the drawing in its stead.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from io import BytesIO

from PIL import Image

from posudek.writers.pdf.vectors.lettering import Lettering, Subset
from posudek.writers.pdf.vectors.painting import Form, form_of
from posudek.writers.pdf.vectors.shapes import UnknownSvgError

# A placeholder is known by its width in pixels, which no picture of a case reaches.
_FIRST_WIDTH = 4000


@dataclass(frozen=True)
class Vectors:
    """`forms` are keyed by the width of the placeholder that each replaces."""

    forms: Mapping[int, Form] = field(default_factory=dict)
    fonts: Mapping[str, Subset] = field(default_factory=dict)


def painted(drawings: Mapping[str, bytes]) -> tuple[dict[str, tuple[bytes, str]], Vectors]:
    """Takes SVG by address. Gives the picture to serve at each address, and what replaces it."""
    pictures, forms, lettering = {}, {}, Lettering()
    for width, (address, svg) in enumerate(drawings.items(), start=_FIRST_WIDTH):
        try:
            forms[width] = form_of(svg, lettering)
            pictures[address] = _placeholder(width), "image/png"
        except UnknownSvgError:
            # WeasyPrint paints it instead.
            pictures[address] = svg, "image/svg+xml"
    return pictures, Vectors(forms, lettering.subsets())


def _placeholder(width: int) -> bytes:
    Image.new("L", (width, 1)).save(png := BytesIO(), "PNG")
    return png.getvalue()
