"""The blocks of case.yaml that every case shares: report, labels and answers."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from posudek.case.expert import Expert
from posudek.case.fields import (
    AS_NUMBER,
    ONE_OR_MORE,
    Date,
    Language,
    Quantity,
    Settings,
    Share,
    Text,
    Worded,
    YesNo,
)
from posudek.case.messages import tr
from posudek.case.problems import quoted
from posudek.case.subject import Photograph


def _currency(code: str) -> str:
    if code == "Kč":
        return "CZK"
    if not re.fullmatch("[A-Za-z]{3}", code):
        raise ValueError(
            tr("{code} is not a currency code; write it like CZK or EUR", code=quoted(code))
        )
    return code.upper()


def _lower(given: Any) -> Any:
    return given.lower() if isinstance(given, str) else given


def _numbered(given: Any) -> Any:
    if isinstance(given, list):
        return {str(number): source for number, source in enumerate(given, start=1)}
    return given


class Source(Worded):
    short_form = "title"
    title: Text
    author: str | None = None
    publisher: Text | None = None
    year: str | None = None
    url: str | None = None
    accessed: Date | None = None
    note: Text | None = None


class Annex(Settings):
    short_form = "file"
    file: str
    title: Text | None = None
    as_pictures: YesNo = False


class Inspection(Settings):
    short_form = "date"
    date: Date | None = None
    by: Text | None = None
    present: Annotated[list[Text], ONE_OR_MORE] = Field(default_factory=list)
    note: Text | None = None


class Signature(Settings):
    """`signature: yes` gives the block with the author's name, and `no` leaves it out."""

    short_form = "print"
    is_printed: YesNo = Field(True, alias="print")
    name: Text | None = None
    role: Text | None = None


class Report(Settings):
    title: Text
    kind: Text | None = None
    subtitle: Text | None = None
    language: Annotated[Language, BeforeValidator(_lower)] = "cs"
    currency: Annotated[str, AfterValidator(_currency)] = "CZK"
    date: Date | None = None
    valuation_date: Date | None = None
    number: str | None = None
    place: Text | None = None
    author: Text | None = None
    client: Text | None = None
    purpose: Text | None = None
    inspection: Inspection | None = None
    value_definition: Text | None = None
    signature: Signature | None = None
    assumptions: Annotated[list[Text], ONE_OR_MORE] = Field(default_factory=list)
    sources: Annotated[dict[str, Source], BeforeValidator(_numbered)] = Field(default_factory=dict)
    abbreviations: dict[str, Text] = Field(default_factory=dict)
    headline: str | None = None
    profile: Literal["study", "client", "expert", "bank"] = "study"
    draft: YesNo = False
    expert: Expert = Field(default_factory=Expert.model_construct)
    photographs: Annotated[list[Photograph], ONE_OR_MORE] = Field(default_factory=list)
    annexes: Annotated[list[Annex], ONE_OR_MORE] = Field(default_factory=list)

    @property
    def statutory_value(self) -> str | None:
        """`usual_price` or `market_value`, if the report prints the statute's definition of it."""
        if self.value_definition:
            named = next(iter(self.value_definition.values()))
        else:
            named = self.expert.basis if self.profile == "expert" else ""
        return named if named in ("usual_price", "market_value") else None

    @property
    def is_short(self) -> bool:
        """Whether it keeps only the key parts of each analysis."""
        return self.profile in ("client", "bank")

    @property
    def is_signed(self) -> bool:
        if self.signature:
            return self.signature.is_printed
        return bool(self.author) or self.profile == "bank"


class Label(Worded):
    """How the report names a column and its categories."""

    short_form = "name"
    name: Text | None = None
    unit: Text | None = None
    decimals: Annotated[int, Field(ge=0, le=10), AS_NUMBER] | None = None
    values: dict[str, Text] = Field(default_factory=dict)


class Answer(Settings):
    """The author's reply to a finding."""

    code: str
    where: str | None = None
    reason: Text
    is_printed: YesNo = Field(True, alias="print")


def _as_formula(given: Any) -> Any:
    return f"={given}" if isinstance(given, str) and not given.startswith("=") else given


class Stated(Settings):
    """A figure that another report claims, and the result of ours that it should equal."""

    name: Text
    value: Quantity
    result: Annotated[Quantity, BeforeValidator(_as_formula)]
    source: Text | None = None
    tolerance: Share | None = None


class Analysis(Settings):
    """The keys that every method has."""

    method: str
    title: Text | None = None
    source: Text | None = None
    sources: dict[str, Text] = Field(default_factory=dict)


class Outline(Settings):
    """The top level of case.yaml. Its blocks are checked one by one."""

    format: str = "1"
    report: Any
    subject: Any = None
    inputs: dict[str, Quantity] = Field(default_factory=dict)
    tables: dict[str, Any] = Field(default_factory=dict)
    labels: dict[str, Any] = Field(default_factory=dict)
    analyses: dict[str, Any] = Field(default_factory=dict)
    answers: list[Any] = Field(default_factory=list)
    stated: list[Any] = Field(default_factory=list)
    bank: Any = None
