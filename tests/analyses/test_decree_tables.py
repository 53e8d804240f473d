"""Each row of each of the decree's tables can be reached from a case, and gives its own figure."""

import csv
from bisect import bisect_left
from datetime import date
from functools import cache
from typing import get_args

import pytest

import posudek
from decree_cases import Pricer, first_bands
from posudek.analyses.administrative.item_settings import Attic
from posudek.analyses.administrative.settings import Use
from posudek.analyses.decree.edition import DATA, editions
from posudek.analyses.easement.settings import LandKind, Placement, PropertyKind, UtilityKind

YEARS = sorted(editions())
SIZES = {"I": 6000, "II": 3000, "III": 1500, "IV": 700, "V": 300}
SEATS = {"Poděbrady", "Františkovy Lázně", "Mariánské Lázně", "Luhačovice"}
pytestmark = pytest.mark.slow


@cache
def rows(pattern):
    (file,) = DATA.glob(f"{pattern}*.csv")
    return list(csv.DictReader(file.read_text("utf-8").splitlines()))


@cache
def zones():
    return {(row["town"], row["zone"]): row["code"] for row in rows("annex02-table3")}


@pytest.fixture(scope="module")
def price(tmp_path_factory):
    return Pricer(tmp_path_factory.mktemp("case"))


def line(result, key, position=-1):
    return [x.value for x in result.working if x.key.endswith(f"lines.{key}")][position]


def building(kind, **keys):
    size = {"area": 50} if kind == "flat" else {"volume": 100}
    return {"kind": kind, "built": 2000, "features": first_bands(kind), **size, **keys}


def village(district, population=300):
    size = ["V", "IV", "III", "II", "I"][bisect_left([500, 1000, 2000, 5000], population)]
    coefficients = [size, "IV", "I", "I", "I", "I"]
    return {
        "municipality": "Ves",
        "district": district,
        "population": population,
        "coefficients": coefficients,
    }


def place_of(row):
    if row["kind"] == "district":
        return village(row["name"])
    if row["kind"] == "size":
        seats = [x for x in rows("annex02-table1*2026") if x["region"] == row["region"]]
        seat = next(x["name"] for x in seats if x["kind"] == "town" and x["name"] not in SEATS)
        return village(seat, max(int(row["population_min"]), 1))
    place = {"municipality": row["name"]}
    code = zones().get((row["name"], row["zone"] or "1"))
    return place | {"cadastre_code": code} if code else place


@pytest.mark.parametrize("year", YEARS)
@pytest.mark.parametrize(
    ("annex", "kind"), [(24, "house"), (25, "cottage"), (26, "garage"), (27, "flat")]
)
def test_base_prices_of_buildings(price, year, annex, kind):
    for row in rows(f"annex{annex}-table1*{year}"):
        listed = row.get("czk_per_m2") or row.get("czk_per_m3")
        if listed:
            result = price(building(kind), year, place=place_of(row))
            assert line(result, "base_price") == int(listed), row
        else:
            assert "has no base price" in price.problem(building(kind), year, place=place_of(row))


@pytest.mark.parametrize("year", YEARS)
def test_base_prices_of_land(price, year):
    for row in rows(f"annex02-table1*{year}"):
        result = price({"kind": "other_land", "area": 1}, year, place=place_of(row))
        key = "district_price" if row["kind"] == "district" else "land_base_price"
        assert line(result, key) == int(row["czk_per_m2"]), row


def test_cadastral_territories_by_name_and_by_code(price):
    for row in rows("annex02-table3"):
        for key in ({"cadastre": row["cadastral_territory"]}, {"cadastre_code": row["code"]}):
            place = {"municipality": row["town"], **key}
            assert price({"kind": "other_land", "area": 1}, place=place).place.zone == int(
                row["zone"]
            )


def chosen(price, row, index, year):
    """The lines of a case that has this row's band, at the top of its range."""
    number, column = int(row["feature"].lstrip("O")), row.get("column", "")
    bands = first_bands(index, column or "f")
    bands[number] = {"band": row["band"], "value": row["max"] or None}
    item, keys = {"kind": "building_land", "area": 1}, {index: bands}
    if index == "coefficients":
        keys = {"place": village("Kladno", SIZES[bands[1]["band"]]) | keys}
    elif index == "market":
        item = building("flat")
    elif index == "location":
        use = get_args(Use)[max("efghi".index(column) - 1, 0)]
        keys |= {"use": use, "place": village("Kladno", 300 if column == "e" else 3000)}
    elif index == "other_location":
        keys = {"location": bands, "use": get_args(Use)[4 + "efghi".index(column)]}
    elif index == "road":
        item, keys = {"kind": "road", "area": 1, "features": bands}, {}
    elif index != "limits":
        item, keys = building(index, features=bands), {}
    if not (row["max"] or row["role"] == "type"):
        return price.problem(item, year, **keys)
    result = price(item, year, **keys)
    choices = [x.words.get("choice") for x in (*result.working, *result.remarks)]
    return [(c.feature.name, c.description, c.value and float(c.value)) for c in choices if c]


@pytest.mark.parametrize(
    ("table", "index", "year"),
    [
        ("annex02-table2*2024", "coefficients", 2024),
        ("annex02-table2*2025", "coefficients", 2026),
        ("annex03-table1", "market", 2026),
        ("annex03-table2", "limits", 2026),
        ("annex03-table3", "location", 2026),
        ("annex03-table4", "other_location", 2026),
        ("annex03-table5", "road", 2026),
        ("annex24-table2", "house", 2026),
        ("annex25-table2", "cottage", 2026),
        ("annex26-table2", "garage", 2026),
        ("annex27-table2", "flat", 2026),
    ],
)
def test_bands(price, table, index, year):
    for row in rows(table):
        found = chosen(price, row, index, year)
        if isinstance(found, str):
            assert "is not available" in found
        else:
            value = float(row["max"]) if row["max"] else None
            assert (row["feature_name"], row["description"], value) in found


def test_soils_and_their_adjustments(price):
    soils = rows("annex04")
    for start in range(0, len(soils), 500):
        batch = soils[start : start + 500]
        result = price({"kind": "farm_land", "soils": {row["bpej"]: 1 for row in batch}})
        prices = [x.value for x in result.working if x.key == "lines.soil_price"]
        assert prices == [float(row["czk_per_m2"]) for row in batch]
    for row in rows("annex05"):
        adjustment = {"item": row["item"], "rate": f"{row['percent']} %"}
        result = price(
            {"kind": "farm_land", "area": 1, "base_price": 100, "adjustments": adjustment}
        )
        assert result.items["x"].unit_price == 100 + int(row["percent"])


def by_cost(**cost):
    return {"kind": "house", "volume": 1200, "built": 2000, "cost": {"type": "A", **cost}}


def shed(**keys):
    return {
        "kind": "outbuilding",
        "type": "A",
        "area": 30,
        "volume": 9,
        "built": 2000,
        "life": 40,
        **keys,
    }


def test_houses_by_cost(price):
    for row in rows("annex11-table1"):
        roof = "flat" if row["roof"] == "plochá" else "pitched"
        assert line(price(by_cost(type=row["type"], roof=roof)), "house_type") == int(
            row["czk_per_m3"]
        )
    for attic, row in zip(get_args(Attic), rows("annex11-table2"), strict=True):
        for letter, column in (("A", "one_storey"), ("B", "two_storeys")):
            assert line(price(by_cost(type=letter, attic=attic)), "attic") == float(row[column])
    for row in rows("annex21-table3"):
        for column in list(row)[2:]:
            result = price(by_cost(type=column.split("_")[-1], above=row["item"]))
            assert line(result, "n") == float(row[column])


def test_outbuildings(price):
    for row in rows("annex14-table1"):
        keys = {"type": row["type"], "cellar": "yes" if row["cellar_type"] == "II" else "no"}
        assert line(price(shed(**keys)), "outbuilding_type") == int(row["czk_per_m3"])
        for part in rows("annex21-table5"):
            if share := part[f"{row['type']}_{row['cellar_type']}"]:
                assert line(price(shed(**keys, above=part["item"])), "n") == float(share)
            else:
                assert "is no part of this type" in price.problem(shed(**keys, above=part["item"]))
    for attic, row in zip(get_args(Attic), rows("annex14-table2"), strict=True):
        assert line(price(shed(attic=attic)), "attic") == float(row["coefficient"])


def test_lives_of_components(price):
    lives = {number: {"life": 1000} for number in range(1, 27)}
    for row in rows("annex21-table7"):
        extra = {"name": "A", "cost": 1, "life": 999, "component": row["item"]}
        price(by_cost(lives=lives, extra=[extra]))
        found = [f.values for f in price.flags if f.values.get("life") == 999]
        usual = [(int(row["years_min"]), int(row["years_max"]))] if row["years_min"] else []
        assert [(values["low"], values["high"]) for values in found] == usual


def test_wells(price):
    for row in rows("annex16"):
        depth = int(row["depth_over_m"]) + 1
        kind = "dug" if row["kind"] == "kopaná" else "drilled"
        for pump in ("hand", "electric"):
            keys = {
                "type": kind,
                "depth": depth,
                "diameter_mm": row["diameter_to_mm"],
                "pump": pump,
            }
            result = price({"kind": "well", "built": 2000, **keys})
            metres = 1 if kind == "dug" else depth
            assert line(result, "shaft") == metres * int(row["czk_per_m"])
            assert line(result, "pump") == int(row[f"{pump}_pump_czk"])


def work(item, **keys):
    return {"kind": "outdoor_work", "item": item, "quantity": 1, "built": 2000, "life": 50, **keys}


def test_outdoor_works(price):
    for row in rows("annex17"):
        result = price(work(row["item"]))
        assert line(result, "work_type") == float(row["czk_per_unit"])
        ki = next(x for x in result.working if x.key == "lines.ki")
        assert ki.words["code"] == row["ki_row"].replace("fence", "242")


def test_indices_of_building_costs(price):
    for row in [*rows("annex41-ki-residential"), *rows("annex41-ki-ancillary")]:
        year = date.fromisoformat(row["valid_from"]).year
        assert line(price(work("13.1", ki_row=row["cz_cc"]), year), "ki") == float(row["ki"])


def test_k5_and_spas(price):
    places = [
        {"municipality": "Brno"},
        {"municipality": "Most", "status": "statutory_city"},
        {"municipality": "Klatovy", "status": "district_town"},
        village("Klatovy", 900) | {"status": "town"},
        village("Klatovy", 1001) | {"status": "village"},
        village("Klatovy", 1000),
    ]
    for place, row in zip(places, rows("annex20-table1"), strict=True):
        assert line(price(work("13.1"), place=place | {"k5": row["max"]}), "k5") == float(
            row["max"]
        )
    for row in rows("annex20-table2"):
        k5 = 1.1 if row["type"] == "A" else 1.05
        place = village("Cheb") | {"k5": k5}
        assert line(price(work("13.1"), place=place | {"cadastre_code": row["code"]}), "k5") == k5
        by_name = place | {"cadastre": row["cadastral_territory"]}
        assert row["code"] in price.problem(work("13.1"), place=by_name)


def test_rates_years_and_coefficients_of_easements(price):
    for kind, row in zip(get_args(PropertyKind), rows("annex22-"), strict=True):
        for hall, column in (("no", "rate_percent"), ("yes", "rate_percent_halls")):
            result = price.easement(yearly_benefit=1, property=kind, hall=hall)
            assert 100 * result.rate == pytest.approx(float(row[column] or row["rate_percent"]))
    for row in rows("annex22a-table3"):
        for age in (row["age_min"], row["age_max"] or 120):
            assert price.easement(yearly_benefit=1, rate=0.1, holder_age=age).years == int(
                row["years"]
            )
    for placement, row in zip(get_args(Placement), rows("annex22a-table1"), strict=True):
        for width, listed in zip((1.01, 1, 0.5), list(row.values())[1:], strict=True):
            keys = {"line": "gas", "length": 1, "width": width, "base_price": 1}
            assert price.easement(road_line=keys | {"placement": placement}).value == 10 * float(
                listed
            )


WORDS = {
    "high_voltage": "nad 110 kV", "power": "do 110 kV", "high_pressure_gas": "nad 40 bar",
    "gas": "do 40 bar", "heat": "tepelné", "water": "Vodovodní", "telecom": "Telekom",
    "structure": "objekty",
}  # fmt: skip
LANDS = dict(
    zip(get_args(LandKind), ["Stav", "Pozemní", "Zeměd", "Lesní", "Vodní", "Jiný"], strict=True)
)


def test_utilities(price):
    assert set(WORDS) == set(get_args(UtilityKind))
    for row in rows("annex22a-table2"):
        utility = {
            "line": next(key for key, word in WORDS.items() if word in row["infrastructure"]),
            "position": "underground" if row["position"].startswith("Pod") else "overhead",
            "land": next(key for key, word in LANDS.items() if row["land_kind"].startswith(word)),
        }
        keys = {"area": 20, "unit_price": 1, "utility": utility, "property": "house"}
        if row["ko"]:
            assert price.easement(**keys).yearly_benefit == float(row["ko"]), row
        else:
            with pytest.raises(posudek.InputError, match="annex 22a has no coefficient"):
                price.easement(**keys)
