"""The record of a build, by which the next one knows whether it has anything to do."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from posudek.building.options import Options
from posudek.building.output import STATE
from posudek.case import limits
from posudek.case.fingerprint import digest
from posudek.case.folder import CASE_FILES, OFFICE, Folder
from posudek.case.messages import tr
from posudek.case.problems import InputError, Place, refusal


@dataclass(frozen=True)
class Stamp:
    """`source` leads from the output to the case. `card` is the report's entry in the index."""

    source: str
    basis: Mapping[str, Any]
    files: Mapping[str, str]
    listings: Mapping[str, list[str]]
    outputs: Mapping[str, str]
    findings: list[dict[str, Any]]
    key_figures: list[dict[str, Any]]
    card: Mapping[str, Any]

    @staticmethod
    def path(out: Path, name: str) -> Path:
        return out / STATE / f"{name}.json"

    @classmethod
    def read(cls, out: Path, name: str) -> "Stamp | None":
        with suppress(OSError, ValueError, TypeError):
            return cls(**json.loads(cls.path(out, name).read_bytes()))
        return None

    def to_bytes(self) -> bytes:
        return json.dumps(asdict(self)).encode()

    def intact(self, folder: Path) -> dict[str, str]:
        """The outputs that are still as they were written."""
        found = {}
        for name, expected in self.outputs.items():
            with suppress(OSError):
                if digest((folder / name).read_bytes()) == expected:
                    found[name] = expected
        return found

    def serves(self, options: Options, folder: Path) -> bool:
        """Whether the output is what these options ask for, if the case is unchanged."""
        if options.force or options.since or self.basis != options.basis():
            return False
        return self.intact(folder).keys() >= set(options.outputs)

    def describes(self, case: Folder) -> bool:
        """Whether reading the case now would give the same bytes and find no further file."""
        try:
            return (
                (case.office is None or f"{OFFICE}/office.yaml" in self.files)
                and all((case.path / name).exists() == (name in self.files) for name in CASE_FILES)
                and all(case.files_in(name) == found for name, found in self.listings.items())
                and all(
                    digest(case.read_bytes(name, Place(name), limits.TABLE_BYTES)) == expected
                    for name, expected in self.files.items()
                )
            )
        except InputError:
            return False

    def refuse_another(self, case: Path, out: Path, files: Mapping[str, str]) -> None:
        """A case that has moved away, or a copy of the same content, may take the folder over."""
        owner, folder = (out.resolve() / self.source).resolve(), out / case.resolve().name
        is_there = any((owner / name).exists() for name in CASE_FILES)
        if is_there and not owner.samefile(case) and files != self.files and folder.exists():
            message = tr(
                "{folder} holds the report of {owner}; rename one case, or use another --out",
                folder=folder,
                owner=owner,
            )
            raise refusal(Place(str(case)), message)


def source_of(case: Path, out: Path) -> str:
    try:
        return os.path.relpath(case.resolve(), out.resolve())
    except ValueError:  # They are on two drives.
        return str(case.resolve())
