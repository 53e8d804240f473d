"""A lone build shares its work with a second process, and its user must not be able to tell."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from helpers import CASES, contents

pytestmark = pytest.mark.slow
COMMAND = [Path(sys.executable).with_name("posudek")]
# Windows and macOS start the helper as a new program, as Linux does beside another thread.
WITH_A_THREAD = [
    sys.executable,
    "-c",
    "import threading, time; from posudek.commands.launcher import run\n"
    "threading.Thread(target=time.sleep, args=[600], daemon=True).start(); run()",
]


@pytest.fixture
def case(tmp_path):
    """An expert report with an annex, in an office's own colour."""
    case = shutil.copytree(CASES / "inheritance", tmp_path / "case")
    (case / "office").mkdir()
    (case / "office/office.yaml").write_text("name: Kancelář\naccent: '#7a1f2b'", "utf-8")
    return case


def build(case, jobs, command=COMMAND):
    temporary = case.parent / "temporary"
    temporary.mkdir(exist_ok=True)
    return subprocess.run(
        [*command, "build", case.name, "--jobs", str(jobs), "--force"],
        cwd=case.parent,
        env=os.environ | {"TMPDIR": str(temporary)},
        capture_output=True,
        text=True,
    )


def test_the_files_are_the_same_with_a_helper_however_it_starts(case):
    """The first build also finds nothing kept in the temporary folder."""
    builds = []
    for jobs, command in ((1, COMMAND), (2, COMMAND), (2, WITH_A_THREAD)):
        assert build(case, jobs, command).returncode == 0
        builds.append(contents(case.parent / "output/case"))
    assert builds[0] == builds[1] == builds[2]


def test_a_case_that_fails_to_compute_leaves_no_fonts_behind(case):
    (case / "sales.csv").unlink()
    assert build(case, 2).returncode == 2
    left = [path.name for path in (case.parent / "temporary").iterdir()]
    assert [name for name in left if not name.startswith("_jinja2-cache")] == []
