"""What the user sees in a spreadsheet is what is read. LibreOffice saves the other formats."""

import json
import shutil
import subprocess

import openpyxl
import pandas as pd
import pytest
import xlwt
from odf import opendocument, table, text

import posudek
from helpers import analysis_case, both_languages, codes, problems, result_of

ROWS = [
    ["A", 50, 2500],
    ["A", 60, 3300],
    ["A", 70, 3500],
    ["B", 40, 2400],
    ["B", 55, 3850],
    ["B", 80, 5200],
]
MEDIAN = 57_500


def office_book():
    """A read-me, a hidden old sheet, and two tables as an appraiser lays them out."""
    book = openpyxl.Workbook()
    book.active.title = "Čti mě"
    book.active.append(["Sešit obsahuje prodeje."])
    old = book.create_sheet("Staré")
    old.sheet_state = "hidden"
    for row in (["Plocha", "Cena"], [1, 1000]):
        old.append(row)

    sales = book.create_sheet("Prodeje")
    for row in (
        ["Prodeje bytů 2025"],
        [],
        ["Obec", "Byt", None, "Zdroj", "Celková cena", "Nájemné"],
        [None, "Plocha\n[m²]", "Cena", None, None, None],
        *([town, area, price, "inzerát", price * 1000, 120_000] for town, area, price in ROWS[:3]),
        ["Mezisoučet", "=SUM(B5:B7)", "=SUM(C5:C7)"],
        *([town, area, price, "inzerát", price * 1000, 120_000] for town, area, price in ROWS[3:]),
        [None, "=SUM(B5:B7,B9:B11)", "=SUM(C5:C7,C9:C11)"],
        [],
        ["Ceny jsou včetně provize."],
    ):
        sales.append(row)
    for merge in ("A1:F1", "A3:A4", "B3:C3", "D3:D4", "E3:E4", "F3:F4", "A5:A7", "A9:A11"):
        sales.merge_cells(merge)
    for line in (5, 6, 7, 9, 10, 11):
        sales[f"C{line}"].number_format = '#,##0" tis. Kč"'
        sales[f"E{line}"].number_format = '#,##0.0,," mil. Kč"'
        sales[f"F{line}"].number_format = '#,##0" Kč/rok"'
    sales["D5"].hyperlink = "https://example.com/1"
    sales["D6"] = '=HYPERLINK("https://example.com/2","inzerát")'
    sales.row_dimensions[11].hidden = True

    adjustments = book.create_sheet("Úpravy")
    for row in (["Vzorek", "Znak", "Koeficient"], [1, "Poloha", 2]):
        adjustments.append(row)
    return book


@pytest.fixture(scope="module")
def saved_by_office(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice")
    folder = tmp_path_factory.mktemp("books")
    office_book().save(folder / "t.xlsx")
    for kind in ("xlsx", "xls", "ods"):
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [
            "soffice",
            profile,
            "--headless",
            "--convert-to",
            kind,
            "--outdir",
            "saved",
            "t.xlsx",
        ]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return folder / "saved"


@pytest.fixture(params=["xlsx", "xls", "ods"])
def case(request, saved_by_office, tmp_path):
    file = f"t.{request.param}"
    shutil.copy(saved_by_office / file, tmp_path)
    return lambda method, keys: analysis_case(tmp_path, method, keys.replace("FILE", file))


@pytest.mark.parametrize("price", ["", "price: Byt Cena", "price: Celková cena"])
def test_an_office_sheet(case, price):
    for results, _ in both_languages(case("market", f"data: FILE\nby: Obec\n{price}")):
        result, account = results.analyses["a"], results.to_dict()["tables"]["t"]
        assert (result.median, [group.n for group in result.groups.values()]) == (MEDIAN, [3, 3])
        left_out = {out["reason"]: out["lines"] for out in account["left_out"]}
        assert left_out == {"total_row": [8, 12], "note": [14]}
        assert "hidden_rows_read" in codes(results)


def test_hidden_rows_can_be_skipped(case):
    for results, _ in both_languages(case("market", "data: {file: FILE, hidden_rows: skip}")):
        assert (results.analyses["a"].n, "hidden_rows_read" in codes(results)) == (5, False)


def test_a_hidden_sheet_is_read_only_by_name(case):
    assert result_of(case("market", "data: {file: FILE, sheet: Staré}")).value == 1000


def test_each_key_finds_its_own_sheet_and_links_are_kept(case):
    result = result_of(case("comparison", "data: FILE\nadjustments: FILE"))
    first, second, third, *_ = result.comparables.values()
    assert (first.total_coefficient, third.source) == (2, "inzerát")
    assert first.source == "inzerát (https://example.com/1)"
    assert second.source in ("inzerát (https://example.com/2)", "inzerát")


def test_a_formats_period_counts(case):
    result = result_of(case("income", "rate: 5 %\nrent_roll: FILE"))
    assert result.net_operating_income == 6 * 120_000


def test_when_no_sheet_fits_the_nearest_miss_is_reported(case):
    (problem,) = problems(case("market", "data: FILE\nby: Okres"))
    assert "no column 'Okres'" in problem
    assert "this is the sheet 'Prodeje'" in problem


def test_formulas_that_a_library_left_uncalculated(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("A")
    for position, cell in enumerate(["area", "price", 50, xlwt.Formula("A2*2")]):
        sheet.write(position // 2, position % 2, cell)
    book.save(tmp_path / "t.xls")
    document = opendocument.OpenDocumentSpreadsheet()
    document.spreadsheet.addElement(sheet := table.Table(name="A"))
    for keys, words in (({}, "price"), ({"formula": "of:=1+1"}, None)):
        sheet.addElement(row := table.TableRow())
        row.addElement(cell := table.TableCell(**keys))
        if words:
            cell.addElement(text.P(text=words))
    document.save(tmp_path / "t.ods")
    for file in ("t.xls", "t.ods"):
        (problem,) = problems(analysis_case(tmp_path, "market", f"data: {file}"))
        assert problem.startswith(f"{file}:2: ")
        assert "never calculated" in problem


FRAME = pd.DataFrame(ROWS, columns=["town", "area", "price"]).assign(price=lambda f: f.price * 1000)
RECORDS = FRAME.to_dict("records")
XML_ROWS = "".join(
    "<Row>"
    + "".join(
        f'<Cell><Data ss:Type="{"String" if isinstance(c, str) else "Number"}">{c}</Data></Cell>'
        for c in row
    )
    + "</Row>"
    for row in [list(FRAME), *FRAME.to_numpy().tolist()]
)
OFFICE = '"urn:schemas-microsoft-com:office:spreadsheet"'
LINES = FRAME.to_csv(index=False, header=False, sep=";", lineterminator="\n")
EXPORTS = {
    **{form: FRAME.to_json(orient=form) for form in ("records", "split", "columns", "table")},
    "json lines": FRAME.to_json(orient="records", lines=True),
    "wrapped json": json.dumps(
        {"meta": {"tags": [{"a": 1}]}, "data": {"items": RECORDS}}, indent=1
    ),
    "html": f"<!DOCTYPE html><table><tr><td>Export</td></tr></table>{FRAME.to_html()}",
    "xml 2003": f'<?xml version="1.0"?><Workbook xmlns={OFFICE} xmlns:ss={OFFICE}>'
    f'<Worksheet ss:Name="A"><Table>{XML_ROWS}</Table></Worksheet></Workbook>',
    "drawn with pipes": "|town|area|price|\n|---|--:|--:|\n"
    + "".join(f"|{row.replace(';', '|')}|\n" for row in LINES.split()),
    "two header rows": "town;Flat;\n;area;price\n" + LINES,
    "a row of units": "town;area;price\n-;m²;Kč\n" + LINES,
    "notes": "town;area;price\n" + LINES + "\nZdroj: ČSÚ\n* bez garáží;;\n",
    "statistics": "town;area;price\n"
    + LINES
    + "Minimum;40;2400000\nPrůměrná hodnota;59,17;3458333\n",
}


@pytest.mark.parametrize("form", EXPORTS)
def test_an_export(tmp_path, form):
    result = result_of(
        analysis_case(tmp_path, "market", "data: t.xls\nby: town", t_xls=EXPORTS[form])
    )
    assert (result.n, result.median) == (6, MEDIAN)


def test_a_fault_in_json_is_named_with_its_line(tmp_path):
    content = '[\n{"price": 5, "note": "{"},\n{"price": "x", "note": "a"}\n]'
    assert (
        problems(analysis_case(tmp_path, "market", "data: t.json", t_json=content))[0][:9]
        == "t.json:3:"
    )
    assert (
        "breaks off"
        in problems(analysis_case(tmp_path, "market", "data: t.json", t_json=content[:-5]))[0]
    )


def test_repeated_lowest_heads_answer_to_both_joined(tmp_path):
    content = "Prodej;;Nájem;\nplocha;cena;plocha;cena\n50;2500000;50;10000\n60;3000000;60;12000\n"
    keys = "data: t.csv\nprice: Nájem cena\nper: Nájem plocha"
    assert result_of(analysis_case(tmp_path, "market", keys, t_csv=content)).value == 200


@pytest.mark.parametrize("name", ["Total Invest", "Maximum", "Průměrný byt", "Spolu a.s."])
def test_a_record_that_only_sounds_like_a_total_stays(tmp_path, name):
    content = f"name;price\nA;100\nB;200\n{name};250\n"
    results = posudek.compute(analysis_case(tmp_path, "market", "data: t.csv", t_csv=content))
    assert (results.analyses["a"].n, codes(results)) == (3, [])


def test_a_last_offer_with_only_its_name_is_no_note(tmp_path):
    keys = "amount: 1000\nyears: 1\nrate: 5 %\ndata: t.csv"
    result = result_of(analysis_case(tmp_path, "loans", keys, t_csv="bank;rate\nA;4 %\nB;\n"))
    assert list(result.offers) == ["A", "B"]


@pytest.mark.parametrize(
    ("rows", "kept", "raised"),
    [
        ("Byt;100\nDům;200\nGaráže celkem;30", 3, ["row_may_be_total"]),
        ("Brno celkem;300\nA;100\nB;200\nC;150", 3, ["not_data_rows"]),
        ("A;100\nB;200\nC;150\nBrno průměr;160", 3, ["not_data_rows"]),
    ],
)
def test_a_groups_total_is_told_by_its_figures(tmp_path, rows, kept, raised):
    analysis_case(tmp_path, "market", "data: t.csv", t_csv=f"name;price\n{rows}\n")
    for results, _ in both_languages(tmp_path):
        assert (results.analyses["a"].n, codes(results)) == (kept, raised)
