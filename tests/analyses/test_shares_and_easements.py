"""`method: ownership`, and what `method: easement` adds to the decree's worked examples."""

import pytest
import pyxirr

import posudek
from decree_cases import easement
from helpers import (
    analysis_case,
    both_languages,
    codes,
    problems,
    replace_in,
    result_of,
    run,
    text_of,
    write_case,
)

CASE = """
    report: {title: A, valuation_date: 2026-06-01, language: en, profile: expert}
    analyses:
      sales: {method: comparison, data: {file: sales.csv, prices: agreed}}
      rents: {method: comparison, data: {file: rents.csv, prices: asking}}
      residence: {method: easement, monthly_rent: rents, costs: 12 000, holder_age: 74, rate: 5.5 %}
      half:
        method: ownership
        whole: sales
        burdens: [residence, {name: A way, value: 31 785.20}]
        share: 1/2
        discount: {rate: 10 %, reason: Hard to sell.}
        round_to: 10 000
"""
FILES = {"sales_csv": "price\n4900000\n5000000\n5100000", "rents_csv": "rent\n11000\n13000"}


def test_a_share_is_the_whole_less_its_burdens_and_its_discount(tmp_path):
    results = posudek.compute(write_case(tmp_path, CASE, **FILES))
    half = results.analyses["half"]
    # The easement is the decree's example 5a, of 1,068,214.80.
    assert (half.net, half.unrounded, half.value) == (3_900_000, 1_755_000, 1_760_000)
    assert "A share of 1/2" in text_of(results).rpartition("6 Conclusion")[2]
    assert len(list(both_languages(tmp_path))) == 2


def test_the_evidence_of_a_share_is_that_of_its_whole_alone(tmp_path):
    assert "too_few_agreed_prices" not in codes(
        posudek.compute(write_case(tmp_path, CASE, **FILES))
    )
    for whole in ("sales", "=0.9 * sales.value"):
        case = write_case(tmp_path, CASE.replace("whole: sales", f"whole: {whole}"), **FILES)
        (case / "sales.csv").write_text("price\n4900000\n5100000")
        assert "too_few_agreed_prices" in codes(posudek.compute(case))


def test_the_owners_loss_is_deducted_and_not_the_holders_benefit(tmp_path):
    case = CASE.replace("holder_age: 74", "holder_age: 74, yearly_loss: 66 000")
    assert (
        posudek.compute(write_case(tmp_path, case, **FILES)).analyses["half"].burdens == 565_892.60
    )
    assert len(list(both_languages(tmp_path))) == 2


def test_a_third_stays_exact_and_a_bare_discount_is_a_warning(tmp_path):
    case = analysis_case(tmp_path, "ownership", "whole: 3 000 000\nshare: 1/3\ndiscount: 10 %")
    for results, _ in both_languages(case):
        assert (results.analyses["a"].value, codes(results)) == (
            900_000,
            ["discount_without_reason"],
        )


def test_burdens_cannot_exceed_the_whole(tmp_path):
    case = analysis_case(tmp_path, "ownership", "whole: 100\nburdens: [60, 40]")
    assert "leave nothing of the whole" in problems(case)[0]


def test_a_market_valuation_sets_its_own_years_and_rate_with_a_reason(tmp_path):
    keys = "yearly_benefit: 100 000\nholder_age: 74\nyears: 13.5\nproperty: house\nrate: 3 %"
    results = posudek.compute(easement(tmp_path, keys, "2026-06-01"))
    assert results.analyses["a"].value == pytest.approx(pyxirr.pv(0.03, 13.5, -100_000), abs=0.005)
    assert codes(results) == ["easement_without_reason"] * 2
    for results, _ in both_languages(easement(tmp_path, keys + "\nreason: Tabulky.", "2030-01-01")):
        assert (codes(results), results.analyses["a"].departures) == ([], ("years", "rate"))


@pytest.mark.parametrize(
    ("keys", "departures"),
    [
        ("rate: 5 %", ()),
        ("rate: 5.1 %", ("rate",)),
        ("rate: 4 %", ("rate",)),
        ("rate: 4 %\nmixed_use: yes", ()),
    ],
)
def test_the_decree_allows_half_a_point(tmp_path, keys, departures):
    case = easement(tmp_path, f"yearly_benefit: 1000\nproperty: house\nreason: Riziko.\n{keys}")
    assert result_of(case).departures == departures


@pytest.mark.parametrize(("born", "years"), [("1965-06-01", 16), ("1965-06-02", 22)])
def test_the_age_is_that_at_the_valuation_date(tmp_path, born, years):
    assert (
        result_of(easement(tmp_path, f"yearly_benefit: 1\nrate: 10 %\nholder_born: {born}")).years
        == years
    )


def test_a_decision_or_a_contract_comes_before_any_calculation(tmp_path):
    decided = result_of(easement(tmp_path, "decided: {amount: 5000, source: Rozsudek}"))
    assert (decided.value, decided.burden) == (5000, None)
    for results, text in both_languages(
        easement(tmp_path, "compensation: {amount: 7000, source: Smlouva 1}")
    ):
        assert (results.analyses["a"].burden, "Smlouva 1" in text) == (7000, True)


@pytest.mark.parametrize(
    ("keys", "day", "told"),
    [
        ("holder_age: 70", "2026-01-01", "give the 'yearly_benefit'"),
        ("yearly_benefit: 5\nmonthly_rent: 5", "2026-01-01", "give either"),
        ("yearly_benefit: 5", "2026-01-01", "give the 'rate', or the burdened 'property'"),
        ("yearly_rent: 5\ncosts: 6\nrate: 5 %", "2026-01-01", "exceed the rent"),
        ("area: 5\nrate: 5 %", "2026-01-01", "needs the 'unit_price'"),
        ("yearly_benefit: 5\nuntil: 2026\nrate: 5 %", "2026-01-01", "a year after"),
        ("decided: 5\nyears: 3", "2026-01-01", "has nothing to act on"),
        ("yearly_benefit: 5\nholder_age: 70\nrate: 5 %", "2020-12-31", "cover valuation dates of"),
    ],
)
def test_an_easement_that_cannot_be_priced_is_refused(tmp_path, keys, day, told):
    (problem,) = problems(easement(tmp_path, keys, day))
    assert told in problem


def test_nothing_is_deducted_twice_in_silence(tmp_path):
    twice = CASE.replace("burdens: [residence,", "burdens: [residence, residence,")
    assert "is listed twice" in problems(write_case(tmp_path, twice, **FILES))[0]
    again = CASE + "      again: {method: ownership, whole: half, share: 1/2}\n"
    assert "whole_is_not_whole" in codes(posudek.compute(write_case(tmp_path, again, **FILES)))


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("administrative\n    share: 1/2", "administrative\n    share: 1/3", "shares_differ"),
        (
            "2/1: {kind: building_land, area: 1100}",
            "2/1: {kind: building_land, area: 1010}",
            "parcel_areas_differ",
        ),
        ("whole: sales\n    burdens: [residence]", "whole: sales", "burdens_differ"),
    ],
)
def test_what_is_typed_twice_must_agree(tmp_path, old, new, code):
    run("new", tmp_path, "--kind", "inheritance")
    replace_in(
        tmp_path / "case.yaml", '    source: "Ukázka: místní šetření a výpis z katastru"\n', ""
    )
    assert code not in codes(posudek.compute(tmp_path))
    replace_in(tmp_path / "case.yaml", old, new)
    for results, _ in both_languages(tmp_path):
        assert code in [finding.code for finding in results.open_warnings]


@pytest.mark.parametrize(
    ("owned", "is_in_doubt"),
    [("1/3 2/3", True), ("1/2 1/2", False), ("1/6 1/3 1/4 1/4", False), ("1/3", False)],
)
def test_the_share_that_is_valued_is_held_against_the_owners(tmp_path, owned, is_in_doubt):
    run("new", tmp_path, "--kind", "inheritance")
    halves = "{name: zůstavitel, share: 1/2}, {name: druhý spoluvlastník, share: 1/2}"
    owners = ", ".join(f"{{name: A, share: {share}}}" for share in owned.split())
    replace_in(tmp_path / "case.yaml", halves, owners)
    for results, _ in both_languages(tmp_path):
        assert ("share_of_no_owner" in codes(results)) == is_in_doubt
