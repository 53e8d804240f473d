"""A reader with a calculator and nothing but the print gets the printed results."""

import math
import re
import shutil
from decimal import ROUND_HALF_UP, Decimal

import pytest

import posudek
from helpers import CASES, EACH_EXAMPLE, analysis_case, replace_in, run, set_profile, text_of
from posudek.commands.cli import Kind
from posudek.report import tree
from posudek.report.composing import compose

PLAIN = {
    "{,}": ".",
    r"\,": "",
    r"\%": "%",
    r"\left": "",
    r"\right": "",
    r"\cdot": "*",
    r"\exp": "exp",
    r"\sqrt": "sqrt",
    r"\frac": "",
    "^": "**",
}
NUMBER = r"\d+(?:\.\d+)?"


def as_python(latex):
    """One side of an equation, or None if it holds a symbol."""
    for mark, plain in PLAIN.items():
        latex = latex.replace(mark, plain)
    text = latex.replace("}{", "}/{").replace("{", "(").replace("}", ")").replace(" ", "")
    if re.search(r"[^\d.+\-*/()%]", re.sub("exp|sqrt", "", text)):
        return None
    return text


def calculated(text):
    return eval(re.sub(f"({NUMBER})%", r"(\1/100)", text), {"exp": math.exp, "sqrt": math.sqrt})


def sums_in(results):
    """Each printed arithmetic, with the result that is printed after it."""
    for node in tree.walk(compose(results).blocks):
        if isinstance(node, tree.Math):
            sides = [as_python(side) for side in re.split(r"=|\\approx", node.latex)]
            if sides[1:] and sides[-1] and sides[-2]:
                yield sides[-2], sides[-1]


def wrong(sums):
    found = []
    for arithmetic, result in sums:
        printed = Decimal(result.rstrip("%"))
        value = calculated(arithmetic) * (100 if result.endswith("%") else 1)
        if Decimal(f"{value:.13g}").quantize(printed, ROUND_HALF_UP) != printed:
            found.append(f"{arithmetic} gives {value}, not {result}")
    return found


def test_the_calculator_notices_too_few_digits():
    assert wrong([(as_python(r"1\,330\,000 \cdot 1{,}102"), "1466023")])
    assert not wrong([(as_python(r"\frac{1 + 2}{\frac{8}{2}}"), "0.75")])


@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_every_substituted_formula_of_an_example_gives_its_result(name):
    sums = list(sums_in(posudek.compute(CASES / name, "cs")))
    assert sums
    assert wrong(sums) == []


@pytest.mark.parametrize("kind", Kind)
@pytest.mark.slow
def test_every_substituted_formula_of_a_starter_gives_its_result(tmp_path, kind):
    run("new", tmp_path, "--kind", kind.value)
    assert wrong(sums_in(posudek.compute(tmp_path))) == []


@pytest.mark.parametrize("profile", ["study", "client", "expert"])
@pytest.mark.parametrize(
    ("method", "keys", "printed"),
    [
        (
            "comparison",
            "data: t.csv\nper: area\nquantity: 61.7\ncommission: 3.3 %\nasking_factor: 0.937\n"
            "factors: {condition: {subject: good, scale: {good: 1, poor: 0.917}}}",
            ["61.7", "3.3%", "0.937", "0.917", "2,111,000", "3,222,000"],
        ),
        (
            "income",
            "monthly_rent: 21 345\nvacancy: 6.5 %\ncosts: {fixed: {tax: 4321}}\nrate: 5.125 %\n"
            "years: 7\ngrowth: 1.25 %\nexit_rate: 5.75 %",
            ["21,345", "6.5%", "4,321", "5.125%", "1.25%", "5.75%"],
        ),
        (
            "cost",
            "buildings: {house: {volume: 713, unit_price: 9123, wear: {age: 27, life: 90}}}\n"
            "outdoor_works: 4.25 %\nland: {area: 613, unit_price: 3217}",
            ["713", "9,123", "27", "90", "4.25%", "613", "3,217"],
        ),
        (
            "loans",
            "amount: 1 234 000\nyears: 17\nrate: 4.37 %\nfee: 2913\nmonthly_fee: 37",
            ["1,234,000", "17 years", "4.37%", "2,913", "CZK 37"],
        ),
        (
            "investment",
            "years: 9\ndiscount_rate: 5.35 %\noutlays: {purchase: 2 345 000}\nmonths_let: 11\n"
            "income: {rent: {monthly: 14 321, basis: occupied, growth: 2.75 %}}\n"
            "income_tax: 17 %\nend_value: 2 567 000",
            ["5.35%", "2,345,000", "14,321", "2.75%", "17%", "2,567,000"],
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isalpha() else "",
)
def test_every_input_is_printed_with_its_source(tmp_path, profile, method, keys, printed):
    rows = "id,area,price,price_kind,condition\n1,50,2111000,asking,good\n2,70,3222000,agreed,poor"
    report = f"report: {{title: A, language: en, profile: {profile}}}"
    analysis_case(tmp_path, method, keys, report, t_csv=rows)
    text = text_of(posudek.compute(tmp_path))
    assert [figure for figure in printed if figure not in text] == []
    assert re.search("the (author|expert).s estimate", text)
    replace_in(
        tmp_path / "case.yaml", "    method:", "    source: A letter of the bank\n    method:"
    )
    text = text_of(posudek.compute(tmp_path))
    assert "A letter of the bank" in text
    assert not re.search("the (author|expert).s estimate", text)


@pytest.mark.parametrize("profile", ["study", "client"])
@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_the_text_refers_to_every_chart(tmp_path, name, profile):
    case = shutil.copytree(CASES / name, tmp_path / name)
    set_profile(case, profile)
    nodes = list(tree.walk(compose(posudek.compute(case)).blocks))
    referred = {node.key for node in nodes if isinstance(node, tree.Reference)}
    figures = (node for node in nodes if isinstance(node, tree.Illustration))
    charts = {f"fig:{figure.key}" for figure in figures if isinstance(figure.image, tree.Chart)}
    assert charts - referred == set()
