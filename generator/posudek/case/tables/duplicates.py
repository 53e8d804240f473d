"""Finds the same listing entered more than once."""

import pandas as pd

from posudek.case.log import Log
from posudek.case.tables.cells import match_key
from posudek.case.tables.table import Table

_MOST_NAMED = 8


def identical_rows(table: Table) -> list[pd.Index]:
    """Groups of rows that agree in every typed cell but their `id`."""
    own_id = table.find("id")
    columns = [c for c in table.columns.values() if c.recipe is None and c is not own_id]
    rows, group = table.rows, pd.Series(0, table.rows)
    for column in columns:
        cells = column.cells[rows]
        keys = cells.map({cell: match_key(cell) for cell in cells.unique()})
        group = keys.groupby([group, keys], sort=False, dropna=False).ngroup()
        group = group[group.duplicated(keep=False)]
        rows = group.index
    return list(group.groupby(group, sort=False).groups.values()) if columns else []


def flag_identical_rows(table: Table, log: Log, groups: list[pd.Index] | None = None) -> None:
    """`groups` are its identical rows, where the caller has found them already."""
    if groups := identical_rows(table) if groups is None else groups:
        lines = tuple(tuple(table.lines[rows].tolist()) for rows in groups)
        ids = tuple(tuple(map(table.record_name, table.ids(rows))) for rows in groups[:_MOST_NAMED])
        place = table.place(groups[0][1])
        log.flag("identical_rows", "warning", table.where, place, lines=lines, ids=ids)
