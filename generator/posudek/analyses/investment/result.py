"""The result of an investment. Its fields are the keys of results.json."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from posudek.analyses.investment.overrides import Override
from posudek.analyses.investment.plan import Plan
from posudek.analyses.investment.projections import Projection, Readings
from posudek.analyses.letting import Letting
from posudek.analyses.method import Result
from posudek.analyses.steps import Reading

Series = tuple[float, ...]
_MOST_LINES = 4


@dataclass(frozen=True)
class Outcome:
    """Each series runs over t = 0 … T. `irr` lists every root, and a payback may never come.

    `lines` holds each section's signed lines. `workings` are the series behind tax, loan and sale.
    """

    npv: float
    irr: Series
    mirr: float | None
    profitability_index: float | None
    payback: float | None
    discounted_payback: float | None
    debt_service_cover: float | None
    discount_rate: float
    equity: float
    loan_amount: float
    loan_rate: float | None
    years: tuple[int, ...]
    flows: Series
    cumulative: Series
    discount_factors: Series
    discounted: Series
    cumulative_discounted: Series
    lines: Mapping[str, Mapping[str, Series]]
    workings: Mapping[str, Series]
    overrides: tuple[Override, ...]
    numbers: Plan = field(repr=False, compare=False)
    """The plan with its tables read."""
    is_exempt: bool = field(repr=False)
    periods: tuple[Letting, ...] = field(repr=False, compare=False)
    cells: Mapping[tuple[str, ...], Readings] = field(repr=False, compare=False)

    @property
    def sale_proceeds(self) -> float:
        """Their present value, or that of the end value."""
        lines = self.lines.get("sale") or self.lines.get("end_value", {})
        return sum(line[-1] for line in lines.values()) * self.discount_factors[-1]

    @property
    def counts_property(self) -> bool:
        """Whether it ends with a sale or an end value, even one of zero."""
        return bool(self.numbers.sale or self.numbers.end_value)

    @property
    def end_value(self) -> float | None:
        line = self.lines.get("end_value", {}).get("end_value")
        return line[-1] if line else None

    @property
    def later_flows(self) -> float:
        """The present value of all flows after the first."""
        return self.npv - self.flows[0]

    @property
    def has_level_flows(self) -> bool:
        """Whether all years but the last have one flow, so that an annuity gives their value."""
        return len(self.flows) > 4 and len({round(flow, 2) for flow in self.flows[1:-1]}) == 1

    @property
    def pays_back_by_sale(self) -> bool:
        """The sale comes at the year's end, so a payback interpolated in that year misleads."""
        horizon = len(self.flows) - 1
        is_last = (self.discounted_payback or 0) > horizon - 1 >= 0
        return is_last and self.npv - self.sale_proceeds < 0

    @property
    def irr_is_above_rate(self) -> bool:
        return self.irr[0] > self.discount_rate

    def first_amounts(self, section: str, only: Sequence[str]) -> dict[str, float]:
        """Each line of a section when it first occurs. `only` may name the one that is wanted."""
        lines = self.lines.get(section, {})
        wanted = [name for name in lines if name in only] or list(lines)
        return {name: abs(next(filter(None, lines[name]), 0.0)) for name in wanted}

    def indicator(self, name: str) -> float | None:
        """One comparable figure, which several IRRs do not give."""
        if name == "irr":
            return self.irr[0] if len(self.irr) == 1 else None
        figure: float | None = getattr(self, name)
        return figure

    @property
    def pays(self) -> bool:
        """Whether it earns the required return. The NPV counts as it is printed, in whole units."""
        return self.npv > -0.5

    @property
    def pays_more(self) -> bool:
        return self.npv >= 0.5

    @property
    def worst_cover(self) -> float:
        """The share of the debt service that is covered, which is never negative."""
        return max(self.debt_service_cover or 0.0, 0.0)


@dataclass(frozen=True)
class RateSpan:
    """The discount rates at which a variant has the highest NPV. The last span has no `high`."""

    variant: str
    low: float
    high: float | None


@dataclass(frozen=True)
class Recommendation:
    """`best_by` has the best variants under each indicator that all of them have.

    `dissenting` are the indicators under which `best` is not among those.

    While a variant that keeps the property counts nothing for it, there is no `best`, and
    `end_values_needed` has the value above which each such variant would win.
    """

    criterion: str
    best: str | None
    best_by: Mapping[str, tuple[str, ...]]
    dissenting: tuple[str, ...]
    end_values_needed: Mapping[str, float]
    by_rate: tuple[RateSpan, ...]

    @property
    def is_confirmed(self) -> bool:
        """Whether a further criterion, other than a payback, could be held against the choice."""
        return bool(self.best_by.keys() - {self.criterion, "payback", "discounted_payback"})


@dataclass(frozen=True)
class SensitivityGrid:
    """For each variant, the indicator at each step."""

    inputs: tuple[str, ...]
    mode: str
    is_rate: bool
    indicator: str
    steps: Series
    values: Mapping[str, tuple[float | None, ...]]

    @property
    def chart_tells(self) -> bool:
        """Many lines close together say less than their table."""
        return len(self.steps) > 4 and len(self.values) <= _MOST_LINES


@dataclass(frozen=True)
class Swing:
    """The indicator with one input lowered and raised."""

    input: str
    lowered: float | None
    raised: float | None
    span: float


@dataclass(frozen=True)
class TornadoResult:
    indicator: str
    change: float
    base: float | None
    swings: tuple[Swing, ...]


@dataclass(frozen=True)
class BreakEvenPoint:
    """`shift` is the x nearest to zero that meets the target; None if there is none.

    `base` and `value` are a lone input's figure before and after it.
    """

    changed: tuple[str, ...]
    added: tuple[str, ...]
    indicator: str
    target: float
    shift: float | None
    is_rate: bool
    base: float | None
    value: float | None
    measure: str = field(default="", repr=False)
    shown: tuple[float, float] | None = field(default=None, repr=False)
    """The two as the reader knows them: a sale price after its growth."""

    @property
    def inputs(self) -> tuple[str, ...]:
        return self.added + self.changed

    @property
    def falls(self) -> bool:
        return self.shown is not None and self.shown[1] < self.shown[0]


@dataclass(frozen=True)
class Drawn:
    shape: str
    mode: str
    parameters: Series
    is_rate: bool


@dataclass(frozen=True)
class SimulationResult:
    """Of the NPV. `loss_chance_error` is the standard error that the number of draws leaves."""

    draws: int
    seed: int
    inputs: Mapping[str, Drawn]
    mean: float
    std: float
    loss_chance: float
    loss_chance_error: float
    percentiles: Mapping[str, float]
    bin_edges: Series
    bin_shares: Series

    @property
    def loss_is_rare(self) -> bool:
        return self.loss_chance < 0.01


@dataclass(frozen=True)
class InvestmentResult(Outcome, Result):
    """At the top stands the base, or the variant that `chosen` names."""

    chosen: str | None
    projections: Mapping[str, Projection]
    variants: Mapping[str, Outcome]
    recommendation: Recommendation | None
    scenarios: Mapping[str, Outcome]
    sensitivity: Mapping[str, SensitivityGrid]
    tornado: TornadoResult | None
    break_even: Mapping[str, BreakEvenPoint]
    simulation: SimulationResult | None
    plan: Plan = field(repr=False)
    """As typed, with the chosen variant's overrides."""
    variant_column: str | None = field(repr=False)
    variant_figures: Mapping[str, str | float] = field(repr=False)
    variant_cells: Mapping[str, Mapping[str, Reading]] = field(repr=False, compare=False)
    """For each variant that a table's row gives, the cell of each input."""
    advised_swings: TornadoResult | None = field(repr=False, compare=False)
    """Of the NPV of the `advised` plan."""

    @property
    def end_values_needed(self) -> Mapping[str, float]:
        return self.recommendation.end_values_needed if self.recommendation else {}

    @property
    def leader(self) -> str:
        """The variant with the highest NPV as it stands."""
        return max(self.variants, key=lambda name: self.variants[name].npv)

    @property
    def first_flip(self) -> tuple[str, float]:
        """The variant that needs the lowest end value to win, and that value."""
        return min(self.end_values_needed.items(), key=lambda item: item[1])

    @property
    def advised(self) -> Outcome:
        """The recommended variant, or else the plan that is set out in full."""
        best = self.recommendation and self.recommendation.best
        return self.variants[best] if best else self

    @property
    def sharing_history(self) -> dict[str, list[str]]:
        """The first input of each distinct history, with all the inputs that use it."""
        groups: dict[str, list[str]] = {}
        for name, history in self.projections.items():
            first = next((known for known in groups if self.projections[known] == history), name)
            groups.setdefault(first, []).append(name)
        return groups

    def lines_tell(self, among: str) -> bool:
        """Whether a chart of the `variants` or `scenarios` has a few lines, and none a mere dot."""
        outcomes = getattr(self, among).values()
        return len(outcomes) <= _MOST_LINES and all(len(each.flows) > 3 for each in outcomes)

    @property
    def prominence(self) -> int:
        return 1

    @property
    def scenarios_pay(self) -> Literal["all", "some", "none"]:
        paying = [scenario.pays for scenario in self.scenarios.values()]
        if all(paying):
            return "all"
        return "some" if any(paying) else "none"

    @property
    def scenario_range(self) -> tuple[float, float]:
        values = [scenario.npv for scenario in self.scenarios.values()]
        return min(values), max(values)
