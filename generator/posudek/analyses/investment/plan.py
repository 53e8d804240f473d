"""What an investment consists of, as case.yaml gives it.

To try many values of an input at once, a number here is replaced by a column of numbers.
Whatever reads a plan must therefore compute with NumPy, and must not branch on such a number.
"""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field

from posudek.analyses.letting import Calendar
from posudek.analyses.loan_terms import LoanTerms
from posudek.case import limits, units
from posudek.case.fields import (
    AS_RATE,
    CalendarYear,
    Change,
    Checked,
    Money,
    Monthly,
    MonthsOfYear,
    Names,
    Number,
    Quantity,
    Share,
    Text,
    Yearly,
    YearlyFlow,
    Years,
    YesNo,
    measured,
)
from posudek.case.messages import tr
from posudek.case.tables.settings import TableSettings
from posudek.maths.growth import Holds

Horizon = Annotated[int, Field(ge=0, le=limits.YEARS), measured(units.YEARS)]
Rate = Annotated[float, Field(ge=-0.9, le=1), AS_RATE]
LETTING = "letting"


class Figured(Checked):
    """A block that stands for one figure, which is what a change of the whole block changes."""

    figure_keys: ClassVar[tuple[str, ...]]
    """The first of these that is given holds the figure."""
    sources: ClassVar[tuple[str, ...]] = ()
    """Keys that a figure may be worked out from, and that a stated figure replaces."""

    @property
    def figure_key(self) -> str:
        given = (key for key in self.figure_keys if getattr(self, key) is not None)
        return next(given, self.figure_keys[0])

    def figure(self) -> Any:
        return getattr(self, self.figure_key)

    def with_figure(self, value: Any) -> Self:
        return self.model_copy(update={**dict.fromkeys(self.sources), self.figure_key: value})

    def check(self) -> None:
        keys = (*self.figure_keys, *self.sources)
        if sum(getattr(self, key) is not None for key in keys) != 1:
            raise ValueError(
                tr("give exactly one of {keys}", keys=", ".join(f"'{key}'" for key in keys))
            )


def _mean_or_number(given: Any) -> Any:
    return None if given == "mean" else given


class Replacement(Checked):
    """A year of a history, replaced by a figure or by the mean of the whole series."""

    value: Annotated[Quantity | None, BeforeValidator(_mean_or_number)]
    reason: Text


class History(Checked):
    data: TableSettings
    column: str | None = None
    holds: Holds | None = None
    by: Literal["arithmetic_mean", "geometric_mean", "compound_growth", "linear_trend"]
    replace: dict[CalendarYear, Replacement] = Field(default_factory=dict)


class Growth(Figured):
    short_form, figure_keys, sources = "rate", ("rate",), ("history",)
    rate: Change | None = None
    history: History | None = None


class Capm(Checked):
    risk_free: Rate
    beta: Number
    premium: Rate
    extra: Rate = 0.0

    def rate(self) -> Any:
        return self.risk_free + self.beta * self.premium + self.extra


class Wacc(Checked):
    """The cost of equity is `equity_rate`, or comes from `capm`."""

    equity_rate: Rate | None = None
    capm: Capm | None = None
    debt_rate: Rate
    debt_share: Share
    tax_rate: Share = 0.0

    def equity(self) -> Any:
        return self.capm.rate() if self.capm else self.equity_rate

    def rate(self) -> Any:
        debt = self.debt_share * self.debt_rate * (1 - self.tax_rate)
        return (1 - self.debt_share) * self.equity() + debt

    def check(self) -> None:
        if (self.equity_rate is None) == (self.capm is None):
            raise ValueError(tr("give either 'equity_rate' or 'capm'"))


class DiscountRate(Figured):
    short_form, figure_keys, sources = "rate", ("rate",), ("history", "capm", "wacc")
    rate: Rate | None = None
    history: History | None = None
    capm: Capm | None = None
    wacc: Wacc | None = None

    def figure(self) -> Any:
        built = self.capm or self.wacc
        return built.rate() if built else self.rate


class ColumnsOf(Checked):
    """Columns of a table, added together."""

    data: TableSettings
    columns: Names = Field(default_factory=list)

    @classmethod
    def expand(cls, given: Any, scope: Any) -> Any:
        return given if isinstance(given, dict) and "data" in given else {"data": given}


class Outlay(Figured):
    short_form, figure_keys, sources = "amount", ("amount",), ("sum_of",)
    amount: Money | None = None
    sum_of: ColumnsOf | None = None
    year: Horizon = 0


class Line(Figured):
    """A yearly income or cost. Its amount is that of the first year, before occupancy."""

    short_form, figure_keys = "amount", ("amount", "monthly")
    sources = ("by_year", "table", "history")
    amount: Yearly | None = None
    monthly: Monthly | None = None
    by_year: list[YearlyFlow] | None = None
    table: ColumnsOf | None = None
    history: History | None = None
    growth: Growth | None = None
    basis: Literal["fixed", "occupied", "vacant"] = "fixed"
    group: str | None = None

    def check(self) -> None:
        super().check()
        if self.growth and self.history:
            raise ValueError(tr("a 'history' already gives the growth; remove 'growth'"))


class Depreciation(Checked):
    base: Money
    years: Years


class IncomeTax(Figured):
    short_form, figure_keys = "rate", ("rate",)
    rate: Share
    expenses: Literal["actual", "flat", "better"] = "actual"
    flat_rate: Share | None = None
    flat_cap: Yearly | None = None
    depreciation: Depreciation | None = None

    def check(self) -> None:
        if self.expenses != "actual" and self.flat_rate is None:
            raise ValueError(
                tr("'expenses: {expenses}' needs a 'flat_rate'", expenses=self.expenses)
            )
        if self.expenses == "actual" and self.flat_rate is not None:
            raise ValueError(tr("a 'flat_rate' needs 'expenses: flat' or 'expenses: better'"))
        if self.expenses == "flat" and self.depreciation:
            raise ValueError(tr("flat-rate expenses include depreciation; remove 'depreciation'"))


class Loan(LoanTerms):
    """Drawn at t = 0, as an `amount` or as a `share` of that year's outlays."""

    share: Share | None = None

    def check(self) -> None:
        if (self.amount is None) == (self.share is None):
            raise ValueError(tr("give the loan either an 'amount' or a 'share' of the outlays"))
        self.check_complete()


class Sale(Figured):
    """At the end of the last year. `costs` and `transfer_tax` are shares of the price."""

    short_form, figure_keys = "price", ("price",)
    price: Money
    growth: Growth | None = None
    growth_years: Horizon | None = None
    costs: Share = 0.0
    transfer_tax: Share = 0.0
    gain_tax: Share = 0.0
    exempt_after: Horizon | None = None
    held_before: Horizon = 0


class EndValue(Figured):
    """What the property is worth at the end, if it is kept. With `growth`, `amount` is today's."""

    short_form, figure_keys = "amount", ("amount",)
    amount: Money
    growth: Growth | None = None


class OwnMoney(Checked):
    """What own money really cost: the interest forgone, and the tax on earning it."""

    contributions: Share = 0.0
    monthly_deposit: Monthly | None = None
    years: Horizon | None = None
    on_shortfalls: YesNo = False

    def check(self) -> None:
        if (self.monthly_deposit is None) != (self.years is None):
            raise ValueError(tr("give 'monthly_deposit' and 'years' together"))


class Plan(Checked):
    discount_rate: DiscountRate
    reinvestment_rate: Rate | None = None
    flows: Annotated[list[YearlyFlow], Field(min_length=1, max_length=limits.YEARS + 1)] | None = (
        None
    )
    years: Horizon | None = None
    first_year: CalendarYear = 1
    outlays: dict[str, Outlay] = Field(default_factory=dict)
    income: dict[str, Line] = Field(default_factory=dict)
    costs: dict[str, Line] = Field(default_factory=dict)
    calendar: Calendar | None = None
    occupancy: Share | None = None
    months_let: MonthsOfYear | None = None
    income_tax: IncomeTax | None = None
    loan: Loan | None = None
    sale: Sale | None = None
    end_value: EndValue | None = None
    own_money: OwnMoney | None = None

    @property
    def horizon(self) -> int:
        return len(self.flows) - 1 if self.flows is not None else self.years or 0

    def check(self) -> None:
        parts = (
            "outlays",
            "income",
            "costs",
            "calendar",
            "income_tax",
            "loan",
            "sale",
            "end_value",
            "own_money",
        )
        given = [key for key in parts if getattr(self, key)]
        if self.flows is not None and given:
            raise ValueError(
                tr(
                    "'flows' are the whole of it, so '{given}' has no place beside them",
                    given=given[0],
                )
            )
        if self.flows is None and (self.years is None or not given):
            raise ValueError(tr("give 'flows'; or 'years' with outlays, income and costs"))
        if sum(getattr(self, k) is not None for k in ("calendar", "occupancy", "months_let")) > 1:
            raise ValueError(tr("give only one of 'calendar', 'occupancy' and 'months_let'"))
        lengths = {name: line.by_year for name, line in (self.income | self.costs).items()}
        lengths["flows"] = self.flows[1:] if self.flows and self.years is not None else None
        for name, values in lengths.items():
            if values is not None and abs(len(values) - (self.years or 0)) > 0:
                raise ValueError(
                    tr(
                        "'{name}' covers {count} years, but 'years' is {years}; inside "
                        "[ ] a comma parts items, so write decimals with a point",
                        name=name,
                        count=len(values),
                        years=self.years,
                    )
                )
        if late := [name for name, outlay in self.outlays.items() if outlay.year > self.horizon]:
            raise ValueError(
                tr("the outlay '{late}' falls after the last year; count from 0", late=late[0])
            )
        if self.calendar and LETTING in self.income:
            raise ValueError(
                tr("the calendar gives the income '{letting}'; rename the other", letting=LETTING)
            )

    @property
    def has_calendar_years(self) -> bool:
        return self.first_year > 1
