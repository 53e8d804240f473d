"""Reads the table of the properties to be valued."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.method import Context
from posudek.analyses.predictors import read_predictor, require_positive
from posudek.analyses.regression.model import Model
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, refusal
from posudek.case.tables import cells
from posudek.case.tables.computed import borrow_column
from posudek.case.tables.gaps import explain_gap
from posudek.case.tables.numeric import read_numbers, read_numbers_like
from posudek.case.tables.settings import TableSettings
from posudek.case.tables.table import Column, Table, Values, as_text


@dataclass(frozen=True)
class Subject:
    """`unmodelled` holds its values of predictors that are constant in the data."""

    id: str
    attributes: Mapping[str, str | float]
    unmodelled: Mapping[str, str | float]
    description: Mapping[str, str]
    area: float | None
    asking_price: float | None
    place: Place


def read_subjects(
    source: TableSettings, model: Model, area: str | None, context: Context
) -> list[Subject]:
    """A subject needs the predictors of the final model, and no others."""
    settings, design, log = model.settings, model.design, context.log
    table = context.table(source, "subjects").unrecorded()
    for name in [*design.predictors, *design.constant, *settings.describe, area or ""]:
        table = borrow_column(table, name, design.table, log)

    attributes = {}
    with log.all_or_nothing():
        for name in design.predictors:
            with log.collecting():
                attributes[name] = _read_attribute(table, name, model, context)
        columns = Columns(context, table, context.place("subjects"))
        ids = columns.labels(
            None if columns.has("id") else columns.name_column(["id"], design.predictors)
        )
        asking = _asking_prices(table, model, context)
    unmodelled = {
        name: read_predictor(table, column, settings.predictors[name], Log()).data
        for name in design.constant
        if (column := table.find(name))
    }
    area_column = table.find(area) if area else None
    areas = pd.Series()
    if area and area_column:
        areas = _like_the_data(table, area_column, area, model, log.lenient()).data
    return [
        Subject(
            id=ids[row],
            attributes={name: data[row] for name, data in attributes.items()},
            unmodelled={name: data[row] for name, data in unmodelled.items() if row in data},
            description=description(table, settings.describe, row),
            area=areas[areas > 0].get(row),
            asking_price=asking.get(row),
            place=table.place(row),
        )
        for row in table.rows
    ]


def description(table: Table, names: list[str], row: int) -> dict[str, str]:
    return {name: as_text(column.cells[row]) for name in names if (column := table.find(name))}


def _like_the_data(
    table: Table, column: Column, name: str, model: Model, log: Log, is_price: bool = False
) -> Values:
    """A subject's numbers in the unit of the model's column of this name."""
    data = model.design.table
    known = data.find(name)
    if known is None or known.name not in data.used:
        return read_numbers(table, column, log, is_price)
    return read_numbers_like(table, column, data.used[known.name], log, is_price)


def _read_attribute(table: Table, name: str, model: Model, context: Context) -> pd.Series:
    column = table.column(name, context.place("subjects"))
    predictor = model.design.predictors[name]
    if predictor.type == "category":
        known = {level: level for level in predictor.counts}
        values = cells.read_words(table, column, known, context.log)
    elif predictor.type in ("number", "log"):
        values = _like_the_data(table, column, name, model, context.log)
        if predictor.type == "log":
            require_positive(values, column, context.log)
    else:
        values = read_predictor(table, column, model.settings.predictors[name], context.log)
    for row, reason in values.gaps.items():
        if reason != "unreadable" or table.settings.unreadable == "skip":
            context.log.refuse(
                table.place(row),
                tr(
                    "this subject has no usable {name}, which the model needs; fill it in",
                    name=quoted(name),
                ),
            )
    return values.data


def _asking_prices(table: Table, model: Model, context: Context) -> pd.Series:
    settings = model.settings
    if settings.asking_price == "none":
        return pd.Series()
    usual = (f"asking_{settings.target}", "asking_price")
    name = settings.asking_price or next(filter(table.find, usual), None)
    if name is None:
        return pd.Series()
    place = context.place("asking_price")
    column = table.column(name, place)
    values = read_numbers(table, column, context.log, is_price=True)
    target = model.design.table.used[model.design.table.column(settings.target, place).name]
    if values.unit.per == target.unit.per:
        values = _like_the_data(table, column, settings.target, model, context.log, is_price=True)
    for row, reason in values.gaps.items():
        if reason == "currency":
            raise refusal(column.place(row), explain_gap(table, column, reason))
    return values.data[values.data > 1]
