"""Averages evaluators and methods, and says how far they agree."""

from collections import defaultdict

import numpy as np

from posudek.analyses.method import Context
from posudek.analyses.weights.methods import Weighed, criteria_of, weigh
from posudek.analyses.weights.result import ByCriterion, Respondents, Weighing, WeightsResult
from posudek.analyses.weights.settings import Source, Weights
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.case.tables.store import Cells
from posudek.maths import Array
from posudek.maths.ranking import ranks_of
from posudek.maths.weights import kendalls_w, normalised

_MOST_CRITERIA = 100
_WEAK_AGREEMENT = 0.3
_METHODS_APART = 0.1


def run(settings: Weights, context: Context) -> WeightsResult:
    criteria, found = criteria_of(settings, context), {}
    if len(criteria) > _MOST_CRITERIA:
        raise refusal(
            context.place("criteria"),
            tr("at most {most_criteria} criteria can be weighed", most_criteria=_MOST_CRITERIA),
        )
    with context.log.all_or_nothing():
        for kind, source in settings.using.items():
            with context.log.collecting():
                found[kind] = weigh(kind, source, criteria, settings, context)
    for name in settings.group_by or ():
        if not any(name in own.groups for own in found.values()):
            raise refusal(
                context.place("group_by"),
                tr("no table of answers has the column {name}", name=quoted(name)),
            )
    shares = {
        kind: 1 / len(found) if s.share is None else s.share for kind, s in settings.using.items()
    }
    methods: dict[str, Weighing] = {
        kind: _summary(kind, own, settings.using[kind], shares[kind], criteria)
        for kind, own in found.items()
    }

    def blend(evaluator: str | None) -> ByCriterion:
        chosen = [
            (m.share, m.evaluators[evaluator] if evaluator and m.n > 1 else m.weights)
            for m in methods.values()
        ]
        return {name: sum(share * own[name] for share, own in chosen) for name in criteria}

    panels = [own.evaluators for own in methods.values() if own.n > 1]
    common = [
        name for name in (panels[0] if panels else ()) if all(name in panel for panel in panels)
    ]
    weights = blend(None)
    result = WeightsResult(
        method=settings.method,
        weights=weights,
        ranks=_named(criteria, ranks_of(np.array(list(weights.values())))),
        methods=methods,
        evaluators={name: blend(name) for name in common},
    )
    _review(result, context)
    return result


def _named(criteria: list[str], row: Array) -> ByCriterion:
    return dict(zip(criteria, row.tolist(), strict=True))


def _summary(
    kind: str, own: Weighed, source: Source, share: float, criteria: list[str]
) -> Weighing:
    n, groups = len(own.names), {}
    pools = kind == "points" and source.average == "points" and len(criteria) > 1
    figures = own.points if pools and own.points is not None else own.weights

    def mean(rows: Array) -> ByCriterion:
        return _named(criteria, normalised(rows.mean(axis=0)))

    for column, levels in own.groups.items():
        rows = defaultdict(list)
        for row, level in enumerate(levels):
            rows[level or ""].append(row)
        groups[column] = {
            level: Respondents(len(members), len(members) / n, mean(figures[members]))
            for level, members in rows.items()
        }
    w, p = kendalls_w(own.weights) or (None, None)
    return Weighing(
        weights=mean(figures),
        share=share,
        n=n,
        points=None if own.points is None else _named(criteria, own.points.mean(axis=0)),
        spread=_named(criteria, own.weights.std(axis=0, ddof=1)) if n > 1 else None,
        kendalls_w=w,
        kendalls_p=p,
        evaluators={
            name: _named(criteria, row) for name, row in zip(own.names, own.weights, strict=True)
        },
        consistency=own.consistency,
        groups=groups,
        tree=own.tree,
        derivation=source.by if own.consistency else None,
        from_points=source.scale is not None,
        add_one=source.add_one,
        pools_points=pools,
    )


def _review(result: WeightsResult, context: Context) -> None:
    for kind, own in result.methods.items():
        if own.kendalls_w is not None and round(own.kendalls_w, 3) < _WEAK_AGREEMENT:
            context.flag(
                "weak_agreement", "warning", f"using.{kind}", kind=kind, limit=_WEAK_AGREEMENT
            )
        if poor := {
            name: found for name, found in own.consistency.items() if not found.is_consistent
        }:
            worst = max(reversed(poor), key=lambda name: poor[name].consistency_ratio)
            facts = {"matrices": poor, "worst": worst, "criterion": None}
            context.flag("inconsistent_judgements", "warning", f"using.{kind}", **facts)
    gaps = {
        name: float(np.ptp([own.weights[name] for own in result.methods.values()]))
        for name in result.weights
    }
    if apart := [name for name, gap in gaps.items() if gap > _METHODS_APART]:
        context.flag(
            "weighting_methods_disagree", "info", "weights", criteria=apart, limit=_METHODS_APART
        )


def weights_table(result: WeightsResult) -> dict[str, Cells]:
    return {"": {"criterion": list(result.weights), "weight": list(result.weights.values())}}
