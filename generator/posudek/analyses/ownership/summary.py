"""What the summary says of a share."""

from collections.abc import Mapping

from posudek.analyses.ownership.run import OwnershipResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_MORE_DISCOUNT = 0.1


def summarise(result: OwnershipResult, tables: Mapping[str, Table]) -> Summary:
    kept = result.unrounded / result.net
    whole = result.working[0].link
    parts = {whole: kept * result.whole} if whole else {}
    for line in result.deducted:
        if line.link:
            parts[line.link] = parts.get(line.link, 0) - kept * line.value
    risks = []
    if result.is_share and result.discount + _MORE_DISCOUNT < 1:
        point = Point("more_discount", rate=result.discount + _MORE_DISCOUNT)
        risks.append(Risk(point, -_MORE_DISCOUNT / (1 - result.discount), stands_alone=True))
    firmness = [Point("discounted" if result.discount else "plain")] if result.is_share else []
    if result.low is not None and result.high is not None:
        firmness.insert(0, Point("range"))
    return Summary([Point("steps")], firmness, risks, value=result.unrounded, parts=parts)
