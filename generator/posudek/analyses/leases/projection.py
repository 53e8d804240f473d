"""Each lease's rent, year by year.

A rent changes only on 1 January, so a year has at most two stretches with one rent each. Counting
the let months of a stretch gives the same as going month by month, and a spreadsheet can do it too.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from posudek.analyses.leases.result import Lease
from posudek.analyses.leases.settings import Leases
from posudek.maths import Array


class Stretch(NamedTuple):
    """The months from `first` up to `stop`, before which `rises` 1 Januaries have passed."""

    first: int
    stop: int
    rises: int


def stretches(year: int, first_month: int) -> list[Stretch]:
    """`year` counts from 0, and `first_month` is that of the valuation date, from 1."""
    first, january = 12 * year, 12 * year + 13 - first_month
    both = Stretch(first, january, year), Stretch(january, first + 12, year + 1)
    return [stretch for stretch in both if stretch.first < stretch.stop]


class Projection(NamedTuple):
    """Each has a row for every lease, and a column for every year and the one after the last."""

    rents: Array
    fees: Array
    let_months: Array
    paid_months: Array


def project(leases: Sequence[Lease], plan: Leases, first_month: int) -> Projection:
    def timing(name: str) -> Array:
        return np.array([getattr(lease.timing, name) for lease in leases], dtype=float)

    rent = np.array([lease.rent or 0 for lease in leases], dtype=float)
    indexation = np.array([lease.indexation for lease in leases], dtype=float)
    reverts, renewal, until = timing("reverts"), timing("renewal"), timing("paid_until")
    market = reverts * np.array([lease.market_rent or 0 for lease in leases], dtype=float)
    relet, first_rise = until + timing("void"), timing("first_rise")
    let_from, paid_from = timing("let_from"), timing("paid_from")

    rents, fees, let_months, paid_months = np.zeros((4, len(leases), plan.years + 1))
    for year in range(plan.years + 1):
        for stretch in stretches(year, first_month):
            indexed = rent * (1 + indexation) ** np.maximum(stretch.rises - first_rise, 0)
            grown = market * (1 + plan.market_growth) ** stretch.rises
            renewed = renewal * _months(stretch, until)
            paid_anew = renewed + (1 - renewal) * _months(stretch, relet + plan.rent_free_months)
            rents[:, year] += indexed * _months(stretch, paid_from, until) + grown * paid_anew
            is_relet_now = (stretch.first <= relet) & (relet < stretch.stop)
            fees[:, year] += is_relet_now * (1 - renewal) * plan.letting_fee_months * grown
            let_anew = renewed + (1 - renewal) * _months(stretch, relet)
            let_months[:, year] += _months(stretch, let_from, until) + reverts * let_anew
            paid_months[:, year] += _months(stretch, paid_from, until) + reverts * paid_anew
    return Projection(rents, fees, let_months, paid_months)


def _months(stretch: Stretch, first: Array, stop: Array | float = np.inf) -> Array:
    """How many of the stretch's months lie from `first` up to `stop`."""
    months: Array = np.minimum(stop, stretch.stop) - np.maximum(first, stretch.first)
    return months.clip(min=0)
