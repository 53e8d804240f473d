"""The commands in Czech, and the catalogue behind them."""

import ast
import json
import re
import subprocess
import sys
from pathlib import Path
from string import Formatter

import pytest

import catalogue
import posudek
from helpers import FAULTS, analysis_case, contents, regression_case, replace_in, run, survey_case
from posudek.case.locations import PACKAGE
from posudek.case.messages import CATALOGUES, users_language
from posudek.commands.cli import Kind, app

ENGLISH = re.compile(
    r"(?<![\w'`.-])(the|is|of|not|or|and|has|with|give|for|wrote|line|usage|error)(?![\w'`:=-])",
    re.IGNORECASE,
)
# Libraries word these in English, so the Czech message does without them.
MAY_BE_DROPPED = {"problem", "msg"}
FAR = "predictors: {area: number}\nsubjects: [{id: A, area: 190}]"


@pytest.fixture(scope="module")
def translations():
    return {message.id: message for message in catalogue.czech() if message.id}


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def test_no_message_is_missing_or_left_over(translations):
    in_use = {message.id for message in catalogue.messages_in_use() if message.id}
    assert in_use ^ set(translations) == set(), "run `make messages`"
    lacking = [m.id for m in translations.values() if m.fuzzy or not all(forms(m.string))]
    assert lacking == []


def test_the_compiled_catalogue_is_current():
    assert (CATALOGUES / "cs.mo").read_bytes() == catalogue.compiled(catalogue.czech())


def placeholders(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name}


def test_a_translation_keeps_the_values_and_the_keys(translations):
    for message in translations.values():
        english = forms(message.id)[0]
        for czech in forms(message.string):
            if re.search(r"\{\w+[!:]?[\w.%]*\}", english):
                differing = placeholders(english) ^ placeholders(czech)
                assert {name for name, _ in differing} <= MAY_BE_DROPPED, english
            assert set(re.findall(r"'([a-z]+[_.][a-z_.]+)'", english)) <= set(
                re.findall(r"[a-z_.]+", czech)
            ), english
            assert not ENGLISH.search(re.sub(r"\{.*?\}|'.*?'", "", czech)), czech


def bare_sentences(tree):
    """Texts of several words that an error gets, or a variable for one, without `tr`."""
    takers = {"refusal", "_refusal", "refuse", "Problem", "Fault", "MachineError", "Outcome"}
    takers |= {"ValueError", "FormulaError", "UnitError", "BadParameter"}
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in takers:
            due = [*node.args, *(keyword.value for keyword in node.keywords)]
        elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in ("message", "advice"):
            due = [node.value]
        else:
            continue
        while due:
            part = due.pop()
            if isinstance(part, ast.Constant) and ENGLISH.search(f"{part.value}"):
                if " " in part.value:
                    yield part.value
            elif not isinstance(part, ast.Call):
                due += ast.iter_child_nodes(part)


def test_no_error_is_worded_outside_the_catalogue():
    assert list(bare_sentences(ast.parse('log.refuse(place, f"{x} is wrong")'))) == [" is wrong"]
    # These are for a programmer who calls the API wrongly, or changes a writer.
    for_programmers = ("formats must be", "language must be", ", not ", "no form for", "the chart")
    found = [
        (path.name, text)
        for path in PACKAGE.rglob("*.py")
        for text in bare_sentences(ast.parse(path.read_text("utf-8")))
        if not any(words in text for words in (*for_programmers, "doc.", "asks for no axes"))
    ]
    assert found == []


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({}, None),
        ({"LANG": "cs_CZ.UTF-8"}, "cs"),
        ({"LANG": "de_DE.UTF-8"}, "en"),
        ({"LANG": "cs_CZ.UTF-8", "LC_ALL": "en_GB"}, "en"),
        ({"LANG": "cs_CZ.UTF-8", "LC_ALL": "C"}, None),
        ({"LANG": "en_US.UTF-8", "LANGUAGE": "cs:en"}, "cs"),
        ({"LANG": "cs_CZ.UTF-8", "POSUDEK_LANG": "en"}, "en"),
        ({"LC_ALL": "C", "POSUDEK_LANG": "cs"}, "cs"),
    ],
)
def test_the_language_is_the_systems_unless_overridden(monkeypatch, variables, language):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert users_language() == language


@pytest.mark.parametrize("name", ["", *(c.callback.__name__ for c in app.registered_commands)])
def test_help(czech, name):
    shown = run(*name.split(), "--help")
    assert (shown.exit_code, shown.stdout[:8]) == (0, "Použití:")
    assert ENGLISH.findall(shown.stdout) == []


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        ("buidl", "nemá to být 'build'?"),
        ("build --wach", "nemá to být '--watch'?"),
        ("build --out", "volbě --out chybí hodnota"),
        ("new", "chybí SLOŽKA"),
        ("new a --kind byt", "flat (byt, výchozí)"),
        ("new a b", "přebývá"),
        ("build a --format doc", "formát 'doc'"),
        ("inspect nic.csv", "neexistuje"),
    ],
)
def test_a_wrong_command_line(czech, tmp_path, monkeypatch, arguments, told):
    monkeypatch.chdir(tmp_path)
    result = run(*arguments.split())
    assert (result.exit_code, told in result.stderr) == (2, True)
    assert ENGLISH.findall(result.stderr) == []


def test_an_error_is_czech_in_the_command_and_english_in_the_api(czech, tmp_path):
    table = "price;area\n100;5\nhodně;6\n"
    case = analysis_case(tmp_path, "market", "data: t.csv\nbye: a", t_csv=table)
    result = run("check", case)
    assert result.exit_code == 2
    assert "case.yaml:5: neznámý klíč 'bye'; nemá to být 'by'?" in result.stderr
    assert "t.csv:3: sloupec 'price': 'hodně' není číslo" in result.stderr
    with pytest.raises(posudek.InputError, match="unknown key 'bye'"):
        posudek.check(case)


@pytest.mark.slow
def test_the_faults_have_the_same_status_and_no_english(monkeypatch):
    for case in sorted(path.parent for path in FAULTS.glob("*/case.yaml")):
        monkeypatch.chdir(case)
        monkeypatch.setenv("POSUDEK_LANG", "en")
        status = run("check", ".").exit_code
        monkeypatch.setenv("POSUDEK_LANG", "cs")
        result = run("check", ".")
        assert (result.exit_code, ENGLISH.findall(result.output)) == (status, []), result.output


def test_the_review_follows_the_user_and_the_report_does_not(tmp_path, monkeypatch):
    case, built, shown = regression_case(tmp_path / "a", FAR), {}, {}
    for language in ("cs", "en"):
        monkeypatch.setenv("POSUDEK_LANG", language)
        arguments = ["build", case, "--out", tmp_path / "out", "--format", "html,xlsx"]
        shown[language] = [run(*arguments, "--language", "en").stdout for _ in range(2)]
        built[language] = contents(tmp_path / "out" / "a")
    assert "Kontrola" in built["cs"].pop("review.html").decode()
    assert "Kontrola" not in built["en"].pop("review.html").decode()
    assert built["cs"] == built["en"]
    assert all("upozornění [extrapolation] " in text for text in shown["cs"])
    assert [ENGLISH.findall(text) for text in shown["cs"]] == [[], []]
    assert "přeskočeno" in shown["cs"][1]


def test_inspect_and_diff(czech, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    old, new = survey_case(Path("a")), survey_case(Path("b"))
    (new / "t.csv").write_text("id;area;price\n1;50;2 000 000\n2;60;3300000\n4;1,500;4200000\n")
    replace_in(new / "text" / "introduction.cs.md", "Úvod", "Vstup")
    inspected = run("inspect", new / "t.csv").stdout
    assert "odděleno středníky" in inspected
    assert ENGLISH.findall(inspected) == []
    (new / "t.csv").write_text("id;area;price\n1;50;2 000 000\n2;60;3300000\n4;70;4200000\n")
    compared = run("diff", old, new)
    assert compared.exit_code == 1
    assert all(words in compared.stdout for words in ("Hlavní výsledky", "50 000 -> 51 666,67"))
    assert "text/introduction.cs.md: změněno" in compared.stdout
    assert ENGLISH.findall(compared.stdout) == []


def descriptions(schema):
    if isinstance(schema, dict):
        if isinstance(schema.get("description"), str):
            yield schema["description"]
        schema = list(schema.values())
    for part in schema if isinstance(schema, list) else ():
        yield from descriptions(part)


def test_the_schema(czech):
    found = set(descriptions(json.loads(run("schema").stdout)))
    assert "Nabývací titul." in found
    assert [text for text in found if ENGLISH.search(text)] == []


@pytest.mark.parametrize("kind", Kind)
def test_a_starter_differs_only_in_its_comments(tmp_path, monkeypatch, kind):
    texts = {}
    for language in ("en", "cs"):
        monkeypatch.setenv("POSUDEK_LANG", language)
        run("new", tmp_path / language, "--kind", kind.value)
        texts[language] = (tmp_path / language / "case.yaml").read_text("utf-8")
    assert ENGLISH.findall(texts["cs"]) == []
    assert len({"".join(re.sub("#.*", "", text).split()) for text in texts.values()}) == 1


@pytest.mark.slow
def test_other_processes_speak_czech_too(czech, tmp_path):
    cases = [analysis_case(tmp_path / name, "market", "data: t.csv") for name in "ab"]
    command = [Path(sys.executable).with_name("posudek"), "build", *cases]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert (result.returncode, result.stderr.count("soubor 't.csv' neexistuje")) == (2, 2)
