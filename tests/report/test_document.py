from io import BytesIO

import pytest
from PIL import Image

import posudek
from helpers import (
    both_languages,
    codes,
    html_of,
    market,
    picture,
    problems,
    regression_case,
    text_of,
    write_case,
)
from posudek.report import tree
from posudek.writers.table_layout import layout_of

SOURCES = "report: {title: Test, date: 2013-05-24, sources: {map: Cenová mapa, visit: Prohlídka}}"


def with_prose(folder, markdown, **files):
    return regression_case(folder, top=SOURCES, text__conclusion_md=markdown, **files)


@pytest.mark.parametrize(
    ("markdown", "expected"),
    [
        ("Je jich {{ model.n }}.", "Je jich 80."),
        (
            "{{ model.n * 1000 | money }} a {{ model.significance | percent(1) }}",
            "80 000 Kč a 5,0 %",
        ),
        ("K {{ report.date }} pro {{ report.title }}", "K 24. 5. 2013 pro Test"),
        ("Viz [@visit, s. 3; @map].", "Viz [2, s. 3; 1]."),
        ("Tabulka @tab:model.predictors a vzorec @eq:model.model.", "Tabulka 3.1 a vzorec (3.1)."),
        ("Obrázek @fig:map.\n\n![Mapa](map.jpg)", "Obrázek 4.1. Obrázek 4.1 Mapa"),
        ("Table: Ceny {#t}\n\n| a |\n|--|\n| {{ model.n | number }} |\n\n@tab:t", "Ceny a 80 4.1"),
        ('Tak "zvaný" `{{ kód }}`', "Tak „zvaný“ {{ kód }}"),
        ("<script>alert(1)</script>", "<script>alert(1)</script>"),
    ],
)
def test_prose(tmp_path, markdown, expected):
    assert expected in text_of(posudek.compute(with_prose(tmp_path, markdown, map_jpg=picture())))


@pytest.mark.parametrize(
    ("markdown", "advice"),
    [
        ("{{ model.r22 }}", "did you mean 'r2'"),
        ("{{ model.r2 | procent }}", "did you mean 'percent'"),
        ("{{ model.value }}", "not a number in this case"),
        ("{{ model.r2", "never ends"),
        ("{{ model.__class__ }}", "there is no"),
        ("[@mapa]", "did you mean 'map'"),
        ("@tab:model.coeficients", "did you mean 'tab:model.coefficients'"),
        ("A note.[^1]", "footnote has no text"),
        ("![Mapa](lost.jpg)", "there is no file"),
        ("![Mapa](flats.csv)", "not a readable picture"),
        ("![Mapa](../../map.jpg)", "outside the case folder"),
        ("[link](other.md)", "leads nowhere"),
    ],
)
def test_a_fault_in_prose_is_named_with_its_line(tmp_path, markdown, advice):
    (problem,) = problems(with_prose(tmp_path, f"First.\n\n{markdown}\n"))
    assert problem.startswith("text/conclusion.md:3: ")
    assert advice in problem


def test_a_misnamed_text_is_not_dropped_in_silence(tmp_path):
    (problem,) = problems(regression_case(tmp_path, text__introducton_md="Text."))
    assert "did you mean 'introduction'" in problem


def test_each_text_takes_its_place_and_its_language(tmp_path):
    texts = {
        "text__introduction_md": "ALPHA",
        "text__introduction.en_md": "ENGLISH",
        "text__market_md": "---\nafter: data\n---\n# BRAVO",
        "text__model.before_md": "CHARLIE",
        "text__model.after_md": "DELTA",
        "text__risks_md": "# Rizika\n\nECHO",
        "text__conclusion_md": "FOXTROT",
        "text__appendix-1_md": "# Výpis\n\nGOLF",
    }
    (_, czech), (_, english) = both_languages(regression_case(tmp_path, **texts))
    words = ["ALPHA", "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT", "GOLF"]
    assert sorted(words, key=czech.rindex) == words
    assert "ENGLISH" in english
    assert "ALPHA" not in english


def test_the_subject_with_parcels_rooms_and_photographs(tmp_path):
    yaml = """
        subject:
          address: Kruh 1
          area: 40
          parcels: [{number: st. 2, area: 885}, {number: 77/3, area: 1979, kind: zahrada}]
          rooms: [{name: Kuchyň, area: 12.5}, {name: Pokoj, area: 20}]
          photographs: [{file: foto\\a.jpg, caption: Pohled z ulice}]
    """
    sideways = Image.Exif()
    sideways[0x0112] = 6
    write_case(tmp_path, yaml, foto__a_jpg=picture(exif=sideways))
    (results, text), _ = both_languages(tmp_path)
    assert "77/3 zahrada 1 979 Celkem 2 864" in text
    assert "Obrázek 1.1 Pohled z ulice" in text
    assert codes(results) == ["rooms_differ_from_area"]
    assert Image.open(BytesIO(results.case.photographs[0].data)).size == (30, 40)


def test_an_answer_is_printed_with_its_finding_and_a_stale_one_is_reported(tmp_path):
    answers = """
        answers:
          - {code: extrapolation, where: model.subjects.A, reason: Byt je sloučený ze dvou.}
          - {code: small_sample, reason: Dat je dost.}
    """
    keys = "predictors: {area: number}\nsubjects: [{id: A, area: 200}, {id: B, area: 210}]"
    (results, text), _ = both_languages(regression_case(tmp_path, keys, top=answers))
    replies = [finding.answer for finding in results.findings if finding.code == "extrapolation"]
    assert replies == ["Byt je sloučený ze dvou.", None]
    assert "Vyjádření zpracovatele: Byt je sloučený ze dvou." in text
    assert "unused_answer" in codes(results)


def test_the_html_is_self_contained_and_the_cases_text_stays_text(tmp_path):
    odd = '<img src="asset:9">$x$ {{ 7*7 }} </style>'
    data = market().replace({"Lazce": odd})
    keys = "predictors: {area: number, district: category}"
    regression_case(tmp_path, keys, data, top=f"report: {{title: '{odd}'}}")
    html = html_of(posudek.compute(tmp_path))
    assert html.count("</style>") == 1
    assert 'src="asset:' not in html.replace("&lt;img src=", "")
    assert html.count('<img class="math" src="data:') == html.count("<img")
    assert 'url("asset' not in html
    assert "$x$ {{ 7*7 }}" in html


def test_a_wide_table_is_split_with_its_stub_repeated():
    heads = [["Name"], *([f"Column{i}"] for i in range(24))]
    row = tree.Row([tree.Cell(["A row"]), *[tree.Cell(["1\u00a0234\u00a0567"], "right")] * 24])
    table = tree.Table("key", [], "name", heads, [row], [])
    parts = [[slot.index for slot in part] for part in layout_of(table).parts]
    assert len(parts) > 1
    assert all(part[0] == 0 for part in parts)
    assert [index for part in parts for index in part[1:]] == list(range(1, 25))


def test_the_html_holds_its_charts_text_and_no_address_of_an_asset(tmp_path):
    html = html_of(posudek.compute(regression_case(tmp_path, "predictors: {area: number}")))
    assert ("záznamy</text>" in html, "asset:" in html) == (True, False)


@pytest.mark.parametrize("header", ["price", "Cena", "Cena [tis. Kč]"])
def test_a_comparison_of_prices_is_named_alike_under_any_usual_header(tmp_path, header):
    yaml = "analyses: {a: {method: comparison, data: t.csv}}"
    case = write_case(tmp_path, yaml, t_csv=f"id;{header}\nA;100\nB;110\nC;120\n")
    assert "Porovnávací hodnota činí" in text_of(posudek.compute(case))
