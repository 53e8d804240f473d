import re

import pytest

from helpers import CASES, EXAMPLES, ROOT, both_languages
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


def test_english_holds_no_czech():
    assert [key for key, text in flat(locale("en")) if re.search("[ěščřžýáíéůú„]", text)] == []


def test_the_manual_lists_exactly_the_findings_that_have_words():
    manual = (ROOT / "docs" / "findings.md").read_text("utf-8")
    assert set(re.findall(r"^\| `(\w+)` \|", manual, re.MULTILINE)) == set(locale("en")["findings"])


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_shows_no_key_where_a_label_belongs(name):
    for _, text in both_languages(CASES / name):
        assert re.findall(r"\b[a-z]+_[a-z_]+\b(?!\.csv)", text) == []
