"""Sales, less all costs and the developer's profit, leave the price of the land."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import Book
from posudek.analyses.method import Context, Result
from posudek.analyses.residual.settings import SIZES, CostLine, Residual
from posudek.analyses.steps import Steps
from posudek.analyses.working.lines import Line, Page, Working
from posudek.analyses.working.sheet import write_working
from posudek.analyses.working.steps import record_working
from posudek.analyses.working.terms import Term, added, term
from posudek.case.messages import tr
from posudek.case.problems import refusal

CHANGES = (-0.1, -0.05, 0.0, 0.05, 0.1)
_RANGE = 0.05
_FIGURES = (
    "value", "sales", "construction", "fees", "contingency", "finance", "selling_costs", "profit",
    "remainder", "land_finance", "purchase_costs", "per_land_area", "per_floor_area",
)  # fmt: skip


@dataclass(frozen=True)
class ResidualResult(Result):
    """`remainder` pays for the land, for buying it and for financing both. `value` may be negative.

    `grid` has a row for each of `changes` of the building cost, and a column for each of the sale
    prices. `low` and `high` have the sale prices 5 % lower and higher. `break_even` is the change
    of the sale prices at which nothing is left for the land.
    """

    value: float
    low: float
    high: float
    sales: float
    construction: float
    fees: float
    contingency: float
    finance: float
    selling_costs: float
    profit: float
    remainder: float
    land_finance: float
    purchase_costs: float
    per_land_area: float | None
    per_floor_area: float | None
    land_area: float | None
    floor_area: float | None
    break_even: float
    sales_lines: Mapping[str, float]
    construction_lines: Mapping[str, float]
    changes: tuple[float, ...]
    grid: tuple[tuple[float, ...], ...]
    plan: Residual = field(repr=False)
    working: tuple[Line, ...] = field(repr=False)

    @property
    def prominence(self) -> int:
        return 1

    @property
    def is_negative(self) -> bool:
        return self.value < 0


def _lines(
    group: str, lines: Mapping[str, CostLine], page: Page, context: Context
) -> dict[str, Term]:
    amounts = {}
    for name, line in lines.items():
        path = (group, name)
        if line.amount is None:
            key = next(key for key in SIZES if getattr(line, key) is not None)
            size = page.line("size", getattr(line, key), SIZES[key], path=(*path, key), row=name)
            unit, price = f"money_{SIZES[key]}", line.unit_price or 0
            amount = size * page.line(
                "unit_price", price, unit, path=(*path, "unit_price"), row=name
            )
        else:
            link = context.taken_from(*path, "amount")
            amount = page.line(
                "amount", line.amount, "money", path=(*path, "amount"), link=link, row=name
            )
        if vat := getattr(line, "vat", 0):
            amount /= term(1) + page.line("vat", vat, "percent", path=(*path, "vat"), row=name)
        amounts[name] = page.line("line", amount, "money", row=name) if amount.operands else amount
    return amounts


def run(settings: Residual, context: Context) -> ResidualResult:
    """Building costs are financed for half of the time, and the land for all of it."""
    working, rates = Working(), {}
    sold = _lines("sales", settings.sales, working.on("sales"), context)
    built = _lines("construction", settings.construction, working.on("construction"), context)
    page = working.on("rates")
    for key in ("fees", "contingency", "selling_costs", "purchase_costs"):
        rates[key] = page.line(f"{key}_rate", getattr(settings, key), "percent", path=(key,))
    margin = page.line("profit_rate", settings.profit.rate, "percent", path=("profit", "rate"))
    on_building = on_land = term(1)
    if loan := settings.finance:
        rate = term(1) + page.line("finance_rate", loan.rate, "percent", path=("finance", "rate"))
        months = page.line("months", loan.months, path=("finance", "months"))
        held = months
        if loan.preparation_months:
            path = ("finance", "preparation_months")
            held += page.line("preparation_months", loan.preparation_months, path=path)
        on_building, on_land = rate ** (months / 24), rate ** (held / 12)

    page = working.on("residual")
    sales = page.line("sales", added(sold.values()), "money")
    if not sales.value:
        raise refusal(context.place("sales"), tr("the sales come to nothing; give their prices"))
    construction = page.line("construction", added(built.values()), "money")
    fees = page.line("fees", construction * rates["fees"], "money")
    contingency = page.line("contingency", (construction + fees) * rates["contingency"], "money")
    finance = page.line("finance", (construction + fees + contingency) * (on_building - 1), "money")
    selling = page.line("selling_costs", sales * rates["selling_costs"], "money")
    # All costs, the land's too, and the profit on them add up to the sales.
    profit = (
        sales * margin if settings.profit.of == "sales" else sales * margin / (term(1) + margin)
    )
    profit = page.line("profit", profit, "money")
    income, outlay = sales - selling - profit, added([construction, fees, contingency, finance])
    if income.value <= 0:
        message = tr("the profit and the selling costs take all the sales; lower them")
        raise refusal(context.place("profit"), message)
    remainder = page.line("remainder", income - outlay, "money")
    divisor = on_land * (term(1) + rates["purchase_costs"])

    def land(amount: Term) -> Term:
        """A loss buys no land, so no costs of buying or financing it can lessen the loss."""
        return amount / divisor if amount.value > 0 else amount

    value = page.line("value", land(remainder), "money")
    bought = value if value.value > 0 else term(0)
    purchase = page.line("purchase_costs", bought * rates["purchase_costs"], "money")
    page.line("land_finance", remainder - value - purchase, "money")
    areas = _areas(settings, context)
    for key, area in areas.items():
        if area:
            page.line(f"per_{key}", value / area, "money_area")

    page = working.on("grid")

    def changed(prices: float, costs: float) -> float:
        formula = land(income * (term(1) + prices) - outlay * (term(1) + costs))
        return float(page.line("cell", formula, "money", prices=prices, costs=costs).value)

    grid = tuple(tuple(changed(prices, costs) for prices in CHANGES) for costs in CHANGES)
    unchanged = dict(zip(CHANGES, grid[CHANGES.index(0)], strict=True))
    if value.value < 0:
        context.flag("negative_residual", "warning", "sales")
    if settings.finance is None:
        context.flag("no_finance", "warning", "finance")
    figures = working.figures("", "residual")
    return ResidualResult(
        method=settings.method,
        value=figures["value"],
        sales=figures["sales"],
        construction=figures["construction"],
        fees=figures["fees"],
        contingency=figures["contingency"],
        finance=figures["finance"],
        selling_costs=figures["selling_costs"],
        profit=figures["profit"],
        remainder=figures["remainder"],
        land_finance=figures["land_finance"],
        purchase_costs=figures["purchase_costs"],
        per_land_area=figures.get("per_land_area"),
        per_floor_area=figures.get("per_floor_area"),
        land_area=areas["land_area"],
        floor_area=areas["floor_area"],
        low=unchanged[-_RANGE],
        high=unchanged[_RANGE],
        break_even=float(outlay.value / income.value - 1),
        sales_lines={name: float(amount.value) for name, amount in sold.items()},
        construction_lines={name: float(amount.value) for name, amount in built.items()},
        changes=CHANGES,
        grid=grid,
        plan=settings,
        working=tuple(working.lines),
    )


def _areas(settings: Residual, context: Context) -> dict[str, float | None]:
    """By default the subject's parcels, and the areas that are sold."""
    subject = context.case.subject
    sold = sum(line.area or 0 for line in settings.sales.values())
    return {
        "land_area": settings.land_area or (subject.land_area if subject else None),
        "floor_area": settings.floor_area or sold or None,
    }


def live_sheet(book: Book, say: Voice, result: ResidualResult, name: str, title: str) -> None:
    cells = write_working(book, say, result.working, title)
    keys = [line.key for line in result.working]
    book.values[name] = cells[keys.index("lines.value")], result.value


def record_steps(steps: Steps, settings: Residual, result: ResidualResult) -> None:
    cells = [figure for row in result.grid for figure in row]
    record_working(steps, result.working, [result.low, result.high, *cells])
    by_key = {line.key: line.value for line in result.working if line.topic.kind == "residual"}
    for key in _FIGURES:
        steps.define(getattr(result, key), by_key.get(f"lines.{key}"))
    for group in ("sales", "construction"):
        lines = [line for line in result.working if line.topic.kind == group]
        for name, amount in getattr(result, f"{group}_lines").items():
            steps.define(amount, [line.value for line in lines if line.words["row"] == name][-1])
