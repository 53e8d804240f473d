"""The right result of each case in fixtures/faults. Pictures and annexes are in tests/report."""

import pytest

import posudek
from helpers import FAULTS, both_languages, codes, finding, problems, review_of, shown, text_of
from posudek.case.formulas import follow


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("hectares-read-as-m2", {"c.value": "492,000.0", "land.value": "480,000.0"}),
        ("format-thousands-ignored", {"s.median": "57,500.0"}),
        ("merged-cells-lose-rows", {"s.n": "3", "s.mean": "51,666.667"}),
        ("two-row-header", {"s.median": "57,500.0"}),
        ("hidden-sheet-read", {"s.median": "3,000,000.5"}),
        ("summary-rows-counted", {"s.n": "6", "s.mean": "17,000.0"}),
        ("strict-xlsx-called-empty", {"s.median": "57,500.0"}),
        ("empty-fill-called-damaged", {"s.median": "57,500.0"}),
        ("html-saved-as-xls", {"s.median": "57,500.0"}),
        ("saaty-empty-corner", {"w.weights.price": "0.636986"}),
        ("csu-quarters-refused", {"c.value": "1,100,000.0"}),
        ("extract-joins-district", {"s.median": "100,000.0"}),
        ("json-read-as-csv", {"s.median": "57,500.0"}),
        ("cnb-pipes-misread", {"s.median": "22.40"}),
        ("interest-only-loan", {"l.left_at_end": "1,000,000.0", "l.total_interest": "300,000.0"}),
        ("loan-of-30-months", {"l.payment": "3,530.5877", "l.months": "30"}),
        ("apr-with-scenario", {"o.apr": "0.0357", "o.scenario_cost_rate": "0.0456"}),
    ],
)
def test_the_figures(name, figures):
    for results, _ in both_languages(FAULTS / name):
        analyses = results.to_dict()["analyses"]
        found = {path: follow(analyses, path.split(".")) for path in figures}
        assert found == {path: shown(figure) for path, figure in figures.items()}


@pytest.mark.parametrize(
    ("name", "raised", "not_raised"),
    [
        ("hectares-read-as-m2", "unit_converted", "unit_assumed"),
        ("format-thousands-ignored", "unit_converted", "rows_left_out"),
        ("rate-099-is-99-percent", "rate_lacks_percent", "balance_left"),
        ("summary-rows-counted", "not_data_rows", "outliers_kept"),
        ("czech-headers-ignored", "prices_not_current", "rows_numbered"),
        ("hash-cuts-text", "text_cut_by_hash", "sample_text_left"),
    ],
)
def test_the_findings(name, raised, not_raised):
    for results, _ in both_languages(FAULTS / name):
        assert finding(results, raised).title in review_of(results)
        assert not_raised not in codes(results)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("rents-pooled-with-sales", ["d.csv:5:", "in CZK,", "CZK/month"]),
        ("all-euro-prices-unexplained", ["in EUR", "exchange: {EUR", "currency: EUR"]),
        ("formulas-read-as-zero", ["d.xlsx:2:", "never calculated"]),
        ("formulas-without-values", ["d.xlsx:2:", "'price'", "open the file", "save it"]),
        ("flows-split-at-commas", ["case.yaml:7:", "'-1000,50'", "a comma parts items"]),
    ],
)
def test_the_refusals(name, words):
    first = problems(FAULTS / name)[0]
    assert [word for word in words if word not in first] == []
    assert "unreadable" not in first


def test_a_banks_apr_is_held_against_the_agreed_schedule():
    for results, text in both_languages(FAULTS / "apr-with-scenario"):
        assert codes(results) == []
        assert "134" in text


def test_dates_in_prose_stay_as_typed():
    text = text_of(posudek.compute(FAULTS / "prose-dates-renumbered"))
    assert (
        "12. března 2024 přišla objednávka. 20. května 2024 proběhla prohlídka. 3. června" in text
    )
