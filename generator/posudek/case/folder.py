"""A case reads its own folder and nothing else."""

from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath, PureWindowsPath

from posudek.case import limits
from posudek.case.decoding import decode
from posudek.case.messages import os_reason, tr
from posudek.case.paths import Paths, portable
from posudek.case.problems import Place, quoted, refusal, suggest


def as_text_file(data: bytes, file: str, encoding: str | None = None) -> tuple[str, str]:
    """The text of a file, and the encoding that it was saved in."""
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
    """It remembers each file and listing that it gave, so one build sees one state of the case."""

    path: Path
    office: Path | None = None
    files: dict[str, bytes] = field(default_factory=dict, repr=False)
    listings: dict[str, list[str]] = field(default_factory=dict, repr=False)

    def copy(self) -> "Folder":
        return replace(self, files=dict(self.files), listings=dict(self.listings))

    @property
    def paths(self) -> Paths:
        return Paths(self.path, self.office)

    def read_bytes(self, name: str, asked_at: Place, most: int) -> bytes:
        """The content of a file of the case. `asked_at` is the line that names it."""
        relative = PurePosixPath(portable(name))
        if str(relative) in self.files:
            return self.files[str(relative)]
        try:
            path = self.paths.find(relative)
            if path is None or PureWindowsPath(name).anchor or ".." in relative.parts:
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
        return self.listings.setdefault(subfolder, self.paths.files_in(subfolder))
