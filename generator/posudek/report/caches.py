"""Keeps what is slow to prepare from the product's own files in the user's temporary folder.

Compiling the templates is most of composing. Nothing of a case is kept here.
"""

import inspect
import json
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from pickle import UnpicklingError
from typing import TypeVar

import jinja2
from jinja2.bccache import Bucket, FileSystemBytecodeCache

from posudek import __version__
from posudek.case.fingerprint import digest

T = TypeVar("T")


class _Cache(FileSystemBytecodeCache):
    """A full disk or a damaged entry only costs time."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, UnpicklingError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def template_cache() -> FileSystemBytecodeCache | None:
    """Jinja checks that the folder is the user's alone, and that an entry's source is unchanged."""
    try:
        return _Cache(pattern=f"posudek-{__version__}-jinja-{jinja2.__version__}-%s")
    except (OSError, RuntimeError):
        return None


def remembered(name: str, source: bytes, prepare: Callable[[], T]) -> T:
    """What `prepare` makes of `source`, kept as JSON until the source or its module changes."""
    if (cache := template_cache()) is None:
        return prepare()
    file = Path(cache.directory, f"posudek-{__version__}-{name}.json")
    key = digest(source + Path(inspect.getfile(prepare)).read_bytes())
    with suppress(OSError, ValueError, LookupError, TypeError):
        kept: T = json.loads(file.read_bytes())[key]
        return kept
    prepared = prepare()
    with suppress(OSError):
        # A build that reads half of this file finds no valid JSON, and prepares its own.
        file.write_text(json.dumps({key: prepared}), "ascii")
    return prepared
