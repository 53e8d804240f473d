"""The tables of valued subjects, and of models side by side."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import pandas as pd

from posudek.analyses.grid import (
    NOTHING,
    Column,
    Grid,
    Voice,
    bold,
    head,
    right,
    verdict,
)
from posudek.analyses.regression.result import RegressionResult
from posudek.analyses.regression.side_by_side import SideBySide

_MOST_SUBJECTS = 30
_LOG_DECIMALS = 5
_COMPARED_MEASURES = ("median_error", "mean_error", "rmse", "cod", "prd", "prb")


def measure(say: Voice, result: RegressionResult, key: str, value: float | None) -> Any:
    """A measure of accuracy in its usual format."""
    show = say.format
    if key in ("mean_absolute_error", "rmse"):
        return show.amount(value, result.target)
    if key.startswith("within"):
        return show.percent(value, 0)
    if key.endswith("error"):
        return show.percent(value)
    return show.number(value, 2 if key == "cod" else 3)


def values(say: Voice, result: RegressionResult) -> Grid:
    show, subjects, unit = say.format, result.subjects.values(), say.format.unit(result.target)

    def column(title: str, unit: str, key: str) -> Column:
        return head(say(title), unit), [
            show.cell(getattr(subject, key), result.target) for subject in subjects
        ]

    def rounded(title: str, key: str) -> Column:
        return head(say(title), unit), [
            show.estimate(getattr(s, key), s.low, s.high) for s in subjects
        ]

    columns: list[Column] = [
        (say("valuation.subject"), list(result.subjects)),
        rounded("valuation.value", "value"),
        rounded("estimates.low", "low"),
        rounded("estimates.high", "high"),
    ]
    by_area = [
        subject.total_value if result.per_area else subject.unit_value for subject in subjects
    ]
    if result.baseline and any(by_area):
        title = head(say("valuation.total"), say.currency)
        if not result.per_area:
            title = head(
                say("valuation.unit_value"), f"{unit}/{show.unit(result.baseline.area) or 'm²'}"
            )
        columns.append((title, [show.estimate(figure) for figure in by_area]))
    if with_asking := any(subject.asking_price for subject in subjects):
        money = say.currency if result.per_area else unit
        columns += [
            column("valuation.asking", money, "asking_price"),
        ]
        columns.append(
            (
                head(say("valuation.gap"), "%"),
                [show.hundredths(subject.gap_share, 1, True) for subject in subjects],
            )
        )
    grid = Grid.of_columns(columns)
    grid.note = say("valuation.note", with_asking=with_asking)
    return grid


def substitution(say: Voice, result: RegressionResult, names: Sequence[str]) -> Grid:
    """Each coefficient beside the subjects' values that it multiplies."""
    show, subjects = say.format, [result.subjects[name] for name in names]
    grid = Grid([say("data.variable"), say("valuation.coefficient"), *names])
    is_log = result.transform == "log"
    decimals = _LOG_DECIMALS if is_log else show.places([subjects[0].linear_estimate], 4)
    encoded = {"intercept": [1.0] * len(subjects)}
    for column in result.predictors:
        predictor = result.candidates[column]
        matrix = predictor.encode(pd.Series([subject.attributes[column] for subject in subjects]))
        encoded |= dict(zip(predictor.terms, matrix.T.tolist(), strict=True))
    for key, coefficient in result.coefficients.items():
        if any(encoded[key]):
            # Enough decimals that the products keep those of their sum.
            places = decimals + len(str(int(max(map(abs, encoded[key])))))
            cells = [show.exact(x, _LOG_DECIMALS) for x in encoded[key]]
            grid.row(
                say("term", term=coefficient), show.number(coefficient.estimate, places), *cells
            )
    grid.total(say("valuation.sum"), *(show.number(s.linear_estimate, decimals) for s in subjects))
    if is_log:
        grid.total(
            say("valuation.back"), *(show.estimate(s.value, s.low, s.high) for s in subjects)
        )
    return grid


def similar(say: Voice, result: RegressionResult, name: str) -> Grid:
    """A subject above the rows that are most like it."""
    show, subject, target = say.format, result.subjects[name], result.target
    described = [
        column for column in subject.similar[0].description if column not in subject.attributes
    ]
    heads = [
        head(show.label(column), show.unit(column)) for column in [*subject.attributes, target]
    ]
    grid = Grid(
        [
            say("data.id_head"),
            *map(show.label, described),
            *heads,
            head(say("valuation.similar"), "%"),
        ]
    )

    def cells(description: Mapping[str, str], attributes: Mapping[str, str | float]) -> list[Any]:
        shown = [
            *((column, description.get(column, "")) for column in described),
            *attributes.items(),
        ]
        return [show.cell(value, column) for column, value in shown]

    grid.row(
        name,
        *cells(subject.description, subject.attributes),
        show.estimate(subject.value, subject.low, subject.high),
        kind="strong",
    )
    for row in subject.similar:
        grid.row(
            show.record(row.id, result.sample.table),
            *cells(row.description, row.attributes),
            show.cell(row.actual, target),
            show.hundredths(row.similarity, 0),
        )
    return grid


def side_by_side(
    say: Voice,
    result: RegressionResult,
    group: SideBySide,
    results: Mapping[str, RegressionResult],
    title_of: Callable[[str], str],
) -> Grid:
    show, models = say.format, [results[name] for name in group.analyses]
    grid = Grid(["", *map(title_of, group.analyses)])

    def add(title: str, cells: Iterable[str]) -> None:
        grid.row(title, *map(right, cells))

    grid.row(say("side_by_side.fit"), kind="group")
    add(
        say("side_by_side.form"), (say(f"side_by_side.forms.{model.transform}") for model in models)
    )
    add(say("data.count"), (show.number(model.n, 0) for model in models))
    add(say("fit.adjusted_r2"), (show.number(model.adjusted_r2, 4) for model in models))
    if group.same_rows and group.same_scale:
        add("AIC", (show.number(model.aic, 1) for model in models))
        add("BIC", (show.number(model.bic, 1) for model in models))
    grid.row(say("side_by_side.coefficients"), kind="group")
    for column in dict.fromkeys(column for model in models for column in model.predictors):
        add(show.label(column), (_coefficient(say, model, column) for model in models))
    grid.row(say("side_by_side.accuracy"), kind="group")
    for key in _COMPARED_MEASURES:
        add(
            say(f"measures.{key}"),
            (measure(say, result, key, getattr(model.expected_accuracy, key)) for model in models),
        )
    grid.row(say("side_by_side.assumptions"), kind="group")
    for key in result.diagnostics.assumptions:
        if key != "exogeneity":
            kinds = [model.diagnostics.assumptions[key] for model in models]
            add(
                say(f"assumptions.items.{key}.name"),
                (verdict(kind, say(f"assumptions.verdicts.{kind}")) for kind in kinds),
            )
    if names := list(dict.fromkeys(name for model in models for name in model.subjects)):
        grid.row(say("side_by_side.values"), kind="group")
    for name in names[:_MOST_SUBJECTS]:
        valued = [model.subjects.get(name) for model in models]
        add(
            say("subject_name", id=name, s=None),
            (say("rounded", s=subject) if subject else NOTHING for subject in valued),
        )
    return grid


def _coefficient(say: Voice, model: RegressionResult, column: str) -> str:
    if column not in model.predictors:
        return NOTHING
    shown = say(
        "side_by_side.coefficient", c=model.coefficients.get(column), p=model.candidates[column]
    )
    return bold(shown, model.predictors[column].significant)
