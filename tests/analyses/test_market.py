import numpy as np
import pandas as pd
import pytest

from helpers import analysis_case, both_languages, codes, market, problems, result_of
from posudek.maths.outliers import grubbs_critical, grubbs_outliers

DATA = market()
UNIT = DATA.price / DATA.area


def survey(folder, keys="", data=DATA, top=""):
    return analysis_case(folder, "market", f"data: flats.csv\n{keys}", top, flats_csv=data)


def test_each_group_has_the_statistics_that_pandas_gives(tmp_path):
    result = result_of(survey(tmp_path, "by: [district, lift]"))
    for (district, lift), own in UNIT.groupby([DATA.district, DATA.lift]):
        g = result.groups[district].groups[lift]
        figures = [g.n, g.mean, g.std, g.min, g.lower_quartile, g.median, g.upper_quartile, g.max]
        assert figures == pytest.approx(list(own.describe()))
    assert result.value == pytest.approx(UNIT.mean())


def test_the_mean_of_group_means_and_whole_prices(tmp_path):
    result = result_of(survey(tmp_path, "by: district\naverage: groups\nper: whole"))
    assert result.value == pytest.approx(DATA.groupby("district").price.mean().mean())


def test_grubbs_test_on_the_example_of_the_nist_handbook():
    """Section 1.3.5.17.1: eight measurements of a uranium isotope, of which the last is out."""
    values = np.array([199.31, 199.53, 200.19, 200.82, 201.92, 201.95, 202.18, 245.57])
    assert grubbs_outliers(values, 0.05) == [7]
    assert grubbs_critical(8, 2 * 0.05) == pytest.approx(2.032, abs=5e-4)


@pytest.mark.parametrize("rule", ["iqr", "grubbs"])
@pytest.mark.parametrize(("action", "n"), [("flag", 10), ("exclude", 9)])
def test_an_outlier_is_always_listed_and_left_out_only_on_request(tmp_path, rule, action, n):
    data = pd.DataFrame({"area": range(50, 60), "price": [*range(2000, 2450, 50), 7_600_000]})
    survey(tmp_path, f"outliers: {{by: {rule}, action: {action}}}", data)
    for results, text in both_languages(tmp_path):
        result = results.analyses["a"]
        assert ([outlier.line for outlier in result.outliers], result.n) == ([11], n)
        assert codes(results) == ["outliers_kept" if action == "flag" else "outliers_excluded"]
        assert "7 600 000" in text or "7,600,000" in text


@pytest.mark.parametrize(("action", "n"), [("flag", 81), ("exclude", 80)])
def test_a_repeated_row_is_kept_unless_excluded(tmp_path, action, n):
    data = pd.concat([DATA, DATA[:1].assign(id=99)])
    for results, _ in both_languages(survey(tmp_path, f"duplicates: {action}", data)):
        assert (results.analyses["a"].duplicates, results.analyses["a"].n) == (((2, 82),), n)
        assert ("identical_rows" in codes(results)) == (action == "flag")


def test_thin_and_uneven_groups_are_findings(tmp_path):
    survey(tmp_path, "by: [district, floor]\naverage: groups\noutliers: none", DATA[:20])
    for results, _ in both_languages(tmp_path):
        assert codes(results) == ["small_groups", "uneven_subgroups"]


def test_each_level_of_its_table_feeds_another_step(tmp_path):
    top = """
        tables:
          both:
            from: a.district
            lookup: {from: a, by: district, where: {lift: ano}, columns: {with_lift: median}}
            derive: {ratio: with_lift / median}
    """
    (results, _), _ = both_languages(survey(tmp_path, "by: [district, lift]", top=top))
    table = results.computation.tables["both"]
    ratios = dict(zip(table.columns["district"].cells, table.columns["ratio"].cells, strict=True))
    expected = UNIT[DATA.lift == "ano"].groupby(DATA.district).median()
    assert ratios == pytest.approx(dict(expected / UNIT.groupby(DATA.district).median()))


def test_a_zero_area_is_an_error(tmp_path):
    (problem,) = problems(survey(tmp_path, data=DATA.assign(area=[0, *DATA.area[1:]])))
    assert problem.startswith("flats.csv:2: column 'area': '0' must be above zero")
