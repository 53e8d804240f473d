"""The only door to the disk: a case reads its own folder and nothing else."""

import unicodedata
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath, PureWindowsPath

from posudek.case import limits
from posudek.case.messages import os_reason, tr
from posudek.case.problems import Place, quoted, refusal, suggest

CASE_FILES = ("case.yaml", "case.yml")
OFFICE = "office"


def case_folder(path: Path) -> Path:
    """The folder of a case that is named by its folder or by its case.yaml."""
    return path.parent if path.name in CASE_FILES and path.is_file() else path


def portable(name: str) -> str:
    """A file's name with forward slashes, as messages and results show it."""
    return str(PurePosixPath(name.strip().replace("\\", "/")))


def _composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)


def _on_disk(home: Path, name: PurePosixPath) -> Path:
    """macOS saves an accented letter of a file's name as two characters. Both forms are found."""
    path = home
    for part in name.parts:
        if not part.isascii() and path.is_dir() and not (path / part).exists():
            same = (entry for entry in path.iterdir() if _composed(entry.name) == _composed(part))
            path = next(same, path / part)
        else:
            path /= part
    return path.resolve()


def as_text_file(data: bytes, file: str, encoding: str | None = None) -> tuple[str, str]:
    """The text of a file, and the encoding that it was saved in."""
    # A skipped build reads only bytes, and should not wait for this module's patterns.
    from posudek.case.decoding import decode

    try:
        return decode(data, encoding)
    except ValueError as error:
        if isinstance(error, UnicodeDecodeError) and b"\0" not in data:
            place = Place(file, len(error.object[: error.start + 1].splitlines()))
            message = tr("a character is in another encoding than the rest of the file; retype it")
            raise refusal(place, message) from None
        raise refusal(
            Place(file),
            tr("this is not a text file; save it as UTF-8 text (a table as CSV or .xlsx)"),
        ) from None


@dataclass(frozen=True)
class Folder:
    """It remembers each file and listing that it gave, so one build sees one state of the case.

    `office` is a folder that the user names, which stands in where the case has no office/.
    """

    path: Path
    office: Path | None = None
    files: dict[str, bytes] = field(default_factory=dict, repr=False)
    listings: dict[str, list[str]] = field(default_factory=dict, repr=False)

    def copy(self) -> "Folder":
        return replace(self, files=dict(self.files), listings=dict(self.listings))

    @property
    def shared_office(self) -> Path | None:
        """The folder that stands in for office/, if one does."""
        return self.office.resolve() if self.office and not (self.path / OFFICE).exists() else None

    def _located(self, name: PurePosixPath) -> tuple[Path, Path]:
        """Where a name leads, and the folder that it must not leave."""
        if name.parts[:1] == (OFFICE,) and (shared := self.shared_office):
            return _on_disk(shared, PurePosixPath(*name.parts[1:])), shared
        return _on_disk(self.path, name), self.path.resolve()

    def read_bytes(self, name: str, asked_at: Place, most: int) -> bytes:
        """The content of a file of the case. `asked_at` is the line that names it."""
        relative = PurePosixPath(portable(name))
        if str(relative) in self.files:
            return self.files[str(relative)]
        try:
            path, home = self._located(relative)
            if (
                PureWindowsPath(name).anchor
                or ".." in relative.parts
                or not path.is_relative_to(home)
            ):
                raise refusal(
                    asked_at,
                    tr(
                        "{name} lies outside the case folder; copy the file into it",
                        name=quoted(name),
                    ),
                )
            if not path.is_file():
                advice = suggest(str(relative), self.files_in(str(relative.parent)))
                raise refusal(
                    asked_at,
                    tr("there is no file {name}; {advice}", name=quoted(name), advice=advice),
                )
            if path.stat().st_size > most:
                raise refusal(
                    asked_at,
                    tr(
                        "{name} is over {most} MB; use a smaller file",
                        name=quoted(name),
                        most=most // 10**6,
                    ),
                )
            return self.files.setdefault(str(relative), path.read_bytes())
        except (OSError, RuntimeError, ValueError) as error:
            reason = os_reason(error)
            raise refusal(
                asked_at, tr("{name} cannot be read: {reason}", name=quoted(name), reason=reason)
            ) from None

    def read_text(self, name: str, asked_at: Place) -> str:
        return as_text_file(self.read_bytes(name, asked_at, limits.TEXT_BYTES), portable(name))[0]

    def files_in(self, subfolder: str) -> list[str]:
        """The visible files of a subfolder, named from the case folder."""
        path, home = self._located(PurePosixPath(subfolder))
        is_ours = path.is_dir() and path.is_relative_to(home)
        found = sorted(
            str(PurePosixPath(subfolder, _composed(entry.name)))
            for entry in (path.iterdir() if is_ours else ())
            if not entry.is_dir() and not entry.name.startswith((".", "~"))
        )
        return self.listings.setdefault(subfolder, found)
