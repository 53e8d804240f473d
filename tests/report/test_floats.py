"""How pages are filled, on pages of twenty lines with blocks of known heights."""

import io

import pdfplumber

from helpers import pdf_of
from posudek.case.locations import TEMPLATES

STYLE = """<style>@page { size: 200pt 400pt; margin: 0 } body, p, figure { margin: 0 }
h2, h3 { margin: 0; font: inherit; break-after: avoid }
@font-face { font-family: a; src: url("asset:sans") } body { font: 10pt/20pt a }
table { border-spacing: 0 } td { padding: 0 } .table, figure { break-inside: avoid }</style>"""


def text(name, lines):
    return f"<p>{name}</p>" * lines


def table(name, rows):
    return f'<div class="table"><table>{f"<tr><td>{name}</td></tr>" * rows}</table></div>'


def figure(name, lines):
    return f"<figure>{text(name, lines)}</figure>"


def pages(*blocks):
    """Each page as its lines' letters."""
    with pdfplumber.open(io.BytesIO(pdf_of(f"{STYLE}<main>{''.join(blocks)}</main>"))) as pdf:
        return ["".join(page.extract_text().split()) for page in pdf.pages]


def test_text_moves_up_past_a_figure_that_does_not_fit():
    assert pages(text("a", 12), figure("F", 10), text("b", 9)) == [
        "a" * 12 + "b" * 8,
        "F" * 10 + "b",
    ]


def test_splitting_one_table_does_not_let_the_next_be_split():
    """The first would leave 8 lines empty, and the second only 3."""
    blocks = text("a", 11), "<h3>h</h3>", table("S", 19), "<h2>i</h2>", text("b", 5), table("T", 5)
    assert pages(*blocks) == ["a" * 11 + "h" + "S" * 8, "S" * 11 + "i" + "b" * 5, "T" * 5]


def test_a_split_table_has_no_rule_below_its_last_row_on_a_page():
    """The note does not fit, so it takes the last row along after the table was laid out."""
    styles = (TEMPLATES / "css" / "2-blocks.css").read_text("utf-8")
    rows = "<tr><td>r</td></tr>" * 24
    block = f'<div class="table"><table>{rows}</table><p class="note">n<br>n<br>n</p></div>'
    page = f"{STYLE}<style>{styles} .table {{ margin: 0; break-inside: auto }}</style>{block}"
    with pdfplumber.open(io.BytesIO(pdf_of(page))) as pdf:
        first, second = pdf.pages
        assert (len(first.chars), first.rects) == (23, [])
        assert second.rects
