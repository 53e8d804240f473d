"""The tables of a web page, which portals offer under the name of a workbook."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

from posudek.case import limits
from posudek.case.tables.grid import Grid, Merge, Record
from posudek.case.tables.workbooks.cells import Budget, Tab, spelled

_BREAKS = ("br", "p", "div", "li")


def open_html(text: str) -> list[Tab]:
    """Each table is a sheet, named by its number."""
    parser = _Parser()
    parser.feed(text)
    parser.close()
    return [Tab.parsed(str(n), False, table.finished()) for n, table in enumerate(parser.tables, 1)]


@dataclass
class _Table:
    grid: Grid = field(default_factory=Grid)
    rows: list[list[list[str]]] = field(default_factory=list)
    """The pieces of text of each cell of each row."""
    covered_until: dict[int, int] = field(default_factory=dict)
    """The last line in which a cell from above covers each column."""
    cell: list[str] | None = None
    position: int = 0

    def start_cell(self, down: int, across: int) -> None:
        if not self.rows:
            self.rows.append([])
        row, line = self.rows[-1], len(self.rows)
        while self.covered_until.get(len(row), 0) >= line:
            row.append([])
        self.cell, self.position = [], len(row)
        row += [self.cell, *([] for _ in range(across - 1))]
        if down * across > 1:
            self.grid.merges.append(Merge(line, line + down - 1, self.position, len(row) - 1))
            self.covered_until |= dict.fromkeys(range(self.position, len(row)), line + down - 1)

    def finished(self) -> Grid:
        records: list[Record] = [
            (line, [spelled(" ".join("".join(pieces).split())) for pieces in row])
            for line, row in enumerate(self.rows, 1)
        ]
        self.grid.records = records
        return self.grid


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self.open: list[_Table] = []
        self.budget = Budget()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self.tables.append(_Table())
            self.open.append(self.tables[-1])
        if not self.open:
            return
        table, attributes = self.open[-1], dict(attrs)
        if tag == "tr":
            self.budget.spend(len(table.covered_until))
            table.rows.append([])
            table.cell = None
        elif tag in ("td", "th"):
            across = min(_span(attributes.get("colspan")), limits.TABLE_COLUMNS)
            self.budget.spend(across)
            table.start_cell(_span(attributes.get("rowspan")), across)
        elif tag == "a" and table.cell is not None and (address := attributes.get("href")):
            table.grid.links.setdefault((len(table.rows), table.position), address)
        elif tag in _BREAKS and table.cell is not None:
            table.cell.append(" ")

    def handle_endtag(self, tag: str) -> None:
        if self.open and tag == "table":
            self.open.pop()
        elif self.open and tag in ("td", "th", "tr"):
            self.open[-1].cell = None

    def handle_data(self, data: str) -> None:
        is_code = self.cdata_elem in ("script", "style")
        if self.open and self.open[-1].cell is not None and not is_code:
            self.open[-1].cell.append(data)


def _span(text: str | None) -> int:
    return max(int(text), 1) if text and text.strip().isdecimal() else 1
