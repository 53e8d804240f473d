"""The keys of `method: comparison`."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainValidator, ValidationInfo, model_validator

from posudek.case import units
from posudek.case.fields import (
    AS_NUMBER,
    AS_RATE,
    Change,
    Date,
    Names,
    Positive,
    Scope,
    Settings,
    Text,
    YesNo,
    measured,
    read_number,
    scope_of,
)
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.problems import quoted, suggest
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings
from posudek.maths.valuation import Combination

AdjustmentType = Literal["coefficient", "percent", "amount"]


def _attribute(text: Any, info: ValidationInfo) -> str | float:
    if isinstance(text, str) and not text.startswith("=") and parse_number(text) is None:
        return text
    return read_number(text, scope_of(info))


Attribute = Annotated[str | float, PlainValidator(_attribute)]


def _unit_of_scale(factor: Mapping[str, Any]) -> units.Expected:
    return units.PRICE if factor.get("type") == "amount" else units.PLAIN


class Factor(Settings):
    """A column of adjustments; or, with `scale`, a column of states that the scale prices."""

    short_form = "type"
    type: AdjustmentType = "coefficient"
    column: str | None = None
    state: str | None = None
    subject: str | None = None
    scale: dict[str, Annotated[float, measured(_unit_of_scale)]] = Field(default_factory=dict)
    reason: Text | None = None

    @model_validator(mode="after")
    def _scale_fits(self) -> Self:
        if self.scale and self.subject not in self.scale:
            advice = suggest(self.subject or "", self.scale)
            raise ValueError(
                tr("'subject' must be one of the states of the scale; {advice}", advice=advice)
            )
        if self.type == "coefficient" and any(value <= 0 for value in self.scale.values()):
            raise ValueError(tr("a scale of coefficients must be above zero throughout"))
        if self.type == "percent" and any(abs(value) >= 1 for value in self.scale.values()):
            raise ValueError(tr("a scale in per cent is written like 5 % or 0.05"))
        return self


class Commission(Settings):
    short_form = "rate"
    rate: Annotated[float, Field(ge=0, lt=1), AS_RATE]
    included: str | None = None


class PriceIndex(Settings):
    data: TableSettings
    to: Date | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        return given if isinstance(given, dict) and "data" in given else {"data": given}


class Similar(Settings):
    count: Annotated[int, Field(ge=1, le=50), AS_NUMBER] = 5
    to: Annotated[dict[str, Attribute], Field(min_length=1)]
    weights: dict[str, Positive] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _weights_are_attributes(self) -> Self:
        for name in self.weights:
            if name not in self.to:
                raise ValueError(
                    tr("{name} has a weight but is not in 'to'; add it there", name=quoted(name))
                )
        return self


class SubjectAdjustment(Settings):
    """How the subject differs from the standard property. Above one, the subject is better."""

    factor: str
    subject_state: str | None = None
    standard_state: str | None = None
    coefficient: Positive | None = None
    percent: Change | None = None
    amount: Annotated[float, measured(units.PRICE)] | None = None
    reason: Text | None = None

    @model_validator(mode="after")
    def _one_size(self) -> Self:
        if sum(size is not None for size in (self.coefficient, self.percent, self.amount)) != 1:
            raise ValueError(tr("give exactly one of 'coefficient', 'percent' and 'amount'"))
        return self


class Standard(Settings):
    description: Text | None = None
    adjustments: list[SubjectAdjustment]


class Comparison(Analysis):
    data: TableSettings
    price: Names = Field(default_factory=list)
    per: str = "whole"
    quantity: Annotated[float, Field(gt=0), measured(units.ANY)] | None = None
    adjustments: TableSettings | None = None
    factors: dict[str, Factor] = Field(default_factory=dict)
    combine: Combination = "multiply"
    commission: Commission | None = None
    asking_factor: Annotated[float, Field(gt=0, le=1.5), AS_NUMBER] | None = None
    index: PriceIndex | None = None
    average: Literal["mean", "median", "weighted"] = "mean"
    weight: str = "weight"
    similar: Similar | None = None
    standard: Standard | None = None
    describe: Names = Field(default_factory=list)
    cards: YesNo | None = None
    note: Text | None = None

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if self.per == "whole" and self.quantity is not None:
            raise ValueError(tr("'quantity' needs 'per', the column with the comparables' sizes"))
        if "weight" in self.model_fields_set and self.average != "weighted":
            raise ValueError(tr("'weight' needs 'average: weighted'; add that or remove it"))
        return self
