"""The keys of `method: residual`."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from posudek.case import units
from posudek.case.fields import (
    AS_RATE,
    OR_ANALYSIS,
    Area,
    Money,
    Positive,
    Settings,
    Share,
    Text,
    measured,
)
from posudek.case.messages import tr
from posudek.case.settings import Analysis

Part = Annotated[float, Field(ge=0, lt=1), AS_RATE]
SIZES = {"area": "area", "volume": "volume", "count": "piece"}
"""The keys that a line's size may have, each with its unit in a working."""


def _unit_of_price(line: Mapping[str, Any]) -> units.Expected:
    if line.get("area") is not None:
        return units.PER_AREA
    return units.PER_THING if line.get("volume") is None else units.money(units.M3)


class CostLine(Settings):
    """An amount; or an area, a volume or a count, each with its own kind of price."""

    short_form = "amount"
    amount: Annotated[Money, OR_ANALYSIS] | None = None
    area: Area | None = None
    volume: Annotated[float, Field(gt=0), measured(units.VOLUME)] | None = None
    count: Positive | None = None
    unit_price: Annotated[float, Field(ge=0), measured(_unit_of_price)] | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        given = self.model_fields_set - {"vat"}
        if given != {"amount"} and given not in ({size, "unit_price"} for size in SIZES):
            raise ValueError(
                tr("give an 'amount', or a 'unit_price' with 'area', 'volume' or 'count'")
            )
        return self


class SalesLine(CostLine):
    vat: Share = 0.0


class Finance(Settings):
    rate: Share
    months: Annotated[float, Field(gt=0, le=600), measured(units.MONTHS)]
    preparation_months: Annotated[float, Field(ge=0, le=600), measured(units.MONTHS)] = 0.0


class Profit(Settings):
    rate: Part
    of: Literal["cost", "sales"]


class Residual(Analysis):
    description: Text | None = None
    sales: Annotated[dict[str, SalesLine], Field(min_length=1)]
    construction: Annotated[dict[str, CostLine], Field(min_length=1)]
    fees: Share = 0.0
    contingency: Share = 0.0
    selling_costs: Part = 0.0
    finance: Finance | None = None
    profit: Profit
    purchase_costs: Share = 0.0
    land_area: Area | None = None
    floor_area: Area | None = None
