"""Converts a column of dates. A month, a quarter or a year counts as its first day."""

import re
from datetime import date
from typing import Any

from posudek.case.log import Log
from posudek.case.scalars import gap_reason, parse_date
from posudek.case.tables.cells import Fault, Gap, convert_column
from posudek.case.tables.table import Column, Table, Values, as_text

_SLASHED = re.compile(r"(\d\d?)/(\d\d?)/(\d{4})")
_PERIODS = (
    r"(?P<year>\d{4})",
    r"(?P<year>\d{4})[-/](?P<month>\d\d?)",
    r"(?P<month>\d\d?) ?[./] ?(?P<year>\d{4})",
    r"(?P<year>\d{4})[- ]?[Qq](?P<quarter>[1-4])",
    r"[Qq](?P<quarter>[1-4])[ /](?P<year>\d{4})",
)


def read_dates(table: Table, column: Column, log: Log) -> Values:
    texts = map(as_text, column.cells[table.rows].unique())
    slashed = [match for text in texts if (match := _SLASHED.fullmatch(text))]
    proven = {
        order
        for order, part in (("day_first", 1), ("month_first", 2))
        if any(int(match[part]) > 12 for match in slashed)
    }
    order = table.settings.dates or (proven.pop() if len(proven) == 1 else None)

    def convert(cell: str | float) -> Any:
        if reason := gap_reason(text := as_text(cell)):
            return Gap(reason)
        if match := _SLASHED.fullmatch(text):
            if order is None and int(match[1]) != int(match[2]):
                advice = "give the table 'dates: day_first' or 'dates: month_first'"
                return Fault(f"can be read in two ways; {advice}", skippable=False)
            day, month = (match[2], match[1]) if order == "month_first" else (match[1], match[2])
            text = f"{match[3]}-{month}-{day}"
        found = parse_date(text) or _first_day(text)
        return found or Fault("is not a date; write it like 2013-05-24 or 24. 5. 2013")

    return convert_column(table, column, "date", convert, log)


def _first_day(text: str) -> date | None:
    for pattern in _PERIODS:
        if match := re.fullmatch(pattern, text):
            parts = match.groupdict()
            month = 3 * int(parts["quarter"]) - 2 if "quarter" in parts else parts.get("month", 1)
            return parse_date(f"{parts['year']}-{month}-1")
    return None
