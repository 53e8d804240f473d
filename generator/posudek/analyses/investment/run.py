"""The steps of an investment study."""

from typing import Any

from posudek.analyses.investment import overrides, risk
from posudek.analyses.investment.choice import recommend
from posudek.analyses.investment.findings import review
from posudek.analyses.investment.outcome import outcome
from posudek.analyses.investment.overrides import Draft
from posudek.analyses.investment.projections import Projector, Ready
from posudek.analyses.investment.result import InvestmentResult, Outcome
from posudek.analyses.investment.settings import Investment, Tornado
from posudek.analyses.method import Context
from posudek.analyses.steps import Reading
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal, suggest
from posudek.case.tables.store import Cells
from posudek.case.yaml_reader import Key

BASE = "base"
_MOST_VARIANTS = 24
_TABLE_FIGURES = (
    "npv irr mirr profitability_index payback discounted_payback debt_service_cover equity"
)

Alternatives = dict[str, tuple[Draft, Ready, Outcome]]


def run(settings: Investment, context: Context) -> InvestmentResult:
    projector, key, log = Projector(context), context.key, context.log
    base = Draft(settings.plan())
    given: dict[str, tuple[Any, Key]] = {
        n: (o, key.at("variants", n)) for n, o in settings.variants.items()
    }
    figures: dict[str, str | float] = {}
    cells: dict[str, dict[str, Reading]] = {}
    if settings.variants_from:
        rows, figures, cells = overrides.from_table(settings.variants_from, context)
        given = rows | given
    if len(given) > _MOST_VARIANTS:
        raise refusal(
            context.place("variants_from"),
            tr("at most {most_variants} variants can be compared", most_variants=_MOST_VARIANTS),
        )
    if settings.chosen is not None and settings.chosen not in given:
        names = suggest(settings.chosen, given)
        raise refusal(
            context.place("chosen"),
            tr(
                "there is no variant {chosen}; {names}", chosen=quoted(settings.chosen), names=names
            ),
        )
    chosen = settings.chosen or _unchanged(given, key)
    variants = _work_out(base, given, projector)
    draft, ready, top = variants[chosen]

    given = {name: (own, key.at("scenarios", name)) for name, own in settings.scenarios.items()}
    if given:
        _unchanged(given, key)
    tornado = settings.tornado or (None if settings.flows else Tornado.model_construct())
    grids, points, swings, simulation = {}, {}, None, None
    with log.all_or_nothing():
        with log.collecting():
            scenarios = _work_out(draft, given, projector)
        for name, question in settings.sensitivity.items():
            with log.collecting(), context.refusing(context.place("sensitivity", name)):
                plans = {variant: own[:2] for variant, own in variants.items()}
                grids[name] = risk.grid(question, plans, key.at("sensitivity", name), projector)
        for name, point in settings.break_even.items():
            with log.collecting(), context.refusing(context.place("break_even", name)):
                points[name] = risk.break_even(point, ready)
        with log.collecting(), context.refusing(context.place("tornado")):
            swings = risk.tornado(tornado, ready) if tornado and tornado.change else None
        with log.collecting(), context.refusing(context.place("simulation")):
            if settings.simulation:
                simulation = risk.simulate(settings.simulation, ready, key / "simulation", context)

    compared = {name: own[2] for name, own in variants.items()} if len(variants) > 1 else {}
    advice = recommend(compared, settings.criterion) if compared else None
    _, advised, _ = variants[advice.best if advice and advice.best else chosen]
    result = InvestmentResult(
        **vars(top),
        method=settings.method,
        chosen=chosen if compared else None,
        projections=ready.projections,
        variants=compared,
        recommendation=advice,
        scenarios={name: own[2] for name, own in scenarios.items()},
        sensitivity=grids,
        tornado=swings,
        break_even=points,
        simulation=simulation,
        plan=draft.plan,
        variant_column=settings.variants_from.label if settings.variants_from else None,
        variant_figures=figures,
        variant_cells=cells,
        advised_swings=risk.tornado(Tornado.model_construct(), advised),
    )
    review(result, context)
    return result


def _unchanged(given: dict[str, tuple[Any, Key]], key: Key) -> str:
    """The alternative that overrides nothing. If there is none, the base is put first as one."""
    if name := next((name for name, (own, _) in given.items() if not own), None):
        return name
    if BASE in given:
        raise refusal(
            given[BASE][1].place,
            tr("'{base}' names the plan without overrides; choose another name", base=BASE),
        )
    others = dict(given)
    given.clear()
    given.update({BASE: ({}, key), **others})
    return BASE


def _work_out(base: Draft, given: dict[str, tuple[Any, Key]], projector: Projector) -> Alternatives:
    context, found = projector.context, {}
    with context.log.all_or_nothing():
        for name, (own, key) in given.items():
            with context.log.collecting(), context.refusing(key.place):
                draft = overrides.apply(base, own, key, projector)
                ready = draft.ready(projector)
                found[name] = draft, ready, outcome(ready, draft.overrides)
    return found


def variants_table(result: InvestmentResult) -> dict[str, Cells]:
    """The variants by `id`, so that a ranking can choose among them."""
    figures = {
        key: [
            float("nan") if (x := own.indicator(key)) is None else x
            for own in result.variants.values()
        ]
        for key in _TABLE_FIGURES.split()
    }
    return {"": {"id": list(result.variants), **figures}} if result.variants else {}
