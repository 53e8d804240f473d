"""`method: residual`, against a developer's spreadsheet that LibreOffice calculates."""

import openpyxl
import pytest

import posudek
from helpers import analysis_case, both_languages, codes, problems, result_of
from workbooks import needs_libreoffice, recalculated

KEYS = """
sales:
  flats: {area: 1420, unit_price: 112 000, vat: 12 %}
  parking: {count: 24, unit_price: 300 000}
construction:
  block: {volume: 7100, unit_price: 11 400}
  grounds: 6 500 000
fees: 8 %
contingency: 5 %
selling_costs: 2.5 %
finance: {rate: 7 %, months: 21}
profit: {rate: 17 %, of: cost}
purchase_costs: 1.5 %
land_area: 0.185 ha
"""


def appraisal(price, cost, of):
    """A developer's sheet, which finds the price of land at which the profit is the one required.

    The surplus is linear in that price, so two trial prices give its root.
    """
    sales = f"(1420*112000/1.12+24*300000)*{price}"
    building = f"(7100*11400+6500000)*{cost}*1.08*1.05"

    def surplus(land):
        costs = f"(FV(0.07,21/24,0,-{building})+0.025*{sales}+FV(0.07,21/12,0,-{land}*1.015))"
        return f"({sales}-{costs}-0.17*{costs if of == 'cost' else sales})"

    # Where even free land leaves a loss, that loss is the residual.
    root = f"1000000*{surplus(0)}/({surplus(0)}-{surplus(1000000)})"
    return f"=IF({surplus(0)}>0,{root},{surplus(0)}/{1.17 if of == 'cost' else 1})"


@needs_libreoffice
@pytest.mark.slow
@pytest.mark.parametrize("of", ["cost", "sales"])
def test_the_value_and_its_grid(tmp_path, of):
    book, factors = openpyxl.Workbook(), (0.9, 0.95, 1, 1.05, 1.1)
    for cost in factors:
        book.active.append([appraisal(price, cost, of) for price in factors])
    book.save(tmp_path / "appraisal.xlsx")
    expected = list(recalculated(tmp_path / "appraisal.xlsx").active.values)
    case = analysis_case(tmp_path / "x", "residual", KEYS.replace("of: cost", f"of: {of}"))
    (results, _), _ = both_languages(case)
    r, value = results.analyses["a"], expected[2][2]
    assert list(r.grid) == [pytest.approx(row) for row in expected]
    assert (r.value, r.per_land_area, r.per_floor_area) == pytest.approx(
        (value, value / 1850, value / 1420)
    )
    assert (r.low, r.high) == pytest.approx((expected[2][1], expected[2][3]))


def test_the_lines_add_up_to_the_sales_and_the_profit_is_on_all_costs(tmp_path):
    r = result_of(analysis_case(tmp_path, "residual", KEYS))
    building = r.construction + r.fees + r.contingency + r.finance
    costs = building + r.selling_costs + r.value + r.purchase_costs + r.land_finance
    assert (costs + r.profit, r.profit) == pytest.approx((r.sales, 0.17 * costs))


def test_a_negative_residual_is_said_plainly(tmp_path):
    keys = "sales: {a: 1 000 000}\nconstruction: {b: 1 100 000}\nprofit: {rate: 10 %, of: sales}"
    _, (results, text) = both_languages(analysis_case(tmp_path, "residual", keys))
    assert (results.analyses["a"].value, codes(results)) == (
        -200_000,
        ["negative_residual", "no_finance"],
    )
    keys += "\npurchase_costs: 4 %"
    assert result_of(analysis_case(tmp_path, "residual", keys)).value == -200_000
    assert "The development does not pay; the residual is negative" in text
    assert "would have to rise by over 22.2%" in text


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("count: 24, ", "", "case.yaml:6: 'parking': give an 'amount', or a 'unit_price' with"),
        ("11 400", "11 400 Kč/m²", "case.yaml:8: 'unit_price'"),
        (", of: cost", "", "case.yaml:14: 'profit' lacks the key 'of'"),
        (
            "17 %, of: cost",
            "98 %, of: sales",
            "case.yaml:14: the profit and the selling costs take",
        ),
        ("fees: 8 %", "fees: 2 000 000", "case.yaml:10: 'fees': '2 000 000' is not a rate"),
        ("fees: 8 %", "fees: 8", "case.yaml:10: 'fees': '8' would be 800 %"),
    ],
)
def test_bad_input_is_refused_with_its_line(tmp_path, old, new, told):
    (problem,) = problems(analysis_case(tmp_path, "residual", KEYS.replace(old, new)))
    assert problem.startswith(told)


def test_it_feeds_a_reconciliation_with_its_range(tmp_path):
    top = "  both: {method: reconciliation, values: {a: a, b: 12 000 000}}\nformat: 1"
    results = posudek.compute(analysis_case(tmp_path, "residual", KEYS, top))
    land, both = results.analyses.values()
    assert (both.value, both.values["a"].low) == ((land.value + 12e6) / 2, land.low)


def test_only_the_land_is_financed_during_preparation(tmp_path):
    at_once = result_of(analysis_case(tmp_path, "residual", KEYS))
    keys = KEYS.replace("months: 21", "months: 21, preparation_months: 12")
    later = result_of(analysis_case(tmp_path, "residual", keys))
    assert (later.finance, later.value) == pytest.approx((at_once.finance, at_once.value / 1.07))
