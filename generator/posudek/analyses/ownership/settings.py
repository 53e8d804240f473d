"""The keys of `method: ownership`."""

from typing import Annotated

from pydantic import Field

from posudek.case.fields import (
    AS_RATE,
    ONE_OR_MORE,
    OR_ANALYSIS,
    Money,
    OwnedShare,
    PositiveMoney,
    Settings,
    Text,
)
from posudek.case.settings import Analysis


class Burden(Settings):
    short_form = "value"
    value: Annotated[Money, OR_ANALYSIS]
    name: Text | None = None


class Discount(Settings):
    short_form = "rate"
    rate: Annotated[float, Field(ge=0, lt=1), AS_RATE]
    reason: Text | None = None


class Ownership(Analysis):
    whole: Annotated[PositiveMoney, OR_ANALYSIS]
    burdens: Annotated[list[Burden], ONE_OR_MORE] = Field(default_factory=list)
    share: OwnedShare = "1/1"
    discount: Discount | None = None
    round_to: PositiveMoney | None = None
