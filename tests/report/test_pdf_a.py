"""Annexes look as in a viewer, and every PDF that claims PDF/A passes veraPDF."""

import mimetypes
import shutil
import subprocess
from io import BytesIO

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import BooleanObject, NameObject, StreamObject

import posudek
from helpers import (
    FAULTS,
    ROOT,
    both_languages,
    codes,
    finding,
    pdf_of,
    picture,
    problems,
    survey_case,
    write_case,
)

ANNEXES = ["annex-hidden-layer", "annex-marks-lost", "annex-aes"]
ODD = "Dům 🏠 ✓ ➢ \uf0b7 \uf099 中 Ж α ⁻ א q\u0301 ☀\ufe0f \u2028 ﬁ"


def built_pdf(case, out):
    return posudek.build(case, out, "pdf").files["report.pdf"]


def claims_pdf_a(path):
    return b"pdfaid:part" in PdfReader(path).root_object["/Metadata"].get_data()


def with_annex(folder, data, keys=""):
    return write_case(folder, f"report: {{title: A, annexes: [{{file: a.pdf{keys}}}]}}", a_pdf=data)


def as_viewed(path):
    """The last page, as Poppler shows it."""
    if not shutil.which("pdftoppm"):
        pytest.skip("needs Poppler")
    last = str(len(PdfReader(path).pages))
    shown = subprocess.run(
        ["pdftoppm", "-r", "72", "-f", last, "-gray", path], capture_output=True, check=True
    )
    return np.asarray(Image.open(BytesIO(shown.stdout)), float)


@pytest.mark.parametrize("name", ANNEXES)
def test_an_annex_looks_as_it_does_alone(tmp_path, name):
    report = built_pdf(FAULTS / name, tmp_path)
    assert np.array_equal(as_viewed(report), as_viewed(FAULTS / name / "a.pdf"))
    assert not claims_pdf_a(report)


@pytest.mark.parametrize("name", ANNEXES)
def test_an_annex_as_pictures_has_ink_where_it_has_alone(tmp_path, name):
    annex = FAULTS / name / "a.pdf"
    case = with_annex(tmp_path / "case", annex.read_bytes(), ", as_pictures: yes")
    ours, theirs = as_viewed(built_pdf(case, tmp_path)), as_viewed(annex)

    def inked_bands(page):
        return [bool(page[top : top + 22].min() < 200) for top in range(18, len(theirs), 22)]

    assert inked_bands(ours) == inked_bands(theirs)
    assert codes(posudek.compute(case)) == []


def test_marks_that_a_picture_would_lose_are_named(tmp_path):
    writer = PdfWriter()
    writer.add_blank_page(200, 200)
    writer.add_annotation(0, FreeText(text="Hranice", rect=(10, 10, 100, 40)))
    writer.write(data := BytesIO())
    assert (
        "FreeText on page 1"
        in problems(with_annex(tmp_path, data.getvalue(), ", as_pictures: yes"))[0]
    )


def own_pdf_a(change=lambda page: None):
    pdf = pdf_of('<p>Výpis</p><img src="asset:photo">', photo=picture())
    writer = PdfWriter(clone_from=BytesIO(pdf))
    change(writer.pages[0])
    writer.write(data := BytesIO())
    return data.getvalue()


def in_cmyk(page):
    content = StreamObject()
    content.set_data(b"0 0 0 1 k 0 0 9 9 re f")
    page.replace_contents(content)


def smoothed(page):
    for image in page["/Resources"]["/XObject"].values():
        image.get_object()[NameObject("/Interpolate")] = BooleanObject(True)


def without_font_files(page):
    for font in page["/Resources"]["/Font"].values():
        descriptor = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]
        del descriptor["/FontFile2"]


@pytest.mark.parametrize("change", [in_cmyk, smoothed, without_font_files])
def test_an_annexs_own_claim_is_not_taken_on_trust(tmp_path, change):
    case = with_annex(tmp_path / "case", own_pdf_a(change))
    assert codes(posudek.compute(case)) == ["annex_ends_pdf_a"]
    assert not claims_pdf_a(built_pdf(case, tmp_path))


def odd_case(folder):
    yaml = f"report: {{title: '{ODD}'}}\nanalyses:\n  a: {{method: market, data: t.csv, by: t}}"
    rows = "".join(f"{name};{price}\n" for name in ("Byt 🛁 ❖", "Ж") for price in (5, 6, 8))
    return write_case(folder, yaml, t_csv=f"t;price\n{rows}", text__summary_md=f"*{ODD}* **{ODD}**")


def test_characters_that_no_font_has_are_named_with_their_place(tmp_path):
    for results, _ in both_languages(odd_case(tmp_path)):
        named = {
            f.file: f.message for f in results.findings if f.code == "characters_not_printable"
        }
        assert "U+1F3E0 house building, U+F099" in named["case.yaml"]
        assert "U+1F6C1" in named["t.csv"]
        assert "U+2713" not in finding(results, "characters_not_printable").message


def test_words_bullets_become_real_ones(tmp_path):
    assert codes(posudek.compute(FAULTS / "glyph-missing")) == []
    summary = PdfReader(built_pdf(FAULTS / "glyph-missing", tmp_path)).pages[1].extract_text()
    assert ("•" in summary, "▪" in summary) == (True, True)


def test_an_archives_bytes_do_not_depend_on_the_machines_media_types(tmp_path, monkeypatch):
    case = survey_case(tmp_path / "case")
    first = posudek.write_archive(case, tmp_path / "a.pdf").read_bytes()
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/other", None))
    assert posudek.write_archive(case, tmp_path / "b.pdf").read_bytes() == first


@pytest.mark.slow
def test_what_claims_pdf_a_passes_verapdf(tmp_path):
    if not (ROOT / ".venv" / "verapdf").is_dir():
        pytest.skip("needs .ci/check-pdfa --install")
    Image.new("RGBA", (90, 30), (120, 30, 40, 128)).save(logo := BytesIO(), "PNG")
    office = survey_case(tmp_path / "letterhead")
    write_case(office, (office / "case.yaml").read_text("utf-8"), office__logo_png=logo.getvalue())
    (office / "office" / "office.yaml").write_text("name: Odhady\nlogo: logo.png")
    scans = [
        with_annex(tmp_path / name, (FAULTS / name / "a.pdf").read_bytes(), ", as_pictures: yes")
        for name in ANNEXES
    ]
    annexed = with_annex(tmp_path / "annexed", own_pdf_a())
    cases = [FAULTS / "photo-breaks-pdfa", FAULTS / "glyph-missing", FAULTS / "map-lines-lost"]
    cases += [office, odd_case(tmp_path / "odd"), annexed, *scans]
    files = [built_pdf(case, tmp_path / "out") for case in cases]
    files += [
        posudek.write_archive(c, tmp_path / f"{c.name}.pdf") for c in (office, annexed, scans[0])
    ]
    # Release 0.2.0 wrote this one with a smoothed photograph, so it shows that the check can fail.
    invalid = ROOT / "tests" / "fixtures" / "archive-format-1.pdf"
    checked = subprocess.run(
        [ROOT / ".ci" / "check-pdfa", *files, invalid], capture_output=True, text=True
    )
    *verdicts, last = checked.stdout.splitlines()
    assert verdicts == [f"valid {file}" for file in files]
    assert (last.split()[0], checked.returncode) == ("INVALID", 1)
