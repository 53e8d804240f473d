"""B. Horáková, Zhodnocení potenciálu investice do nemovitostí v krajských městech ČR, 2023.

The figures were recomputed from the study's data, independently of this package.
"""

import pytest

import posudek
from helpers import CASES, each, finding

CITIES = ["Liberec", "Olomouc", "České Budějovice", "Hradec Králové", "Ústí nad Labem"]


@pytest.fixture(scope="module")
def results():
    return posudek.compute(CASES / "regional-cities")


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("price_survey", "72,826.07; 80,221.60; 73,429.65; 79,202.23; 50,221.00"),
        ("rent_survey", "247.68; 268.45; 221.36; 243.03; 186.00"),
    ],
)
def test_unit_prices_and_rents(results, name, figures):
    assert [results.analyses[name].groups[city].value for city in CITIES] == each(figures)


def test_the_row_that_stands_twice_is_a_finding_and_is_kept(results):
    assert finding(results, "identical_rows").file == "rents.csv"
    assert results.analyses["rent_survey"].sample.left_out == ()


def test_net_income_and_yield(results):
    localities = [results.analyses["letting"].localities[city] for city in CITIES]
    assert [own.net_income for own in localities] == each("70,981; 79,036; 62,060; 74,367; 54,680")
    expected = each("2.899975; 2.854336; 2.489606; 3.063366; 2.841334")
    assert [100 * own.net_yield for own in localities] == expected
