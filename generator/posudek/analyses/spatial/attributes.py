"""The columns that the model knows a property by, and how each becomes a number."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from posudek.analyses.predictors import POOLED, Predictor
from posudek.maths import Array
from posudek.maths.spatial.properties import Kind

DAYS_OF_A_YEAR = 365.25
_FIRST_DAY = date(2000, 1, 1).toordinal()
UNKNOWN = -1
"""The number of a category that no sale has. It is priced as the base."""


def in_years(day: date) -> float:
    return (day.toordinal() - _FIRST_DAY) / DAYS_OF_A_YEAR


@dataclass(frozen=True)
class Attribute:
    """`key` names it in the results: `area`, `date`, or as the case names the predictor."""

    key: str
    column: str
    kind: Kind
    predictor: Predictor | None = None

    @property
    def levels(self) -> list[str]:
        """A category's levels by their numbers, the base first."""
        if self.predictor is None or self.predictor.base is None:
            return []
        return [self.predictor.base, *filter(None, self.predictor.terms.values())]

    def numbers(self, data: pd.Series) -> Array:
        if self.kind == "date":
            return np.array([in_years(day) for day in data], dtype=float)
        if self.predictor is None:
            return np.asarray(data, dtype=float)
        if self.kind != "category":
            return self.predictor.numbers(data)
        known = {level: number for number, level in enumerate(self.levels)}
        if self.predictor.pooled:
            known |= dict.fromkeys(self.predictor.pooled, known[POOLED])
        return np.asarray(data.map(known).fillna(UNKNOWN), dtype=float)


def of_predictor(predictor: Predictor) -> Attribute:
    kinds: dict[str, Kind] = {"log": "log", "category": "category"}
    return Attribute(predictor.name, predictor.name, kinds.get(predictor.type, "number"), predictor)
