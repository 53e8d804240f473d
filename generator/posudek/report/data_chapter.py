"""What the data chapter and its appendix print of a table."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from markupsafe import Markup

from posudek.analyses.grid import Grid, head
from posudek.analyses.runner import Computation
from posudek.analyses.sourced import Cell, sourced_number
from posudek.case.formulas import Token
from posudek.case.numbers import parse_number
from posudek.case.tables.table import Derivation, Join, Table, as_text
from posudek.report.words import Words

# Layout costs about a millisecond a cell, and nobody reads more than a few pages of rows.
_MOST_ROWS, _MOST_CELLS = 150, 1500
# Of a whole market, a few rows show what the data look like, and more would show no more.
_WHOLE_MARKET, _SPECIMEN_ROWS = 600, 20
_SIGNS = {"*": "·", "-": "−", "**": "^", "==": "=", "<=": "≤", ">=": "≥", "<>": "≠", "!=": "≠"}


def listings(done: Computation, say: Words) -> dict[str, Grid]:
    """The first rows of each table, in the columns that the analyses used."""
    samples = (getattr(result, "sample", None) for result in done.results.values())
    sampled = {sample.table for sample in samples if sample}
    grids = {name: _listing(table, name in sampled, say) for name, table in done.tables.items()}
    return {name: grid for name, grid in grids.items() if grid}


def _listed_columns(table: Table) -> list[str]:
    id_column = table.find("id")
    return [n for n, column in table.columns.items() if n in table.used and column is not id_column]


def lone_column(table: Table, say: Words) -> Markup:
    """A table of which one column is used is told in a sentence, and needs no appendix."""
    names = _listed_columns(table)
    if len(names) != 1 or table.rows.empty:
        return Markup()
    rows = table.rows[:_MOST_ROWS]
    _, cells = _column(table, names[0], rows, say)
    return say(
        "data.lone_column",
        table=table,
        column=names[0],
        cells=cells,
        shown=len(rows),
        is_capped=len(rows) < len(table.rows),
    )


def _listing(table: Table, is_sampled: bool, say: Words) -> Grid | None:
    id_column, names = table.find("id"), _listed_columns(table)
    if len(names) == 1 and not say.values["doc"].is_cited(f"tab:/data.{table.name}"):
        return None
    rows = table.rows[: min(_MOST_ROWS, _MOST_CELLS // (len(names) + 1))]
    if len(table.rows) > _WHOLE_MARKET:
        rows = rows[:_SPECIMEN_ROWS]
    if not names or rows.empty:
        return None
    columns = [_column(table, name, rows, say) for name in names]
    firsts = [_cell(table, names[0], row) for row in rows]
    is_named = isinstance(firsts[0], str)
    tells_apart = (is_named or names[0] == "year") and len(set(firsts)) == len(firsts)
    # Rows are numbered only where the text may cite them, or nothing else names them.
    if id_column or is_sampled or table.records_left_out or not tells_apart:
        ids = (
            table.ids(rows) if id_column else [str(table.lines.index.get_loc(r) + 1) for r in rows]
        )
        grid = Grid.of_columns([(say("data.id_head", table=table), ids), *columns])
        # A name repeats in each piece of a split table.
        grid.stub = 2 if is_named and names[1:] else 1
    else:
        title, cells = columns[0]
        grid = Grid.of_columns([(title, [cell[:] for cell in cells]), *columns[1:]])
    if len(rows) < len(table.rows):
        grid.note = say("data.capped", shown=len(rows), table=table)
    return grid


def _column(table: Table, name: str, rows: Iterable[int], say: Words) -> tuple[str, list[str]]:
    show = say.format
    cells = []
    for row in rows:
        cell = _cell(table, name, row)
        if isinstance(cell, float):
            cell = sourced_number(cell, Cell(table, table.columns[name], row))
        cells.append(cell)
    if table.used[name].kind == "points":
        return head(show.label(name)), [show.number(cell) for cell in cells]
    return head(show.label(name), show.unit(name)), [show.cell(cell, name) for cell in cells]


def _cell(table: Table, name: str, row: int) -> Any:
    values = table.used[name]
    if row in values.data or row in values.gaps:
        return values.data.get(row)
    return as_text(table.columns[name].cells[row])


def recipes(table: Table, words: Words) -> Iterator[tuple[str, Markup]]:
    """How each column that this table adds was made."""
    added = {
        *table.settings.derive,
        *(n for lookup in table.settings.lookup for n in lookup.columns),
    }
    for name, column in table.columns.items():
        if rule := table.settings.extract.get(name):
            yield name, words("data.extracted", rule=rule, kind=rule.kind_for(name))
        if name in added and isinstance(column.recipe, Derivation):
            yield name, spelled_formula(column.recipe, words)
        elif name in added and isinstance(column.recipe, Join):
            lookup = column.recipe.settings
            source, default = column.recipe.source, lookup.default.get(name)
            if isinstance(default, str) and (number := parse_number(default)):
                default = number.value(column.decimal)
            values = {"source": source, "by": lookup.by, "default": default, "column": name}
            values["conditions"] = lookup.where
            yield name, words("data.looked_up", **values)


def spelled_formula(derivation: Derivation, words: Words) -> Markup:
    """The formula with labels in place of column names, and figures in place of results."""
    number = words.filters["number"]

    def shown(token: Token, before: Token | None) -> str:
        if token.kind == "number":
            if "%" in token.text:
                return str(words.filters["percent"](token.value, None))
            return str(number(token.value, len(as_text(token.value).partition(".")[2]) or None))
        if token.value in derivation.figures:
            return str(number(derivation.figures[token.value]))
        if token.kind == "name":
            return Markup("<i>{}</i>").format(words.filters["label"](token.value[0]))
        if token.text.lower() == "if":
            return words("data.if")
        sign = _SIGNS.get(token.text, token.text)
        is_unary = before is None or (before.kind == "sign" and before.text != ")")
        if token.kind == "function" or sign in "()" or is_unary:
            return sign
        return "; " if sign in ",;" else f" {sign} "

    def spelled(tokens: Sequence[Token]) -> Markup:
        return Markup().join(map(shown, tokens, (None, *tokens)))

    if parts := _branches(derivation.formula.tokens):
        test, yes, no = map(spelled, parts)
        return words("data.either", test=test, yes=yes, no=no)
    return spelled(derivation.formula.tokens)


def _branches(tokens: Sequence[Token]) -> list[list[Token]] | None:
    """The three arguments of a formula that is one `if` as a whole."""
    parts: list[list[Token]] = [[]]
    depth = 0
    for token in tokens[2:-1]:
        depth += (token.text == "(") - (token.text == ")")
        if depth < 0:
            return None
        if depth == 0 and token.text in (",", ";"):
            parts.append([])
        else:
            parts[-1].append(token)
    return parts if tokens[0].text.lower() == "if" and len(parts) == 3 else None
