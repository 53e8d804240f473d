import numpy as np
import pytest
import statsmodels.formula.api as smf
from scipy import stats

import posudek
from helpers import both_languages, codes, finding, market, problems, regression_case

DATA = market()


def model_of(folder, keys, data=None, **files):
    return posudek.compute(regression_case(folder, keys, data, **files)).analyses["model"]


def test_every_kind_of_predictor_agrees_with_a_formula_fit(tmp_path):
    keys = """
        predictors: {area: log, floor: number, lift: yes_no, district: {base: lazce}}
        standard_errors: hc3
    """
    ours = model_of(tmp_path, keys).coefficients
    formula = (
        "price ~ np.log(area) + floor + I(1 * (lift == 'ano')) + C(district, Treatment('Lazce'))"
    )
    theirs = smf.ols(formula, DATA).fit(cov_type="HC3", use_t=True)
    order = ["intercept", "district[Chválkovice]", "district[Povel]", "area", "floor", "lift"]
    assert [ours[term].estimate for term in order] == pytest.approx(list(theirs.params))
    assert [ours[term].p for term in order] == pytest.approx(list(theirs.pvalues))


@pytest.mark.parametrize("back_transform", ["median", "smearing"])
def test_a_log_model_is_transformed_back_as_stated(tmp_path, back_transform):
    keys = f"""
        predictors: {{area: number, district: category}}
        transform: log
        back_transform: {back_transform}
        subjects: [{{id: X, area: 100, district: Lazce}}]
    """
    model = model_of(tmp_path, keys)
    theirs = smf.ols("np.log(price) ~ area + district", DATA).fit()
    frame = theirs.get_prediction(DATA[:1].assign(area=100, district="Lazce")).summary_frame()
    value, low, high = np.exp(frame[["mean", "obs_ci_lower", "obs_ci_upper"]].iloc[0])
    factor = np.exp(theirs.resid).mean() if back_transform == "smearing" else 1
    assert (model.value, model.low, model.high) == pytest.approx((value * factor, low, high))
    parts = [part.amount for part in model.subjects["X"].contributions.values()]
    assert model.average_value + sum(parts) == pytest.approx(model.value)
    czech, english = (text for _, text in both_languages(tmp_path))
    assert ("Duanovou" in czech) == ("Duan’s correction" in english) == (factor != 1)


def test_rare_levels_are_pooled_and_a_subject_may_have_one(tmp_path):
    data = DATA.copy()
    data.loc[:4, "district"] = ["Týneček", "Týneček", "Lošov", "Lošov", "Droždín"]
    keys = "predictors: {district: {pool_below: 3}}\nsubjects: [{district: losov}]"
    model = model_of(tmp_path, keys, data)
    assert model.candidates["district"].pooled == ("Droždín", "Lošov", "Týneček")
    assert model.value == pytest.approx(data.price[:5].mean())
    assert "sloučeny: Droždín (1), Lošov (2), Týneček (2)" in next(both_languages(tmp_path))[1]


def test_a_subject_gets_renamed_and_derived_columns_as_the_data_did(tmp_path):
    folder = regression_case(
        tmp_path,
        "predictors: {size: number}\nsubjects: one.csv",
        top="tables: {flats: {file: flats.csv, columns: {m: area}, derive: {size: m ^ 2}}}",
        one_csv="id,area\nbyt,70\n",
    )
    yaml = (folder / "case.yaml").read_text().replace("data: flats.csv", "data: flats")
    (folder / "case.yaml").write_text(yaml)
    expected = np.polyval(np.polyfit(DATA.area**2, DATA.price, 1), 4900)
    assert posudek.compute(folder).analyses["model"].subjects["byt"].value == pytest.approx(
        expected
    )


def test_the_most_similar_listing_is_the_identical_one(tmp_path):
    row = DATA.iloc[17]
    keys = f"""
        predictors: {{area: number, floor: number, district: category}}
        subjects: [{{area: {row.area}, floor: {row.floor}, district: {row.district}}}]
    """
    first, second, *_ = model_of(tmp_path, keys).subjects["1"].similar
    assert (first.id, first.similarity) == ("18", 1)
    assert second.similarity < 1


def test_levene_by_a_named_column(tmp_path):
    model = model_of(tmp_path, "predictors: {area: number}\nlevene: district")
    residuals = smf.ols("price ~ area", DATA).fit().resid
    expected = stats.levene(*(group for _, group in residuals.groupby(DATA.district)))
    assert model.diagnostics.tests["levene"].p == pytest.approx(expected.pvalue)


def test_levene_refuses_the_groups_of_one_that_hid_the_studys_fault(tmp_path):
    data = DATA.assign(street=[f"Ulice {i // 2}" for i in range(80)])
    model = model_of(tmp_path, "predictors: {area: number}\nlevene: street", data)
    assert model.diagnostics.tests["levene"].verdict == "untested"


def test_jarque_bera_on_request_and_for_large_samples(tmp_path):
    keys = "predictors: {area: number}\nnormality: "
    small = model_of(tmp_path, keys + "jarque_bera").diagnostics.tests["jarque_bera"]
    assert small.p == pytest.approx(stats.jarque_bera(smf.ols("price ~ area", DATA).fit().resid)[1])
    for results, _ in both_languages(
        regression_case(tmp_path, keys + "shapiro_wilk", market(5001))
    ):
        assert "normality_test_replaced" in codes(results)


def test_a_unit_price_is_set_against_the_asking_price_through_the_area(tmp_path):
    yaml = """
        analyses:
          model:
            method: regression
            data: {file: flats.csv, derive: {per_metre: price / area}}
            target: per_metre
            predictors: {lift: yes_no}
            subjects: [{area: 50, lift: ne, asking_price: 2 000 000}]
        report: {title: Test}
    """
    regression_case(tmp_path)
    (tmp_path / "case.yaml").write_text(yaml)
    subject = posudek.check(tmp_path).analyses["model"].subjects["1"]
    unit_price = (DATA.price / DATA.area)[DATA.lift == "ne"].mean()
    assert subject.gap == pytest.approx(2e6 - 50 * unit_price)


@pytest.mark.parametrize(
    ("keys", "data", "place", "advice"),
    [
        (
            "predictors: {area: number, floor: number, sum: number}",
            DATA.assign(sum=DATA.area + 2 * DATA.floor),
            "case.yaml:6",
            "collinear predictors: 'sum' follows exactly from 'area', 'floor'",
        ),
        (
            "predictors: {district: category, centre: yes_no}",
            DATA.assign(centre=DATA.district == "Lazce"),
            "case.yaml:6",
            "'centre' follows exactly from 'district'",
        ),
        ("predictors: {area: number, floor: number}", DATA[:4], "case.yaml:4", "too few rows: 4"),
        ("predictors: {area: number}", DATA.assign(area=70), "case.yaml:6", "constant"),
        ("predictors: {area: number}", DATA.assign(price=5e6), "case.yaml:5", "same in every row"),
        ("predictors: {area: number}", DATA.assign(price=DATA.area * 7), "case.yaml:5", "exactly"),
        ("predictors: {price: number}", DATA, "case.yaml:6", "cannot predict itself"),
        ("predictors: {district: {base: Povell}}", DATA, "case.yaml:6", "did you mean 'Povel'"),
        (
            "predictors: {floor: log}",
            DATA.assign(floor=[0, *DATA.floor[1:]]),
            "flats.csv:2",
            "no logarithm",
        ),
        (
            "predictors: {district: category}\nsubjects: [{district: Lazcee}]",
            DATA,
            "case.yaml:7",
            "not a known category; did you mean 'Lazce'",
        ),
        (
            "predictors: {area: number}\nsubjects:\n  - {area: 70}\n  - {area: '-'}",
            DATA,
            "case.yaml:9",
            "no usable 'area'",
        ),
        (
            "predictors: {district: category}\nstandard_errors: hc3",
            DATA.assign(district=["Lošov", *DATA.district[1:]]),
            "case.yaml:7",
            "only one of its category",
        ),
    ],
)
def test_what_cannot_be_estimated_is_refused(tmp_path, keys, data, place, advice):
    (problem,) = problems(regression_case(tmp_path, keys, data))
    assert problem.startswith(f"{place}: ")
    assert advice in problem


NOISE = np.random.default_rng(5).normal(size=80)
AREA = "predictors: {area: number}"
TWIN = DATA.assign(twin=DATA.area + 2 * NOISE)
FAULTS = {
    "extrapolation": (AREA + "\nsubjects: [{area: 300}]", DATA),
    "hidden_extrapolation": (
        "predictors: {area: number, twin: number}\nsubjects: [{area: 50, twin: 110}]",
        TWIN,
    ),
    "asking_price_outside": (AREA + "\nsubjects: [{area: 70, asking_price: 9 mil.}]", DATA),
    "interval_reaches_zero": (AREA + "\nsubjects: [{area: 1}]", DATA),
    "multicollinearity": ("predictors: {area: number, twin: number}", TWIN),
    "sign_reversal": (
        "predictors: {area: number, twin: number}",
        TWIN.assign(price=DATA.price - 2e5 * NOISE),
    ),
    "small_sample": (AREA, DATA[:4]),
    "tests_not_possible": ("predictors: {lift: yes_no}", DATA),
    "model_not_significant": ("predictors: {floor: number}", DATA),
    "baseline_is_better": ("predictors: {floor: number}", DATA),
    "accuracy_outside_range": ("predictors: {floor: number}", DATA),
    "insignificant_predictors": (
        "predictors: {area: number, floor: number}\nselect: {by: aic, keep: floor}",
        DATA,
    ),
    "misspecification": (AREA, DATA.assign(price=DATA.price + 900 * (DATA.area - 80) ** 2)),
    "heteroskedasticity": (AREA, DATA.assign(price=3e4 * DATA.area + NOISE * DATA.area**3)),
    "non_normal_residuals": (AREA, DATA.assign(price=DATA.price + 1e5 * NOISE**4)),
    "autocorrelation": (AREA, DATA.assign(price=DATA.price + 2e4 * DATA.id)),
    "influential_rows": (AREA, DATA.assign(area=[600, *DATA.area[1:]])),
    "rows_left_out": (AREA, DATA.assign(area=[None, *DATA.area[1:]])),
    "rare_levels": ("predictors: {area: number, lift: yes_no}", DATA.assign(lift=DATA.id < 3)),
    "rows_not_validated": (
        "predictors: {area: number, lift: yes_no}",
        DATA.assign(lift=DATA.id < 2),
    ),
}


@pytest.mark.parametrize("code", FAULTS)
def test_a_fault_is_a_finding_printed_in_both_languages(tmp_path, code):
    for results, text in both_languages(regression_case(tmp_path, *FAULTS[code])):
        assert " ".join(finding(results, code).printed.split()) in text


def test_the_summary_says_when_a_model_is_unfit_for_valuation(tmp_path):
    for predictor, times in (("floor", 2), ("area", 0)):
        _, (_, text) = both_languages(
            regression_case(tmp_path, f"predictors: {{{predictor}: number}}")
        )
        assert text.count("a valuation should not rest on it") == times


def test_a_sound_model_raises_no_warning(tmp_path):
    keys = "predictors: {area: number, lift: yes_no}\nsubjects: [{area: 70, lift: ano}]"
    assert posudek.compute(regression_case(tmp_path, keys, market(120, 3))).open_warnings == []


def test_a_subject_that_differs_in_a_constant_column_is_an_extrapolation(tmp_path):
    keys = "predictors: {area: number, rooms: number}\nsubjects: [{area: 70, rooms: 4}]"
    results = posudek.compute(regression_case(tmp_path, keys, DATA.assign(rooms=3)), "en")
    assert "is 4, while the data hold only 3" in finding(results, "extrapolation").message


def test_a_target_that_can_be_negative_has_no_ratio_measures(tmp_path):
    regression_case(tmp_path, AREA + "\nselect: bic", DATA.assign(price=DATA.price - 2.5e6))
    for results, text in both_languages(tmp_path):
        assert results.analyses["model"].accuracy.cod is None
        assert "COD" not in text


def test_many_subjects_are_all_valued_and_six_are_set_out(tmp_path):
    subjects = "id,area\n" + "".join(f"S{i},{50 + i}\n" for i in range(9))
    regression_case(tmp_path, AREA + "\nsubjects: s.csv", s_csv=subjects)
    _, (results, text) = both_languages(tmp_path)
    assert len(results.analyses["model"].subjects) == 9
    assert "Property S5 The estimate" in text
    assert "Property S6 The estimate" not in text
