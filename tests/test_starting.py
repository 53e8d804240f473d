"""`new`, `schema`, and the command's manners."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml

import posudek
from guides import GUIDES
from helpers import CASES, ROOT, both_languages, contents, run
from key_tables import INNER
from posudek.commands.cli import Kind

MANUAL = " ".join(
    page.read_text("utf-8") for page in (ROOT / "docs").rglob("*.md") if page not in GUIDES
)


@pytest.fixture(scope="module")
def schema():
    found = json.loads(run("schema").stdout)
    jsonschema.Draft7Validator.check_schema(found)
    return found


def faults(schema, text):
    tree = json.loads(json.dumps(yaml.safe_load(text), default=str))
    return [error.message for error in jsonschema.Draft7Validator(schema).iter_errors(tree)]


@pytest.mark.parametrize("kind", Kind)
@pytest.mark.slow
def test_a_new_case_builds_and_is_marked_as_a_sample(tmp_path, kind, schema):
    assert run("new", tmp_path / "x", "--kind", kind.value).exit_code == 0
    assert faults(schema, (tmp_path / "x" / "case.yaml").read_text("utf-8")) == []
    assert run("build", tmp_path / "x", "--out", tmp_path, "--format", "html,xlsx").exit_code == 0
    (_, czech), (_, english) = both_languages(tmp_path / "x")
    assert ("UKÁZKA" in czech, "KONCEPT" in czech, "DRAFT" in english) == (True, True, True)


def test_new_overwrites_nothing(tmp_path):
    (tmp_path / "case.yaml").write_text("mine")
    assert (run("new", tmp_path).exit_code, contents(tmp_path)) == (2, {"case.yaml": b"mine"})


def test_the_schema_takes_every_example_of_the_cases_and_the_manual(schema):
    texts = [path.read_text("utf-8") for path in CASES.glob("*/case.yaml")]
    blocks = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)
    texts += [block + "report: {title: A}" for block in blocks]
    assert [fault for text in texts for fault in faults(schema, text)] == []


@pytest.mark.parametrize(
    "text",
    [
        "report: {titel: A}",
        "report: {title: A, profile: court}",
        "report: {title: A}\nanalyses: {a: {method: market, target: x}}",
        "report: {title: A}\ntables: {a: {where: {x: {above: 1}}}}",
    ],
)
def test_the_schema_refuses_a_wrong_key(schema, text):
    assert faults(schema, text)


def test_the_manual_has_every_key_of_the_schema(schema):
    blocks = [schema, *schema["definitions"].values()]
    keys = {key for block in blocks for key in block["properties"]}
    code = re.findall(r"```.*?```|`[^`]+`", MANUAL, re.DOTALL)
    assert keys - INNER - set(re.findall(r"\w+", " ".join(code))) == set()


def test_help_version_and_completion():
    assert run("--version").stdout == f"posudek {posudek.__version__}\n"
    assert "archive" in run("-h").stdout
    asked = {"_POSUDEK_COMPLETE": "complete_bash", "COMP_WORDS": "posudek ver", "COMP_CWORD": "1"}
    command = Path(sys.executable).with_name("posudek")
    shown = subprocess.run([command], env=os.environ | asked, capture_output=True, text=True)
    assert shown.stdout.split() == ["verify"]


@pytest.mark.parametrize(("variable", "is_coloured"), [("", True), ("1", False)])
@pytest.mark.slow
def test_no_color(variable, is_coloured):
    ours, terminal = pytest.importorskip("pty").openpty()
    command = [Path(sys.executable).with_name("posudek"), "check", CASES / "flat-comparison"]
    subprocess.run(command, stdout=terminal, env=os.environ | {"NO_COLOR": variable}, check=True)
    shown = os.read(ours, 10_000).decode()
    os.close(ours), os.close(terminal)
    assert ("\x1b[" in shown) == is_coloured
