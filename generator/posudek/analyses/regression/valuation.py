"""Values each subject, explains its value, and finds the rows most like it."""

from typing import Literal

import numpy as np
import pandas as pd

from posudek.analyses.method import Context
from posudek.analyses.regression.model import Model
from posudek.analyses.regression.result import (
    Contribution,
    RegressionResult,
    SimilarRow,
    Valuation,
)
from posudek.analyses.regression.subjects import Subject, description
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.cells import match_key
from posudek.case.tables.store import Cells
from posudek.maths import Array
from posudek.maths.similarity import gower_similarity, logarithmic_mean


def value_subject(subject: Subject, model: Model, per_area: bool, context: Context) -> Valuation:
    """Where the target is a unit price, the asking price is set against value × area."""
    design = model.design
    row = np.hstack(
        [p.encode(pd.Series([subject.attributes[n]]))[0] for n, p in design.predictors.items()]
    )
    prediction = model.fit.predict(row, model.settings.confidence)
    value = float(model.value(prediction.estimate))
    low, high = float(model.limit(prediction.low)), float(model.limit(prediction.high))
    if not np.isfinite([value, high]).all() or (model.is_log and value == 0):
        raise refusal(subject.place, tr("this subject is too far from the data; check its figures"))

    size = subject.area if per_area else 1.0
    asking = subject.asking_price if size else None
    gap = position = None
    if asking and size:
        gap, position = asking - value * size, _position(asking / size, low, high)
    part = f"subjects.{subject.id}"
    if position in ("below", "above"):
        context.flag("asking_price_outside", "warning", part, id=subject.id, position=position)
    if low <= 0 < design.actual.min():
        context.flag("interval_reaches_zero", "warning", part, id=subject.id)
    return Valuation(
        value=value,
        low=low,
        high=high,
        linear_estimate=prediction.estimate,
        mean_std_error=prediction.mean_std_error,
        leverage=prediction.leverage,
        extrapolated=_flag_extrapolation(subject, model, prediction.leverage, context),
        attributes=subject.attributes,
        description=subject.description,
        contributions=_contributions(row, value, model),
        similar=_similar_rows(subject, model),
        unit_value=value if per_area else value / subject.area if subject.area else None,
        total_value=value * size if size else None,
        asking_price=asking,
        gap=gap,
        gap_share=gap / (value * size) if gap is not None and size and value > 0 else None,
        asking_position=position,
    )


def _position(price: float, low: float, high: float) -> Literal["below", "within", "above"]:
    return "below" if price < low else "above" if price > high else "within"


def _contributions(row: Array, value: float, model: Model) -> dict[str, Contribution]:
    """bⱼ · (xⱼ − mean xⱼ) for each predictor. With the average value they sum to the value."""
    shifts, average = model.slopes * (row - model.design.x.mean(axis=0)), model.average_value
    amounts = shifts * (logarithmic_mean(value, average) if model.is_log else 1)
    totals = {name: float(amounts[group].sum()) for name, group in model.design.groups.items()}
    return {
        name: Contribution(amount, amount / average if average > 0 else None)
        for name, amount in totals.items()
    }


def _similar_rows(subject: Subject, model: Model) -> tuple[SimilarRow, ...]:
    """Each attribute counts by how much it moves the estimates across the sample."""
    design = model.design
    differences, ranges, weights = {}, {}, {}
    for name, predictor in design.predictors.items():
        columns, own = design.groups[name], subject.attributes[name]
        weights[name] = float((design.x[:, columns] @ model.slopes[columns]).std()) or 1e-12
        if predictor.type == "category":
            differences[name], ranges[name] = (design.data[name] != own).to_numpy(float), 1.0
        else:
            column = design.x[:, columns[0]]
            differences[name] = column - predictor.encode(pd.Series([own]))[0]
            ranges[name] = float(np.ptp(column))
    similarity = gower_similarity(differences, ranges, weights)
    return tuple(
        SimilarRow(
            id=model.observations.id[position],
            similarity=float(similarity[position]),
            actual=float(design.actual[position]),
            attributes={name: design.data[name].iloc[position] for name in design.predictors},
            description=description(
                design.table, model.settings.describe, design.table.rows[position]
            ),
        )
        for position in np.argsort(-similarity.round(12), kind="stable")[: model.settings.similar]
        if similarity[position] > 0
    )


def _flag_extrapolation(subject: Subject, model: Model, leverage: float, context: Context) -> bool:
    """Whether the subject lies outside the data: in one attribute, or in their combination."""
    design, outside = model.design, []
    for name, predictor in design.predictors.items():
        if predictor.type != "category":
            data, own = design.data[name], subject.attributes[name]
            numbers = predictor.numbers(data)
            if not numbers.min() <= predictor.numbers(pd.Series([own]))[0] <= numbers.max():
                outside.append(
                    (name, own, data.iloc[numbers.argmin()], data.iloc[numbers.argmax()])
                )
    for name, own in subject.unmodelled.items():
        if match_key(own) != match_key(only := design.constant[name]):
            outside.append((name, own, only, only))
    part = f"subjects.{subject.id}"
    for name, own, low, high in outside:
        kind = model.settings.predictors[name].type
        values = {"column": name, "kind": kind, "value": own, "low": low, "high": high}
        context.flag("extrapolation", "warning", part, id=subject.id, **values)
    most = float(model.fit.leverage[~model.fit.fits_itself].max())
    is_hidden = not outside and leverage > most * (1 + 1e-9)
    if is_hidden:
        values = {"leverage": leverage, "most": most}
        context.flag("hidden_extrapolation", "warning", part, id=subject.id, **values)
    return bool(outside) or is_hidden


def subjects_table(result: RegressionResult) -> dict[str, Cells]:
    """The subjects' values by `id`, for other tables to look up."""
    if not result.subjects:
        return {}
    columns = {
        name: [getattr(subject, name) for subject in result.subjects.values()]
        for name in ("value", "low", "high")
    }
    return {"": {"id": list(result.subjects), **columns}}
