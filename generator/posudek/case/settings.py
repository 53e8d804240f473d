"""The blocks of case.yaml that every case shares: report, subject, labels and answers."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from posudek.case.expert import Expert
from posudek.case.fields import (
    AS_NUMBER,
    LANGUAGES,
    ONE_OR_MORE,
    Area,
    Date,
    Language,
    Quantity,
    Scope,
    Settings,
    Share,
    Text,
    YesNo,
)
from posudek.case.problems import quoted


def _currency(code: str) -> str:
    if code == "Kč":
        return "CZK"
    if not re.fullmatch("[A-Za-z]{3}", code):
        raise ValueError(f"{quoted(code)} is not a currency code; write it like CZK or EUR")
    return code.upper()


def _lower(given: Any) -> Any:
    return given.lower() if isinstance(given, str) else given


def _numbered(given: Any) -> Any:
    if isinstance(given, list):
        return {str(number): source for number, source in enumerate(given, start=1)}
    return given


class Worded(Settings):
    """A block that may be given as nothing but its text, translated or not."""

    takes_translations = True

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, dict) and given and set(given) <= set(LANGUAGES):
            return {cls.short_form: given}
        return super().expand(given, scope)


class Source(Worded):
    short_form = "title"
    title: Text
    author: str | None = None
    publisher: Text | None = None
    year: str | None = None
    url: str | None = None
    accessed: Date | None = None
    note: Text | None = None


class Photograph(Settings):
    short_form = "file"
    file: str
    caption: Text | None = None


class Annex(Settings):
    short_form = "file"
    file: str
    title: Text | None = None
    as_pictures: YesNo = False


class Report(Settings):
    title: Text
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
    assumptions: Annotated[list[Text], ONE_OR_MORE] = Field(default_factory=list)
    sources: Annotated[dict[str, Source], BeforeValidator(_numbered)] = Field(default_factory=dict)
    abbreviations: dict[str, Text] = Field(default_factory=dict)
    headline: str | None = None
    profile: Literal["study", "client", "expert"] = "study"
    draft: YesNo = False
    expert: Expert = Field(default_factory=Expert.model_construct)
    photographs: Annotated[list[Photograph], ONE_OR_MORE] = Field(default_factory=list)
    annexes: Annotated[list[Annex], ONE_OR_MORE] = Field(default_factory=list)


class Parcel(Settings):
    short_form = "number"
    number: str
    area: Area | None = None
    kind: Text | None = None


class Room(Worded):
    short_form = "name"
    name: Text
    area: Area | None = None
    floor: Text | None = None


class Fact(Settings):
    name: Text
    value: Text


class Subject(Settings):
    name: Text | None = None
    address: Text | None = None
    cadastre: str | None = None
    title_deed: str | None = None
    owner: Text | None = None
    layout: str | None = None
    area: Area | None = None
    description: Text | None = None
    facts: list[Fact] = Field(default_factory=list)
    parcels: list[Parcel] = Field(default_factory=list)
    rooms: list[Room] = Field(default_factory=list)
    photographs: Annotated[list[Photograph], ONE_OR_MORE] = Field(default_factory=list)

    @property
    def land_area(self) -> float | None:
        return _total([parcel.area for parcel in self.parcels])

    @property
    def rooms_area(self) -> float | None:
        return _total([room.area for room in self.rooms])


def _total(areas: list[float | None]) -> float | None:
    """The sum, unless a part is unknown: a partial sum would pass for the whole."""
    return sum(filter(None, areas)) if areas and None not in areas else None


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
