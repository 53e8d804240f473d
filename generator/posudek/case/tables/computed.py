"""Columns that the file does not have: derived by a formula, or looked up by a key."""

from dataclasses import replace

import numpy as np
import pandas as pd

from posudek.case.formula_units import converts_by_hand, multiplies, unit_of
from posudek.case.formulas import Formula, Name
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted
from posudek.case.tables.cells import match_key, read_as_found, read_categories, read_quantity
from posudek.case.tables.extraction import extract
from posudek.case.tables.settings import Extraction
from posudek.case.tables.table import Column, Derivation, Join, Table, Values, as_text
from posudek.case.units import M2, NO_UNIT, OWN_CURRENCY, Expected, Unit, factor


def derive(table: Table, name: str, derivation: Derivation, place: Place, log: Log) -> Table:
    """A row that lacks an input, or divides by zero, gets a gap with that reason."""
    inputs: dict[tuple[str, ...], object] = dict(derivation.figures.items())
    gaps: dict[int, str] = {}
    units: dict[Name, Unit] = {}
    for column_name in columns_named(derivation):
        column = table.column(column_name, place)
        values = _read_input(table, column, (column_name,), derivation.formula, place, log)
        if (unit := _known_unit(table, column, values)) != NO_UNIT:
            units[column_name,] = unit
        inputs[(column_name,)] = values.data.reindex(table.rows).to_numpy()
        gaps = {**values.gaps, **gaps}
    result = derivation.formula.evaluate(inputs.__getitem__)
    cells = pd.Series(np.broadcast_to(result, len(table.rows)), table.rows, dtype=float)
    cells = cells.where(np.isfinite(cells))
    gaps = {row: gaps.get(row, "undefined") for row in cells.index[cells.isna()]}
    cells = cells.reindex(table.lines.index)
    unit = unit_of(derivation.formula, units, table.currency) or NO_UNIT
    # Only what could be misread travels on: a price that is per m² or per month.
    unit = unit if unit.measure == "money" and (unit.per or unit.period) else NO_UNIT
    return table.with_column(
        Column(name, cells, table.file, table.lines, gaps=gaps, recipe=derivation, unit=unit)
    )


def _read_input(
    table: Table, column: Column, name: Name, formula: Formula, place: Place, log: Log
) -> Values:
    """In the standard unit; but as typed for a formula that does the conversion itself."""
    is_foreign = column.unit.currency not in (None, table.currency, *column.exchange)
    if is_foreign and multiplies(formula, name):
        typed, column = column.unit, replace(column, unit=column.unit._replace(of=None, power=0))
        values = read_quantity(table, column, log)
    else:
        is_percent = column.in_percent or column.unit.measure == "ratio"
        column = replace(column, in_percent=is_percent)
        values = read_quantity(table, column, trial := Log())
        typed = values.typed_unit
        # A cell that spells out its `%` or `mil.` leaves nothing for a formula to convert.
        is_implied = column.unit.power or any(f.code == "unit_converted" for f in trial.flags)
        if not (is_implied and converts_by_hand(formula, name, factor(typed, values.unit) or 1)):
            log.take_over(trial)
            return values
        column = replace(column, in_percent=False)
        values = read_quantity(table, column, log, Expected(typed))
    log.flag("converted_by_formula", "info", table.where, place, column=column.name, unit=typed)
    return replace(values, unit=NO_UNIT)


def _known_unit(table: Table, column: Column, values: Values) -> Unit:
    """A price and an area are known by their headers, even where no unit was typed."""
    if values.typed_unit != NO_UNIT and values.unit == NO_UNIT:
        return NO_UNIT
    if column is table.find("area"):
        return values.unit.filled_from(Unit(M2))
    if column in (table.find("price"), table.find("rent")):
        return values.unit.filled_from(Unit(OWN_CURRENCY))
    return values.unit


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
                tr(
                    "the key {theirs} is already on line {lines}; a lookup needs each key once",
                    theirs=quoted(_shown(theirs, row)),
                    lines=source.lines[found[key]],
                ),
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
                origin,
                name=name,
                header=None,
                joined_header=None,
                cells=cells,
                lines=lines,
                gaps=gaps,
                recipe=join,
                links={},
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
    if table.find_exact(name) or original is None:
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
        return extract(table, original.name, recipe, Place(table.file), log)
    if isinstance(recipe, Join):
        return look_up(table, recipe, log)
    return derive(table, original.name, recipe, Place(table.file), log)
