"""`posudek new`: a working case to start from."""

import json
from pathlib import Path

from posudek.building.output import write_all_new
from posudek.case.locations import TEMPLATES
from posudek.commands.schema import case_schema

_HEADING = """\
# yaml-language-server: $schema=case.schema.json
#
# EVERY VALUE HERE AND IN THE TABLES IS A MADE-UP SAMPLE. Replace them with your own, and then
# remove `draft: yes`. Build with: posudek build <this folder>
"""


def new_case(folder: Path, kind: str) -> list[Path]:
    """It overwrites nothing."""
    source = TEMPLATES / "starters" / kind
    found = (path for path in sorted(source.rglob("*")) if path.is_file())
    files = {path.relative_to(source).as_posix(): path.read_bytes() for path in found}
    files["case.yaml"] = _HEADING.encode() + files["case.yaml"]
    files["case.schema.json"] = json.dumps(case_schema(), indent=1).encode()
    return write_all_new(files, folder)
