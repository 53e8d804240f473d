"""The letterhead: office/office.yaml and its logo, in the case or given once for many."""

import re
from dataclasses import dataclass
from typing import Annotated

from pydantic import AfterValidator, Field

from posudek.case.fields import ONE_OR_MORE, Scope, Settings, Text
from posudek.case.folder import Folder
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.paths import OFFICE, portable
from posudek.case.pictures import Picture, read_picture
from posudek.case.problems import Place, quoted
from posudek.case.validation import validate
from posudek.case.yaml_reader import read_yaml

_FILE = f"{OFFICE}/office.yaml"
_LIGHTEST = 150


def _colour(text: str) -> str:
    if not re.fullmatch("#?[0-9a-fA-F]{6}", text):
        raise ValueError(
            tr("{text} is no colour; write it in quotes, like '#7a1f2b'", text=quoted(text))
        )
    red, green, blue = bytes.fromhex(text[-6:])
    if 0.299 * red + 0.587 * green + 0.114 * blue > _LIGHTEST:
        raise ValueError(
            tr("{text} is too light for headings; choose a darker shade", text=quoted(text))
        )
    return "#" + text[-6:].lower()


class Office(Settings):
    name: Text
    details: Annotated[list[Text], ONE_OR_MORE, Field(max_length=6)] = Field(default_factory=list)
    logo: str | None = None
    accent: Annotated[str, AfterValidator(_colour)] | None = None


@dataclass(frozen=True)
class Letterhead:
    office: Office
    logo: Picture | None


def read_letterhead(folder: Folder, log: Log) -> Letterhead | None:
    if _FILE not in folder.files_in(OFFICE) and folder.office is None:
        return None
    own = Log()
    try:
        with own.collecting():
            tree, root = read_yaml(folder.read_text(_FILE, Place(_FILE)), _FILE, own)
            if block := validate(Office, tree or {}, root, Scope(), own):
                name, place = block.draft.logo, (root / "logo").place
                logo = read_picture(folder, f"{OFFICE}/{portable(name)}", place) if name else None
                return Letterhead(block.draft, logo)
        return None
    finally:
        log.flags += own.flags
        for problem in own.problems:
            log.refuse(_on_disk(problem.place, folder), problem.message)


def _on_disk(place: Place, folder: Folder) -> Place:
    """A shared letterhead is known as `office/` in the case, but is not found there."""
    if (shared := folder.paths.shared_office) is None:
        return place
    return Place(str(shared / place.file.removeprefix(f"{OFFICE}/")), place.line)
