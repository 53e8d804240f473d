"""Settles the unit of each cell of a column, and what turns it into the expected unit."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from statistics import median

from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, refusal
from posudek.case.tables.table import Column, Table, Values
from posudek.case.units import (
    ANY,
    NO_UNIT,
    OWN_CURRENCY,
    PERCENT,
    POINTS,
    Expected,
    Measured,
    Unit,
    factor,
    scaled,
)

# A number without a unit takes the reading that is this many times nearer to the others.
_CLEARLY_NEARER = 3
# A number without `/month` or `/m²` is no such price if it is this many times off the others.
_FAR = 10
_LARGEST_COEFFICIENT = 3


class UnitError(ValueError):
    """What is wrong with a cell's unit, in words that follow the quoted cell."""


def nearest_factor(value: float, factors: Iterable[float], typical: float) -> float | None:
    """The factor that brings the value clearly nearest to the typical one, if any does."""
    if value == 0 or typical == 0:
        return 1.0 if value == 0 else None
    distances = sorted((abs(math.log(abs(value * by / typical))), by) for by in set(factors))
    is_clear = not distances[1:] or distances[1][0] - distances[0][0] >= math.log(_CLEARLY_NEARER)
    return distances[0][1] if is_clear else None


@dataclass
class ColumnUnits:
    """`target` is the unit that the column is computed in, and `usual` that of most cells.

    `assumed` has the unit that was taken for each cell that could have been in two.
    """

    header: Unit
    expected: Expected
    currency: str
    usual: Unit = NO_UNIT
    target: Unit = NO_UNIT
    typical: float = 0.0
    units: list[Unit] = field(default_factory=list)
    assumed: dict[str, Unit] = field(default_factory=dict)
    _certain: dict[Unit, float] = field(default_factory=dict)

    @classmethod
    def of(
        cls,
        column: Column,
        expected: Expected,
        currency: str,
        cells: list[tuple[float, Unit]],
        is_price: bool,
    ) -> "ColumnUnits":
        """`cells` are the column's distinct numbers, each without its unit's scale."""
        counts = Counter(unit for _, unit in cells)
        header, expected = _declared(column, expected, cells)
        settled = cls(header, expected, currency)
        complete: Counter[Unit] = Counter()
        for unit, count in counts.items():
            complete[unit.filled_from(header)] += count
        settled.units = [unit for unit, _ in complete.most_common() if unit != NO_UNIT]
        settled.usual = settled.units[0] if settled.units else header
        settled.target = expected.target(settled.usual)
        if is_price and (settled.target.per or settled.target.period):
            settled.target = settled.target.filled_from(Unit(OWN_CURRENCY))
        if len(complete) > 1:
            sizes = [v for v, unit in cells if unit.filled_from(header) == settled.usual]
            settled.typical = median(sizes) * settled.usual_factor
        return settled

    @property
    def usual_factor(self) -> float:
        return factor(self.usual, self.target) or 1.0

    def factor_for(self, cell: str, value: float, unit: Unit) -> float:
        """What turns a cell's number, without its scale, into the target. Raises UnitError."""
        if unit in self._certain:
            return self._certain[unit]
        readings = self._readings(unit)
        if len(readings) == 1 and not self._lacks_a_part(unit):
            return self._certain.setdefault(unit, next(iter(readings)))
        if value == 0:
            return 1.0
        by = nearest_factor(value, readings, self.typical)
        is_far = by and self.typical and not 1 / _FAR < abs(value * by / self.typical) < _FAR
        is_bare = unit.filled_from(self.header) == NO_UNIT
        is_doubtful = self._lacks_a_part(unit) and (is_far or not is_bare)
        if by is None or is_doubtful or (is_bare and self.usual.measure == "ratio"):
            raise UnitError(self._mixed(unit))
        # Crowns written in full beside `2,5 mil. Kč` leave no doubt.
        if len(readings) > 1 and (by != 1 or not any(other.power for other in self.units)):
            self.assumed[cell] = readings[by].filled_from(self.target)
        return by

    def _readings(self, typed: Unit) -> dict[float, Unit]:
        """A cell that lacks a part of its unit may mean the target's, or its neighbours'."""
        unit = typed.filled_from(self.header)
        if typed.measure == "money" and self.header.power > 0 and not typed.power:
            header = self.header.spelled(self.currency)
            raise UnitError(
                tr(
                    "is in {typed}, but the header says {header}; correct one",
                    typed=typed.spelled(self.currency),
                    header=header,
                )
            )
        if (own := factor(unit, self.target)) is None:
            if factor(unit, self.expected.target(unit)) is not None:
                raise UnitError(self._mixed(typed))
            raise UnitError(
                tr(
                    "{mismatch}; give it in that unit",
                    mismatch=self.expected.mismatch(unit, self.currency),
                )
            )
        readings = {own: unit}
        for other in (unit.filled_from(other) for other in self.units):
            if (by := factor(other, self.target)) is not None:
                readings.setdefault(by, other)
        return readings

    def _lacks_a_part(self, typed: Unit) -> bool:
        """Whether only its neighbours say that the cell is per m² or per month."""
        unit, fixed = typed.filled_from(self.header), self.expected.unit
        lacks_size = self.target.per and not (unit.per or fixed.per)
        lacks_period = self.target.period and not (unit.period or fixed.period)
        return bool((lacks_size or lacks_period) and self.target.measure != "ratio")

    def _mixed(self, typed: Unit) -> str:
        unit = typed.filled_from(self.header)
        own = tr("is in {named}", named=self._named(unit)) if unit != NO_UNIT else tr("has no unit")
        if unit == NO_UNIT and self.target.measure == "money":
            own = tr("is a plain amount in {currency}", currency=self.currency)
        return tr(
            "{own}, but other cells are in {named}; use one unit in a column",
            own=own,
            named=self._named(self.usual),
        )

    def _named(self, unit: Unit) -> str:
        return unit._replace(of=unit.of or self.target.of).spelled(self.currency)


def _declared(
    column: Column, expected: Expected, cells: list[tuple[float, Unit]]
) -> tuple[Unit, Expected]:
    """The unit that the header or the case gives the column, and what it is then computed in."""
    header, label = column.unit, column.label_unit
    if expected == POINTS and not column.in_percent:
        return NO_UNIT, expected
    are_small = all(abs(value) <= _LARGEST_COEFFICIENT for value, _ in cells)
    if (
        expected.unit.measure == "ratio"
        and header.measure not in (None, "ratio", "money")
        and are_small
    ):
        # A grid heads its coefficients by what they adjust for, such as "Plocha [m²]".
        header = NO_UNIT
    if expected.unit.measure in ("months", "days") and header == Unit(period=header.period):
        header = Unit(header.period)
    if column.in_percent:
        return header._replace(of=PERCENT.of, power=PERCENT.power), expected
    if header.measure == "ratio" and expected == ANY and all(unit == NO_UNIT for _, unit in cells):
        # Nothing says that this is a rate, so 3.6 under "Unemployment [%]" stays 3.6.
        return header, Expected(header)
    if label.measure == "money" and label.power and factor(label, expected.target(label)):
        header = header.filled_from(Unit(label.of, label.power)) if not header.of else header
        return header, _in_unit(expected, label) if expected == ANY else expected
    if label.measure in ("area", "volume") and factor(label, expected.target(label)):
        return header.filled_from(label), _in_unit(expected, label)
    return header, expected


def _in_unit(expected: Expected, label: Unit) -> Expected:
    """The author's label names the unit in which the report is to print the column."""
    unit = expected.unit._replace(of=label.of, power=label.power)
    return replace(expected, unit=unit, open=tuple(part for part in expected.open if part != "of"))


def in_unit_of(
    number: float, values: Values, table: Table, column: str, place: Place, log: Log
) -> float:
    """A number of case.yaml in the unit of the column that it is set against.

    Without a unit, it may be in that unit or in the one that the column was typed in.
    """
    if isinstance(number, Measured):
        wanted = values.unit.filled_from(number.unit) if not values.unit.of else values.unit
        if number.unit.measure == wanted.measure:
            wanted = wanted.filled_from(number.unit)
        if (by := factor(number.unit, wanted)) is None:
            ours, theirs = (unit.spelled(table.currency) for unit in (number.typed_unit, wanted))
            raise refusal(
                place,
                tr(
                    "this is in {ours}, but the column {column} is in {theirs}; use one",
                    ours=ours,
                    column=quoted(column),
                    theirs=theirs,
                ),
            )
        return scaled(number, by)
    typed_factor = factor(values.typed_unit, values.unit) or 1.0
    if typed_factor == 1 or values.data.empty:
        return number
    ours, theirs = (unit.spelled(table.currency) for unit in (values.unit, values.typed_unit))
    by = nearest_factor(number, (1.0, typed_factor), float(values.data.abs().median()))
    if by is None:
        message = tr(
            "{number:.12g} may be in {ours} or, like {column}, in {theirs}; "
            "write the unit after it",
            number=number,
            ours=ours or tr("fractions"),
            column=quoted(column),
            theirs=theirs,
        )
        raise refusal(place, message)
    if by != 1:
        unit = values.typed_unit.filled_from(values.unit)
        log.flag(
            "unit_assumed", "info", table.where, place, column=column, numbers=[(number, unit)]
        )
    return scaled(number, by)
