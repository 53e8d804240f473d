"""What the summary says of rental yields."""

from collections.abc import Mapping

from posudek.analyses.rental_yield.run import RentalYieldResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table


def summarise(result: RentalYieldResult, tables: Mapping[str, Table]) -> Summary:
    best = result.localities[result.best]
    rivals = {name: place for name, place in result.localities.items() if name != result.best}
    firmness = []
    if rivals and best.net_yield > 0:
        name = max(rivals, key=lambda name: rivals[name].net_yield)
        if (second := rivals[name].net_yield) > 0:
            firmness.append(
                Point("rival", x=name, second=second, dearer=best.net_yield / second - 1)
            )
    empty_month = best.monthly_rent * (1 - result.income_tax) / best.price
    return Summary(
        reasons=[Point("basis", best=best)],
        firmness=firmness,
        risks=[Risk(Point("empty_month", loss=empty_month))],
        choice=result.best,
    )
