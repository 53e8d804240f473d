"""Reads the PDF of each example as a client would get it."""

import html
import logging
import re
import warnings
from dataclasses import dataclass
from itertools import pairwise

import pdfplumber
import pytest
from pypdf import PdfReader

import posudek
from helpers import CASES, EACH_EXAMPLE, LEAKS, analysis_case, pdf_of

MM = 72 / 25.4
LEFT, RIGHT, TOP, BOTTOM = 27 * MM, 187 * MM, 25 * MM, 273 * MM


@dataclass
class Built:
    language: str
    reader: PdfReader
    pages: list[list[dict]]
    logged: list[str]
    feet: list[float]
    """Where the last mark of each page stands."""
    profile: str
    own_pages: list
    """The reader's pages without the annexes, as `pages` and `feet` are."""

    def text(self, page):
        return " ".join(line["text"] for line in self.pages[page - 1])

    @property
    def is_long(self):
        return self.profile == "study" and len(self.pages) > 12

    def first_page_of(self, *titles):
        return next(i for i, lines in enumerate(self.pages, 1) if lines[0]["text"] in titles)


@pytest.fixture(
    scope="module",
    params=[*EACH_EXAMPLE, pytest.param("olomouc-flats:en", marks=pytest.mark.slow)],
)
def built(request, tmp_path_factory):
    name, _, language = request.param.partition(":")
    language = language or "cs"
    logged, handler = [], logging.Handler(logging.WARNING)
    handler.emit = lambda record: logged.append(record.getMessage())
    loggers = [logging.getLogger(), logging.getLogger("weasyprint")]
    for logger in loggers:
        logger.addHandler(handler)
    with warnings.catch_warnings(record=True) as warned:
        files = posudek.build(CASES / name, tmp_path_factory.mktemp("out"), "pdf", language).files
    for logger in loggers:
        logger.removeHandler(handler)
    with pdfplumber.open(files["report.pdf"]) as pdf:
        numbered = re.compile(r"(Strana|Page) \d+ (z|of)")
        ours = [p for p in pdf.pages if p.page_number == 1 or numbered.search(p.extract_text())]
        bodies = [page.crop((0, TOP - 4, page.width, BOTTOM + 4)) for page in ours]
        bodies = [body.filter(lambda item: item.get("upright", True)) for body in bodies]
        pages = [body.extract_text_lines(x_tolerance=1.2) for body in bodies]
        feet = [max(mark["bottom"] for mark in [*b.chars, *b.curves, *b.images]) for b in bodies]
    reader = PdfReader(files["report.pdf"])
    profile = posudek.compute(CASES / name).case.report.profile
    own_pages = [reader.pages[page.page_number - 1] for page in ours]
    return Built(language, reader, pages, logged + warned, feet, profile, own_pages)


def test_what_can_be_told_here_of_pdf_a_3u(built):
    root = built.reader.root_object
    xmp = root["/Metadata"].get_data().decode()
    assert re.search(r'pdfaid:part(="|>)3', xmp)
    assert re.search(r'pdfaid:conformance(="|>)U', xmp)
    assert built.reader.metadata.title in html.unescape(xmp)
    (intent,) = (own.get_object() for own in root["/OutputIntents"])
    assert (intent["/S"], intent["/DestOutputProfile"].get_data()[36:40]) == ("/GTS_PDFA1", b"acsp")
    fonts = [f.get_object() for p in built.reader.pages for f in p["/Resources"]["/Font"].values()]
    assert all("/ToUnicode" in font for font in fonts)
    assert ("/ID" in built.reader.trailer, dict(built.reader.attachments)) == (True, {})


def test_nothing_is_logged(built):
    assert built.logged == []


def test_no_placeholder_is_printed(built):
    assert LEAKS.findall(" ".join(map(built.text, range(1, len(built.pages) + 1)))) == []


def test_only_our_fonts_are_used_and_they_are_embedded(built):
    fonts = [font for page in built.own_pages for font in page["/Resources"]["/Font"].values()]
    assert fonts
    for font in (font.get_object() for font in fonts):
        assert "Report-S" in font["/BaseFont"]
        assert "/FontFile2" in font["/DescendantFonts"][0].get_object()["/FontDescriptor"]


def test_czech_letters_come_back_as_text(built):
    text = " ".join(map(built.text, range(1, len(built.pages) + 1)))
    assert set("ěščřžýáíéů") <= set(text)


def test_the_summary_is_one_page_and_gives_a_figure_first(built):
    if built.profile in ("expert", "bank"):
        assert {"Obsah", "1 Rizika zástavy"} & {line["text"] for line in built.pages[1]}
        return
    assert built.first_page_of("Shrnutí", "Summary") == 2
    assert re.fullmatch("Obsah|Contents|1 .*", built.pages[2][0]["text"])
    assert re.search(r"\d", " ".join(line["text"] for line in built.pages[1][:4]))


def test_the_page_numbers_of_the_contents_are_true(built):
    if not built.is_long and built.profile != "expert":
        assert "Obsah" not in built.text(3)
        return
    # An expert report has its answer above the contents.
    contents = next(
        page[position + 1 :]
        for page in built.pages
        for position, line in enumerate(page)
        if line["text"] in ("Obsah", "Contents")
    )
    entries = [re.fullmatch(r"(.+?)[ .]* (\d+)", line["text"]) for line in contents]
    numbered = [entry.groups() for entry in entries if entry]
    # Only a title that wraps has a line without a page number.
    assert len(numbered) > max(10, 0.9 * len(entries))
    for title, page in numbered:
        title = re.sub(r"^([A-Z]) (Příloha|Appendix):", r"\2 \1:", title)
        assert any(line["text"].startswith(title[:40]) for line in built.pages[int(page) - 1]), (
            title
        )


def test_the_page_numbers_of_the_list_of_tables_are_true(built):
    lines = [line["text"] for page in built.pages[3:] for line in page]
    if not built.is_long:
        assert "Seznam tabulek" not in lines
        return
    start = next(i for i, text in enumerate(lines) if text in ("Seznam tabulek", "List of tables"))
    entries = []
    while entry := re.fullmatch(r"(\w+\.\d+) .* (\d+)", lines[start + 1 + len(entries)]):
        entries.append(entry.groups())
    assert len(entries) > 3
    for number, page in entries:
        assert re.search(f"(Tabulka|Table) {number} ", built.text(int(page)))


def test_pages_are_a4_numbered_and_bookmarked(built):
    reader, count = built.reader, len(built.pages)
    assert round(reader.pages[0].mediabox.height / MM) == 297
    assert re.search(f"(Strana 4 z|Page 4 of) {count}", reader.pages[3].extract_text())
    assert re.match("Shrnutí|Summary|Obsah|1 ", reader.outline[0].title)
    assert reader.metadata.title
    assert reader.trailer["/Root"]["/Lang"] == built.language


def test_no_page_in_mid_chapter_is_more_than_a_quarter_empty(built):
    def opens_chapter(page):
        return page[0]["chars"][-1]["size"] > 14.5

    gaps = {
        number: (BOTTOM - built.feet[number - 1]) / (BOTTOM - TOP)
        for number in range(3, len(built.pages))
        if not opens_chapter(built.pages[number])
    }
    assert gaps
    assert {number: gap for number, gap in gaps.items() if gap > 0.25} == {}


@pytest.mark.slow
def test_a_table_that_runs_on_says_so_above_the_next_page(tmp_path):
    keys = "amount: 1 000 000\nyears: 10\nrate: 5 %\nschedule: monthly"
    files = posudek.build(analysis_case(tmp_path / "a", "loans", keys), tmp_path, "pdf").files
    with pdfplumber.open(files["report.pdf"]) as pdf:
        texts = [page.extract_text() for page in pdf.pages]
    first = next(n for n, text in enumerate(texts) if re.search(r"Tabulka A\.1 ", text))
    assert "pokračování" not in texts[first].partition("Tabulka A.1")[2]
    assert re.search(r"Tabulka A\.1 .* \(pokračování\)", texts[first + 1])


def test_nothing_leaves_the_text_block(built):
    for line in (line for page in built.pages for line in page):
        assert LEFT - 2 <= line["x0"] <= line["x1"] <= RIGHT + 3, line["text"]


def is_heading(line):
    return all("Sans-Semi" in c["fontname"] and c["size"] > 10 for c in line["chars"])


def test_no_heading_or_caption_of_a_table_ends_a_page(built):
    for lines in built.pages[3:]:
        assert not is_heading(lines[-1]), lines[-1]["text"]
        is_caption = "Sans" in lines[-1]["chars"][0]["fontname"]
        assert not (is_caption and re.match(r"(Tabulka|Table) \w+\.\d", lines[-1]["text"]))


def test_no_page_is_half_empty_in_mid_chapter(built):
    for number, (lines, following) in enumerate(pairwise(built.pages), 1):
        opens_chapter = is_heading(following[0]) and following[0]["chars"][0]["size"] > 14
        assert opens_chapter or lines[-1]["bottom"] > TOP + 0.58 * (BOTTOM - TOP), number


def test_no_czech_line_ends_with_a_one_letter_word(built):
    ends = [line["text"] for page in built.pages for line in page]
    assert [
        text for text in ends if built.language == "cs" and re.search(r" [aikosuvz]$", text)
    ] == []


@pytest.mark.parametrize("address", ["asset:404", "file"])
def test_a_lost_or_foreign_picture_fails_the_build(tmp_path, address):
    (file := tmp_path / "a.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    address = file.as_uri() if address == "file" else address
    with pytest.raises(posudek.MachineError, match="incomplete"):
        pdf_of(f'<img src="{address}">')
