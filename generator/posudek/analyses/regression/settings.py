"""The keys of `method: regression`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from posudek.analyses.predictors import PredictorSettings
from posudek.case.fields import AS_NUMBER, AS_RATE, Names, Settings
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings
from posudek.maths.selection import Criterion


class SelectionSettings(Settings):
    short_form = "by"
    by: Criterion
    keep: Names = Field(default_factory=list)
    show: Annotated[int, Field(ge=1, le=50), AS_NUMBER] = 5


class LeveneSettings(Settings):
    short_form = "by"
    by: str | None = None
    groups: Annotated[int, Field(ge=2, le=20), AS_NUMBER] = 2
    centre: Literal["median", "mean"] = "median"


class Regression(Analysis):
    data: TableSettings
    target: str
    predictors: Annotated[dict[str, PredictorSettings], Field(min_length=1)]
    transform: Literal["none", "log"] = "none"
    back_transform: Literal["median", "smearing"] | None = None
    select: SelectionSettings | None = None
    standard_errors: Literal["classical", "hc3"] = "classical"
    confidence: Annotated[float, Field(ge=0.5, lt=1), AS_RATE] = 0.95
    significance: Annotated[float, Field(gt=0, lt=0.5), AS_RATE] = 0.05
    levene: LeveneSettings = Field(default_factory=LeveneSettings)
    normality: Literal["shapiro_wilk", "jarque_bera"] | None = None
    area: str | None = None
    subjects: TableSettings | None = None
    asking_price: str | None = None
    similar: Annotated[int, Field(ge=0, le=20), AS_NUMBER] = 5
    describe: Names = Field(default_factory=list)

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if self.back_transform and self.transform != "log":
            raise ValueError(tr("'back_transform' needs 'transform: log'; add that or remove it"))
        if "intercept" in self.predictors:
            raise ValueError(tr("'intercept' names the constant term; rename that column"))
        for name in self.select.keep if self.select else ():
            if name not in self.predictors:
                advice = suggest(name, self.predictors)
                raise ValueError(
                    tr(
                        "'keep' names {name}, which is no predictor; {advice}",
                        name=quoted(name),
                        advice=advice,
                    )
                )
        return self
