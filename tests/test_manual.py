"""Runs the examples of the README and the manual, and follows the guides."""

import re
import shutil
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

import guides
import key_tables
import posudek
from helpers import CASES, ROOT, shown, write_case
from posudek.analyses import METHODS
from posudek.case.formulas import follow

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


def case_of(folder, block):
    for table in [*CASES.glob("olomouc-flats/*.csv"), CASES / "simulated-town" / "sales.csv"]:
        shutil.copy(table, folder)
    (folder / "photos").mkdir()
    Image.new("RGB", (4, 3)).save(folder / "photos" / "street.jpg")
    return write_case(folder, block)


def further_examples():
    for page in PAGES:
        first = 1 if page.parent.name == "methods" else 0
        for block in blocks(page, "yaml")[first:] if page not in guides.GUIDES else ():
            yield pytest.param(block, id=page.stem)


@pytest.mark.parametrize("block", list(further_examples()))
def test_a_yaml_example_is_a_valid_case(tmp_path, block):
    assert len(posudek.check(case_of(tmp_path, block)).analyses) == block.count("method:")


@pytest.mark.parametrize(
    "method", [pytest.param(m, marks=pytest.mark.slow if m == "spatial" else ()) for m in METHODS]
)
def test_a_methods_worked_example_gives_the_figures_that_its_page_works_out(tmp_path, method):
    page = DOCS / "methods" / f"{method}.md"
    results = posudek.check(case_of(tmp_path, blocks(page, "yaml")[0])).to_dict()["analyses"]
    opening = page.read_text("utf-8").partition("\n## ")[0]
    stated = dict(re.findall(r"^\| `(\S+)` \| (\S+) \|$", opening, re.MULTILINE))
    assert [result["method"] for result in results.values()] == [method]
    assert stated
    for path, figure in stated.items():
        assert follow(results, path.split(".")) == shown(figure), path


@pytest.mark.slow
def test_the_python_example_runs(tmp_path, monkeypatch, capsys):
    shutil.copytree(CASES, tmp_path / "cases")
    monkeypatch.chdir(tmp_path)
    exec(*blocks(DOCS / "commands.md", "python"), {})
    assert Path(capsys.readouterr().out.splitlines()[-1]).is_file()


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_to_files_and_headings(page):
    prose = re.sub(r"`[^`\n]*`", "", page.read_text("utf-8"))
    for file, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", prose):
        target = page.parent / file if file else page
        assert target.is_file(), file
        assert not anchor or anchor in anchors(target), anchor


def test_the_tables_of_keys_are_current_and_every_block_has_one():
    stale = [page.name for page in PAGES if key_tables.refreshed(page) != page.read_text("utf-8")]
    assert stale == [], "run `make messages`"
    english = "".join(page.read_text("utf-8") for page in PAGES if page.parent.name != "cs")
    assert {found[1] for found in key_tables.MARKED.findall(english)} == set(key_tables.BLOCKS)


def test_each_guide_is_in_both_languages():
    assert sorted(page.parent.name for page in guides.GUIDES) == ["cs"] * 6 + ["guides"] * 6


@pytest.mark.slow
@pytest.mark.parametrize("guide", guides.GUIDES, ids=name_of)
def test_a_guide_leads_from_an_empty_folder_to_its_pdf(tmp_path, monkeypatch, guide):
    monkeypatch.chdir(tmp_path)
    guides.follow(guide)
    (pdf,) = tmp_path.glob("output/*/report.pdf")
    printed = " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())
    for amount in re.findall(r"\*\*([\d ]+ Kč)\*\*", guide.read_text("utf-8")):
        assert amount in printed
    if "--strict" in guide.read_text("utf-8"):
        assert not re.search("Ukázk|UKÁZKA|KONCEPT", printed)
