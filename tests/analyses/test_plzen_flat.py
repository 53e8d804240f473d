"""O. Král, Investiční studie – koupě bytu, jeho pronájem a prodej.

The figures were recomputed from the study's data, independently of this package.
"""

import pytest

import posudek
from helpers import CASES, codes, each, edited, shown, text_of

CASE = CASES / "plzen-flat"


@pytest.fixture(scope="module")
def results():
    return posudek.compute(CASE)


@pytest.fixture(scope="module")
def project(results):
    return results.analyses["project"]


def test_rates_drawn_from_history(project):
    rates = [100 * own.rate for own in project.projections.values()]
    assert rates == each("2.911; 2.911; 0.75029; 1.35568; 3.29790")


def test_compound_inflation_is_a_finding(results):
    (message,) = [f.message for f in results.findings if f.where.endswith("sale.growth.history")]
    assert "5,1204" in message


def test_the_lines(project):
    first = {name: -line[1] for name, line in project.lines["costs"].items()}
    charges = (1530 + 1766 + 4916 + 1366) / 12
    assert list(first.values()) == pytest.approx([19_200, 1024, 656, charges])
    assert project.lines["income"]["rent"][1] == pytest.approx(8034 * 11)
    assert project.lines["sale"]["price"][-1] == shown("2,556,334")
    assert "gain_tax" not in project.lines["sale"]


@pytest.mark.parametrize(
    ("loan", "figures"),
    [
        ("100", "-42,102; 1,553,108; 0.14001; 5.272"),
        ("80", "-18,356; 1,705,207; 0.11363; 6.157"),
        ("60", "-1,226; 1,728,496; 0.09496; 4.124"),
        ("40", "15,416; 1,742,527; 0.08335; 3.105"),
        ("20", "32,059; 1,757,763; 0.07535; 2.592"),
        ("0", "57,417; 1,816,595; 0.07097; 2.316"),
    ],
)
def test_six_financings(project, loan, figures):
    own = project.variants[loan]
    assert [own.flows[1], own.npv, *own.irr, own.profitability_index] == each(figures)


def test_the_recommendation_says_that_the_criteria_disagree(project):
    advice = project.recommendation
    assert (advice.best, advice.best_by["irr"]) == ("0", ("100",))
    assert advice.dissenting == ("irr", "profitability_index")


def test_the_banks_payment_with_fees_added(results):
    mortgage = results.analyses["mortgage"]
    figures = [mortgage.yearly[0].interest, mortgage.yearly[0].repayment, mortgage.left_at_end]
    assert figures == each("29,383; 42,677; 44,039")
    assert mortgage.monthly[0].fees == 7750


def test_building_savings(results, tmp_path):
    assert results.analyses["savings"].balance == pytest.approx(276_025, rel=0.003)
    changes = ("deposit: 1890", "deposit: 10188"), ("chosen: 80", "chosen: 0")
    whole = edited(
        CASE, tmp_path, *changes, ("=project.loan_amount", "1"), ("=project.loan_rate", "0")
    )
    savings = whole.analyses["savings"]
    assert (savings.balance, savings.required_deposit) == pytest.approx(
        (1_380_124, 10_188), rel=0.003
    )
    gross = whole.analyses["project"].scenarios["gross_cost"]
    assert [gross.workings["saved"][0], -gross.flows[0]] == each("1,299,904; 1,704,175")
    assert gross.npv == pytest.approx(1_492_397, abs=50)


def test_contributions_on_negative_yearly_flows(project):
    gross = project.scenarios["gross_cost"]
    assert gross.flows[1] == pytest.approx(-18_356 * 1.311, abs=1)
    assert gross.flows[15] == project.flows[15] > 0


@pytest.mark.slow
def test_a_cell_of_each_grid_equals_the_case_edited_to_it(project, tmp_path):
    cells = {
        ("months", 3): [("months_let: 11", "months_let: 3")],
        ("tax", 3): [("rate: 15 %, expenses", "rate: 35 %, expenses")],
        ("rent", 0): [("monthly: 8034", "monthly: =8034 * 0.65")],
        ("costs", 4): [
            ("19 200", "24 000"),
            ("amount: 1024", "amount: 1280"),
            ("656", "820"),
            (
                "file: standing_charges.csv",
                "file: standing_charges.csv, derive: "
                "{more: (gas + electricity + heating + hot_water) / 4}",
            ),
            ("loan_rate]}", "loan_rate], derive: {loan_rate: loan_rate * 1.25}}"),
        ],
    }
    for (grid, step), changes in cells.items():
        variants = edited(CASE, tmp_path, *changes).analyses["project"].variants
        in_grid = [row[step] for row in project.sensitivity[grid].values.values()]
        assert in_grid == pytest.approx([own.npv for own in variants.values()])


def test_the_report_does_not_flatter_the_investment(results, project):
    text = text_of(results)
    assert "vrátí až prodejem na konci 20. roku" in text
    assert "rate_below_loan_rate" in codes(results)
    # 1,380,000 grown for 19 years, which is the price that the reader has met.
    assert "„Prodejní cena“ z 2 556 334 Kč na" in text
    point = project.break_even["sale.price"]
    assert point.base == 1_380_000
