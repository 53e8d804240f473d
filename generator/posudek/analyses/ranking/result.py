"""The result of a ranking. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass

from posudek.analyses.method import Result
from posudek.analyses.pairwise import Consistency
from posudek.analyses.ranking.settings import Electre
from posudek.maths import Array
from posudek.maths.ranking import Workings

ByLabel = Mapping[str, float]


@dataclass(frozen=True)
class CriterionResult:
    """`column` is the name under which its values are printed."""

    column: str
    direction: str
    weight: float
    ideal: float
    basal: float
    aspiration: float | None
    indifference: float
    preference: float | None
    grades: Mapping[str, float]
    consistency: Consistency | None
    values: ByLabel

    def grade_of(self, label: str) -> str | None:
        """The word that an alternative's value stands for, if the criterion is graded."""
        return next((word for word, x in self.grades.items() if x == self.values[label]), None)


@dataclass(frozen=True)
class Aspirations:
    """Who meets all the levels, and who meets at least one. `removed` were screened out."""

    conjunctive: tuple[str, ...]
    disjunctive: tuple[str, ...]
    screen: str | None
    removed: tuple[str, ...]


@dataclass(frozen=True)
class Panel:
    """One method under each evaluator's own weights. A row of `ranks` follows `alternatives`."""

    mean_ranks: ByLabel
    firsts: Mapping[str, int]
    ranks: Mapping[str, Array]


@dataclass(frozen=True)
class Threshold:
    """The least change of one weight, the others in proportion, that unseats the winner.

    With `is_tie`, the successor only draws level at that weight.
    """

    weight: float
    change: float
    successor: str
    is_tie: bool = False

    @property
    def rises(self) -> bool:
        return self.change > 0


@dataclass(frozen=True)
class Firmness:
    """`acceptability` has each alternative's share of the draws in each of the first places.

    `reversals` gives the new first for each alternative whose removal unseats the winner, and
    `other_convention` the first by TOPSIS and overall under the other TOPSIS convention.
    """

    thresholds: Mapping[str, Threshold | None]
    nearest: str | None
    draws: int
    seed: int
    spread: float
    acceptability: Mapping[str, tuple[float, ...]]
    removals_tried: int
    reversals: Mapping[str, str]
    other_convention: Mapping[str, str] | None
    convention_matters: bool
    is_firm: bool
    weaknesses: tuple[str, ...] = ()
    """The tests that the winner fails, of `draws`, `weight`, `removal` and `convention`."""


@dataclass(frozen=True)
class RankingResult(Result):
    """Tied alternatives share the mean of their places. `winner` is None if the first is tied.

    `order` is by the `consensus`, the weighted mean of the methods' ranks.
    """

    scores: Mapping[str, ByLabel]
    ranks: Mapping[str, ByLabel]
    consensus: ByLabel
    order: ByLabel
    winner: str | None
    leaders: tuple[str, ...]
    label: str
    alternatives: tuple[str, ...]
    criteria: Mapping[str, CriterionResult]
    constant: tuple[str, ...]
    weights_from: str | None
    shares: Mapping[str, float]
    topsis: str
    electre: Electre
    dominated: Mapping[str, tuple[str, ...]]
    aspirations: Aspirations | None
    workings: Mapping[str, Workings]
    correlations: Mapping[str, Mapping[str, float | None]]
    evaluators_from: str | None
    evaluators: Mapping[str, Panel]
    firmness: Firmness

    @property
    def prominence(self) -> int:
        return 1

    def firsts(self, kind: str) -> list[str]:
        """The alternatives that one method puts first."""
        best = min(self.ranks[kind].values())
        return [label for label, rank in self.ranks[kind].items() if rank == best]

    @property
    def by_weight(self) -> dict[str, CriterionResult]:
        """The criteria from the heaviest."""
        return dict(sorted(self.criteria.items(), key=lambda item: -item[1].weight))

    @property
    def places_vary(self) -> bool:
        """Whether the draws ever changed the first place, which their chart would then show."""
        return any(0 < shares[0] < 1 for shares in self.firmness.acceptability.values())

    @property
    def criteria_with_thresholds(self) -> dict[str, CriterionResult]:
        return {name: c for name, c in self.criteria.items() if c.indifference or c.preference}

    @property
    def shares_differ(self) -> bool:
        return len(set(self.shares.values())) > 1

    @property
    def methods_agree(self) -> bool:
        first, *others = self.ranks.values()
        return all(ranks == first for ranks in others)

    @property
    def tried_every_removal(self) -> bool:
        return self.firmness.removals_tried >= len(self.alternatives) - 1

    @property
    def acceptability_decimals(self) -> int:
        """As many as keep the winner's share from being rounded up to 80 % or to 100 %."""
        share = self.firmness.acceptability[self.winner or ""][0]
        if 0.995 <= share < 1:
            return 2
        return 1 if 0.795 <= share < 0.8 else 0

    @property
    def dissenting_majority(self) -> tuple[str, str, int] | None:
        """A method, the loser that most evaluators' own weights put first, and their number."""
        for kind, panel in self.evaluators.items():
            label = max(reversed(list(panel.firsts)), key=panel.firsts.__getitem__)
            is_loser = label not in self.leaders and label not in self.firsts(kind)
            if is_loser and panel.firsts[label] > len(panel.ranks) / 2:
                return kind, label, panel.firsts[label]
        return None
