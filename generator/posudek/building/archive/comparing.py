"""`diff`: takes a case, a build or an archive on either side."""

from pathlib import Path

from posudek import pipeline
from posudek.building.archive.container import RESULTS, read_archive
from posudek.building.archive.difference import Difference, Snapshot, difference
from posudek.building.archive.keeping import stored_results
from posudek.case.messages import spoken, tr
from posudek.case.paths import CASE_FILES
from posudek.case.problems import Place, refusal
from posudek.pipeline import CasePath


def diff(old: CasePath, new: CasePath, office: CasePath | None = None) -> Difference:
    """Each side is a case's folder, a build's folder or results.json, or an archive.

    `office` is the letterhead of a side that is a case with none of its own.
    """
    before, after = (snapshot(Path(side), spoken(), office) for side in (old, new))
    return compared(before, after, tr("{old} or {new}", old=old, new=new))


def compared(old: Snapshot, new: Snapshot, name: str) -> Difference:
    try:
        return difference(old, new)
    except (LookupError, TypeError, AttributeError, ValueError):
        raise refusal(Place(name), tr("the stored results are damaged; build them again")) from None


def snapshot(path: Path, language: str | None = None, office: CasePath | None = None) -> Snapshot:
    if path.name in CASE_FILES or any((path / name).exists() for name in CASE_FILES):
        return pipeline.compute(pipeline.load(path, office), language).to_dict()
    if path.is_dir() or path.suffix.lower() == ".json":
        file = path / RESULTS if path.is_dir() else path
        try:
            return stored_results(file.read_bytes(), str(file))
        except OSError:
            raise refusal(Place(str(path)), tr("this is no case, build or archive")) from None
    archive = read_archive(path)
    if archive.damage:
        raise refusal(Place(str(path)), tr("the archive is damaged; 'posudek verify' says where"))
    return stored_results(archive.results, str(path))
