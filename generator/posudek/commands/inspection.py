"""`posudek inspect`: how a table's file is read, and a `tables:` block to start from."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from posudek.case.folder import Folder
from posudek.case.layouts import layout_in
from posudek.case.log import Log
from posudek.case.problems import InputError
from posudek.case.tables import cells
from posudek.case.tables.dates import read_dates
from posudek.case.tables.extraction import piece
from posudek.case.tables.files import Workbooks
from posudek.case.tables.meanings import MEANINGS
from posudek.case.tables.settings import Extraction, TableSettings
from posudek.case.tables.store import TableStore
from posudek.case.tables.table import Column, Table, as_text
from posudek.case.text import fold
from posudek.case.units import NO_UNIT, factor
from posudek.case.yaml_reader import Key

_ROWS_SHOWN, _WIDTH, _SAMPLE = 5, 28, 200
_SEPARATORS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "pipe"}
# Of the meanings that share a header, the one that a table of properties would have comes first.
_PROPOSED_FIRST = ("id", "date", "price", "rent", "unit_price", "unit_rent", "area")


@dataclass(frozen=True)
class _Reading:
    kind: str
    missing: int
    unreadable: int = 0
    note: str = ""


def inspect_table(path: Path, sheet: str | None = None, header: int | None = None) -> list[str]:
    """Raises InputError if the file holds no table."""
    table = _fullest_sheet(path, sheet, header)
    readings = {name: _read(table, column) for name, column in table.columns.items()}
    summary = [(n, r.kind, str(r.missing), str(r.unreadable), r.note) for n, r in readings.items()]
    first = [
        [str(table.lines[row]), *(as_text(column.cells[row]) for column in table.columns.values())]
        for row in table.rows[:_ROWS_SHOWN]
    ]
    return [
        *_form(table),
        "",
        *_aligned([("column", "type", "missing", "unreadable", ""), *summary], 200),
        "",
        *_aligned([["line", *table.columns], *first], _WIDTH),
        "",
        *_block(table, readings),
    ]


def _fullest_sheet(path: Path, sheet: str | None, header: int | None) -> Table:
    """No analysis says which columns are wanted, so the sheet with the most cells is shown."""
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
    return max(tables, key=lambda table: table.rows_read * len(table.columns))


def _form(table: Table) -> Iterator[str]:
    if (form := table.form) is None:
        return
    if form.separator:
        kind = f"{form.encoding}, {_SEPARATORS.get(form.separator, form.separator)}-separated"
    elif form.encoding:
        kind = f"{form.encoding}, JSON"
    else:
        kind = f"workbook, sheet '{form.sheet}'"
    mark = {",": "decimal comma", ".": "decimal point", None: "no decimal mark seen"}[form.decimal]
    yield f"{table.file}: {kind}, {mark}" + (
        f", header on line {form.header_line}" if form.header_line else ""
    )
    if form.other_sheets:
        yield f"other sheets, for --sheet: {', '.join(form.other_sheets)}"
    yield f"{table.rows_read} rows read, {len(table.rows)} kept"
    for out in table.left_out:
        yield f"left out as a {out.reason.replace('_', ' ')}: {out.count}, from line {out.lines[0]}"


def _read(table: Table, column: Column) -> _Reading:
    """As the type that most of the filled cells have."""
    trials = {"number": cells.read_quantity, "date": read_dates}
    for kind, read in trials.items():
        values = read(table, column, log := Log())
        reasons = list(values.gaps.values())
        unreadable, foreign = reasons.count("unreadable"), reasons.count("currency")
        if kind == "number" and column.means("date"):
            continue
        is_ambiguous = any("two ways" in problem.message for problem in log.problems)
        if len(values.data) + foreign > unreadable or is_ambiguous:
            notes = [f"line {p.place.line}: {p.message.partition(': ')[2]}" for p in log.problems]
            notes += [f"{foreign} in another currency than CZK; see 'exchange'"] * bool(foreign)
            if values.typed_unit != NO_UNIT:
                typed, read_as = (unit.spelled("CZK") for unit in (values.typed_unit, values.unit))
                is_same = factor(values.typed_unit, values.unit) == 1 or typed == "%"
                notes.append(f"in {typed}" if is_same else f"in {typed}, read as {read_as}")
            kind = "yes/no" if values.kind == "yes_no" else kind
            return _Reading(
                kind, len(reasons) - unreadable - foreign, unreadable, "".join(notes[:1])
            )
    words = cells.read_categories(table, column, Log())
    kind = "text" if len(words.data) else "empty"
    return _Reading(kind, len(words.gaps), note=f"{words.data.nunique()} distinct")


def _aligned(rows: Sequence[Sequence[str]], most: int) -> Iterator[str]:
    short = [[c if len(c) <= most else c[: most - 1] + "…" for c in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*short, strict=True)]
    for row in short:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()


def _name(words: str, taken: Sequence[str] = ()) -> str:
    """A name that a formula can use."""
    name = re.sub(r"[^a-z0-9]+", "_", fold(words)).strip("_")
    name = name if name[:1].isalpha() else f"x_{name}"
    while name in taken:
        name += "_"
    return name


def _scalar(text: str) -> str:
    is_plain = re.fullmatch(r"\w[\w.]*", text) and text != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def _fixed_names(table: Table) -> dict[str, str]:
    """For each usual header, the name by which the methods know its column."""
    fixed: dict[str, str] = {}
    for meaning in dict.fromkeys([*_PROPOSED_FIRST, *MEANINGS]):
        if column := table.find_exact(meaning):
            fixed[column.name] = meaning
        elif column := table.find_usual(meaning):
            fixed.setdefault(column.name, meaning)
    return fixed


def _block(table: Table, readings: dict[str, _Reading]) -> Iterator[str]:
    yield from ("tables:", f"  {_name(Path(table.file).stem)}:", f"    file: {_scalar(table.file)}")
    if table.form and table.form.sheet:
        yield f"    sheet: {_scalar(table.form.sheet)}"
    if table.settings.header:
        yield f"    header: {table.settings.header}"
    for reading_key, values in (("decimal", '"," or "."'), ("dates", "day_first or month_first")):
        if any(f"{reading_key}: " in reading.note for reading in readings.values()):
            yield f"    # {reading_key}: {values}"
    yield "    columns:"
    names: list[str] = []
    fixed = _fixed_names(table)
    for header in table.columns:
        names.append(fixed.get(header) or _name(header, [*names, *fixed.values()]))
        yield f"      {names[-1]}: {_scalar(header)}"
    found: dict[str, str] = {}
    for name, (header, column) in zip(names, table.columns.items(), strict=True):
        texts = [as_text(cell) for cell in column.cells[table.rows[:_SAMPLE]]]
        areas = [piece(text, Extraction.model_construct(), "area") for text in texts]
        hits = {"layout": sum(map(bool, map(layout_in, texts))), "area": sum(map(bool, areas))}
        if readings[header].kind == "text" and hits["area"] > len(texts) / 2:
            found |= {k: name for k, n in hits.items() if n > len(texts) / 2 and k not in names}
    if found:
        yield f"    extract: {{{', '.join(f'{kind}: {name}' for kind, name in found.items())}}}"
