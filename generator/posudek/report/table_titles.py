"""Gives each table of data a title that a reader understands, whatever its file is called."""

from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from posudek.analyses.runner import Computation
from posudek.case.tables.table import Table
from posudek.case.text import fold
from posudek.report.words import Words

_CZECH_NAMES = {
    "nabidky": "offers",
    "inzeraty": "listings",
    "prodeje": "sales",
    "najmy": "rents",
    "byty": "flats",
    "domy": "houses",
    "upravy": "adjustments",
    "mesta": "cities",
}


class TableTitles:
    """The author's title; else one for a usual name; else one for its part in an analysis."""

    def __init__(self, done: Computation) -> None:
        self.done = done

    def title(self, say: Words, table: Table) -> Markup:
        title_of = say.values["title_of"]
        if not table.asked_at and not table.settings.title:
            return Markup(title_of(table.name))
        title = self._plain_title(say, table)
        twins = [t.name for t in self.done.tables.values() if self._plain_title(say, t) == title]
        if len(twins) < 2 or table.settings.title or table.name not in twins:
            return title
        users = [self.user_of(self.done.tables[name]) for name in twins]
        analyses = [user[0] for user in users if user]
        if len(set(analyses)) == len(twins):
            return title + Markup(" – ") + Markup(title_of(analyses[twins.index(table.name)]))
        return title + f" {twins.index(table.name) + 1}"

    def user_of(self, table: Table) -> tuple[str, list[str]] | None:
        """The first analysis that reads it, with the keys that lead to it there."""
        if table.asked_at[:1] == ("analyses",):
            return str(table.asked_at[1]), list(map(str, table.asked_at[2:]))
        for name in self.done.results:
            if keys := next(_keys_naming(table.name, self.done.case.typed["analyses"][name]), None):
                return name, keys
        return None

    def _plain_title(self, say: Words, table: Table) -> Markup:
        if given := say.format.text(table.settings.title):
            return Markup.escape(given)
        name = table.name.rstrip("_")
        if not name.isascii() and table.asked_at == ("tables", table.name):
            # Accents show that it was written to be read.
            return Markup.escape(name.replace("_", " ").capitalize())
        known = say.entry("table_names")
        usual = _CZECH_NAMES.get(fold(name), name)
        if usual in known and usual not in ("data", "from"):
            kind = f"{usual}_{table.settings.prices}"
            return say(f"table_names.{kind if kind in known else usual}")
        if (user := self.user_of(table)) is None:
            return say("table_names.from")
        analysis, keys = user
        role = next((key for key in keys if key in known), "data")
        return say.about(analysis)(f"table_names.{role}")


def _keys_naming(name: str, typed: Any) -> Iterator[list[str]]:
    for key, part in typed.items() if isinstance(typed, dict) else ():
        if part == name and key not in ("method", "label", "per", "price", "target"):
            yield [key]
        yield from ([key, *keys] for keys in _keys_naming(name, part))
