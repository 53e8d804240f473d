"""The places and items of the decree's worked examples, which are invented."""

import posudek
from helpers import analysis_case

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
