import openpyxl
import pytest

import posudek
from decree_cases import EVERYTHING, official
from helpers import CASES, analysis_case, body_of, shown
from posudek.report import tree
from posudek.report.composing import compose
from workbooks import assert_recalculates, formulas, needs_libreoffice, recalculated, workbook

ODD = """
    data: [{id: =1, price: 100, size: 2, k: 1.1, p: 5 %, m: -7, weight: 1},
           {id: '@A1', price: 250, size: 4, k: 0.8, p: -2 %, m: 3, weight: 3},
           {id: '+x', price: 180, size: 3, k: 1, p: 0 %, m: 0, weight: 2}]
    per: size
    quantity: 3
    factors: {k: coefficient, p: percent, m: amount}
"""
pytestmark = pytest.mark.slow


@needs_libreoffice
@pytest.mark.parametrize(
    "name", ["rectory", "plzen-flat", "inheritance", "tenement", "building-plot"]
)
def test_libreoffice_recalculates_an_example_to_our_figures(tmp_path, name):
    assert_recalculates(workbook(CASES / name, tmp_path))


@needs_libreoffice
@pytest.mark.parametrize(
    "keys",
    [
        "combine: add\n    average: weighted",
        "combine: divide\n    average: median\n    commission: 3 %\n"
        "    standard: {adjustments: [{factor: k, coefficient: 1.2}, {factor: m, amount: 9}]}",
    ],
)
def test_libreoffice_recalculates_every_kind_of_comparison(tmp_path, keys):
    assert_recalculates(
        workbook(analysis_case(tmp_path / "x", "comparison", f"{ODD}    {keys}"), tmp_path)
    )


@needs_libreoffice
def test_libreoffice_recalculates_every_kind_of_item_of_the_decree(tmp_path):
    assert_recalculates(workbook(official(tmp_path / "x", EVERYTHING), tmp_path))


@needs_libreoffice
def test_a_reviewers_edit_reaches_the_final_value(tmp_path):
    path = workbook(CASES / "flat-comparison", tmp_path)

    def double_the_prices(book):
        for cell in book.worksheets[1][4][1:]:
            cell.value *= 2

    unrounded = posudek.compute(CASES / "flat-comparison").analyses["value"].unrounded
    last = list(recalculated(path, double_the_prices).worksheets[2].values)[-1]
    assert last[3] == round(2 * unrounded, -4)


def test_every_table_has_a_sheet_of_real_numbers(tmp_path):
    book = openpyxl.load_workbook(workbook(CASES / "olomouc-flats", tmp_path))
    results = posudek.compute(CASES / "olomouc-flats")
    tables = [node for node in tree.walk(compose(results).blocks) if isinstance(node, tree.Table)]
    assert len(book.worksheets) - 1 == len(tables) >= body_of(results).count('class="caption" id=')
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    found = [c for c in cells if c.data_type == "n" and c.value == shown("1,311,021")]
    assert (found[0].number_format, found[0].value % 1 != 0) == ("#,##0", True)


def test_a_cases_text_is_never_a_formula(tmp_path):
    keys = "data: t.csv\nby: district\ntitle: =1+1"
    table = "district,price\n=HYPERLINK(1),5\n+A1,6\n@B,7\n"
    case = analysis_case(tmp_path / "x", "market", keys, t_csv=table)
    path = workbook(case, tmp_path / "a")
    values = [
        cell for sheet in openpyxl.load_workbook(path) for row in sheet.values for cell in row
    ]
    assert (formulas(path), "=HYPERLINK(1)" in values) == ([], True)
    assert path.read_bytes() == workbook(case, tmp_path / "b").read_bytes()
