"""The rows and columns that a regression is fitted on, and the refusal of those it cannot be."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from posudek.analyses.method import Context
from posudek.analyses.predictors import (
    Predictor,
    describe_predictor,
    read_predictor,
    require_positive,
)
from posudek.analyses.regression.settings import Regression
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.case.tables.cells import read_categories
from posudek.case.tables.gaps import explain_gaps
from posudek.case.tables.numeric import read_numbers
from posudek.case.tables.table import Table, Values
from posudek.maths import Array
from posudek.maths.least_squares import dependencies

# One row more than coefficients leaves no row to spare for leave-one-out or for any test.
_SPARE_ROWS = 2


@dataclass(frozen=True)
class Design:
    """`actual` is the target as read, and `y` as it is modelled."""

    table: Table
    predictors: Mapping[str, Predictor]
    data: Mapping[str, pd.Series]
    constant: Mapping[str, str | float]
    actual: Array
    y: Array

    @cached_property
    def x(self) -> Array:
        return np.hstack([p.encode(self.data[name]) for name, p in self.predictors.items()])

    @property
    def terms(self) -> list[str]:
        return [term for predictor in self.predictors.values() for term in predictor.terms]

    @cached_property
    def groups(self) -> dict[str, list[int]]:
        """The columns of `x` that belong to each predictor."""
        column = {term: index for index, term in enumerate(self.terms)}
        return {name: [column[term] for term in p.terms] for name, p in self.predictors.items()}

    def only(self, names: Collection[str]) -> "Design":
        return replace(self, predictors={n: p for n, p in self.predictors.items() if n in names})


def read_design(settings: Regression, table: Table, context: Context) -> Design:
    """Use the rows that have the target and every predictor that varies."""
    target, read = _read_columns(settings, table, context)
    table = table.without_gaps(settings.target, target.gaps)
    for name, values in read.items():
        if values.data.nunique() != 1:
            table = table.without_gaps(name, values.gaps)
    _require_rows(table, 2, context)

    predictors, data, constant = {}, {}, {}
    with context.log.all_or_nothing():
        for name, values in read.items():
            if values.data.nunique() == 1:
                constant[name] = values.data.iloc[0]
                continue
            data[name] = values.data[table.rows]
            with context.log.collecting():
                place = context.place("predictors", name, "base")
                predictor = describe_predictor(name, settings.predictors[name], data[name], place)
                if predictor.terms and np.ptp(predictor.encode(data[name]), axis=0).all():
                    predictors[name] = predictor
                else:
                    constant[name] = data[name].iloc[0]
    if not predictors:
        raise refusal(
            context.place("predictors"), tr("every predictor is constant; add one that is not")
        )
    actual = target.data[table.rows].to_numpy()
    y = np.log(actual) if settings.transform == "log" else actual
    design = Design(table, predictors, data, constant, actual, y)
    _require_rows(table, len(design.terms) + 1, context)
    _require_independence(design, settings.target, context)
    return design


def _read_columns(
    settings: Regression, table: Table, context: Context
) -> tuple[Values, dict[str, Values]]:
    log, read = context.log, {}
    with log.all_or_nothing():
        with log.collecting():
            column = table.column(settings.target, context.place("target"))
            target = read_numbers(table, column, log, is_price=True)
            if settings.transform == "log":
                require_positive(target, column, log)
        for name, predictor in settings.predictors.items():
            place = context.place("predictors", name)
            with log.collecting():
                column = table.column(name, place)
                if column is table.find(settings.target):
                    raise refusal(
                        place,
                        tr("{name} is the target; it cannot predict itself", name=quoted(name)),
                    )
                read[name] = read_predictor(table, column, predictor, log)
        for name in settings.describe:
            with log.collecting():
                column = table.column(name, context.place("describe"))
                if column.name not in table.used:
                    read_categories(table, column, Log())
        if settings.levene.by:
            table.column(settings.levene.by, context.place("levene", "by"))
    return target, read


def _require_rows(table: Table, coefficients: int, context: Context) -> None:
    if len(table.rows) >= coefficients + _SPARE_ROWS:
        return
    gaps = f" ({explain_gaps(table)})" if any(out.column for out in table.left_out) else ""
    raise refusal(
        context.place("data"),
        tr(
            "too few rows: {usable} of {read} can be used{gaps}, and {coefficients} coefficients "
            "need at least {needed}; add rows, or use fewer predictors",
            usable=len(table.rows),
            read=table.rows_read,
            gaps=gaps,
            coefficients=coefficients,
            needed=coefficients + _SPARE_ROWS,
        ),
    )


def _require_independence(design: Design, target: str, context: Context) -> None:
    terms = design.terms
    owner = {column: name for name, columns in design.groups.items() for column in columns}
    with context.log.all_or_nothing():
        for column, others in dependencies(np.column_stack([design.x, design.y])).items():
            names = ", ".join(dict.fromkeys(quoted(owner[other]) for other in others))
            if column < len(terms):
                place = context.place("predictors", owner[column])
                message = tr(
                    "collinear predictors: {terms} follows exactly from {names}, "
                    "so their effects cannot be told apart; remove one of them",
                    terms=quoted(terms[column]),
                    names=names,
                )
            elif others:
                place = context.place("target")
                message = tr(
                    "{target} follows exactly from {names}, so there is nothing to "
                    "estimate; remove the predictor that was computed from it",
                    target=quoted(target),
                    names=names,
                )
            else:
                place = context.place("target")
                message = tr(
                    "{target} is the same in every row; name a column that varies",
                    target=quoted(target),
                )
            context.log.refuse(place, message)
