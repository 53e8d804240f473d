from itertools import combinations

import numpy as np
import pytest
import statsmodels.api as sm
from hypothesis import given, settings
from hypothesis import strategies as st
from statsmodels.stats.outliers_influence import variance_inflation_factor

from posudek.maths import diagnostics
from posudek.maths.accuracy import accuracy, price_related_bias, unit_price_estimates
from posudek.maths.least_squares import LeastSquares, dependencies
from posudek.maths.selection import rank_subsets


def sample(seed, n=40, k=4):
    random = np.random.default_rng(seed)
    x = random.normal(size=(n, k)) + random.normal(size=(n, 1))
    return x, 20 + x[:, :2] @ [2, -1] + random.normal(size=n)


@settings(max_examples=15)
@given(st.integers(0, 10**6), st.booleans())
def test_the_fit_agrees_with_statsmodels_on_unscaled_data(seed, robust):
    x, y = sample(seed)
    fit = LeastSquares(x, y, robust)
    plain = sm.OLS(y, sm.add_constant(x)).fit(cov_type="HC3" if robust else "nonrobust", use_t=True)
    ours = [(c.estimate, c.std_error, c.p, c.low) for c in fit.coefficients(0.9)]
    theirs = np.column_stack([plain.params, plain.bse, plain.pvalues, plain.conf_int(0.1)[:, 0]])
    assert np.array(ours) == pytest.approx(theirs)
    assert fit.cooks_distance() == pytest.approx(plain.get_influence().cooks_distance[0])
    interval = plain.get_prediction([1, 1, 2, 3, 4]).conf_int(obs=True, alpha=0.1)[0]
    prediction = fit.predict(np.array([1, 2, 3, 4]), 0.9)
    assert [prediction.low, prediction.high] == pytest.approx(interval)


def test_leave_one_out_equals_refitting_without_each_row():
    x, y = sample(1)
    design = sm.add_constant(x)
    refitted = [
        design[i] @ np.linalg.lstsq(np.delete(design, i, 0), np.delete(y, i))[0] for i in range(40)
    ]
    assert LeastSquares(x, y).leave_one_out() == pytest.approx(refitted)


@pytest.mark.parametrize("name", ["reset", "white", "breusch_pagan", "durbin_watson"])
def test_diagnostics_do_not_depend_on_units(name):
    x, y = sample(2)
    test = getattr(diagnostics, name)
    scaled = test(LeastSquares(x * [1e6, 1, 1e-4, 1] + [0, 2000, 0, 0], y * 1e7))
    assert scaled.p == pytest.approx(test(LeastSquares(x, y)).p)


def test_the_durbin_watson_p_value_matches_a_simulation():
    x, y = sample(3, n=25, k=2)
    x[:, 0] = np.arange(25)
    outcome = diagnostics.durbin_watson(LeastSquares(x, y))
    design, noise = sm.add_constant(x), np.random.default_rng(0).normal(size=(25, 100_000))
    residuals = noise - design @ np.linalg.lstsq(design, noise)[0]
    simulated = np.square(np.diff(residuals, axis=0)).sum(0) / np.square(residuals).sum(0)
    below = (simulated < outcome.statistic).mean()
    assert outcome.p == pytest.approx(2 * min(below, 1 - below), abs=0.01)


def test_variance_inflation_agrees_with_statsmodels():
    x, _ = sample(4)
    ours = diagnostics.variance_inflation(x, {str(i): [i] for i in range(4)})
    theirs = [variance_inflation_factor(sm.add_constant(x), i + 1) for i in range(4)]
    assert list(ours.values()) == pytest.approx(theirs)


def test_a_dependent_column_is_found_with_its_sources():
    x, _ = sample(5)
    assert dependencies(np.column_stack([x, 1e6 * x[:, 0] - 3e6 * x[:, 2] + 7])) == {4: [0, 2]}
    assert dependencies(x) == {}


@pytest.mark.parametrize("criterion", ["adjusted_r2", "aic", "bic"])
def test_all_subsets_rank_as_separate_fits_do(criterion):
    x, y = sample(6)
    scores = {}
    for subset in (s for size in range(1, 5) for s in combinations(range(4), size)):
        fit = sm.OLS(y, sm.add_constant(x[:, subset])).fit()
        scores[subset] = {"adjusted_r2": fit.rsquared_adj, "aic": fit.aic, "bic": fit.bic}[
            criterion
        ]
    search, ranked = rank_subsets(x, y, {str(i): [i] for i in range(4)}, criterion)
    assert search == "all_subsets"
    expected = sorted(scores.values(), reverse=criterion == "adjusted_r2")
    assert [getattr(candidate, criterion) for candidate in ranked] == pytest.approx(expected)


def test_stepwise_search_finds_the_true_predictors_and_keeps_what_it_must():
    x, y = sample(7, n=600, k=18)
    search, ranked = rank_subsets(x, y, {str(i): [i] for i in range(18)}, "bic", keep=["9"])
    assert (search, ranked[0].predictors) == ("stepwise", ("0", "1", "9"))


def test_ratio_measures_of_a_small_example():
    measured = accuracy(np.array([90.0, 200, 480]), np.array([100.0, 200, 400]))
    assert (measured.median_ratio, measured.cod) == pytest.approx((1, 10))
    assert measured.prd == pytest.approx((3.1 / 3) / (770 / 700))


def test_price_related_bias_is_the_slope_on_doublings_of_value():
    random = np.random.default_rng(8)
    prices = random.uniform(1e6, 5e6, 30)
    estimates = prices * random.uniform(0.8, 1.3, 30)
    median = np.median(estimates / prices)
    doublings = np.log((estimates / median + prices) / 2) / np.log(2)
    slope = np.polyfit(doublings, (estimates / prices - median) / median, 1)[0]
    assert price_related_bias(estimates, prices) == pytest.approx(slope)


def test_the_baseline_leaves_each_row_out():
    estimates = unit_price_estimates(np.array([100.0, 400, 900]), np.array([10.0, 20, 30]))
    assert estimates == pytest.approx([250, 400, 450])
