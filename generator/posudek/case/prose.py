"""Finds the author's Markdown in `text/`, and what part of the report each file is."""

import posixpath
import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal
from urllib.parse import unquote

from markdown_it import MarkdownIt

from posudek.case import limits
from posudek.case.fields import LANGUAGES
from posudek.case.folder import Folder
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import InputError, Place, quoted, refusal, suggest

NOTES = ("summary", "introduction", "subject", "data", "conclusion")
_CHAPTERS = ("brief", "data", "conclusion")
_POSITION = re.compile(r"---\n(before|after): *(.+?) *\n---\n")


@dataclass(frozen=True)
class Prose:
    """A note within a generated chapter, a further chapter, or an appendix.

    `position` is where a further chapter stands, such as `("after", "data")`.
    """

    name: str
    role: Literal["note", "chapter", "appendix"]
    language: str | None
    file: str
    markdown: str
    position: tuple[str, str] = ("before", "conclusion")


def read_prose(folder: Folder, analyses: Collection[str], log: Log) -> list[Prose]:
    found = []
    for file in folder.files_in("text"):
        if file.lower().endswith(".md"):
            with log.collecting():
                found.append(_read(folder, file, [*_CHAPTERS, *analyses]))
    for text in found:
        _take_in_pictures(folder, text)
    return found


def picture_path(folder: Folder, address: str) -> str:
    """From the Markdown file, as editors take it, or else from the case folder."""
    path = unquote(address).replace("\\", "/")
    nearby = posixpath.normpath(posixpath.join("text", path))
    return nearby if nearby in folder.files_in(posixpath.dirname(nearby)) else path


def _take_in_pictures(folder: Folder, text: Prose) -> None:
    """Those of both languages belong to the case. A missing one is reported when it is set."""
    blocks = MarkdownIt("commonmark", {"html": False}).parse(text.markdown)
    for token in (token for block in blocks for token in block.children or ()):
        if token.type == "image":
            with suppress(InputError, ValueError, OSError):
                path = picture_path(folder, str(token.attrs["src"]))
                folder.read_bytes(path, Place(text.file), limits.PICTURE_BYTES)


def _read(folder: Folder, file: str, chapters: list[str]) -> Prose:
    place = Place(file)
    markdown = folder.read_text(file, place)
    name = file.removeprefix("text/")[: -len(".md")]
    stem, _, ending = name.rpartition(".")
    name, language = (stem, ending) if ending in LANGUAGES else (name, None)
    notes = [*NOTES, *(f"{chapter}.{side}" for chapter in chapters for side in ("before", "after"))]
    if name in notes:
        return Prose(name, "note", language, file, markdown)

    position = ("before", "conclusion")
    if match := _POSITION.match(markdown):
        position = (match[1], match[2])
        if match[2] not in chapters:
            advice = suggest(match[2], chapters)
            raise refusal(
                Place(file, 2),
                tr("there is no chapter {match}; {advice}", match=quoted(match[2]), advice=advice),
            )
        markdown = "\n" * match[0].count("\n") + markdown[match.end() :]
    if name.endswith((".before", ".after")) or not markdown.lstrip().startswith("# "):
        raise refusal(
            place,
            tr(
                "{name} is no part of the report, nor a chapter of its own that "
                "opens with '# Title'; {advice}",
                name=quoted(name),
                advice=suggest(name, notes),
            ),
        )
    role: Literal["chapter", "appendix"] = "appendix" if name.startswith("appendix") else "chapter"
    return Prose(name, role, language, file, markdown, position)


def in_language(prose: list[Prose], language: str) -> dict[str, Prose]:
    """Each text by its name: its translation, else the unmarked file, else the other language."""
    chosen: dict[str, Prose] = {}
    for text in sorted(prose, key=lambda t: (t.name, t.language != language, bool(t.language))):
        chosen.setdefault(text.name, text)
    return chosen
