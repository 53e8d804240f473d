"""The sizes of the risks that a summary names."""

import numpy as np
import statsmodels.api as sm

import posudek
from helpers import market, regression_case, text_of, write_case


def test_the_lowest_values_of_two_reconciliations_are_not_added_up(tmp_path):
    yaml = """
        report: {title: A, language: en}
        analyses:
          inner: {method: reconciliation, values: {a: 4 000 000, b: 6 000 000}}
          outer: {method: reconciliation, values: {inner: inner, c: 9 000 000}}
    """
    text = text_of(posudek.compute(write_case(tmp_path, yaml)))
    # The result is 7 million. It is 5 by `inner` alone, and 6.5 with `a` for `inner`.
    assert "by about CZK 2,000,000" in text
    assert "by about CZK 500,000" in text
    assert "CZK 2,500,000" not in text


def test_an_attribute_of_a_logarithmic_model_is_sized_by_valuing_again(tmp_path):
    keys = "predictors: {area: number}\ntransform: log\nsubjects: s.csv"
    top = "report: {title: A, language: en}"
    results = posudek.compute(regression_case(tmp_path, keys, top=top, s_csv="id,area\nA,119"))
    data = market()
    slope = sm.OLS(np.log(data.price), sm.add_constant(data.area)).fit().params["area"]
    value = results.analyses["model"].subjects["A"].value
    loss = value * (1 - np.exp(-slope * (119 - data.area.mean())))
    assert f"would fall by about CZK {round(loss, -5):,.0f}" in text_of(results)
