import pytest

from helpers import analysis_case, both_languages, codes, problems, result_of

SOUND = "monthly_rent: 10 000\nvacancy: 5 %\ncosts: {fixed: {insurance: 14 000}}\n"


def income(folder, keys):
    return analysis_case(folder, "income", keys)


def test_the_statement_from_a_rent_roll(tmp_path):
    keys = """
        rent_roll: [{id: Byt, area: 60, unit_rent: 250}, {id: Obchod, area: 100, unit_rent: 350}]
        vacancy: 5 %
        other_income: {Reklama: 30 000}
        costs:
          fixed: {insurance: 6000}
          variable: {management: 4 %}
          replacement:
            roof: {cost: 900 000, life: 30}
            Kotel: {cost: 210 000, life: 2, interest: 10 %}
        debt_service: 200 000
        rate: 8 %
    """
    for results, _ in both_languages(income(tmp_path, keys)):
        year = results.analyses["a"].statement
        assert (year.potential_gross_income, year.effective_gross_income) == (600_000, 600_000)
        totals = [group.total for group in year.costs.values()]
        assert totals == pytest.approx([6000, 24_000, 130_000])
        assert (year.net_operating_income, year.net_income) == pytest.approx((440_000, 240_000))
        assert results.analyses["a"].value == pytest.approx(5_500_000)


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        (SOUND + "rate: 5 %", 2_000_000),
        (SOUND + "rate: 5 %\ngrowth: 1 %", 2_500_000),
        # The annuity factor of ten years at 5 %, from interest tables.
        (SOUND + "rate: 5 %\nyears: 10", 772_173.5),
        # With the exit rate equal to the rate less growth, any horizon gives Gordon's value.
        (SOUND + "rate: 5 %\ngrowth: 1 %\nyears: 7\nexit_rate: 4 %", 2_500_000),
        ("incomes: [110, 242]\nreversion: 1210\nrate: 10 %", 100 + 200 + 1000),
    ],
)
def test_capitalisation(tmp_path, keys, value):
    for results, _ in both_languages(income(tmp_path, keys)):
        assert results.analyses["a"].value == pytest.approx(value, abs=0.1)


def test_value_against_the_rate(tmp_path):
    result = result_of(income(tmp_path, SOUND + "rate: 5 %\nrates: [4 %, 10 %]"))
    assert [at.value for at in result.by_rate] == pytest.approx([2.5e6, 2e6, 1e6])
    assert (result.low, result.high) == pytest.approx((1e5 / 0.06, 1e5 / 0.04))


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (SOUND + "rate: 5 %", []),
        ("monthly_rent: 1000\nrate: 5 %", ["no_costs", "no_vacancy"]),
        (SOUND + "rate: 0.5 %", ["unusual_rate"]),
        (SOUND + "rate: 5 %\ndebt_service: 120 000", ["debt_not_covered"]),
        (SOUND.replace("14 000", "140 000") + "rate: 5 %", ["no_income_value"]),
        ("incomes: [1, 1]\nreversion: 50\nrate: 5 %", ["reversion_dominates"]),
        (
            "calendar: {data: [{days: 70, occupancy: 50 %, price: 900}]}\nrate: 5 %",
            ["calendar_incomplete", "no_costs"],
        ),
    ],
)
def test_findings(tmp_path, keys, expected):
    for results, _ in both_languages(income(tmp_path, keys)):
        assert codes(results) == expected


@pytest.mark.parametrize(
    ("keys", "advice"),
    [
        (SOUND + "rate: 0 %", "more than 0"),
        (SOUND + "rate: -2 %", "more than 0"),
        (SOUND + "rate: 3 %\ngrowth: 3 %", "cannot grow for ever"),
        ("incomes: [1,5]\nyears: 1\nrate: 5 %", "write decimals with a point"),
        ("calendar: {data: [{days: 70, occupancy: 50, price: 9}]}\nrate: 5 %", "too large for a"),
        ("calendar: {data: [{days: 400, occupancy: 1, price: 9}]}\nrate: 5 %", "400 days"),
    ],
)
def test_errors(tmp_path, keys, advice):
    (problem,) = problems(income(tmp_path, keys))
    assert advice in problem


@pytest.mark.parametrize(("upkeep", "is_flagged"), [("8", True), ("8 %", False), ("800", False)])
def test_a_share_without_its_sign_is_pointed_out(tmp_path, upkeep, is_flagged):
    keys = f"monthly_rent: 20000\nrate: 5 %\ncosts: {{fixed: {{upkeep: {upkeep}}}}}"
    for results, _ in both_languages(analysis_case(tmp_path, "income", keys)):
        assert ("cost_looks_like_share" in codes(results)) == is_flagged


def test_growth_that_moves_the_reversion_is_printed(tmp_path):
    keys = "rate: 5 %\nincomes: [100, 110]\nexit_rate: 6 %\ngrowth: 2.37 %"
    for _, text in both_languages(analysis_case(tmp_path, "income", keys)):
        assert "2.37" in text.replace(",", ".")
