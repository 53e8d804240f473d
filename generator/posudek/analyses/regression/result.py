"""The result of a regression. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from posudek.analyses.method import Result, Sample
from posudek.analyses.predictors import Predictor
from posudek.analyses.regression.verdicts import Verdicts
from posudek.maths import Array
from posudek.maths.accuracy import Accuracy
from posudek.maths.descriptive import Summary
from posudek.maths.least_squares import Anova, Estimate
from posudek.maths.selection import Candidate, Criterion, Search

Verdict = Literal["passed", "failed", "untested"]


@dataclass(frozen=True)
class Coefficient(Estimate):
    """`effect` is what `step` more of the predictor does to the target.

    The step is a share for a logged predictor, and the effect is a share for a logged target.
    """

    significant: bool
    predictor: str | None = None
    level: str | None = None
    step: float | None = None
    effect: float | None = None

    @property
    def raises(self) -> bool:
        return (self.effect or 0) > 0

    @property
    def is_slight(self) -> bool:
        """Of a logged target: whether the effect is at most one per cent."""
        return abs(self.effect or 0) <= 0.01


@dataclass(frozen=True)
class Role:
    """A predictor as a whole: the test of all its coefficients, and its collinearity."""

    p: float
    significant: bool
    vif: float
    tolerance: float
    collinearity: Literal["low", "raised", "high"]


@dataclass(frozen=True)
class Selection:
    criterion: Criterion
    search: Search
    tried: int
    kept: tuple[str, ...]
    dropped: tuple[str, ...]
    best: tuple[Candidate, ...]
    full: Candidate


@dataclass(frozen=True)
class Test:
    verdict: Verdict
    statistic: float | None = None
    p: float | None = None
    df: tuple[int, ...] = ()


@dataclass(frozen=True)
class Group:
    """Residuals that Levene's test compares: a level, or a span of the value grouped by."""

    n: int
    residual_std: float
    level: str | None = None
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class LeveneGroups:
    by: str | None
    centre: str
    groups: tuple[Group, ...]
    rows_left_out: int
    median_centred: Test
    mean_centred: Test


@dataclass(frozen=True)
class InfluentialRow:
    id: str
    actual: float
    estimate: float
    standardised_residual: float
    leverage: float
    cooks_distance: float


@dataclass(frozen=True)
class Influence:
    """`rows` lie above the limit of Cook's distance, the farthest first.

    A row that is `alone` in its category has no such distance.
    """

    cooks_limit: float
    leverage_limit: float
    max_cooks_distance: float
    max_leverage: float
    influential: tuple[str, ...]
    high_leverage: tuple[str, ...]
    decisive: tuple[str, ...]
    alone: tuple[str, ...]
    rows: tuple[InfluentialRow, ...]


@dataclass(frozen=True)
class Diagnostics:
    tests: Mapping[str, Test]
    white_form: Literal["full", "fitted"]
    levene: LeveneGroups
    influence: Influence
    max_vif: float
    assumptions: Mapping[str, Verdict]

    @property
    def failed(self) -> list[str]:
        return [name for name, verdict in self.assumptions.items() if verdict == "failed"]

    @property
    def has_untested(self) -> bool:
        return any(test.verdict == "untested" for test in self.tests.values())


@dataclass(frozen=True)
class Baseline:
    """The plain alternative: area times the mean unit price of the other rows."""

    area: str
    unit_price: float
    accuracy: Accuracy
    is_better: bool


@dataclass(frozen=True)
class Contribution:
    """What one attribute adds to the value of the average row; `share` is of that value."""

    amount: float
    share: float | None


@dataclass(frozen=True)
class SimilarRow:
    id: str
    similarity: float
    actual: float
    attributes: Mapping[str, str | float]
    description: Mapping[str, str]


@dataclass(frozen=True)
class Valuation:
    """`gap` is the asking price less the value, and `gap_share` is that over the value."""

    value: float
    low: float
    high: float
    linear_estimate: float
    mean_std_error: float
    leverage: float
    extrapolated: bool
    attributes: Mapping[str, str | float]
    description: Mapping[str, str]
    contributions: Mapping[str, Contribution]
    similar: tuple[SimilarRow, ...]
    unit_value: float | None
    total_value: float | None
    asking_price: float | None
    gap: float | None
    gap_share: float | None
    asking_position: Literal["below", "within", "above"] | None

    @property
    def described(self) -> dict[str, str]:
        return {column: value for column, value in self.description.items() if value}

    @property
    def asks_more(self) -> bool:
        return (self.gap or 0) > 0

    @property
    def similar_range(self) -> tuple[float, float]:
        prices = [row.actual for row in self.similar]
        return min(prices), max(prices)

    @property
    def similar_position(self) -> Literal["below", "within", "above"]:
        low, high = self.similar_range
        if self.value < low:
            return "below"
        return "above" if self.value > high else "within"

    @property
    def similar_above(self) -> int:
        return sum(row.actual > self.value for row in self.similar)


@dataclass(frozen=True, eq=False)
class Observations:
    """One entry for each row used. `fitted` and `residual` are on the modelled scale."""

    id: tuple[str, ...]
    actual: Array
    estimate: Array
    fitted: Array
    residual: Array
    standardised_residual: Array
    leverage: Array
    cooks_distance: Array
    leave_one_out: Array
    leave_one_out_error: Array


@dataclass(frozen=True)
class RegressionResult(Result):
    """`value`, `low` and `high` are those of the subject, where there is exactly one.

    `accuracy` is that of the final model by leave-one-out. With `select`, the report prints
    `accuracy_with_selection`, for which the selection is repeated without each row.
    """

    target: str
    per_area: bool
    transform: str
    back_transform: str | None
    smearing_factor: float | None
    standard_errors: str
    confidence: float
    significance: float
    sample: Sample
    n: int
    k: int
    candidates: Mapping[str, Predictor]
    constant: Mapping[str, str | float]
    descriptives: Mapping[str, Summary]
    correlations: Mapping[str, Mapping[str, float]]
    selection: Selection | None
    predictors: Mapping[str, Role]
    coefficients: Mapping[str, Coefficient]
    critical_t: float
    interval_t: float
    r2: float
    adjusted_r2: float
    f: float
    f_p: float
    significant: bool
    aic: float
    bic: float
    residual_std: float
    anova: Anova
    vif: Mapping[str, float]
    diagnostics: Diagnostics
    accuracy: Accuracy
    accuracy_with_selection: Accuracy | None
    outside_usual: tuple[str, ...]
    outside_usual_with_selection: tuple[str, ...] | None
    baseline: Baseline | None
    average_value: float
    subjects: Mapping[str, Valuation]
    value: float | None
    low: float | None
    high: float | None
    observations: Observations
    usual_ranges: Mapping[str, tuple[float, float]] = field(repr=False)
    file: str = field(repr=False)
    validated: Array = field(repr=False, compare=False)
    """The estimates that `expected_accuracy` judges."""

    @property
    def expected_accuracy(self) -> Accuracy:
        """The honest one: what to expect for a property that is not in the data."""
        return self.accuracy_with_selection or self.accuracy

    @property
    def expected_outside_usual(self) -> tuple[str, ...]:
        with_selection = self.outside_usual_with_selection
        return self.outside_usual if with_selection is None else with_selection

    @property
    def validated_errors(self) -> Array:
        actual = self.observations.actual
        return self.validated / np.where(actual > 0, actual, np.nan) - 1

    @property
    def prominence(self) -> int:
        return 1 if self.subjects else 0

    @property
    def usable(self) -> bool:
        return self.significant and not (self.baseline and self.baseline.is_better)

    @property
    def intervals_hold(self) -> bool:
        needed = ("linearity", "constant_variance", "normality")
        return all(self.diagnostics.assumptions[name] != "failed" for name in needed)

    @property
    def verdicts(self) -> Verdicts:
        return Verdicts(self)
