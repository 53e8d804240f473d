"""Listings as portals give them: facts inside titles, foreign prices, and rows to account for."""

from datetime import date

import pytest
from typer.testing import CliRunner

import posudek
from helpers import both_languages, codes, problems, write_case
from posudek.case.log import Log
from posudek.case.numbers import parse_number
from posudek.case.tables.dates import read_dates
from posudek.case.tables.extraction import piece
from posudek.case.tables.settings import Extraction
from posudek.commands.cli import app

PORTAL = """\
Export z portálu

Název;Cena;Místo
Prodej bytu 3+1 105 m²;4 200 000 Kč;Zárubova, Praha 4 - Kamýk
Prodej bytu 3 + 1 70 m²;3 500 000 Kč;Hlavní, Frýdek-Místek, okres Frýdek-Místek
Prodej bytu 2+KK 50 m²;100 000 €;Nesebar, Bulharsko
Prodej bytu 2+kk 56 m²;Cena na vyžádání;Praha 8
Prodej garáže;400 000 Kč;Praha 8
Prodej bytu 2+kk 40 m², dražba;900 000 Kč;Praha 9
"""


def survey(folder, keys=""):
    yaml = f"""
        tables:
          t:
            file: t.csv
            extract:
              layout: název
              area: název
              town: {{from: místo, before: ", okres", part: last}}
            {keys}
        analyses:
          a: {{method: market, data: t, by: layout}}
    """
    return write_case(folder, yaml, t_csv=PORTAL)


@pytest.mark.parametrize(
    ("title", "layout", "area"),
    [
        ("Prodej bytu 3+1 105 m²", "3+1", 105),
        ("Prodej bytu 3+kk 1 105 m²", "3+kk", 1105),
        ("Byt 3 + KK, 61,5m2, 2. patro", "3+kk", 61.5),
        ("2kk 48 m 2", "2+kk", 48),
        ("Garsoniéra 24 M2", "garsoniéra", 24),
        ("Prodej bytu atypického 130 m²", "atypický", 130),
        ("Atypický byt 4+1 o ploše 99.5 m²", "4+1", 99.5),
        ("Prodej domu 120 m², pozemek 1 800 m²", "", 120),
        ("Byt 2+1 54 m² + 4 m² lodžie", "2+1", 54),
    ],
)
def test_a_title_gives_its_layout_and_area(title, layout, area):
    rule = Extraction.model_construct()
    assert piece(title, rule, "layout") == layout
    assert parse_number(piece(title, rule, "area")).value() == area


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"part": 1}, "Žižkova 5"),
        ({"part": -2}, "Frýdek-Místek - Lysůvky"),
        ({"part": 4}, ""),
        ({"before": " - ", "part": -1}, "Frýdek-Místek"),
        ({"after": "OKRES"}, "Frýdek"),
        ({"after": "zizkova", "before": ","}, "5"),
        ({"after": "kraj"}, ""),
        ({"before": "kraj", "part": 2, "separator": " "}, "5,"),
    ],
)
def test_a_part_of_an_address(keys, expected):
    address = "Žižkova 5, Frýdek-Místek - Lysůvky, okres Frýdek"
    assert piece(address, Extraction.model_construct(**keys), None) == expected


def test_the_data_chapter_accounts_for_every_row(tmp_path):
    keys = "exclude: {název: {contains: DRAZBA}, reason: Nucený prodej.}"
    _, (results, text) = both_languages(survey(tmp_path, keys))
    result = results.analyses["a"]
    assert {name: group.value for name, group in result.groups.items()} == {"3+1": 45_000}
    left_out = {out.reason: out.lines for out in result.sample.left_out}
    assert left_out == {"currency": (6,), "on_request": (7,), "not_found": (8,)}
    account = text.partition("Step Records")[2].partition("Table")[0]
    figures = [word for word in account.split() if word.lstrip("−").isdigit()]
    assert figures == ["6", "−1", "5", "−1", "−1", "−1", "2"]


@pytest.mark.parametrize(
    ("condition", "lines"),
    [
        ("{contains: praha}", [4, 7, 8, 9]),
        ("{contains: [kamyk, mistek]}", [4, 5]),
        ("{not_contains: [Praha, Bulharsko]}", [5]),
    ],
)
def test_where_matches_contained_text(tmp_path, condition, lines):
    for results, _ in both_languages(survey(tmp_path, f"where: {{town: {condition}}}")):
        table = results.computation.tables["t"]
        assert list(table.lines[table.rows]) == lines


@pytest.mark.parametrize("rate", ["25.125", "'25,125'", "'25,1250 Kč'"])
def test_a_foreign_price_is_converted_at_the_cases_rate(tmp_path, rate):
    for results, _ in both_languages(survey(tmp_path, f"exchange: {{EUR: {rate}}}")):
        assert results.analyses["a"].groups["2+kk"].max == 100_000 * 25.125 / 50
        assert "currency_converted" in codes(results)


def test_an_extraction_must_say_what_it_takes(tmp_path):
    write_case(tmp_path, "tables:\n  t: {file: t.csv, extract: {size: název}}", t_csv=PORTAL)
    assert "say what 'size' is" in problems(tmp_path)[0]


def test_a_subject_gets_its_area_from_its_title_too(tmp_path):
    rows = "".join(f"Byt 2+1 {40 + i} m²,{1000 * (40 + i) + i % 2}\n" for i in range(20))
    yaml = """
        analyses:
          a:
            method: regression
            data: {file: t.csv, extract: {area: title}}
            target: price
            predictors: {area: number}
            subjects: [{id: A, title: Byt 3+1 55 m²}]
    """
    results = posudek.compute(write_case(tmp_path, yaml, t_csv="title,price\n" + rows))
    assert results.analyses["a"].subjects["A"].value == pytest.approx(55_000, abs=1)


def dates(folder, cells, keys=""):
    write_case(folder, f"tables:\n  t: {{file: t.csv{keys}}}", t_csv="day\n" + "\n".join(cells))
    table = posudek.compute(folder).computation.tables["t"]
    return list(read_dates(table, table.find("day"), log := Log()).data), log.problems


def test_a_slashed_date_needs_evidence_or_a_key(tmp_path):
    assert dates(tmp_path, ["5/6/2013", "24/6/2013"])[0][0] == date(2013, 6, 5)
    assert dates(tmp_path, ["5/6/2013", "6/24/2013"])[0][0] == date(2013, 5, 6)
    assert dates(tmp_path, ["5/6/2013"], ", dates: month_first")[0] == [date(2013, 5, 6)]
    assert "dates: day_first" in dates(tmp_path, ["5/6/2013"])[1][0].message


def test_a_wide_title_row_is_passed_by_the_header_key(tmp_path):
    write_case(tmp_path, "tables:\n  t: {file: t.csv, header: 2}", t_csv="Byty,2013\na,b\n1,2\n")
    assert list(posudek.compute(tmp_path).computation.tables["t"].columns) == ["a", "b"]


def test_inspect_describes_a_file_and_its_block_can_be_pasted(tmp_path):
    (file := tmp_path / "můj export.csv").write_bytes(PORTAL.replace("²", "2").encode("cp1250"))
    shown = CliRunner().invoke(app, ["inspect", str(file)]).stdout
    assert "windows-1250, semicolon-separated, no decimal mark seen, header on line 3" in shown
    assert "Cena number 1 0 1 in another currency" in " ".join(shown.split())
    block = shown[shown.index("tables:") :]
    write_case(tmp_path, block + "analyses:\n  a: {method: market, data: muj_export, by: layout}")
    assert posudek.compute(tmp_path).analyses["a"].groups["3+1"].value == 45_000


def test_inspect_names_what_settles_a_doubt_and_refuses_what_is_no_table(tmp_path):
    (file := tmp_path / "t.csv").write_text("a;b\n1,250;5/6/2013\n")
    shown = CliRunner().invoke(app, ["inspect", str(file)]).stdout
    assert ("# decimal:" in shown, "# dates:" in shown) == (True, True)
    assert CliRunner().invoke(app, ["inspect", str(tmp_path / "none.csv")]).exit_code == 2
