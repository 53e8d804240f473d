from datetime import date

import pytest

import posudek
from helpers import markup_of, write_case
from posudek.report import tree
from posudek.report.formats import Formats
from posudek.report.typography import collation_key, tie_spaces

CZECH, ENGLISH = Formats("cs", "CZK"), Formats("en", "CZK")


@pytest.mark.parametrize(
    ("name", "arguments", "czech", "english"),
    [
        ("money", [1311020.5], "1 311 021 Kč", "CZK 1,311,021"),
        ("money", [-5], "−5 Kč", "−CZK 5"),
        ("percent", [0.06458], "6,46 %", "6.46%"),
        ("percent", [0.00145], "0,15 %", "0.15%"),
        ("number", [2.675, 2], "2,68", "2.68"),
        ("number", [2.5, 0], "3", "3"),
        ("number", [-0.004, 2], "0,00", "0.00"),
        ("number", [1200], "1 200", "1,200"),
        ("number", [float("nan")], "–", "–"),
        ("area", [208.7], "208,7 m²", "208.7 m²"),
        ("p", [0.00001], "< 0,0001", "< 0.0001"),
        ("scientific", [1.83742e13], "1,8374 · 10¹³", "1.8374 · 10¹³"),
        ("date", [date(2013, 5, 24)], "24. 5. 2013", "24 May 2013"),
    ],
)
def test_formats(name, arguments, czech, english):
    assert getattr(CZECH, name)(*arguments) == czech.replace(" ", "\u00a0")
    assert getattr(ENGLISH, name)(*arguments) == english.replace(" ", "\u00a0")


def test_czech_plurals():
    forms = [CZECH.plural(count, "byt", "byty", "bytů") for count in (0, 1, 2, 4, 5, 22)]
    assert forms == ["bytů", "byt", "byty", "byty", "bytů", "bytů"]


def test_czech_collation():
    words = ["Cheb", "Žatec", "Čáslav", "Hodonín", "Zlín", "Cvikov", "Ústí", "Ivančice", "Uničov"]
    expected = [
        "Cvikov",
        "Čáslav",
        "Hodonín",
        "Cheb",
        "Ivančice",
        "Uničov",
        "Ústí",
        "Zlín",
        "Žatec",
    ]
    assert sorted(words, key=lambda word: collation_key(word, "cs")) == expected


def test_one_letter_words_are_tied_in_text_but_not_in_tags(tmp_path):
    italic = tree.Emphasis(["výtahem"], "italic")
    blocks = [tree.Paragraph(["Byt v domě a s ", italic, " za 5 %"], "a b")]
    tie_spaces(blocks, "cs")
    tied = markup_of(blocks, posudek.compute(write_case(tmp_path, "")).words).strip()
    assert tied.replace("\u00a0", "~") == '<p class="a b">Byt v~domě a~s<i>~výtahem</i> za 5~%</p>'
