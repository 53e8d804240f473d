"""The keys of `method: investment`: a plan, and the questions asked of it."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator, ValidationInfo

from posudek.analyses.investment.plan import Plan
from posudek.case import limits, units
from posudek.case.fields import (
    AS_NUMBER,
    AS_RATE,
    Checked,
    Count,
    Names,
    Scope,
    Settings,
    measured,
    scope_of,
)
from posudek.case.formulas import parse_formula
from posudek.case.messages import tr
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings, note_table

Indicator = Literal[
    "npv",
    "irr",
    "mirr",
    "profitability_index",
    "payback",
    "discounted_payback",
    "debt_service_cover",
]


def _as_typed(given: Any, info: ValidationInfo) -> Any:
    """Keeps a value for the input that it belongs to, noting only what it will need."""
    scope = scope_of(info)
    if isinstance(given, str) and given.startswith("="):
        for name in parse_formula(given).names:
            scope.note(name)
    elif isinstance(given, dict | list):
        for key, item in given.items() if isinstance(given, dict) else enumerate(given):
            if key in ("data", "from", "table", "sum_of") and isinstance(item, str):
                note_table(item, scope)
            _as_typed(item, info)
    return given


Typed = Annotated[Any, PlainValidator(_as_typed)]
Overrides = Annotated[dict[str, Typed], BeforeValidator(lambda given: given or {})]
Steps = Annotated[list[Typed], Field(min_length=1, max_length=40)]


class VariantsFrom(Settings):
    """A variant for each row, in which each input of `set` takes that column's cell."""

    data: TableSettings
    label: str
    set: dict[str, str]


class Sensitivity(Checked):
    input: Names
    values: Steps | None = None
    change: Steps | None = None
    add: Steps | None = None
    indicator: Indicator = "npv"

    def check(self) -> None:
        if sum(steps is not None for steps in (self.values, self.change, self.add)) != 1:
            raise ValueError(tr("give exactly one of the lists 'values', 'change' and 'add'"))


class Tornado(Settings):
    short_form = "change"
    change: Annotated[float, Field(ge=0, le=1), AS_RATE] = 0.1
    inputs: Names = Field(default_factory=list)
    indicator: Indicator = "npv"


def _unit_of_indicator(question: Mapping[str, Any]) -> units.Expected:
    indicator = question.get("indicator", "npv")
    if indicator in ("payback", "discounted_payback"):
        return units.YEARS
    return units.MONEY if indicator == "npv" else units.RATE


class BreakEven(Checked):
    """One number x moves all the inputs: it is added to some, and changes others by that share."""

    short_form = "change"
    change: Names = Field(default_factory=list)
    add: Names = Field(default_factory=list)
    indicator: Indicator = "npv"
    target: Annotated[float, measured(_unit_of_indicator)] = 0.0

    def check(self) -> None:
        if not self.change and not self.add:
            raise ValueError(tr("name the inputs to move, under 'change' or 'add'"))


class Distribution(Checked):
    normal: list[Typed] | None = None
    uniform: list[Typed] | None = None
    triangular: list[Typed] | None = None
    mode: Literal["value", "change", "add"] = Field("value", alias="as")

    @property
    def shape(self) -> str:
        return "normal" if self.normal else "uniform" if self.uniform else "triangular"

    def check(self) -> None:
        if sum(given is not None for given in (self.normal, self.uniform, self.triangular)) != 1:
            raise ValueError(tr("give exactly one of 'normal', 'uniform' and 'triangular'"))
        forms = {"normal": tr("mean, deviation"), "uniform": tr("least, most")}
        form = forms.get(self.shape, tr("least, likeliest, most"))
        if len(getattr(self, self.shape) or ()) != form.count(",") + 1:
            raise ValueError(
                tr(
                    "'{shape}' is [{form}]; inside [ ] a comma parts items, so write "
                    "decimals with a point",
                    shape=self.shape,
                    form=form,
                )
            )


class Simulation(Settings):
    inputs: Annotated[dict[str, Distribution], Field(min_length=1)]
    draws: Annotated[int, Field(ge=100, le=limits.DRAWS), AS_NUMBER] = 10_000
    seed: Count = 1


class Investment(Analysis, Plan):
    variants: Annotated[dict[str, Overrides], Field(max_length=24)] = Field(default_factory=dict)
    variants_from: VariantsFrom | None = None
    chosen: str | None = None
    criterion: Indicator = "npv"
    scenarios: Annotated[dict[str, Overrides], Field(max_length=12)] = Field(default_factory=dict)
    sensitivity: dict[str, Sensitivity] = Field(default_factory=dict)
    tornado: Tornado | None = None
    break_even: dict[str, BreakEven] = Field(default_factory=dict)
    simulation: Simulation | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        names = given.get("break_even") if isinstance(given, dict) else None
        names = [names] if isinstance(names, str) else names
        if isinstance(names, list) and all(isinstance(name, str) for name in names):
            return {**given, "break_even": {name: name for name in names}}
        return given

    def plan(self) -> Plan:
        return Plan.model_construct(**{key: getattr(self, key) for key in Plan.model_fields})
