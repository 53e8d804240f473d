"""What the summary says of an administrative price."""

from collections.abc import Mapping

from posudek.analyses.administrative.result import AdministrativeResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_KEPT_AT_CAP = 0.2


def summarise(result: AdministrativeResult, tables: Mapping[str, Table]) -> Summary:
    net = result.unburdened - result.deduction
    risks = []
    for name, item in result.items.items():
        if item.worse_condition and net:
            change = item.worse_condition * item.value * (_KEPT_AT_CAP if result.is_capped else 1)
            risks.append(
                Risk(Point("worse_condition", item=name, by=-item.worse_condition), change / net)
            )
    caveats = {}
    if result.entered:
        caveats["entered"] = Point("entered")
    if result.year != result.tables_year:
        caveats["later_year"] = Point("later_year")
    return Summary([Point("basis")], [Point("no_market")], risks, caveats, value=result.value)
