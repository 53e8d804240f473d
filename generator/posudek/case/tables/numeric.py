"""Converts a column of numbers into the unit that its field expects."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.numbers import DecimalMark, Written, decimal_mark, parse_number
from posudek.case.scalars import gap_reason
from posudek.case.tables.column_units import ColumnUnits, UnitError, in_unit_of
from posudek.case.tables.converting import Fault, Gap, convert_column
from posudek.case.tables.grid import Stored
from posudek.case.tables.headers import read_header
from posudek.case.tables.table import Column, Table, Values
from posudek.case.text import fold
from posudek.case.units import ANY, NO_UNIT, Expected, Part, Unit, factor, scaled

_PRICE_NAME = re.compile(r"price|cena|\brent\b|najem")
# Portals demand a price, so sellers who hide theirs type 0 or 1.
_TOKEN_PRICES = (0.0, 1.0)
_LEAST_USUAL_PRICE = 100
_FREE = ("zdarma", "bez poplatku", "free")


def read_numbers(
    table: Table,
    column: Column,
    log: Log,
    is_price: bool = False,
    expected: Expected = ANY,
    is_contract: bool = False,
) -> Values:
    """An advert's price of 0 or 1 hides the real one. In a contract it is meant."""
    texts = [cell for cell in column.cells[table.rows].unique() if isinstance(cell, str)]
    written = {text: number for text in texts if (number := parse_number(text))}
    decimal = column.decimal
    if not column.decimal_is_stated:
        decimal = decimal_mark(written.values()) or decimal
    figures = _figures(written, decimal)
    is_price = is_price or _names_a_price(column)
    units = ColumnUnits.of(column, expected, table.currency, list(figures.values()), is_price)
    is_price = is_price or units.usual.measure == "money"
    may_be_token = is_price and not is_contract

    def convert(cell: str | float) -> Any:
        if not isinstance(cell, str):
            if not math.isfinite(cell):
                return Gap("missing")
            value, unit = cell, NO_UNIT
        elif cell in figures:
            value, unit = figures[cell]
        elif cell in written:
            return Fault(tr("can be read in two ways; give the table decimal: ',' or decimal: '.'"))
        elif expected.unit.measure == "money" and not is_price and fold(cell) in _FREE:
            return 0.0
        elif reason := gap_reason(cell):
            return Gap(reason)
        else:
            return Fault(tr("is not a number; correct it"), may_be_text=True)
        if may_be_token and value in _TOKEN_PRICES and not unit.power and not units.header.power:
            return value
        try:
            value = scaled(value, units.factor_for(str(cell), value, unit))
        except UnitError as error:
            return Fault(str(error), skippable=True)
        currency = unit.currency or units.header.currency
        if currency in (None, table.currency):
            return value
        return value * column.exchange[currency] if currency in column.exchange else Gap("currency")

    values = convert_column(table, column, "number", convert, log)
    is_percent = units.usual.measure == "ratio" and units.target.power == 0
    typed_as: Any = "percent" if is_percent else "bare" if written else None
    values = replace(values, typed_as=typed_as, unit=units.target, typed_unit=units.usual)
    if may_be_token:
        values = _without_token_prices(values, units)
    _flag_exchange(table, column, written, log)
    _flag_units(table, column, written, units, log)
    table.used[column.name] = values
    return values


def read_numbers_like(
    table: Table, column: Column, model: Values, log: Log, is_price: bool = False
) -> Values:
    """In the unit of another table's column, as a subject's area must be in that of the data."""
    parts: tuple[Part, ...] = ("of", "per", "period")
    unknown = tuple(part for part in parts if getattr(model.unit, part) is None)
    values = read_numbers(table, column, log, is_price, Expected(model.unit, unknown))
    if values.typed_unit != NO_UNIT or (factor(model.typed_unit, model.unit) or 1) == 1:
        return values
    data = values.data.copy()
    for row, number in values.data.items():
        with log.collecting():
            data[row] = in_unit_of(number, model, table, column.name, column.place(row), log)
    return replace(values, data=data)


def _figures(
    written: Mapping[str, Written], decimal: DecimalMark | None
) -> dict[str, tuple[float, Unit]]:
    """Each number as its digits show it, with the unit that follows them."""
    figures = {}
    for text, number in written.items():
        if (value := number.value(decimal)) is not None:
            figures[text] = scaled(value, 10.0**-number.unit.power), number.unit
    return figures


def _names_a_price(column: Column) -> bool:
    return bool(_PRICE_NAME.search(fold(column.name)))


def _without_token_prices(values: Values, units: ColumnUnits) -> Values:
    one = 10.0**units.header.power if units.header.power > 0 and not units.target.power else 1.0
    tokens = values.data.isin((0.0, one))
    if not tokens.any() or not values.data[~tokens].median() >= _LEAST_USUAL_PRICE * one:
        return values
    gaps = {**values.gaps, **dict.fromkeys(values.data.index[tokens], "on_request")}
    return replace(values, data=values.data[~tokens], gaps=gaps)


def _flag_exchange(table: Table, column: Column, written: Mapping[str, Written], log: Log) -> None:
    for currency, rate in column.exchange.items():
        foreign = [
            t for t, n in written.items() if (n.currency or column.unit.currency) == currency
        ]
        if foreign and currency != table.currency:
            rows = column.cells.index[column.cells.isin(foreign)]
            facts = {"column": column.name, "code": currency, "rate": rate, "count": len(rows)}
            log.flag("currency_converted", "info", table.where, column.place(rows[0]), **facts)


def _flag_units(
    table: Table, column: Column, written: dict[str, Written], units: ColumnUnits, log: Log
) -> None:
    """Tell of each conversion, but for a scale that the cell's own text spells out."""
    target, converted = units.target, {}
    examples = {
        (number.unit, type(text)): (text, number) for text, number in reversed(written.items())
    }
    for text, number in examples.values():
        unit = number.unit.filled_from(units.header)
        is_spelled_out = unit.power < 0 or (number.unit.power and not isinstance(text, Stored))
        unit = unit._replace(power=target.power) if is_spelled_out else unit
        if unit not in converted:
            converted[unit] = text if factor(unit, target) not in (None, 1) else None

    def place_of(text: str) -> Any:
        return column.place(column.cells.index[column.cells == text][0])

    if changed := {unit.filled_from(target): text for unit, text in converted.items() if text}:
        facts = {"column": column.name, "typed": list(changed), "target": target}
        log.flag(
            "unit_converted", "info", table.where, place_of(next(iter(changed.values()))), **facts
        )
    if assumed := {text: unit for text, unit in units.assumed.items() if text in written}:
        numbers = [(min(written[text].readings.values()), unit) for text, unit in assumed.items()]
        place = place_of(next(iter(assumed)))
        log.flag("unit_assumed", "warning", table.where, place, column=column.name, numbers=numbers)
    is_told = units.usual != NO_UNIT and (changed or not read_header(column.name).is_adjective)
    if is_told and target.of:
        table.units[column.name] = target
