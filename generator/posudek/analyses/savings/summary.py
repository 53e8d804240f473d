"""What the summary says of building savings."""

from collections.abc import Mapping

from posudek.analyses.savings.run import SavingsResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table


def summarise(result: SavingsResult, tables: Mapping[str, Table]) -> Summary:
    return Summary(
        reasons=[Point("make_up")],
        firmness=[Point("target")] if result.target else [],
        risks=[Risk(Point("no_support"))] if result.support else [],
    )
