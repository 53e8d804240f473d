"""The result of `weights`. Its fields are the keys of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass

from posudek.analyses.method import Result
from posudek.analyses.pairwise import Consistency

ByCriterion = Mapping[str, float]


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


@dataclass(frozen=True)
class WeightsResult(Result):
    """`evaluators` are those whom every method with several evaluators has, averaged likewise."""

    weights: ByCriterion
    ranks: ByCriterion
    methods: Mapping[str, Weighing]
    evaluators: Mapping[str, ByCriterion]
