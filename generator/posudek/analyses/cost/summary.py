"""What the summary says of the cost approach."""

from collections.abc import Mapping

from posudek.analyses.cost.result import CostResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_MORE_WEAR, _LOWER_COST, _CHEAPER_LAND = 0.1, 0.1, 0.2


def summarise(result: CostResult, tables: Mapping[str, Table]) -> Summary:
    lost = sum(
        min(_MORE_WEAR * building.value / (1 - building.wear.share), building.value)
        for building in result.buildings.values()
        if building.wear.share < 1
    )
    changes = [
        (Point("more_wear", by=_MORE_WEAR), lost * (1 + result.outdoor_share)),
        (Point("lower_cost", by=_LOWER_COST), _LOWER_COST * (result.value - result.land_value)),
        (Point("cheaper_land", by=_CHEAPER_LAND), _CHEAPER_LAND * result.land_value),
    ]
    return Summary(
        reasons=[Point("basis")],
        firmness=[Point("no_market")],
        risks=[Risk(point, -amount / result.value) for point, amount in changes if result.value],
        value=result.value,
    )
