"""`new --excel` and `new --from`."""

import openpyxl
import pytest

import posudek
from helpers import contents, market, problems, replace_in, run
from markets import town
from posudek.case.locations import TEMPLATES

WITH_TABLES = sorted({path.parent.name for path in TEMPLATES.glob("starters/*/*.csv")})
SALES = """\
Prodeje bytů v okolí;;;;
Označení;Kupní cena (tis. Kč);Užitná plocha;Stav bytu;Datum prodeje
A;4 000;50;dobrý;3. 9. 2025
B;5 400;60;nový, zařízený;1. 10. 2025
C;4 900;70;dobrý;7. 11. 2025
"""


def figures(case):
    return [(figure["path"], figure["value"]) for figure in posudek.compute(case).key_figures()]


@pytest.mark.parametrize(
    "kind", [pytest.param(k, marks=pytest.mark.slow if k == "market" else ()) for k in WITH_TABLES]
)
def test_a_workbook_gives_what_the_csv_files_give(tmp_path, kind):
    run("new", tmp_path / "csv", "--kind", kind)
    assert run("new", tmp_path / "xlsx", "--kind", kind, "--excel").exit_code == 0
    assert set(contents(tmp_path / "xlsx")) == {"case.yaml", "case.schema.json", "data.xlsx"}
    assert figures(tmp_path / "xlsx") == figures(tmp_path / "csv") != []


def test_the_workbook_has_czech_heads_and_lists_and_takes_a_new_row(tmp_path):
    run("new", tmp_path, "--excel")
    book = openpyxl.load_workbook(tmp_path / "data.xlsx")
    sheet = book["Srovnávané nemovitosti"]
    assert [cell.value for cell in sheet[1]][2:6] == [
        "Plocha [m²]",
        "Cena [Kč]",
        "Druh ceny",
        "Stav",
    ]
    lists = [rule.formula1 for rule in sheet.data_validations.dataValidation]
    assert lists == ['"sjednaná,nabídková"', '"po rekonstrukci,dobrý,původní"']
    sheet.append([5, "Nová 1", 50, 4_000_000, "sjednaná", "dobrý", "1. 12. 2025"])
    book.save(tmp_path / "data.xlsx")
    assert posudek.check(tmp_path).analyses["comparison"].n == 5


def started(tmp_path, name, table, *options):
    if isinstance(table, str):
        (tmp_path / name).write_bytes(table.encode("cp1250"))
    elif name.endswith("xlsx"):
        table.to_excel(tmp_path / name, index=False, sheet_name="Můj list")
    else:
        table.to_csv(tmp_path / name, index=False)
    result = run("new", tmp_path / "case", "--from", tmp_path / name, *options)
    assert result.exit_code == 0, result.output
    return tmp_path / "case", result.stdout


@pytest.mark.parametrize(("kind", "area"), [("flat", 54), ("house", 140), ("expert", 54)])
def test_an_export_is_compared_with_no_invented_adjustment(tmp_path, kind, area):
    case, _ = started(tmp_path, "můj export.csv", SALES, "--kind", kind)
    results = posudek.check(case)
    assert results.analyses["comparison"].value == pytest.approx(80_000 * area)
    assert [table.settings.prices for table in results.computation.tables.values()] == [None]


def test_the_proposed_scale_works_once_it_is_enabled(tmp_path):
    case, _ = started(tmp_path, "a.csv", SALES)
    text = (case / "case.yaml").read_text("utf-8")
    before, mark, after = text.partition("    # factors:")
    (case / "case.yaml").write_text(before + (mark + after).replace("    # ", "    "), "utf-8")
    replace_in(case / "case.yaml", '"nový, zařízený": 1', '"nový, zařízený": 1.2')
    assert posudek.check(case).analyses["comparison"].value == pytest.approx(75_000 * 54)


def test_a_long_export_starts_a_regression_without_the_prices_own_echo(tmp_path):
    flats = market(120).assign(euros=lambda d: d.price / 25, each=lambda d: d.price / d.area)
    heads = {"price": "Cena", "area": "Výměra", "lift": "Výtah", "district": "Čtvrť"}
    case, told = started(tmp_path, "a.xlsx", flats.rename(columns=heads))
    results = posudek.check(case)
    assert "'regression'" in told
    assert list(results.computation.settings["model"].predictors) == [
        "area",
        "floor",
        "vytah",
        "ctvrt",
    ]
    assert list(results.analyses["model"].subjects) == ["A"]


@pytest.mark.slow
def test_an_export_with_places_starts_a_spatial_model(tmp_path):
    flats = town(120).drop(columns="worth")
    flats["GPS"] = (
        flats.pop("latitude").astype(str) + "N, " + flats.pop("longitude").astype(str) + "E"
    )
    case, _ = started(tmp_path, "a.csv", flats)
    model = posudek.check(case).analyses["model"]
    assert (model.method, model.sample.used, list(model.subjects)) == ("spatial", 120, ["A"])


def test_a_rent_roll_starts_a_tenement(tmp_path):
    table = "Nájemce;Plocha;Nájemné;Nájem do;Tržní nájemné\nA;50;10000;31. 12. 2028;11000\n"
    case, _ = started(tmp_path, "a.csv", table + "B;90;60000;;60000\n")
    assert posudek.check(case).analyses["house"].method == "leases"


def test_adverts_give_their_area_from_the_title_and_their_price_by_its_currency(tmp_path):
    rows = "".join(f"Prodej bytu 2+kk {area} m2;{area * 80_000} Kč\n" for area in (50, 60, 70))
    case, _ = started(tmp_path, "a.csv", "titulek;za kolik\n" + rows)
    assert posudek.check(case).analyses["comparison"].value == pytest.approx(80_000 * 54)


def test_a_column_that_is_not_recognised_is_named(tmp_path):
    case, told = started(tmp_path, "a.csv", "za kolik;Plocha\n100;5\n200;6\n")
    assert "No column was recognised as 'price'" in told
    assert "columns: {price: ITS HEADER}" in problems(case)[0]


def test_an_export_that_lies_in_the_folder_stays(tmp_path):
    (tmp_path / "a.csv").write_text(SALES, "utf-8")
    assert run("new", tmp_path, "--from", tmp_path / "a.csv").exit_code == 0
    assert posudek.check(tmp_path).analyses["comparison"].n == 3


@pytest.mark.parametrize("options", ["--kind plot", "--kind ranking", "--excel", "--sheet x"])
def test_what_cannot_be_done_writes_nothing(tmp_path, options):
    (tmp_path / "a.csv").write_text(SALES, "utf-8")
    result = run("new", tmp_path / "case", "--from", tmp_path / "a.csv", *options.split())
    assert (result.exit_code, (tmp_path / "case").exists()) == (2, False)
