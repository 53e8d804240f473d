"""What the summary says of a market survey."""

from collections.abc import Mapping

from posudek.analyses.market.result import MarketResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table


def summarise(result: MarketResult, tables: Mapping[str, Table]) -> Summary:
    is_asking = tables[result.sample.table].settings.prices == "asking"
    return Summary(
        reasons=[Point("basis")],
        firmness=[Point("spread")] if result.n > 1 else [],
        risks=[Risk(Point("median"))]
        if result.outliers and result.screening.action != "exclude"
        else [],
        caveats={"asking_prices_only": Point("asking")} if is_asking else {},
    )
