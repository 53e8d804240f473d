"""The `bank` profile: its values, its checklist of risks and its verdict."""

import pdfplumber
import pytest

import posudek
from helpers import CASES, both_languages, codes, edited, finding, problems, text_of, write_case

FLAT = CASES / "bank-flat"
BARE = """
    report: {title: A, profile: bank, language: en}
    analyses:
      cost: {method: cost, buildings: {house: {volume: 700, unit_price: 9001, wear: 30 %}}}
      value: {method: reconciliation, values: {a: 5 001 000}}
"""


def values(results):
    return {key: value["value"] for key, value in results.to_dict()["bank"]["values"].items()}


def test_the_first_page_has_the_four_values_the_verdict_and_its_conditions(tmp_path):
    files = posudek.build(FLAT, tmp_path, "pdf").files
    with pdfplumber.open(files["report.pdf"]) as pdf:
        first, count = " ".join(pdf.pages[0].extract_text().split()), len(pdf.pages)
    # 68 m² at a mean of 70,945; that plus 380,000; 85 % of it; and 68 × 52,000.
    for printed in (
        "4 820 000",
        "5 200 000",
        "4 100 000",
        "3 540 000",
        "podmíněně vhodnou",
        "3. Doložit",
    ):
        assert printed in first
    assert count <= 8


def test_the_example_reads_its_workbook_and_counts_its_area():
    results = posudek.compute(FLAT)
    assert (results.open_warnings, results.analyses["comparison"].quantity) == (
        [],
        pytest.approx(68),
    )
    assert "https://example.org/prodej/5" in text_of(results)


def test_nothing_defaults_to_none_found(tmp_path):
    _, (results, text) = both_languages(write_case(tmp_path, BARE))
    assert (text.lower().count("not checked"), "none found" in text) == (10, False)
    assert "has not been judged" in text
    assert values(results) == {"current": 5_001_000}
    assert "bank.risks.flood" in finding(results, "bank_part_missing").message
    assert "bank.risks" not in text


def test_each_value_is_computed_or_reasoned(tmp_path):
    bank = "    bank: {completed: =value.value * 1.1, quick_sale: 4 000 500, insurance: cost}"
    for results, _ in both_languages(write_case(tmp_path, BARE + bank)):
        assert list(values(results).values()) == [5_001_000, 5_500_000, 4_000_500, 6_300_000]
    lacking = finding(results, "bank_part_missing").message
    assert ("bank.quick_sale.reason" in lacking, "bank.insurance" in lacking) == (True, False)


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("verdict: conditional", "verdict: suitable", "verdict_ignores_risks"),
        ("share: 85 %", "value: 9 000 000", "bank_values_out_of_order"),
        ("area: 4.2, weight: 50 %", "area: 4.2", "accessory_counted_in_full"),
        ('      condition: {cs: "Splatit', '      # {cs: "Splatit', "bank_part_missing"),
    ],
)
def test_findings(tmp_path, old, new, code):
    assert [found.code for found in edited(FLAT, tmp_path, (old, new)).open_warnings] == [code]


def test_an_encumbrance_cannot_pass_as_no_risk_without_a_word(tmp_path):
    keys = "    subject: {encumbrances: [a lien]}\n    bank: {risks: {encumbrances: none found}}"
    assert "encumbrances_not_assessed" in codes(posudek.compute(write_case(tmp_path, BARE + keys)))


@pytest.mark.parametrize(
    ("bank", "told"),
    [
        ("risks: {flood: found}", "needs a 'comment'"),
        ("risks: {flod: none}", "did you mean 'flood'?"),
        ("risks: {flood: maybe}", "cannot be 'maybe'"),
        ("current: 80 %", "is today's value itself"),
        ("quick_sale: {share: 80 %, plus: 5}", "give a 'value', a 'share'"),
    ],
)
def test_bad_input_is_refused(tmp_path, bank, told):
    (problem,) = problems(write_case(tmp_path, BARE + f"    bank: {{{bank}}}"))
    assert (problem.startswith("case.yaml:5:"), told in problem) == (True, True)


@pytest.mark.parametrize(
    ("more", "code"),
    [
        ("bank: {completed: value}", "completed_is_current"),
        ("bank: {quick_sale: {share: 85 %}, round_to: 1 000 000}", "bank_value_rounded_far"),
        ("bank: {risks: {flood: none}}\n    subject: {flood_zone: zóna 4}", "flood_not_assessed"),
    ],
)
def test_values_and_risks_that_do_not_fit_are_found(tmp_path, more, code):
    assert code not in codes(posudek.compute(write_case(tmp_path, BARE)))
    for results, _ in both_languages(write_case(tmp_path, f"{BARE}    {more}")):
        assert code in codes(results)


def test_the_conclusion_names_a_value_that_is_not_the_leading_one(tmp_path):
    results = posudek.compute(write_case(tmp_path, f"{BARE}    bank: {{current: 4 000 000}}"))
    assert "As collateral, today’s value is CZK 4,000,000" in text_of(results)
