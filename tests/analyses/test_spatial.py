"""`method: spatial`, on simulated towns whose true values are known."""

import json
import math

import numpy as np
import openpyxl
import pandas as pd
import pytest

import posudek
from helpers import analysis_case, both_languages, codes, finding, problems, text_of
from markets import CENTRE, EFFECTS, ELASTICITY, FIRST_DAY, GROWTH, town
from workbooks import assert_recalculates, needs_libreoffice, workbook

KEYS = "data: t.csv\nsubjects: s.csv\n"
PREDICTORS = "predictors: {panel: yes_no, balcony: yes_no, condition: category}"


def modelled(folder, sales, subjects, keys=KEYS + PREDICTORS, top=""):
    sales, subjects = (t.drop(columns="worth", errors="ignore") for t in (sales, subjects))
    return analysis_case(
        folder, "spatial", keys, top, t_csv=sales, s_csv=subjects.drop(columns="price")
    )


@pytest.fixture(scope="module")
def flats():
    return town(3100)


@pytest.fixture(scope="module")
def results(flats, tmp_path_factory):
    return posudek.compute(modelled(tmp_path_factory.mktemp("town"), flats[:2100], flats[2100:]))


def test_values_are_near_the_truth_and_intervals_hold(results, flats):
    subjects, truth = results.analyses["a"].subjects.values(), flats[2100:]
    values, lows, highs = np.array([(s.value, s.low, s.high) for s in subjects]).T
    assert np.median(np.abs(values / truth["worth"] - 1)) < 0.015
    assert truth["price"].between(lows, highs).mean() == pytest.approx(0.95, abs=0.02)
    assert codes(results) == []


def test_effects_and_the_index_are_the_true_ones(results):
    r = results.analyses["a"]
    true = {"area": 1.1**ELASTICITY - 1, "panel": EFFECTS["panel"], "balcony": EFFECTS["balcony"]}
    true |= {f"condition[{state}]": EFFECTS[state] for state in ("po rekonstrukci", "původní")}
    assert r.effects.keys() == true.keys()
    for name, effect in r.effects.items():
        assert abs(effect.effect - true[name]) < effect.high - effect.low < 0.02, name
    for point in r.index.points[:-1]:
        years = (point.date.replace(day=15) - r.index.base).days / 365.25
        assert point.index == pytest.approx(100 * (1 + GROWTH) ** years, rel=0.015)


def test_every_grid_adds_up_to_its_value(results, flats):
    r = results.analyses["a"]
    for subject in json.loads(results.to_json())["analyses"]["a"]["subjects"].values():
        weights, prices = np.array(
            [(c["weight"], c["adjusted_price"]) for c in subject["comparables"]]
        ).T
        assert (weights.sum(), weights @ prices) == pytest.approx((1, subject["value"]), rel=1e-12)
        assert weights.min() > 0
    for name, grid in r.grids.items():
        for row in grid.rows:
            assert row.price == flats["price"][int(row.id) - 1]
            assert row.price * math.prod(row.coefficients.values()) == pytest.approx(
                row.adjusted_price
            )
        total = sum(part.weight * part.adjusted_price for part in (*grid.rows, grid.rest))
        assert total == pytest.approx(r.subjects[name].value)


def test_the_trials_find_the_noise_that_was_put_in(results):
    trials = results.analyses["a"].validation
    for trial in (trials.random, trials.forward):
        # Half of all normal errors lie within 0.6745 deviations.
        assert trial.model.median_error == pytest.approx(0.6745 * 0.06, rel=0.25)
        assert trial.model.cod < trial.regression.cod < trial.unit_price.cod


def test_a_portfolios_chapter_is_capped(results):
    text = text_of(results)
    assert "prvních 60 z 1 000 nemovitostí" in text
    assert text.count("Koeficienty úprav, váhy a hodnota") == 3


@pytest.mark.slow
def test_repeated_adverts_do_not_flatter_the_trial(tmp_path):
    flats = town(150, noise=0.15)
    adverts = pd.concat([flats.assign(price=flats["price"] - 9000 * n) for n in range(3)])
    keys = f"{KEYS}use_dates: no\n{PREDICTORS}"
    r = posudek.compute(modelled(tmp_path, adverts, flats[:1], keys)).analyses["a"]
    assert (r.repeats, r.index, r.validation.forward) == (300, None, None)
    assert r.validation.random.model.median_error > 0.08


@pytest.mark.slow
def test_odd_rows_and_odd_subjects_are_found(tmp_path):
    flats = town(104)
    sales, subjects = flats[4:].copy(), flats[:4].drop(columns="date")
    sales.loc[10, ["latitude", "longitude"]] = 0, 0
    sales.loc[11, ["latitude", "longitude"]] = CENTRE[::-1]
    sales.loc[12, "price"], sales.loc[13, "area"], sales["balcony"] = 14_000, 0, "ano"
    subjects.loc[1] = subjects.loc[0].replace({1: 2})
    subjects.loc[1, "latitude"] += 0.3
    subjects.loc[2, "area"], subjects.loc[3, "condition"] = 400, "novostavba"
    top = "report: {title: A, valuation_date: 2028-01-01}"
    _, (results, text) = both_languages(modelled(tmp_path, sales, subjects, top=top))
    r = results.analyses["a"]
    assert [(out.reason, out.ids) for out in r.sample.left_out] == [
        ("no_place", ("11",)), ("swapped", ("12",)), ("not_positive", ("14",)),
    ]  # fmt: skip
    assert r.gross_errors == ("13",)
    assert (
        "For property 2, the nearest known price is 3"
        in finding(results, "subject_far_from_sales").message
    )
    near, far = (math.log(r.subjects[name].high / r.subjects[name].low) for name in "12")
    assert far > 3 * near
    assert codes(results).count("subject_unlike_sales") == 2
    assert {"date_beyond_sales", "attribute_is_constant", "zero_coordinates"} <= set(codes(results))
    assert "The base category is used" in text


@pytest.mark.slow
def test_a_comparison_takes_the_index_and_an_effect(tmp_path):
    top = """\
          by_hand:
            method: comparison
            data: {rows: [{price: 4 000 000, date: 2024-06-15, panel: ano}]}
            index: a.index
            factors: {panel: {subject: ne, scale: {ne: 1, ano: =a.effects.panel.coefficient}}}
        report: {title: A, valuation_date: 2026-06-15}
    """
    case = modelled(tmp_path, town(400), town(1), "data: t.csv\n" + PREDICTORS, top)
    for results, _ in both_languages(case):
        expected = 4e6 * (1 + GROWTH) ** 2 / (1 + EFFECTS["panel"])
        assert results.analyses["by_hand"].value == pytest.approx(expected, rel=0.03)


@needs_libreoffice
@pytest.mark.slow
def test_the_workbook_has_every_subject_and_recalculates(tmp_path):
    flats = town(150)
    top = f"report: {{title: A, valuation_date: {FIRST_DAY.date()}}}"
    case = modelled(tmp_path / "x", flats[70:], flats[:70], top=top)
    file = workbook(case, tmp_path / "out")
    values = openpyxl.load_workbook(file).worksheets[1]
    assert [row[0] for row in values.values][3:] == [str(n) for n in range(1, 71)]
    assert_recalculates(file)
    assert "valued_at_own_dates" in (file.parent / "results.json").read_text("utf-8")


SWAP = {"latitude": "longitude", "longitude": "latitude"}


@pytest.mark.parametrize(
    ("sales", "subjects", "told"),
    [
        (town(30), town(1), "add sales, or value by 'method: comparison'"),
        (pd.concat([town(20)] * 5), town(1), "too few rows: 20 different"),
        (town(60).rename(columns=SWAP), town(1), "t.csv:2: latitude and longitude are swapped"),
        (town(60), town(1).rename(columns=SWAP), "longitude swapped; correct it"),
        (town(60), town(1).assign(latitude=0), "'latitude' is zero; correct it"),
        (town(60), town(1).assign(panel=""), "s.csv:2: this subject has no usable 'panel'"),
        (town(60), town(1).assign(latitude=4955), "s.csv:2: '4955, "),
        (town(60).drop(columns="latitude"), town(1), "t.csv has no coordinates; head two columns"),
    ],
)  # fmt: skip
def test_bad_input_is_refused(tmp_path, sales, subjects, told):
    assert told in problems(modelled(tmp_path, sales, subjects))[0]
