import pytest

from helpers import analysis_case, both_languages, codes, problems

PARTS = (
    "[{part: Zdivo, share: 60 %, age: 50, life: 150}, {part: Krov, share: 40 %, age: 50, life: 40}]"
)


def house(folder, keys):
    keys = f"buildings: {{house: {{cost: 1e6, {keys}}}}}\nland: {{area: 1, unit_price: 0}}"
    return analysis_case(folder, "cost", keys)


@pytest.mark.parametrize(
    ("keys", "value", "findings"),
    [
        ("wear: 30 %", 700_000, []),
        ("wear: {age: 20, life: 80}", 750_000, []),
        ("wear: {age: 20, remaining_life: 60}", 750_000, []),
        ("wear: {age: 95, life: 100}", 150_000, ["wear_above_limit"]),
        ("wear: 90 %", 100_000, ["wear_above_limit"]),
        (f"wear: {{parts: {PARTS}}}", 400_000, ["part_past_its_life"]),
        ("functional_obsolescence: 10 %", 900_000, ["no_wear", "obsolescence_without_reason"]),
        (
            "wear: 50 %, functional_obsolescence: {amount: 1e5, reason: Dispozice.},"
            " economic_obsolescence: {share: 10 %, reason: Hluk.}",
            360_000,
            [],
        ),
    ],
)
def test_wear_and_obsolescence(tmp_path, keys, value, findings):
    for results, _ in both_languages(house(tmp_path, keys)):
        assert (results.analyses["a"].value, codes(results)) == (pytest.approx(value), findings)


def test_the_administrative_formula_with_several_buildings_works_and_parcels(tmp_path):
    keys = """
        buildings:
          house: {volume: 800, unit_price: 2000, coefficients: {K4: 0.9, K5: 1.1, Ki: 2, Kp: 1.5}}
          garage: {cost: 248 000}
        outdoor_works: {share: 2 %, items: {fence: {quantity: 50, unit: m, unit_price: 1000}}}
        land:
          unit_price: 100
          parcels: {12.10: 500, 9/1: {area: 10, coefficients: {Svah: 0.5}}}
    """
    subject = "subject: {parcels: [{number: 12.10, area: 200}, {number: 12.1, area: 30}]}"
    for results, _ in both_languages(analysis_case(tmp_path, "cost", keys, subject)):
        cost = results.analyses["a"]
        assert (cost.buildings_value, cost.outdoor_works_value) == pytest.approx((5e6, 150_000))
        assert {n: p.value for n, p in cost.parcels.items()} == {
            "12.10": 1e5,
            "12.1": 3e3,
            "9/1": 500,
        }
        assert cost.value == pytest.approx(5_253_500)


def test_a_value_without_land_says_so(tmp_path):
    analysis_case(tmp_path, "cost", "buildings: {house: {cost: 1e6, wear: 0}}")
    for results, _ in both_languages(tmp_path):
        assert codes(results) == ["land_not_valued"]


@pytest.mark.parametrize(
    ("keys", "advice"),
    [
        ("wear: 45", "write '45 %' or '0.45'"),
        (f"wear: {{parts: {PARTS.replace('60 %', '50 %')}}}", "shares sum to 0.9"),
        ("wear: 50 %, economic_obsolescence: {amount: 6e5}", "more than the 500000 that is left"),
    ],
)
def test_errors(tmp_path, keys, advice):
    (problem,) = problems(house(tmp_path, keys))
    assert advice in problem
