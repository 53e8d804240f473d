"""The tables of a spatial model's chapter."""

from collections.abc import Mapping
from typing import Any

from posudek.analyses.grid import Grid, Voice, head, right
from posudek.analyses.spatial.result import SpatialResult
from posudek.maths.accuracy import Accuracy
from posudek.maths.spatial.validation import Trial


def _attribute_heads(say: Voice, result: SpatialResult) -> list[str]:
    return [head(say.format.label(c), say.format.unit(c)) for c in result.columns.values()]


def _attribute_cells(say: Voice, result: SpatialResult, values: Mapping[str, Any]) -> list[str]:
    return [say.format.cell(values[key], column) for key, column in result.columns.items()]


def effects(say: Voice, result: SpatialResult) -> Grid:
    show = say.format
    grid = Grid(
        [
            say("effects.attribute"),
            say("effects.change"),
            say("effects.effect"),
            say("effects.interval"),
        ]
    )
    for effect in result.effects.values():
        column = result.columns[effect.attribute]
        grid.row(
            show.label(column),
            say(f"effects.per.{effect.per}", e=effect, column=column),
            show.percent(effect.effect, 1, True),
            right(say("effects.range", e=effect)),
            kind="" if effect.is_proven else "muted",
        )
    return grid


def values(say: Voice, result: SpatialResult) -> Grid:
    show, money, area = say.format, say.currency, result.columns["area"]
    heads = [say("steps.subject"), head(show.label(area), show.unit(area))]
    heads += [head(say(f"steps.{key}"), money) for key in ("value", "low", "high")]
    grid = Grid(
        [*heads, head(say("steps.unit_value"), f"{money}/m²"), head(say("values.nearest"), "km")]
    )
    for name, subject in result.listed.items():
        grid.row(
            name,
            show.cell(subject.attributes["area"], area),
            *(
                show.estimate(x)
                for x in (subject.value, subject.low, subject.high, subject.unit_value)
            ),
            show.number(subject.nearest, 2),
        )
    return grid


def comparables(say: Voice, result: SpatialResult, name: str) -> Grid:
    show = say.format
    heads = [say("grid.number"), say("steps.id"), head(say("grid.distance"), "km")]
    grid = Grid([*heads, *_attribute_heads(say, result)])
    subject = _attribute_cells(say, result, result.subjects[name].attributes)
    grid.row("", say("grid.subject"), "", *subject, kind="band")
    for number, row in enumerate(result.grids[name].rows, start=1):
        cells = _attribute_cells(say, result, row.attributes)
        grid.row(str(number), row.id, show.number(row.distance, 2), *cells)
    return grid


def adjustments(say: Voice, result: SpatialResult, name: str) -> Grid:
    show, money, subject_grid = say.format, say.currency, result.grids[name]
    value = result.subjects[name].value
    places = show.places([value], 4)
    heads = [say("grid.number"), head(say("steps.price"), money)]
    heads += [show.label(column) for column in result.columns.values()]
    heads += [head(say("steps.adjusted_price"), money), head(say("steps.weight"), "%")]
    grid = Grid([*heads, head(say("steps.contribution"), money)])

    def weighted(part: Any) -> list[str]:
        adjusted, contribution = (
            show.number(x, places) for x in (part.adjusted_price, part.contribution)
        )
        return [adjusted, show.hundredths(part.weight, 2), contribution]

    for number, row in enumerate(subject_grid.rows, start=1):
        coefficients = (show.number(each, 3) for each in row.coefficients.values())
        grid.row(str(number), show.exact(row.price), *coefficients, *weighted(row))
    if rest := subject_grid.rest:
        grid.row(
            say("grid.rest", count=rest.count), *[""] * (len(result.columns) + 1), *weighted(rest)
        )
    grid.total(say("page.total"), show.hundredths(1.0, 2), show.number(value, places))
    return grid


def accuracy(say: Voice, result: SpatialResult) -> Grid:
    show = say.format
    heads = [
        say("trial.method"),
        head(say("steps.median_error"), "%"),
        head(say("steps.within_10_percent"), "%"),
    ]
    grid = Grid([*heads, say("steps.median_ratio"), "COD", "PRD", "PRB"])
    for key, trial in _trials(result).items():
        grid.row(say(f"trial.{key}", trial=trial), kind="group")
        for method in ("model", "unit_price", "regression"):
            measures: Accuracy = getattr(trial, method)
            grid.row(
                say(f"trial.methods.{method}"),
                show.hundredths(measures.median_error, 1),
                show.hundredths(measures.within_10_percent, 0),
                show.number(measures.median_ratio, 2),
                show.number(measures.cod, 1),
                show.number(measures.prd, 3),
                show.number(measures.prb, 3),
                kind="strong" if method == "model" else "",
            )
    return grid


def coverage(say: Voice, result: SpatialResult) -> Grid:
    quarters = [say("coverage.quarter", number=number) for number in range(1, 5)]
    heads = [say("coverage.all"), *quarters, say("coverage.sparse")]
    grid = Grid([say("coverage.trial"), *(head(title, "%") for title in heads)])
    for key, trial in _trials(result).items():
        shares = (trial.coverage, *trial.coverage_by_quartile, trial.coverage_where_sparse)
        grid.row(say(f"coverage.{key}"), *(say.format.hundredths(share, 1) for share in shares))
    return grid


def _trials(result: SpatialResult) -> dict[str, Trial]:
    trials = {"random": result.validation.random, "forward": result.validation.forward}
    return {key: trial for key, trial in trials.items() if trial}
