"""Keeps compiled templates in the user's temporary folder. Compiling is most of composing."""

from contextlib import suppress
from pickle import UnpicklingError

import jinja2
from jinja2.bccache import Bucket, FileSystemBytecodeCache

from posudek import __version__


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
