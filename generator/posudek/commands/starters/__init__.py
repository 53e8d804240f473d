"""`posudek new`: a working case to start from."""

import json
from pathlib import Path

from posudek.building.output import write_all_new
from posudek.case.locations import TEMPLATES
from posudek.case.messages import marked, tr
from posudek.case.problems import Place, refusal
from posudek.commands.exports import read_export
from posudek.commands.schema import case_schema
from posudek.commands.starters.adapting import adapted, kind_for
from posudek.commands.starters.comments import as_comment, translated, with_bands
from posudek.commands.starters.workbook import as_workbook

_ALL_SAMPLES = marked(
    "EVERY VALUE HERE AND IN THE TABLES IS A MADE-UP SAMPLE. Replace them with your own, and then "
    "remove `draft: yes`. Build with `posudek build` and this folder's name."
)
_BUT_THE_TABLE = marked(
    "THE TABLE IS YOURS, BUT EVERY VALUE HERE IS A SAMPLE. Replace them with your own, and then "
    "remove `draft: yes`. Build with `posudek build` and this folder's name."
)
# A ranking has a table too, but only its author knows which way each column is better.
_NOT_FROM_EXPORTS = ("ranking",)


def new_case(folder: Path, kind: str, has_workbook: bool = False) -> list[Path]:
    """It overwrites nothing."""
    text, tables = _starter(kind)
    if has_workbook and tables:
        text, tables = as_workbook(text, tables)
    return _write(folder, tr(_ALL_SAMPLES), text, tables)


def case_from_export(
    folder: Path, kind: str | None, file: Path, sheet: str | None, header: int | None
) -> tuple[list[Path], list[str]]:
    """The files that were written, and what their author should know."""
    export = read_export(file, sheet, header)
    kind = kind or kind_for(export)
    text, tables = _starter(kind)
    if not tables or kind in _NOT_FROM_EXPORTS:
        message = tr(
            "a case of the kind '{kind}' cannot start from a table; leave out --from", kind=kind
        )
        raise refusal(Place(str(file)), message)
    text, notes = adapted(kind, text, tables, export)
    is_in_place = file.resolve().parent == folder.resolve()
    copies = {} if is_in_place else {export.table.file: file.read_bytes()}
    chosen = tr("The case is of the kind '{kind}'; --kind chooses another.", kind=kind)
    return _write(folder, tr(_BUT_THE_TABLE), text, copies), [chosen, *notes]


def _starter(kind: str) -> tuple[str, dict[str, bytes]]:
    """Its case.yaml with comments in the user's language, and its tables."""
    source = TEMPLATES / "starters" / kind
    tables = {path.name: path.read_bytes() for path in sorted(source.glob("*.csv"))}
    return with_bands(translated((source / "case.yaml").read_text("utf-8"))), tables


def _write(folder: Path, heading: str, text: str, tables: dict[str, bytes]) -> list[Path]:
    lines = ["# yaml-language-server: $schema=case.schema.json", "#", *as_comment(heading), text]
    schema = json.dumps(case_schema(), indent=1)
    files = {"case.yaml": "\n".join(lines).encode(), **tables, "case.schema.json": schema.encode()}
    return write_all_new(files, folder)
