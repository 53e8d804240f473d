import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from posudek.case.formulas import FormulaError, follow, parse_formula
from posudek.report.formats import Formats

FIGURES = {"market": {"yield": 0.04, "by": {"2+kk": 7.0, "1": 3.0}, "flows": [1.0, 2.0]}}


def value(text):
    return parse_formula(text).number(lambda name: follow(FIGURES, name))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("=0.95% + 0.9 * 6.12%", 0.06458),
        ("=0,95 % + 0,9 * 6,12 %", 0.06458),
        ("1 380 000 / 2", 690_000),
        ("2 ^ 3 ^ 2", 512),
        ("-2 ^ 2", -4),
        ("round(2.675, 2)", 2.68),
        ("ROUND(7431696; -4)", 7_430_000),
        ("max(1,5; 1)", 1.5),
        ("if(2 >= 3, 10, 20) + mean(1, 2, 6)", 23),
        ("ln(exp(2))", 2),
        ("market.yield * 100", 4),
        ('market.by["2+kk"] + market.by.1 + market.flows[1]', 12),
    ],
)
def test_formulas_compute_as_a_spreadsheet_would(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("1 / 0", "division by zero"),
        ("9 ^ 9 ^ 9", "too high a power"),
        ("max(1,5)", "one number or two"),
        ("2 +", "not a whole formula"),
        ("2 (3)", "operator is missing"),
        ("sqr(4)", "did you mean 'sqrt'"),
        ("ln(1, 2)", "wrong number of arguments"),
        ("market.yeld", "did you mean 'yield'"),
        ("market.by", "holds several values"),
        ("market.__class__", "there is no"),
        ("open(1)", "no function"),
        ("'text'", "cannot read"),
        ("1" + "+1" * 200, "at most 200 parts"),
    ],
)
def test_a_bad_formula_says_how_to_mend_it(text, advice):
    with pytest.raises(FormulaError, match=advice):
        value(text)


PIECES = ["1", "2,5", "%", "market.yield", "min(", "if(", "(", ")", ",", ";", " ", *"+-*/^<=."]


@given(st.one_of(st.text(max_size=20), st.lists(st.sampled_from(PIECES), max_size=9).map("".join)))
def test_any_text_gives_a_finite_value_or_our_error(text):
    try:
        result = value(text)
    except FormulaError:
        return
    assert math.isfinite(result)


@given(st.integers(0, 10**12), st.integers(1, 10**6))
def test_formatted_numbers_read_back_in_a_formula(hundredths, other):
    a, b = (Formats("cs", "CZK").number(x, 2) for x in (hundredths / 100, other))
    assert value(f"({a} − {b}) / {b}") == (hundredths / 100 - other) / other
