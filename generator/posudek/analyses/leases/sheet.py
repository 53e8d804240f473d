"""The leases, their cash flows and their value as a sheet of formulas."""

from collections.abc import Callable, Sequence

from posudek.analyses.grid import Voice
from posudek.analyses.leases.projection import Stretch, stretches
from posudek.analyses.leases.result import LeasesResult
from posudek.analyses.live_sheets import AMOUNT, DECIMAL, PERCENT, Book, Number, Sheet, given

_RATES = ("discount_rate", "exit_rate", "market_growth", "cost_growth", "vacancy", "sale_costs")
_MONTHS = ("rent_free_months", "letting_fee_months")
_TIMING = ("paid_from", "paid_until", "first_rise", "void", "renewal")
Cells = dict[str, str]


def live_sheet(book: Book, say: Voice, result: LeasesResult, name: str, title: str) -> None:
    sheet, cells = book.live_sheet(title), {}
    for key in (*_RATES, *_MONTHS):
        figure = given(getattr(result.plan, key), PERCENT if key in _RATES else DECIMAL)
        cells[key] = sheet.at(1, sheet.add([say.plain(f"lines.{key}"), figure]))
    terms = _terms(sheet, say, result)
    rents = _by_lease(sheet, say, result, "rents", [{**cells, **row} for row in terms], _rent)
    fees = _by_lease(sheet, say, result, "fees", [{**cells, **row} for row in terms], _fee)
    incomes, flows = _cash_flows(sheet, say, result, cells, rents, fees)
    book.values[name] = _value(sheet, say, result, cells, incomes, flows), result.value


def _terms(sheet: Sheet, say: Voice, result: LeasesResult) -> list[Cells]:
    keys = ("rent", "indexation", "market", *_TIMING)
    sheet.row += 1
    sheet.add([say.plain("roll.id"), *(say.plain(f"sheet.{key}") for key in keys)], "head")
    rows = []
    for lease in result.leases:
        market = (lease.market_rent or 0) if lease.timing.reverts else 0
        figures = [
            given(lease.rent or 0, DECIMAL),
            given(lease.indexation, PERCENT),
            given(market, DECIMAL),
        ]
        figures += [
            given(getattr(lease.timing, key), PERCENT if key == "renewal" else "0")
            for key in _TIMING
        ]
        row = sheet.add([lease.id, *figures])
        rows.append({key: sheet.at(column, row) for column, key in enumerate(keys, start=1)})
    return rows


def _market(at: Cells, stretch: Stretch) -> str:
    return f"{at['market']}*(1+{at['market_growth']})^{stretch.rises}"


def _rent(at: Cells, stretch: Stretch) -> str:
    def months(first: str, stop: str = str(stretch.stop)) -> str:
        return f"MAX(0,{stop}-MAX({first},{stretch.first}))"

    until, renewal = at["paid_until"], at["renewal"]
    indexed = f"{at['rent']}*(1+{at['indexation']})^MAX(0,{stretch.rises}-{at['first_rise']})"
    anew = months(f"{until}+{at['void']}+{at['rent_free_months']}")
    by_contract = f"{indexed}*{months(at['paid_from'], f'MIN({until},{stretch.stop})')}"
    return f"{by_contract}+{_market(at, stretch)}*({renewal}*{months(until)}+(1-{renewal})*{anew})"


def _fee(at: Cells, stretch: Stretch) -> str:
    relet = f"{at['paid_until']}+{at['void']}"
    fee = f"(1-{at['renewal']})*{at['letting_fee_months']}*{_market(at, stretch)}"
    return f"IF(AND({relet}>={stretch.first},{relet}<{stretch.stop}),{fee},0)"


def _by_lease(
    sheet: Sheet,
    say: Voice,
    result: LeasesResult,
    key: str,
    terms: Sequence[Cells],
    formula: Callable[[Cells, Stretch], str],
) -> Callable[[int], str]:
    """A row for each lease. Returns the formula of a year's sum."""
    sheet.row += 1
    first = sheet.add([say.plain(f"sheet.{key}"), *result.years], "head") + 1
    by_year = [stretches(year, result.first_month) for year in range(len(result.years))]
    for lease, at, amounts in zip(result.leases, terms, result.by_lease[key].tolist(), strict=True):
        formulas = ("+".join(formula(at, stretch) for stretch in year) for year in by_year)
        sheet.add(
            [lease.id, *(Number(x, AMOUNT, f) for x, f in zip(amounts, formulas, strict=True))]
        )
    last = sheet.row - 1
    return lambda year: f"SUM({sheet.at(year + 1, first)}:{sheet.at(year + 1, last)})"


def _cash_flows(
    sheet: Sheet,
    say: Voice,
    result: LeasesResult,
    cells: Cells,
    rents: Callable[[int], str],
    fees: Callable[[int], str],
) -> tuple[int, int]:
    """Returns the rows of the net incomes and of the flows."""
    sheet.row += 1
    sheet.add(
        [say.plain("page.item"), say.plain("page.amount"), say.plain("costs.recharged")], "head"
    )
    inputs = []
    for name, cost in result.plan.costs.items():
        figure = (
            given(cost.amount or 0, AMOUNT) if cost.share is None else given(cost.share, PERCENT)
        )
        row = sheet.add([say.format.label(name), figure, given(cost.recharged, PERCENT)])
        inputs.append((cost.share is None, sheet.at(1, row), sheet.at(2, row)))
    sheet.row += 1
    sheet.add([say.plain("page.year"), *result.years], "head")
    rows: dict[str, int] = {}

    def at(key: str, year: int) -> str:
        return sheet.at(year + 1, rows[key])

    def add(key: str, formula: Callable[[int], str] | None = None, kind: str = "") -> None:
        style = PERCENT if key == "let_shares" else AMOUNT
        figures = [
            Number(x, style, formula(year)) if formula else given(x, style)
            for year, x in enumerate(getattr(result, key))
        ]
        rows[key] = sheet.add([say.plain(f"lines.{key}"), *figures], kind)

    def costs(year: int, is_recharged: bool = False) -> str:
        growth = f"(1+{cells['cost_growth']})^{year}"
        collected = f"({at('rents', year)}-{at('vacancy_losses', year)})"
        parts = (
            f"{size}*{growth if is_amount else collected}" + (f"*{share}" if is_recharged else "")
            for is_amount, size, share in inputs
        )
        return "+".join(parts) or "0"

    add("rents", rents)
    add("vacancy_losses", lambda y: f"{at('rents', y)}*{cells['vacancy']}")
    add("let_shares")
    add("recharges", lambda y: f"({costs(y, True)})*{at('let_shares', y)}*(1-{cells['vacancy']})")
    add("costs", costs)
    add(
        "net_incomes",
        lambda y: (
            f"{at('rents', y)}-{at('vacancy_losses', y)}+{at('recharges', y)}-{at('costs', y)}"
        ),
        "total",
    )
    add("letting_fees", fees)
    add("capital_costs")
    add(
        "flows",
        lambda y: f"{at('net_incomes', y)}-{at('letting_fees', y)}-{at('capital_costs', y)}",
        "total",
    )
    return rows["net_incomes"], rows["flows"]


def _value(
    sheet: Sheet, say: Voice, result: LeasesResult, cells: Cells, incomes: int, flows: int
) -> str:
    years, plan = result.plan.years, result.plan
    exit_income = f"{sheet.at(years + 1, incomes)}*(1-{cells['sale_costs']})"
    all_flows = f"{sheet.at(1, flows)}:{sheet.at(years, flows)}"

    def value(rate: str, exit_rate: str) -> str:
        return f"NPV({rate},{all_flows})+{exit_income}/{exit_rate}/(1+{rate})^{years}"

    sheet.row += 1
    exit_value = Number(result.exit_value, AMOUNT, f"{exit_income}/{cells['exit_rate']}")
    sheet.add([say.plain("lines.exit_value"), exit_value])
    formula = value(cells["discount_rate"], cells["exit_rate"])
    total = sheet.add([say.plain("value"), Number(result.value, AMOUNT, formula)], "total")

    def shifted(rate: float, key: str) -> Number:
        return Number(rate, PERCENT, f"{cells[key]}+({rate - getattr(plan, key):.4f})")

    sheet.row += 1
    exit_rates = [shifted(rate, "exit_rate") for rate in result.exit_rates]
    top = sheet.add([say.plain("grid.caption"), *exit_rates], "head")
    for row in result.grid:
        figures = [
            Number(x, AMOUNT, value(sheet.at(0), sheet.at(column, top)))
            for column, x in enumerate(row.values, start=1)
        ]
        sheet.add([shifted(row.discount_rate, "discount_rate"), *figures])
    return sheet.at(1, total, is_far=True)
