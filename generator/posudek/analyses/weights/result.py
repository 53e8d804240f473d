"""The result of `weights`. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass

from posudek.analyses.method import Result
from posudek.analyses.pairwise import Consistency

ByCriterion = Mapping[str, float]
_SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class Respondents:
    n: int
    share: float
    weights: ByCriterion


@dataclass(frozen=True)
class Limb:
    """A node of a tree of groups. `weight` is within its group, and `overall` of the whole."""

    name: str
    depth: int
    weight: float
    overall: float
    is_group: bool


@dataclass(frozen=True)
class Weighing:
    """One method's weights: the mean of its evaluators'. A lone evaluator is named "".

    `points` are the mean figures that the weights were drawn from, where the method has any.
    With `pools_points`, the weights are the shares of those means instead.
    """

    weights: ByCriterion
    share: float
    n: int
    points: ByCriterion | None
    spread: ByCriterion | None
    kendalls_w: float | None
    kendalls_p: float | None
    evaluators: Mapping[str, ByCriterion]
    consistency: Mapping[str, Consistency]
    groups: Mapping[str, Mapping[str, Respondents]]
    tree: tuple[Limb, ...]
    derivation: str | None
    from_points: bool
    add_one: bool
    pools_points: bool

    @property
    def is_panel(self) -> bool:
        return self.n > 1

    @property
    def agreement_is_significant(self) -> bool:
        return self.kendalls_p is not None and self.kendalls_p < _SIGNIFICANCE

    @property
    def worst_consistency(self) -> float:
        return max(found.consistency_ratio for found in self.consistency.values())


@dataclass(frozen=True)
class WeightsResult(Result):
    """`evaluators` are those whom every method with several evaluators has, averaged likewise."""

    weights: ByCriterion
    ranks: ByCriterion
    methods: Mapping[str, Weighing]
    evaluators: Mapping[str, ByCriterion]

    @property
    def ranked(self) -> list[tuple[str, float]]:
        """The criteria with their weights, from the heaviest."""
        return sorted(self.weights.items(), key=lambda item: item[1], reverse=True)

    @property
    def heaviest(self) -> list[str]:
        return [name for name, rank in self.ranks.items() if rank == min(self.ranks.values())]

    @property
    def are_equal(self) -> bool:
        return len(set(self.ranks.values())) == 1
