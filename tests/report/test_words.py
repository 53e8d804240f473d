import re

import pytest
from jinja2 import Environment, nodes

from helpers import CASES, EACH_EXAMPLE, ROOT, both_languages
from posudek.report.templates import locale


def flat(words, prefix=""):
    for key, value in words.items():
        if isinstance(value, dict):
            yield from flat(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def test_both_languages_have_the_same_keys():
    czech, english = (
        {key for key, _ in flat(locale(language)) if not key.startswith("conventions.own_letters")}
        for language in ("cs", "en")
    )
    assert czech == english


SEARCHES = {
    *("selectattr", "rejectattr", "reject", "sort", "dictsort", "groupby", "unique"),
    *("max", "min", "sum", "round", "int"),
}
ARITHMETIC = (nodes.Add, nodes.Sub, nodes.Mul, nodes.Div, nodes.FloorDiv, nodes.Mod, nodes.Pow)


def decides(node):
    """Choosing by a verdict, a kind or a count is wording. So is dropping a sign or a blank."""
    if isinstance(node, nodes.Compare):
        is_count = isinstance(node.expr, nodes.Filter) and node.expr.name == "length"
        orders = any(operand.op not in ("eq", "ne", "in", "notin") for operand in node.ops)
        fractions = any(type(getattr(o.expr, "value", 0)) is float for o in node.ops)
        return fractions or (orders and not is_count)
    if isinstance(node, nodes.Filter):
        return node.name in SEARCHES or (node.name == "select" and bool(node.args))
    if isinstance(node, nodes.For):
        return node.test is not None
    return isinstance(node, (*ARITHMETIC, nodes.ExprStmt))


def decisions_in(text):
    parsed = Environment(extensions=["jinja2.ext.do"]).parse(text)
    return list(filter(decides, parsed.find_all(nodes.Node)))


@pytest.mark.parametrize("language", ["cs", "en"])
def test_a_locale_holds_no_threshold_search_or_arithmetic(language):
    assert [key for key, text in flat(locale(language)) if decisions_in(text)] == []


@pytest.mark.parametrize("text", ["p < 0.05", "a | max", "a - b", "step == 0.01"])
def test_a_decision_in_a_locale_is_noticed(text):
    assert decisions_in("{{ " + text + " }}")


def test_english_holds_no_czech():
    assert [key for key, text in flat(locale("en")) if re.search("[ěščřžýáíéůú„]", text)] == []


def test_the_manual_lists_exactly_the_findings_that_have_words():
    manual = (ROOT / "docs" / "findings.md").read_text("utf-8")
    listed = re.findall(r"^\| `(\w+)` \| (?:info|warning)", manual, re.MULTILINE)
    assert set(listed) == set(locale("en")["findings"])


@pytest.mark.parametrize("name", EACH_EXAMPLE)
def test_an_example_shows_no_key_where_a_label_belongs(name):
    for _, text in both_languages(CASES / name):
        assert re.findall(r"\b[a-z]+_[a-z_]+\b(?!\.csv)", text) == []
