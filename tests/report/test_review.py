"""The review is for the author, and the report for the reader."""

import pytest

import posudek
from helpers import analysis_case, codes, finding, review_of, run, text_of, write_case

ROWS = "id;area;price\n1;50;2000000\n2;60;3900000\n3;70;;\nCelkem;180;5900000\n"
REASON = "No third flat was sold."


def two_comparables(folder, profile, answer=""):
    top = f"report: {{title: A, language: en, profile: {profile}}}\n{answer}"
    keys = "data: {file: t.csv, prices: agreed, exclude: [{id: 3, reason: No price.}]}"
    return analysis_case(folder, "comparison", keys, top, t_csv=ROWS.replace(";;", ";"))


def spaced(text):
    return " ".join(text.split())


@pytest.mark.parametrize("profile", ["client", "expert"])
def test_an_open_warning_is_a_limitation_once(tmp_path, profile):
    results = posudek.compute(two_comparables(tmp_path, profile))
    text, few = text_of(results), finding(results, "few_comparables")
    assert (text.count(spaced(few.limitation)), few.title in text) == (1, False)


@pytest.mark.parametrize("profile", ["client", "expert"])
@pytest.mark.parametrize(("printing", "count"), [("", 1), (", print: no", 0)])
def test_an_answer_is_the_authors_explanation(tmp_path, profile, printing, count):
    answer = f"answers: [{{code: few_comparables, reason: {REASON}{printing}}}]"
    results = posudek.compute(two_comparables(tmp_path, profile, answer))
    text, few = text_of(results), finding(results, "few_comparables")
    assert (text.count(REASON), spaced(few.limitation) in text) == (count, False)
    assert REASON in review_of(results)


def test_a_study_shows_a_finding_beside_its_figures(tmp_path):
    results = posudek.compute(two_comparables(tmp_path, "study"))
    assert finding(results, "few_comparables").title in text_of(results)


@pytest.mark.parametrize("profile", ["study", "client", "expert"])
def test_files_and_rows_are_for_the_review_alone(tmp_path, profile):
    results = posudek.compute(two_comparables(tmp_path, profile))
    text, review, totals = text_of(results), review_of(results), finding(results, "not_data_rows")
    assert ("t.csv" in text, totals.title in text) == (False, False)
    assert [f.code for f in results.findings if f"{f.file}:{f.line}" not in review] == []
    assert all(words in review for words in ("t.csv", "No price.", totals.title, "utf-8"))


def test_the_terminal_is_short_unless_asked(tmp_path):
    case = two_comparables(tmp_path / "case", "study")
    few = finding(posudek.compute(case), "few_comparables")
    build = ("build", case, "--out", tmp_path, "--format", "", "--force")
    short, verbose, checked = (
        spaced(run(*command).output) for command in (build, (*build, "--verbose"), ("check", case))
    )
    assert (few.title in short, spaced(few.message) in short) == (True, False)
    assert "2 warnings" in short
    assert (spaced(few.message) in verbose, spaced(few.message) in checked) == (True, True)


@pytest.mark.parametrize(("kind", "is_warned"), [("agreed", False), ("asking", True)])
def test_evidence_follows_a_value_through_a_formula(tmp_path, kind, is_warned):
    yaml = f"""
        report: {{title: A, profile: expert}}
        analyses:
          sales: {{method: comparison, data: {{file: t.csv, prices: {kind}}}}}
          half:
            method: reconciliation
            values: {{share: "=(sales.value - 100 000) * 1/2 * 0,9"}}
    """
    rows = "price\n2000000\n2100000\n2200000\n"
    results = posudek.compute(write_case(tmp_path, yaml, t_csv=rows))
    assert results.analyses["half"].value == pytest.approx(900_000)
    assert ("too_few_agreed_prices" in codes(results)) == is_warned
    assert "sales.value" not in text_of(results)
