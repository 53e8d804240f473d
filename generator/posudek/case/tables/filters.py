"""`where` and `exclude`: which rows stay, with a reason for each that does not."""

from collections.abc import Callable, Mapping

import pandas as pd

from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, refusal, suggest
from posudek.case.tables.cells import match_key
from posudek.case.tables.column_units import in_unit_of
from posudek.case.tables.dates import read_dates
from posudek.case.tables.gaps import explain_gaps
from posudek.case.tables.numeric import read_numbers
from posudek.case.tables.settings import Condition, Exclusion
from posudek.case.tables.table import Column, Table, as_text
from posudek.case.text import fold
from posudek.case.yaml_reader import Key


def apply(table: Table, key: Key, is_due: Callable[[set[str]], bool], log: Log) -> Table:
    """Apply the conditions and exclusions whose folded column names are due now.

    Those with bounds come last, because a bound needs every remaining cell to be a number.
    """
    for bounded in (False, True):
        for name, condition in table.settings.where.items():
            if condition.has_bounds == bounded and is_due({fold(name)}):
                with log.collecting():
                    table = _keep(table, name, condition, key / "where" / name, log)
        for index, exclusion in enumerate(table.settings.exclude):
            has_bounds = any(c.has_bounds for c in exclusion.conditions.values())
            if has_bounds == bounded and is_due(set(map(fold, exclusion.conditions))):
                with log.collecting():
                    table = _exclude(table, exclusion, key / "exclude" / index, log)
    return table


def narrowed(table: Table, conditions: Mapping[str, Condition], key: Key, log: Log) -> Table:
    """The rows of a lookup table that meet the lookup's own conditions."""
    for name, condition in conditions.items():
        table = _keep(table, name, condition, key.at("where", name), log)
    return table


def _keep(table: Table, name: str, condition: Condition, key: Key, log: Log) -> Table:
    column = table.column(name, key.place)
    condition = _in_columns_unit(table, column, condition, key.place, log)
    met, gaps = _meeting(table, column, condition, log)
    if met.empty and not table.rows.empty:
        advice = tr("widen the condition")
        if gaps and len(gaps) == len(table.rows):
            advice = explain_gaps(table.without_gaps(column.name, gaps))
        elif condition.one_of:
            seen = map(as_text, column.cells[table.rows].unique()[:1000])
            advice = suggest(condition.one_of[0], seen)
        raise refusal(
            key.place,
            tr("no row meets the condition on {name}; {advice}", name=quoted(name), advice=advice),
        )
    table = table.without_gaps(column.name, gaps)
    return table.without(table.rows.difference(met), "where", conditions={column.name: condition})


def _exclude(table: Table, exclusion: Exclusion, key: Key, log: Log) -> Table:
    rows, conditions = table.rows, {}
    for name, condition in exclusion.conditions.items():
        column = table.column(name, (key / name).place)
        condition = _in_columns_unit(table, column, condition, (key / name).place, log)
        rows = rows.intersection(_meeting(table, column, condition, log)[0])
        conditions[column.name] = condition
    if rows.empty:
        log.flag("unused_exclusion", "info", table.where, key.place, conditions=conditions)
    elif exclusion.reason is None:
        log.flag(
            "exclusion_without_reason", "warning", table.where, key.place, conditions=conditions
        )
    return table.without(rows, "excluded", conditions=conditions, explanation=exclusion.reason)


def _in_columns_unit(
    table: Table, column: Column, condition: Condition, place: Place, log: Log
) -> Condition:
    bounds = {k: bound for k in ("min", "max") if (bound := getattr(condition, k)) is not None}
    if not bounds:
        return condition
    values = read_numbers(table, column, log)
    converted = {
        k: in_unit_of(x, values, table, column.name, place, log) for k, x in bounds.items()
    }
    return condition.model_copy(update=converted)


def _meeting(
    table: Table, column: Column, condition: Condition, log: Log
) -> tuple[pd.Index, Mapping[int, str]]:
    """The rows that meet a condition, and those that lack the number to judge it by.

    A column with bounds has been read already, to bring the bounds into its unit.
    """
    rows = table.rows
    for words, wanted in ((condition.one_of, True), (condition.none_of, False)):
        if words is not None:
            keys, cells = set(map(match_key, words)), column.cells[rows]
            matching = [cell for cell in cells.unique() if match_key(cell) in keys]
            rows = rows[cells.isin(matching) == wanted]
    for words, wanted in ((condition.contains, True), (condition.not_contains, False)):
        if words is not None:
            parts, cells = [fold(word) for word in words], column.cells[rows]
            texts = ((cell, fold(as_text(cell))) for cell in cells.unique())
            matching = [cell for cell, text in texts if any(part in text for part in parts)]
            rows = rows[cells.isin(matching) == wanted]
    if not condition.has_bounds:
        return rows, {}
    is_dated = condition.since or condition.until
    values = read_dates(table, column, log) if is_dated else table.used[column.name]
    low, high = (condition.since, condition.until) if is_dated else (condition.min, condition.max)
    data = values.data if low is None else values.data[values.data >= low]
    data = data if high is None else data[data <= high]
    return rows.intersection(data.index), values.gaps
