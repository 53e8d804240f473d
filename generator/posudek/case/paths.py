"""Where the names in a case lead on the disk. A skipped build needs it, so it imports little."""

import unicodedata
from pathlib import Path, PurePosixPath
from typing import NamedTuple

CASE_FILES = ("case.yaml", "case.yml")
OFFICE = "office"


def case_folder(path: Path) -> Path:
    """The folder of a case that is named by its folder or by its case.yaml."""
    return path.parent if path.name in CASE_FILES and path.is_file() else path


def portable(name: str) -> str:
    """A file's name with forward slashes, as messages and results show it."""
    return str(PurePosixPath(name.strip().replace("\\", "/")))


class Paths(NamedTuple):
    """`office` is a folder that the user names, which stands in where the case has no office/."""

    case: Path
    office: Path | None

    @property
    def shared_office(self) -> Path | None:
        """The folder that stands in for office/, if one does."""
        return self.office.resolve() if self.office and not (self.case / OFFICE).exists() else None

    def find(self, name: PurePosixPath) -> Path | None:
        """None if the name leads out of its folder."""
        home = self.case
        if name.parts[:1] == (OFFICE,) and (shared := self.shared_office):
            home, name = shared, PurePosixPath(*name.parts[1:])
        path = _on_disk(home, name)
        return path if path.is_relative_to(home.resolve()) else None

    def files_in(self, subfolder: str) -> list[str]:
        """The visible files of a subfolder, named from the case folder."""
        path = self.find(PurePosixPath(subfolder))
        if path is None or not path.is_dir():
            return []
        return sorted(
            str(PurePosixPath(subfolder, _composed(entry.name)))
            for entry in path.iterdir()
            if not entry.is_dir() and not entry.name.startswith((".", "~"))
        )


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
