"""The places and items of the decree's worked examples, which are invented."""

from dataclasses import replace

import pytest

import posudek
from helpers import analysis_case
from posudek.analyses import method_named
from posudek.analyses.decree.edition import editions, latest_edition
from posudek.analyses.decree.features import features_of
from posudek.analyses.method import Context
from posudek.case.log import Log

LOCATION = ["I", "I", "I", "I", "I", "VI", "I", "II", "II", "II", "II"]
PLZEN = """
place: {municipality: Plzeň, district: Plzeň-město, region: Plzeňský kraj, population: 185 000, cadastre_code: 722120}
"""  # noqa: E501
FLAT = (
    PLZEN
    + """market: [{band: III, value: 0.03}, V, II, II, II, IV]
limits: [II, IV, III, I, I, II]
location: [I, I, II, I, I, VI, {band: III, value: 0.01}, II, II, II, II]
items:
  flat: {kind: flat, area: 63.47, built: 1982, features: [III, II, II, III, III, III, III, III, III, II]}
  land: {kind: building_land, area: 420, share: 624/28350}
"""  # noqa: E501
)
VILLAGE = """
place: {municipality: Lhota, district: Klatovy, population: 800, coefficients: [IV, IV, IV, III, III, V]}
market: [II, V, II, II, II, IV]
limits: [II, IV, III, II=-0.01, I, II]
location: [I, I, III, I, II, VII, II=-0.03, II, II, II, II]
items:
"""  # noqa: E501
HOUSE = (
    VILLAGE
    + """  house:
    kind: house
    volume: 780
    built: 1996
    features: [III, III, II, II, III, III, III, I, III, II, III, III, II]
  yard: {kind: building_land, area: 150}
  garden: {kind: building_land, area: 1100}
"""
)
LARGE_HOUSE = (
    VILLAGE
    + """  house:
    kind: house
    volume: 1200
    built: 1996
    cost: {type: A, attic: large, above: [16], below: [13], missing: [18]}
"""
)
SHED = """  shed: {kind: outbuilding, type: B, area: 40, volume: 112, built: 1996, below: 9, missing: 12}
"""  # noqa: E501
FIELD = """  field:
    kind: farm_land
    soils: {51100: 6200, 54702: 1850}
    adjustments: [{item: 1.6.2, reason: Sousedí s městem.}, {item: 2.2, reason: Je 3.5 km od vsi.}]
"""


def dated(day="2026-06-01"):
    return f"report: {{title: A, valuation_date: {day}}}"


def official(folder, keys, day="2026-06-01", others=""):
    return analysis_case(folder, "administrative", keys, others + dated(day))


def priced(folder, keys, day="2026-06-01", others=""):
    return posudek.compute(official(folder, keys, day, others)).analyses["a"]


def easement(folder, keys, day="2026-06-01"):
    return analysis_case(folder, "easement", keys, dated(day))


def swapped(keys, *changes):
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in keys
        keys = keys.replace(old, new)
    return keys


def first_bands(index, column=""):
    """For each feature, the first band that may be chosen."""
    bands = {}
    for number, feature in features_of(index, latest_edition(), column).items():
        numeral, rule = next(iter(feature.offered.items()))
        bands[number] = {"band": numeral, "value": rule.low and float(rule.low)}
    return bands


def _as_typed(given):
    if isinstance(given, dict):
        return {str(key): _as_typed(part) for key, part in given.items() if part is not None}
    return [*map(_as_typed, given)] if isinstance(given, list) else str(given)


class Pricer:
    """Runs a method on keys that are given as Python values. It reads no file, so it is quick."""

    def __init__(self, folder):
        self.cases = {
            year: posudek.compute(
                easement(folder / str(year), "decided: 1", f"{year}-06-01")
            ).computation.case
            for year in editions()
        }

    def _run(self, method, keys, year):
        given, log = _as_typed({"method": method, **keys}), Log()
        case = replace(self.cases[year], typed={"analyses": {"a": given}})
        method, self.flags = method_named(method), log.flags
        return method.run(
            method.settings.model_validate(given), Context("a", case, None, log, None)
        )

    def __call__(self, item, year=2026, **keys):
        place = {"municipality": "Ves", "district": "Kladno", "population": 3000, "status": "town"}
        is_garage = item["kind"] == "garage"
        usual = {
            "place": place | {"coefficients": ["II", "IV", "I", "I", "I", "I"]},
            "market": first_bands("market") | {2: "V"},
            "limits": first_bands("limits"),
            "location": ["I", "I", "I", "II", "II", "II", "II"] if is_garage else LOCATION,
        }
        return self._run("administrative", usual | keys | {"items": {"x": item}}, year)

    def easement(self, **keys):
        return self._run("easement", keys, 2026)

    def problem(self, item, year=2026, **keys):
        with pytest.raises(posudek.InputError) as caught:
            self(item, year, **keys)
        return str(caught.value)


LIVES = "{" + ", ".join(f"{number}: 100" for number in range(1, 27) if number != 18) + "}"
EVERYTHING = (
    swapped(
        LARGE_HOUSE,
        "missing: [18]}",
        f"missing: [18], extra: [{{name: Krb, cost: 90 000, life: 50}}], lives: {LIVES},\n"
        "      radon_permit: 1990-01-01, obsolescence: {rate: 3 %, reason: Dispozice.}}",
    )
    + SHED
    + FIELD
    + """  works: {kind: outdoor_share, rate: 4 %}
  pool: {kind: outdoor_work, item: 21.1, quantity: 36, built: 2011, life: 50, adjustment: -10 %}
  glasshouse: {kind: outdoor_work, item: 19.1, quantity: 10, built: 2011, life: 30}
  fence: {kind: outdoor_work, item: 13.1, quantity: 150, built: 1996, life: 30}
  well: {kind: well, type: dug, depth: 12, pump: hand, built: 1950, disused: yes}
  st. 1: {kind: building_land, area: 1400, share: 2/3}
  plot: {kind: building_land, area: 500, state: zoned}
  mapped: {kind: building_land, area: 50, map_price: 900, apart: yes}
  way: {kind: road, area: 80, features: [III, I, I, II, I]}
  waste: {kind: waste_land, area: 100, base_price: 8, adjustments: 1.8.1, overgrown: yes}
  other: {kind: other_land, area: 100, reduction: 20 %}
  trees: {kind: plants, area: 100, type: fruit, legislation: Pozemkové úpravy}
  forest: {kind: amount, amount: 50 000, source: Posudek lesníka}
burdens:
  - {name: Vodovod, area: 45, utility: water, burdened: st. 1}
  - {value: 20 000, burdened: house}
share: 1/3
"""
)
