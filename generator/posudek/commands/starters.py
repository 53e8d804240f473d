"""`posudek new`: a working case to start from."""

import json
import re
from pathlib import Path

from posudek.analyses.decree.edition import latest_edition
from posudek.analyses.decree.features import features_of
from posudek.building.output import write_all_new
from posudek.case.locations import TEMPLATES
from posudek.commands.schema import case_schema

_HEADING = """\
# yaml-language-server: $schema=case.schema.json
#
# EVERY VALUE HERE AND IN THE TABLES IS A MADE-UP SAMPLE. Replace them with your own, and then
# remove `draft: yes`. Build with: posudek build <this folder>
"""
# A starter marks a block of bands with its index and its column: `location:  # @location f`.
_BANDS = re.compile(
    r"^(?P<key> *\w+:) +# @(?P<index>\w+) ?(?P<column>\w?)\n(?P<lines>(?: +\d+: .*\n)+)", re.M
)


def _with_bands(text: str) -> str:
    """Lists each feature's bands above it, from the decree's tables."""

    def commented(block: re.Match[str]) -> str:
        typed = {int(line.partition(":")[0]): line for line in block["lines"].splitlines()}
        indent = " " * (len(block["lines"]) - len(block["lines"].lstrip()))
        lines = [block["key"]]
        for number, feature in features_of(
            block["index"], latest_edition(), block["column"]
        ).items():
            lines.append(f"{indent}# {feature.name}")
            lines += [f"{indent}#   {rule.spelled(band)}" for band, rule in feature.offered.items()]
            lines.append(typed.get(number, f"{indent}# {number}:"))
        return "\n".join([*lines, ""])

    return _BANDS.sub(commented, text)


def new_case(folder: Path, kind: str) -> list[Path]:
    """It overwrites nothing."""
    source = TEMPLATES / "starters" / kind
    found = (path for path in sorted(source.rglob("*")) if path.is_file())
    files = {path.relative_to(source).as_posix(): path.read_bytes() for path in found}
    files["case.yaml"] = (_HEADING + _with_bands(files["case.yaml"].decode())).encode()
    files["case.schema.json"] = json.dumps(case_schema(), indent=1).encode()
    return write_all_new(files, folder)
