"""The plain price per unit of area that a model must beat to be worth its trouble."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from posudek.analyses.columns import AREA_NAMES, Columns
from posudek.analyses.method import Context
from posudek.analyses.regression.model import Model
from posudek.analyses.regression.result import Baseline
from posudek.analyses.regression.settings import Regression
from posudek.case.tables.computed import columns_named
from posudek.case.tables.numeric import read_numbers
from posudek.case.tables.table import Derivation, Table
from posudek.case.text import fold
from posudek.maths import Array
from posudek.maths.accuracy import accuracy, unit_price_estimates

_UNIT_PRICE_NAMES = ("unit price", "unit rent", "price per m2", "cena za m2", "jednotkova cena")
_FEWEST_ROWS = 3


@dataclass(frozen=True)
class Area:
    """The column of areas, and whether the target is already divided by it."""

    name: str
    data: pd.Series
    divides_target: bool


def read_area(settings: Regression, table: Table, context: Context) -> Area | None:
    """The column that `area:` names, or else one of the usual names, if the table has any."""
    if settings.area == "none":
        return None
    name = settings.area or Columns(context, table, context.place("data")).first_of(AREA_NAMES)
    if name is None:
        return None
    column = table.column(name, context.place("area"))
    # A column that was only guessed must not fail the build.
    values = read_numbers(table, column, context.log if settings.area else context.log.lenient())
    recipe = table.column(settings.target, context.place("target")).recipe
    inputs = columns_named(recipe) if isinstance(recipe, Derivation) else []
    divides = column in map(table.find, inputs) and _is_quotient(recipe)
    target = table.used.get(table.column(settings.target, context.place("target")).name)
    is_per_area = target is not None and target.unit.per is not None
    divides = divides or is_per_area or fold(settings.target) in _UNIT_PRICE_NAMES
    return Area(column.name, values.data[values.data > 0], divides)


def _is_quotient(recipe: object) -> bool:
    return isinstance(recipe, Derivation) and any(t.text in "/÷" for t in recipe.formula.tokens)


def baseline(model: Model, validated: Array, area: Area | None) -> Baseline | None:
    """Judged by leave-one-out like the model, on the rows that both can estimate."""
    if area is None:
        return None
    areas = area.data.reindex(model.design.table.rows).to_numpy()
    areas = np.ones_like(areas) if area.divides_target else areas
    known = np.isfinite(areas)
    prices, of_model = model.design.actual[known], validated[known]
    if np.isfinite(of_model).sum() < _FEWEST_ROWS or prices.min() <= 0:
        return None
    estimates = unit_price_estimates(prices, areas[known])
    simple = accuracy(np.where(np.isfinite(of_model), estimates, np.nan), prices)
    is_better = (simple.mean_error or 0) < (accuracy(of_model, prices).mean_error or np.inf)
    return Baseline(area.name, float((prices / areas[known]).mean()), simple, bool(is_better))
