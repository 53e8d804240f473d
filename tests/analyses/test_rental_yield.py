import pytest

from helpers import analysis_case, both_languages, codes, result_of

TOWNS = """
    data: [{town: A, unit_price: 50 000, unit_rent: 200, local: 2}]
    label: town
    area: 31
"""


def letting(folder, *keys):
    return analysis_case(folder, "rental_yield", TOWNS + "".join(f"    {key}\n" for key in keys))


def test_a_year_of_letting(tmp_path):
    tax = "property_tax: {rate: 3.5, area_factor: 1.22, coefficients: [local, 1.6]}"
    own = result_of(
        letting(tmp_path, "vacancy: 10 %", tax, "costs: {upkeep: 1536}", "income_tax: 15 %")
    ).localities["A"]
    assert own.property_tax == 424  # 423.584, rounded up
    assert (own.gross_yield, own.net_income) == pytest.approx((0.048, 65_000 * 0.85))


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        (["income_tax: 15 %"], "deductions_omitted"),
        (["costs: {upkeep: 1e5}", "income_tax: 15 %"], "letting_loses_money"),
        (["unit_rent: 2400"], "unusual_yield"),
    ],
)
def test_findings(tmp_path, keys, code):
    for results, _ in both_languages(letting(tmp_path, *keys)):
        assert code in codes(results)
        assert results.analyses["a"].localities["A"].income_tax >= 0
