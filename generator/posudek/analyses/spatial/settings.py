"""The keys of `method: spatial`."""

from typing import Annotated

from pydantic import Field

from posudek.analyses.predictors import PredictorSettings
from posudek.case.fields import AS_NUMBER, YesNo
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings


class Spatial(Analysis):
    data: TableSettings
    predictors: dict[str, PredictorSettings] = Field(default_factory=dict)
    subjects: TableSettings | None = None
    use_dates: YesNo = True
    grids: Annotated[int, Field(ge=0, le=50), AS_NUMBER] = 3
