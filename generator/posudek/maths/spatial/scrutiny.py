"""How far each price lies from what its neighbours foretell, and how much to doubt it."""

from dataclasses import dataclass

import numpy as np

from posudek.maths import Array
from posudek.maths.spatial.properties import Rows
from posudek.maths.spatial.trend import robust_scale

_DOUBTFUL, GROSS = 2.0, 6.0


@dataclass(frozen=True)
class Scrutiny:
    """Each sale was foretold from its `witnesses`, by their `weights`."""

    residuals: Array
    foretold: Array
    variances: Array
    witnesses: Rows
    weights: Array

    @property
    def gross_errors(self) -> Rows:
        return np.flatnonzero(np.abs(self.surprises(np.arange(len(self.residuals)))) > GROSS)

    def surprises(self, rows: Rows, left_out: Rows | None = None) -> Array:
        """Errors in standard deviations.

        A sale that is `left_out` of a set of rows is no witness to them. Otherwise an odd price
        would cast doubt on its neighbours, and so widen its own interval.
        """
        foretold = self.foretold[rows]
        if left_out is not None:
            is_left_out = self.witnesses[rows] == left_out[:, np.newaxis, np.newaxis]
            shares = (self.weights[rows] * is_left_out).sum(axis=-1).clip(max=0.9)
            foretold = (foretold - shares * self.residuals[left_out, np.newaxis]) / (1 - shares)
        return np.asarray((self.residuals[rows] - foretold) / np.sqrt(self.variances[rows]))

    def doubts(self, rows: Rows, surprises: Array) -> Array:
        """The noise to add to each price. It grows so fast that a gross error has no weight."""
        excess = np.maximum(surprises**2 - _DOUBTFUL**2, 0)
        return np.asarray(self.variances[rows] * excess * (0.25 + excess / GROSS**2))


def scrutinise(
    residuals: Array, foretold: Array, variances: Array, witnesses: Rows, weights: Array
) -> Scrutiny:
    """The variances are scaled so that the usual surprise is that of a normal error."""
    scale = robust_scale((residuals - foretold) / np.sqrt(variances))
    return Scrutiny(residuals, foretold, variances * scale**2, witnesses, weights)
