"""Runs the examples of the README and the manual."""

import re
import shutil
from pathlib import Path

import pytest
from PIL import Image

import posudek
from helpers import CASES, ROOT, run, write_case

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    return [
        pytest.param(block, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, block in enumerate(
            re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
        )
    ]


@pytest.mark.parametrize("block", blocks("yaml"))
def test_a_yaml_example_is_a_valid_case(tmp_path, block):
    for table in CASES.glob("olomouc-flats/*.csv"):
        shutil.copy(table, tmp_path)
    (tmp_path / "photos").mkdir()
    Image.new("RGB", (4, 3)).save(tmp_path / "photos" / "street.jpg")
    results = posudek.check(write_case(tmp_path, block))
    assert len(results.analyses) == block.count("method:")


@pytest.mark.parametrize("block", blocks("python"))
def test_the_python_example_runs(tmp_path, monkeypatch, capsys, block):
    shutil.copytree(CASES, tmp_path / "cases")
    monkeypatch.chdir(tmp_path)
    exec(block, {})
    assert Path(capsys.readouterr().out.splitlines()[-1]).is_file()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_to_files(page):
    links = re.findall(r"\]\(([\w./-]+\.md)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).is_file()] == []


def test_the_first_case_can_be_followed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs" / "first-case.md").read_text("utf-8")
    commands = re.findall(r"^ +posudek (.*)", page, re.MULTILINE)
    assert [run(*command.split()).exit_code for command in commands] == [0] * 7
