"""Reads the market's sales, and leaves out the rows that the model cannot use."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from posudek.analyses.columns import PRICE_NAMES, Columns
from posudek.analyses.locating import coordinate_columns, flag_misplaced, locate
from posudek.analyses.method import Context, Sample
from posudek.analyses.predictors import describe_predictor, read_predictor
from posudek.analyses.spatial.attributes import Attribute, of_predictor
from posudek.analyses.spatial.settings import Spatial
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.case.tables.gaps import explain_gaps
from posudek.case.tables.table import Table, Values
from posudek.maths import Array
from posudek.maths.geography import centre_of, on_plane
from posudek.maths.spatial.properties import Properties, Rows, repeat_groups

FEWEST_PROPERTIES, _FOR_EACH_ATTRIBUTE = 50, 8
_SHORTEST_INDEX_DAYS = 60


@dataclass(frozen=True)
class Sales:
    """`data` has each attribute as it was read, in the order of the rows."""

    table: Table
    sample: Sample
    price_column: str
    attributes: tuple[Attribute, ...]
    data: Mapping[str, list[Any]]
    ids: list[str]
    prices: Array
    centre: Array
    properties: Properties
    groups: Rows


def read_sales(settings: Spatial, context: Context) -> Sales:
    columns, log = Columns.of(context, settings.data, "data", printed=False), context.log
    offered, price = columns.table, columns.first_of(PRICE_NAMES) or "price"
    with log.all_or_nothing():
        with log.collecting():
            located = locate(columns)
            flag_misplaced(located, offered, log)
            columns.table = columns.table.without_gaps(located.column, located.gaps)
        prices = _positive(columns, price, units.WHOLE_PRICE)
        read = {"area": _positive(columns, "area", units.AREA)}
        if settings.use_dates and columns.has("date"):
            read["date"] = columns.dates("date", "drop")
        predictors = _read_predictors(settings, columns, price)
    table = columns.table
    for name, values in predictors.items():
        table = table.without_gaps(name, values.gaps)
        read[name] = values.data
    context.flag_rows_left_out(offered, table)
    _require_enough(len(table.rows), 1, table, context)

    read = {key: data[table.rows] for key, data in read.items()}
    attributes = _attributes(settings, read, table, context)
    degrees = located.degrees(table.rows)
    centre = centre_of(degrees)
    numbers = np.column_stack([each.numbers(read[each.key]) for each in attributes])
    kinds = tuple(attribute.kind for attribute in attributes)
    properties = Properties(on_plane(degrees, centre), numbers, kinds)
    groups = repeat_groups(properties)
    _require_enough(int(groups.max()) + 1, len(attributes), table, context)
    return Sales(
        table=table,
        sample=Sample.of(offered, table),
        price_column=table.column(price, columns.place).name,
        attributes=attributes,
        data={attribute.key: read[attribute.key].tolist() for attribute in attributes},
        ids=_ids(table),
        prices=prices[table.rows].to_numpy(),
        centre=centre,
        properties=properties,
        groups=groups,
    )


def _positive(columns: Columns, name: str, expected: units.Expected) -> pd.Series:
    """In an export of thousands of adverts, a zero is a gap rather than a slip to be mended."""
    data = columns.numbers(name, expected, None, "drop", is_price=name != "area")
    columns.table = columns.table.without(data.index[data <= 0], "not_positive", name)
    return data


def _read_predictors(settings: Spatial, columns: Columns, price: str) -> dict[str, Values]:
    table, context, read = columns.table, columns.context, {}
    built_in = [table.find("area"), table.find("date"), *coordinate_columns(table)]
    for name, predictor in settings.predictors.items():
        place = context.place("predictors", name)
        with context.log.collecting():
            column = table.column(name, place)
            if column is table.find(price):
                raise refusal(
                    place, tr("{name} is the price; it cannot predict itself", name=quoted(name))
                )
            if column not in built_in:
                read[name] = read_predictor(table, column, predictor, context.log)
    return read


def _attributes(
    settings: Spatial, read: Mapping[str, pd.Series], table: Table, context: Context
) -> tuple[Attribute, ...]:
    """The area first and the date last."""
    place = context.place("data")
    attributes = [Attribute("area", table.column("area", place).name, "area")]
    for name, data in read.items():
        if name in ("area", "date"):
            continue
        if data.nunique() == 1:
            context.flag_at("attribute_is_constant", "info", ("predictors", name), column=name)
            continue
        base = context.place("predictors", name, "base")
        attributes.append(
            of_predictor(describe_predictor(name, settings.predictors[name], data, base))
        )
    if "date" in read and (max(read["date"]) - min(read["date"])).days >= _SHORTEST_INDEX_DAYS:
        attributes.append(Attribute("date", table.column("date", place).name, "date"))
    return tuple(attributes)


def _ids(table: Table) -> list[str]:
    """Adverts of one property may share an id, so none is refused for standing twice."""
    named = table.with_usual_id()
    if named.find("id"):
        return named.ids(table.rows)
    return [str(position + 1) for position in table.lines.index.get_indexer(table.rows)]


def _require_enough(count: int, attributes: int, table: Table, context: Context) -> None:
    if count >= (needed := max(FEWEST_PROPERTIES, _FOR_EACH_ATTRIBUTE * attributes)):
        return
    gaps = f" ({explain_gaps(table)})" if any(out.column for out in table.left_out) else ""
    raise refusal(
        context.place("data"),
        tr(
            "too few rows: {count} different properties can be used{gaps}, and this "
            "model needs {needed}; add sales, or value by 'method: comparison'",
            count=count,
            gaps=gaps,
            needed=needed,
        ),
    )
