"""The choice among variants: which is best, and at what input another takes its place."""

from collections.abc import Mapping
from functools import partial

import numpy as np

from posudek.analyses.investment.result import Outcome, RateSpan, Recommendation
from posudek.maths.cash_flow import npv
from posudek.maths.roots import root_between

_LOWER_IS_BETTER = ("payback", "discounted_payback")
_CRITERIA = ("npv", "irr", "profitability_index", "discounted_payback")
_RATES = np.linspace(0, 0.3, 1201)


def recommend(variants: Mapping[str, Outcome], criterion: str) -> Recommendation:
    """A payback that never comes loses. Any other missing figure leaves its criterion undecided."""
    best_by = {}
    for name in dict.fromkeys((criterion, *_CRITERIA)):
        figures = {variant: outcome.indicator(name) for variant, outcome in variants.items()}
        sign = -1 if name in _LOWER_IS_BETTER else 1
        scores = {variant: sign * x for variant, x in figures.items() if x is not None}
        if scores and (sign < 0 or len(scores) == len(figures)):
            top = max(scores.values())
            best_by[name] = tuple(v for v, x in scores.items() if np.isclose(x, top, 1e-9, 1e-9))
    best = best_by[criterion][0] if criterion in best_by else None
    needed = _end_values_needed(variants)
    if needed:
        best = None
    dissenting = tuple(name for name, winners in best_by.items() if best and best not in winners)
    by_rate = () if needed else _best_by_rate(variants)
    return Recommendation(criterion, best, best_by, dissenting, needed, by_rate)


def without_end_value(variants: Mapping[str, Outcome]) -> list[str]:
    """Those that keep the property and count nothing for it, while another counts its worth.

    Where the others buy the property, a variant that buys nothing has nothing to keep.
    """
    counting = [outcome for outcome in variants.values() if outcome.counts_property]
    all_buy = all("outlays" in outcome.lines for outcome in counting)
    return [
        name
        for name, outcome in variants.items()
        if counting and outcome.lines and not outcome.counts_property
        if "outlays" in outcome.lines or not all_buy
    ]


def _end_values_needed(variants: Mapping[str, Outcome]) -> dict[str, float]:
    """The end value at which each such variant would draw level with the leader.

    A leader that lacks one too would gain from it as well.
    """
    keeping = without_end_value(variants)
    leader = max(variants, key=lambda name: variants[name].npv)
    gain = variants[leader].discount_factors[-1] if leader in keeping else 0.0
    return {
        name: (variants[leader].npv - variants[name].npv) / (factor - gain)
        for name in keeping
        if (factor := variants[name].discount_factors[-1]) > gain
    }


def _best_by_rate(variants: Mapping[str, Outcome]) -> tuple[RateSpan, ...]:
    """The variant with the highest NPV at each rate up to 30 %.

    It is left out where the variants differ in their rate, or their flows depend on it.
    """
    outcomes = variants.values()
    saves = any(o.numbers.own_money and o.numbers.own_money.years for o in outcomes)
    if saves or len({outcome.discount_rate for outcome in outcomes}) > 1:
        return ()
    names, flows = list(variants), [np.array(outcome.flows) for outcome in outcomes]
    values = np.array([npv(flow, _RATES[:, np.newaxis]) for flow in flows])
    leaders = values.round(4).argmax(axis=0)

    def lead(rate: float, first: int, second: int) -> float:
        return float(npv(flows[first], rate) - npv(flows[second], rate))

    starts = [(0.0, leaders[0])]
    for step in np.flatnonzero(np.diff(leaders)):
        pair, (low, high) = tuple(leaders[step : step + 2]), _RATES[step : step + 2]
        crosses = lead(low, *pair) * lead(high, *pair) < 0
        start = (
            root_between(partial(lead, first=pair[0], second=pair[1]), low, high)
            if crosses
            else low
        )
        starts.append((float(start), pair[1]))
    ends = [*(start for start, _ in starts[1:]), None]
    return tuple(
        RateSpan(names[leader], start, end)
        for (start, leader), end in zip(starts, ends, strict=True)
        if start != end
    )
