"""The oracle repeats the selection and the fit with statsmodels, for each row in turn."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

import posudek
from helpers import both_languages, regression_case
from posudek.maths import nested_validation
from posudek.maths.nested_validation import estimates_with_selection


def by_brute_force(x, y, criterion, folds):
    columns = range(x.shape[1])
    subsets = [list(own) for size in columns for own in combinations(columns, size + 1)]

    def fit(rows, subset):
        return sm.OLS(y[rows], sm.add_constant(x[rows][:, subset])).fit()

    def loss(model):
        return -model.rsquared_adj if criterion == "adjusted_r2" else getattr(model, criterion)

    rows, estimates = np.arange(len(y)), []
    for row in rows:
        best = min(subsets, key=lambda subset: loss(fit(rows % folds != row % folds, subset)))
        estimates.append(fit(rows != row, best).params @ [1, *x[row, best]])
    return np.array(estimates)


def sample():
    random = np.random.default_rng(3)
    x = random.normal(size=(25, 4))
    return x, 20 + 0.5 * x[:, 0] + random.normal(size=25)


GROUPS = {name: [column] for column, name in enumerate("abcd")}


@pytest.mark.parametrize("criterion", ["adjusted_r2", "aic", "bic"])
def test_each_row_is_left_out_of_the_selection(criterion):
    x, y = sample()
    assert estimates_with_selection(x, y, GROUPS, criterion) == pytest.approx(
        by_brute_force(x, y, criterion, 25)
    )


def test_a_large_sample_is_selected_in_ten_folds(monkeypatch):
    monkeypatch.setattr(nested_validation, "_MOST_WORK", 0)
    x, y = sample()
    assert estimates_with_selection(x, y, GROUPS, "aic") == pytest.approx(
        by_brute_force(x, y, "aic", 10)
    )


def test_the_report_prints_the_error_with_the_selection_repeated(tmp_path):
    x, y = sample()
    data = pd.DataFrame(x, columns=list(GROUPS)).assign(price=y * 1e5)
    keys = "predictors: {a: number, b: number, c: number, d: number}\nselect: adjusted_r2"
    result = posudek.compute(regression_case(tmp_path, keys, data)).analyses["model"]
    rmse = 1e5 * np.sqrt(np.square(by_brute_force(x, y, "adjusted_r2", 25) - y).mean())
    assert result.accuracy_with_selection.rmse == pytest.approx(rmse)
    _, (_, text) = both_languages(tmp_path)
    assert (f"{rmse:,.0f}" in text, f"{result.accuracy.rmse:,.0f}" in text) == (True, False)
