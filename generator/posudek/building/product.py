"""The hash and versions of what builds a case. A skipped build needs it, so it imports little."""

import ctypes
import json
import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

from posudek.case.fingerprint import digest, fingerprint
from posudek.case.locations import PACKAGE, TEMPLATES

_PANGO = ("libpango-1.0.so.0", "libpango-1.0.0.dylib", "libpango-1.0-0.dll")


def folder_digest(folder: Path, suffix: str | tuple[str, ...] = "") -> str:
    """Without pathlib, which would take most of the time of a skipped build."""
    hashes, top = {}, os.path.join(folder, "")
    for parent, _, names in os.walk(top):
        for path in (os.path.join(parent, name) for name in names if name.endswith(suffix)):
            if os.path.isfile(path):
                with open(path, "rb", buffering=0) as file:
                    hashes[path.removeprefix(top).replace(os.sep, "/")] = digest(file.read())
    return fingerprint(hashes)


@cache
def product_digest() -> str:
    """The code, tables and templates as this process found them, and every installed version."""
    installed = sorted(p.name for entry in sys.path for p in Path(entry).glob("*.*-info"))
    parts = [folder_digest(PACKAGE, (".py", ".csv")), folder_digest(TEMPLATES), sys.version]
    return digest(json.dumps([*parts, pango_version(), installed]).encode())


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
