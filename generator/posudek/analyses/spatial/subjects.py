"""Reads the properties to be valued. Each must have all that the model asks."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.locating import coordinate_columns, locate
from posudek.analyses.method import Context
from posudek.analyses.predictors import read_predictor, require_positive
from posudek.analyses.spatial.attributes import Attribute
from posudek.analyses.spatial.sales import Sales
from posudek.analyses.spatial.settings import Spatial
from posudek.case import limits, units
from posudek.case.messages import tr
from posudek.case.problems import quoted
from posudek.case.tables.cells import match_key
from posudek.case.tables.computed import borrow_column
from posudek.case.tables.gaps import explain_gap
from posudek.case.tables.numeric import read_numbers_like
from posudek.case.tables.settings import TableSettings
from posudek.case.tables.table import Table
from posudek.maths import Array
from posudek.maths.geography import on_plane
from posudek.maths.spatial.properties import Properties


@dataclass(frozen=True)
class Subjects:
    table: Table
    ids: list[str]
    data: Mapping[str, list[Any]]
    degrees: Array
    properties: Properties


def read_subjects(
    source: TableSettings, settings: Spatial, sales: Sales, day: date | None, context: Context
) -> Subjects:
    """A subject is valued at its own `date` if it has one, and otherwise at `day`."""
    columns, log = Columns.of(context, source, "subjects"), context.log
    table = columns.table
    wanted = [attribute.column for attribute in sales.attributes]
    if not coordinate_columns(table):
        wanted += [column.name for column in coordinate_columns(sales.table)]
    for name in wanted:
        table = borrow_column(table, name, sales.table, log)
    columns.table = table = table.with_usual_id()
    read = {}
    with log.all_or_nothing():
        ids = columns.labels()
        with log.collecting():
            located = locate(columns, sales.centre)
            _refuse_gaps(table, located.column, located.gaps, context)
        for attribute in sales.attributes:
            with log.collecting():
                read[attribute.key] = _read(attribute, columns, settings, sales, day)
    degrees = located.degrees(table.rows)
    numbers = np.column_stack([each.numbers(read[each.key]) for each in sales.attributes])
    return Subjects(
        table=table,
        ids=[ids[row] for row in table.rows],
        data={key: data.tolist() for key, data in read.items()},
        degrees=degrees,
        properties=Properties(on_plane(degrees, sales.centre), numbers, sales.properties.kinds),
    )


def _read(
    attribute: Attribute, columns: Columns, settings: Spatial, sales: Sales, day: date | None
) -> pd.Series:
    table, context, name = columns.table, columns.context, attribute.key
    if attribute.kind == "date":
        typed = columns.dates("date", "optional") if columns.has("date") else pd.Series()
        return pd.Series([typed.get(row, day) for row in table.rows], table.rows, dtype=object)
    if attribute.predictor is None:
        return columns.numbers("area", units.AREA, "positive")
    column = table.column(name, columns.place)
    if attribute.predictor.type in ("number", "log"):
        model = sales.table.used[sales.table.column(name, columns.place).name]
        values = read_numbers_like(table, column, model, context.log)
        if attribute.kind == "log":
            require_positive(values, column, context.log)
    else:
        values = read_predictor(table, column, settings.predictors[name], context.log)
    _refuse_gaps(table, name, values.gaps, context)
    if attribute.kind != "category":
        return values.data
    spellings = {match_key(level): level for level in attribute.predictor.counts}
    return values.data.map(lambda level: spellings.get(match_key(level), level))


def _refuse_gaps(table: Table, name: str, gaps: Mapping[int, str], context: Context) -> None:
    column = table.column(name, context.place("subjects"))
    for row, reason in list(gaps.items())[: limits.FAULTS_LISTED]:
        if reason != "unreadable" or table.settings.unreadable == "skip":
            cause = explain_gap(table, column, reason)
            message = tr(
                "this subject has no usable {name}: {cause}; correct it",
                name=quoted(name),
                cause=cause,
            )
            context.log.refuse(table.place(row), message)
