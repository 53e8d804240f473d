"""The tables of an investment."""

from collections.abc import Iterable, Mapping, Sequence

from markupsafe import Markup

from posudek.analyses.grid import (
    NOTHING,
    Column,
    Grid,
    Voice,
    bold,
    head,
    joined,
    right,
)
from posudek.analyses.investment.result import InvestmentResult, Outcome

_INDICATORS = ("npv", "irr", "mirr", "profitability_index", "payback", "discounted_payback")
_OF_AUTHOR = ("outlays", "income", "costs")
_YEARS_IN_A_BAND = 5


def _unit(say: Voice, indicator: str) -> str:
    if "payback" in indicator:
        return say("years")
    return {"npv": say.currency, "irr": "%", "mirr": "%"}.get(indicator, "")


def _figure(say: Voice, indicator: str, value: float | None) -> Markup:
    """For a column whose head has its unit."""
    if indicator in ("irr", "mirr"):
        return right(say.format.hundredths(value))
    decimals = {"npv": 0, "payback": 1, "discounted_payback": 1}.get(indicator, 2)
    return right(say.format.number(value, decimals))


def _indicator(say: Voice, indicator: str, outcome: Outcome) -> Markup:
    """It says in words what is missing or manifold."""
    if "payback" in indicator and len(outcome.flows) == 1 and outcome.flows[0] >= 0:
        return right(say("value.at_once"))
    if indicator != "npv" and len(outcome.flows) == 1:
        return right(NOTHING)
    if indicator == "irr" and len(outcome.irr) != 1:
        return right(say("value.several", o=outcome) if outcome.irr else say("value.no_irr"))
    if "payback" in indicator and outcome.indicator(indicator) is None:
        return right(say("value.never"))
    return _figure(say, indicator, outcome.indicator(indicator))


def _amounts(say: Voice, series: Iterable[float | None]) -> list[str]:
    return [say.format.number(amount, 0) for amount in series]


def _by_year(say: Voice, years: Sequence[int], columns: Sequence[Column]) -> Grid:
    return Grid.of_columns([(say("page.year"), list(map(str, years))), *columns])


def _joined(say: Voice, grid: Grid) -> Grid:
    if grid.join_equal_years():
        grid.note = joined(grid.note, say("page.equal_years"))
    return grid


def _banded(grid: Grid) -> Grid:
    if len(grid.rows) <= _YEARS_IN_A_BAND:
        return grid
    for position in range(0, len(grid.rows), _YEARS_IN_A_BAND):
        grid.mark(position, "band")
    return grid


def lines(say: Voice, result: InvestmentResult) -> Grid:
    columns: list[Column] = []
    for section, by_name in result.lines.items():
        for name, series in by_name.items():
            title = (
                say.format.label(name) if section in _OF_AUTHOR else say(f"lines.{section}.{name}")
            )
            columns.append(
                (
                    title,
                    _amounts(say, (amount if abs(amount) > 0.005 else None for amount in series)),
                )
            )
    columns.append((say("flows.flow"), _amounts(say, result.flows)))
    return _banded(_joined(say, _by_year(say, result.years, columns)))


def flows(say: Voice, result: InvestmentResult) -> Grid:
    def money(key: str, series: Sequence[float]) -> Column:
        return head(say(f"flows.{key}"), say.currency), _amounts(say, series)

    places = say.format.factor_places(result.discount_factors, result.flows, 4)
    columns = [
        money("flow", result.flows),
        money("cumulative", result.cumulative),
        (
            say("flows.factor"),
            [say.format.number(factor, places) for factor in result.discount_factors],
        ),
        money("discounted", result.discounted),
        money("cumulative_discounted", result.cumulative_discounted),
    ]
    return _banded(_by_year(say, result.years, columns))


def indicators(say: Voice, result: InvestmentResult) -> Grid:
    grid = Grid([say("result.indicator"), say("page.value")])
    grid.row(say("result.equity") + f" [{say.currency}]", say.format.number(result.equity, 0))
    keys = list(_INDICATORS)
    if result.debt_service_cover is not None:
        keys.append("debt_service_cover")
    for key in keys:
        unit = _unit(say, key)
        title = joined(say(f"indicators.{key}"), f"[{unit}]" if unit else "")
        grid.row(title, _indicator(say, key, result), kind="strong" if key == "npv" else "")
    if result.pays_back_by_sale:
        grid.note = say("result.interpolated")
    return grid


def alternatives(say: Voice, result: InvestmentResult, among: str) -> Grid:
    """`among` is `variants` or `scenarios`."""
    outcomes: Mapping[str, Outcome] = getattr(result, among)
    advice = result.recommendation if among == "variants" else None
    keys = [key for key in _INDICATORS if key != "payback"]
    if advice and advice.criterion == "payback":
        keys.append("payback")
    if any(outcome.debt_service_cover is not None for outcome in outcomes.values()):
        keys.append("debt_service_cover")
    heads = [head(say(f"short.{key}"), _unit(say, key)) for key in keys]
    grid = Grid([say(f"{among}.one"), head(say("result.own"), say.currency), *heads])
    for name, outcome in outcomes.items():
        cells = [
            say.format.number(outcome.equity, 0),
            *(_indicator(say, key, outcome) for key in keys),
        ]
        grid.row(
            say(f"{among}.name", key=name),
            *cells,
            kind="strong" if advice and name == advice.best else "",
        )
    return grid


def alternative_flows(say: Voice, result: InvestmentResult, among: str) -> Grid:
    outcomes: Mapping[str, Outcome] = getattr(result, among)
    years = sorted({year for outcome in outcomes.values() for year in outcome.years})
    columns: list[Column] = []
    for name, outcome in outcomes.items():
        by_year = dict(zip(outcome.years, outcome.flows, strict=True))
        columns.append((say(f"{among}.name", key=name), _amounts(say, map(by_year.get, years))))
    return _joined(say, _by_year(say, years, columns))


def calendar(say: Voice, result: InvestmentResult) -> Grid:
    show, periods = say.format, result.periods
    columns: list[Column] = [
        (show.label("period"), [show.level(period.name, "period") for period in periods]),
        (say("calendar.days"), [show.exact(period.days) for period in periods]),
        (say("calendar.price"), _amounts(say, (period.price for period in periods))),
        (head(say("inputs.occupancy"), "%"), [show.hundredths(p.occupancy, None) for p in periods]),
        (head(say("calendar.revenue"), say.currency), _amounts(say, (p.revenue for p in periods))),
    ]
    return Grid.of_columns(columns)


def sensitivity(say: Voice, result: InvestmentResult, name: str) -> Grid:
    tried = result.sensitivity[name]
    steps = [say("amount", x=step, mode=tried.mode, is_rate=tried.is_rate) for step in tried.steps]
    columns: list[Column] = [(say("sensitivity.step", g=tried), steps)]
    for variant, figures in tried.values.items():
        title = (
            say("variants.name", key=variant)
            if result.variants
            else say(f"short.{tried.indicator}")
        )
        columns.append(
            (
                head(title, _unit(say, tried.indicator)),
                [_figure(say, tried.indicator, figure) for figure in figures],
            )
        )
    grid = Grid.of_columns(columns)
    if any(None in figures for figures in tried.values.values()):
        grid.note = say("sensitivity.note")
    return grid


def income_tax(say: Voice, result: InvestmentResult) -> Grid:
    """Where both kinds of expenses are shown, the one that is used is bold."""
    plan, workings = result.plan, {key: series[1:] for key, series in result.workings.items()}
    expenses = plan.income_tax.expenses if plan.income_tax else "actual"
    kinds = ["actual", "flat"] if expenses == "better" else [expenses]
    columns: list[Column] = [
        (say("appendix.taxed_income"), _amounts(say, workings["taxed_income"]))
    ]
    for kind in kinds:
        cells = zip(_amounts(say, workings[f"{kind}_expenses"]), workings["is_flat"], strict=True)
        marked = [
            right(bold(cell, expenses == "better" and bool(is_flat) == (kind == "flat")))
            for cell, is_flat in cells
        ]
        columns.append((say(f"appendix.{kind}_expenses"), marked))
    tax = result.lines["tax"]["income_tax"][1:] if "tax" in result.lines else [0] * plan.horizon
    columns += [
        (say("appendix.tax_base"), _amounts(say, workings["tax_base"])),
        (say("lines.tax.income_tax"), _amounts(say, map(abs, tax))),
    ]
    grid = _by_year(say, result.years[1:], columns)
    has_bonus = "actual" in kinds and "loan" in result.lines and plan.loan and plan.loan.bonus
    grid.note = joined(
        say("appendix.note") if expenses == "better" else "",
        say("appendix.bonus") if has_bonus else "",
    )
    return _joined(say, grid)
