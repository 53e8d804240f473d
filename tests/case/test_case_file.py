import pytest

import posudek
from helpers import analysis_case, market, problems, regression_case, write_case


@pytest.mark.parametrize("text", ["no", "NO", "1:3", "010", "12.10", "77/3"])
def test_a_label_stays_as_typed(tmp_path, text):
    write_case(tmp_path, f"subject:\n  parcels:\n    - number: {text}")
    assert posudek.load(tmp_path).subject.parcels[0].number == text


@pytest.mark.parametrize(
    ("text", "number"),
    [("1e6", 1e6), ("1 380 000 m²", 1_380_000), ("1/4", 0.25), ("1.125", 1.125), ("=2*3", 6)],
)
def test_a_number_field_gives_the_number(tmp_path, text, number):
    write_case(tmp_path, f"subject:\n  area: {text}")
    assert posudek.load(tmp_path).subject.area == number


@pytest.mark.parametrize("text", ["6,458 %", "0.06458", "=0.95% + 0.9 * 6.12%"])
def test_rates(tmp_path, text):
    regression_case(tmp_path, f"predictors: {{area: number}}\nsignificance: {text}")
    assert posudek.compute(tmp_path).analyses["model"].significance == pytest.approx(0.06458)


def test_a_bare_rate_is_refused_with_both_spellings(tmp_path):
    regression_case(tmp_path, "predictors: {area: number}\nsignificance: 6.5")
    assert problems(tmp_path) == [
        "case.yaml:7: 'significance': '6.5' would be 650 %; write '6.5 %' or '0.065'"
    ]


@pytest.mark.parametrize(
    ("yaml", "line", "advice"),
    [
        ("report:\n  title: A\n  title: B", 3, "already on line 2"),
        ("report:\n  title: A\n  autor: B", 3, "did you mean 'author'"),
        ("report:\n\ttitle: A", 2, "a tab"),
        ("report:\n  title: Byt: 3+1", 2, "put quotes"),
        ("report: {title: Byt, garáž}", 1, "a comma ends a value"),
        ("report:\n  language: cs", 1, "lacks the key 'title'"),
        ("report:\n  title: A\n  language: de", 3, "use one of: cs, en"),
        ("report:\n  title: A\n  date: 5/6/2013", 3, "not a date"),
        ("report:\n  title: !!python/name:os.getcwd A", 2, "tag"),
        ("format: 2", 1, "reads format 1"),
        ("subject:\n  area: 1,250", 2, "write 1.25 or 1250"),
        ("subject:\n  area: 0", 2, "more than 0"),
        ("subject:\n  area: 95 000 €", 2, "not in CZK"),
        ("analyses:\n  a:\n    method: regresion", 3, "did you mean 'regression'"),
        ("tables:\n  a: ../flats.csv", 2, "outside the case folder"),
        ("tables:\n  a: flats.csv", 2, "there is no file"),
        ("subject: " + "[" * 40 + "]" * 40, 1, "nested deeper"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, yaml, line, advice):
    (problem,) = problems(write_case(tmp_path, yaml))
    assert problem.startswith(f"case.yaml:{line}: ")
    assert advice in problem


def test_aliases_cannot_multiply_without_bound(tmp_path):
    levels = [f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]" for i in range(1, 9)]
    (problem,) = problems(write_case(tmp_path, "\n".join(["a0: &a0 [x]", *levels])))
    assert "over 100000 values" in problem


def test_a_link_that_leaves_the_folder_is_refused(tmp_path):
    (tmp_path / "outside.csv").write_text("a,b\n1,2\n")
    folder = write_case(tmp_path / "case", "tables: {a: link.csv}")
    (folder / "link.csv").symlink_to(tmp_path / "outside.csv")
    assert "outside the case folder" in problems(folder)[0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "windows-1250", "utf-16"])
def test_case_yml_in_another_encoding(tmp_path, encoding):
    (tmp_path / "case.yml").write_bytes("report:\r\n  title: Žluťoučký byt\r\n".encode(encoding))
    assert posudek.load(tmp_path).report.title["cs"] == "Žluťoučký byt"


def test_problems_of_keys_cells_and_prose_come_at_once(tmp_path):
    data = market().astype({"area": str})
    data.loc[3, "area"] = "velký"
    keys = "predictors: {area: number, flor: number}\ntransfrom: log"
    regression_case(tmp_path, keys, data, text__conclusion_md="Text.\n\nSee [@nobody].")
    places = [problem.split(": ")[0] for problem in problems(tmp_path)]
    assert places == ["case.yaml:6", "case.yaml:7", "flats.csv:5", "text/conclusion.md:3"]


def test_no_break_spaces_of_pasted_text(tmp_path):
    write_case(tmp_path, "subject:\n\u00a0\u00a0area:\u00a0=70 – 9")
    assert posudek.load(tmp_path).subject.area == 61


def test_a_misspelt_key_with_a_source_is_one_problem(tmp_path):
    keys = "monthly_rent: 100\nrate: 5 %\nvacansy: 5 %\nsources: {vacancy: Smlouva.}"
    (problem,) = problems(analysis_case(tmp_path, "income", keys))
    assert "did you mean 'vacancy'?" in problem


def test_the_subject_takes_czech_words_for_its_fixed_values(tmp_path):
    case = write_case(tmp_path, "subject: {area: 5, area_kind: Užitná plocha, encumbrances: žádná}")
    subject = posudek.load(case).subject
    assert (set(subject.area_kind.values()), subject.encumbrances) == ({"usable"}, [])


def test_the_opposite_state_is_not_proposed(tmp_path):
    keys = "data: t.csv\nfactors: {stav: {subject: dobrý, scale: {dobrý: 1, po rekonstrukci: 1.1}}}"
    case = analysis_case(tmp_path, "comparison", keys, t_csv="price,stav\n100,k rekonstrukci\n")
    assert problems(case)[0].endswith("use one of: dobrý, po rekonstrukci")
