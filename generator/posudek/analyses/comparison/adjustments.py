"""Reads the adjustments of the comparables: from a long table, or from one column a factor."""

from collections.abc import Mapping

from posudek.analyses.columns import Columns
from posudek.analyses.comparison.result import Adjustment, AgainstStandard
from posudek.analyses.comparison.settings import AdjustmentType, Comparison, Factor, Standard
from posudek.analyses.method import Context
from posudek.case import units
from posudek.case.conversions import flag_conversions
from posudek.case.fields import LANGUAGES
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, refusal, suggest
from posudek.case.tables.cells import match_key
from posudek.case.units import Expected, Measured, Unit
from posudek.maths.valuation import Combination, total_coefficient

_TYPES: tuple[AdjustmentType, ...] = ("coefficient", "percent", "amount")

Grid = dict[str, dict[int, Adjustment]]
"""For each factor, the adjustment of each comparable's row that has one."""


def read_adjustments(
    settings: Comparison, comparables: Columns, known: Mapping[int, str], price_unit: Unit
) -> Grid:
    """`known` names every row of the file: one that is left out may still have adjustments."""
    context = comparables.context
    grid: Grid = {}
    if settings.adjustments:
        with context.log.collecting():
            grid = _from_long_table(
                Columns.of(context, settings.adjustments, "adjustments"), known, price_unit
            )
    for name, factor in settings.factors.items():
        place = context.place("factors", name)
        if match_key(name) in map(match_key, grid):
            context.log.refuse(
                place, tr("{name} is in 'adjustments' too; keep it in one place", name=quoted(name))
            )
        own = Columns(context, comparables.table.unrecorded(), place)
        grid[name] = _from_column(name, factor, own, settings.combine, price_unit)
    used = comparables.table.rows
    return {name: cells for name, cells in grid.items() if not used.intersection([*cells]).empty}


def _like(price_unit: Unit) -> Expected:
    """An amount is added to a price, so it is in the price's unit."""
    unit = Unit(units.OWN_CURRENCY, 0, price_unit.per, price_unit.period)
    return Expected(unit, () if price_unit.period else ("period",))


def _amount(typed: float, price_unit: Unit, context: Context, place: Place) -> float:
    if not isinstance(typed, Measured):
        return typed
    try:
        amount = typed.converted(_like(price_unit), context.case.report.currency)
    except ValueError as error:
        raise refusal(
            place, tr("an amount {error}; give it in the unit of the prices", error=error)
        ) from None
    flag_conversions(amount, context.key, context.log)
    return amount


def _sizes(columns: Columns, name: str, kind: AdjustmentType, price_unit: Unit) -> dict[int, float]:
    if kind == "percent":
        data = columns.rates(name, "keep", is_share=False)
        columns.refuse(name, data[data <= -1], tr("would leave nothing of the price; correct it"))
    elif kind == "coefficient":
        data = columns.numbers(name, units.PLAIN, "positive", "keep")
    else:
        data = columns.numbers(name, _like(price_unit), gaps="keep")
    return dict(data.items())


def _from_long_table(columns: Columns, known: Mapping[int, str], price_unit: Unit) -> Grid:
    log, table = columns.context.log, columns.table
    if not any(map(columns.has, _TYPES)):
        table.sheet_choice.lacking.update(_TYPES)
        raise refusal(
            columns.place,
            tr(
                "{table} needs a column 'coefficient', 'percent' or 'amount' with "
                "the size of each adjustment; name yours so under 'columns'",
                table=table.describe(),
            ),
        )
    with log.all_or_nothing():
        names, factors = columns.words("comparable"), columns.words("factor")
        sizes = {
            kind: _sizes(columns, kind, kind, price_unit) for kind in _TYPES if columns.has(kind)
        }
    ours, theirs, reasons = map(columns.texts, ("subject_state", "comparable_state", "reason"))
    rows = {match_key(name, by_meaning=False): row for row, name in known.items()}
    grid: Grid = {}
    for line in table.rows:
        row = rows.get(match_key(names[line], by_meaning=False))
        given = [(kind, values[line]) for kind, values in sizes.items() if line in values]
        cells = grid.setdefault(factors[line], {})
        if row is None:
            advice = suggest(names[line], known.values())
            log.refuse(
                table.place(line),
                tr(
                    "there is no comparable {names}; {advice}",
                    names=quoted(names[line]),
                    advice=advice,
                ),
            )
        elif len(given) != 1:
            log.refuse(table.place(line), tr("give exactly one of coefficient, percent and amount"))
        elif row in cells:
            message = tr(
                "{names} is already adjusted for {factors}",
                names=quoted(names[line]),
                factors=quoted(factors[line]),
            )
            log.refuse(
                table.place(line), tr("{message}; keep one of the two rows", message=message)
            )
        else:
            reason = dict.fromkeys(LANGUAGES, reasons[line]) if line in reasons else None
            (kind, size), states = given[0], (ours.get(line), theirs.get(line))
            cells[row] = Adjustment(kind, size, *states, reason, columns.cell(kind, line, size))
    return grid


def _from_column(
    name: str, factor: Factor, columns: Columns, combine: Combination, price_unit: Unit
) -> dict[int, Adjustment]:
    if factor.scale and factor.type == "amount":
        at = columns.context, columns.place
        scale = {state: _amount(worth, price_unit, *at) for state, worth in factor.scale.items()}
        factor = factor.model_copy(update={"scale": scale})
    if factor.scale:
        known = {state: state for state in factor.scale}
        states = dict(columns.choices(factor.state or factor.column or name, known, "keep").items())
        sizes = {row: by_scale(factor, state, combine) for row, state in states.items()}
    else:
        sizes = _sizes(columns, factor.column or name, factor.type, price_unit)
        if factor.state:
            columns.table.column(factor.state, columns.place)
        states = columns.texts(factor.state) if factor.state else {}
    column = (factor.state if factor.scale else None) or factor.column or name
    return {
        row: Adjustment(
            factor.type,
            size,
            factor.subject,
            states.get(row),
            factor.reason,
            columns.cell(column, row, size),
        )
        for row, size in sizes.items()
    }


def by_scale(factor: Factor, state: str, combine: Combination) -> float:
    """The scale says what each state is worth, so the adjustment follows from the convention."""
    ours, theirs = factor.scale[factor.subject or ""], factor.scale[state]
    if factor.type == "amount":
        return ours - theirs
    if combine == "divide":
        ours, theirs = theirs, ours
    return ours / theirs if factor.type == "coefficient" else ours - theirs


def against_standard(
    standard: Standard, combine: Combination, price_unit: Unit, context: Context
) -> AgainstStandard:
    found: dict[str, Adjustment] = {}
    for index, given in enumerate(standard.adjustments):
        place = context.place("standard", "adjustments", index)
        if given.factor in found:
            raise refusal(place, tr("{factor} stands twice; keep one", factor=quoted(given.factor)))
        kind = next(kind for kind in _TYPES if getattr(given, kind) is not None)
        states = given.subject_state, given.standard_state
        size = getattr(given, kind)
        if kind == "amount":
            # It is added to the subject's whole value.
            size = _amount(size, price_unit, context, place)
        found[given.factor] = Adjustment(kind, size, *states, given.reason)
    total = total_coefficient([own.coefficient for own in found.values()], combine)
    return AgainstStandard(
        standard.description, found, total, sum(a.amount for a in found.values())
    )
