"""A table's file that no case describes yet: what its columns hold, and the keys that read it."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Literal

import pandas as pd

from posudek.case.folder import Folder
from posudek.case.layouts import layout_in
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import InputError
from posudek.case.scalars import INDEFINITE
from posudek.case.tables import cells
from posudek.case.tables.dates import read_dates
from posudek.case.tables.extraction import piece
from posudek.case.tables.files import Workbooks
from posudek.case.tables.meanings import MEANINGS
from posudek.case.tables.settings import Extraction, TableSettings
from posudek.case.tables.store import TableStore
from posudek.case.tables.table import Column, Table, as_text
from posudek.case.text import fold
from posudek.case.units import NO_UNIT, Unit, factor
from posudek.case.yaml_reader import Key

_Kind = Literal["number", "yes_no", "date", "text", "empty"]
_SAMPLE = 200
# Of the meanings that share a header, the one that a table of properties would have comes first.
_PROPOSED_FIRST = ("id", "date", "price", "rent", "unit_price", "unit_rent", "area")
# Too loose for a method to assume, but worth proposing in a mapping that the author sees.
_LIKELY = {
    "address": r"(lokalita\W+)?ulice\b.*",
    "deed": "vklad",
    "description": "poznamka",
    "indexation": "(rocni )?(navyseni|zvyseni)( najemneho)?",
    "end": "platnost smlouvy",
}
_LIKELY_IN_RENT_ROLL = {"use": "dispozice"}
# The keys that settle cells which can be read in two ways. Their errors name them.
_CHOICES = {"decimal": '"," | "."', "dates": "day_first | month_first"}


@dataclass(frozen=True)
class Reading:
    """A column, read as the kind that most of its filled cells have."""

    kind: _Kind
    data: pd.Series
    missing: int
    unreadable: int = 0
    note: str = ""
    is_money: bool = False


@dataclass(frozen=True)
class Export:
    table: Table

    @cached_property
    def readings(self) -> dict[str, Reading]:
        return {name: _read(self.table, column) for name, column in self.table.columns.items()}

    @cached_property
    def names(self) -> dict[str, str]:
        """For each header, the name by which the methods know it, or one for formulas."""
        fixed, names = self._fixed_names(), dict[str, str]()
        for header in self.table.columns:
            names[header] = fixed.get(header) or name_for(
                header, [*names.values(), *fixed.values()]
            )
        return names

    def _fixed_names(self) -> dict[str, str]:
        fixed: dict[str, str] = {}
        for meaning in dict.fromkeys([*_PROPOSED_FIRST, *MEANINGS]):
            if column := self.table.find_exact(meaning):
                fixed[column.name] = meaning
            elif column := self.table.find_usual(meaning):
                fixed.setdefault(column.name, meaning)
        likely = _LIKELY | _LIKELY_IN_RENT_ROLL if "tenant" in fixed.values() else _LIKELY
        for meaning, pattern in likely.items():
            for header in self.table.columns:
                if re.fullmatch(pattern, fold(header)) and meaning not in fixed.values():
                    fixed.setdefault(header, meaning)
        if not {"price", "rent"} & set(fixed.values()):
            amounts = [h for h, read in self.readings.items() if read.is_money and h not in fixed]
            if len(amounts) == 1:
                fixed[amounts[0]] = "price"
        return fixed

    @cached_property
    def extracts(self) -> dict[str, str]:
        """The `area` and the `layout` that stand in a column of text, such as an advert's title."""
        found: dict[str, str] = {}
        for header, column in self.table.columns.items():
            if self.readings[header].kind != "text":
                continue
            texts = [as_text(cell) for cell in column.cells[self.table.rows[:_SAMPLE]]]
            areas = [piece(text, Extraction.model_construct(), "area") for text in texts]
            hits = {"layout": sum(map(bool, map(layout_in, texts))), "area": sum(map(bool, areas))}
            if hits["area"] > len(texts) / 2:
                for name, count in hits.items():
                    if count > len(texts) / 2 and name not in self.names.values():
                        found.setdefault(name, self.names[header])
        return found

    def yaml_lines(self) -> Iterator[str]:
        """The lines of a table's block in case.yaml, without its indentation."""
        table = self.table
        yield f"file: {scalar(table.file)}"
        if table.form and table.form.sheet:
            yield f"sheet: {scalar(table.form.sheet)}"
        if table.settings.header:
            yield f"header: {table.settings.header}"
        for key, values in _CHOICES.items():
            if any(f"{key}: " in reading.note for reading in self.readings.values()):
                yield f"# {key}: {values}"
        yield "columns:"
        for header, name in self.names.items():
            yield f"  {name}: {scalar(header)}"
        if self.extracts:
            yield f"extract: {{{', '.join(f'{name}: {of}' for name, of in self.extracts.items())}}}"


def read_export(path: Path, sheet: str | None, header: int | None) -> Export:
    """No analysis says which columns are wanted, so the sheet with the most cells is taken."""
    real, workbooks = path.resolve(), Workbooks()
    settings = TableSettings.model_construct(file=real.name, sheet=sheet, header=header)
    key, tables, problems = Key(real.name, {}), [], []
    choice = workbooks.choice(key)
    while choice.position < choice.count:
        log = Log()
        store = TableStore(Folder(real.parent), "CZK", lambda name: None, log, workbooks=workbooks)
        with log.collecting():
            store.define("table", settings, key)
        problems += log.problems
        tables += [] if log.problems else [store.tables["table"]]
        choice.position += 1
    if not tables:
        raise InputError(problems, path.parent)
    return Export(max(tables, key=lambda table: table.rows_read * len(table.columns)))


def _read(table: Table, column: Column) -> Reading:
    kinds: list[_Kind] = ["date"] if column.means("date") else ["number", "date"]
    if column.means("end"):
        column = _without_indefinite(column)
    for kind in kinds:
        read = read_dates if kind == "date" else cells.read_quantity
        values = read(table, column, log := Log())
        reasons = list(values.gaps.values())
        unreadable, foreign = reasons.count("unreadable"), reasons.count("currency")
        is_ambiguous = any(f"{key}: " in p.message for p in log.problems for key in _CHOICES)
        if len(values.data) + foreign <= unreadable and not is_ambiguous:
            continue
        # A row's name may be `NP1` among numbers.
        if unreadable and (column.means("id") or column.means("unit")):
            break
        note = ""
        if log.problems:
            first = log.problems[0]
            note = tr(
                "line {line}: {fault}",
                line=first.place.line,
                fault=first.message.partition(": ")[2],
            )
        elif foreign:
            note = tr("{count} in another currency than CZK; see 'exchange'", count=foreign)
        elif values.typed_unit != NO_UNIT:
            typed, read_as = _spelled(values.typed_unit), _spelled(values.unit)
            note = tr("in {unit}", unit=typed)
            if factor(values.typed_unit, values.unit) != 1 and typed != "%":
                note += tr(", read as {unit}", unit=read_as)
        unit = values.typed_unit
        return Reading(
            kind="yes_no" if values.kind == "yes_no" else kind,
            data=values.data,
            missing=len(reasons) - unreadable - foreign,
            unreadable=unreadable,
            note=note,
            is_money=unit.measure == "money" and not (unit.per or unit.period),
        )
    words = cells.read_categories(table, column, Log())
    note = tr("{count} distinct", count=words.data.nunique())
    return Reading("text" if len(words.data) else "empty", words.data, len(words.gaps), note=note)


def _without_indefinite(column: Column) -> Column:
    """A lease `na dobu neurčitou` has no end, which is no fault."""
    is_indefinite = column.cells.map(lambda cell: fold(as_text(cell)) in INDEFINITE)
    return replace(column, cells=column.cells.mask(is_indefinite, ""))


def _spelled(unit: Unit) -> str:
    words = {"CZK": tr("CZK"), "month": tr("month"), "year": tr("year")}
    return re.sub(r"\w+", lambda word: words.get(word[0], word[0]), unit.spelled("CZK"))


def name_for(words: str, taken: Sequence[str] = ()) -> str:
    """A name that a formula can use."""
    name = re.sub(r"[^a-z0-9]+", "_", fold(words)).strip("_")
    name = name if name[:1].isalpha() else f"x_{name}"
    while name in taken:
        name += "_"
    return name


def scalar(text: str) -> str:
    """A text as YAML, in quotes unless it is one plain word."""
    is_plain = re.fullmatch(r"\w[\w.]*", text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)
