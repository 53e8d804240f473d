"""Writes a build's files so that a failure leaves the earlier ones as they were."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from posudek.case.problems import MachineError


def write_together(folder: Path, contents: Mapping[str, bytes]) -> dict[str, Path]:
    """Write every file under a temporary name, and only then give each its own."""
    drafts = {name: folder / f".{name}.{uuid4().hex}.part" for name in contents}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, draft in drafts.items():
            draft.write_bytes(contents[name])
        return {name: draft.replace(folder / name) for name, draft in drafts.items()}
    except OSError as error:
        raise MachineError(
            f"cannot write to {folder}: {error.strerror}; free some space, close the report if it "
            "is open, or choose another folder with --out"
        ) from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
