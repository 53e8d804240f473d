"""How an investment's flows and indicators follow from its plan."""

from posudek.analyses.investment.flow_steps import FlowRecorder
from posudek.analyses.investment.input_steps import Change, record_inputs
from posudek.analyses.investment.plan import Plan
from posudek.analyses.investment.result import InvestmentResult, Outcome
from posudek.analyses.investment.settings import Investment
from posudek.analyses.letting import record_period
from posudek.analyses.steps import Steps, by, total


def record_steps(steps: Steps, settings: Investment, result: InvestmentResult) -> None:
    plan = settings.plan()
    of_chosen = _changes(steps, result, "variants", result.chosen or "", result)
    record_inputs(steps, result.plan, result, [plan], of_chosen)
    _outcome(steps, result, [plan], of_chosen)
    for name, variant in result.variants.items():
        _outcome(steps, variant, [plan], _changes(steps, result, "variants", name, variant))
    for name, scenario in result.scenarios.items():
        changes = _changes(steps, result, "scenarios", name, scenario)
        _outcome(steps, scenario, [result.numbers], changes)
    for name, label in result.variant_figures.items():
        if isinstance(label, float):
            cells = [cell.number for cell in result.variant_cells[name].values()]
            steps.define(label, *cells, by("overridden"))
    histories = {".".join(keys): cells for keys, cells in result.cells.items()}
    for name, projection in result.projections.items():
        cells = [cell.number for cell in histories[name][0]]
        for value, cell in zip(projection.values, cells, strict=True):
            steps.define(value, cell, by("replaced", cell))
        for replaced in projection.replaced:
            position = projection.years.index(replaced.year)
            steps.define(replaced.old, cells[position])
            steps.define(replaced.new, projection.values[position])
        for figure in (projection.rate, projection.slope, *projection.forecast):
            steps.define(figure, by("history", *projection.values))


def _changes(
    steps: Steps, result: InvestmentResult, section: str, name: str, outcome: Outcome
) -> list[Change]:
    changes = []
    cells = result.variant_cells.get(name, {}) if section == "variants" else {}
    for override in outcome.overrides:
        keys = section, name, override.input
        if override.input in cells:
            cell = cells[override.input].number
            steps.define(override.value, cell, by("converted", cell))
        elif override.value is not None:
            steps.define(override.value, steps.typed(override.value, *keys, override.mode))
        amount = override.value
        if type(amount) is int:
            amount = steps.typed(amount, *keys)
        changes.append(Change(override, keys, amount))
    return changes


def _outcome(steps: Steps, outcome: Outcome, bases: list[Plan], changes: list[Change]) -> None:
    if calendar := outcome.numbers.calendar:
        for period in outcome.periods:
            record_period(steps, calendar, period)
    record_inputs(steps, outcome.numbers, outcome, bases, changes)
    FlowRecorder(steps, outcome).record()
    flows, rate = outcome.flows, outcome.discount_rate
    steps.define(rate, outcome.numbers.discount_rate.figure())
    for t, flow in enumerate(flows):
        steps.define(outcome.discount_factors[t], 1 / (1 + rate) ** t)
        steps.define(outcome.discounted[t], flow * outcome.discount_factors[t])
        for sums, parts in (
            (outcome.cumulative, flows),
            (outcome.cumulative_discounted, outcome.discounted),
        ):
            steps.define(sums[t], sums[t - 1] + parts[t] if t else parts[t])
    steps.define(outcome.npv, sum(outcome.discounted))
    for root in outcome.irr:
        steps.define(root, by("irr", *flows))
    steps.define(outcome.mirr, by("mirr", rate, outcome.numbers.reinvestment_rate, *flows))
    gains = total(flow for flow in outcome.discounted if flow > 0)
    if outlays := total(-flow for flow in outcome.discounted if flow < 0):
        steps.define(outcome.profitability_index, gains / outlays)
    steps.define(outcome.payback, by("payback", *outcome.cumulative))
    steps.define(outcome.discounted_payback, by("payback", *outcome.cumulative_discounted))
    steps.define(outcome.equity, -flows[0], 0, by("equity", flows[0]))
