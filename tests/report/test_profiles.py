import io
import re
import shutil

import pytest
from pypdf import PdfReader, PdfWriter

import posudek
from helpers import (
    CASES,
    EACH_EXAMPLE,
    both_languages,
    codes,
    pdf_of,
    picture,
    problems,
    replace_in,
    run,
    set_profile,
    survey_case,
    text_of,
    write_case,
)

PROGRAM_TRACES = re.compile(
    r"\w\.(?:csv|xlsx|yaml|md)\b|[Ss]oubor|automatick|automatic check"
    r"|Upozornění:|Warning:|PDF/A|=\("
)
DECLARED = (
    "field branch file_number client_facts source_selection unverified collection interpretation "
    "procedure_check conditions consultant fee clause"
)


@pytest.mark.parametrize("profile", ["client", "expert", "bank"])
@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_every_example_in_another_profile_speaks_as_its_author(tmp_path, name, profile):
    case = shutil.copytree(CASES / name, tmp_path / name)
    set_profile(case, profile)
    for results, text in both_languages(case):
        for found in results.findings:
            if found.is_open_warning and not found.is_about_files:
                assert text.count(" ".join(found.limitation.split())) >= 1, found.code
            elif found.answer:
                answer = " ".join(found.answer.split()).replace("'", "’")
                assert text.count(answer) == 1, found.code
        assert PROGRAM_TRACES.findall(text) == []
    if profile == "client":
        assert ("Table " in text, "List of formulas" in text) == (True, False)
        set_profile(case, "study")
        assert len(text) < 0.95 * len(text_of(posudek.compute(case, "en")))


@pytest.fixture
def expert(tmp_path):
    """The starter, with all that is the expert's to declare."""
    run("new", tmp_path / "x", "--kind", "expert")
    given = {key: f"Text {key}." for key in DECLARED.split()}
    given |= {"number": "12/2026", "author": "Znalec", "client": "Soud"}
    for key, text in (given | {"administrative_price": "3 900 000 Kč"}).items():
        replace_in(tmp_path / "x" / "case.yaml", f"  {key}:", f"  {key}: {text} ")
    replace_in(tmp_path / "x" / "case.yaml", "draft: yes ", "draft: no ")
    for mark in ("UKÁZKA: ", "Ukázka: "):
        replace_in(tmp_path / "x" / "case.yaml", mark, "")
    return tmp_path / "x"


def test_a_complete_expert_report_has_its_parts_in_order(expert):
    results = posudek.check(expert)
    text = text_of(results)
    assert (results.open_warnings, "KONCEPT" in text, "doplnit" in text) == ([], False, False)
    body = text[text.rindex("1 Zadání") :]
    marks = ["1 Zadání", "client_facts", "2 Výčet podkladů", "3 Nález", "Tabulka 3.1", "4 Posudek"]
    marks += [
        "4.1.1",
        "5 Odůvodnění",
        "6 Závěr",
        "Závěr Obvyklá cena k 15. 1. 2026",
        "3 900 000 Kč",
        "Otázka: Jaká",
        "bytu činí 4 300 000",
    ]
    positions = [body.index(mark) for mark in (*marks, "7 Přílohy", "Text clause", "otisk pečeti")]
    assert positions == sorted(positions)


@pytest.mark.parametrize(
    ("file", "old", "new", "code"),
    [
        ("case.yaml", "Text clause.", "", "expert_part_missing"),
        ("case.yaml", "12/2026", "12", "expert_part_missing"),
        ("case.yaml", 'ocenění?"]', 'ocenění?", "Další?"]', "expert_part_missing"),
        ("case.yaml", "basis: usual_price", "basis: market_value", "expert_part_missing"),
        ("case.yaml", "prices: agreed", "prices: asking", "too_few_agreed_prices"),
        ("sales.csv", "3,49,3600000,původní,2025-11-20,ukázka\n", "", "too_few_agreed_prices"),
        ("case.yaml", "        reason:", "        # reason:", "expert_adjustment_unreasoned"),
        ("case.yaml", "3 900 000 Kč", "", "no_administrative_price"),
        ("case.yaml", "Text consultant.", "no", "expert_part_missing"),
        ("case.yaml", "valuation_date: 2026-01-15", "", "no_valuation_date"),
        ("sales.csv", ",ukázka\n", ",\n", "no_sources"),
        (
            "case.yaml",
            "round_to:",
            "title: Tržní hodnota\n    round_to:",
            "title_contradicts_basis",
        ),
        ("case.yaml", 'purpose: "', 'purpose: "Ukázka: ', "sample_text_left"),
    ],
)
def test_check_lists_what_an_expert_report_lacks(expert, file, old, new, code):
    replace_in(expert / file, old, new)
    (results, text), _ = both_languages(expert)
    assert code in codes(results)
    assert ("KONCEPT" in text) == (code == "expert_part_missing")


def test_the_basis_names_the_result(expert):
    replace_in(expert / "case.yaml", "basis: usual_price", "basis: market_value")
    assert "6 Závěr Tržní hodnota k 15. 1. 2026" in text_of(posudek.compute(expert))


def test_a_shared_letterhead_is_named_where_it_lies_and_serves_diff(tmp_path):
    case, office = write_case(tmp_path / "c", "format: 1"), tmp_path / "shared"
    office.mkdir()
    (office / "office.yaml").write_text("name: Kancelář\ndetails: [{IČO: 1}]", "utf-8")
    assert f"{office / 'office.yaml'}:2:" in run("check", case, "--office", office).stderr
    (office / "office.yaml").write_text("name: Kancelář", "utf-8")
    built = posudek.build(posudek.load(case, office), tmp_path / "out", []).folder
    statuses = [run("diff", built, case, *own).exit_code for own in ([], ["--office", office])]
    assert statuses == [1, 0]


def plain_pdf():
    (writer := PdfWriter()).add_blank_page(111, 222)
    writer.add_uri(0, "https://a.invalid", (0, 0, 9, 9))
    writer.write(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.slow
def test_an_annex_stands_before_the_last_page_and_ends_the_claim(expert, tmp_path):
    (expert / "extract.pdf").write_bytes(plain_pdf())
    replace_in(expert / "case.yaml", "# annexes:", "annexes:")
    result = run("archive", expert, "--to", tmp_path / "a.pdf")
    pdf = PdfReader(tmp_path / "a.pdf")
    assert "not PDF/A" in result.stdout
    assert "annex_ends_pdf_a" in codes(posudek.check(expert))
    assert (pdf.pages[-2].mediabox.width, list(pdf.pages[-2]["/Annots"])) == (111, [])
    assert "Text clause" in pdf.pages[-1].extract_text()
    assert b"pdfaid:part" not in pdf.root_object["/Metadata"].get_data()
    assert posudek.verify(tmp_path / "a.pdf").is_sound


def test_an_annex_in_pdf_a_keeps_the_claim_and_the_bytes_repeat(tmp_path):
    annex = pdf_of("<p>Výpis</p>")
    case = write_case(tmp_path / "x", "report: {title: A, annexes: a.pdf}", a_pdf=annex)
    first, second = (posudek.build(case, tmp_path / n, "pdf").files["report.pdf"] for n in "ab")
    assert b"pdfaid:part" in PdfReader(first).root_object["/Metadata"].get_data()
    assert (codes(posudek.check(case)), first.read_bytes() == second.read_bytes()) == ([], True)
    assert (
        "no readable PDF"
        in problems(write_case(case, "report: {title: A, annexes: a.pdf}", a_pdf="x"))[0]
    )


def test_photographs_form_a_captioned_appendix(tmp_path):
    yaml = "report: {title: A, photographs: [{file: a.jpg, caption: Kuchyň}]}"
    text = text_of(posudek.compute(write_case(tmp_path, yaml, a_jpg=picture())))
    assert "Příloha A: Fotodokumentace Obrázek A.1 Kuchyň" in text


@pytest.mark.slow
def test_a_letterhead_is_given_once_invalidates_and_is_archived(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    case, office = survey_case(tmp_path / "x"), tmp_path / "ours"
    office.mkdir()
    (office / "logo.jpg").write_bytes(picture())
    (office / "office.yaml").write_text("name: Odhady\nlogo: logo.jpg\naccent: '#7A1F2B'")
    build = ("build", case, "--format", "html")
    run(*build)
    assert "wrote" in run(*build, "--office", office).stdout
    page = (tmp_path / "output/x/report.html").read_text("utf-8")
    assert ("Odhady" in page, "#7a1f2b" in page, "#1d4e6f" in page) == (True, True, False)
    monkeypatch.setenv("POSUDEK_OFFICE", str(office))
    assert "skipped" in run(*build).stdout
    run("archive", case, "--to", "a.pdf")
    posudek.restore("a.pdf", "back")
    assert posudek.build("back", formats="html").files["report.html"].read_text("utf-8") == page
    replace_in(office / "office.yaml", "#7A1F2B", "red}</style>")
    assert "office.yaml:3: 'accent'" in run(*build).stderr


def test_single_templates_can_be_overridden(tmp_path):
    own = tmp_path / "own"
    (own / "parts").mkdir(parents=True)
    build = ("build", survey_case(tmp_path / "x"), "--out", tmp_path, "--format", "html")
    for words in ("Naše zadání", "Jiné zadání"):
        (own / "parts" / "brief.html").write_text(words, "utf-8")
        run(*build, "--templates", own)
        assert words in (tmp_path / "x" / "report.html").read_text("utf-8")
    (own / "parts" / "brief.html").write_text("\n{% if %}")
    assert "brief.html:2: a template fails" in run(*build, "--templates", own).stderr


@pytest.mark.parametrize(
    ("claim", "fits"),
    [
        ("value: 50 040, result: a.value", True),
        ("value: 50 100, result: a.value", False),
        ("value: 50 900, result: a.value, tolerance: 2 %", True),
        ("value: 0.33, result: =1 / a.n", True),
        ("value: 33.4 %, result: 1 / a.n", False),
        ("value: 33 %, result: 1 / a.n", True),
    ],
)
def test_a_stated_figure_is_held_against_its_result(tmp_path, claim, fits):
    replace_in(
        survey_case(tmp_path) / "case.yaml",
        "analyses:",
        f"stated: [{{name: X, {claim}}}]\nanalyses:",
    )
    for results, text in both_languages(tmp_path):
        assert results.to_dict()["stated"][0]["fits"] == fits
        assert ("stated_figure_differs" in codes(results)) != fits
        assert ("nesouhlasí" in text or "differs" in text) != fits
    replace_in(tmp_path / "case.yaml", " a.", " a.x")
    assert problems(tmp_path)[0].startswith("case.yaml:3: 'result'")
