"""report.docx, as python-docx reads it and as LibreOffice lays it out."""

import re
import shutil
import subprocess
from collections import Counter
from zipfile import ZipFile

import docx
import pdfplumber
import pytest
from lxml import etree

import posudek
from helpers import CASES, picture, run, write_case
from posudek.writers.docx.maths import equation_xml, in_lines

needs_writer = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
RIGHT_EDGE = 595.3 - 23 / 25.4 * 72
PROSE = """
Text s **důrazem**, [odkazem](https://example.org/a) a poznámkou.^[Pod čarou.]

3. třetí
4. čtvrtý

{ REF x } <w:p/> &amp; dál
"""
pytestmark = pytest.mark.slow


def part(path, name):
    return ZipFile(path).read(f"word/{name}.xml").decode()


def fields(path):
    return re.findall(r"<w:instrText[^>]*> (.*?) </w:instrText>", part(path, "document"))


@pytest.fixture(
    scope="module",
    params=["rectory-study-cs", "house-client-en", "expert-expert-cs", "regression-study-en"],
)
def built(request, tmp_path_factory):
    name, profile, language = request.param.split("-")
    case = tmp_path_factory.mktemp("docx") / name
    if (CASES / name).exists():
        shutil.copytree(CASES / name, case)
    else:
        run("new", case, "--kind", name)
    yaml = re.sub(r"(?m)^  profile:.*\n", "", (case / "case.yaml").read_text("utf-8"))
    (case / "case.yaml").write_text(
        re.sub(r"(?m)^report:.*\n", f"report:\n  profile: {profile}\n", yaml), "utf-8"
    )
    return posudek.build(case, case.parent / "out", ["pdf", "docx"], language)


@pytest.fixture(scope="module")
def laid_out(built):
    folder = built.folder.parent / "office"
    command = ["soffice", f"-env:UserInstallation={folder.as_uri()}/profile", "--headless"]
    subprocess.run(
        [*command, "--convert-to", "pdf", "--outdir", folder, built.files["report.docx"]],
        check=True,
        capture_output=True,
    )
    with pdfplumber.open(folder / "report.pdf") as pdf:
        yield pdf.pages


def test_it_has_styles_repeating_heads_and_a_language(built):
    path = built.files["report.docx"]
    document = docx.Document(path)
    assert {"Heading 1", "Body Text", "Caption", "Title"} <= {
        p.style.name for p in document.paragraphs
    }
    tables = [table for table in document.tables if table.style.name == "Report Table"]
    assert tables
    assert all(table.rows[0]._tr.trPr.find(f"{W}tblHeader") is not None for table in tables)
    assert f'<w:lang w:val="{built.results.language}-' in part(path, "styles")
    used = set(re.findall(r'<w:[prt]\w*Style w:val="(\w+)"', part(path, "document")))
    assert used <= {style.style_id for style in document.styles}


def test_captions_and_references_are_fields_whose_targets_exist(built):
    path = built.files["report.docx"]
    captions = [p for p in docx.Document(path).paragraphs if p.style.name == "Caption"]
    assert all(re.search("SEQ|REF", caption._p.xml) for caption in captions)
    marks = re.findall(r'<w:bookmarkStart w:id="\d+" w:name="(\w+)"', part(path, "document"))
    targets = {field.split()[1] for field in fields(path) if field.startswith(("REF", "PAGEREF"))}
    assert len(marks) == len(set(marks))
    assert targets <= set(marks)
    kinds = Counter(re.findall(r'fldCharType="(\w+)"', part(path, "document")))
    assert kinds["begin"] == kinds["separate"] == kinds["end"] > len(captions) > 0


def test_it_holds_every_figure_of_the_pdf(built):
    body = etree.fromstring(part(built.files["report.docx"], "document").encode())
    text = "\n".join(
        "".join(node.text or " " for node in paragraph.iter(f"{W}t", f"{W}tab", f"{W}br"))
        for paragraph in body.iter(f"{W}p")
    )
    with pdfplumber.open(built.files["report.pdf"]) as pdf:
        # The type of charts, which Word gets as pictures, and of running heads is 8.5 pt or less.
        pages = [page.filter(lambda char: char.get("size", 0) > 8.7) for page in pdf.pages]
        words = [word["text"] for page in pages for word in page.extract_words(x_tolerance=1)]
    printed = {
        word.strip("().,;")
        for word in words
        if re.fullmatch(r"\(?\d+[.,]\d{2,}[).,;]*|\d{3}", word)
    }
    assert len(printed) > 10
    assert {
        figure for figure in printed if figure not in text and not re.fullmatch(r"\d\.\d\d", figure)
    } == set()


@needs_writer
def test_libreoffice_sets_it_on_about_as_many_pages_within_the_margins(built, laid_out):
    with pdfplumber.open(built.files["report.pdf"]) as pdf:
        assert len(laid_out) == pytest.approx(len(pdf.pages), abs=1, rel=0.1)
    for page in laid_out:
        marks = [*(char for char in page.chars if char["text"].strip()), *page.images]
        assert max(mark["x1"] for mark in marks) < RIGHT_EDGE + 3
        assert not re.search("¿|Error: Ref", page.extract_text())


@needs_writer
def test_the_lists_name_each_caption_with_its_number_and_about_its_page(built, laid_out):
    pages = [re.sub(r"\s", "", page.extract_text()) for page in laid_out]
    paragraphs = docx.Document(built.files["report.docx"]).paragraphs
    for caption in (p.text for p in paragraphs if p.style.name == "Caption"):
        assert any(re.sub(r"\s", "", caption)[:16] in page for page in pages), caption
    for entry in (p.text for p in paragraphs if p.style.name == "toc 2"):
        number, title, page = entry.split("\t")
        near = pages[max(int(page) - 2, 0) : int(page) + 1]
        assert any(re.sub(r"\s", "", number + title)[:20] in text for text in near), entry


@pytest.fixture
def office_case(tmp_path):
    yaml = """
        report: {title: "A <b> & \\x01", draft: yes}
        subject: {name: Byt, photographs: [{file: a.jpg, caption: Pohled}]}
    """
    office = "name: Kancelář\nlogo: logo.jpg\naccent: '#7a1f2b'\n"
    files = {"office__office_yaml": office, "office__logo_jpg": picture((60, 20))}
    return write_case(tmp_path / "x", yaml, a_jpg=picture(), text__introduction_md=PROSE, **files)


def test_prose_pictures_and_the_letterhead_arrive_and_text_stays_text(office_case, tmp_path):
    path = posudek.build(office_case, tmp_path, "docx").files["report.docx"]
    document = docx.Document(path)
    texts = {p.text.replace("\u00a0", " "): p.style.name for p in document.paragraphs}
    assert (texts["{ REF x } <w:p/> & dál"], texts["třetí"]) == ("Body Text", "List Number")
    assert '<w:start w:val="3"/>' in part(path, "numbering")
    assert "čarou" in part(path, "footnotes")
    assert 'HYPERLINK "https://example.org/a"' in [
        field.replace("&quot;", '"') for field in fields(path)
    ]
    assert len(document.inline_shapes) == 3
    assert "Kancelář" in document.sections[0].footer.paragraphs[0].text
    assert " PAGE " in part(path, "footer1")
    assert "WaterMark" in part(path, "header1")
    assert ("7A1F2B" in part(path, "styles"), "1D4E6F" in part(path, "styles")) == (True, False)


def test_the_bytes_repeat(tmp_path):
    run("new", tmp_path / "flat")
    first, second = (
        posudek.build(tmp_path / "flat", tmp_path / n, "docx").files["report.docx"] for n in "ab"
    )
    assert first.read_bytes() == second.read_bytes()
    assert {entry.date_time for entry in ZipFile(first).infolist()} == {(1980, 1, 1, 0, 0, 0)}


@pytest.mark.parametrize(
    ("latex", "shape"),
    [
        (r"\frac{1\,234{,}5}{n}", "f(num(1\u2009234,5)den(n))"),
        (r"(1 + r)^t", "sSup(e(d(e(1+r)))sup(t))"),
        (r"\sum_j |x_j| = 1", "nary(sub(j)sup()e(d(e(sSub(e(x)sub(j))))))=1"),
    ],
)
def test_an_equation_has_words_own_structure(latex, shape):
    def shape_of(node):
        name = etree.QName(node).localname
        if name.endswith("Pr"):
            return ""
        inner = node.text or "".join(map(shape_of, node))
        return inner if name in ("r", "t", "oMath", "root") else f"{name}({inner})"

    root = etree.fromstring(f'<root xmlns:m="m" xmlns:w="w">{equation_xml(latex, True)}</root>')
    assert shape_of(root) == shape


def test_a_long_sum_is_parted_at_a_sign_outside_brackets():
    latex = "u = " + " + ".join(["(0.1234 - 0.5678)"] * 4) + r" \approx 1"
    lines = in_lines(latex)
    assert ("".join(lines), len(lines), lines[1][0]) == (latex, 2, "+")
    assert in_lines("u = 1 + 2") == ["u = 1 + 2"]
