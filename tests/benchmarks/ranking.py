"""1,000 alternatives × 20 criteria under 1,000 evaluators' weights, against pymcdm."""

import numpy as np
from pymcdm import methods, normalizations
from timing import best_of

from posudek.maths import ranking

random = np.random.default_rng(1)
values, weights = random.uniform(1, 100, (1000, 20)), random.dirichlet(np.ones(20), 1000)
maximise = random.random(20) < 0.5
types = np.where(maximise, 1, -1)
peers = [
    methods.WSM(normalizations.minmax_normalization),
    methods.TOPSIS(normalizations.vector_normalization),
]


def ours():
    table = ranking.Table(values, maximise)
    return [method(table).ranks(weights) for method in (ranking.wsa, ranking.topsis)]


def theirs():
    return [
        [peer.rank(peer(values, row, types, validation=False)) for row in weights] for peer in peers
    ]


assert np.array_equal(ours(), theirs())
own, other = best_of(3, ours), best_of(1, theirs)
print(f"posudek {own:.2f} s, pymcdm {other:.2f} s: {other / own:.1f} times faster")
