"""What the summary says of weights."""

from collections.abc import Mapping

from posudek.analyses.summary import Point, Summary
from posudek.analyses.weights.result import WeightsResult
from posudek.case.tables.table import Table


def summarise(result: WeightsResult, tables: Mapping[str, Table]) -> Summary:
    gaps = {
        name: [weighing.weights[name] for weighing in result.methods.values()]
        for name in result.weights
    }
    widest = max(gaps, key=lambda name: max(gaps[name]) - min(gaps[name]))
    spread = Point("spread", criterion=widest, low=min(gaps[widest]), high=max(gaps[widest]))
    return Summary(reasons=[Point("methods")], firmness=[spread] if len(result.methods) > 1 else [])
