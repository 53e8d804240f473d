"""How a column of a table becomes columns of the design matrix."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, Self

import numpy as np
import pandas as pd
from pydantic import Field, model_validator

from posudek.case import limits
from posudek.case.fields import Count, Number, Scope, Settings
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, refusal, suggest
from posudek.case.tables import cells
from posudek.case.tables.numeric import read_numbers
from posudek.case.tables.table import Column, Table, Values, as_text
from posudek.case.text import fold
from posudek.maths import Array

POOLED = "*"
_MOST_REPORTED = 20
Kind = Literal["number", "log", "yes_no", "codes", "category"]


class PredictorSettings(Settings):
    short_form = "type"
    type: Kind
    codes: dict[str, Number] = Field(default_factory=dict)
    base: str | None = None
    pool_below: Count = 0

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, dict) and "type" not in given:
            if "codes" in given:
                return {"type": "codes", **given}
            if given.keys() & {"base", "pool_below"}:
                return {"type": "category", **given}
        return super().expand(given, scope)

    @model_validator(mode="after")
    def _keys_suit_type(self) -> Self:
        if (self.type == "codes") != bool(self.codes):
            raise ValueError(tr("ordered codes are written like {codes: {new: 1, good: 2}}"))
        if self.type != "category" and (self.base or self.pool_below):
            raise ValueError(tr("'base' and 'pool_below' belong to a category; remove them"))
        return self


@dataclass(frozen=True)
class Predictor:
    """`terms` maps each of its coefficients to its level, or to None if it is no category."""

    name: str
    type: Kind
    terms: Mapping[str, str | None]
    codes: Mapping[str, float] = field(default_factory=dict)
    counts: Mapping[str, int] = field(default_factory=dict)
    base: str | None = None
    pooled: tuple[str, ...] = ()

    def numbers(self, data: pd.Series) -> Array:
        """The values as numbers, before any logarithm. Not for a category."""
        return np.asarray(data.map(self.codes) if self.codes else data, dtype=float)

    def encode(self, data: pd.Series) -> Array:
        if self.type == "category":
            levels = data.where(~data.isin(self.pooled), POOLED).to_numpy()
            return np.column_stack([levels == own for own in self.terms.values()]).astype(float)
        numbers = self.numbers(data)[:, np.newaxis]
        return np.log(numbers) if self.type == "log" else numbers

    @property
    def own_levels(self) -> list[str]:
        """The categories that have a coefficient to themselves."""
        return [word for word in self.counts if word != self.base and word not in self.pooled]

    @property
    def used_codes(self) -> list[str]:
        """The words that occur in the data, from the lowest code."""
        return [
            word for word in sorted(self.codes, key=self.codes.__getitem__) if self.counts[word]
        ]


def read_predictor(table: Table, column: Column, settings: PredictorSettings, log: Log) -> Values:
    if settings.type == "category":
        return cells.read_categories(table, column, log)
    if settings.type == "yes_no":
        return cells.read_yes_no(table, column, log)
    if settings.type == "codes":
        # A table may hold the codes in place of the words.
        known = {as_text(code): word for word, code in settings.codes.items()}
        return cells.read_words(table, column, known | {w: w for w in settings.codes}, log)
    values = read_numbers(table, column, log)
    if settings.type == "log":
        require_positive(values, column, log)
    return values


def require_positive(values: Values, column: Column, log: Log) -> None:
    for row, value in values.data[values.data <= 0].head(_MOST_REPORTED).items():
        log.refuse(
            column.place(row),
            tr(
                "column {name}: {value:g} has no logarithm; correct it, leave the "
                "row out, or use the column without 'log'",
                name=quoted(column.name),
                value=value,
            ),
        )


def describe_predictor(
    name: str, settings: PredictorSettings, data: pd.Series, place: Place
) -> Predictor:
    """The predictor as the rows in use define it. The base defaults to the commonest level."""
    counts = Counter(data)
    if settings.type == "codes":
        words = {word: counts[word] for word in settings.codes}
        return Predictor(name, "codes", {name: None}, settings.codes, words)
    if settings.type == "yes_no":
        return Predictor(name, "yes_no", {name: None}, counts={"yes": counts[1], "no": counts[0]})
    if settings.type != "category":
        return Predictor(name, settings.type, {name: None})

    levels = sorted(counts, key=fold)
    base = max(levels, key=counts.__getitem__)
    if settings.base is not None:
        by_key = {cells.match_key(level): level for level in levels}
        if (base := by_key.get(cells.match_key(settings.base))) is None:
            advice = suggest(settings.base, levels)
            raise refusal(
                place,
                tr(
                    "no row has the base level {base}; {advice}",
                    base=quoted(settings.base),
                    advice=advice,
                ),
            )
    rare = [level for level in levels if counts[level] < settings.pool_below and level != base]
    pooled = tuple(rare) if len(rare) > 1 else ()
    own = sorted(set(levels) - {base, *pooled}, key=fold) + [POOLED] * bool(pooled)
    if len(own) >= limits.CATEGORY_LEVELS:
        raise refusal(
            place,
            tr(
                "{name} has {count} categories, and at most {category_levels} are "
                "allowed; pool the rare ones with 'pool_below'",
                name=quoted(name),
                count=len(levels),
                category_levels=limits.CATEGORY_LEVELS,
            ),
        )
    terms = {f"{name}[{level}]": level for level in own}
    return Predictor(name, "category", terms, {}, {k: counts[k] for k in levels}, base, pooled)
