"""Reads where each row of a table lies, and catches coordinates that cannot be meant."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from posudek.analyses.columns import Columns
from posudek.case import coordinates, limits
from posudek.case.coordinates import Coordinate, Point
from posudek.case.log import Log
from posudek.case.messages import marked, tr
from posudek.case.problems import quoted, refusal
from posudek.case.scalars import gap_reason
from posudek.case.tables.converting import Fault, Gap, convert_column
from posudek.case.tables.table import Column, Table, as_text
from posudek.maths import Array

_FAR_DEGREES, _NEAR_DEGREES = 5.0, 6.0
_ADVICE = marked(
    "head two columns 'latitude' and 'longitude', or one 'GPS', or give the "
    "table 'columns: {latitude: ITS HEADER, longitude: ITS HEADER}'"
)


@dataclass(frozen=True)
class Located:
    """`gaps` gives a reason for each row without a point, such as `no_place` or `swapped`."""

    column: str
    points: dict[int, Point]
    gaps: dict[int, str]

    def degrees(self, rows: pd.Index) -> Array:
        return np.array([self.points[row] for row in rows], dtype=float).reshape(-1, 2)


def coordinate_columns(table: Table) -> list[Column]:
    """Two columns, or one whose cells hold both coordinates; or none."""
    first, second = table.find("latitude"), table.find("longitude")
    if first and second:
        return [first, second]
    if both := table.find("coordinates"):
        return [both]
    # Mapping programs call the longitude x and the latitude y.
    first, second = table.find("jtsk_y"), table.find("jtsk_x")
    return [first, second] if first and second else []


def locate(columns: Columns, usual: Array | None = None) -> Located:
    """A row is swapped if it lies far from the `usual` place, by default the table's own."""
    table, log = columns.table.unrecorded(), columns.context.log
    if not (found := coordinate_columns(table) or _unnamed_pairs(table)):
        table.sheet_choice.lacking.add("latitude")
        raise refusal(
            columns.place,
            tr("{table} has no coordinates; {advice}", table=table.describe(), advice=tr(_ADVICE)),
        )
    with log.all_or_nothing():
        convert = _one if found[1:] else _both
        read = [convert_column(table, column, "category", convert, log) for column in found]
    gaps = {row: reason for values in read for row, reason in values.gaps.items()}
    cells = [values.data.to_dict() for values in read]
    points: dict[int, Point] = {}
    for row in table.rows:
        if row not in gaps:
            pair = (cells[0][row], cells[1][row]) if found[1:] else cells[0][row]
            points[row] = coordinates.signed(*pair)
    if metres := {row: point for row, point in points.items() if coordinates.is_jtsk(*point)}:
        points |= zip(metres, coordinates.from_jtsk(list(metres.values())), strict=True)
    gaps |= {row: "no_place" for row, point in points.items() if 0 in point}
    points = {row: point for row, point in points.items() if row not in gaps}
    gaps |= dict.fromkeys(_swapped_rows(points, usual, found, log), "swapped")
    points = {row: point for row, point in points.items() if row not in gaps}
    return Located(found[0].name, points, gaps)


def locate_if_possible(columns: Columns) -> dict[int, Point]:
    """For a method that can do without. Coordinates that it cannot use are a warning."""
    if not (found := coordinate_columns(columns.table)):
        return {}
    trial, context, table = Log(), columns.context, columns.table
    with trial.collecting():
        located = locate(replace(columns, context=replace(context, log=trial)))
        flag_misplaced(located, table, context.log)
        return located.points
    # Columns called x and y may hold anything.
    if found[0] is not table.find("jtsk_y"):
        place = trial.problems[0].place
        context.log.flag("column_passed_over", "warning", table.where, place, column=found[0].name)
    return {}


def flag_misplaced(located: Located, table: Table, log: Log) -> None:
    for reason, code in (("no_place", "zero_coordinates"), ("swapped", "swapped_coordinates")):
        if rows := [row for row, why in located.gaps.items() if why == reason]:
            lines = [int(line) for line in table.lines[rows]]
            log.flag(code, "warning", table.where, table.place(rows[0]), lines=lines)


def _one(cell: str | float) -> Any:
    if reason := gap_reason(as_text(cell)):
        return Gap(reason)
    if not isinstance(cell, str):
        return Coordinate(cell)
    fault = Fault(tr("is not a coordinate; write it like 50.0875 or 50°5'15\"N"), may_be_text=True)
    return coordinates.parse_coordinate(cell) or fault


def _both(cell: str | float) -> Any:
    if reason := gap_reason(as_text(cell)):
        return Gap(reason)
    if as_text(cell) == "0":
        return Gap("no_place")
    fault = Fault(
        tr("is not a pair of coordinates; write it like 50.0875N, 14.4213E"), may_be_text=True
    )
    return coordinates.parse_pair(as_text(cell)) or fault


def _unnamed_pairs(table: Table) -> list[Column]:
    """A column under any header, whose first cell is plainly a pair of coordinates."""
    for column in table.columns.values():
        text = next(filter(None, map(as_text, column.cells[table.rows[:20]])), "")
        if (pair := coordinates.parse_pair(text)) and all(part.value % 1 for part in pair):
            return [column]
    return []


def _swapped_rows(
    points: dict[int, Point], usual: Array | None, found: list[Column], log: Log
) -> list[int]:
    """Refuses a table that is swapped as a whole, and a point that is nowhere on the globe."""
    if not points:
        return []
    rows, degrees = np.array(list(points)), np.array(list(points.values()))
    centre = np.median(degrees, axis=0) if usual is None else usual
    middle = (float(centre[0]), float(centre[1]))
    is_reversed = not coordinates.is_on_globe(middle) and coordinates.is_on_globe(middle[::-1])
    if usual is None and (coordinates.is_swapped(middle) or is_reversed):
        advice = tr("put the latitude first, or add N and E to them")
        if found[1:]:
            first, second = (column.header or column.name for column in found)
            advice = tr(
                "give the table 'columns: {{latitude: {second}, longitude: {first}}}'",
                second=second,
                first=first,
            )
        raise refusal(
            found[0].place(rows[0]),
            tr("latitude and longitude are swapped; {advice}", advice=advice),
        )
    is_far = np.abs(degrees - centre).max(axis=1) > _FAR_DEGREES
    is_swapped = is_far & (np.abs(degrees[:, ::-1] - centre).max(axis=1) < _NEAR_DEGREES)
    is_nowhere = ~is_swapped & (np.abs(degrees) > [90, 180]).any(axis=1)
    with log.all_or_nothing():
        for row in rows[is_nowhere][: limits.FAULTS_LISTED]:
            typed = quoted(", ".join(as_text(column.cells[row]) for column in found))
            message = tr(
                "{typed} is neither degrees nor S-JTSK; check the decimal marks", typed=typed
            )
            log.refuse(found[0].place(row), message)
    return list(rows[is_swapped].tolist())
