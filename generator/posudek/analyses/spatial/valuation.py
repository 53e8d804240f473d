"""The subjects' values, and for any of them the comparison grid."""

from typing import Any

import numpy as np

from posudek.analyses.plain import Records
from posudek.analyses.sourced import Cell
from posudek.analyses.spatial.result import Comparable, GridRow, Rest, Subject, SubjectGrid
from posudek.analyses.spatial.sales import Sales
from posudek.analyses.spatial.subjects import Subjects
from posudek.analyses.steps import Reading
from posudek.maths.spatial.model import Model

_PRINTED_ROWS = 10


class Appraisal:
    """A grid is made when it is asked for, since a portfolio prints few of its thousands."""

    def __init__(self, model: Model, sales: Sales, subjects: Subjects | None) -> None:
        self.model, self.sales, self.subjects = model, sales, subjects
        self.ids = subjects.ids if subjects else []
        self.positions = {name: position for position, name in enumerate(self.ids)}
        self.properties = subjects.properties if subjects else sales.properties[:0]
        if subjects:
            self.valued = model.value(subjects.properties)
            # Rounded, so that equal weights come in the same order on every machine.
            self.order = np.argsort(-self.valued.weights.round(9), axis=1, kind="stable")
            self.levels = model.trend.levels(subjects.properties)
            self.sales_levels = model.trend.levels(sales.properties)

    def comparables(self, name: str) -> list[tuple[int, float, float]]:
        """The sales that have a weight, the heaviest first: position, weight, adjusted price."""
        position, valued = self.positions[name], self.valued
        order = self.order[position, : np.count_nonzero(valued.weights[position])]
        columns = (
            each[position, order].tolist()
            for each in (valued.rows, valued.weights, valued.adjusted)
        )
        return list(zip(*columns, strict=True))

    def subject(self, name: str) -> Subject:
        assert self.subjects
        position, valued, ids = self.positions[name], self.valued, self.sales.ids
        latitude, longitude = self.subjects.degrees[position].tolist()
        return Subject(
            value=float(valued.values[position]),
            low=float(valued.lows[position]),
            high=float(valued.highs[position]),
            unit_value=float(valued.values[position] / self.properties.areas[position]),
            latitude=latitude,
            longitude=longitude,
            nearest=round(float(valued.nearest[position]), 5),
            attributes=_row_of(self.subjects, position),
            comparables=Records(
                Comparable(ids[row], *rest) for row, *rest in self.comparables(name)
            ),
        )

    def grid(self, name: str) -> SubjectGrid:
        comparables = self.comparables(name)
        # One row for the rest must stand for more than one sale.
        count = _PRINTED_ROWS + (len(comparables) == _PRINTED_ROWS + 1)
        rows = tuple(self._row(self.positions[name], *each) for each in comparables[:count])
        if not (others := comparables[count:]):
            return SubjectGrid(rows, None)
        weight = sum(weight for _, weight, _ in others)
        contribution = sum(weight * price for _, weight, price in others)
        return SubjectGrid(rows, Rest(len(others), contribution / weight, weight, contribution))

    def _row(self, subject: int, sale: int, weight: float, adjusted_price: float) -> GridRow:
        sales, table = self.sales, self.sales.table
        coefficients = np.exp(self.levels[subject] - self.sales_levels[sale]).tolist()
        offset = sales.properties.places[sale] - self.properties.places[subject]
        price = float(sales.prices[sale])
        return GridRow(
            id=sales.ids[sale],
            distance=round(float(np.hypot(*offset)), 5),
            attributes=_row_of(sales, sale),
            price=price,
            coefficients=dict(zip(sales.data, coefficients, strict=True)),
            adjusted_price=adjusted_price,
            weight=weight,
            contribution=weight * adjusted_price,
            position=sale,
            cell=Reading(price, Cell(table, table.columns[sales.price_column], table.rows[sale])),
        )


def _row_of(properties: Sales | Subjects, position: int) -> dict[str, Any]:
    return {key: values[position] for key, values in properties.data.items()}
