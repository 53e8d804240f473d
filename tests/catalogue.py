"""The catalogue of Czech messages. `make messages` runs this, to update it and compile it."""

from io import BytesIO

import yaml
from babel.messages import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from posudek.case.locations import PACKAGE, TEMPLATES
from posudek.case.messages import CATALOGUES
from posudek.commands.starters.comments import translated

KEYWORDS = {"tr": None, "marked": None, "tr_count": (1, 2)}


def messages_in_use():
    """Those of the code, the descriptions of the keys, and the starters' comments."""
    found = Catalog()
    for file, _, message, *_ in extract_from_dir(PACKAGE, keywords=KEYWORDS):
        found.add(message, locations=[(file, None)])
    for path in sorted(TEMPLATES.rglob("keys.yaml")):
        for description in yaml.load(path.read_bytes(), yaml.BaseLoader).values():
            found.add(description, locations=[(path.relative_to(TEMPLATES).as_posix(), None)])
    for path in sorted(TEMPLATES.glob("starters/*/case.yaml")):
        translated(
            path.read_text("utf-8"), lambda text: found.add(text, locations=[("starters", None)]).id
        )
    for message in found:
        # Babel takes `5 % or` for a format of C's kind.
        message.flags.clear()
    return found


def czech():
    with (CATALOGUES / "cs.po").open("rb") as file:
        return read_po(file, "cs")


def compiled(catalogue):
    write_mo(data := BytesIO(), catalogue)
    return data.getvalue()


def save(catalogue):
    for message in catalogue:
        message.flags &= {"fuzzy"}
    with (CATALOGUES / "cs.po").open("wb") as file:
        write_po(file, catalogue, width=100, ignore_obsolete=True, include_lineno=False)
    (CATALOGUES / "cs.mo").write_bytes(compiled(czech()))


if __name__ == "__main__":
    catalogue = czech()
    catalogue.update(messages_in_use(), no_fuzzy_matching=True, update_creation_date=False)
    save(catalogue)
    for message in catalogue:
        if not (all(message.string) if message.pluralizable else message.string):
            print(f"not translated: {message.id}")
