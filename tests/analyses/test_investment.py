import numpy as np
import pytest
from scipy import stats

import posudek
from helpers import (
    analysis_case,
    body_of,
    both_languages,
    codes,
    each,
    html_of,
    problems,
    result_of,
    shown,
    text_of,
)

BASE = """\
years: 2
discount_rate: 0
outlays: {purchase: 1000}
occupancy: 75 %
income: {rent: {amount: 800, basis: occupied}}
costs: {repairs: 100}
"""
HISTORY = "[{year: 2001, x: 100}, {year: 2002, x: 150}, {year: 2003, x: 144}]"


def investment(folder, keys):
    return analysis_case(folder, "investment", keys)


def test_the_small_example(tmp_path):
    keys = "discount_rate: 15 %\nflows: [-6000, 1640, 1680, 1720, 1720, 1680, 2440]"
    for results, _ in both_languages(investment(tmp_path, keys)):
        own = results.to_dict()["analyses"]["a"]
        figures = [own["payback"], own["npv"], own["discounted_payback"], *own["irr"]]
        assert figures == each("3.558; 700.89; 5.336; 0.190386")


@pytest.mark.parametrize(
    ("flows", "roots", "words"),
    [
        (
            "[-50, -100, 600, 300, -100]",
            each("-0.768895; 1.854418"),
            "several: −76.89% and 185.44%",
        ),
        ("[-50, -100]", [], "Internal rate of return [%] none"),
        ("[0, 0]", [], "There is no internal rate of return"),
    ],
)
def test_several_irrs_and_none_are_said_plainly(tmp_path, flows, roots, words):
    _, (results, text) = both_languages(investment(tmp_path, f"discount_rate: 5 %\nflows: {flows}"))
    assert list(results.analyses["a"].irr) == roots
    assert words in text
    assert "<path" in html_of(results)


@pytest.mark.parametrize(
    ("keys", "flows"),
    [
        ("", [-1000, 500, 500]),
        ("income_tax: 10 %", [-1000, 450, 450]),
        (
            "income_tax: {rate: 10 %, expenses: flat, flat_rate: 50 %, flat_cap: 200}",
            [-1000, 460, 460],
        ),
        (
            "income_tax: {rate: 10 %, expenses: better, flat_rate: 50 %,"
            " depreciation: {base: 900, years: 1}}\nsale: {price: 500, gain_tax: 50 %}",
            [-1000, 500, 470 + 500 - 200],
        ),
        (
            "sale: {price: 1000, growth: 100 %, costs: 5 %, transfer_tax: 5 %, gain_tax: 10 %}",
            [-1000, 500, 3840],
        ),
        (
            "sale: {price: 2000, gain_tax: 10 %, exempt_after: 5, held_before: 3}",
            [-1000, 500, 2500],
        ),
        (
            "sale: {price: 2000, gain_tax: 10 %, exempt_after: 5, held_before: 2}",
            [-1000, 500, 2400],
        ),
        (
            "loan: {share: 60 %, rate: 0, years: 5, fee: 10}\nsale: 900",
            [-410, 380, 380 + 900 - 360],
        ),
        (
            "loan: {amount: 600, rate: 0, years: 1}\nown_money: {contributions: 50 %}",
            [-600, -100, 500],
        ),
    ],
)
def test_flows_worked_by_hand(tmp_path, keys, flows):
    for results, _ in both_languages(investment(tmp_path, BASE + keys)):
        assert results.analyses["a"].flows == pytest.approx(flows)


@pytest.mark.parametrize(
    ("line", "amounts"),
    [
        ("{monthly: 10, growth: 50 %}", [120, 180]),
        ("{amount: 100, basis: vacant}", [25, 25]),
        ("{by_year: [7, 9]}", [7, 9]),
        (f"{{history: {{data: {HISTORY}, by: compound_growth}}}}", [144 * 1.2, 144 * 1.44]),
        (f"{{history: {{data: {HISTORY}, by: arithmetic_mean}}}}", [144 * 1.23, 144 * 1.23**2]),
        (f"{{history: {{data: {HISTORY}, by: linear_trend}}}}", [394 / 3 + 44, 394 / 3 + 66]),
        (
            f"{{history: {{data: {HISTORY}, by: linear_trend,"
            " replace: {2002: {value: 122, reason: Chyba.}}}}",
            [166, 188],
        ),
    ],
)
def test_projections(tmp_path, line, amounts):
    for results, _ in both_languages(
        investment(tmp_path, BASE.replace("repairs: 100", f"repairs: {line}"))
    ):
        assert results.analyses["a"].lines["costs"]["repairs"][1:] == pytest.approx(
            np.negative(amounts)
        )


def test_wacc_on_capm(tmp_path):
    capm = "capm: {risk_free: 2 %, beta: 1.5, premium: 4 %, extra: 2 %}"
    wacc = f"{{wacc: {{{capm}, debt_rate: 5 %, debt_share: 60 %, tax_rate: 20 %}}}}"
    keys = f"flows: [-100, 120]\ndiscount_rate: {wacc}\nbreak_even: discount_rate"
    for results, _ in both_languages(investment(tmp_path, keys)):
        assert results.analyses["a"].discount_rate == pytest.approx(0.064)
        assert results.analyses["a"].break_even["discount_rate"].value == pytest.approx(0.2)


def test_overrides_change_only_what_they_name(tmp_path):
    keys = """variants:
  dearer: {income.rent: 1600}
  grouped: {costs: {a: {amount: 10, group: g}, b: {amount: 20, group: g}}, costs.g: {change: 100 %}}
  longer: {years: 3, costs: none, occupancy: {add: 50 %}}
"""
    for results, _ in both_languages(investment(tmp_path, BASE + keys)):
        npvs = {name: own.npv for name, own in results.analyses["a"].variants.items()}
        assert npvs == pytest.approx({"base": 0, "dearer": 1200, "grouped": 80, "longer": 1400})
        assert {"input_held_in_range", "horizons_differ"} <= set(codes(results))


def test_any_indicator_against_any_input(tmp_path):
    keys = """loan: {amount: 600, rate: 0, years: 2}
variants: {cash: {loan: none}}
sensitivity:
  horizon: {input: years, values: [2, 4]}
  cover: {input: loan.amount, add: [-100, 400], indicator: debt_service_cover}
  return: {input: outlays, values: [750], indicator: irr}
"""
    for results, _ in both_languages(investment(tmp_path, BASE + keys)):
        grids = results.analyses["a"].sensitivity
        assert grids["horizon"].values["cash"] == pytest.approx([0, 1000])
        assert grids["cover"].values == {"base": pytest.approx((2, 1)), "cash": (None, None)}
        assert grids["return"].values["cash"] == pytest.approx([(1 + 7**0.5) / 3 - 1])


def test_tornado_and_break_even(tmp_path):
    keys = "sale: 300\nbreak_even: {rent: income.rent, idle: {add: discount_rate, target: -5000}}"
    for results, _ in both_languages(investment(tmp_path, BASE + keys)):
        result = results.analyses["a"]
        spans = {swing.input: swing.span for swing in result.tornado.swings}
        expected = {"income.rent": 240, "occupancy": 240, "outlays.purchase": 200}
        assert spans == pytest.approx({**expected, "sale.price": 60, "costs.repairs": 40})
        assert (result.break_even["rent"].value, result.break_even["idle"].shift) == (
            shown("600.000"),
            None,
        )


def test_simulation_is_seeded_and_matches_the_normal_law(tmp_path):
    keys = (
        BASE
        + "sale: 150\nsimulation:\n  draws: 40000\n  seed: 7\n"
        + "  inputs: {income.rent: {normal: [800, 100]}}"
    )
    own = result_of(investment(tmp_path, keys)).simulation
    law = stats.norm(150, 150)
    assert own.loss_chance == pytest.approx(law.cdf(0), abs=4 * own.loss_chance_error)
    assert [own.percentiles["5"], own.percentiles["95"]] == pytest.approx(
        law.ppf([0.05, 0.95]), abs=6
    )
    assert result_of(tmp_path).simulation == own
    assert result_of(investment(tmp_path, keys.replace("seed: 7", "seed: 8"))).simulation != own


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        (BASE.replace("1000", "2000"), "negative_npv"),
        (BASE.replace(", basis: occupied", ""), "occupancy_unused"),
        (BASE + "loan: {amount: 900, rate: 5 %, years: 9}", "debt_at_horizon"),
        (BASE + "scenarios: {bad: {occupancy: 50 %}}", "scenario_loses"),
        (
            BASE + "simulation: {inputs: {costs: {uniform: [0, 50 %], as: change}}}",
            "loss_is_likely",
        ),
        (
            BASE.replace(
                "repairs: 100",
                "repairs: {history: {data: [{year: 1, x: 9}, {year: 2, x: 1}], by: linear_trend}}",
            ),
            "trend_below_zero",
        ),
    ],
)
def test_findings(tmp_path, keys, code):
    for results, _ in both_languages(investment(tmp_path, keys)):
        assert code in codes(results)


def test_thirty_years_of_many_lines_are_all_printed(tmp_path):
    costs = ", ".join(f"Položka {i}: {{amount: {1000 + i}, growth: 1 %}}" for i in range(14))
    investment(tmp_path, BASE.replace("years: 2", "years: 30").replace("repairs: 100", costs))
    html = body_of(posudek.compute(tmp_path))
    amounts = [f">−1\u00a0{round(1013 * 1.01**year) - 1000:03}<" for year in range(30)]
    assert [amount for amount in amounts if amount not in html] == []


def test_a_run_of_equal_years_is_one_row(tmp_path):
    investment(tmp_path, "discount_rate: 5 %\nyears: 30\noutlays: {a: 9000}\nincome: {rent: 777}")
    assert " 1–30 – 777 " in text_of(posudek.compute(tmp_path))


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        (
            BASE + "variants:\n  v:\n    income.rnet: 5",
            "case.yaml:12: there is no input 'income.rnet'; did you mean 'rent'",
        ),
        (BASE + "scenarios: {v: {loan.rate: 5 %}}", "case.yaml:10: there is no input 'loan.rate'"),
        (
            BASE + "scenarios: {v: {discount_rate: 6.5}}",
            "case.yaml:10: 'discount_rate': '6.5' would be",
        ),
        (
            BASE + "sensitivity: {s: {input: rent, change: [1 %]}}",
            "case.yaml:10: there is no input 'rent'",
        ),
        (
            BASE + "sensitivity: {s: {input: occupancy, values: [150 %]}}",
            "case.yaml:10: 's': '150 %' is out of range; expected at most 100 %",
        ),
        (BASE + "break_even: years", "case.yaml:10: 'years' is a whole number"),
        (
            BASE + "simulation: {inputs: {occupancy: {normal: [0,7, 0,1]}}}",
            "case.yaml:10: 'occupancy': 'normal' is",
        ),
        (
            BASE + "loan: {amount: 1e6, rate: 12 %, years: 9, payment: 9000}",
            "case.yaml:2: the loan never amortises",
        ),
        (
            BASE.replace("years: 2", "years: 201"),
            "case.yaml:4: 'years': '201' is out of range",
        ),
        (
            BASE.replace("rate: 0", "rate: -100 %"),
            "case.yaml:5: 'discount_rate': '-100 %' is out of range",
        ),
        (
            BASE.replace("100}", "{by_year: [1,5,2]}}"),
            "case.yaml:2: 'a': 'repairs' covers 3 years",
        ),
    ],
)
def test_errors(tmp_path, keys, problem):
    (found,) = problems(investment(tmp_path, keys))
    assert found.startswith(problem)


def test_an_option_that_keeps_the_property_is_not_held_against_a_sale_in_silence(tmp_path):
    keys = """
        discount_rate: 10 %
        years: 1
        outlays: {purchase: 1000}
        income: {rent: 110}
        variants: {keep: , sell: {years: 0, sale: {price: 1200, gain_tax: 50 %}}}
    """
    # Selling gives 100, and keeping −900; the gap of 1,000 is 1,100 a year later.
    _, (results, text) = both_languages(analysis_case(tmp_path, "investment", keys))
    assert "end_value_missing" in codes(results)
    advice = results.analyses["a"].recommendation
    assert (advice.best, advice.end_values_needed) == (None, {"keep": pytest.approx(1100)})
    assert "CZK 1,100" in text.partition("Why.")[0]
    assert "sold at once for CZK 1,200" in text
    assert "taxed at 50%, which takes CZK 100" in text


@pytest.mark.parametrize(("growth", "is_flagged"), [("1", True), ("1 %", False), ("100 %", False)])
def test_a_bare_one_for_a_rate_is_pointed_out(tmp_path, growth, is_flagged):
    keys = (
        "discount_rate: 5 %\nyears: 2\noccupancy: 1\nincome:\n  rent:\n    amount: 9\n    growth: "
    )
    for results, _ in both_languages(analysis_case(tmp_path, "investment", keys + growth)):
        lines = [own.line for own in results.findings if own.code == "rate_is_whole"]
        assert lines == [10] * is_flagged


def test_a_scenario_that_gives_a_whole_block_anew_says_what_it_holds(tmp_path):
    keys = """
        discount_rate: 8 %
        years: 3
        outlays: {purchase: 1000}
        income: {rent: 500}
        scenarios:
          financed:
            loan: {share: 50 %, rate: 4 %, years: 3}
            income_tax: {rate: 15 %, expenses: flat, flat_rate: 30 %}
    """
    _, (_, text) = both_languages(analysis_case(tmp_path, "investment", keys))
    assert "Financed. The loan of CZK 500 for 3 years at 4% is repaid" in text
    assert "flat-rate expenses of 30% of income" in text


@pytest.mark.parametrize(("end_value", "best"), [(1099, "sell"), (1101, "keep")])
def test_with_an_end_value_the_choice_flips_where_the_variants_draw(tmp_path, end_value, best):
    keys = f"""
        discount_rate: 10 %
        years: 1
        outlays: {{purchase: 1000}}
        income: {{rent: 110}}
        end_value: {end_value}
        variants: {{keep: , sell: {{years: 0, sale: {{price: 1200, gain_tax: 50 %}}}}}}
    """
    _, (results, text) = both_languages(analysis_case(tmp_path, "investment", keys))
    variants = results.analyses["a"].variants
    assert variants["keep"].npv == pytest.approx(-1000 + (110 + end_value) / 1.1)
    assert (variants["sell"].npv, results.analyses["a"].recommendation.best) == (100, best)
    assert "end_value_missing" not in codes(results)
    assert "than CZK 1,100" in text


def test_the_rate_at_which_the_winner_flips(tmp_path):
    # 120 in a year is worth as much as 132 in two at a rate of 10 %.
    keys = """
        discount_rate: 5 %
        flows: [-100, 120, 0]
        variants: {early: , late: {flows: [-100, 0, 132]}}
    """
    spans = result_of(analysis_case(tmp_path, "investment", keys)).recommendation.by_rate
    assert [(span.variant, span.low) for span in spans] == [
        ("late", 0),
        ("early", pytest.approx(0.1)),
    ]
