"""Columns that the file does not have: derived by a formula, or looked up by a key."""

from dataclasses import replace

import numpy as np
import pandas as pd

from posudek.case.log import Log
from posudek.case.problems import Place, quoted
from posudek.case.tables.cells import match_key, read_as_found, read_categories, read_quantity
from posudek.case.tables.extraction import extract
from posudek.case.tables.settings import Extraction
from posudek.case.tables.table import Column, Derivation, Join, Table, as_text


def derive(table: Table, name: str, derivation: Derivation, place: Place, log: Log) -> Table:
    """A row that lacks an input, or divides by zero, gets a gap with that reason."""
    inputs: dict[tuple[str, ...], object] = dict(derivation.figures.items())
    gaps: dict[int, str] = {}
    for column_name in columns_named(derivation):
        values = read_quantity(table, table.column(column_name, place), log)
        inputs[(column_name,)] = values.data.reindex(table.rows).to_numpy()
        gaps = {**values.gaps, **gaps}
    result = derivation.formula.evaluate(inputs.__getitem__)
    cells = pd.Series(np.broadcast_to(result, len(table.rows)), table.rows, dtype=float)
    cells = cells.where(np.isfinite(cells))
    gaps = {row: gaps.get(row, "undefined") for row in cells.index[cells.isna()]}
    cells = cells.reindex(table.lines.index)
    return table.with_column(
        Column(name, cells, table.file, table.lines, gaps=gaps, recipe=derivation)
    )


def columns_named(derivation: Derivation) -> list[str]:
    return [name[0] for name in derivation.formula.names if len(name) == 1]


def look_up(table: Table, join: Join, log: Log) -> Table:
    """A row whose key is not found takes the default, or else gets a gap and a finding."""
    lookup, source = join.settings, join.source
    ours = [table.column(name, join.place) for name in lookup.by]
    theirs = [source.column(name, join.place) for name in lookup.by.values()]
    found: dict[tuple[str, ...], int] = {}
    for row, key in _keys(source, theirs, log).items():
        if found.setdefault(key, row) != row:
            log.refuse(
                source.place(row),
                f"the key {quoted(_shown(theirs, row))} is already on line "
                f"{source.lines[found[key]]}; a lookup needs each key once",
            )
    matches = {row: found[key] for row, key in _keys(table, ours, log).items() if key in found}
    unmatched = [row for row in table.rows if row not in matches]
    if unmatched and lookup.default.keys() != lookup.columns.keys():
        keys = tuple(dict.fromkeys(_shown(ours, row) for row in unmatched))
        place = table.place(unmatched[0])
        log.flag("unmatched_keys", "warning", table.where, place, count=len(unmatched), keys=keys)

    rows, source_rows = list(matches), list(matches.values())
    for name, their_name in lookup.columns.items():
        origin = source.column(their_name, join.place)
        read_as_found(source, origin, log)
        cells = pd.Series(lookup.default.get(name, ""), table.lines.index, dtype=object)
        cells.loc[rows] = origin.cells[source_rows].to_numpy()
        lines = pd.Series(source.form.header_line if source.form else 1, table.lines.index)
        lines.loc[rows] = origin.lines[source_rows].to_numpy()
        gaps = {} if name in lookup.default else dict.fromkeys(unmatched, "unmatched")
        table = table.with_column(
            replace(
                origin, name=name, header=None, cells=cells, lines=lines, gaps=gaps, recipe=join
            )
        )
    return table


def _keys(table: Table, columns: list[Column], log: Log) -> dict[int, tuple[str, ...]]:
    parts = pd.concat([read_categories(table, c, log).data for c in columns], axis=1).dropna()
    keys = {cell: match_key(cell) for cell in pd.unique(parts.to_numpy().ravel())}
    return {row: tuple(keys[cell] for cell in cells) for row, *cells in parts.itertuples()}


def _shown(columns: list[Column], row: int) -> str:
    return " / ".join(as_text(column.cells[row]) for column in columns)


def borrow_column(table: Table, name: str, model: Table, log: Log) -> Table:
    """Give `table` a column that it lacks, made the way `model` made its own, if it can be.

    That is how a subject gets a renamed, extracted, derived or looked-up predictor of the listings.
    """
    original = model.find(name)
    if table.find(name) or original is None:
        return table
    if original.header and (column := table.find(original.header)):
        return table.with_column(replace(column, name=original.name))
    recipe = original.recipe
    if recipe is None:
        return table
    if isinstance(recipe, Extraction):
        needed = [recipe.source]
    else:
        needed = list(recipe.settings.by) if isinstance(recipe, Join) else columns_named(recipe)
    # Without the column itself, so that one derived from its own old value ends the search.
    others = {n: c for n, c in model.columns.items() if c is not original}
    for needed_name in needed:
        table = borrow_column(table, needed_name, replace(model, columns=others), log)
    if not all(map(table.find, needed)):
        return table
    if isinstance(recipe, Extraction):
        return extract(table, original.name, recipe, Place(table.file))
    if isinstance(recipe, Join):
        return look_up(table, recipe, log)
    return derive(table, original.name, recipe, Place(table.file), log)
