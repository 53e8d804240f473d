"""D. Gabriel, Investiční záměr – Rekonstrukce staré fary z roku 1725, 2021.

The figures were recomputed from the study's data, independently of this package.
"""

import re

import pytest

import posudek
from helpers import CASES, each, edited, shown, text_of

CASE = CASES / "rectory"


@pytest.fixture(scope="module")
def analyses():
    return posudek.compute(CASE).analyses


@pytest.mark.parametrize(
    ("name", "totals", "figures"),
    [
        ("local", "1.64; 0.51; 1.37; 2.08; 1.58", "30,967.97; 6,463,016"),
        ("timbered", "1.24; 0.78; 1.21; 1.19", "36,500.25; 7,617,602"),
    ],
)
def test_sales(analyses, name, totals, figures):
    result = analyses[name]
    assert [own.total_coefficient for own in result.comparables.values()] == each(totals)
    assert [result.unit_value, result.value] == each(figures)


def test_local_sales_with_the_coefficients_multiplied(tmp_path):
    results = edited(CASE, tmp_path, ("combine: add", "combine: multiply"))
    assert results.analyses["local"].value == shown("7,360,958")


def test_rentals_per_bed(analyses):
    totals = [own.total_coefficient for own in analyses["rent"].comparables.values()]
    assert totals == each("0.83; 1.03; 0.97; 1.52; 1.02")
    assert [e.value for e in analyses["rent"].prices.values()] == each("39,179.43; 37,269.63")


def test_income(analyses):
    year = analyses["income"].statement
    assert [year.revenue, year.effective_gross_income] == each("955,876; 764,701")
    assert year.costs["fixed"].total == 4216 + 7343 + 25_800 + 4200
    assert year.costs["variable"].total == 38_869 + 18_480 + 50_000
    assert analyses["income"].value == shown("7,697,414")


def test_cost(analyses):
    cost = analyses["cost"]
    figures = [cost.buildings_value, cost.outdoor_works_value, cost.land_area, cost.value]
    assert figures == each("5,108,180; 255,409; 3,310; 8,011,589")


def test_the_final_value(analyses):
    assert analyses["comparison"].value == shown("7,040,309")
    assert analyses["market_value"].unrounded == shown("7,431,696")
    assert analyses["market_value"].value == 7_430_000


def test_no_result_is_typed_into_the_case():
    typed = re.sub(r"(?<=\d) (?=\d)", "", (CASE / "case.yaml").read_text("utf-8"))
    assert re.findall("6463016|7617602|7040309|39179|37269|955876|7697414|8011589|743", typed) == []


def test_the_value_and_the_summary_follow_a_changed_price(tmp_path):
    results = edited(CASE, tmp_path, ("3500000", "4500000"), file="sales_local.csv")
    # A million more, less commission, × 2.08 over 200 m², is one of five in a quarter of the value.
    expected = 7_431_696 + 1e6 * 0.97 * 2.08 / 200 / 5 * 208.7 / 2 * 0.5
    assert results.analyses["market_value"].unrounded == pytest.approx(expected, abs=1)
    summary = text_of(results).partition("Obsah")[0]
    assert "sedm milionů pět set čtyřicet tisíc korun českých 7 540 000 Kč" in summary
    assert "7 430 000" not in text_of(results)


def test_the_slips_of_the_adjustment_grid_are_found():
    messages = {f.code: f.message for f in posudek.compute(CASE).findings if ".local." in f.where}
    assert "Stav budovy (RD 3 a\u00a0RD 5)" in messages["same_state_adjusted"]
    assert messages.keys() >= {"inconsistent_adjustments", "large_adjustment", "wide_scatter"}


def test_selling_at_once(analyses):
    sell = analyses["project"].variants["sell"]
    assert (sell.equity, sell.workings["gain"][0], sell.npv) == pytest.approx(
        (599e4, 144e4, 1224e3)
    )
    assert analyses["project"].recommendation.best is None


def test_like_for_like_letting_wins(analyses):
    """The letting's NPV in the study, plus the house at an unchanged value in year 15."""
    study, fair = analyses["project"], analyses["like_for_like"]
    kept = 7_430_000 / 1.06458**15
    assert fair.variants["let"].npv == pytest.approx(study.variants["let"].npv + kept)
    assert (round(fair.variants["let"].npv, -4), fair.recommendation.best) == (3_980_000, "let")


@pytest.mark.parametrize(
    ("scenario", "figures", "as_in_the_study"),
    [
        ("realistic", "749,616; 0.09148; 1,077,446; 11.605", "1,103,892; 1.184"),
        ("pessimistic", "662,268; 0.07111; 253,919; 14.020", "277,283; 1.046"),
        ("optimistic", "836,964; 0.11086; 1,900,973; 9.914", "1,930,500; 1.322"),
    ],
)
def test_letting(analyses, tmp_path, scenario, figures, as_in_the_study):
    own = analyses["project"].scenarios[scenario]
    assert own.discount_rate == pytest.approx(0.06458)
    assert [own.flows[1], *own.irr, own.npv, own.discounted_payback] == each(figures)
    capm = "capm: {risk_free: 0.95 %, beta: 0.9, premium: 6.12 %}"
    own = edited(CASE, tmp_path, (capm, "rate: 6.4 %")).analyses["project"].scenarios[scenario]
    assert [own.npv, own.profitability_index] == each(as_in_the_study)


def test_the_break_even(analyses):
    assert analyses["project"].break_even["demand"].shift == shown("-0.065417")
