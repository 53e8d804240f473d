"""The charts of the income approach."""

from posudek.analyses.drawing import waterfall
from posudek.analyses.income.result import IncomeResult
from posudek.analyses.pen import ACCENT, Pen


def statement_steps(pen: Pen, result: IncomeResult) -> None:
    if (year := result.statement) is None:
        return
    steps = {
        "vacancy_loss": -year.vacancy_loss,
        "asking_discount": -year.asking_discount,
        "other_income": sum(year.other_income.values()),
        **{name: -group.total for name, group in year.costs.items()},
    }
    waterfall(
        pen,
        (pen.say("lines.potential_gross_income"), year.potential_gross_income),
        [(pen.say(f"lines.{name}"), size) for name, size in steps.items() if size],
        pen.say("lines.net_operating_income"),
        title=pen.say("chart.yearly"),
    )


def value_by_rate(pen: Pen, result: IncomeResult) -> None:
    axes = pen.axes(6.5)
    rates, values = [100 * at.rate for at in result.by_rate], [at.value for at in result.by_rate]
    axes.plot(rates, values, "o-", color=ACCENT, ms=3, mfc="white")
    point = 100 * result.rate, result.value
    axes.plot(*point, "o", color=ACCENT, ms=6)
    label = pen.format("money", result.value)
    axes.annotate(label, point, (6, 6), textcoords="offset points", weight="semibold")
    axes.margins(0.04, 0.12)
    pen.scale(axes.xaxis, pen.say("rate"), "%")
    pen.scale(axes.yaxis, pen.say("value"), pen.currency)
