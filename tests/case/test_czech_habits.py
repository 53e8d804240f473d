"""Czech headers, dates, code pages and the other things that people really write."""

import unicodedata
from datetime import date

import pytest

import posudek
from helpers import (
    analysis_case,
    both_languages,
    codes,
    finding,
    problems,
    result_of,
    run,
    write_case,
)
from posudek.case.log import Log
from posudek.case.problems import suggest
from posudek.case.tables.dates import read_dates
from posudek.case.tables.extraction import piece
from posudek.case.tables.settings import Extraction


@pytest.mark.parametrize(
    ("method", "keys", "english", "czech", "rows"),
    [
        (
            "loans",
            "data: t.csv",
            "bank;amount;rate;years;fee;monthly_fee;apr",
            "Banka;Výše úvěru [Kč];Úroková sazba;Splatnost (roky);"
            "Poplatek za sjednání;Měsíční poplatek;RPSN",
            "KB;900000;4 %;20;2900;150;4,4 %\nČS;900000;4,1 %;25;0;0;4,2 %",
        ),
        (
            "income",
            "rate: 5 %\nrent_roll: t.csv",
            "unit;area;unit_rent;occupancy",
            "Jednotka;Podlahová plocha [m²];Nájemné [Kč/m²/měsíc];Obsazenost",
            "A;50;200;90 %\nB;70;180;100 %",
        ),
        (
            "income",
            "rate: 5 %\ncalendar: {data: t.csv}",
            "period;days;occupancy;price",
            "Období;Počet dnů;Obsazenost;Cena",
            "léto;165;80 %;9000\nzima;200;20 %;5000",
        ),
        (
            "cost",
            "buildings: {a: {cost: 1000000, wear: {parts: t.csv}}}",
            "part;share;age;life",
            "Konstrukce;Cenový podíl;Stáří [roky];Životnost",
            "Zdi;0,6;40;100\nKrov;0,4;10;80",
        ),
        (
            "comparison",
            "data: t.csv\nper: area\nquantity: 60\naverage: weighted\n"
            "asking_factor: 0.9\ncommission: 3 %",
            "id;date;price;area;price_kind;source;weight;includes_commission",
            "Označení;Datum prodeje;Kupní cena (Kč);Užitná plocha (m2);"
            "Druh ceny;Zdroj;Váha;Vč. provize",
            "A;1. 2. 2025;3000000;60;sjednaná;V-1;2;ne\nB;3Q 2025;3500000;65;nabídková;web;1;ano",
        ),
        (
            "comparison",
            "data: [{id: A, price: 100}]\nadjustments: t.csv",
            "comparable;factor;coefficient;reason",
            "Vzorek;Znak;Koeficient;Zdůvodnění",
            "A;Poloha;1,1;Horší",
        ),
        (
            "weights",
            "using: {saaty: t.csv}",
            "first;second;value",
            "První;Druhé;Hodnota",
            "a;b;3\na;c;5\nb;c;3",
        ),
    ],
)
def test_czech_headers_give_what_the_english_ones_give(
    tmp_path, method, keys, english, czech, rows
):
    def figures(header):
        analysis_case(tmp_path, method, keys, t_csv=f"{header}\n{rows}\n")
        (results, _), _ = both_languages(tmp_path)
        found = results.to_dict()["analyses"]["a"]
        if "prices" in found:
            found["prices"] = list(found["prices"].values())
        return {key: value for key, value in found.items() if key != "label"}

    assert figures(czech) == figures(english)


SALES = "Č.;price\n12;100\n15;200\n"


def test_rows_keep_their_positions_as_names_until_the_case_calls_them_otherwise(tmp_path):
    def names(keys):
        return list(result_of(analysis_case(tmp_path, "comparison", keys, t_csv=SALES)).comparables)

    adjusted = "data: t.csv\nadjustments: [{{comparable: {}, factor: a, coefficient: 1.1}}]"
    assert names("data: t.csv") == ["1", "2"]
    for results, _ in both_languages(tmp_path):
        assert "rows_numbered" in codes(results)
    assert names(adjusted.format(2)) == ["1", "2"]
    assert names(adjusted.format(15)) == ["12", "15"]
    assert names("data: {file: t.csv, exclude: {id: 12, reason: x}}") == ["15"]


def test_a_usual_header_over_other_content_is_a_warning_and_no_refusal(tmp_path):
    content = "Datum;Foto;price\nna jaře;ano;100\n"
    for results, _ in both_languages(
        analysis_case(tmp_path, "comparison", "data: t.csv", t_csv=content)
    ):
        assert codes(results).count("column_passed_over") == 2


def test_inspect_proposes_the_names_that_work(tmp_path):
    (file := tmp_path / "t.csv").write_text(
        "Č.;Datum prodeje;Výměra [ha];Kupní cena;Obec\n7;5. 3. 2019;2;800000;A\n"
    )
    shown = run("inspect", file).stdout
    block = shown[shown.index("tables:") :]
    assert [line.split(":")[0].strip() for line in block.splitlines()[4:]] == [
        "id",
        "date",
        "area",
        "price",
        "obec",
    ]
    assert "in ha, read as m²" in shown
    write_case(
        tmp_path, block + "analyses:\n  a: {method: comparison, data: t, per: area, quantity: 1 ha}"
    )
    result = result_of(tmp_path)
    assert (result.value, result.comparables["7"].date) == (400_000, date(2019, 3, 5))


def dates(folder, *cells):
    write_case(
        folder, "tables: {t: t.csv}", t_csv="day;x\n" + "".join(f"{cell};1\n" for cell in cells)
    )
    table = posudek.compute(folder).computation.tables["t"]
    return list(read_dates(table, table.find("day"), log := Log()).data), log


def test_days(tmp_path):
    cells = (
        "15 Mar 2024|15-Mar-24|Mar 15, 2024|March 15th, 2024|15. březen 2024|"
        "15. III. 2024|15.03.24|15-03-2024|20240315|2024.03.15|2024-03-15T10:30:00Z|"
        "2024-03-15 10:30:00+01:00|15. 3. 2024 v 10:30|pá 15. 3. 2024|45366|45366,5|"
        "1710498600|1710498600000"
    )
    found, log = dates(tmp_path, *cells.split("|"))
    assert found == [date(2024, 3, 15)] * (cells.count("|") + 1)
    assert [flag.code for flag in log.flags] == ["dates_from_numbers"]


def test_periods(tmp_path):
    cells = (
        "3. čtvrtletí 2023|III. čtvrtletí 2023|3. čtvrt. 2023|3q/2023|3Q 2023|3.Q 2023|"
        "Q3-2023|2023Q3|2023/Q3|2023 3. čtvrtletí|2. pololetí 2023|H2 2023|"
        "červenec 2023|Jul 2023|2023M07|2023-07|7/2023|202307|VII/2023"
    )
    assert dates(tmp_path, *cells.split("|"))[0] == [date(2023, 7, 1)] * (cells.count("|") + 1)


@pytest.mark.parametrize(
    "cell", ["III/2023", "5. čtvrtletí 2023", "2023M13", "3100000", "5-6-2023"]
)
def test_a_doubtful_period_is_refused(tmp_path, cell):
    assert len(dates(tmp_path, cell)[1].problems) == 1


@pytest.mark.parametrize("encoding", ["cp852", "windows-1250", "iso-8859-2"])
@pytest.mark.parametrize(
    "town", ["Nová Ves", "Plzeň", "Příbram", "Žďár", "Třebíč", "Kroměříž", "Ústí"]
)
def test_a_code_page_is_told_by_its_letters(tmp_path, encoding, town):
    content = f"obec;výměra;cena\n{town};2;100\n".encode(encoding)
    result = result_of(analysis_case(tmp_path, "market", "data: t.csv\nby: obec", t_csv=content))
    assert (list(result.groups), result.value) == ([town], 50)


def test_the_encoding_key_settles_a_doubt(tmp_path):
    keys = "data: {file: t.csv, encoding: cp852}\nby: t"
    content = "t;price\nHorní;1\nTýn;2\n".encode("cp852")
    assert list(result_of(analysis_case(tmp_path, "market", keys, t_csv=content)).groups) == [
        "Horní",
        "Týn",
    ]


def test_a_programs_word_for_nothing_is_no_category_unless_it_has_a_label(tmp_path):
    content = "t;price\nA;1\u200b0\nnan;2\nNone;3\nNULL;4\nNA;5\n"
    keys = "data: t.csv\nby: t"
    result = result_of(analysis_case(tmp_path, "market", keys, t_csv=content))
    assert {name: group.value for name, group in result.groups.items()} == {"A": 10, "NA": 5}
    top = "labels: {t: {values: {None: žádná}}}"
    assert "None" in result_of(analysis_case(tmp_path, "market", keys, top)).groups


def test_a_file_named_in_decomposed_unicode_is_found(tmp_path):
    name = unicodedata.normalize("NFD", "údaje__nabídky_csv")
    folder = analysis_case(
        tmp_path / "x", "market", "data: údaje/nabídky.csv", **{name: "price\n7\n"}
    )
    assert result_of(folder).value == 7


@pytest.mark.parametrize(
    ("title", "area"),
    [
        ("Byt 3+1 Praha 4 105 m²", "105 m²"),
        ("Prodej bytu, Nádražní 12 105 m²", "105 m²"),
        ("2+kk Plzeň 3 101,5 m2", "101,5 m2"),
        ("Prodej pozemku 4 105 m², Praha", "4 105 m²"),
        ("Pozemek 1 800 m²", "1 800 m²"),
        ("Prodej pole 1,5 ha", "1,5 ha"),
    ],
)
def test_an_area_in_a_title(title, area):
    assert piece(title, Extraction.model_construct(), "area") == area


def test_an_area_that_may_hold_a_district_is_a_warning(tmp_path):
    keys = "data: {rows: [{title: Pozemek Praha 4 105 m², price: 900000}], extract: {area: title}}"
    for results, _ in both_languages(analysis_case(tmp_path, "market", keys)):
        assert "4 105 m²" in finding(results, "number_may_be_two").message.replace("\xa0", " ")


def test_an_extracted_number_keeps_its_unit():
    assert (
        piece("Cena 2,5 mil. Kč, dohoda možná", Extraction.model_construct(), "number")
        == "2,5 mil. Kč"
    )


@pytest.mark.parametrize(
    ("line", "is_cut"),
    [
        ("name: Byt #12", True),
        ("name: Byt # 12", True),
        ("name: #12", True),
        ("name: Byt # a remark", False),
        ("name: Byt   #12", False),
        ("name: 'Byt #12'", False),
        ("area: 61 #m2", False),
    ],
)
def test_a_hash_that_cuts_a_text(tmp_path, line, is_cut):
    results = posudek.compute(write_case(tmp_path, f"subject:\n  layout: 1+1\n  {line}"))
    assert codes(results) == (["text_cut_by_hash"] if is_cut else [])


@pytest.mark.parametrize("flows", ["[-1,000, 600, 700]", "[-1000,00]", "[-1 000,5, 600]"])
def test_a_comma_inside_a_listed_number_is_refused(tmp_path, flows):
    keys = f"discount_rate: 5 %\nflows: {flows}"
    assert "a comma parts items" in problems(analysis_case(tmp_path, "investment", keys))[0]


def test_a_list_without_spaces_is_a_list(tmp_path):
    keys = "discount_rate: 0 %\nflows: [-1000,600,700]"
    assert result_of(analysis_case(tmp_path, "investment", keys)).npv == 300


@pytest.mark.parametrize(
    ("typed", "known", "is_near"),
    [
        ("share", "area", False),
        ("rate", "date", False),
        ("price", "place", False),
        ("aera", "area", True),
        ("predictor", "predictors", True),
        ("discount", "discount_rate", True),
        ("vacnacy", "vacancy", True),
    ],
)
def test_a_hint_is_offered_only_when_it_is_near(typed, known, is_near):
    assert suggest(typed, [known]).startswith("did you mean") == is_near


def test_a_column_that_the_author_never_named_is_asked_for_with_its_reason(tmp_path):
    keys = "buildings: {a: {cost: 1, wear: {parts: [{part: Zdi, area: 1, age: 1, life: 2}]}}}"
    (problem,) = problems(analysis_case(tmp_path, "cost", keys))
    assert "needed for each part's share of the building" in problem
    assert "did you mean" not in problem


def test_when_no_row_is_left_the_message_says_which_values_and_why(tmp_path):
    content = "area;price\n50;Dohodou\n;100\n"
    for method, keys in (("market", ""), ("comparison", "per: area\nquantity: 1")):
        (problem,) = problems(
            analysis_case(tmp_path, method, f"data: t.csv\n{keys}", t_csv=content)
        )
        assert "line 2, 'price' is on request" in problem
        assert "line 3, 'area' is empty" in problem


@pytest.mark.parametrize(
    ("typed", "is_in_doubt"),
    [
        ("250.000", True),
        ("1.250", True),
        ("250 000", False),
        ("250.5", False),
        ("1.250 mil.", False),
    ],
)
def test_a_point_before_three_digits_of_an_amount_is_warned_of(tmp_path, typed, is_in_doubt):
    case = analysis_case(tmp_path, "income", f"monthly_rent: {typed}\nrate: 5.125 %")
    for results, _ in both_languages(case):
        assert ("point_may_part_thousands" in codes(results)) == is_in_doubt


def test_inspect_finds_no_fault_in_a_sound_rent_roll(tmp_path, monkeypatch):
    monkeypatch.setenv("POSUDEK_LANG", "cs")
    (file := tmp_path / "t.csv").write_text(
        "Jednotka;Nájem do;Nájemné [Kč/měs.]\n"
        "NP1;30. 4. 2030;27500\n1;na dobu neurčitou;9800\n2;31. 1. 2027;8900\n",
        "utf-8",
    )
    shown = " ".join(run("inspect", file).stdout.split())
    assert "Jednotka text 0 0" in shown
    assert "Nájem do datum 1 0" in shown
    assert "v Kč/měsíc" in shown


@pytest.mark.parametrize(
    ("last", "is_wrong"),
    [
        ("Celkem;;150;9000000", False),
        ("Celkem;;150;9270000", True),
        ("Celkem;3;50;9000000", False),
        ("Celkem;;150;108000000", False),
        ("Průměr;;55;3100000", False),
    ],
)
def test_a_row_of_totals_is_held_against_the_rows(tmp_path, last, is_wrong):
    rows = f"id;floor;area;price\nA;1;40;2500000\nB;1;50;3000000\nC;2;60;3500000\n{last}\n"
    for results, _ in both_languages(analysis_case(tmp_path, "market", "data: t.csv", t_csv=rows)):
        assert ("total_differs" in codes(results)) == is_wrong


@pytest.mark.parametrize(
    ("items", "is_split"),
    [
        ("zástava pro Banku, a.s., zákaz zcizení", True),
        ("právo průchodu 12,5 m2", True),
        ('"zástava pro Banku, a.s.", zákaz zcizení', False),
        ("průchod na parcele 12, 5 zástav", False),
        ("2+1,3+1", False),
    ],
)
def test_a_comma_that_parts_one_text_is_warned_of(tmp_path, items, is_split):
    top = f"subject: {{name: Byt, encumbrances: [{items}]}}"
    case = analysis_case(tmp_path, "income", "monthly_rent: 9000\nrate: 5 %", top)
    for results, _ in both_languages(case):
        assert ("text_split_at_comma" in codes(results)) == is_split


def test_inspect_proposes_a_managers_headers(tmp_path):
    (file := tmp_path / "t.csv").write_text(
        "Nájemce;Dispozice;Roční navýšení;Platnost smlouvy;Ulice a č. p.\n"
        "A;2+1;3 %;1. 5. 2030;Úzká 1\n",
        "utf-8",
    )
    lines = run("inspect", file).stdout.partition("columns:")[2].split("\n")
    names = [line.split(":")[0].strip() for line in lines if line]
    assert names == ["tenant", "use", "indexation", "end", "address"]
