"""What the summary says of a comparison."""

from collections.abc import Mapping

import numpy as np

from posudek.analyses.comparison.result import ComparisonResult, Estimate
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_LOWER_PRICES = 0.05
_CLOSE_CV, _WIDE_CV = 0.1, 0.2


def summarise(result: ComparisonResult, tables: Mapping[str, Table]) -> Summary:
    estimate = next(iter(result.prices.values()))
    asking = [
        name for name, comparable in result.comparables.items() if comparable.kind == "asking"
    ]
    firmness, doubts = [Point("single")], {}
    if result.cv is not None:
        agreement = (
            "close" if result.cv <= _CLOSE_CV else "fair" if result.cv <= _WIDE_CV else "wide"
        )
        firmness = [Point("range", e=estimate, agreement=agreement)]
        if agreement == "wide":
            doubts["wide_scatter"] = Point("scatter", e=estimate)
    return Summary(
        reasons=[Point("basis", e=estimate, asks=len(asking) == result.n)],
        firmness=firmness,
        risks=_risks(result, estimate, asking),
        caveats={"asking_prices_only": Point("asking")} if len(asking) == result.n else {},
        doubts=doubts,
        value=result.value,
    )


def _risks(result: ComparisonResult, estimate: Estimate, asking: list[str]) -> list[Risk]:
    prices = {name: price.unit_price for name, price in estimate.comparables.items()}

    def share(unit_prices: Mapping[str, float]) -> float:
        """By which the value changes, if these are the adjusted unit prices."""
        figures = list(unit_prices.values())
        weights = [result.comparables[name].weight for name in unit_prices]
        if not any(weights):
            return 0
        average = (
            np.median(figures)
            if result.average == "median"
            else np.average(figures, weights=weights)
        )
        added = result.standard.total_amount if result.standard else 0
        return float((average / estimate.average - 1) * (1 - added / estimate.value))

    lowered = prices | {name: prices[name] * (1 - _LOWER_PRICES) for name in asking}
    unadjusted = {name: p.unit_price / (1 + p.effect) for name, p in estimate.comparables.items()}
    risks = [
        Risk(Point("lower_prices", by=_LOWER_PRICES), share(lowered)),
        Risk(Point("unadjusted"), share(unadjusted)),
    ]
    if result.n > 1:
        without = {name: share({n: p for n, p in prices.items() if n != name}) for name in prices}
        weightiest = max(without, key=lambda name: abs(without[name]))
        risks.append(Risk(Point("left_out", id=weightiest), without[weightiest]))
    return risks
