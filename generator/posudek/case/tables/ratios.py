"""Converts the judgements of a pairwise matrix: `3`, `0,2`, `1/3` or `1:3`."""

import re
from typing import Any

from posudek.case.dates import parse_date
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.scalars import gap_reason
from posudek.case.tables.converting import Fault, Gap, convert_column
from posudek.case.tables.table import Column, Table, Values, as_text

_FRACTION = re.compile(r"(\d{1,3}) ?[/:] ?([1-9]\d{0,2})")
_SHORT_DATE = re.compile(r"\d\d?[.\- ] ?([IVX]{1,4}|[^\W\d]{3})\.?|\d\d?/\d\d?/\d{2,4}")


def read_ratios(table: Table, column: Column, log: Log) -> Values:
    def convert(cell: str | float) -> Any:
        if reason := gap_reason(text := as_text(cell)):
            return Gap(reason)
        if parse_date(text) or _SHORT_DATE.fullmatch(text):
            advice = tr("format the cells as text and type it again, or write =1/3")
            return Fault(
                tr(
                    "is a date: Excel turned a fraction such as 1/3 into it; {advice}",
                    advice=advice,
                )
            )
        fraction, number = _FRACTION.fullmatch(text), parse_number(text)
        # No judgement runs to thousands, so either mark is a decimal one.
        value = (
            int(fraction[1]) / int(fraction[2])
            if fraction
            else number and min(number.readings.values())
        )
        return value if value and value > 0 else Fault(tr("is no ratio; write it like 3 or 1/3"))

    return convert_column(table, column, "number", convert, log)
