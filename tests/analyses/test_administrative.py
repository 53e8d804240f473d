"""What the administrative price looks up, checks and refuses. Figures are worked from the rules."""

import json
import re
import shutil
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

import jsonschema
import pytest
import yaml

import posudek
from decree_cases import (
    EVERYTHING,
    FIELD,
    FLAT,
    HOUSE,
    LARGE_HOUSE,
    LIVES,
    SHED,
    VILLAGE,
    official,
    priced,
    swapped,
)
from helpers import CASES, both_languages, codes, problems, run, text_of
from posudek.analyses.decree import edition
from posudek.report import tree, working
from posudek.report.composing import compose


def unit_price(tmp_path, item, keys=HOUSE):
    return priced(tmp_path, f"{keys}  x: {{{item}}}\n").items["x"].unit_price


@pytest.mark.parametrize(
    ("item", "expected"),
    [
        # ZC is 534 and I is 0.980; R is only for the functional unit.
        ("kind: building_land, area: 500, apart: yes", 523.32),
        ("kind: building_land, area: 500, state: no_utilities", 418.66),
        ("kind: building_land, area: 500, state: zoned", 157.00),
        ("kind: building_land, area: 500, map_price: 1200", 1200),
        # I = 0.3 × (1 − 0.25 + 0.05) = 0.24.
        ("kind: road, area: 50, features: [III, I, I, II, I]", 128.16),
        # I = 0.12, which a paved public road raises to 0.15.
        ("kind: road, area: 50, features: [I, III, I, II, I]", 80.10),
        ("kind: road, area: 50, features: [I, III, I, II, I], restricted: yes", 64.08),
        ("kind: road, area: 50, features: [II, I, I, II, III=1.6]", 400.50),
        ("kind: road, area: 50, features: [I, III, II, III=-0.3, I]", 30),
        ("kind: other_land, area: 50", 21.36),
        ("kind: other_land, area: 50, reduction: 50 %", 10.68),
        ("kind: waste_land, area: 50, base_price: 8, adjustments: 1.8.1", 2.80),
        ("kind: waste_land, area: 50, base_price: 8, adjustments: 1.8.1, overgrown: yes", 1.82),
        ("kind: waste_land, area: 50, base_price: 3", 1),
        ("kind: farm_land, area: 5, bpej: 5.11.00, adjustments: 1.8.1, cut_off: yes", 16.8966),
        ("kind: farm_land, area: 5, base_price: 10, forest_edge: south, adjustments: 2.1", 3.7),
        ("kind: farm_land, area: 5, base_price: 1.2, adjustments: {item: 3.3, rate: 30 %}", 1),
    ],
)
def test_the_unit_price_of_land(tmp_path, item, expected):
    assert unit_price(tmp_path, item) == expected


@pytest.mark.parametrize(
    ("keys", "coefficient"),
    [
        ("reconstructed: 2016", 0.875),
        ("reconstructed: 1975", 0.6),
        ("extension: {rate: 0.05, reason: Přístavba.}", 0.65),
    ],
)
def test_the_coefficient_of_age(tmp_path, keys, coefficient):
    house = priced(tmp_path, swapped(HOUSE, "built: 1996", f"built: 1930\n    {keys}")).items[
        "house"
    ]
    assert house.figures["age_coefficient"] == coefficient


def test_spaces_make_up_the_volume_and_rooms_the_floor_area(tmp_path):
    spaces = "spaces: [{name: A, area: 100, height: 3}, {name: B, area: 100, height: 1, ridge: 4}]"
    assert (
        priced(tmp_path, swapped(HOUSE, "volume: 780", spaces)).items["house"].figures["volume"]
        == 600
    )
    rooms = (
        "rooms: [{area: 50}, {area: 10, kind: sloping}, {area: 5, kind: glazed_loggia}, "
        "{area: 10, kind: balcony}, {area: 3, kind: shared, flats: 3}, "
        "{area: 9, kind: low_gallery}]"
    )
    flat = priced(tmp_path, swapped(FLAT, "area: 63.47", rooms)).items["flat"]
    assert flat.figures["floor_area"] == 64.2


def test_analytic_wear_with_one_life_is_the_linear_one_and_a_new_part_lowers_it(tmp_path):
    keys = swapped(LARGE_HOUSE, "missing: [18]", f"missing: [18], lives: {LIVES}")
    assert priced(tmp_path, keys).items["house"].value == 5486797.01
    # The foundations are 0.082 of shares that sum to 1 + 0.54 × n, about 0.994.
    house = priced(tmp_path, swapped(keys, "{1: 100", "{1: {life: 100, age: 0}")).items["house"]
    assert house.figures["analytic_wear"] == round(0.3 * (1 - 0.082 / 0.994), 3)


def test_radon_and_obsolescence_come_off_after_wear(tmp_path):
    keys = swapped(LARGE_HOUSE, "type: A", "type: A, radon_permit: 1991-02-28, obsolescence: 5 %")
    worth = priced(tmp_path, keys).items["house"].figures["cost_price"]
    assert worth == round(5542219.20 * 0.93 * 0.95, 2)


def test_the_sum_of_the_location_features_stops_at_its_floor(tmp_path):
    bands = "[I, VI=-0.15, V, II, III, I, I, I, I=-0.3, I, I=-0.3]"
    keys = swapped(HOUSE, "[I, I, III, I, II, VII, II=-0.03, II, II, II, II]", bands)
    assert priced(tmp_path, keys).location_index == 0.202


def test_a_recreational_house_takes_the_column_of_recreation(tmp_path):
    keys = swapped(HOUSE, "features: [III,", "features: [I,", "II=-0.03", "II")
    # 0.85 × (1 + 0.01 + 0.05)
    assert priced(tmp_path, keys).location_index == 0.901


def test_bands_may_be_given_by_feature(tmp_path):
    by_feature = "{6: IV, P1: II, 2: v, 3: II, 4: II, 5: {band: II}}"
    assert priced(tmp_path, swapped(HOUSE, "[II, V, II, II, II, IV]", by_feature)).value == 3020100


@pytest.mark.parametrize(
    ("place", "subject", "price"),
    [
        ("municipality: plzen, cadastre: BOLEVEC", "", 70332),
        ("municipality: Plzeň", "subject: {cadastre: Bolevec}\n", 70332),
        ("municipality: Plzeň", "subject: {cadastre: 'k. ú. Bolevec [722120]'}\n", 70332),
        ("municipality: Praha 1, cadastre: Josefov", "", 170079),
        ("municipality: Kladno, district: Kladno, population: 1400", None, "namesake"),
        ("municipality: Benešov, district: okres Kladno, population: 1400", "", 63079),
    ],
)
def test_the_row_of_a_place_is_found(tmp_path, place, subject, price):
    keys = re.sub("place: .*", f"place: {{{place}}}", FLAT.rpartition("  land:")[0])
    keys = swapped(keys, "II, II, II, IV]", "II, II, II, IV, IV, III, II]")
    if subject is None:
        assert price in problems(official(tmp_path, keys))[0]
    else:
        assert priced(tmp_path, keys, others=subject).items["flat"].figures["base_price"] == price


def test_a_share_is_taken_after_the_burdens_at_either_level(tmp_path):
    expected = float((Fraction("3020100.94") - 100_000) / 2)
    assert priced(tmp_path, HOUSE + "burdens: 100 000\nshare: 1/2").unrounded == expected
    halves = swapped(
        HOUSE, "built: 1996", "built: 1996\n    share: 50 %", "land, ", "land, share: 1/2, "
    )
    assert priced(tmp_path, halves + "burdens: 100 000").unrounded == expected


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        (
            swapped(HOUSE, "[II, V,", "[IX, V,"),
            "I: Poptávka nižší než nabídka (-0.06 to -0.01) | II:",
        ),
        (swapped(HOUSE, "[II, V,", "[III, V,"), "needs a value from 0.01 to 0.06"),
        (swapped(HOUSE, "[II, V,", "[III=0.07, V,"), "has the value 0.01 to 0.06, not 0.07"),
        (swapped(HOUSE, "[II, V,", "[II=0.01, V,"), "has the value 0.00, not 0.01"),
        (swapped(HOUSE, "II, II, II, IV]", "II, II, II]"), "lacks a band for 6 'Povodňové riziko'"),
        (swapped(HOUSE, "features: [", "features: [I, "), "feature 0 goes under 'type'"),
        (swapped(HOUSE, "limits: [II, IV, III, II=-0.01, I, II]\n", ""), "give 'limits'"),
        (swapped(HOUSE, "III, I, II, VII", "III, III, II, VII"), "is not available for this use"),
        (swapped(HOUSE, "population: 800", "population: 1001"), "the band is III: 1001 – 2000"),
        (swapped(HOUSE, "population: 800, ", ""), "goes by its 'population'"),
        (swapped(HOUSE, "Klatovy", "Klatov"), "did you mean 'Klatovy'?"),
        (swapped(HOUSE, "Klatovy", "Klatovy, region: Vysočina"), "Klatovy lies in Plzeňský kraj"),
        (
            swapped(HOUSE, "volume: 780", "volume: 1101"),
            "is over 1,100 m³, so §35 prices it by cost",
        ),
        (swapped(HOUSE, "volume: 780", "volume: 780\n    farmstead: yes"), "part of a farmstead"),
        (swapped(HOUSE, "built: 1996", "built: 2027"), "is no year up to that of the valuation"),
        (swapped(HOUSE, "kind: house", "kind: vila"), "is no kind of item"),
        (swapped(HOUSE, "area: 150", "area: 150, built: 2000"), "unknown key 'built'"),
        (swapped(HOUSE, "area: 150", "area: 150, share: 3/2"), "is no share"),
        (swapped(LARGE_HOUSE, "1200", "1100"), "the method is no choice"),
        (swapped(LARGE_HOUSE, "type: A", "type: Z"), "A: zděná, 1 NP | B:"),
        (swapped(LARGE_HOUSE, "[16]", "[13]"), "13 is listed twice"),
        (swapped(LARGE_HOUSE, "type: A", "type: A, radon_permit: 1991-03-01"), "28 February 1991"),
        (swapped(LARGE_HOUSE, "type: A", "type: A, lives: {1: 150}"), "needs each part's life"),
        (swapped(LARGE_HOUSE, "800", "1500", "[IV,", "[III,"), "K5 goes by the 'status'"),
        (LARGE_HOUSE + "  g: {kind: garage, volume: 60, built: 2000}", "goes by cost too (§15)"),
        (HOUSE + "  x: {kind: plants, area: 5, type: fruit}", "set by other legislation"),
        (HOUSE + "  x: {kind: outdoor_share, rate: 4 %}", "only for a house that goes by cost"),
        (HOUSE + "  x: {kind: farm_land, area: 5, bpej: 1100}", "a leading 0 too"),
        (HOUSE + swapped(FIELD, "2.2", "1.8.1"), "item 1 of annex 5 is taken only once"),
        (HOUSE + swapped(FIELD, "2.2", "3.3"), "is up to -35 %"),
        (HOUSE + "  x: {kind: outdoor_work, item: 21, quantity: 1, built: 2000}", "21.1: "),
        (
            HOUSE + "  x: {kind: outdoor_work, item: 21.1, quantity: 9 m, built: 2000, life: 50}",
            "m³",
        ),
        (
            HOUSE + "  x: {kind: well, type: dug, diameter_mm: 1600, depth: 5, built: 2000}",
            "1500 mm",
        ),
        (HOUSE + FIELD + "    share: 1/6\nburdens: 1000", "held in different shares"),
        (swapped(FLAT, ", cadastre_code: 722120", ""), "priced by its cadastral territories"),
        (swapped(FLAT, "722120", "727121"), "no cadastral territory of Plzeň has the code"),
        (swapped(HOUSE, "Lhota", "Klatovy 3"), "seems to be the town of Klatovy"),
        (swapped(HOUSE, "Lhota", "Klatov"), "seems to be the town of Klatovy"),
        (swapped(HOUSE, "Lhota", "Líšeň", "Klatovy", "Brno-město"), "the town of Brno"),
        (swapped(LARGE_HOUSE, "Lhota", "Lednice"), "annex 20 lists a spa Lednice"),
        (swapped(LARGE_HOUSE, "800", "800, status: statutory_city"), "cannot have the status"),
        (
            swapped(
                LARGE_HOUSE,
                "above: [16], below: [13], missing: [18]",
                f"missing: {[*range(1, 27)]}",
            ),
            "nothing is left",
        ),
        (LARGE_HOUSE + "  x: {kind: outdoor_share, rate: 4 %, share: 1/2}", "the same 'share'"),
        (HOUSE + "burdens: {area: 5, burdened: house}", "needs one price per m²"),
        (VILLAGE + FLAT.partition("items:\n")[2], "needs market features 7 to 9"),
    ],
    ids=lambda value: value[:30] if "\n" not in value else "",
)
def test_what_the_rules_do_not_allow_is_refused(tmp_path, keys, told):
    (problem,) = problems(official(tmp_path, keys))
    assert told in problem


def test_each_burden_is_capped_by_the_items_that_it_burdens(tmp_path):
    keys = (
        "items: {a: {kind: amount, amount: 100000}, b: {kind: amount, name: '', amount: 5000000}}\n"
        "burdens: [{value: 500 000, burdened: a}, {value: 1000, burdened: b}]"
    )
    for results, _ in both_languages(official(tmp_path, keys)):
        assert (results.analyses["a"].deduction, results.analyses["a"].is_capped) == (81_000, True)


def test_a_shed_on_anothers_land_takes_the_features_of_the_municipality(tmp_path):
    keys = swapped(HOUSE + SHED, "[II, V, II, II, II, IV]", "[II, I, II, II, II, IV, IV, VII, III]")
    # 0.97 × 0.9 × 0.8 × 0.9 = 0.629, times an IP of 0.99.
    assert priced(tmp_path, keys).figures["pp"] == 0.623


def test_a_wrong_band_is_reported_at_its_line_with_the_others(tmp_path):
    keys = swapped(
        HOUSE, "market: [II, V, II, II, II, IV]", "market:\n- II\n- X\n- II\n- Y\n- II\n- IV"
    )
    assert [p.split(": ")[0] for p in problems(official(tmp_path, keys))] == [
        "case.yaml:7",
        "case.yaml:9",
    ]


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        (swapped(HOUSE, "V, II, II, II, IV]", "V, I=-0.02, II, II, IV]"), "band_without_reason"),
        (swapped(HOUSE, "area: 1100", "area: 400"), "band_contradicts_facts"),
        (HOUSE + "share: 1/2", "band_contradicts_facts"),
        (swapped(HOUSE, "[IV, IV,", "[IV, III,"), "band_contradicts_facts"),
        (
            swapped(HOUSE, "built: 1996", "built: 1996\n    storeys: [100]"),
            "band_contradicts_facts",
        ),
        (HOUSE + swapped(SHED, "area: 40", "area: 25"), "band_contradicts_facts"),
        (
            swapped(HOUSE, "built: 1996", "built: 2015\n    reconstructed: 2020"),
            "reconstruction_adds_age",
        ),
        (swapped(HOUSE, "built: 1996", "built: 1996\n    extension: 0.05"), "step_without_reason"),
        (swapped(LARGE_HOUSE, "[18]", "[1, 2]"), "step_without_reason"),
        (swapped(LARGE_HOUSE, "built: 1996", "built: 1900"), "analytic_wear_needed"),
        (swapped(LARGE_HOUSE, "type: A", "type: A, life: 140"), "life_unusual"),
        (HOUSE + "  x: {kind: amount, amount: 5}", "amount_without_source"),
        (HOUSE + "burdens: {yearly_loss: 5, rate: 7 %, reason: Trh.}", "burden_not_by_decree"),
        (HOUSE + "base_prices: {year: 2026, source: A, house: 4000}", "base_price_differs"),
        (swapped(FLAT, "722120", "722120, cadastre: Doubravka"), "cadastre_differs"),
        (
            re.sub("place: .*", "place: {municipality: Praha, cadastre: Smíchov}", FLAT),
            "price_map_first",
        ),
        (swapped(FLAT, ", share: 624/28350", ""), "items_in_doubt"),
        (FLAT.rpartition("  land:")[0], "items_in_doubt"),
        (FLAT + FIELD, "surcharge_too_low"),
    ],
    ids=lambda value: value if "\n" not in value else "",
)
def test_a_doubtful_choice_is_a_warning(tmp_path, keys, code):
    for results, text in both_languages(official(tmp_path, keys)):
        assert [found.code for found in results.open_warnings] == [code]
        assert " ".join(results.open_warnings[0].title.split()) in text


def test_what_is_typed_in_vain_is_noted(tmp_path):
    keys = swapped(HOUSE, "II, II, II, IV]", "II, II, II, IV, IV, III, II]")
    results = posudek.compute(official(tmp_path, keys + swapped(SHED, "area: 40", "area: 25")))
    assert (results.analyses["a"].value, results.analyses["a"].market_index) == (3020100, 1)
    assert {"bands_unused", "item_included"} <= set(codes(results))
    assert "se samostatně neoceňuje, protože je zahrnuta" in text_of(results)


def test_in_2024_each_coefficient_of_a_municipality_needs_a_reason(tmp_path):
    results = posudek.compute(official(tmp_path, HOUSE, "2024-12-31"))
    assert "1, 2, 3, 4, 5 a\xa06" in results.open_warnings[0].message.replace("a 6", "a\xa06")
    assert "434/2023" in text_of(results)


@pytest.mark.parametrize("day", ["2023-12-31", "2027-01-01"])
def test_a_date_outside_the_tables_is_refused(tmp_path, day):
    assert "the decree's tables cover 2024 to 2026" in problems(official(tmp_path, FLAT, day))[0]


def test_a_case_may_bring_the_prices_of_a_later_year(tmp_path):
    keys = swapped(FLAT, "1982", "1983") + "base_prices: {year: 2027, source: Novela, flat: 70332"
    assert "give 'base_prices.land'" in problems(official(tmp_path, keys + "}", "2027-06-01"))[0]
    results = posudek.compute(official(tmp_path, keys + ", land: 7462}", "2027-06-01"))
    assert results.analyses["a"].value == 4218440
    assert "Základní ceny roku 2027 jsou převzaty z tohoto zdroje: Novela" in text_of(results)
    assert "are of 2027" in problems(official(tmp_path, keys + "}", "2028-01-01"))[0]


def test_a_new_year_needs_only_data_files(tmp_path, monkeypatch):
    data = shutil.copytree(edition.DATA, tmp_path / "data")
    monkeypatch.setattr(edition, "DATA", data)
    with (data / "editions.csv").open("a") as file:
        file.write("2027,999/2026\n")
    shutil.copy(*data.glob("annex27-table1*2025.csv"), data / "annex27-table1-flats-2027.csv")
    keys = swapped(FLAT, "1982", "1984").rpartition("  land:")[0]
    results = posudek.compute(official(tmp_path / "a", keys, "2027-06-01"))
    assert results.analyses["a"].unrounded == 4041324.67
    assert "999/2026" in text_of(results)
    assert (
        "no base price for a land of 2027"
        in problems(official(tmp_path / "a", FLAT, "2027-06-01"))[0]
    )


def printed(nodes):
    """As Python, with exact numbers."""
    text = ""
    for node in nodes:
        is_power = getattr(node, "role", getattr(node, "kind", "")) == "superscript"
        text += ("**" if is_power else "") + tree.text_of([node])
    text = text.translate(str.maketrans({",": "", ";": ",", "×": "*", "−": "-"}))
    text = re.sub(r"[\d.]+", r"Fraction('\g<0>')", text)
    return re.sub(r"(Fraction\('[\d.]+'\))%", r"(\1/100)", text)


@pytest.mark.parametrize(
    "keys", [EVERYTHING, HOUSE + SHED, FLAT + "burdens: {yearly_loss: 9, years: 7, rate: 5.5 %}"]
)
def test_each_line_worked_from_its_printed_digits_gives_its_printed_figure(tmp_path, keys):
    _, (results, _) = both_languages(official(tmp_path, keys))
    say = compose(results).say.about("a")
    nodes, count = say.values["doc"].nodes, 0
    for line in say.values["r"].working:
        if arithmetic := working.arithmetic(say, line):
            worked = eval(printed(nodes(arithmetic)), {"Fraction": Fraction})
            step = Decimal(10) ** -line.decimals
            digits = (Decimal(worked.numerator) / worked.denominator).quantize(step, ROUND_HALF_UP)
            assert Fraction(digits) == eval(
                printed(nodes(working.figure(say, line))), {"Fraction": Fraction}
            ), line
            count += 1
    assert count > 10


def test_the_inheritance_is_complete_and_names_both_prices(tmp_path):
    assert run("check", "--strict", CASES / "inheritance").exit_code == 0
    results = posudek.compute(CASES / "inheritance")
    assert results.findings == ()
    conclusion = text_of(results).rpartition("6 Závěr")[2]
    assert "Spoluvlastnický podíl 1/2 na nemovitosti" in conclusion
    assert "Cena zjištěná podílu 1/2 podle vyhlášky č. 441/2013 Sb." in conclusion


def test_a_starter_lists_the_bands_and_the_schema_offers_them(tmp_path):
    run("new", tmp_path, "--kind", "administrative-flat")
    text = (tmp_path / "case.yaml").read_text("utf-8")
    assert "#   IV: Budova - zděná nebo monolitická konstrukce vyzdívaná (0.10)" in text
    assert posudek.compute(tmp_path).analyses["official"].items["flat"].value == 4142423.82
    schema = json.loads((tmp_path / "case.schema.json").read_text("utf-8"))
    features = schema["definitions"]["Flat"]["properties"]["features"]["allOf"][1]["properties"]
    assert features["1"]["anyOf"][3]["description"].startswith("IV: Budova - zděná")
    jsonschema.validate(yaml.load(text, yaml.BaseLoader), schema)
