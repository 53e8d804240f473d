import pytest
import pyxirr

from helpers import analysis_case, both_languages, codes, problems, result_of, shown

LOAN = "amount: 1 200 000\nrate: 6 %\nyears: 10\n"
ANNUITY = -pyxirr.pmt(0.005, 120, 1.2e6)


def loan(folder, keys, **files):
    return analysis_case(folder, "loans", keys, **files)


@pytest.mark.parametrize(("fee", "apr"), [(0, "6.434412"), (16.67, "6.588554")])
def test_the_published_aprs(tmp_path, fee, apr):
    keys = f"amount: 200 000\nrate: 6 %\nyears: 20\npayment: 1432.86\nfee: 4000\nmonthly_fee: {fee}"
    assert 100 * result_of(loan(tmp_path, keys)).apr == shown(apr)


def test_equal_principal(tmp_path):
    result = result_of(loan(tmp_path, LOAN + "repayment: equal_principal"))
    assert (result.payment, result.monthly[-1].payment) == pytest.approx((16_000, 10_050))
    assert result.total_interest == pytest.approx(6000 * 121 / 2)


@pytest.mark.parametrize(("kind", "ratio"), [("progressive", 1.03), ("degressive", 0.97)])
def test_stepped_payments_are_worth_the_loan(tmp_path, kind, ratio):
    for results, _ in both_languages(loan(tmp_path, f"{LOAN}repayment: {kind}\nstep: 3 %")):
        payments = [month.payment for month in results.analyses["a"].monthly]
        assert (payments[11] / payments[0], payments[12] / payments[0]) == pytest.approx((1, ratio))
        assert pyxirr.npv(0.005, [0, *payments]) == pytest.approx(1.2e6)


def test_a_new_rate_after_the_fixation(tmp_path):
    result = result_of(loan(tmp_path, LOAN + "fixation: 3\nnew_rate: 9 %"))
    balance = -pyxirr.pv(0.005, 84, ANNUITY)
    assert result.balance_after_fixation == pytest.approx(balance)
    assert result.payment_after_fixation == pytest.approx(-pyxirr.pmt(0.0075, 84, balance))


@pytest.mark.parametrize("after", ["lower_payment", "shorter_term"])
def test_an_extra_repayment(tmp_path, after):
    keys = f"{LOAN}extra: [{{year: 2, amount: 300 000}}]\nafter_extra: {after}\nschedule: monthly"
    balance = -pyxirr.pv(0.005, 96, ANNUITY) - 300_000
    for results, _ in both_languages(loan(tmp_path, keys)):
        result = results.analyses["a"]
        if after == "lower_payment":
            assert result.monthly[24].payment == pytest.approx(-pyxirr.pmt(0.005, 96, balance))
        else:
            assert result.months == 24 + int(pyxirr.nper(0.005, -ANNUITY, balance)) + 1


def test_a_bonus_and_a_loan_without_interest(tmp_path):
    result = result_of(loan(tmp_path, LOAN.replace("6 %", "0") + "bonus: 1 %\nmonthly_fee: 100"))
    assert (result.payment, result.total_paid, result.apr) == pytest.approx((1e4, 1.2e6, 0))


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("property_value: 1 500 000\nmonthly_income: 40 000", []),
        (
            "property_value: 1 300 000\nmonthly_income: 20 000",
            ["high_ltv", "high_payment_to_income"],
        ),
        ("payment: 13 000\nfixation: 5", ["balance_left", "rate_assumed_after_fixation"]),
    ],
)
def test_findings(tmp_path, keys, expected):
    for results, _ in both_languages(loan(tmp_path, LOAN + keys)):
        assert codes(results) == expected


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        (LOAN + "payment: 5990", "case.yaml:2: the loan never amortises"),
        (LOAN + "new_rate: 5 %", "case.yaml:2: a 'new_rate' needs a 'fixation'"),
        (
            LOAN.replace("10", "500"),
            "case.yaml:6: 'years': '500' is out of range; expected at most 60",
        ),
        (LOAN + "data: [{rate: 3.09}]", "case.yaml:7: column 'rate': '3.09' is too large"),
    ],
)
def test_errors(tmp_path, keys, problem):
    (found,) = problems(loan(tmp_path, keys))
    assert found.startswith(problem)


def test_a_vanishing_rate_pays_as_a_zero_rate(tmp_path):
    result = result_of(loan(tmp_path, LOAN.replace("6 %", "1e-12")))
    assert result.payment == pytest.approx(10_000, abs=1e-6)


@pytest.mark.parametrize("term", ["months: 30", "years: 2.5", "data: [{months: 30}]\nyears: 9"])
def test_a_term_in_months(tmp_path, term):
    _, (results, text) = both_languages(loan(tmp_path, f"amount: 100 000\nrate: 4.5 %\n{term}"))
    assert results.analyses["a"].payment == pytest.approx(3530.5877, abs=1e-4)
    assert "for 30 months" in text


def test_the_apr_ignores_extra_repayments(tmp_path):
    """The example of 200,000 at 6 % with a fee of 4,000 has an APR of 6.434412 %."""
    keys = "amount: 200 000\nrate: 6 %\nyears: 20\nfee: 4000\nextra: [{year: 2, amount: 150 000}]"
    result = result_of(loan(tmp_path, keys))
    assert result.apr == pytest.approx(0.06434412, abs=5e-7)
    flows = [196_000, *(-month.payment - month.extra for month in result.monthly)]
    assert result.scenario_cost_rate == pytest.approx((1 + pyxirr.irr(flows)) ** 12 - 1)
