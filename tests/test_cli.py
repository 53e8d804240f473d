import json
import sys
from pathlib import Path

import pytest

import posudek
from helpers import contents, market, regression_case, run, write_case
from posudek.writers.pdf.pango import advice

FAR = "predictors: {area: number}\nsubjects: [{id: A, area: 130}]"


def test_build_writes_all_of_cases_by_default(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_case(tmp_path / "cases" / "Byt č. 1", "subject: {address: Kruh 1}")
    assert run("build").exit_code == 0
    written = sorted(path.name for path in Path("output/Byt č. 1").iterdir())
    assert written == ["report.html", "report.pdf", "results.json", "review.html"]


def test_results_json_has_the_fixed_keys_and_no_path(tmp_path):
    case = regression_case(tmp_path / "case", FAR)
    assert run("build", case, "--out", tmp_path, "--format", "", "--language", "en").exit_code == 0
    text = (case / "results.json").read_text("utf-8")
    results = json.loads(text, parse_constant=pytest.fail)
    model = results["analyses"]["model"]
    assert results["format"] == 1
    assert results["findings"][0].keys() >= {"code", "severity", "message", "where"}
    assert results["findings"][0]["message"].startswith("For property A")
    assert model.keys() >= {"n", "r2", "adjusted_r2", "f", "vif"}
    assert model["subjects"]["A"].keys() >= {"value", "low", "high"}
    assert model["coefficients"]["intercept"].keys() >= {"estimate", "std_error", "t", "p"}
    assert str(tmp_path) not in text
    assert results == posudek.compute(posudek.load(case), "en").to_dict()


def test_bad_input_exits_2_and_leaves_earlier_output_and_other_cases_alone(tmp_path):
    bad, out = write_case(tmp_path / "bad", "subject: {area: 1}"), tmp_path / "out"
    run("build", bad, "--out", out, "--format", "html")
    before = contents(out / "bad")
    write_case(bad, "subject:\n  area: big\n  adress: Kruh")
    good = write_case(tmp_path / "good", "subject: {area: 1}")
    result = run("build", bad, good, "--out", out, "--format", "html")
    assert result.exit_code == 2
    places = [line.split(": ")[0] for line in result.stderr.splitlines()]
    assert places == [f"{bad / 'case.yaml'}:2", f"{bad / 'case.yaml'}:3"]
    assert len(before) == 3
    assert contents(out / "bad") == before
    assert (out / "good" / "report.html").exists()


def test_check_prints_findings_writes_nothing_and_is_strict_on_request(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    case = regression_case(tmp_path / "case", FAR, market(120, 3))
    before = contents(tmp_path)
    result = run("check", case)
    assert (result.exit_code, run("check", case, "--strict").exit_code) == (0, 1)
    assert "warning [extrapolation]" in result.stdout
    assert contents(tmp_path) == before
    regression_case(case, FAR, market(120, 3), top="answers: [{code: extrapolation, reason: Ano.}]")
    assert run("check", case, "--strict").exit_code == 0


@pytest.mark.parametrize(
    "arguments",
    [
        ["build"],
        ["build", "nowhere"],
        ["build", "a/x", "b/x", "--since", "a/x"],
        ["build", "a/x", "--format", "doc"],
    ],
)
def test_bad_usage_exits_2(tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    for parent in "ab":
        write_case(tmp_path / parent / "x", "format: 1")
    assert run(*arguments).exit_code == 2
    assert not Path("output").exists()


def test_an_unwritable_folder_exits_3(tmp_path):
    (tmp_path / "out").write_text("a file stands in the way")
    case = write_case(tmp_path / "case", "format: 1")
    result = run("build", case, "--out", tmp_path / "out", "--format", "html")
    assert result.exit_code == 3
    assert "cannot write" in result.stderr


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.slow
def test_missing_pango_exits_3_with_the_command_to_install_it(tmp_path, monkeypatch, jobs):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library pango')")
    monkeypatch.syspath_prepend(tmp_path)
    for name in [name for name in sys.modules if name.partition(".")[0] == "weasyprint"]:
        monkeypatch.delitem(sys.modules, name)
    result = run(
        "build",
        write_case(tmp_path / "case", "format: 1"),
        "--out",
        tmp_path / "out",
        "--jobs",
        jobs,
    )
    assert result.exit_code == 3
    assert advice() in result.stderr
    assert all(words in advice() for words in ("MSYS2", "brew install pango", "sudo"))
    assert set(contents(tmp_path / "out" / "case")) == {
        "report.html",
        "results.json",
        "review.html",
    }
