"""What the summary says of a spatial model."""

from collections.abc import Mapping

from posudek.analyses.spatial.result import SpatialResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_LOWER_PRICES = 0.05


def summarise(result: SpatialResult, tables: Mapping[str, Table]) -> Summary:
    is_asking = tables[result.sample.table].settings.prices == "asking"
    caveats = {"asking_prices_only": Point("asking")} if is_asking else {}
    firmness, risks = [Point("accuracy")], []
    if result.value is not None:
        subject = next(iter(result.subjects.values()))
        heaviest, *others = subject.comparables
        firmness.insert(0, Point("interval", s=subject))
        error = result.validation.random.model.median_error or 0
        risks.append(Risk(Point("usual_error", error=error), 1 / (1 + error) - 1))
        if others:
            mean = sum(c.weight * c.adjusted_price for c in others) / (1 - heaviest.weight)
            risks.append(Risk(Point("left_out"), mean / subject.value - 1))
        if is_asking:
            risks.append(Risk(Point("lower_prices", by=_LOWER_PRICES), -_LOWER_PRICES))
    elif result.subjects:
        risks.append(
            Risk(Point("market_falls", by=_LOWER_PRICES, amount=_LOWER_PRICES * result.total))
        )
        risks.append(Risk(Point("unseen")))
    return Summary([Point("basis")], firmness, risks, caveats, value=result.value)
