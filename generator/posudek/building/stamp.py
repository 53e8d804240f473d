"""The record of a build, by which the next one knows whether it has anything to do."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

from posudek.building.options import Options
from posudek.case import limits
from posudek.case.fingerprint import digest
from posudek.case.paths import CASE_FILES, OFFICE, Paths

STATE = ".posudek"
"""The folder within the output that holds the lock and each build's stamp."""


class Stamp(NamedTuple):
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
        return json.dumps(self._asdict()).encode()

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

    def describes(self, paths: Paths) -> bool:
        """Whether reading the case now would give the same bytes and find no further file."""
        try:
            return (
                (paths.office is None or f"{OFFICE}/office.yaml" in self.files)
                and all((paths.case / name).exists() == (name in self.files) for name in CASE_FILES)
                and all(paths.files_in(name) == found for name, found in self.listings.items())
                and all(_digest_of(name, paths) == known for name, known in self.files.items())
            )
        except (OSError, RuntimeError, ValueError):
            return False


def _digest_of(name: str, paths: Paths) -> str | None:
    """None for a file that a build would refuse."""
    path = paths.find(PurePosixPath(name))
    if path is None or not path.is_file() or path.stat().st_size > limits.TABLE_BYTES:
        return None
    return digest(path.read_bytes())


def source_of(case: Path, out: Path) -> str:
    try:
        return os.path.relpath(case.resolve(), out.resolve())
    except ValueError:  # They are on two drives.
        return str(case.resolve())
