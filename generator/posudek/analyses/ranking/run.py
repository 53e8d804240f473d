"""The steps of a ranking."""

import numpy as np

from posudek.analyses.method import Context
from posudek.analyses.ranking.decision import Decision
from posudek.analyses.ranking.firmness import firmness
from posudek.analyses.ranking.reading import (
    Alternatives,
    evaluators_weights,
    read_alternatives,
    read_weights,
)
from posudek.analyses.ranking.result import ByLabel, CriterionResult, Panel, RankingResult
from posudek.analyses.ranking.settings import Ranking
from posudek.case.log import Severity
from posudek.case.messages import tr
from posudek.case.problems import refusal
from posudek.case.tables.store import Cells
from posudek.maths import Array
from posudek.maths.ranking import dominators, ranks_of
from posudek.maths.weights import normalised

_MOST_DOMINATORS = 5


def run(settings: Ranking, context: Context) -> RankingResult:
    with context.log.all_or_nothing():
        with context.log.collecting():
            weights = read_weights(settings, context)
        alternatives = read_alternatives(settings, context)
    settings = settings.model_copy(update={"criteria": alternatives.criteria})
    frame = alternatives.values
    varies = (frame.nunique() > 1).to_numpy()
    if not weights[varies].any():
        raise refusal(
            context.place("criteria"),
            tr("the alternatives differ in no criterion that has a weight; add one"),
        )
    labels = tuple(frame.index)
    decision = Decision(
        settings,
        labels,
        tuple(frame.columns[varies]),
        frame.to_numpy(float)[:, varies],
        normalised(weights[varies]),
    )

    def by_label(row: Array) -> ByLabel:
        return dict(zip(labels, row.tolist(), strict=True))

    own, scorers = decision.weights[np.newaxis], decision.scorers
    ranks = {name: scorer.ranks(own)[0] for name, scorer in scorers.items()}
    consensus, leaders = decision.consensus(own)[0], decision.leaders()
    source = settings.weights and settings.weights.analysis
    source = source if source in context.case.analyses else None
    panel = settings.evaluators or source
    panel = panel if panel in context.case.analyses else None
    result = RankingResult(
        method=settings.method,
        scores={name: by_label(scorer.score(own)[0]) for name, scorer in scorers.items()},
        ranks={name: by_label(row) for name, row in ranks.items()},
        consensus=by_label(consensus),
        order=dict(sorted(by_label(ranks_of(-consensus)).items(), key=lambda item: item[1])),
        winner=leaders[0] if len(leaders) == 1 else None,
        leaders=tuple(leaders),
        label=alternatives.label,
        alternatives=labels,
        criteria=_criteria(decision, alternatives),
        constant=tuple(frame.columns[~varies]),
        weights_from=source or ("given" if settings.weights and settings.weights.figures else None),
        shares=decision.shares,
        topsis=settings.topsis,
        electre=settings.electre,
        dominated={
            label: tuple(labels[row] for row in rows[:_MOST_DOMINATORS])
            for label, rows in zip(labels, dominators(decision.table), strict=True)
            if len(rows)
        },
        aspirations=alternatives.aspirations,
        workings={name: scorer.explain(decision.weights) for name, scorer in scorers.items()},
        correlations={a: {b: _spearman(x, y) for b, y in ranks.items()} for a, x in ranks.items()},
        evaluators_from=panel,
        evaluators=_panels(decision, panel, context) if panel else {},
        firmness=firmness(decision),
    )
    _review(result, context)
    return result


def _criteria(decision: Decision, alternatives: Alternatives) -> dict[str, CriterionResult]:
    found = {}
    for name, weight in zip(decision.criteria, decision.weights.tolist(), strict=True):
        own, values = decision.settings.criteria[name], alternatives.values[name]
        ends = float(values.max()), float(values.min())
        ideal, basal = ends[::-1] if own.direction == "min" else ends
        found[name] = CriterionResult(
            column=own.column or name,
            direction=own.direction or "max",
            weight=weight,
            ideal=ideal,
            basal=basal,
            aspiration=own.aspiration,
            indifference=own.indifference,
            preference=own.preference,
            grades=own.grades,
            consistency=alternatives.consistency.get(name),
            values=values.astype(float).to_dict(),
        )
    return found


def _spearman(a: Array, b: Array) -> float | None:
    return float(np.corrcoef(a, b)[0, 1]) if np.ptp(a) and np.ptp(b) else None


def _panels(decision: Decision, source: str, context: Context) -> dict[str, Panel]:
    names, weights = evaluators_weights(source, decision.criteria, context)
    panels = {}
    for method, scorer in decision.scorers.items() if len(names) > 1 else ():
        ranks = scorer.ranks(normalised(weights))
        firsts = (ranks == ranks.min(axis=1, keepdims=True)).sum(axis=0)
        panels[method] = Panel(
            mean_ranks=dict(zip(decision.labels, ranks.mean(axis=0).tolist(), strict=True)),
            firsts=dict(zip(decision.labels, firsts.tolist(), strict=True)),
            ranks=dict(zip(names, ranks, strict=True)),
        )
    return panels


def _review(result: RankingResult, context: Context) -> None:
    for name in result.constant:
        context.flag("constant_criterion", "info", f"criteria.{name}", criterion=name)
    if result.weights_from is None and len(result.criteria) > 1:
        context.flag("equal_weights_assumed", "info", "weights")
    firsts = {name: min(ranks, key=ranks.__getitem__) for name, ranks in result.ranks.items()}
    best = [
        {label for label, rank in own.items() if rank == min(own.values())}
        for own in result.ranks.values()
    ]
    if not set.intersection(*best):
        context.flag("ranking_methods_disagree", "warning", "order", firsts=firsts)
    if result.winner is None:
        context.flag("first_place_tied", "warning", "order")
    elif not result.firmness.is_firm:
        context.flag("fragile_winner", "warning", "stability")
    if result.firmness.reversals:
        context.flag("rank_reversal", "info", "stability")
    if result.firmness.convention_matters:
        context.flag("topsis_convention_matters", "warning", "stability", leader=firsts["topsis"])
    levels = result.aspirations
    if levels and result.winner and result.winner not in levels.conjunctive and not levels.screen:
        context.flag("winner_misses_aspiration", "warning", "order")
    _review_evaluators(result, context)


def _review_evaluators(result: RankingResult, context: Context) -> None:
    """It is a warning if most of them put another first."""
    for method, panel in result.evaluators.items():
        favourite = min(panel.mean_ranks, key=panel.mean_ranks.__getitem__)
        if result.ranks[method][favourite] > min(result.ranks[method].values()):
            is_majority = 2 * panel.firsts[favourite] > len(panel.ranks)
            severity: Severity = "warning" if is_majority else "info"
            values = {"kind": method, "favourite": favourite}
            context.flag("evaluators_prefer_another", severity, "evaluators", **values)


def order_table(result: RankingResult) -> dict[str, Cells]:
    """Each alternative's final `rank`, and its score under each method's name."""
    scores = {
        method: [own[label] for label in result.order] for method, own in result.scores.items()
    }
    return {"": {**scores, "rank": list(result.order.values()), result.label: list(result.order)}}
