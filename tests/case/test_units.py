"""A unit is converted or refused, wherever it is typed. Expected values are worked by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import posudek
from helpers import analysis_case, both_languages, codes, finding, problems, result_of, write_case
from posudek.case import units
from posudek.case.numbers import parse_number
from posudek.case.tables.headers import read_header


@pytest.mark.parametrize(
    ("text", "expected", "value"),
    [
        ("1,5 ha", units.AREA, 15_000),
        ("1,15 ar", units.AREA, 115),
        ("12 a", units.AREA, 1200),
        ("1000 sq ft", units.AREA, 92.90304),
        ("0,02 km²", units.AREA, 20_000),
        ("2 acres", units.AREA, 8093.7128448),
        ("400 tis. Kč/ha", units.PER_AREA, 40),
        ("40 Kč za m2", units.PER_AREA, 40),
        ("120 000 Kč/rok", units.MONTHLY, 10_000),
        ("9 000,- Kč měsíčně", units.YEARLY, 108_000),
        ("30 000 Kč za čtvrtletí", units.MONTHLY, 10_000),
        ("2 400 Kč/m²/rok", units.money(units.M2, units.MONTH), 200),
        ("1 000 Kč/noc", units.money(period=units.WEEK), 7000),
        ("3 500 000 Kč za nemovitost", units.MONEY, 3_500_000),
        ("30 měsíců", units.YEARS, 2.5),
        ("4,5 % p. a.", units.RATE, 0.045),
        ("2 ‰", units.RATE, 0.002),
    ],
)
def test_a_conversion(text, expected, value):
    number = parse_number(text)
    by = units.factor(number.unit._replace(power=0), expected.unit)
    assert number.value(",") * by == pytest.approx(value, rel=1e-12)


@given(st.floats(1e-3, 1e9), st.sampled_from(["ha", "tis. Kč/m²/měsíc", "%", "sq ft", "let"]))
def test_a_computed_number_reads_back_with_its_unit(value, text):
    unit = units.parse_unit(text)
    number = parse_number(units.spelled_with_unit(value, unit))
    assert (number.unit, number.value()) == (unit, pytest.approx(value * 10.0**unit.power))


@pytest.mark.parametrize(
    ("header", "name", "unit"),
    [
        ("Cena [tis. Kč]", "Cena", "tis. CZK"),
        ("Cena (v tis. Kč bez DPH)", "Cena", "tis. CZK"),
        ("Kupní cena v mil. Kč", "Kupní cena", "mil. CZK"),
        ("price_eur", "price", "EUR"),
        ("cena_za_m2", "cena", "/m²"),
        ("Cena za m² [Kč]", "Cena", "CZK/m²"),
        ("Cena/m2", "Cena", "/m²"),
        ("Cena m2", "Cena", "/m²"),
        ("Výměra v ha", "Výměra", "ha"),
        ("Výměra (a)", "Výměra", "ar"),
        ("Roční nájemné (Kč)", "nájemné", "CZK/year"),
        ("Nájemné (měsíc)", "Nájemné", "/month"),
        ("Splatnost v měsících", "Splatnost", "month"),
        ("Sazba % p.a.", "Sazba", "%/year"),
        *(
            (header, header, "")
            for header in ("Varianta A", "Počet let", "Cena (min)", "Cena za byt", "first_year")
        ),
    ],
)
def test_a_headers_unit(header, name, unit):
    found = read_header(header)
    assert (found.name, found.unit.spelled("")) == (name, unit)


def survey(folder, content, keys="", top=""):
    return analysis_case(folder, "market", f"data: t.csv\n{keys}", top, t_csv=content)


@pytest.mark.parametrize(
    "content",
    [
        "Výměra [ha];Cena [tis. Kč]\n1;400\n2;1000\n",
        "area;price\n100 ar;0,4 mil. Kč\n20 000 m²;1 000 000\n",
        "Výměra;Kupní cena\nha;mil. Kč\n1;0,4\n2;1\n",
        "area [ha];price\n1;400000\n20 000 m²;1000000\n",
        "area;price\n1;40 Kč/m²\n2;500 000 Kč/ha\n",
        "Plocha;Cena za m²\n10000;40\n20000;50\n",
        "area;Cena [Kč/m²];Cena [Kč]\n10000;1;400000\n20000;2;1000000\n",
    ],
)
def test_a_survey_gives_the_price_of_a_square_metre(tmp_path, content):
    for results, text in both_languages(survey(tmp_path, content)):
        assert (results.analyses["a"].min, results.analyses["a"].max) == (40, 50)
        assert "/m²" in text
        assert "[tis. Kč]" not in text


def test_a_header_names_the_currency(tmp_path):
    content = "area;Cena (EUR)\n50;100000\n"
    assert "in EUR" in problems(survey(tmp_path, content))[0]
    keys = "data: {file: t.csv, exchange: {EUR: 25}}"
    assert result_of(analysis_case(tmp_path, "market", keys)).value == 50_000


def test_rents_of_two_periods_are_brought_to_the_commoner(tmp_path):
    content = "rent\n10 000 Kč/měsíc\n12 000 Kč měsíčně\n168 000 Kč/rok\n"
    for results, text in both_languages(survey(tmp_path, content)):
        assert results.analyses["a"].value == 12_000
        assert "Kč/měsíc" in text or "/month" in text


def test_a_bare_number_among_others_takes_the_reading_that_fits(tmp_path):
    content = "area;price\n1 ha;400000\n2 ha;800000\n8000;320000\n1,5;600000\n"
    for results, _ in both_languages(survey(tmp_path, content)):
        assert (results.analyses["a"].min, results.analyses["a"].max) == (40, 40)
        assert finding(results, "unit_assumed").severity == "warning"
    (problem,) = problems(survey(tmp_path, content + "150;6000\n"))
    assert problem.startswith("t.csv:6: column 'area': '150' has no unit")


@pytest.mark.parametrize(
    ("method", "keys", "first", "second"),
    [
        ("income", "rate: 5 %\nmonthly_rent: 250 Kč/m²", "CZK/m²", "CZK/month"),
        ("income", "rate: 5 %\nmonthly_rent: 500 Kč/den", "CZK/day", "CZK/month"),
        ("income", "rate: 0,5 % měsíčně\nmonthly_rent: 1", "%/month", "%/year"),
        ("loans", "amount: 80 %\nrate: 4 %\nyears: 5", "%", "CZK"),
        ("loans", "amount: 1000\nrate: 4 %\nyears: 5 m²", "m²", "year"),
        ("cost", "land: {area: 500 m³, unit_price: 1}", "m³", "m²"),
        ("cost", "buildings: {a: {volume: 500, unit_price: 9000 Kč/m²}}", "CZK/m²", "CZK/m³"),
        ("cost", "buildings: {a: {quantity: 2, unit: ks, unit_price: 9 Kč/m}}", "CZK/m", "piece"),
        ("reconciliation", "values: {a: 50 000 Kč/m², b: 3 mil. Kč}", "CZK/m²", "mil. CZK"),
        ("market", "data: [{price: 61 m²}]", "m²", "CZK"),
        ("market", "data: [{'Cena [tis. Kč]': 2500 Kč}]", "is in CZK", "tis. CZK"),
        ("market", "data: {rows: [{price: 9, d: 2 km}], where: {d: {max: 5 min}}}", "min", "km"),
        (
            "comparison",
            "data: [{price: 9 Kč/m², area: 5}]\nper: area\nquantity: 1",
            "CZK/m²",
            "CZK ",
        ),
        ("comparison", "data: [{price: 9, v: 5 m³}]\nper: v\nquantity: 1 m²", "m²", "m³"),
        ("comparison", "data: [{price: 9, k: 5 Kč}]\nfactors: {k: coefficient}", "CZK", "without"),
        ("comparison", "data: [{price: 9, k: 5 Kč/m²}]\nfactors: {k: amount}", "CZK/m²", "CZK "),
    ],
)
def test_what_cannot_be_converted_is_refused_naming_both_units(
    tmp_path, method, keys, first, second
):
    found = problems(analysis_case(tmp_path, method, keys))
    assert any(second in problem.partition(first)[2] for problem in found)


@pytest.mark.parametrize(
    ("method", "keys", "key", "value"),
    [
        ("income", "rate: 5 %\nmonthly_rent: 120 000 Kč/rok", "value", 2_400_000),
        (
            "income",
            "rate: 5 %\nmonthly_rent: 10000\ncosts: {fixed: {a: 1000 Kč/měsíc}}",
            "value",
            2_160_000,
        ),
        ("income", "rate: 5 %\nrent_roll: [{Roční nájemné: 120000}]", "value", 2_400_000),
        (
            "income",
            "rate: 5 %\nrent_roll: [{area: 2 ha, unit_rent: 6000 Kč/ha/rok}]",
            "value",
            240_000,
        ),
        ("income", "rate: 5 %\nrent_roll: [{area: 2 ha, unit_rent: 500}]", "value", 240_000),
        ("income", "rate: 5 %\nmonthly_rent: =inputs.rent * 0.5", "value", 1_200_000),
        ("cost", "land: {area: 12 ar, unit_price: 1 mil. Kč/ha}", "value", 120_000),
        ("cost", "land: {area: =inputs.field * 10000, unit_price: 10}", "value", 120_000),
        (
            "cost",
            "buildings: {a: {quantity: 2 km, unit: m, unit_price: 90 Kč/bm}}",
            "value",
            180_000,
        ),
        ("loans", "amount: 100 000\nrate: 4.5 %\nyears: 30 měsíců", "months", 30),
        ("loans", "amount: 100 000\nrate: 4.5 %\nmonths: 5 let", "months", 60),
        ("investment", "discount_rate: 0 %\nyears: 2\nincome: {a: 100 Kč/měsíc}", "npv", 2400),
        (
            "rental_yield",
            "data: [{t: A, unit_price: 50000, unit_rent: 2400 Kč/m²/rok}]\nlabel: t\narea: 0.5 ar",
            "localities.A.rent",
            120_000,
        ),
    ],
)
def test_a_field_converts_and_the_report_says_so(tmp_path, method, keys, key, value):
    top = "inputs: {rent: 120 000 Kč/rok, field: 1.2 ha}"
    analysis_case(tmp_path, method, keys, top if "inputs" in keys else "")
    for results, text in both_languages(tmp_path):
        assert results.computation.resolve(("a", *key.split("."))) == pytest.approx(value)
        assert "Přepočet jednotek" in text or "Units converted" in text


def test_an_override_is_read_in_the_unit_of_its_input(tmp_path):
    keys = """
        discount_rate: 0 %
        years: 1
        income: {rent: {monthly: 100}}
        variants: {a: {income.rent: 2400 Kč/rok}, b: {income.rent: {add: 1200 Kč/rok}}}
        variants_from:
          {data: [{n: c, Roční nájemné: 2400}], label: n, set: {income.rent: Roční nájemné}}
    """
    variants = result_of(analysis_case(tmp_path, "investment", keys)).variants
    assert [variants[name].npv for name in "abc"] == [2400] * 3


FIELDS = "area;price\n1,5 ha;600000\n2 ha;800000\n0,8 ha;320000\n"


@pytest.mark.parametrize("quantity", ["1.2 ha", "12 000 m²", "1.2", "12000"])
def test_a_size_is_set_against_the_columns_unit(tmp_path, quantity):
    keys = f"data: t.csv\nper: area\nquantity: {quantity}"
    assert result_of(analysis_case(tmp_path, "comparison", keys, t_csv=FIELDS)).value == 480_000


@pytest.mark.parametrize("bound", ["1 ha", "1", "10 000 m²", "10000"])
def test_a_bound_is_set_against_the_columns_unit(tmp_path, bound):
    keys = f"data: {{file: t.csv, where: {{area: {{min: {bound}}}}}}}"
    assert result_of(analysis_case(tmp_path, "market", keys, t_csv=FIELDS)).n == 2


def test_a_label_keeps_a_column_in_its_unit(tmp_path):
    top = "labels: {area: {unit: ha}}\nsubject: {area: 12 000 m²}"
    result = result_of(
        analysis_case(tmp_path, "comparison", "data: t.csv\nper: area", top, t_csv=FIELDS)
    )
    assert (result.value, result.unit_value, result.quantity) == pytest.approx(
        (480_000, 400_000, 1.2)
    )


@pytest.mark.parametrize(
    ("header", "formula"),
    [
        ("Cena [tis. Kč]", "p * 1000"),
        ("Cena [tis. Kč]", "p"),
        ("Cena [EUR]", "p * 25 * 40"),
        ("Podíl [%]", "p / 100 * 100000"),
    ],
)
def test_a_formula_that_converts_by_hand_is_not_converted_twice(tmp_path, header, formula):
    keys = f"data: {{file: t.csv, columns: {{p: '{header}'}}, derive: {{price: {formula}}}}}"
    assert (
        result_of(analysis_case(tmp_path, "market", keys, t_csv=f"{header}\n25\n")).value == 25_000
    )


def test_a_derived_unit_price_is_not_divided_again(tmp_path):
    keys = "data: {file: t.csv, derive: {each: price / area}}\nprice: each"
    assert result_of(analysis_case(tmp_path, "market", keys, t_csv=FIELDS)).value == 40


def test_a_sum_of_two_periods_is_refused(tmp_path):
    top = "inputs: {rent: 9000 Kč/měsíc, garage: 12000 Kč/rok}"
    keys = "rate: 5 %\nmonthly_rent: =inputs.rent + inputs.garage"
    assert "adds CZK/month to CZK/year" in problems(analysis_case(tmp_path, "income", keys, top))[0]


@pytest.mark.parametrize("area", ["1.2 ha", "12000 m²", "1.2", "12000"])
def test_a_subject_is_read_in_the_unit_of_the_models_data(tmp_path, area):
    rows = "".join(f"{size / 10} ha,{40_000 * size + size % 2}\n" for size in range(5, 25))
    keys = f"data: t.csv\ntarget: price\npredictors: {{area: number}}\nsubjects: [{{area: {area}}}]"
    result = result_of(analysis_case(tmp_path, "regression", keys, t_csv="area,price\n" + rows))
    assert result.value == pytest.approx(480_000, abs=1)


def test_per_cent_in_a_header_counts_only_where_a_rate_is_expected(tmp_path):
    keys = "amount: 1000\nyears: 1\ndata: t.csv"
    assert (
        result_of(analysis_case(tmp_path, "loans", keys, t_csv="Sazba [%]\n0.99\n")).rate == 0.0099
    )
    results = posudek.compute(analysis_case(tmp_path, "loans", keys, t_csv="rate [%]\n0.04\n"))
    assert codes(results) == ["percent_may_be_fraction"]
    assert result_of(survey(tmp_path, "x [%]\n3.6\n", "price: x")).value == 3.6


def test_a_small_rate_without_its_sign_is_a_warning(tmp_path):
    analysis_case(tmp_path, "loans", "amount: 1000\nyears: 1\nrate: 0.99")
    for results, _ in both_languages(tmp_path):
        assert codes(results) == ["rate_lacks_percent"]


def test_a_scale_in_a_title_is_a_warning(tmp_path):
    content = "Prodeje (v tis. Kč);;\n\nobec;area;price\nA;50;2500\nB;60;3000\nC;70;3600\n"
    for results, _ in both_languages(survey(tmp_path, content)):
        assert codes(results) == ["scale_in_title"]


def test_a_stated_figure_is_converted(tmp_path):
    yaml = "subject: {area: 12 040}\nstated: [{name: Výměra, value: 1.2 ha, result: subject.area}]"
    for results, text in both_languages(write_case(tmp_path, yaml)):
        assert results.computation.stated[0].fits
        assert "000" in text.partition("Výměra")[2][:12]


@pytest.mark.parametrize(
    ("method", "keys", "value"),
    [
        (
            "comparison",
            "data: [{price: 100, Plocha (m2): 1.1}]\nfactors: {Plocha (m2): coefficient}",
            110,
        ),
        ("cost", "buildings: {a: {quantity: 2 m², unit: m² podlahy, unit_price: 9 Kč/m²}}", 18),
        ("cost", "buildings: {a: {quantity: 2 m, unit: délka plotu, unit_price: 9 Kč/m}}", 18),
        ("cost", "buildings: {a: {quantity: 2, unit: ks, unit_price: 9 Kč/ks}}", 18),
    ],
)
def test_a_unit_that_only_describes_stops_no_case(tmp_path, method, keys, value):
    assert result_of(analysis_case(tmp_path, method, keys)).value == pytest.approx(value)
