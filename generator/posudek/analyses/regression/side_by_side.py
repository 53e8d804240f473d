"""Sets the regressions of one case that explain the same column against each other."""

from collections.abc import Mapping
from dataclasses import dataclass

from posudek.analyses.regression.result import RegressionResult
from posudek.case.log import Log
from posudek.case.reading import Case

_WIDE_SPREAD = 0.15


@dataclass(frozen=True)
class SideBySide:
    """`spreads` is, for each subject of all the models, its highest value over its lowest, less 1.

    `most_accurate` has the smallest mean leave-one-out error, and `soundest` lists the models
    that fail the fewest assumptions.
    """

    method: str
    analyses: tuple[str, ...]
    target: str
    same_rows: bool
    same_scale: bool
    most_accurate: str
    soundest: tuple[str, ...]
    failures: Mapping[str, int]
    spreads: Mapping[str, float]

    @property
    def widest_spread(self) -> float:
        return max(self.spreads.values())


def side_by_side(results: Mapping[str, RegressionResult], case: Case, log: Log) -> list[SideBySide]:
    groups: dict[tuple[str, str], dict[str, RegressionResult]] = {}
    for name, result in results.items():
        groups.setdefault((result.file, result.target), {})[name] = result
    compared = [_compare(models) for models in groups.values() if len(models) > 1]
    for group in compared:
        key = case.key.at("analyses", group.analyses[-1])
        for subject, spread in group.spreads.items():
            if round(spread, 3) > _WIDE_SPREAD:
                where = f"side_by_side.{group.analyses[-1]}.{subject}"
                log.flag("models_disagree", "warning", where, key.place, id=subject, spread=spread)
    return compared


def _compare(models: Mapping[str, RegressionResult]) -> SideBySide:
    results = list(models.values())
    failures = {
        name: [*result.diagnostics.assumptions.values()].count("failed")
        for name, result in models.items()
    }
    has_shares = all(result.expected_accuracy.mean_error is not None for result in results)
    measure = "mean_error" if has_shares else "mean_absolute_error"
    spreads = {}
    for name in results[0].subjects:
        values = [result.subjects[name].value for result in results if name in result.subjects]
        if len(values) == len(results) and min(values) > 0:
            spreads[name] = max(values) / min(values) - 1
    return SideBySide(
        method=results[0].method,
        analyses=tuple(models),
        target=results[0].target,
        same_rows=len({result.observations.id for result in results}) == 1,
        same_scale=len({result.transform for result in results}) == 1,
        most_accurate=min(
            models, key=lambda name: getattr(models[name].expected_accuracy, measure)
        ),
        soundest=tuple(name for name in models if failures[name] == min(failures.values())),
        failures=failures,
        spreads=spreads,
    )
