"""Converts a column of dates. A month, a quarter or a year counts as its first day."""

import re
from datetime import date, timedelta
from typing import Any

from posudek.case.dates import ROMAN, parse_date, parse_period, without_time
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.scalars import gap_reason
from posudek.case.tables.converting import Fault, Gap, convert_column
from posudek.case.tables.table import Column, Table, Values, as_text

_EITHER_ORDER = re.compile(r"(\d\d?)[/-](\d\d?)[/-](\d{4})")
_SHORT_YEAR = re.compile(r"(\d\d?\. ?\d\d?\. ?|\d\d?[ -][a-z]{3}[ -])(\d\d)")
_ROMAN_PERIOD = re.compile(r"([ivx]{1,4})[ ./-]+(\d{4})")
_DIGITS_ONLY = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)?")
_SERIAL = re.compile(r"([2-6]\d{4})(?:[.,]\d+)?")
_UNIX_TIME = re.compile(r"(\d{10})(?:\d{3})?")
_EXCEL_ZERO, _UNIX_ZERO = date(1899, 12, 30), date(1970, 1, 1)
_LAST_SHORT_YEAR = 68


def read_dates(table: Table, column: Column, log: Log) -> Values:
    texts = [without_time(as_text(cell)) for cell in column.cells[table.rows].unique()]
    order = table.settings.dates or _proven_order(texts)
    # IV/2023 is April only beside a numeral that no quarter has.
    numerals = (found[1] for text in texts if (found := _ROMAN_PERIOD.fullmatch(text)))
    has_roman_months = any(ROMAN.get(numeral, 0) > 4 for numeral in numerals)
    counted: dict[str | float, date] = {}

    def convert(cell: str | float) -> Any:
        if reason := gap_reason(as_text(cell)):
            return Gap(reason)
        text = without_time(as_text(cell))
        if found := _EITHER_ORDER.fullmatch(text):
            if order is None and int(found[1]) != int(found[2]):
                advice = tr("give the table 'dates: day_first' or 'dates: month_first'")
                return Fault(tr("can be read in two ways; {advice}", advice=advice))
            day, month = (found[2], found[1]) if order == "month_first" else (found[1], found[2])
            text = f"{found[3]}-{month}-{day}"
        elif found := _ROMAN_PERIOD.fullmatch(text):
            if not has_roman_months:
                return Fault(tr("may be a month or a quarter; write it like 4/2023 or 4Q 2023"))
            text = f"{found[2]}-{ROMAN.get(found[1], 0)}"
        elif found := _SHORT_YEAR.fullmatch(text):
            text = f"{found[1]}{20 if int(found[2]) <= _LAST_SHORT_YEAR else 19}{found[2]}"
        elif found := _DIGITS_ONLY.fullmatch(text):
            text = "-".join(filter(None, found.groups()))
        elif day_counted := _counted_day(text):
            return counted.setdefault(cell, day_counted)
        advice = tr("write it like 24. 5. 2013, 2013-05-24 or 2Q 2013")
        return (
            parse_date(text)
            or parse_period(text)
            or Fault(tr("is not a date; {advice}", advice=advice), may_be_text=True)
        )

    values = convert_column(table, column, "date", convert, log)
    if counted:
        cell, day = next(iter(counted.items()))
        place = column.place(column.cells.index[column.cells == cell][0])
        facts = {"column": column.name, "number": as_text(cell), "day": day}
        log.flag("dates_from_numbers", "info", table.where, place, **facts)
    return values


def is_period(text: str) -> bool:
    """Whether a cell that was read as a date names a month, a quarter or a year."""
    words = without_time(text)
    is_year_and_month = (found := _DIGITS_ONLY.fullmatch(words)) and not found[3]
    return bool(parse_period(words) or _ROMAN_PERIOD.fullmatch(words) or is_year_and_month)


def _proven_order(texts: list[str]) -> str | None:
    pairs = [found for text in texts if (found := _EITHER_ORDER.fullmatch(text))]
    is_day_first = any(int(found[1]) > 12 for found in pairs)
    is_month_first = any(int(found[2]) > 12 for found in pairs)
    if is_day_first == is_month_first:
        return None
    return "day_first" if is_day_first else "month_first"


def _counted_day(text: str) -> date | None:
    """Excel counts days from 1900, and exports count seconds or milliseconds from 1970."""
    if found := _SERIAL.fullmatch(text):
        return _EXCEL_ZERO + timedelta(days=int(found[1]))
    if found := _UNIX_TIME.fullmatch(text):
        # Midnight in Prague is still the day before in UTC.
        return _UNIX_ZERO + timedelta(seconds=int(found[1]), hours=2)
    return None
