"""What the report says of a regression, decided once for every language."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from posudek.analyses.regression.result import Contribution, RegressionResult, Valuation

MOST_IN_PARETO = 20


@dataclass(frozen=True)
class Verdicts:
    result: "RegressionResult"

    @property
    def is_inaccurate(self) -> bool:
        """Outside a usual range other than those of the bias between cheap and dear properties."""
        return bool(set(self.result.expected_outside_usual) - {"prd", "prb"})

    @property
    def undervalues_dear(self) -> bool:
        accuracy = self.result.expected_accuracy
        if "prb" in self.result.expected_outside_usual:
            return (accuracy.prb or 0) < 0
        return (accuracy.prd or 0) > 1

    @property
    def is_too_uniform(self) -> bool:
        cod = self.result.expected_accuracy.cod
        return cod is not None and cod < self.result.usual_ranges["cod"][0]

    @property
    def is_partly_validated(self) -> bool:
        return self.result.expected_accuracy.n < self.result.n

    @property
    def has_logged_predictor(self) -> bool:
        return any(predictor.type == "log" for predictor in self.result.candidates.values())

    @property
    def pareto_is_cut(self) -> bool:
        return self.result.k > MOST_IN_PARETO

    @property
    def collinearity_is_low(self) -> bool:
        return all(role.collinearity == "low" for role in self.result.predictors.values())

    @property
    def closest_correlate(self) -> tuple[str, float]:
        target = self.result.target
        pairs = [pair for pair in self.result.correlations[target].items() if pair[0] != target]
        return max(reversed(pairs), key=lambda pair: abs(pair[1]))

    @property
    def value_range(self) -> tuple[float, float]:
        values = [subject.value for subject in self.result.subjects.values()]
        return min(values), max(values)

    @property
    def offered(self) -> list["Valuation"]:
        return [each for each in self.result.subjects.values() if each.gap_share is not None]

    @property
    def offered_outside(self) -> int:
        return sum(subject.asking_position != "within" for subject in self.offered)

    @property
    def widest_gap(self) -> float:
        return max(abs(subject.gap_share or 0) for subject in self.offered)

    def drivers(self, subject: "Valuation") -> list[tuple[str, "Contribution"] | None]:
        """The significant predictors that raise and that lower the value most."""
        parts = [
            part
            for part in subject.contributions.items()
            if self.result.predictors[part[0]].significant
        ]
        parts.sort(key=lambda part: part[1].amount)
        up = parts[-1] if parts and parts[-1][1].amount > 0 else None
        down = parts[0] if parts and parts[0][1].amount < 0 else None
        return [up, down]
