"""A stale report is a serious fault: each thing that must invalidate a build is tried here."""

import errno
import os
import re
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import posudek
from helpers import (
    analysis_case,
    contents,
    picture,
    regression_case,
    replace_in,
    run,
    survey_case,
    write_case,
)
from posudek.building import output, product
from posudek.building.options import Options
from posudek.building.watch import Watcher
from posudek.pipeline import recompute

COMMAND = Path(sys.executable).with_name("posudek")


@pytest.fixture
def built(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    case = survey_case(Path("case"))
    assert "wrote" in build()
    return case


def build(*options):
    return run("build", "case", "--format", "html", *options).output


def test_an_unchanged_case_is_skipped_by_content(built):
    before = contents(Path("output"))
    os.utime(built / "t.csv", (0, 0))
    (built / "unused.csv").write_text("a")
    assert "skipped" in build()
    assert posudek.build(built, formats="html").skipped
    assert contents(Path("output")) == before


def same_size_and_time(path):
    stat = path.stat()
    path.write_bytes(path.read_bytes().replace(b"4200", b"4900"))
    os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))


CHANGES = {
    "a cell": lambda case: same_size_and_time(case / "t.csv"),
    "case.yaml": lambda case: replace_in(case / "case.yaml", "Obec", "Kraj"),
    "prose": lambda case: replace_in(case / "text/introduction.cs.md", "Úvod", "Slovo"),
    "new prose": lambda case: (case / "text/conclusion.md").write_text("Konec."),
    "lost prose": lambda case: (case / "text/introduction.cs.md").unlink(),
    "a photograph": lambda case: (case / "photos/a.jpg").write_bytes(picture((9, 9))),
    "a picture in prose": lambda case: (case / "photos/b.jpg").write_bytes(picture((9, 9))),
    "lost output": lambda _: Path("output/case/report.html").unlink(),
    "edited output": lambda _: replace_in(Path("output/case/results.json"), "50000", "60000"),
    "a broken stamp": lambda _: Path("output/.posudek/case.json").write_text("{"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_invalidates(built, change):
    CHANGES[change](built)
    assert "wrote" in build()


@pytest.mark.parametrize("options", [["--force"], ["--language", "en"], ["--since", "case"]])
def test_an_option_invalidates(built, options):
    assert "wrote" in build(*options)


def test_a_second_case_file_or_a_lost_table_is_not_skipped_over(built):
    (built / "case.yml").write_text("format: 1")
    assert "keep one of them" in build()
    (built / "case.yml").unlink()
    (built / "t.csv").unlink()
    assert "there is no file" in build()


@pytest.mark.parametrize("part", ["TEMPLATES", "PACKAGE", "library", "pango"])
def test_another_product_invalidates(built, tmp_path, monkeypatch, request, part):
    if part == "library":
        (tmp_path / "site" / "numpy-99.dist-info").mkdir(parents=True)
        monkeypatch.syspath_prepend(tmp_path / "site")
    elif part == "pango":
        monkeypatch.setattr(product, "pango_version", lambda: "9.9.9")
    else:
        copy = shutil.copytree(getattr(product, part), tmp_path / "copy")
        monkeypatch.setattr(product, part, copy)
        product.product_digest.cache_clear()
        assert "skipped" in build()
        next(copy.rglob("*.css" if part == "TEMPLATES" else "run.py")).write_text("")
    product.product_digest.cache_clear()
    request.addfinalizer(product.product_digest.cache_clear)
    assert "wrote" in build()


def test_a_rebuild_prints_the_headline_figures_that_moved(built):
    (built / "t.csv").write_text("area,price\n50,2750000\n")
    assert "moved: a.value: 50,000 -> 55,000 (+5,000, +10.00 %)" in build()


def test_a_report_of_another_format_stays_only_while_it_is_current(built):
    build("--format", "", "--force")
    assert "skipped" in build()
    replace_in(built / "case.yaml", "Obec", "Kraj")
    assert "removed report.html" in build("--format", "")
    assert sorted(contents(Path("output/case"))) == ["results.json", "review.html"]


def test_two_cases_of_one_name_never_overwrite_each_other(built):
    before, other = contents(Path("output")), write_case(Path("other/case"), "format: 1")
    for cases in ([other], [built, other]):
        assert run("build", *cases, "--format", "html").exit_code == 2
        assert contents(Path("output")) == before
    shutil.rmtree(built)
    assert run("build", other, "--format", "html").exit_code == 0


@pytest.mark.slow
def test_in_parallel_a_bad_case_stops_no_other_and_the_index_lists_the_rest(built):
    good, bad = write_case(Path("a & b"), "report: {title: <i>}"), write_case(Path("bad"), "x: 1")
    assert run("build", bad, good, built, "--format", "html", "--jobs", 2).exit_code == 2
    index = Path("output/index.html").read_text("utf-8").replace("\u00a0", " ")
    wanted = (
        "Kruh 1",
        "Obec",
        "1. 3. 2024",
        "50 000 Kč/m²",
        "&lt;i&gt;",
        "a%20%26%20b/report.html",
    )
    assert [words for words in wanted if words not in index] == []
    assert "bad" not in index


def test_a_full_disk_leaves_the_previous_report(built, monkeypatch):
    before, write = contents(Path("output")), output._write

    def fill(path, data):
        write(path, data[:10])
        if "results" in path.name:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(output, "_write", fill)
    result = run("build", built, "--format", "html", "--language", "en")
    assert (result.exit_code, contents(Path("output"))) == (3, before)


@pytest.mark.slow
def test_a_kill_between_two_files_leaves_whole_files_and_is_rebuilt(built):
    script = """
import os, pathlib, posudek
replace = pathlib.Path.replace
pathlib.Path.replace = lambda *paths: (replace(*paths), os._exit(9))
posudek.build("case", formats="html", language="en")
"""
    before = contents(Path("output/case"))
    assert subprocess.run([sys.executable, "-c", script]).returncode == 9
    after = contents(Path("output/case"))
    assert after["report.html"].endswith(b"</html>")
    assert after["results.json"] == before["results.json"]
    assert ("wrote" in build(), contents(Path("output/case"))) == (True, before)


@pytest.mark.slow
def test_two_builds_at_once_leave_the_files_of_one(built):
    def one(language):
        arguments = "build", "case", "--format", "html", "--language", language
        return subprocess.run([COMMAND, *arguments], capture_output=True).returncode

    assert list(ThreadPoolExecutor().map(one, ["cs", "en"])) == [0, 0]
    files = contents(Path("output/case"))
    assert (b'lang="en"' in files["report.html"][:99]) == (
        b'"language": "en"' in files["results.json"]
    )


@pytest.mark.slow
def test_the_bytes_do_not_depend_on_folder_clock_locale_hash_seed_or_jobs(tmp_path):
    keys = "predictors: {area: number, district: category}\nsubjects: [{area: 60, district: Povel}]"
    first, second = (regression_case(tmp_path / name, keys) for name in ("a", "jiná/složka"))
    (tmp_path / "matplotlibrc").write_text("font.size: 20")
    other = write_case(tmp_path / "other", "format: 1")
    runs = [
        ([first, "--jobs", "1"], first, {"PYTHONHASHSEED": "1", "TZ": "UTC", "LC_ALL": "C"}),
        (
            [second, other, "--jobs", "2"],
            tmp_path,
            {"PYTHONHASHSEED": "2", "TZ": "JST-9", "LC_ALL": "cs_CZ.UTF-8"},
        ),
    ]
    for arguments, folder, variables in runs:
        command = [COMMAND, "build", *arguments, "--out", tmp_path / "out"]
        subprocess.run(
            command, cwd=folder, env=os.environ | variables, check=True, capture_output=True
        )
    ours, theirs = contents(tmp_path / "out/a"), contents(tmp_path / "out/složka")
    assert (len(ours), [name for name in ours if ours[name] != theirs[name]]) == (4, [])


@pytest.mark.slow
def test_a_plain_build_does_the_same_without_the_parser(built):
    def command(*arguments, **variables):
        call = [sys.executable, "-X", "importtime", "-m", "posudek", "build", *arguments]
        done = subprocess.run(call, capture_output=True, text=True, env=os.environ | variables)
        return done.stdout, " posudek.commands.cli" in done.stderr

    # The helper process, which a lone case gets, must not change a byte either.
    assert "wrote" in command("case", "--jobs", "2")[0]
    helped = contents(Path("output/case"))
    assert "wrote" in command("case", "--jobs", "1", "--force")[0]
    assert contents(Path("output/case")) == helped

    skipped = command("case", "--jobs", "1")[0]
    assert "unchanged, skipped" in skipped
    assert command("case") == command("case/case.yaml", "--out", "output") == (skipped, False)
    assert command("case", "case") == (skipped, False)
    assert command("case", POSUDEK_OFFICE="missing") == ("", True)
    Path("output/index.html").unlink()
    assert (command("case"), Path("output/index.html").exists()) == ((skipped, False), True)
    (built / "t.csv").write_text("area,price\n50,drahý\n")
    assert command("case") == ("", False)
    assert subprocess.run([COMMAND, "build", "case"], capture_output=True).returncode == 2


@pytest.mark.slow
def test_watch_rebuilds_on_save_and_survives_a_bad_edit(built):
    watcher, page = Watcher(built, Options(Path("output"))), Path("output/case/report.html")

    def polled():
        return [*watcher.poll(), *watcher.poll()]

    assert (len(polled()), polled()) == (1, [])
    replace_in(built / "text/introduction.cs.md", "Úvod.", "Průměr je {{ a.value | number }}.")
    polled()
    assert "Průměr je 50\u00a0000" in re.sub("</?span[^>]*>", "", page.read_text("utf-8"))
    (built / "t.csv").write_text("area,price\n50,drahý\n")
    assert "t.csv:2" in polled()[0].error
    (built / "t.csv").write_text("area,price\n50,2750000\n")
    polled()
    assert "Průměr je 55\u00a0000" in re.sub("</?span[^>]*>", "", page.read_text("utf-8"))
    replace_in(built / "text/introduction.cs.md", "Průměr", "Střed")
    polled()
    warm = page.read_bytes()
    while watcher.process:
        time.sleep(0.1)
        polled()
    assert (page.read_bytes() == warm, "skipped" in run("build", built).output) == (True, True)


def test_watch_sees_a_comparables_new_photograph(tmp_path):
    keys = "data: [{price: 100, photograph: a.jpg}, {price: 110}, {price: 120}]"
    case = analysis_case(tmp_path, "comparison", keys, a_jpg=picture())
    first = recompute(case, None, None, None)
    assert recompute(case, None, None, first).fingerprint == first.fingerprint
    (case / "a.jpg").write_bytes(picture((9, 9)))
    assert recompute(case, None, None, first).fingerprint == posudek.compute(case).fingerprint


def test_a_file_that_became_a_link_out_of_the_case_is_not_skipped_over(built):
    (built / "t.csv").rename("outside.csv")
    (built / "t.csv").symlink_to(Path("outside.csv").resolve())
    assert "lies outside the case folder" in build()


@pytest.mark.slow
def test_a_skipped_build_loads_no_slow_module(built):
    subprocess.run([COMMAND, "build", "case"], capture_output=True, check=True)
    call = [sys.executable, "-X", "importtime", "-m", "posudek", "build", "case"]
    done = subprocess.run(call, capture_output=True, text=True)
    loaded = set(re.findall(r"\| +(\S+)$", done.stderr, re.MULTILINE))
    assert "skipped" in done.stdout
    assert "posudek.building.stamp" in loaded
    assert not loaded & {"dataclasses", "multiprocessing", "numpy", "pydantic", "typer"}
