import pytest

from helpers import analysis_case, both_languages, codes, result_of


def savings(folder, keys):
    return analysis_case(folder, "savings", keys)


def test_two_years_worked_by_hand(tmp_path):
    keys = """
        years: 2
        monthly_deposit: 2000
        interest: 12 %
        interest_tax: {2: 10 %}
        support_rate: 5 %
        support_base: 20 000
    """
    first, second = result_of(savings(tmp_path, keys)).years
    assert (first.interest, first.support) == pytest.approx((20 * 78, 0))
    interest = 0.12 * 25_560 + 20 * 78 + 8 * 10
    assert (second.interest, second.support) == pytest.approx((interest, 2000))
    assert second.balance == pytest.approx(25_560 + 24_000 + 2000 + 0.9 * interest)


def test_the_required_deposit_is_the_least_that_reaches_the_target(tmp_path):
    keys = "years: 6\ntarget: 300 000\ninterest: 2 %\nopening_fee_rate: 1 %\n"
    result = result_of(savings(tmp_path, keys))
    assert result.balance >= 300_000
    savings(tmp_path, keys + f"monthly_deposit: {result.required_deposit - 1}")
    for results, _ in both_languages(tmp_path):
        assert codes(results) == ["target_missed"]


def test_fees_above_the_interest_are_a_finding(tmp_path):
    savings(tmp_path, "years: 3\nmonthly_deposit: 100\ninterest: 1 %\nyearly_fee: 330")
    for results, _ in both_languages(tmp_path):
        assert codes(results) == ["savings_lose_money"]
