"""The keys of `method: market`."""

from typing import Annotated, Literal

from pydantic import Field

from posudek.case.fields import AS_RATE, Names, Positive, Settings
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings


class OutlierSettings(Settings):
    short_form = "by"
    by: Literal["iqr", "grubbs", "none"] = "iqr"
    action: Literal["flag", "exclude"] = "flag"
    factor: Positive = 1.5
    significance: Annotated[float, Field(gt=0, lt=0.5), AS_RATE] = 0.05


class Market(Analysis):
    data: TableSettings
    price: str | None = None
    per: str | None = None
    by: Names = Field(default_factory=list)
    average: Literal["pooled", "groups"] = "pooled"
    outliers: OutlierSettings = Field(default_factory=OutlierSettings)
    duplicates: Literal["flag", "exclude"] = "flag"
