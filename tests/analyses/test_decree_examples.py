"""The worked examples of the administrative price. An independent script computed cases 1 to 12.

Case 13 is from expert report no. 12094.
"""

import pytest

import posudek
from decree_cases import (
    FIELD,
    FLAT,
    HOUSE,
    LARGE_HOUSE,
    PLZEN,
    SHED,
    easement,
    official,
    priced,
    swapped,
)
from helpers import both_languages, result_of, shown


def figures(item, keys):
    return [item.figures[key] for key in keys.split()]


def lines(result, key):
    return [line.value for line in result.working if line.key.endswith(f"lines.{key}")]


def bands(result, kind):
    return [x.value for x in result.working if x.key == "lines.band" and x.topic.kind == kind]


@pytest.mark.parametrize(
    ("day", "flat", "land", "total"),
    [
        (
            "2026-06-01",
            [44, 0.78, 0.842, 70332, 59219.54, 4142423.82],
            [7462, 8223.12, 3453710.40, 76018.18],
            [4218442.00, 4218440],
        ),
        (
            "2025-06-01",
            [43, 0.785, 0.848, 68130, 57774.24, 4041324.67],
            [6890, 7592.78, 3188967.60, 70191.03],
            [4111515.70, 4111520],
        ),
    ],
)
def test_1_a_flat_in_plzen(tmp_path, day, flat, land, total):
    rooms = "[{area: 62.40}, {area: 4.10, kind: loggia}, {area: 2.50, kind: cubicle}]"
    r = priced(tmp_path, swapped(FLAT, "area: 63.47", f"rooms: {rooms}"), day)
    keys = "floor_area age age_coefficient construction_index base_price unit_price compared_price"
    assert figures(r.items["flat"], keys) == [63.47, *flat]
    assert (r.market_index, r.limits_index, r.location_index, r.place.zone) == (1.03, 1, 1.07, 2)
    assert bands(r, "construction") == [0, 0, 0, 0.05, 0.03, 0, 0, 0, 0, 1]
    assert bands(r, "location") == [1, 0.04, 0.02, 0, 0, 0, 0.01, 0, 0, 0, 0]
    plot = r.items["land"]
    assert [r.land_base_price, plot.unit_price, plot.whole, plot.value] == land
    assert [r.figures["land_index"], r.unrounded, r.value] == [1.102, *total]


VILLAGE_FLAT = """
place: {municipality: Ves, district: Kladno, population: 1400, coefficients: [III, IV, II, II, III, III]}
market: [II, V, II, II, II, III, IV, III, II]
limits: [II, IV, III, I, I, II]
location: [I, I, I, I, II, VI, II=-0.02, II, II, II, II]
items:
  flat: {kind: flat, area: 55, built: 1925, features: [IV, I, II, II, II, III, II, II, III, III]}
  land: {kind: building_land, area: 300, share: 1/6}
"""  # noqa: E501


def test_2_a_village_flat_and_its_land_have_different_market_indices(tmp_path):
    r = priced(tmp_path, VILLAGE_FLAT)
    assert (r.market_index, r.land_market_index, r.location_index) == (0.881, 0.95, 1.01)
    assert bands(r, "land_price") == [0.7, 0.6, 1.03, 0.85, 0.9, 0.95]
    assert (lines(r, "district_price"), r.land_base_price) == ([6004], 1888)
    keys = "age age_coefficient construction_index base_price unit_price compared_price"
    assert figures(r.items["flat"], keys) == [101, 0.6, 0.541, 63079, 34125.74, 1670098.36]
    land = r.items["land"]
    assert (r.figures["land_index"], land.unit_price, land.value) == (0.96, 1812.48, 90624)
    assert (r.unrounded, r.value) == (1760722.36, 1760720)


def test_3_a_house_with_a_large_garden(tmp_path):
    r = priced(tmp_path, HOUSE)
    assert (r.market_index, r.limits_index, r.location_index) == (1, 0.99, 0.99)
    assert (lines(r, "district_price"), r.land_base_price) == ([2533], 534)
    keys = "age_coefficient construction_index base_price unit_price compared_price"
    assert figures(r.items["house"], keys) == [0.85, 0.867, 3573, 3097.79, 2392113.44]
    assert r.figures == {"land_index": 0.98, "reduction": 0.96}
    assert r.items["garden"].unit_price == 502.39
    assert r.items["garden"].value + r.items["yard"].value == 627987.50
    assert (r.unrounded, r.value) == (3020100.94, 3020100)
    trees = "  trees: {kind: plants, area: 200, type: mixed, legislation: Pozemkové úpravy}\n"
    r = priced(tmp_path, HOUSE + trees)
    assert (r.items["trees"].value, r.value) == (6531.07, 3026630)


def test_4_a_house_by_cost(tmp_path):
    r = priced(tmp_path, LARGE_HOUSE)
    keys = "with_attic n k4 ki cost_unit_price wear cost_price price"
    expected = [2564.80, -0.011112, 0.9940, 3.235, 6597.88, 0.3, 5542219.20, 5486797.01]
    assert figures(r.items["house"], keys) == expected
    assert r.figures == {"k5": 0.8, "pp": 0.99}


HALF_HOUSE = "yearly_rent: 180 000\nuse: 1/2\nproperty: house\n"
WAY = "area: 60\nunit_price: 502.39\nuse: 0.5\nproperty: house\n"
MAIN = "area: 45\nunit_price: 502.39\nutility: water\nproperty: house\n"
CABLE = "road_line: {line: power, length: 40, width: 0.4, placement: pavement, base_price: 7462}"


@pytest.mark.parametrize(
    ("keys", "benefit", "rate", "years", "factor", "value"),
    [
        (
            "yearly_rent: 144 000\ncosts: 12 000\nholder_age: 74\nproperty: standard_flats",
            *(132000, 0.055, 11, "8.092536", 1068214.80),
        ),
        (HALF_HOUSE + "holder_age: 60", 90000, 0.045, 22, "13.784425", 1240598.23),
        (HALF_HOUSE + "holder_age: 61", 90000, 0.045, 16, "11.234015", 1011061.35),
        (WAY, 753.585, 0.045, None, "22.222222", 16746.33),
        (WAY + "years: 15", 753.585, 0.045, 15, "10.739546", 8093.16),
        (WAY + "until: 2041", 753.585, 0.045, 15, "10.739546", 8093.16),
        (MAIN, 565.18875, 0.10, None, "10.000000", 5651.89),
    ],
)
def test_5_easements_by_their_benefit(tmp_path, keys, benefit, rate, years, factor, value):
    r = result_of(easement(tmp_path, keys))
    assert (r.yearly_benefit, r.rate, r.years, r.value) == (benefit, rate, years, value)
    assert r.factor == shown(factor)
    assert len(list(both_languages(tmp_path))) == 2


@pytest.mark.parametrize(
    ("keys", "by_metre", "value"),
    [
        (CABLE, [223.86], 17908.80),
        (swapped(CABLE, "7462", "139964"), [1500], 120000),
        (swapped(CABLE, "7462", "534", "power", "telecom"), [10], 800),
        ("benefit_unknown: Smlouva se nedochovala.", [], 10000),
    ],
)
def test_5_lines_in_roads_and_the_fallback(tmp_path, keys, by_metre, value):
    r = result_of(easement(tmp_path, keys))
    assert (lines(r, "metre_price"), r.value, r.burden) == (by_metre, value, None)
    assert len(list(both_languages(tmp_path))) == 2


def test_6_burdens_come_off_up_to_their_cap(tmp_path):
    right = "  right: {method: easement, yearly_benefit: 132 000, holder_age: 74, rate: 5.5 %}\n"
    assert priced(tmp_path, FLAT + "burdens: [right]", others=right).value == 3150230
    heavy = "burdens: {yearly_loss: 400 000, holder_age: 25, property: standard_flats}"
    r = priced(tmp_path, FLAT + heavy)
    assert (lines(r, "burden"), r.deduction) == ([6910017.25] * 2, 3374753.60)
    assert (r.is_capped, r.value) == (True, 843690)


def test_6_a_utility_burdens_at_the_rate_of_the_property(tmp_path):
    assert result_of(easement(tmp_path, MAIN)).burden == 12559.75
    r = priced(tmp_path, HOUSE + "burdens: {area: 45, utility: water, burdened: garden}")
    assert r.deduction == 12559.75


ROW_GARAGE = (
    PLZEN
    + """market: [II, I, II, II, II, IV, III, II, I]
location: [I, I, I, II, II, II, II]
items: {garage: {kind: garage, volume: 48.6, built: 1978, features: [I, II, II, III, III, II]}}
"""
)
GARAGE = (
    "  garage: {kind: garage, volume: 60, built: 2006, features: [II, II, III, III, III, II]}\n"
)
COMPARED = "age_coefficient construction_index base_price unit_price compared_price"


def test_7_garages(tmp_path):
    r = priced(tmp_path, ROW_GARAGE)
    assert (r.market_index, r.location_index, r.value) == (1.12, 0.832, 231940)
    assert figures(r.items["garage"], COMPARED) == [0.76, 0.737, 6949, 5121.41, 231935.47]
    garage = priced(tmp_path, HOUSE + GARAGE).items["garage"]
    assert figures(garage, COMPARED) == [0.9, 0.9, 3816, 3434.40, 204003.36]


COTTAGE = """
place: {municipality: Ves, district: Písek, population: 400, coefficients: [V, IV, VI=0.80, III, III, VI]}
market: [II, V, II, II, II, IV]
limits: [II, IV, III, I, I, II]
location: [I, III, IV, II, III, IV, I, II, II, II, II]
items:
  hut: {kind: cottage, volume: 145, built: 1972, features: [II, II, III, II, III, II, III, III, III, II]}
  land: {kind: building_land, area: 520}
"""  # noqa: E501


def test_8_a_cottage(tmp_path):
    r = priced(tmp_path, COTTAGE)
    assert (r.location_index, lines(r, "district_price"), r.land_base_price) == (0.884, [2646], 320)
    assert figures(r.items["hut"], COMPARED) == [0.73, 0.752, 6953, 5228.66, 670209.64]
    assert (r.items["land"].unit_price, r.items["land"].value) == (282.88, 147097.60)
    assert (r.unrounded, r.value) == (817307.24, 817310)


def test_9_an_outbuilding(tmp_path):
    shed = priced(tmp_path, HOUSE + SHED).items["shed"]
    keys = "outbuilding_type n k4 ki cost_unit_price wear cost_price price"
    expected = [1250, -0.137416, 0.9258, 3.144, 2910.72, 0.375, 203750.40, 201712.90]
    assert figures(shed, keys) == expected


WORKS = """  a: {kind: outdoor_work, item: 1.1.6.1, quantity: 12 m, built: 1996, life: 50}
  b: {kind: outdoor_work, item: 8.3.29, quantity: 45 m², built: 2016, life: 60}
  c: {kind: outdoor_work, item: 13.1, quantity: 150, built: 1996, life: 30}
  d: {kind: outdoor_work, item: 21.1, quantity: 36, built: 2011, life: 50}
  e: {kind: well, type: dug, depth: 8, pump: electric, built: 1996}
  f: {kind: well, type: drilled, diameter_mm: 160, depth: 30, pump: electric, built: 2018}
"""


def test_10_outdoor_works_and_wells(tmp_path):
    items = priced(tmp_path, LARGE_HOUSE + WORKS).items
    assert {
        name: figures(items[name], "ki new_price wear cost_price price") for name in "abcdef"
    } == {
        "a": [3.578, 12193.80, 0.6, 4877.52, 4828.74],
        "b": [3.438, 59408.55, 0.167, 49487.32, 48992.45],
        "c": [3.235, 93168.00, 0.85, 13975.20, 13835.45],
        "d": [3.726, 195838.56, 0.3, 137086.99, 135716.12],
        "e": [3.578, 91482.30, 0.3, 64037.61, 63397.23],
        "f": [3.578, 241128.58, 0.08, 221838.29, 219619.91],
    }
    assert [items[name].unit_price for name in "abcd"] == [1016.15, 1320.19, 621.12, 5439.96]
    assert [items[name].figures["well_price"] for name in "ef"] == [31960, 84240]


def test_10_a_house_by_comparison_and_the_shortcut_hold_the_usual_works(tmp_path):
    items = priced(tmp_path, HOUSE + WORKS).items
    assert [items[name].included_in for name in "abcdef"] == ["house"] * 3 + [None] * 3
    assert [items[name].value for name in "abcdef"] == [0, 0, 0, 135716.12, 63397.23, 219619.91]
    shortcut = "  works: {kind: outdoor_share, rate: 4 %, of: [house, shed]}\n"
    items = priced(tmp_path, LARGE_HOUSE + SHED + shortcut + WORKS).items
    assert items["works"].value == 227540.40
    assert [items[name].included_in for name in "abcdef"] == ["works"] * 3 + [None] * 3


def test_11_arable_land(tmp_path):
    r = priced(tmp_path, "items:\n" + FIELD)
    assert (lines(r, "adjustments"), lines(r, "soil_price")) == ([0.54], [13.41, 5.78])
    assert lines(r, "soil_unit_price") == [20.6514, 8.9012]
    assert (lines(r, "soil"), r.unrounded, r.value) == ([128038.68, 16467.22], 144505.90, 144510)


def test_12_different_shares_of_a_house_and_a_field(tmp_path):
    keys = swapped(
        HOUSE + FIELD + "    share: 1/6\n",
        *("[II, V, II, II, II, IV]", "[II, III, II, I=-0.02, II, IV]"),
        *(
            "built: 1996",
            "built: 1996\n    share: 1/2",
            "building_land",
            "building_land, share: 1/2",
        ),
    )
    r = priced(tmp_path, keys)
    house, yard, garden, field = r.items.values()
    assert (r.market_index, r.figures["land_index"], garden.unit_price) == (0.97, 0.951, 487.52)
    assert (house.whole, yard.whole + garden.whole) == (2320350.03, 609400)
    assert house.value + yard.value + garden.value == shown("1464875.02")
    assert (field.value, r.unrounded, r.value) == (24084.32, 1488959.34, 1488960)


@pytest.mark.parametrize(
    ("area", "whole", "share"), [(1237, 15222.52, 5074.17), (8681, 106828.39, 35609.46)]
)
def test_13_published_shares_of_two_fields(tmp_path, area, whole, share):
    keys = f"kind: farm_land, area: {area}, base_price: 8.79, adjustments: 1.8.1, share: 2/6"
    field = priced(tmp_path, f"items: {{field: {{{keys}}}}}").items["field"]
    assert (field.unit_price, field.whole, field.value) == (12.306, whole, share)


@pytest.mark.parametrize(
    "keys",
    [FLAT, VILLAGE_FLAT, HOUSE + GARAGE + SHED + FIELD, LARGE_HOUSE + WORKS, ROW_GARAGE],
    ids=["flat", "village flat", "house", "by cost", "garage"],
)
def test_an_example_raises_no_warning_and_reads_in_both_languages(tmp_path, keys):
    assert posudek.compute(official(tmp_path, keys)).open_warnings == []
    czech, english = (text for _, text in both_languages(tmp_path))
    assert "ve znění vyhlášky č. 523/2025 Sb." in czech
    assert "Recapitulation" in english
