import numpy as np
import pytest
import pyxirr
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from posudek.maths import cash_flow
from posudek.maths.loans import Month, Terms, amortise, annuity
from posudek.maths.roots import root_between

ANY_FLOWS = st.lists(st.integers(-(10**6), 10**6), min_size=2, max_size=30)
USUAL_FLOWS = st.builds(
    lambda outlay, rest: [-outlay, *rest],
    st.integers(10**5, 10**6),
    st.lists(st.integers(10**4, 10**6), min_size=1, max_size=30),
)
RATES = st.integers(0, 2000).map(lambda points: points / 10_000)


@given(ANY_FLOWS)
def test_npv_is_zero_at_every_irr_and_no_change_of_sign_is_missed(flows):
    flows = np.array(flows, dtype=float)
    roots = cash_flow.every_irr(flows)
    for root in roots:
        present = cash_flow.discounted(flows, root)
        assert abs(present.sum()) <= 1e-7 * np.abs(present).sum()
    rates = np.linspace(-0.5, 3, 200)[:, np.newaxis] + 1e-4
    signs = np.sign(cash_flow.npv(flows, rates))
    assert len(roots) >= (signs[:-1] * signs[1:] < 0).sum()


@given(USUAL_FLOWS, RATES, RATES)
def test_indicators_agree_with_pyxirr(flows, rate, reinvestment):
    matrix = np.array([flows], dtype=float)
    assert cash_flow.npv(matrix, rate)[0] == pytest.approx(pyxirr.npv(rate, flows), abs=1e-5)
    assert cash_flow.every_irr(matrix[0]) == pytest.approx([pyxirr.irr(flows)], abs=1e-6)
    if pyxirr.irr(flows) > -0.98:
        assert cash_flow.single_irr(matrix)[0] == pytest.approx(pyxirr.irr(flows), abs=1e-6)
    expected = pyxirr.mirr(flows, rate, reinvestment)
    assert cash_flow.mirr(matrix, rate, reinvestment)[0] == pytest.approx(expected, abs=1e-9)


def test_a_double_root_is_one_irr_and_several_are_no_single_irr():
    assert cash_flow.every_irr(np.array([-100.0, 220, -121])) == pytest.approx([0.1], abs=1e-6)
    assert np.isnan(
        cash_flow.single_irr(np.array([[-50.0, -100, 600, 300, -100], [1, 1, 1, 1, 1]]))
    ).all()


def test_payback_waits_for_the_last_shortfall():
    flows = np.array([[-10.0, 20, -30, 40], [-10, 5, 4, 0], [0, 1, 1, 1]])
    assert cash_flow.payback(flows) == pytest.approx([2.5, np.nan, 0], nan_ok=True)


def schedule(terms):
    return Month(*np.array(list(amortise(terms)), dtype=float).T)


@settings(max_examples=40)
@given(
    st.builds(
        Terms,
        amount=st.integers(10**4, 10**7),
        rate=RATES,
        months=st.sampled_from([24, 60, 120]),
        equal_principal=st.booleans(),
        step=st.sampled_from([0.0, 0.03, -0.04]),
        payment=st.none(),
        fixed_months=st.just(12),
        new_rate=st.none() | RATES,
        fee=st.integers(0, 9000),
        fee_month=st.integers(0, 1),
        monthly_fee=st.integers(0, 200),
        adds_fees=st.booleans(),
        bonus=st.just(0.0),
        extra=st.dictionaries(st.integers(1, 24), st.integers(1, 10**6), max_size=2),
        keeps_payment=st.booleans(),
    )
)
def test_repayments_sum_to_the_principal(terms):
    months = schedule(terms)
    added = months.fees.sum() * terms.adds_fees
    assert (months.repayment + months.extra).sum() == pytest.approx(terms.amount + added)
    assert months.settlement.sum() == 0
    assert months.balance.min() >= 0


@settings(max_examples=20)
@given(st.integers(10**4, 10**7), RATES.filter(bool))
def test_an_annuity_agrees_with_pyxirr(amount, rate):
    months = schedule(Terms(amount, rate, 60))
    assert annuity(amount, rate, 60) == pytest.approx(-pyxirr.pmt(rate / 12, 60, amount))
    expected = [-pyxirr.ipmt(rate / 12, month, 60, amount) for month in range(1, 61)]
    assert months.interest[1:] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("function", "low", "high"),
    [
        (lambda x: x**3 - 2, 0, 1e4),
        (lambda x: 0.3 - np.exp(x), -5, 0),
        (lambda x: x, 0, 1),
        (lambda x: x - 1, 0, 1),
    ],
)
def test_a_root_is_the_one_that_scipy_finds(function, low, high):
    expected = brentq(function, low, high, xtol=1e-15)
    assert root_between(function, low, high) == pytest.approx(expected, abs=1e-14)
