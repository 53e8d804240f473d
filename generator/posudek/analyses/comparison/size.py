"""The subject's size, in the unit in which the comparables' sizes are computed."""

from posudek.analyses.columns import AREA_NAMES, Columns
from posudek.analyses.comparison.settings import Comparison
from posudek.analyses.method import Context
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.subject import AREA_KINDS, Subject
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
    _review_area_kind(column.header or column.name, subject, context)
    values = columns.table.used[column.name]
    if not isinstance(area, Measured) and (from_m2 := factor(Unit(M2), values.unit) or 1) != 1:
        # The column is computed in the unit of its label, which a bare area may share.
        by = nearest_factor(area, (1.0, from_m2), float(values.data.median()))
        return scaled(area, by or 1.0)
    return columns.in_unit_of(settings.per, area, context.case.key.at("subject", "area").place)


def _review_area_kind(header: str, subject: Subject, context: Context) -> None:
    """A price per m² of one kind of area must not multiply an area of another kind."""
    ours = next(iter(subject.area_kind.values())) if subject.area_kind else None
    # The Czech word is looked for without its ending, which a header may inflect.
    theirs = [
        kind
        for czech, kind in AREA_KINDS.items()
        if czech.removesuffix("a") in fold(header) or kind in fold(header)
    ]
    if ours in AREA_KINDS.values() and theirs and ours not in theirs:
        context.flag("area_kinds_differ", "warning", "per", ours=ours, theirs=theirs[0])
