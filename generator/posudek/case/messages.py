"""Messages in the user's language. A report has a language of its own, and never uses them.

Only the command chooses a language, so the Python API's messages are always English.
"""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING

from posudek.case.locations import TEMPLATES

if TYPE_CHECKING:
    from gettext import NullTranslations

CATALOGUES = TEMPLATES / "messages"
_VARIABLES = ("POSUDEK_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
_WINDOWS_CZECH = 0x05
_spoken: str | None = None


def users_language() -> str | None:
    """`cs`, `en` for any other language, or None if the system names none."""
    named = next(filter(None, map(os.environ.get, _VARIABLES)), "").lower()
    if not named and sys.platform == "win32":
        import ctypes

        primary = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF
        return "cs" if primary == _WINDOWS_CZECH else "en"
    if named.partition(".")[0] in ("", "c", "posix"):
        return None
    return "cs" if named[:2] in ("cs", "cz") and not named.startswith("csb") else "en"


def spoken() -> str | None:
    """The language that the command chose. None means English, and findings in the case's."""
    return _spoken


def speak(language: str | None) -> None:
    global _spoken
    _spoken = language


@contextmanager
def speaking(language: str | None) -> Iterator[None]:
    before = spoken()
    speak(language)
    try:
        yield
    finally:
        speak(before)


@cache
def _catalogue(language: str | None) -> "NullTranslations":
    from gettext import GNUTranslations, NullTranslations

    if language in (None, "en"):
        return NullTranslations()
    with (CATALOGUES / f"{language}.mo").open("rb") as file:
        return GNUTranslations(file)


def tr(message: str, /, **values: object) -> str:
    """Translate a message, and fill its `{names}` with the values."""
    text = _catalogue(_spoken).gettext(message) if message else ""
    return text.format(**values) if values else text


def tr_count(one: str, many: str, count: int, /, **values: object) -> str:
    """Like `tr`, in the form that suits `{count}`."""
    return _catalogue(_spoken).ngettext(one, many, count).format(count=count, **values)


def marked(message: str) -> str:
    """Put a constant into the catalogue. It is translated by `tr` where it is used."""
    return message


def in_local_digits(number: str) -> str:
    """A number that was written as `1,234.5`."""
    return number.replace(",", " ").replace(".", ",") if _spoken == "cs" else number


_OS_REASONS = {
    errno.EACCES: marked("Permission denied"),
    errno.EEXIST: marked("File exists"),
    errno.EISDIR: marked("Is a directory"),
    errno.ENAMETOOLONG: marked("File name too long"),
    errno.ENOENT: marked("No such file or directory"),
    errno.ENOSPC: marked("No space left on device"),
    errno.ENOTDIR: marked("Not a directory"),
    errno.EROFS: marked("Read-only file system"),
}


def os_reason(error: Exception) -> str:
    """Why the system refused a file."""
    if not isinstance(error, OSError) or not error.strerror:
        return tr("not a usable path")
    return tr(_OS_REASONS.get(error.errno or 0, error.strerror))
