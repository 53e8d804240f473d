import json
import re
import shutil

import pytest

import posudek
from helpers import (
    CASES,
    EACH_EXAMPLE,
    LEAKS,
    analysis_case,
    markup_of,
    replace_in,
    run,
    survey_case,
)
from posudek.building.options import Options
from posudek.building.single import rendered


@pytest.fixture
def pair(tmp_path):
    return survey_case(tmp_path / "old"), survey_case(tmp_path / "new")


def page_of(results, options):
    document, _ = rendered(results, options)
    return markup_of(document.blocks, document.say)


def test_a_case_and_its_build_in_another_language_do_not_differ(pair, tmp_path):
    built = posudek.build(pair[0], tmp_path / "out", [], "en")
    for old in (pair[0], built.folder, built.files["results.json"]):
        result = run("diff", old, pair[1])
        assert (result.exit_code, result.stdout) == (0, "No difference.\n")


def test_rows_settings_figures_and_findings(pair):
    old, new = pair
    (new / "t.csv").write_text("id,price,area\n3,4900000,70\n1,2000000,50\n")
    replace_in(new / "case.yaml", "Obec", "Kraj")
    (new / "text" / "conclusion.md").write_text("Konec.")
    result = run("diff", old, new)
    assert result.exit_code == 1
    assert result.stdout.splitlines()[:9] == [
        "Headline figures",
        "  a.value: 50,000 -> 55,000 (+5,000, +10.00 %)",
        "Inputs",
        "  case.yaml: report.client: Obec -> Kraj",
        "  t.csv: rows 0 added, 1 removed, 1 edited",
        "    edited id 3, price: 4200000 -> 4900000",
        "    removed id 2: 2, 3000000, 60",
        "  text/conclusion.md: added",
        "Findings gained",
    ]
    assert [finding["code"] for finding in posudek.diff(new, old).lost] == ["small_groups"]


def test_rows_without_ids_are_paired_by_their_cells(pair):
    old, new = pair
    (old / "t.csv").write_text("area,floor,price\n50,1,2000\n60,2,3000\n70,3,4200\n")
    (new / "t.csv").write_text(
        "area,floor,price\n99,9,9000\n50,1,2000 €\n60,2,3 000 Kč\n70,3,4300\n"
    )
    (change,) = posudek.diff(old, new).tables
    assert ([row.line for row in change.added], change.removed) == ([2], ())
    assert [(edit.row.line, edit.new) for edit in change.edits] == [(3, "2000 €"), (5, "4300")]


@pytest.mark.parametrize("language", ["cs", "en"])
def test_since_adds_a_chapter_and_the_next_build_drops_it(pair, tmp_path, language):
    case, out = pair[0], tmp_path / "out"
    first = posudek.build(case, out, "html", language)
    (case / "t.csv").write_text("id,area,price,note\n1,50,2000000,\n3,70,4900000,\n")
    replace_in(case / "case.yaml", "data: t.csv", "data: t.csv, outliers: {by: grubbs}")
    built = posudek.build(case, out, "html", language, since=first.folder)
    page = built.files["report.html"].read_text("utf-8")
    assert all(words in page for words in ("+10", "4900000", first.results.fingerprint[:12]))
    again = posudek.build(case, out, "html", language).files["report.html"].read_text("utf-8")
    assert "4900000" not in again.partition("<script")[0]


@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_every_methods_headline_figures_can_be_worded(tmp_path, name):
    old = posudek.build(CASES / name, tmp_path, []).folder
    shutil.copy(old / "results.json", tmp_path / "old.json")
    replace_in(tmp_path / "old.json", '"key_figures": [', '"key_figures": [], "others": [')
    results = posudek.compute(CASES / name)
    assert len(posudek.diff(tmp_path / "old.json", old).headline) >= len(results.analyses)
    options = Options(tmp_path, frozenset(), since=tmp_path / "old.json")
    page = page_of(results, options)
    chapter = page.partition("Změny hlavních výsledků")[2].partition("</table>")[0]
    assert (chapter.count("<tr") > 1, LEAKS.search(chapter)) == (True, None)


def test_what_is_neither_case_build_nor_archive(pair, tmp_path):
    (tmp_path / "x.json").write_text("[1]")
    for other in (tmp_path, tmp_path / "x.json", tmp_path / "none", pair[0] / "t.csv"):
        assert run("diff", other, pair[1]).exit_code == 2


def test_the_chapter_of_changes_speaks_the_reports_language(tmp_path):
    report = "report: {title: T, number: 1/2026, date: 2026-01-15, valuation_date: 2026-01-10}"
    keys = "data: t.csv\nper: area\nquantity: 60\nasking_factor: 0.9"
    rows = "id,area,price,price_kind\n1,50,2000000,asking\n"
    case = analysis_case(
        tmp_path / "c", "comparison", keys, report, t_csv=f"{rows}2,61,3100000,asking\n"
    )
    old = posudek.build(case, tmp_path / "old", []).folder
    replace_in(case / "case.yaml", "2026-01-10", "2026-01-12")
    replace_in(case / "case.yaml", "0.9", "0.95")
    (case / "t.csv").write_text(rows)
    page = page_of(posudek.compute(case), Options(tmp_path, frozenset(), since=old))
    text = " ".join(re.sub("<[^>]*>", " ", page).split())
    assert "předchozí verzí č. 1/2026 ze dne 15. 1. 2026" in text
    assert "Datum ocenění 10. 1. 2026 12. 1. 2026" in text
    assert "Porovnávací metoda › Koeficient redukce na pramen ceny 0,9 0,95" in text
    assert "č. 2 odebrán 2; 61; 3100000" in text


def test_keys_that_a_later_release_adds_are_no_difference(pair, tmp_path):
    stored = posudek.compute(pair[0]).to_dict()
    del stored["analyses"]["a"]["median"]
    (tmp_path / "old.json").write_text(json.dumps(stored))
    assert not posudek.diff(tmp_path / "old.json", pair[0])
