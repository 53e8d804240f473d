"""The keys of `bank`: the values, the risks and the verdict of a report on collateral."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from posudek.case import units
from posudek.case.fields import (
    AS_RATE,
    OR_ANALYSIS,
    Area,
    Money,
    PositiveMoney,
    Scope,
    Settings,
    Text,
    measured,
)
from posudek.case.messages import tr
from posudek.case.numbers import parse_number
from posudek.case.text import fold

RiskGroup = Literal[
    "legal", "access", "permits", "encumbrances", "leases", "flood", "technical", "marketability"
]
RISK_GROUPS: tuple[RiskGroup, ...] = get_args(RiskGroup)
VALUES = ("current", "completed", "quick_sale", "insurance")
_STATES = {
    "none": "none",
    "none found": "none",
    "nezjisteno": "none",
    "found": "found",
    "zjisteno": "found",
    "not checked": "not_checked",
    "neprovereno": "not_checked",
}


def _state(given: Any) -> Any:
    return _STATES.get(fold(given), given) if isinstance(given, str) else given


class BankValue(Settings):
    """An amount or an analysis; or today's value times a `share` or `plus` an amount."""

    value: Annotated[PositiveMoney, OR_ANALYSIS] | None = None
    share: Annotated[float, Field(gt=0, le=1), AS_RATE] | None = None
    plus: Money | None = None
    area: Area | None = None
    unit_price: Annotated[float, Field(gt=0), measured(units.PER_AREA)] | None = None
    reason: Text | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if not isinstance(given, str):
            return given
        if given == "same" and given not in scope.analyses:
            return {"plus": "0"}
        number = parse_number(given)
        return {"share" if number and number.is_percent else "value": given}

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        forms = ({"value"}, {"share"}, {"plus"}, {"area", "unit_price"})
        if self.model_fields_set - {"reason"} not in forms:
            raise ValueError(
                tr(
                    "give a 'value', a 'share' of today's value, an amount to add as "
                    "'plus', or an 'area' with a 'unit_price'"
                )
            )
        return self


class Risk(Settings):
    short_form = "state"
    state: Annotated[Literal["none", "found", "not_checked"], BeforeValidator(_state)]
    comment: Text | None = None
    condition: Text | None = None

    @model_validator(mode="after")
    def _says_what(self) -> Self:
        if self.state == "found" and self.comment is None:
            raise ValueError(tr("a risk that was found needs a 'comment' that says what it is"))
        if self.state == "none" and self.condition:
            raise ValueError(
                tr("where nothing was found, there is no 'condition'; mend one of the two")
            )
        return self


class Bank(Settings):
    current: BankValue | None = None
    completed: BankValue | None = None
    quick_sale: BankValue | None = None
    insurance: BankValue | None = None
    round_to: PositiveMoney = 10_000.0
    verdict: Literal["suitable", "conditional", "unsuitable"] | None = None
    reason: Text | None = None
    risks: dict[RiskGroup, Risk] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _current_stands_alone(self) -> Self:
        if self.current and (self.current.share is not None or self.current.plus is not None):
            raise ValueError(tr("'current' is today's value itself; give an analysis or an amount"))
        return self
