"""Coordinates as people have them, and a comparison's map."""

import pytest
from pyproj import Transformer

import posudek
from helpers import analysis_case, both_languages, codes, html_of, problems, result_of
from posudek.case.coordinates import parse_point

PRAGUE = pytest.approx((50.0875, 14.4213), abs=3e-5)
EAST, NORTH = Transformer.from_crs(4326, 5514, always_xy=True).transform(14.4213, 50.0875)


def grouped(metres):
    return f"{metres:,.2f}".replace(",", " ").replace(".", ",")


@pytest.mark.parametrize(
    "text",
    [
        "50.0875N, 14.4213E",
        "50,0875N, 14,4213E",
        "50.0875, 14.4213",
        "50.0875,14.4213",
        "50,0875,14,4213",
        "50,0875; 14,4213",
        "50,0875 14,4213",
        "(50.0875° N, 14.4213° E)",
        "14.4213E 50.0875N",
        "50.0875N14.4213E",
        "N 50°05.250', E 14°25.278'",
        "N50 05.250 E014 25.278",
        "50°5'15.0\"N, 14°25'16.68\"E",
        "50° 5′ 15″ s. š., 14° 25′ 16,68″ v. d.",
        "50°5'15''S 14°25'16.68''V",
        "50 5 15 14 25 16.68",
        f"{EAST:.2f}, {NORTH:.2f}",
        f"Y = {grouped(-EAST)}; X = {grouped(-NORTH)}",
        f"{-NORTH:.0f} {-EAST:.0f}",
    ],
)
def test_one_cell(text):
    assert parse_point(text) == PRAGUE


def test_south_and_west():
    assert parse_point("33.9S, 70.5W") == parse_point("-33.9, −70.5") == (-33.9, -70.5)


@pytest.mark.parametrize(
    "text", ["50,0875", "Praha", "14.42, 50.08", "0, 0", "50°75'N 14°E", "500875, 144213"]
)
def test_what_is_no_place(text):
    with pytest.raises(ValueError, match=r"like 50.0875N"):
        parse_point(text)


def compared(folder, heads, *rows, top=""):
    table = "\n".join([f"price;{heads}", *(f"{3000 + n}000;{row}" for n, row in enumerate(rows))])
    return analysis_case(folder, "comparison", "data: t.csv", top, t_csv=table)


@pytest.mark.parametrize(
    ("heads", "cells"),
    [
        ("Zeměpisná šířka;Zeměpisná délka", "50,0875;14,4213"),
        ("lng;lat", "14.4213;50.0875"),
        ("latitude;longitude", "50°5.25';14°25.278'"),
        ("GPS", "50.0875N, 14.4213E"),
        ("x;y", "14.4213;50.0875"),
        ("Y;X", f"{grouped(-EAST)};{grouped(-NORTH)}"),
        ("S-JTSK X;S-JTSK Y", f"{EAST};{NORTH}"),
    ],
)
def test_columns(tmp_path, heads, cells):
    assert result_of(compared(tmp_path, heads, cells)).comparables["1"].coordinates == PRAGUE


def test_a_comparison_maps_the_rows_that_have_a_place(tmp_path):
    rows = "50.08;14.42", "50.09;14.40", "50.07;14.41", "0;0", "14.43;50.06"
    case = compared(tmp_path, "lat;lon", *rows, top="subject: {coordinates: 50.085N 14.41E}")
    _, (results, text) = both_languages(case)
    assert list(results.analyses["a"].mapped) == ["1", "2", "3"]
    assert {"zero_coordinates", "swapped_coordinates"} <= set(codes(results))
    assert "are not on the map" in text
    assert all(f">{word}</text>" in html_of(results) for word in ("N", "subject", "1 km"))


def test_a_clients_report_keeps_the_map(tmp_path):
    top = "report: {title: A, profile: client, language: en}"
    case = compared(tmp_path, "lat;lon", "50.08;14.42", "50.09;14.40", "50.07;14.41", top=top)
    assert ">N</text>" in html_of(posudek.compute(case))


def test_coordinates_that_a_comparison_cannot_use_stop_no_build(tmp_path):
    results = posudek.compute(compared(tmp_path, "lat;lon", "14.42;50.08", "14.43;50.07"))
    assert (results.analyses["a"].has_map, "column_passed_over" in codes(results)) == (False, True)
    assert "column_passed_over" not in codes(posudek.compute(compared(tmp_path, "x;y", "a;b")))


def test_a_subjects_wrong_place_is_refused(tmp_path):
    case = compared(tmp_path, "a", "1", top="subject: {coordinates: 14.41 50.08}")
    assert problems(case)[0].startswith("case.yaml:5: 'coordinates': '14.41 50.08' is no likely")
