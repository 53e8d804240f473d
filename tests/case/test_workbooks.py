"""Each workbook is written by another library than the one that reads it, but for .xlsx."""

import io
import zipfile
from datetime import date

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

import posudek
from helpers import both_languages, codes, problems, review_of, write_case
from posudek.case.log import Log
from posudek.case.tables.cells import read_categories, read_numbers
from posudek.case.tables.dates import read_dates

PERCENT, EURO, CROWN, DAY = "0.00%", "#,##0\\ [$€-407]", '#,##0\\ "Kč"', "d.m.yyyy"


def cells(rows):
    for y, row in enumerate(rows):
        for x, cell in enumerate(row):
            if cell is not None:
                yield y, x, *(cell if isinstance(cell, tuple) else (cell, "General"))


def saved(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


def xlsx(sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for y, x, value, style in cells(rows):
            sheet.cell(y + 1, x + 1, value).number_format = style
    return saved(book)


def xls(sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for y, x, value, style in cells(rows):
            sheet.write(y, x, value, xlwt.easyxf(num_format_str=style))
    return saved(book)


def ods_cell(cell):
    value, style = cell if isinstance(cell, tuple) else (cell, None)
    if value is None:
        return table.TableCell()
    keys = {
        PERCENT: {"valuetype": "percentage", "value": value},
        EURO: {"valuetype": "currency", "currency": "EUR", "value": value},
        CROWN: {"valuetype": "currency", "currency": "CZK", "value": value},
        DAY: {"valuetype": "date", "datevalue": value},
        None: {} if isinstance(value, str) else {"valuetype": "float", "value": value},
    }
    made = table.TableCell(**keys[style])
    made.addElement(text.P(text=str(value)))
    return made


def ods(sheets, repeats=1):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(made := table.TableRow(numberrowsrepeated=repeats))
            for cell in row:
                made.addElement(ods_cell(cell))
            made.addElement(table.TableCell(numbercolumnsrepeated=16_000))
        sheet.addElement(table.TableRow(numberrowsrepeated=1_000_000))
    return saved(book)


@pytest.fixture(params=[xlsx, xls, ods])
def case(request, tmp_path):
    def make(sheets, keys="", rest=""):
        kind = request.param.__name__
        yaml = f"tables:\n  t: {{file: t.{kind}{keys}}}\n{rest}"
        return write_case(tmp_path, yaml, **{f"t_{kind}": request.param(sheets)})

    return make


def read(folder, name, how=read_numbers):
    found = posudek.compute(folder).computation.tables["t"]
    values = how(found, found.find(name), log := Log())
    return list(values.data), list(values.gaps.values()), log.problems


def test_a_later_sheet_gives_what_the_csv_gives(case, tmp_path):
    rows = [["dispozice", "plocha", "cena"], ["2+1", 61.125, 2750000], ["3+1", 80, "3 100 000 Kč"]]
    survey = "analyses:\n  a: {method: market, data: t, by: dispozice}"
    sheets = {"Úvod": [["O průzkumu"]], "Byty": [["Nabídky"], [], *rows, ["Celkem", 141, 1]]}
    ours = posudek.compute(case(sheets, ", sheet: byty", survey)).to_dict()
    csv = "dispozice,plocha,cena\n2+1,61.1250,2750000\n3+1,80,3100000\n"
    clean = write_case(tmp_path / "clean", f"tables: {{t: t.csv}}\n{survey}", t_csv=csv)
    assert ours["analyses"] == posudek.compute(clean).to_dict()["analyses"]
    account = ours["tables"]["t"]
    assert (account["form"]["sheet"], account["form"]["header_line"]) == ("Byty", 3)
    assert account["left_out"][0]["lines"] == [6]


def test_a_format_gives_a_number_its_meaning(case):
    rows = [
        ["rate", "price", "day"],
        [(0.0309, PERCENT), (95000, EURO), (date(2013, 5, 24), DAY)],
        [(0.01125, PERCENT), (2500000, CROWN), "24. května 2013"],
    ]
    folder = case({"A": rows}, ", percent: rate")
    assert read(folder, "rate") == ([0.0309, 0.01125], [], [])
    assert read(folder, "price") == ([2500000], ["currency"], [])
    assert read(folder, "day", read_dates)[0] == [date(2013, 5, 24)] * 2


def test_stored_numbers_do_not_settle_an_ambiguous_text(case):
    rows = [["a", "b"], [61.5, 1], ["1,250", 2], [1.125, None]]
    (problem,) = read(case({"A": rows}), "a")[2]
    assert (problem.place.line, "decimal:" in problem.message) == (3, True)
    assert read(case({"A": rows}, ", decimal: ','"), "a")[0] == [61.5, 1.25, 1.125]


def test_a_whole_number_is_a_label_without_decimals(case):
    assert read(case({"A": [["a"], [10], ["010"]]}), "a", read_categories)[0] == ["10", "010"]


def test_other_sheets_are_named_when_the_case_names_none(case):
    sheets = {"Úvod": [["Poznámky"], ["nic"]], "Byty": [["a"], [1]]}
    for results, _ in both_languages(case(sheets)):
        assert (codes(results), "Byty" in review_of(results)) == (["first_sheet_taken"], True)
    assert "'sheet:' can name 'Byty'" in problems(case(sheets, ", derive: {b: c}"))[0]
    assert "did you mean 'Byty'" in problems(case(sheets, ", sheet: Byt"))[0]


def test_a_fraction_that_excel_made_a_date(case):
    rows = [["name", "a", "b"], ["a", 1, (date(2024, 3, 1), DAY)], ["b", 3, 1]]
    folder = case({"A": rows}, rest="analyses:\n  w: {method: weights, using: {saaty: t}}")
    assert ":2: column 'b': '2024-03-01' is a date: Excel turned" in problems(folder)[0]


def refusal_of(folder, content):
    (problem,) = problems(write_case(folder, "tables: {t: t.xlsx}", t_xlsx=content))
    return problem


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_cut_workbook_is_refused(tmp_path, write):
    assert "damaged" in refusal_of(tmp_path, write({"A": [["a"], [1]]})[:700])


def test_a_csv_under_a_workbooks_name_is_read(tmp_path):
    assert read(write_case(tmp_path, "tables: {t: t.xls}", t_xls="a;b\n1;2\n"), "b")[0] == [2]


def test_limits_of_a_workbook(tmp_path):
    assert "over 5,000,000 cells" in refusal_of(tmp_path, ods({"A": [[1, 2]]}, repeats=10**9))
    assert "over 500 columns" in refusal_of(tmp_path, xlsx({"A": [[None] * 16_000 + [1]]}))
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", "<a/>")
        archive.infolist()[0].file_size = 10**9
    assert "unpacks to over 200 MB" in refusal_of(tmp_path, data.getvalue())


def test_xml_entities_are_not_expanded(tmp_path):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", '<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>')
    assert "damaged" in refusal_of(tmp_path, data.getvalue())
