"""The certified values of NIST's Statistical Reference Datasets for the Longley data."""

import pytest
from statsmodels.datasets import longley

import posudek
from helpers import codes, regression_case

CERTIFIED = {
    "intercept": (-3482258.63459582, 890420.383607373),
    "GNPDEFL": (15.0618722713733, 84.9149257747669),
    "GNP": (-0.358191792925910e-01, 0.334910077722432e-01),
    "UNEMP": (-2.02022980381683, 0.488399681651699),
    "ARMED": (-1.03322686717359, 0.214274163161675),
    "POP": (-0.511041056535807e-01, 0.226073200069370),
    "YEAR": (1829.15146461355, 455.478499142212),
}


def test_longley_to_nine_digits(tmp_path):
    data = longley.load_pandas().data.rename(columns={"TOTEMP": "price"})
    predictors = ", ".join(f"{name}: number" for name in list(CERTIFIED)[1:])
    results = posudek.check(regression_case(tmp_path, f"predictors: {{{predictors}}}", data))
    model = results.analyses["model"]
    for term, certified in CERTIFIED.items():
        coefficient = model.coefficients[term]
        assert (coefficient.estimate, coefficient.std_error) == pytest.approx(certified, 1e-10, 0)
    fit = (0.995479004577296, 304.854073561965, 330.285339234588)
    assert (model.r2, model.residual_std, model.f) == pytest.approx(fit, 1e-10, 0)
    assert "multicollinearity" in codes(results)
