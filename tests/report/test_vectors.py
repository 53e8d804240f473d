"""Charts and formulas as we paint them into the PDF, against WeasyPrint's painting of their SVG."""

import io

import numpy as np
import pdfplumber
import pypdfium2
import pytest
from PIL import Image
from pypdf import PdfReader
from scipy.ndimage import uniform_filter

import posudek
from helpers import CASES, EACH_EXAMPLE
from posudek.case.folder import Folder
from posudek.case.pictures import read_picture
from posudek.case.problems import Place
from posudek.report.composing import compose
from posudek.report.fonts import FONTS, SIGNS
from posudek.writers.drawings import Drawings
from posudek.writers.equations import draw_formula
from posudek.writers.html.page import body_of
from posudek.writers.pdf.document import _ForPrint
from posudek.writers.pdf.layout import start_layout
from posudek.writers.pdf.vectors import painted

STYLE = f"""<style>@page {{ size: 460pt 460pt; margin: 0 }} body {{ margin: 0 }}
@font-face {{ font-family: "Report Sans"; src: url("asset:sans") }}
@font-face {{ font-family: "Report Sans"; font-weight: 600; src: url("asset:sans-bold") }}
@font-face {{ font-family: "Report Signs"; src: url("{SIGNS}") }}
svg {{ display: block; width: 460pt; break-after: page }}</style>"""
FRAME = '<svg viewBox="0 0 460 460"><image href="{}" width="{}" height="{}" {}/></svg>'
STRETCHED = 'preserveAspectRatio="none"'


def drawing(inside):
    group = f'<g font-family="Report Sans, Report Signs" font-size="9px">{inside}</g>'
    size = 'width="120" height="80" viewBox="0 0 120 80"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{group}</svg>'.encode()


def both_ways(drawings):
    """A page for each drawing: our PDF, and WeasyPrint's alone."""
    by_address, frames = {}, []
    for number, svg in enumerate(drawings):
        by_address[address := f"asset:{number}"] = svg
        width, height = map(float, svg.split(b'viewBox="')[1].split(b'"')[0].split()[2:])
        scale = 460 / max(width, height)
        frames.append(FRAME.format(address, width * scale, height * scale, STRETCHED))
    page = STYLE + "".join(frames)
    as_svg = {address: (svg, "image/svg+xml") for address, svg in by_address.items()}
    return start_layout(page, {})(by_address, {}), start_layout(page, as_svg)({}, {})


def pixels(page):
    return np.asarray(page.render(scale=2).to_pil().convert("RGB"), float)


def letters(pdf):
    """Each page's text, and where each letter starts."""
    for page in pypdfium2.PdfDocument(pdf):
        text = page.get_textpage()
        found = [
            (text.get_text_range(n, 1), *text.get_charbox(n)) for n in range(text.count_chars())
        ]
        yield sorted(letter for letter in found if letter[0].strip())


def without_text(pdf):
    """A viewer moves each letter to a whole pixel, so letters are compared by their places."""
    document = pypdfium2.PdfDocument(pdf)
    for page in document:
        for text in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT]):
            pypdfium2.raw.FPDFTextObj_SetTextRenderMode(text, 3)
        yield pixels(page)


def assert_painted_alike(drawings):
    ours, theirs = both_ways(drawings)
    for page, expected in zip(without_text(ours), without_text(theirs), strict=True):
        assert np.abs(uniform_filter(page - expected, (5, 5, 1))).max() < 24
    for page, expected in zip(letters(ours), letters(theirs), strict=True):
        assert [letter for letter, *_ in page] == [letter for letter, *_ in expected]
        for letter, *box in page:
            boxes = np.array([other for same, *other in expected if same == letter])
            assert np.abs(boxes - box).max(axis=1).min() < 0.3, letter
    return ours


def is_painted_by_us(svg):
    _, vectors = painted({"asset:0": svg})
    return len(vectors.forms) == 1


SHAPES = [
    '<path d="M 10 10 L 100 20 C 110 40 60 70 20 60 z" fill="#1d4e6f" stroke="#ff0000"/>',
    '<path d="M 10 70 Q 60 -40 110 70 Q 60 20 10 70 Z"/>',
    '<path d="M 10 40 L 110 40" fill="none" stroke="#000000" stroke-width="4" '
    'stroke-dasharray="12,5" stroke-dashoffset="3" stroke-linecap="round"/>',
    '<path d="M 10 30 L 80 40 L 10 50" fill="none" stroke="#000000" stroke-width="6"/>',
    '<path d="M 10 10 L 80 40 L 10 70" fill="none" stroke="#000000" stroke-width="9" '
    'stroke-linejoin="bevel" stroke-linecap="square" stroke-opacity="0.4"/>',
    '<rect x="5" y="5" width="60" height="50" fill="#ff0000"/>'
    '<rect x="30" y="30" width="60" height="40" fill="#0000ff" fill-opacity="0.6"/>',
    '<defs><clipPath id="c"><path d="M 9 9 L 99 20 L 30 60 z"/></clipPath></defs>'
    '<path d="M 0 0 L 120 0 L 60 80 z" clip-path="url(#c)"/>',
    '<g fill="#00aa00" transform="translate(50 10) rotate(30)"><rect width="40" height="9"/></g>',
    '<rect x="9" y="9" width="40" height="9" fill="#eeeeee" stroke="#000000" stroke-width="0"/>',
]
TEXTS = [
    '<text x="60" y="20" text-anchor="middle">Příliš žluťoučký kůň</text>',
    '<text x="110" y="40" text-anchor="end" font-weight="600">−1\xa0250\xa0000 Kč/m²</text>',
    '<text x="20" y="40" text-anchor="middle" transform="rotate(-90 20 40)">Cena (a\\b)</text>',
    '<text x="5" y="40">  Byt   ★ Київ &amp; ☂</text>',
]


def test_each_shape_and_text_is_painted_as_weasyprint_paints_it():
    drawings = [drawing(inside) for inside in (*SHAPES, *TEXTS)]
    assert all(map(is_painted_by_us, drawings))
    assert_painted_alike(drawings)


def test_a_formula_is_painted_as_weasyprint_paints_it():
    formula = draw_formula(r"\sum_{t=1}^{n} \frac{\sqrt{x_t}}{(1 + i)^t} = 1\,250{,}5").svg
    assert is_painted_by_us(formula)
    assert_painted_alike([formula])


@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_every_drawing_of_an_example_is_painted_by_us(name):
    document = compose(posudek.compute(CASES / name))
    body_of(document, media := _ForPrint(document, Drawings()))
    drawings = {address: draw() for address, draw in media.late_drawings.items()}
    assert len(painted(drawings)[1].forms) == len(drawings) > 0
    assert_painted_alike(drawings.values())


@pytest.mark.parametrize(
    "inside",
    [
        '<circle cx="60" cy="40" r="30"/>',
        '<path d="M 10 10 h 50 v 50 z"/>',
        '<rect width="50" height="50" fill="red"/>',
        '<rect width="50%" height="50"/>',
        '<rect width="50" height="50" opacity="0.5"/>',
        '<rect width="50" height="20" transform="scale(2)"/>',
        '<text x="5" y="40">a<tspan dy="5">b</tspan></text>',
    ],
)
def test_what_we_cannot_paint_is_left_to_weasyprint(inside):
    assert not is_painted_by_us(drawing(inside))
    ours = assert_painted_alike([drawing(inside)])
    assert pixels(pypdfium2.PdfDocument(ours)[0]).min() < 200


def test_a_charts_text_keeps_its_colour_and_can_be_copied():
    text = '<text x="5" y="40" fill="#ff0000">Nájem\u00ad za 1\xa0m²</text>'
    ours, _ = both_ways([drawing(text)])
    assert PdfReader(io.BytesIO(ours)).pages[0].extract_text().strip() == "Nájem za 1\xa0m²"
    with pdfplumber.open(io.BytesIO(ours)) as pdf:
        assert {letter["non_stroking_color"] for letter in pdf.pages[0].chars} == {(1, 0, 0)}


def test_more_than_a_hundred_different_letters_can_be_copied():
    alphabet = "".join(map(chr, [*range(0x3F, 0x7F), *range(0xC0, 0x140)]))
    ours, _ = both_ways([drawing(f'<text y="40" font-size="1px">{alphabet}</text>')])
    assert PdfReader(io.BytesIO(ours)).pages[0].extract_text().strip() == alphabet


def test_only_the_letters_in_use_are_embedded():
    (subset,) = painted({"asset:0": drawing("<text>abba</text>")})[1].fonts.values()
    assert subset.characters == "ab"
    assert len(subset.file) < FONTS["asset:sans"].stat().st_size / 50


def test_the_widest_picture_of_a_case_is_not_taken_for_a_placeholder(tmp_path):
    (width,) = painted({"asset:0": drawing("")})[1].forms
    Image.new("L", (width, 1)).save(tmp_path / "line.png")
    picture = read_picture(Folder(tmp_path), "line.png", Place("case.yaml"))
    assert Image.open(io.BytesIO(picture.data)).width < width
