"""`posudek inspect`: how a table's file is read, and a `tables:` block to start from."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from posudek.case.messages import marked, tr
from posudek.case.tables.table import Table, as_text
from posudek.commands.exports import name_for, read_export

_ROWS_SHOWN, _WIDTH = 5, 28
_SEPARATORS = {
    ",": marked("comma-separated"),
    ";": marked("semicolon-separated"),
    "\t": marked("tab-separated"),
    "|": marked("pipe-separated"),
}
_MARKS = {
    ",": marked("decimal comma"),
    ".": marked("decimal point"),
    None: marked("no decimal mark seen"),
}
_KINDS = {
    "number": marked("number"),
    "yes_no": marked("yes/no"),
    "date": marked("date"),
    "text": marked("text"),
    "empty": marked("empty"),
}
_NOT_DATA = {
    "repeated_header": marked("repeated header"),
    "total_row": marked("total row"),
    "note": marked("note"),
}


def inspect_table(path: Path, sheet: str | None = None, header: int | None = None) -> list[str]:
    """Raises InputError if the file holds no table."""
    export = read_export(path, sheet, header)
    table = export.table
    summary = [(tr("column"), tr("type"), tr("missing"), tr("unreadable"), "")]
    for name, read in export.readings.items():
        summary.append(
            (name, tr(_KINDS[read.kind]), str(read.missing), str(read.unreadable), read.note)
        )
    first = [
        [str(table.lines[row]), *(as_text(column.cells[row]) for column in table.columns.values())]
        for row in table.rows[:_ROWS_SHOWN]
    ]
    return [
        *_form(table),
        "",
        *_aligned(summary, 200),
        "",
        *_aligned([[tr("line"), *table.columns], *first], _WIDTH),
        "",
        "tables:",
        f"  {name_for(Path(table.file).stem)}:",
        *(f"    {line}" for line in export.yaml_lines()),
    ]


def _form(table: Table) -> Iterator[str]:
    if (form := table.form) is None:
        return
    if form.separator:
        parts = [str(form.encoding), tr(_SEPARATORS[form.separator])]
    elif form.encoding:
        parts = [form.encoding, "JSON"]
    else:
        parts = [tr("workbook, sheet '{sheet}'", sheet=form.sheet)]
    # A workbook's numbers need no mark.
    if form.decimal or form.encoding:
        parts.append(tr(_MARKS[form.decimal]))
    if form.header_line:
        parts.append(tr("header on line {line}", line=form.header_line))
    yield f"{table.file}: {', '.join(parts)}"
    if form.other_sheets:
        yield tr("other sheets, for --sheet: {sheets}", sheets=", ".join(form.other_sheets))
    yield tr("{read} rows read, {kept} kept", read=table.rows_read, kept=len(table.rows))
    for out in table.left_out:
        reason = tr(_NOT_DATA[out.reason])
        yield tr(
            "left out as a {reason}: {count}, from line {line}",
            reason=reason,
            count=out.count,
            line=out.lines[0],
        )


def _aligned(rows: Sequence[Sequence[str]], most: int) -> Iterator[str]:
    short = [[c if len(c) <= most else c[: most - 1] + "…" for c in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*short, strict=True)]
    for row in short:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()
