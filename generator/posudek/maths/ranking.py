"""Methods that rank alternatives by several criteria.

Each is prepared once from the table, and then scores any number of rows of weights at once.
A table has a row for each alternative, and no column is constant.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from posudek.maths import Array
from posudek.maths.ranks import ascending_ranks
from posudek.maths.weights import normalised


@dataclass(frozen=True)
class Table:
    """`gains` are the values with each minimised column negated, so that more is always better."""

    values: Array
    maximise: Any

    @property
    def gains(self) -> Array:
        return np.where(self.maximise, self.values, -self.values)


@dataclass(frozen=True)
class Workings:
    """By alternative and criterion, by alternative, and by pair of alternatives."""

    matrices: Mapping[str, Array]
    vectors: Mapping[str, Array] = field(default_factory=dict)
    pairs: Mapping[str, Array] = field(default_factory=dict)
    contributions: Array | None = None


@dataclass(frozen=True)
class Scorer:
    """`score` takes rows of weights to rows of scores. `explain` takes one row."""

    score: Callable[[Array], Array]
    explain: Callable[[Array], Workings]
    lower_is_better: bool = False

    def ranks(self, weights: Array) -> Array:
        return ranks_of(self.score(weights) * (-1 if self.lower_is_better else 1))


def ranks_of(scores: Array, method: str = "average") -> Array:
    """1 for the highest along the last axis. Scores that differ only by rounding noise tie."""
    return ascending_ranks(-np.round(scores, 11), method)


def _column_ranks(table: Table) -> Array:
    return ranks_of((table.gains / np.abs(table.values).max(axis=0)).T).T


def _additive(utilities: Array, name: str, shown: Array | None = None) -> Scorer:
    def explain(weights: Array) -> Workings:
        return Workings(
            {name: utilities if shown is None else shown}, contributions=utilities * weights
        )

    return Scorer(lambda weights: weights @ utilities.T, explain)


def weighted_rank(table: Table) -> Scorer:
    """Σ w (m + 1 − rank), with tied ranks averaged."""
    ranks = _column_ranks(table)
    return _additive(len(ranks) + 1 - ranks, "ranks", ranks)


def _between_basal_and_ideal(table: Table) -> Array:
    gains = table.gains
    return np.asarray((gains - gains.min(axis=0)) / np.ptp(gains, axis=0))


def wsa(table: Table) -> Scorer:
    """Σ w (y − basal) / (ideal − basal)."""
    return _additive(_between_basal_and_ideal(table), "normalised")


def _as_ratios(table: Table) -> Array:
    return np.where(table.maximise, table.values, 1 / table.values)


def basic_variant(table: Table) -> Scorer:
    """Σ w · y / best, or best / y for a minimised criterion. Values must be positive."""
    ratios = _as_ratios(table)
    return _additive(ratios / ratios.max(axis=0), "ratios")


def ahp(table: Table) -> Scorer:
    """Σ w · priority: a column's values, or their reciprocals, scaled to sum to 1."""
    return _additive(normalised(_as_ratios(table).T).T, "priorities")


def topsis(table: Table, converts_minimised: bool = False) -> Scorer:
    """d⁻ / (d⁺ + d⁻) after vector normalisation.

    On request, a minimised y first becomes max − y.
    """
    values, maximise = table.values, table.maximise
    if converts_minimised:
        values, maximise = np.where(maximise, values, values.max(axis=0) - values), True
    unit = values / np.linalg.norm(values, axis=0)
    gains = np.where(maximise, unit, -unit)
    to_ideal, to_basal = np.square(gains.max(axis=0) - gains), np.square(gains - gains.min(axis=0))

    def distances(weights: Array) -> tuple[Array, Array]:
        squares = np.square(weights)
        return np.sqrt(squares @ to_ideal.T), np.sqrt(squares @ to_basal.T)

    def score(weights: Array) -> Array:
        ideal, basal = distances(weights)
        return basal / (ideal + basal)

    def explain(weights: Array) -> Workings:
        ideal, basal = distances(weights)
        shares = (
            to_basal * np.square(weights) / np.where(basal > 0, np.square(basal), 1)[:, np.newaxis]
        )
        matrices = {"weighted": unit * weights, "unit": unit}
        return Workings(
            matrices | ({"converted": values} if converts_minimised else {}),
            {"to_ideal": ideal, "to_basal": basal},
            contributions=shares * score(weights)[:, np.newaxis],
        )

    return Scorer(score, explain)


def _by_order_of_weights(one: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """For a method that sees only the criteria's ranks, which many rows of weights share."""

    def score(weights: Array) -> Array:
        orders, which = np.unique(ranks_of(weights), axis=0, return_inverse=True)
        return np.array([one(order) for order in orders])[which.ravel()]

    return score


def lexicographic(table: Table) -> Scorer:
    """The place by the weightiest criterion, with ties broken by the next.

    Criteria of equal weight act as one, by the sum of their ranks, so their order is no matter.
    """
    ranks = _column_ranks(table)

    def places(order: Array) -> Array:
        keys = np.column_stack([ranks[:, order == level].sum(axis=1) for level in np.unique(order)])
        return ranks_of(-np.unique(keys, axis=0, return_inverse=True)[1].ravel().astype(float))

    return Scorer(_by_order_of_weights(places), lambda _: Workings({"ranks": ranks}), True)


def oreste(table: Table) -> Scorer:
    """The sum of the overall ranks of ∛((rank in the criterion³ + the criterion's rank³) / 2)."""
    ranks = _column_ranks(table)

    def steps(order: Array) -> dict[str, Array]:
        distances = np.cbrt((ranks**3 + order**3) / 2)
        overall = ranks_of(-distances.ravel()).reshape(ranks.shape)
        return {"overall_ranks": overall, "ranks": ranks, "distances": distances}

    score = _by_order_of_weights(lambda order: steps(order)["overall_ranks"].sum(axis=1))
    return Scorer(score, lambda weights: Workings(steps(ranks_of(weights))), True)


def promethee(table: Table, indifference: Array, preference: Array) -> Scorer:
    """The net flow of PROMETHEE II. Preference rises linearly between the two thresholds."""
    leads = table.gains[:, np.newaxis] - table.gains - indifference
    ramp = preference - indifference
    is_ahead = leads > 1e-12 * np.abs(table.values).max(axis=0)
    degrees = np.where(ramp > 0, np.clip(leads / np.where(ramp > 0, ramp, 1), 0, 1), is_ahead)
    others = len(degrees) - 1
    net = (degrees.sum(axis=1) - degrees.sum(axis=0)) / others

    def explain(weights: Array) -> Workings:
        index = degrees @ weights
        flows = {
            "positive_flow": index.sum(axis=1) / others,
            "negative_flow": index.sum(axis=0) / others,
        }
        return Workings({"net_flows": net}, flows, {"preferences": index}, net * weights)

    return Scorer(lambda weights: weights @ net.T, explain)


def electre(table: Table, least_concordance: float, most_discordance: float) -> Scorer:
    """ELECTRE I, scored as the number of alternatives outranked less the number that outrank.

    Discordance is the largest shortfall in any criterion, as a share of that criterion's range.
    """
    scaled = _between_basal_and_ideal(table)
    leads = scaled[:, np.newaxis] - scaled
    at_least, discordance = (leads >= -1e-12).astype(float), np.maximum(-leads, 0).max(axis=2)
    is_allowed = (discordance <= most_discordance + 1e-12) & ~np.eye(len(scaled), dtype=bool)

    def outranks(weights: Array) -> Array:
        return np.asarray((at_least @ weights >= least_concordance - 1e-12) & is_allowed, float)

    def score(weights: Array) -> Array:
        return np.array([(own := outranks(row)).sum(axis=1) - own.sum(axis=0) for row in weights])

    def explain(weights: Array) -> Workings:
        relation = outranks(weights)
        counts = {"outranks": relation.sum(axis=1), "outranked": relation.sum(axis=0)}
        pairs = {
            "concordance": at_least @ weights,
            "discordance": discordance,
            "outranking": relation,
        }
        return Workings({}, counts, pairs)

    return Scorer(score, explain)


def dominators(table: Table) -> list[Any]:
    """For each alternative, those that are worse in nothing and better in something."""
    gains = table.gains
    return [np.flatnonzero((gains >= own).all(axis=1) & (gains > own).any(axis=1)) for own in gains]
