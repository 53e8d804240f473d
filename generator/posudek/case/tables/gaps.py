"""Tells the author why rows have no usable value, and what would give them one."""

from posudek.case.messages import marked, tr, tr_count
from posudek.case.numbers import parse_number
from posudek.case.problems import quoted
from posudek.case.tables.table import Column, Derivation, Table, as_text

_REASONS = {
    "missing": marked("is empty"),
    "on_request": marked("is on request, 0 or 1"),
    "unreadable": marked("cannot be read"),
    "undefined": marked("cannot be computed, as by a division by zero"),
    "unmatched": marked("was not found by the lookup"),
    "not_found": marked("was not found in the text"),
    "no_place": marked("is zero"),
    "swapped": marked("has its latitude and longitude swapped"),
    "not_positive": marked("is not above zero"),
}


def explain_gaps(table: Table) -> str:
    """For each column and reason, how many rows were lost and the first of them."""
    parts = []
    for out in table.left_out:
        if out.column and (column := table.find(out.column)):
            cause = explain_gap(table, column, out.reason)
            parts.append(
                tr_count(
                    "in {count} row, from line {line}, {cause}",
                    "in {count} rows, from line {line}, {cause}",
                    out.count,
                    line=out.lines[0],
                    cause=cause,
                )
            )
    return "; ".join(parts) or tr("every row is left out by the table's conditions")


def explain_gap(table: Table, column: Column, reason: str) -> str:
    name = quoted(column.header or column.name)
    if reason != "currency":
        return f"{name} {tr(_REASONS[reason])}"
    codes = sorted(_currencies(table, column) - {table.currency, *column.exchange})
    if not codes:
        return tr(
            "{name} is in another currency than {currency}; give the table 'exchange'",
            name=name,
            currency=table.currency,
        )
    return tr(
        "{name} is in {codes}, while the case is in {currency}: give the table "
        "'exchange: {{{other_codes}: RATE}}', or the report 'currency: "
        "{other_codes}'",
        name=name,
        codes=tr(" or ").join(codes),
        currency=table.currency,
        other_codes=codes[0],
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
