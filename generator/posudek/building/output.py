"""Writes files so that a kill or a full disk leaves the earlier ones as they were."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from posudek.building.stamp import STATE
from posudek.case.messages import os_reason, tr
from posudek.case.problems import InputError, MachineError, Place, refusal


@contextmanager
def _explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise MachineError(
            tr(
                "cannot write to {folder}: {reason}; free some space, close the "
                "report if it is open, or choose another folder",
                folder=folder,
                reason=os_reason(error),
            )
        ) from error


@contextmanager
def locked(out: Path) -> Iterator[None]:
    """One writer at a time in an output folder. The system frees the lock of a killed one."""
    from filelock import FileLock

    with _explained(out):
        (out / STATE).mkdir(parents=True, exist_ok=True)
        with FileLock(out / STATE / "lock"):
            yield


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def write_together(contents: Mapping[Path, bytes]) -> None:
    """Under the lock: write every file under a draft's name, and only then give each its own."""
    drafts = {path: path.with_name(f".{path.name}.part") for path in contents}
    try:
        for path, draft in drafts.items():
            _write(draft, contents[path])
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def write_new(path: Path, data: bytes) -> None:
    """Never over another file, even one that appears meanwhile."""
    draft = path.with_name(f".{os.urandom(8).hex()}.part")
    with _explained(path.parent):
        try:
            _write(draft, data)
            try:
                os.link(draft, path)
            except OSError:
                # Some disks have no links. Claiming the name first is the next best.
                path.touch(exist_ok=False)
                draft.replace(path)
        except (FileExistsError, NotADirectoryError):
            raise refusal(
                Place(str(path)), tr("a file stands in the way; choose another name")
            ) from None
        finally:
            with suppress(OSError):
                draft.unlink()


def write_all_new(files: Mapping[str, bytes], folder: Path) -> list[Path]:
    """All of the files or none, and only within the folder."""
    paths = {folder / name: data for name, data in files.items()}
    for path in paths:
        if os.path.lexists(path) or not path.resolve().is_relative_to(folder.resolve()):
            message = tr("this exists already, or a link leads it elsewhere; name a new folder")
            raise refusal(Place(str(path)), message)
    written = []
    try:
        for path, data in paths.items():
            write_new(path, data)
            written.append(path)
    except (InputError, MachineError):
        for path in written:
            with suppress(OSError):
                path.unlink()
        raise
    return written
