"""Appends an annex's pages as pictures, which a PDF/A file can always hold."""

from io import BytesIO

from PIL import Image, ImageChops
from pypdf import PageObject, PdfWriter
from pypdf.generic import DictionaryObject, NameObject, NumberObject, StreamObject

from posudek.case.annexes import Appended
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal

_DPI, _MOST_PIXELS, _QUALITY = 200, 40_000_000, 85
# In points, as PDF/A allows.
_SMALLEST_PAGE, _LARGEST_PAGE = 3, 14_400


def insert_as_pictures(annex: Appended, writer: PdfWriter, position: int) -> None:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(annex.data) as document:
            document.init_forms()
            for number in range(annex.pages):
                width, height = (page := document[number]).get_size()
                scale = min(_DPI / 72, (_MOST_PIXELS / (width * height)) ** 0.5)
                _insert(page.render(scale).to_pil(), width, height, writer, position + number)
    except pypdfium2.PdfiumError:
        message = tr(
            "{file} cannot be drawn as pictures; print it to a new PDF", file=quoted(annex.file)
        )
        raise refusal(annex.place, message) from None


def _insert(
    image: Image.Image, width: float, height: float, writer: PdfWriter, position: int
) -> None:
    fit = min(_LARGEST_PAGE / max(width, height), 1)
    width, height = (max(side * fit, _SMALLEST_PAGE) for side in (width, height))
    page = writer.insert_page(PageObject.create_blank_page(None, width, height), position)
    pictures = DictionaryObject({NameObject("/Page"): writer._add_object(_as_jpeg(image))})
    page[NameObject("/Resources")] = DictionaryObject({NameObject("/XObject"): pictures})
    drawing = StreamObject()
    drawing.set_data(f"q {width:.3f} 0 0 {height:.3f} 0 0 cm /Page Do Q".encode())
    page[NameObject("/Contents")] = writer._add_object(drawing)


def _as_jpeg(image: Image.Image) -> StreamObject:
    image = image.convert("RGB")
    is_grey = ImageChops.difference(image, image.convert("L").convert("RGB")).getbbox() is None
    # Without subsampling, thin red lines of a map keep their colour.
    image.convert("L" if is_grey else "RGB").save(
        data := BytesIO(), "JPEG", quality=_QUALITY, subsampling=0
    )
    names = {
        "/Type": "/XObject",
        "/Subtype": "/Image",
        "/Filter": "/DCTDecode",
        "/ColorSpace": "/DeviceGray" if is_grey else "/DeviceRGB",
    }
    numbers = {"/Width": image.width, "/Height": image.height, "/BitsPerComponent": 8}
    picture = StreamObject()
    picture.set_data(data.getvalue())
    picture.update({NameObject(key): NameObject(name) for key, name in names.items()})
    picture.update({NameObject(key): NumberObject(number) for key, number in numbers.items()})
    return picture
