"""Runs a conversion over a column, and sorts its rows into values, gaps and faults."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import pandas as pd

from posudek.case import limits
from posudek.case.log import Log
from posudek.case.messages import marked, tr
from posudek.case.problems import quoted
from posudek.case.tables.grid import Uncalculated
from posudek.case.tables.table import Column, Kind, Table, Values


@dataclass(frozen=True)
class Gap:
    reason: str


@dataclass(frozen=True)
class Fault:
    """`unreadable: skip` leaves out a `skippable` cell, and one that `may_be_text`.

    Only the second is told so: skipping is no way to mend a wrong unit or a wrong word.
    """

    message: str
    skippable: bool = False
    may_be_text: bool = False


_UNCALCULATED = marked(
    "is a formula that was never calculated, so it has no value; open the file "
    "in Excel or LibreOffice, recalculate it and save it"
)


def convert_column(
    table: Table,
    column: Column,
    kind: Kind,
    convert: Callable[[str | float], Any],
    log: Log,
) -> Values:
    """Convert each distinct cell once, and sort the rows into values, gaps and problems."""
    cells = column.cells[table.rows]
    positions, distinct = pd.factorize(cells, use_na_sentinel=False)
    outcomes = [
        Fault(tr(_UNCALCULATED)) if isinstance(c, Uncalculated) else convert(c) for c in distinct
    ]
    data, gaps, faults = {}, {}, []
    for row, position in zip(table.rows, positions.tolist(), strict=True):
        outcome = outcomes[position]
        if isinstance(outcome, Gap):
            gaps[row] = column.gaps.get(row, outcome.reason)
        elif isinstance(outcome, Fault):
            gaps[row] = "unreadable"
            is_skippable = outcome.skippable or outcome.may_be_text
            if not (is_skippable and table.settings.unreadable == "skip"):
                faults.append((row, outcome))
        else:
            data[row] = outcome
    name = quoted(column.header or column.name)
    for number, (row, fault) in enumerate(faults[: limits.FAULTS_LISTED], start=1):
        message = tr(
            "column {name}: {cells} {message}",
            name=name,
            cells=quoted(cells[row]),
            message=fault.message,
        )
        if fault.may_be_text and data:
            message += tr(". If it is a remark, 'unreadable: skip' leaves such rows out")
        if number == limits.FAULTS_LISTED < len(faults):
            message += tr(" (and {count} more cells of this column)", count=len(faults) - number)
        log.refuse(column.place(row), message)
    series = pd.Series(data, dtype=float if kind in ("number", "yes_no") else object)
    values = table.used[column.name] = Values(kind, series, gaps)
    return values
