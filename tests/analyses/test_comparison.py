import pytest

import posudek
from helpers import (
    analysis_case,
    body_of,
    both_languages,
    codes,
    html_of,
    market,
    picture,
    problems,
    result_of,
)

SALES = """\
id,area,price,price_kind,date,weight,state
A,50,1000000,sjednaná,15. 2. 2020,1,dobrý
B,100,2200000,nabídková,2020-Q3,1,nový
C,80,2000000,agreed,31/12/2020,2,dobrý
"""
LONG = """\
comparable,factor,coefficient,percent,amount,reason
A,Poloha,1.1,,,Okraj obce.
A,Stav,,20 %,,Horší stav.
A,Garáž,,,30000,Nemá garáž.
"""


def comparison(folder, keys="", sales=SALES, long=LONG, top=""):
    keys = f"data: sales.csv\nper: area\nquantity: 70\n{keys}"
    return analysis_case(folder, "comparison", keys, top, sales_csv=sales, long_csv=long)


def unit_prices(result):
    return [price.unit_price for price in result.prices["price"].comparables.values()]


@pytest.mark.parametrize(
    ("combine", "price", "words"),
    [
        ("multiply", 1e6 * 1.1 * 1.2, "multiplied by their product"),
        ("add", 1e6 * 1.3, "adjustments are added together"),
        ("divide", 1e6 / 1.32, "by which the price is divided"),
    ],
)
def test_coefficients_percentages_and_amounts_combine_as_stated(tmp_path, combine, price, words):
    comparison(tmp_path, f"adjustments: long.csv\ncombine: {combine}")
    _, (results, text) = both_languages(tmp_path)
    assert unit_prices(results.analyses["a"])[0] == pytest.approx((price + 30_000) / 50)
    assert words in text


def test_one_column_a_factor_gives_what_the_long_table_gives(tmp_path):
    wide = "id,area,price,place,condition,garage\nA,50,1e6,1.1,20 %,30000\nB,100,2.2e6,1,0,0\n"
    keys = "factors: {place: coefficient, condition: percent, garage: amount}"
    long = result_of(comparison(tmp_path, "adjustments: long.csv"))
    assert unit_prices(result_of(comparison(tmp_path, keys, wide))) == unit_prices(long)[:2]


@pytest.mark.parametrize("combine", ["multiply", "divide"])
def test_a_scale_prices_the_states_alike_under_either_convention(tmp_path, combine):
    keys = "factors: {state: {subject: dobrý, scale: {dobrý: 1, nový: 1.1}}}\ncombine: " + combine
    assert unit_prices(result_of(comparison(tmp_path, keys))) == pytest.approx([2e4, 2e4, 2.5e4])


@pytest.mark.parametrize(
    ("average", "unit_price"), [("mean", 67_000 / 3), ("median", 22_000), ("weighted", 23_000)]
)
def test_averages_with_range_and_variation(tmp_path, average, unit_price):
    result = result_of(comparison(tmp_path, f"average: {average}"))
    assert (result.value, result.low, result.high) == pytest.approx((70 * unit_price, 14e5, 17.5e5))
    assert result.cv == pytest.approx(2516.6115 / 22_333.333)


def test_commission_asking_factor_and_time(tmp_path):
    index = "[{date: 2020, index: 100}, {date: 2020-07, index: 104}, {date: 2021, index: 110}]"
    keys = f"commission: 2 %\nasking_factor: 0.9\nindex: {{data: {index}, to: 1. 3. 2021}}"
    expected = [2e4 * 0.98 * 1.1, 22e3 * 0.98 * 0.9 * 110 / 104, 25e3 * 0.98 * 110 / 104]
    for results, text in both_languages(comparison(tmp_path, keys)):
        assert unit_prices(results.analyses["a"]) == pytest.approx(expected)
        assert "2020-Q3" in text


def test_indirect_comparison_through_a_standard(tmp_path):
    ours = "{factor: Poloha, coefficient: 1.05, reason: Les.}, {factor: Studna, amount: 5e4}"
    keys = "average: median\ncombine: divide\nasking_factor: 1"
    comparison(tmp_path, f"{keys}\nstandard: {{adjustments: [{ours}]}}")
    for results, _ in both_languages(tmp_path):
        assert results.analyses["a"].value == pytest.approx(22_000 * 70 * 1.05 + 50_000)
        assert codes(results) == ["adjustment_without_reason"]


def test_whole_rents_with_a_photograph(tmp_path):
    rents = "rent,photograph,source\n10000,a.jpg,inzerát\n12000,,\n"
    analysis_case(tmp_path, "comparison", "data: r.csv", r_csv=rents, a_jpg=picture())
    (results, _), _ = both_languages(tmp_path)
    assert results.analyses["a"].value == 11_000
    cards = body_of(results).split('<div class="card">')[1:]
    assert ["inzerát" in card.partition("</div>")[0] for card in cards] == [True, False]
    assert html_of(results).count("data:image/jpeg") == 1
    assert codes(results) == ["few_comparables", "price_kind_unknown"]


def test_the_most_similar_listings_are_picked(tmp_path):
    data = market(500)
    keys = "similar: {count: 4, to: {area: 70.2, district: lazce, lift: yes}}"
    for results, _ in both_languages(comparison(tmp_path, keys, data)):
        alike = data[(data.district == "Lazce") & (data.lift == "ano")]
        nearest = (alike.area - 70.2).abs().sort_values(kind="stable").index[:4]
        assert list(results.analyses["a"].comparables) == list(map(str, data.id[nearest]))


def test_seventeen_factors_of_twelve_comparables_stand_in_a_grid_of_two_pieces(tmp_path):
    long = "comparable,factor,subject_state,comparable_state,coefficient\n" + "".join(
        f"{i},Dopravní dostupnost {j},Velmi dobrá,Dostačující,1.01\n"
        for i in range(1, 13)
        for j in range(17)
    )
    comparison(tmp_path, "adjustments: long.csv", market(12), long)
    html = body_of(posudek.compute(tmp_path))
    assert html.count("</b> Úpravy podle odlišností") == 2
    assert html.count("Dostačující") == 17 * 12


STATES = "comparable,factor,subject_state,comparable_state,coefficient\n"


@pytest.mark.parametrize(
    ("code", "keys", "long"),
    [
        ("large_adjustment", "", STATES + "A,Stav,a,b,1.4"),
        ("wide_scatter", "", STATES + "C,Stav,a,b,1.29"),
        ("adjustment_without_reason", "", STATES + "A,Stav,,,1.1"),
        ("inconsistent_adjustments", "", STATES + "A,Stav,a,b,1.1\nB,Stav,a,B,1.05"),
        ("same_state_adjusted", "", STATES + "A,Stav,a,a,1.1"),
        ("adjustment_missing", "", LONG),
        ("index_out_of_date", "index: {data: [{date: 2020, index: 1}], to: 2023-01-01}", LONG),
    ],
)
def test_findings(tmp_path, code, keys, long):
    comparison(tmp_path, f"adjustments: long.csv\n{keys}", long=long)
    for results, _ in both_languages(tmp_path):
        assert code in codes(results)


def test_sound_evidence_raises_no_finding(tmp_path):
    long = STATES + "A,Stav,a,b,1.1\nB,Stav,a,a,1\nC,Stav,a,c,0.9"
    keys = "adjustments: long.csv\nasking_factor: 0.9"
    assert codes(posudek.compute(comparison(tmp_path, keys, long=long))) == []


@pytest.mark.parametrize(
    ("keys", "sales", "long", "problem"),
    [
        ("", SALES, STATES + "D,Stav,a,b,1.1", "long.csv:2: there is no comparable 'D'"),
        ("", SALES, STATES + "A,X,a,b,1\nA,x,a,b,1", "long.csv:3: 'A' is already adjusted"),
        ("", SALES, LONG.replace("20 %", "20"), "long.csv:3: column 'percent': '20' is too large"),
        ("", SALES, STATES + "A,X,a,b,0", "long.csv:2: column 'coefficient': '0' must be above"),
        ("", SALES.replace("A,50", "A,0"), LONG, "sales.csv:2: column 'area': '0' must be above"),
        ("", SALES.replace("B,", "A,"), LONG, "sales.csv:3: 'A' is on line 2 too"),
        ("", SALES.replace("31/12", "5/6"), LONG, "sales.csv:4: column 'date': '5/6/2020' can be"),
        (
            "combine: add",
            SALES,
            STATES + "A,X,a,b,0.4\nA,Y,a,b,0.4",
            "sales.csv:2: the adjustments leave nothing",
        ),
        (
            "average: weighted",
            SALES.replace(",1,", ",0.3,").replace(",2,", ",0.3,"),
            LONG,
            "case.yaml:2: the weights sum to 0.9",
        ),
        (
            "index: {data: [{date: 2020-03, index: 1}], to: 2021-01-01}",
            SALES,
            LONG,
            "sales.csv:2: column 'date': '15. 2. 2020' is before the index",
        ),
    ],
)
def test_errors(tmp_path, keys, sales, long, problem):
    (found,) = problems(comparison(tmp_path, f"adjustments: long.csv\n{keys}", sales, long))
    assert found.startswith(problem)


@pytest.mark.parametrize(
    ("dates", "raised"),
    [
        ("valuation_date: 2021-06-01, date: 2021-06-01", []),
        ("valuation_date: 2022-06-01", ["prices_not_current"]),
        ("valuation_date: 2018-06-01", ["prices_not_current"]),
        ("date: 2020-12-30", ["prices_after_report"]),
    ],
)
def test_dates_that_do_not_fit_the_prices(tmp_path, dates, raised):
    for results, _ in both_languages(comparison(tmp_path, top=f"report: {{title: T, {dates}}}")):
        assert [code for code in codes(results) if code.startswith("prices_")] == raised


def test_a_scale_is_printed_so_that_its_coefficients_can_be_traced(tmp_path):
    keys = "factors: {state: {subject: dobrý, scale: {dobrý: 1, nový: 1.25}}}"
    (_, czech), (_, english) = both_languages(comparison(tmp_path, keys))
    assert "poměrem hodnot na stupnici: dobrý = 1,00; nový = 1,25." in czech
    assert "0.800" in english


@pytest.mark.parametrize(("day", "is_later"), [("říjen 2027", True), ("prosinec 2026", False)])
def test_a_month_after_the_report_is_found(tmp_path, day, is_later):
    top = "report: {title: A, date: 2026-12-15}"
    case = analysis_case(tmp_path, "comparison", f"data: [{{price: 100, date: {day}}}]", top)
    assert ("prices_after_report" in codes(posudek.compute(case))) == is_later


def test_unknown_kinds_of_price_are_one_problem_and_no_other_problem_hides_them(tmp_path):
    keys = "data: t.csv\nasking_factor: 0.9"
    case = analysis_case(tmp_path, "comparison", keys, t_csv="price,price_kind\n100,KS\n")
    (problem,) = problems(case)
    assert "'KS' is not a known category" in problem
    case = analysis_case(tmp_path, "comparison", keys, t_csv="id,price\nA,100\nA,110\n")
    assert any("which prices are asking prices" in problem for problem in problems(case))


@pytest.mark.parametrize(
    ("keys", "is_flagged"),
    [("", True), ("asking_factor: 1", False), ("adjustments: long.csv", False)],
)
def test_an_asking_price_among_agreed_ones_needs_a_factor(tmp_path, keys, is_flagged):
    long = "comparable,factor,coefficient,reason\nB,Redukce na pramen ceny,0.9,Nabídka.\n"
    for results, _ in both_languages(comparison(tmp_path, keys, long=long)):
        assert ("asking_prices_not_reduced" in codes(results)) == is_flagged


@pytest.mark.parametrize(
    ("header", "kind", "differ"),
    [
        ("Užitná plocha", "floor", True),
        ("Užitná plocha", "užitná", False),
        ("Plocha", "floor", False),
    ],
)
def test_the_kinds_of_area_must_agree(tmp_path, header, kind, differ):
    top, sales = f"subject: {{area: 70, area_kind: {kind}}}", SALES.replace("area", header)
    case = analysis_case(tmp_path, "comparison", "data: t.csv\nper: area", top, t_csv=sales)
    for results, _ in both_languages(case):
        assert ("area_kinds_differ" in codes(results)) == differ
