"""The hash and versions of what builds a case. A skipped build needs it, so it imports little."""

import ctypes
import json
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from posudek.case.fingerprint import digest, fingerprint
from posudek.case.locations import PACKAGE, TEMPLATES

_PANGO = ("libpango-1.0.so.0", "libpango-1.0.0.dylib", "libpango-1.0-0.dll")


def folder_digest(folder: Path, suffix: str | tuple[str, ...] = "") -> str:
    """Without pathlib, which would take most of the time of a skipped build."""
    return fingerprint(dict(_file_digests(os.fspath(folder), "", suffix)))


def _file_digests(
    folder: str, prefix: str, suffix: str | tuple[str, ...]
) -> Iterator[tuple[str, str]]:
    try:
        entries = list(os.scandir(folder))
    except OSError:
        return
    for entry in entries:
        if entry.name.endswith(suffix) and entry.is_file():
            yield prefix + entry.name, digest(_read(entry.path))
        elif entry.name != "__pycache__" and entry.is_dir(follow_symlinks=False):
            yield from _file_digests(entry.path, f"{prefix}{entry.name}/", suffix)


def _read(path: str) -> bytes:
    """`open` would take twice as long over several hundred small files."""
    file = os.open(path, os.O_RDONLY | getattr(os, "O_BINARY", 0))
    try:
        pieces = []
        while piece := os.read(file, 2**16):
            pieces.append(piece)
        return b"".join(pieces)
    finally:
        os.close(file)


@cache
def product_digest() -> str:
    """The code, tables and templates as this process found them, and every installed version."""
    parts = [folder_digest(PACKAGE, (".py", ".csv")), folder_digest(TEMPLATES), sys.version]
    return digest(json.dumps([*parts, pango_version(), _installed()]).encode())


def _installed() -> list[str]:
    """The folders in which packages record their versions."""
    names: list[str] = []
    for folder in sys.path:
        with suppress(OSError):
            names += os.listdir(folder or ".")
    return sorted(name for name in names if name.endswith((".dist-info", ".egg-info")))


def pango_version() -> str | None:
    for name in _PANGO:
        with suppress(OSError):
            number = ctypes.CDLL(name).pango_version()
            return f"{number // 10_000}.{number // 100 % 100}.{number % 100}"
    return None


def library_versions() -> dict[str, str | None]:
    """Of Python, Pango and all that posudek requires, directly or not."""
    import platform
    import re
    from importlib import metadata

    found: dict[str, str | None] = {}
    due = ["posudek"]
    while due:
        if (name := due.pop()) not in found:
            with suppress(metadata.PackageNotFoundError):
                found[name] = metadata.version(name)
                needed = (line for line in metadata.requires(name) or () if "extra" not in line)
                due += [re.split(r"[^\w.-]", line)[0].lower().replace("_", "-") for line in needed]
    found |= {"python": platform.python_version(), "pango": pango_version()}
    return dict(sorted(found.items()))
