"""Tries the model on sales that took no part in its fit, beside two plain rivals."""

from dataclasses import dataclass, replace
from math import ceil
from typing import NamedTuple

import numpy as np

from posudek.maths import Array
from posudek.maths.accuracy import Accuracy, accuracy
from posudek.maths.spatial.model import fit
from posudek.maths.spatial.properties import Properties, Rows, shuffled

_FOLDS, _ENOUGH_TESTED, _MOST_TESTED = 5, 400, 2000
_LATEST_SHARE, _FEWEST_LATE, _FEWEST_EARLY = 0.15, 15, 40
_FENCE = 3.0


class Split(NamedTuple):
    fitted: Rows
    tested: Rows


@dataclass(frozen=True)
class Trial:
    """`coverage` is the share of prices within their intervals.

    It is also given for each quarter of the estimates, from the lowest, and for the quarter that
    lies farthest from other sales. COD, PRD and PRB leave out the `trimmed` prices.
    """

    n: int
    folds: int
    model: Accuracy
    unit_price: Accuracy
    regression: Accuracy
    trimmed: int
    coverage: float
    coverage_by_quartile: tuple[float, ...]
    coverage_where_sparse: float


def random_splits(groups: Rows) -> list[Split]:
    """Fifths of the properties: as many of them as give enough tested rows."""
    order = shuffled(int(groups.max()) + 1)[groups]
    splits = []
    for fold in range(min(_FOLDS, ceil(_FOLDS * _ENOUGH_TESTED / (groups.max() + 1)))):
        is_tested = (order % _FOLDS == fold) & (order < _FOLDS * _MOST_TESTED)
        splits.append(Split(np.flatnonzero(~is_tested), np.flatnonzero(is_tested)))
    return splits


def forward_split(dates: Array, groups: Rows) -> Split | None:
    """The latest sales are tested. Their earlier adverts are on neither side."""
    is_late = dates > np.quantile(dates, 1 - _LATEST_SHARE, method="lower")
    if not is_late.any():
        is_late = dates == dates.max()
    late, early = np.flatnonzero(is_late), np.flatnonzero(~np.isin(groups, groups[is_late]))
    if len(late) < _FEWEST_LATE or len(np.unique(groups[early])) < _FEWEST_EARLY:
        return None
    return Split(early, np.sort(late[shuffled(len(late))[:_MOST_TESTED]]))


def foretell(sales: Properties, prices: Array, groups: Rows, split: Split) -> Array:
    """A row for each tested sale: its price, three estimates, its interval and its isolation."""
    known, known_prices, tested = sales[split.fitted], prices[split.fitted], sales[split.tested]
    valued = fit(known, known_prices, groups[split.fitted]).value(tested)
    by_area = np.median(known_prices / known.areas) * tested.areas
    by_regression = _plain_regression(known, known_prices, tested)
    estimates = [valued.values, by_area, by_regression]
    return np.column_stack(
        [prices[split.tested], *estimates, valued.lows, valued.highs, valued.nearest]
    )


def _plain_regression(known: Properties, prices: Array, tested: Properties) -> Array:
    """Least squares of the log price on the same attributes, with straight lines and no place."""

    def terms(properties: Properties) -> Array:
        columns = [np.ones((len(properties), 1))]
        for kind, seen, values in zip(
            known.kinds, known.attributes.T, properties.attributes.T, strict=True
        ):
            if kind == "category":
                columns.append(1.0 * (values[:, np.newaxis] == np.unique(seen)[1:]))
            elif kind in ("area", "log"):
                columns.append(np.log(values)[:, np.newaxis])
            else:
                columns.append((values[:, np.newaxis] - seen.mean()) / max(seen.std(), 1e-9))
        return np.hstack(columns)

    coefficients = np.linalg.lstsq(terms(known), np.log(prices), rcond=1e-9)[0]
    bounds = np.log([prices.min() / 100, prices.max() * 100])
    return np.asarray(np.exp((terms(tested) @ coefficients).clip(*bounds)))


def judge(folds: list[Array]) -> Trial:
    """Of what `foretell` gave for each split."""
    prices, *estimates, lows, highs, nearest = np.vstack(folds).T
    # A price that all three miss by far is a slip, and would swamp measures that are means.
    is_kept = ~np.all([_is_extreme(np.log(each / prices)) for each in estimates], axis=0)

    def judged(estimate: Array) -> Accuracy:
        kept = accuracy(estimate[is_kept], prices[is_kept])
        return replace(accuracy(estimate, prices), cod=kept.cod, prd=kept.prd, prb=kept.prb)

    is_covered = (lows <= prices) & (prices <= highs)

    def coverage_by(order: Array) -> tuple[float, ...]:
        quarters = np.array_split(is_covered[np.argsort(order.round(7), kind="stable")], 4)
        return tuple(float(quarter.mean()) for quarter in quarters)

    model, unit_price, regression = map(judged, estimates)
    return Trial(
        n=len(prices),
        folds=len(folds),
        model=model,
        unit_price=unit_price,
        regression=regression,
        trimmed=int((~is_kept).sum()),
        coverage=float(is_covered.mean()),
        coverage_by_quartile=coverage_by(np.log(estimates[0])),
        coverage_where_sparse=coverage_by(nearest)[-1],
    )


def _is_extreme(errors: Array) -> Array:
    first, third = np.quantile(errors, [0.25, 0.75])
    reach = _FENCE * (third - first) + 1e-9
    return np.asarray((errors < first - reach) | (errors > third + reach))
