"""Writing, restoring and verifying an archive."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from posudek import pipeline
from posudek.building.archive import container
from posudek.building.archive.figures import Move, moves
from posudek.building.output import write_all_new, write_new
from posudek.case.messages import tr
from posudek.case.problems import InputError, Place, Problem, refusal
from posudek.case.reading import Case
from posudek.pipeline import CasePath
from posudek.report.composing import compose
from posudek.writers.pdf.document import write_pdf


@dataclass(frozen=True)
class Verification:
    """`faults` are what is wrong with the file, and `figures` what now computes differently.

    `signatures` has an entry for each that was added later: the page that shows it, or None.
    """

    fingerprint: str
    versions: Mapping[str, Any]
    faults: tuple[str, ...]
    figures: tuple[Move, ...]
    signatures: tuple[int | None, ...] = ()

    @property
    def is_sound(self) -> bool:
        return not (self.faults or self.figures)


def write_archive(case: Case | CasePath, to: CasePath, language: str | None = None) -> Path:
    """Write the report as one PDF that also holds its case. It never overwrites."""
    if os.path.lexists(target := Path(to)):
        raise refusal(
            Place(str(to)), tr("the file exists, and is never overwritten; choose another")
        )
    results = pipeline.compute(case, language)
    document = compose(results)
    held = container.attachments(
        results.case.folder.files, results.to_json().encode(), results.language
    )
    write_new(target, container.sealed(write_pdf(document, held)))
    return target


def restore(archive: CasePath, to: CasePath) -> list[Path]:
    """Write an archive's case into a folder, byte for byte: all of its files or none."""
    found = container.read_archive(Path(archive))
    if found.damage:
        raise InputError([Problem(Place(str(archive)), _altered(name)) for name in found.damage])
    return write_all_new(found.files, Path(to))


def _altered(name: str) -> str:
    return tr("{name} does not match its hash: it was altered or damaged", name=name)


def verify(archive: CasePath) -> Verification:
    """Check an archive's hashes, compute its case again, and compare the figures."""
    found = container.read_archive(Path(archive))
    faults = [*map(_altered, found.damage), *filter(None, [found.tampering])]
    figures: list[Move] = []
    if not found.damage:
        old = stored_results(found.results, str(archive))
        with TemporaryDirectory() as folder:
            write_all_new(found.files, Path(folder))
            try:
                new = pipeline.compute(folder).to_dict()
            except InputError as error:
                faults += [f"{p.place.file}:{p.place.line}: {p.message}" for p in error.problems]
            else:
                figures += moves(old["analyses"], new["analyses"], added=False)
                for key in ("side_by_side", "stated"):
                    figures += moves(old.get(key, []), new[key], (key,), added=False)
    versions = found.manifest.get("versions", {})
    return Verification(
        found.manifest["fingerprint"], versions, tuple(faults), tuple(figures), found.signatures
    )


def stored_results(data: bytes, file: str) -> dict[str, Any]:
    with suppress(ValueError, RecursionError):
        found = json.loads(data)
        needed = {"case", "inputs", "key_figures", "analyses", "findings", "side_by_side"}
        if isinstance(found, dict) and needed <= found.keys():
            return found
    raise refusal(
        Place(file), tr("these are not the results of a build; name a case, build or archive")
    )
