"""Tells the author why rows have no usable value, and what would give them one."""

from posudek.case.numbers import parse_number
from posudek.case.problems import quoted
from posudek.case.tables.table import Column, Derivation, Table, as_text

_REASONS = {
    "missing": "is empty",
    "on_request": "is on request, 0 or 1",
    "unreadable": "cannot be read",
    "undefined": "cannot be computed, as by a division by zero",
    "unmatched": "was not found by the lookup",
    "not_found": "was not found in the text",
    "no_place": "is zero",
    "swapped": "has its latitude and longitude swapped",
    "not_positive": "is not above zero",
}


def explain_gaps(table: Table) -> str:
    """For each column and reason, how many rows were lost and the first of them."""
    parts = []
    for out in table.left_out:
        if out.column and (column := table.find(out.column)):
            rows = "1 row" if out.count == 1 else f"{out.count} rows"
            cause = explain_gap(table, column, out.reason)
            parts.append(f"in {rows}, from line {out.lines[0]}, {cause}")
    return "; ".join(parts) or "every row is left out by the table's conditions"


def explain_gap(table: Table, column: Column, reason: str) -> str:
    name = quoted(column.header or column.name)
    if reason != "currency":
        return f"{name} {_REASONS[reason]}"
    codes = sorted(_currencies(table, column) - {table.currency, *column.exchange})
    if not codes:
        return f"{name} is in another currency than {table.currency}; give the table 'exchange'"
    return (
        f"{name} is in {' or '.join(codes)}, while the case is in {table.currency}: give the "
        f"table 'exchange: {{{codes[0]}: RATE}}', or the report 'currency: {codes[0]}'"
    )


def _currencies(table: Table, column: Column) -> set[str]:
    sources = [column]
    if isinstance(column.recipe, Derivation):
        named = (table.find(name[0]) for name in column.recipe.formula.names)
        sources = [source for source in named if source]
    codes = {source.unit.currency for source in sources}
    for source in sources:
        numbers = (parse_number(as_text(cell)) for cell in source.cells.unique())
        codes |= {number.currency for number in numbers if number}
    return {code for code in codes if code}
