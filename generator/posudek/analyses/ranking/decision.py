"""A decision problem: its table, and the order that the chosen methods give it together."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from posudek.analyses.ranking.settings import Ranking
from posudek.maths import Array, ranking
from posudek.maths.ranking import Scorer, Table
from posudek.maths.weights import normalised


@dataclass(frozen=True)
class Decision:
    """`values` has a column for each of `criteria`, none of them constant."""

    settings: Ranking
    labels: tuple[str, ...]
    criteria: tuple[str, ...]
    values: Array
    weights: Array

    @cached_property
    def table(self) -> Table:
        directions = [self.settings.criteria[name].direction != "min" for name in self.criteria]
        return Table(self.values, np.array(directions))

    @cached_property
    def scorers(self) -> dict[str, Scorer]:
        settings, table = self.settings, self.table
        own = [settings.criteria[name] for name in self.criteria]
        indifference = np.array([criterion.indifference for criterion in own])
        preference = np.array([criterion.preference or criterion.indifference for criterion in own])
        options = {
            "topsis": (settings.topsis == "max_minus",),
            "promethee": (indifference, preference),
            "electre": (settings.electre.concordance, settings.electre.discordance),
        }
        return {
            name: getattr(ranking, name)(table, *options.get(name, ())) for name in settings.using
        }

    @property
    def shares(self) -> Mapping[str, float]:
        given = self.settings.consensus
        return {name: given.get(name, 1 / len(self.settings.using)) for name in self.settings.using}

    def consensus(self, weights: Array) -> Array:
        """For each row of weights, the weighted mean of the methods' ranks."""
        ranks = (share * self.scorers[name].ranks(weights) for name, share in self.shares.items())
        return np.round(sum(ranks, np.zeros(1)), 9)

    def leaders(self) -> list[str]:
        (own,) = self.consensus(self.weights[np.newaxis])
        return [label for label, rank in zip(self.labels, own, strict=True) if rank == own.min()]

    def without(self, row: int) -> "Decision | None":
        """The same problem less one alternative; None if the rest cannot be told apart."""
        values = np.delete(self.values, row, axis=0)
        varies = np.ptp(values, axis=0) > 0
        if not self.weights[varies].any():
            return None
        return replace(
            self,
            labels=self.labels[:row] + self.labels[row + 1 :],
            criteria=tuple(name for name, kept in zip(self.criteria, varies, strict=True) if kept),
            values=values[:, varies],
            weights=normalised(self.weights[varies]),
        )
