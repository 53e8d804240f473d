import math
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from posudek.case.dates import parse_date
from posudek.case.numbers import decimal_mark, parse_number
from posudek.case.tables.workbooks.cells import spelled
from posudek.report.formats import Formats


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 750 000 Kč", 2_750_000),
        ("2\u00a0750\u202f000", 2_750_000),
        ("2.750.000,- Kč", 2_750_000),
        ("850.000,-", 850_000),
        ("2,750,000 CZK", 2_750_000),
        ("10 691 878,40", 10_691_878.4),
        ("2,75 mil. Kč", 2_750_000),
        ("61 m²", 61),
        ("61m2", 61),
        ("61,5", 61.5),
        ("3,09 %", 0.0309),
        ("−5", -5),
        ("1e6", 1e6),
        ("0,125", 0.125),
        ("1234.567", 1234.567),
        ("25 000 Kč/m²", 25_000),
    ],
)
def test_a_number_is_read_as_people_write_it(text, value):
    assert parse_number(text).value() == value


@pytest.mark.parametrize(
    "text",
    ["3+1", "1 2", "12 34 567", "1,2,3", "24.5.2013", "nan", "inf", "1e999", "5²", "1_0", ""],
)
def test_other_text_is_no_number(text):
    assert parse_number(text) is None


def test_an_ambiguous_number_waits_for_the_decimal_mark():
    number = parse_number("1,250")
    assert (number.value(), number.value(","), number.value(".")) == (None, 1.25, 1250)


@pytest.mark.parametrize(
    ("texts", "mark"),
    [(["1,250", "3,5"], ","), (["1.250.000"], ","), (["1,250"], None), (["1,5", "1.5"], None)],
)
def test_the_decimal_mark_needs_evidence(texts, mark):
    assert decimal_mark(map(parse_number, texts)) == mark


@pytest.mark.parametrize("text", ["24. 5. 2013", "24.05.2013", "2013-05-24", "24. května 2013"])
def test_dates(text):
    assert parse_date(text) == date(2013, 5, 24)


@pytest.mark.parametrize("text", ["5/6/2013", "31. 2. 2013", "24. 5. 13"])
def test_a_doubtful_date_is_not_guessed(text):
    assert parse_date(text) is None


@given(st.integers(-(10**13), 10**13), st.sampled_from([("cs", ","), ("en", ".")]))
def test_a_formatted_amount_reads_back(hundredths, style):
    text = Formats(style[0], "CZK").money(hundredths / 100, 2)
    assert parse_number(text).value(style[1]) == hundredths / 100


@given(st.dates(date(1000, 1, 1)))
def test_a_formatted_date_reads_back(day):
    texts = [Formats(language, "CZK").date(day) for language in ("cs", "en")]
    assert {parse_date(text) for text in (*texts, day.isoformat(), f"{day:%d.%m.%Y}")} == {day}


PIECES = [*"0159.,-−/ e%€²T:", "000", "2013", "mil.", "Kč", "m2", "května", "\u00a0", "٣"]


@given(st.one_of(st.text(), st.lists(st.sampled_from(PIECES), max_size=9).map("".join)))
def test_any_text_is_a_finite_number_a_date_or_nothing(text):
    number, day = parse_number(text), parse_date(text)
    assert number is None or all(map(math.isfinite, number.readings.values()))
    assert day is None or (number is None and isinstance(day, date))


@given(
    st.floats(-1e12, 1e12).filter(lambda x: x == 0 or abs(x) > 1e-9), st.sampled_from(["", "0%"])
)
def test_a_workbooks_number_reads_back_under_either_decimal_mark(value, style):
    assert parse_number(spelled(value, style)).value() == value
