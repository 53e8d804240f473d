"""Puts a rendered report into the output folder, with its stamp."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from posudek.analyses.plain import plain
from posudek.building.archive.figures import Move, headline_moves
from posudek.building.options import FORMATS, Options
from posudek.building.output import locked, write_together
from posudek.building.stamp import Stamp, source_of
from posudek.case.fingerprint import digests
from posudek.case.messages import tr
from posudek.case.paths import CASE_FILES
from posudek.case.problems import Place, refusal
from posudek.report.composing import Document
from posudek.report.results import Results


@dataclass(frozen=True)
class Build:
    """What a build computed, and its files by name. `moved` is against the build before it."""

    results: Results
    folder: Path
    files: dict[str, Path]
    skipped: bool = False
    moved: tuple[Move, ...] = ()
    removed: tuple[str, ...] = ()


def earlier_stamp(results: Results, out: Path) -> Stamp | None:
    """Raises InputError if the output belongs to another case of the same name."""
    if stamp := Stamp.read(out, results.case.name):
        _refuse_another(stamp, results.case.folder.path, out, results.hashes)
    return stamp


def _refuse_another(stamp: Stamp, case: Path, out: Path, files: Mapping[str, str]) -> None:
    """A case that has moved away, or a copy of the same content, may take the folder over."""
    owner, folder = (out.resolve() / stamp.source).resolve(), out / case.resolve().name
    is_there = any((owner / name).exists() for name in CASE_FILES)
    if is_there and not owner.samefile(case) and files != stamp.files and folder.exists():
        message = tr(
            "{folder} holds the report of {owner}; rename one case, or use another --out",
            folder=folder,
            owner=owner,
        )
        raise refusal(Place(str(case)), message)


def publish(
    results: Results,
    document: Document,
    contents: Mapping[str, bytes],
    options: Options,
    keeps_outdated: bool = False,
) -> Build:
    """A report of another format stays if it is of the same state, and is otherwise removed."""
    case, out, basis = results.case, options.out, options.basis()
    folder, figures = out / case.name, results.key_figures()
    with locked(out):
        earlier = earlier_stamp(results, out)
        is_same = earlier and (earlier.basis, earlier.files) == (basis, results.hashes)
        kept = earlier.intact(folder) if earlier and is_same and not options.since else {}
        ours = [f"report.{kind}" for kind in FORMATS]
        outdated = [
            name
            for name in (earlier.outputs if earlier else ())
            if name in ours
            and name not in contents
            and name not in kept
            and (folder / name).exists()
        ]
        stamp = Stamp(
            source=source_of(case.folder.path, out),
            basis=basis,
            files=results.hashes,
            listings=case.folder.listings,
            outputs=kept
            | dict.fromkeys(outdated if keeps_outdated else (), "")
            | digests(contents),
            findings=plain(results.for_author.findings),
            key_figures=figures,
            card=document.card,
        )
        files = {name: folder / name for name in contents}
        written = {files[name]: data for name, data in contents.items()}
        write_together(written | {Stamp.path(out, case.name): stamp.to_bytes()})
        removed = () if keeps_outdated else tuple(outdated)
        for name in removed:
            (folder / name).unlink()
    moved = headline_moves(earlier.key_figures, figures) if earlier else []
    return Build(results, folder, files, False, tuple(moved), removed)
