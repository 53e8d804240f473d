"""How each value follows from its grid, and the grid from the sales."""

from math import prod

from posudek.analyses.spatial.result import SpatialResult
from posudek.analyses.spatial.settings import Spatial
from posudek.analyses.steps import Steps, by, total


def record_steps(steps: Steps, settings: Spatial, result: SpatialResult) -> None:
    for name, grid in result.grids.items():
        for row in grid.rows:
            steps.define(row.price, row.cell.number)
            for coefficient in row.coefficients.values():
                steps.define(coefficient, by("coefficient"))
            steps.define(row.adjusted_price, prod([row.price, *row.coefficients.values()]))
            steps.define(row.weight, by("weight"))
            steps.define(row.contribution, row.weight * row.adjusted_price)
        parts = [row.contribution for row in grid.rows]
        if grid.rest:
            steps.define(grid.rest.contribution, grid.rest.weight * grid.rest.adjusted_price)
            parts.append(grid.rest.contribution)
        steps.define(result.subjects[name].value, total(parts))
    for subject in result.listed.values():
        steps.define(subject.unit_value, subject.value / subject.attributes["area"])
        for end in (subject.low, subject.high):
            steps.define(end, by("interval", subject.value))
        if result.value is not None:
            for key in ("value", "low", "high"):
                steps.define(getattr(result, key), getattr(subject, key))
