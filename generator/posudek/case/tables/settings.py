"""The keys of a table in case.yaml."""

import re
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PlainValidator,
    TypeAdapter,
    ValidationInfo,
    model_validator,
)

from posudek.case.fields import (
    AS_NUMBER,
    ONE_OR_MORE,
    Date,
    Names,
    Node,
    Quantity,
    Scope,
    Settings,
    Text,
    measured,
    scope_of,
)
from posudek.case.formulas import Formula, parse_formula
from posudek.case.messages import tr
from posudek.case.numbers import Currency, DecimalMark
from posudek.case.problems import quoted, suggest
from posudek.case.text import fold
from posudek.case.units import OWN_CURRENCY, Expected, Measured, Unit, spelled_with_unit

_FILE_TYPES = (
    "csv",
    "tsv",
    "txt",
    "xlsx",
    "xlsm",
    "xls",
    "ods",
    "json",
    "jsonl",
    "html",
    "htm",
    "xml",
)
_TAKEN_BY_NAME = {
    **dict.fromkeys(("layout", "dispozice"), "layout"),
    **dict.fromkeys(("area", "plocha"), "area"),
}
_POSITIVE: TypeAdapter[float] = TypeAdapter(
    Annotated[float, Field(gt=0), measured(Expected(Unit(OWN_CURRENCY), ("per",)))]
)


def _derivation(text: Any, info: ValidationInfo) -> Formula:
    if not isinstance(text, str):
        raise ValueError(tr("expected a formula, such as price / area"))
    formula = parse_formula(text)
    for name in formula.names:
        if len(name) > 1:
            scope_of(info).note(name)
    return formula


def _cell(text: Any, info: ValidationInfo) -> str | float:
    if isinstance(text, list | dict):
        raise ValueError(tr("a cell holds one value; put quotes around a text that holds ': '"))
    if text and text.startswith("="):
        number = scope_of(info).evaluate(parse_formula(text))
        return spelled_with_unit(number, number.unit) if isinstance(number, Measured) else number
    return (text or "").strip()


class Origin(NamedTuple):
    """A table of the `tables:` block, or one of those that an analysis gives."""

    section: Literal["tables", "analyses"]
    name: str
    part: str = ""

    def __str__(self) -> str:
        return f"{self.name}.{self.part}" if self.part else self.name


def _step(name: Any, info: ValidationInfo) -> Origin:
    scope = scope_of(info)
    origin = _origin_named(str(name), scope)
    if origin is None:
        advice = suggest(str(name), [*scope.tables, *scope.analyses])
        raise ValueError(
            tr("there is no table or analysis {name}; {advice}", name=quoted(name), advice=advice)
        )
    note_table(str(name), scope)
    return origin


def note_table(name: str, scope: Scope) -> None:
    """Note the table or analysis of this name as needed, if there is one."""
    if origin := _origin_named(name, scope):
        scope.needs.append(Node(origin.section, origin.name))


def _origin_named(name: str, scope: Scope) -> Origin | None:
    """A table wins over an analysis of its name, unless it would then be made from itself."""
    found = [Origin("tables", name)] * (name in scope.tables)
    found += [Origin("analyses", name)] * (name in scope.analyses)
    analysis, _, part = name.partition(".")
    if part and analysis in scope.analyses and part.rpartition(".")[2].lower() not in _FILE_TYPES:
        found.append(Origin("analyses", analysis, part))
    return min(found, key=lambda origin: origin[:2] == scope.owner, default=None)


def _pairs(given: Any) -> Any:
    names = [given] if isinstance(given, str) else given
    if isinstance(names, list) and all(isinstance(name, str) for name in names):
        return {name: name for name in names}
    return given


Cell = Annotated[str | float, PlainValidator(_cell)]
Pairs = Annotated[dict[str, str], BeforeValidator(_pairs), Field(min_length=1)]
"""Our name for each of their columns; one name, or a list, where the two agree."""


class Condition(Settings):
    """What a cell must be: one of some values or none, with some words or none, or in bounds."""

    one_of: Names | None = Field(None, alias="is")
    none_of: Names | None = Field(None, alias="not")
    contains: Names | None = None
    not_contains: Names | None = None
    min: Quantity | None = None
    max: Quantity | None = None
    since: Date | None = None
    until: Date | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        return {"is": given} if isinstance(given, str | list) else given

    @property
    def has_bounds(self) -> bool:
        return any(bound is not None for bound in (self.min, self.max, self.since, self.until))

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not self.model_fields_set:
            raise ValueError(
                tr("an empty condition; give a value, or 'min', 'max', 'not' or 'contains'")
            )
        if (self.since or self.until) and (self.min, self.max) != (None, None):
            raise ValueError(tr("'since' and 'until' are for dates, 'min' and 'max' for numbers"))
        return self

    @property
    def only_bars(self) -> bool:
        """Whether it only names values that a cell must not have."""
        return self.model_fields_set == {"none_of"}


class Exclusion(Settings):
    """Rows that the author leaves out: every key but `reason` is a condition on a column."""

    takes_any_key = True
    conditions: dict[str, Condition]
    reason: Text | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, str):
            return {"conditions": {"id": given}}
        if not isinstance(given, dict):
            return given
        conditions = {key: value for key, value in given.items() if key != "reason"}
        if not conditions:
            raise ValueError(tr("an exclusion must say which rows, such as 'id: 43'"))
        return {"conditions": conditions, "reason": given.get("reason")}


def _part(given: Any) -> Any:
    return {"first": "1", "last": "-1"}.get(given, given) if isinstance(given, str) else given


class Extraction(Settings):
    """A piece of a text. The steps apply in this order, and `part` counts back if negative."""

    short_form = "from"
    source: str = Field(alias="from")
    after: str | None = None
    before: str | None = None
    part: Annotated[int, AS_NUMBER, BeforeValidator(_part)] | None = None
    separator: Annotated[str, Field(min_length=1)] = ","
    take: Literal["layout", "area", "number"] | None = None

    def kind_for(self, name: str) -> str | None:
        return self.take or _TAKEN_BY_NAME.get(fold(name))

    @property
    def counts_back(self) -> bool:
        return (self.part or 0) < 0


def _extractions(rules: dict[str, Extraction]) -> dict[str, Extraction]:
    for name, rule in rules.items():
        if rule.part == 0:
            raise ValueError(
                tr("the 'part' of {name} is 0; count from 1, or back from -1", name=quoted(name))
            )
        if not (rule.kind_for(name) or rule.after or rule.before or rule.part):
            raise ValueError(
                tr(
                    "say what {name} is: give it 'from' with 'take', 'part', 'after' or 'before'",
                    name=quoted(name),
                )
            )
    return rules


def _rate(given: Any, info: ValidationInfo) -> float:
    if isinstance(given, str) and re.fullmatch(r"[1-9]\d?,\d{3}", given):
        # Banks quote three decimals, and no currency that a cell can name costs thousands.
        given = given.replace(",", ".")
    return float(_POSITIVE.validate_python(given, context=info.context))


class Lookup(Settings):
    """Columns taken from the row of another table whose key matches."""

    source: "TableSettings" = Field(alias="from")
    by: Pairs
    columns: Pairs
    where: dict[str, Condition] = Field(default_factory=dict)
    default: dict[str, Cell] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _defaults_are_columns(self) -> Self:
        for name in self.default:
            if name not in self.columns:
                advice = suggest(name, self.columns)
                raise ValueError(
                    tr(
                        "the default {name} is not in 'columns'; {advice}",
                        name=quoted(name),
                        advice=advice,
                    )
                )
        return self


class TableSettings(Settings):
    """A table: a file, rows typed in place, or another table or analysis; and what to do to it."""

    file: str | None = None
    rows: Annotated[list[dict[str, Cell]], Field(min_length=1)] | None = None
    base: Annotated[Origin, PlainValidator(_step)] | None = Field(None, alias="from")
    sheet: str | None = None
    header: Annotated[int, Field(ge=1), AS_NUMBER] | None = None
    encoding: Literal["utf-8", "windows-1250", "iso-8859-2", "cp852", "windows-1252"] | None = None
    hidden_rows: Literal["read", "skip"] | None = None
    title: Text | None = None
    description: Text | None = None
    source: Text | None = None
    prices: Literal["asking", "agreed"] | None = None
    decimal: DecimalMark | None = None
    percent: Names = Field(default_factory=list)
    dates: Literal["day_first", "month_first"] | None = None
    exchange: dict[Currency, Annotated[float, PlainValidator(_rate)]] = Field(default_factory=dict)
    unreadable: Literal["refuse", "skip"] = "refuse"
    columns: dict[str, str] = Field(default_factory=dict)
    extract: Annotated[dict[str, Extraction], AfterValidator(_extractions)] = Field(
        default_factory=dict
    )
    where: dict[str, Condition] = Field(default_factory=dict)
    exclude: Annotated[list[Exclusion], ONE_OR_MORE] = Field(default_factory=list)
    lookup: Annotated[list[Lookup], ONE_OR_MORE] = Field(default_factory=list)
    derive: dict[str, Annotated[Formula, PlainValidator(_derivation)]] = Field(default_factory=dict)

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, str):
            return {"file" if "." in given and not _origin_named(given, scope) else "from": given}
        return {"rows": given} if isinstance(given, list) else given

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        if sum(origin is not None for origin in (self.file, self.rows, self.base)) != 1:
            raise ValueError(tr("a table needs exactly one of the keys 'file', 'rows' and 'from'"))
        if self.file is None and (self.sheet or self.header or self.encoding or self.hidden_rows):
            raise ValueError(
                tr(
                    "'sheet', 'header', 'encoding' and 'hidden_rows' belong to the "
                    "table that names the 'file'"
                )
            )
        return self
