"""The subject's size, in the unit in which the comparables' sizes are computed."""

from posudek.analyses.columns import AREA_NAMES, Columns
from posudek.analyses.comparison.settings import Comparison
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.column_units import nearest_factor
from posudek.case.text import fold
from posudek.case.units import M2, Measured, Unit, factor, scaled


def subject_size(settings: Comparison, columns: Columns) -> float:
    """`quantity`, or for a column of areas the subject's area."""
    context = columns.context
    if settings.per == "whole":
        return 1.0
    if settings.quantity:
        return columns.in_unit_of(settings.per, settings.quantity, context.place("quantity"))
    column, subject = columns.table.column(settings.per, columns.place), context.case.subject
    is_area = fold(settings.per) in AREA_NAMES or column.means("area")
    if not (is_area and subject and (area := subject.area or subject.rooms_area)):
        message = tr("the subject's size is not known; give it as 'quantity'")
        raise refusal(context.place("per"), message)
    values = columns.table.used[column.name]
    if not isinstance(area, Measured) and (from_m2 := factor(Unit(M2), values.unit) or 1) != 1:
        # The column is computed in the unit of its label, which a bare area may share.
        by = nearest_factor(area, (1.0, from_m2), float(values.data.median()))
        return scaled(area, by or 1.0)
    return columns.in_unit_of(settings.per, area, context.case.key.at("subject", "area").place)
