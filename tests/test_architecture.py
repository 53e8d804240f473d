"""A method is self-contained. import-linter holds the floors."""

import re

from helpers import ROOT
from posudek.analyses import METHODS

NAME = f"(?:{'|'.join(METHODS)})"
SWITCH = re.compile(rf"""method'?,? *(?:==|!=|(?:not )?in|'in',) *[(\[]?['"]{NAME}['"]""")
IMPORT = re.compile(rf"posudek\.analyses\.{NAME}\b")


def test_shared_code_neither_imports_a_method_nor_switches_on_its_name():
    files = [
        *ROOT.glob("generator/**/*.py"),
        *ROOT.glob("templates/**/*.html"),
        *ROOT.glob("templates/locales/*.yaml"),
    ]
    shared = {file: file.read_text("utf-8") for file in files if file.parent.name not in METHODS}
    assert len(shared) > 100
    assert [
        file.name for file, text in shared.items() if SWITCH.search(text) or IMPORT.search(text)
    ] == []


def test_a_switch_is_noticed():
    assert SWITCH.search('if result.method in ("market", "regression"):')
    assert SWITCH.search("rejectattr('method', 'in', ['investment'])")
