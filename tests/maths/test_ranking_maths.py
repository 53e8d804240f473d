"""Random tables against pymcdm, with its normalisation set to match."""

import numpy as np
import pytest
from pymcdm import methods, normalizations

from posudek.maths import ranking

pytestmark = pytest.mark.filterwarnings("ignore:Alternatives with indices")


def vector(column, cost=False):
    unit = column / np.linalg.norm(column)
    return 1 - unit if cost else unit


def max_minus(column, cost=False):
    return vector(column.max() - column if cost else column)


def promethee(table):
    columns = table.values.shape[1]
    return ranking.promethee(table, np.full(columns, 5.0), np.full(columns, 30.0))


PEERS = {
    "wsa": (ranking.wsa, lambda _: methods.WSM(normalizations.minmax_normalization)),
    "basic": (ranking.basic_variant, lambda _: methods.WSM(normalizations.linear_normalization)),
    "ahp": (ranking.ahp, lambda _: methods.WSM(normalizations.sum_normalization)),
    "topsis": (ranking.topsis, lambda _: methods.TOPSIS(vector)),
    "max_minus": (lambda table: ranking.topsis(table, True), lambda _: methods.TOPSIS(max_minus)),
    "promethee": (promethee, lambda n: methods.PROMETHEE_II("vshape_2", p=[30] * n, q=[5] * n)),
}


@pytest.mark.parametrize("name", PEERS)
@pytest.mark.parametrize("seed", range(15))
def test_scores_agree_with_pymcdm(name, seed):
    random = np.random.default_rng(seed)
    rows, columns = random.integers(3, 15), random.integers(2, 8)
    values, weights = random.uniform(1, 100, (rows, columns)), random.dirichlet(np.ones(columns), 3)
    maximise = random.random(columns) < 0.5
    ours, theirs = PEERS[name]
    types = np.where(maximise, 1, -1)
    expected = [theirs(columns)(values, row, types, validation=False) for row in weights]
    assert ours(ranking.Table(values, maximise)).score(weights) == pytest.approx(np.array(expected))
