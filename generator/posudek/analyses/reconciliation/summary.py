"""What the summary says of a reconciliation."""

from collections.abc import Mapping

from posudek.analyses.reconciliation.run import ReconciliationResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table


def summarise(result: ReconciliationResult, tables: Mapping[str, Table]) -> Summary:
    parts: dict[str, float] = {}
    for part in result.values.values():
        for name, amount in part.rests_on.items():
            if part.weight:
                parts[name] = parts.get(name, 0) + part.weight * amount
    reasons = [Point("authors_reason")] if result.reason else []
    if len(result.values) == 1:
        ((key, only),) = result.values.items()
        if only.analysis is None:
            reasons.insert(0, Point("derived" if only.derivation else "given", key=key))
        return Summary(reasons, value=result.unrounded, parts=parts, repeats=only.analysis)

    firmness = [Point("range")]
    counted = [part for part in result.values.values() if part.weight]
    low = min(part.low or part.value for part in counted)
    high = max(part.high or part.value for part in counted)
    if low < result.low or high > result.high:
        firmness.append(Point("wider_range", low=low, high=high))
    return Summary(
        reasons=[Point("weighted"), *reasons],
        firmness=firmness,
        risks=[Risk(Point("lowest_alone"), result.low / result.unrounded - 1, stands_alone=True)],
        value=result.unrounded,
        parts=parts,
    )
