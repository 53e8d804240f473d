"""The types of case.yaml's fields. Each converts the text as typed into what the field means."""

import math
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Annotated, Any, ClassVar, Literal, NamedTuple, Self, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)

from posudek.case import limits, units
from posudek.case.dates import parse_date
from posudek.case.formula_units import evaluate_measured
from posudek.case.formulas import Formula, Name, parse_formula
from posudek.case.messages import marked, tr
from posudek.case.numbers import parse_number
from posudek.case.problems import quoted, suggest
from posudek.case.scalars import parse_yes_no
from posudek.case.units import Expected, Measured, Pointed
from posudek.case.yaml_reader import AfterComma

Language = Literal["cs", "en"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
_POINTED = re.compile(r"[-−]?[1-9]\d{0,2}\.\d{3}")


class Node(NamedTuple):
    """A table or an analysis, as one step of the computation."""

    section: Literal["tables", "analyses"]
    name: str


@dataclass
class Scope:
    """What a block may refer to, and what it turned out to need.

    Without `resolve`, a formula that names a result is only noted, and stands as NaN.
    """

    currency: str = "CZK"
    tables: Collection[str] = ()
    analyses: Collection[str] = ()
    resolve: Callable[[Name], Any] | None = None
    owner: Node | None = None
    needs: list[Node] = field(default_factory=list)

    def note(self, name: Name) -> None:
        if self.owner is None:
            raise ValueError(
                tr("a formula here cannot name {name}; use numbers only", name=quoted(name[0]))
            )
        if name[0] in self.analyses:
            self.needs.append(Node("analyses", name[0]))
        elif name[0] not in ("subject", "inputs"):
            advice = suggest(name[0], [*self.analyses, "subject", "inputs"])
            raise ValueError(
                tr("there is no analysis {name}; {advice}", name=quoted(name[0]), advice=advice)
            )

    def evaluate(self, formula: Formula) -> float:
        for name in formula.names:
            self.note(name)
        if formula.names and self.resolve is None:
            return math.nan
        return evaluate_measured(formula, self.resolve or (lambda name: None), self.currency)


def scope_of(info: ValidationInfo) -> Scope:
    return info.context if isinstance(info.context, Scope) else Scope()


@dataclass(frozen=True)
class UnknownKey:
    """Stands in for the value of an unknown key, so that its error can offer the known ones."""

    known: tuple[str, ...]


class Settings(BaseModel):
    """A block of case.yaml. A key left empty counts as not given."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    short_form: ClassVar[str | None] = None
    """The key that a value given in place of the whole block belongs to."""
    takes_translations: ClassVar[bool] = False
    takes_any_key: ClassVar[bool] = False
    """These two tell the schema what else `expand` accepts as a key."""

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        """Rewrite a short form as the full block."""
        return {cls.short_form: given} if cls.short_form and isinstance(given, str) else given

    @model_validator(mode="before")
    @classmethod
    def _prepare(cls, given: Any, info: ValidationInfo) -> Any:
        given = cls.expand(given, scope_of(info))
        if not isinstance(given, dict):
            return given
        known = tuple(spec.alias or name for name, spec in cls.model_fields.items())
        return {
            key: value if key in known else UnknownKey(known)
            for key, value in given.items()
            if value is not None or key not in known
        }


class Worded(Settings):
    """A block that may be given as nothing but its text, translated or not."""

    takes_translations = True

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if isinstance(given, dict) and given and set(given) <= set(LANGUAGES):
            return {cls.short_form: given}
        return super().expand(given, scope)


class Checked(Settings):
    """A block whose rules between keys can be run again after a part of it has been replaced."""

    def check(self) -> None:
        """Raises ValueError with what to mend."""

    @model_validator(mode="after")
    def _checked(self) -> Self:
        self.check()
        return self


def read_number(text: Any, scope: Scope, expected: Expected = units.ANY) -> float:
    """In the expected unit. A number that was typed with a unit comes back as `Measured`."""
    if not isinstance(text, str):
        raise ValueError(tr("expected one number, such as 1 380 000 or 2.5"))
    if isinstance(text, AfterComma):
        raise ValueError(
            tr(
                "{joined} is read as two numbers, because inside [ ] a comma parts "
                "items; write decimals with a point, or put a space after each comma "
                "between items",
                joined=quoted(text.joined),
            )
        )
    if text.startswith("=") or re.fullmatch(r"\d+ ?/ ?\d+", text):
        number = scope.evaluate(parse_formula(text))
    else:
        number = _typed_number(text, scope.currency)
        if expected.unit.measure in ("money", "area") and _POINTED.fullmatch(text):
            number = Pointed(number)
            number.typed = text
    if not isinstance(number, Measured):
        return number
    try:
        return number.converted(expected, scope.currency)
    except ValueError as error:
        raise ValueError(
            tr("{text} {error}; give it in that unit", text=quoted(text), error=error)
        ) from None


def _typed_number(text: str, currency: str) -> float:
    written = parse_number(text)
    if written is None:
        raise ValueError(
            tr(
                "{text} is not a number; write it like 1 380 000 or 2.5, or start a "
                "formula with '='",
                text=quoted(text),
            )
        )
    if written.currency not in (None, currency):
        raise ValueError(
            tr(
                "{text} is in {currency}, not in {other_currency}; convert it with a formula",
                text=quoted(text),
                currency=written.currency,
                other_currency=currency,
            )
        )
    value, unit = written.value(), written.unit
    # No percentage needs a thousands mark, and YAML's own decimal mark is the point.
    if value is None and (written.is_percent or ("." in text and not written.currency)):
        value = min(written.readings.values(), key=abs)
    if value is None:
        small, large = sorted(written.readings.values(), key=abs)
        raise ValueError(
            tr(
                "{text} can be read in two ways; write {small:g} or {large:.0f}",
                text=quoted(text),
                small=small,
                large=large,
            )
        )
    if unit == units.NO_UNIT:
        return value
    return Measured.of(value, unit._replace(power=0), units.scaled(value, 10.0**-unit.power), unit)


_BOUNDS = {
    "gt": marked("more than"),
    "ge": marked("at least"),
    "lt": marked("less than"),
    "le": marked("at most"),
}


def _in_range(value: float, text: str, check: ValidatorFunctionWrapHandler, is_rate: bool) -> Any:
    """Apply the field's bounds, and word a breach in the terms in which it was typed."""
    try:
        checked = value if math.isnan(value) else check(value)
        return value if isinstance(checked, float) else units.whole(value)
    except ValidationError as error:
        expected = tr("a whole number")
        for key, bound in error.errors()[0].get("ctx", {}).items():
            expected = tr(_BOUNDS[key]) + (f" {100 * bound:g} %" if is_rate else f" {bound:.12g}")
        is_computed = text.startswith("=") or (isinstance(value, Measured) and value.is_converted)
        seen = quoted(text) + (tr(", which is {value:g},", value=value) if is_computed else "")
        raise ValueError(
            tr("{seen} is out of range; expected {expected}", seen=seen, expected=expected)
        ) from None


@dataclass(frozen=True)
class NumberReader:
    """Reads a field in its unit. A function finds the unit from the block's earlier keys."""

    expected: Expected | Callable[[Mapping[str, Any]], Expected]

    def __call__(self, text: Any, check: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        expected = self.expected(info.data or {}) if callable(self.expected) else self.expected
        return _in_range(read_number(text, scope_of(info), expected), text, check, is_rate=False)


def measured(expected: Expected | Callable[[Mapping[str, Any]], Expected]) -> WrapValidator:
    return WrapValidator(NumberReader(expected))


def _rate(text: Any, check: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
    value = read_number(text, scope_of(info), units.RATE)
    if abs(value) > 100 and "%" not in text:
        raise ValueError(
            tr("{text} is not a rate; write one like '5 %' or '0.05'", text=quoted(text))
        )
    if abs(value) > 1 and "%" not in text:
        raise ValueError(
            tr(
                "{text} would be {value:g} %; write '{other_value:g} %' or '{third_value:g}'",
                text=quoted(text),
                value=value * 100,
                other_value=value,
                third_value=value / 100,
            )
        )
    return _in_range(value, text, check, is_rate=True)


def _yes_no(text: Any) -> bool:
    if isinstance(text, str) and (answer := parse_yes_no(text)) is not None:
        return answer
    raise ValueError(tr("{text} is neither yes nor no; write one of the two", text=quoted(text)))


def _date(text: Any) -> date:
    if isinstance(text, str) and (day := parse_date(text)):
        return day
    raise ValueError(
        tr("{text} is not a date; write it like 2013-05-24 or 24. 5. 2013", text=quoted(text))
    )


def _translations(given: Any) -> Any:
    if isinstance(given, str):
        return dict.fromkeys(LANGUAGES, given)
    if not given or not isinstance(given, dict):
        raise ValueError(tr("expected a text, or its translations under 'cs' and 'en'"))
    if unknown := [key for key in given if key not in LANGUAGES]:
        raise ValueError(
            tr(
                "{unknown} is not a language; give translations under 'cs' and 'en', "
                "and put quotes around a text that holds ': '",
                unknown=quoted(unknown[0]),
            )
        )
    return given


def _fraction(text: Any, info: ValidationInfo) -> str:
    """A fraction stays as the cadastre writes it, unreduced. Any other share becomes one."""
    if isinstance(text, str) and (typed := re.fullmatch(r"(\d[\d ]*)/ ?([1-9][\d ]*)", text)):
        share = "/".join(str(int(part.replace(" ", ""))) for part in typed.groups())
    elif math.isnan(number := read_number(text, scope_of(info), units.PLAIN)):
        return "1/1"
    else:
        share = "/".join(map(str, Fraction(number).limit_denominator(10**9).as_integer_ratio()))
    if not 0 < Fraction(share) <= 1:
        raise ValueError(
            tr("{text} is no share; write it as a fraction, like 1/2", text=quoted(text))
        )
    return share


def _result_named(given: Any, info: ValidationInfo) -> Any:
    is_name = isinstance(given, str) and given in scope_of(info).analyses
    return f"={given}.value" if is_name else given


@dataclass(frozen=True)
class Completes:
    """Marks a field whose choices come from data. `schema` gives them to `posudek schema`."""

    schema: Callable[[], dict[str, Any]]


def _listed(given: Any) -> Any:
    return given if isinstance(given, list) else [given]


AS_NUMBER = measured(units.PLAIN)
AS_RATE = WrapValidator(_rate)
ONE_OR_MORE = BeforeValidator(_listed)
OR_ANALYSIS = BeforeValidator(_result_named)
"""An amount may be the bare name of the analysis whose value it is."""

Number = Annotated[float, AS_NUMBER]
Positive = Annotated[float, Field(gt=0), AS_NUMBER]
Amount = Annotated[float, Field(ge=0), AS_NUMBER]
"""These three take no unit but per cent. The types below them say what they measure."""
Quantity = Annotated[float, measured(units.ANY)]
Area = Annotated[float, Field(gt=0), measured(units.AREA)]
Money = Annotated[float, Field(ge=0), measured(units.MONEY)]
PositiveMoney = Annotated[float, Field(gt=0), measured(units.MONEY)]
Monthly = Annotated[float, Field(ge=0), measured(units.MONTHLY)]
PositiveMonthly = Annotated[float, Field(gt=0), measured(units.MONTHLY)]
Yearly = Annotated[float, Field(ge=0), measured(units.YEARLY)]
YearlyFlow = Annotated[float, measured(units.YEARLY)]
Life = Annotated[float, Field(gt=0), measured(units.YEARS)]
MonthsOfYear = Annotated[float, Field(ge=0, le=12), measured(units.MONTHS)]
Share = Annotated[float, Field(ge=0, le=1), AS_RATE]
Change = Annotated[float, Field(gt=-1, le=10), AS_RATE]
Years = Annotated[int, Field(ge=1, le=limits.YEARS), measured(units.YEARS)]
Shift = Annotated[float, Field(ge=-1, le=10), AS_RATE]
CalendarYear = Annotated[int, Field(ge=1, le=9999), AS_NUMBER]
OwnedShare = Annotated[str, BeforeValidator(_fraction)]
"""An exact fraction, as text."""
YesNo = Annotated[bool, BeforeValidator(_yes_no)]
Count = Annotated[int, Field(ge=0), AS_NUMBER]
Date = Annotated[date, BeforeValidator(_date)]
Names = Annotated[list[str], ONE_OR_MORE]
Text = Annotated[dict[Language, str], BeforeValidator(_translations)]
"""The author's words: one text for every language, or `{cs: ..., en: ...}`."""
