"""Reads the table of the properties to be valued."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from posudek.analyses.columns import Columns
from posudek.analyses.method import Context
from posudek.analyses.regression.model import Model
from posudek.analyses.regression.predictors import read_predictor
from posudek.case.log import Log
from posudek.case.problems import Place, quoted, refusal
from posudek.case.tables import cells
from posudek.case.tables.computed import borrow_column
from posudek.case.tables.settings import TableSettings
from posudek.case.tables.table import Table, as_text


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
        ids = Columns(context, table, context.place("subjects")).labels()
        asking = _asking_prices(table, model, context)
    unmodelled = {
        name: read_predictor(table, column, settings.predictors[name], Log()).data
        for name in design.constant
        if (column := table.find(name))
    }
    area_column = table.find(area) if area else None
    areas = cells.read_numbers(table, area_column, Log()).data if area_column else pd.Series()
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


def _read_attribute(table: Table, name: str, model: Model, context: Context) -> pd.Series:
    column = table.column(name, context.place("subjects"))
    predictor = model.design.predictors[name]
    if predictor.type == "category":
        known = {level: level for level in predictor.counts}
        values = cells.read_words(table, column, known, context.log)
    else:
        values = read_predictor(table, column, model.settings.predictors[name], context.log)
    for row, reason in values.gaps.items():
        if reason != "unreadable" or table.settings.unreadable == "skip":
            context.log.refuse(
                table.place(row),
                f"this subject has no usable {quoted(name)}, which the model needs; fill it in",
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
    column = table.column(name, context.place("asking_price"))
    values = cells.read_numbers(table, column, context.log, is_price=True)
    for row, reason in values.gaps.items():
        if reason == "currency":
            raise refusal(
                column.place(row), f"the asking price is not in {table.currency}; convert it"
            )
    return values.data[values.data > 1]
