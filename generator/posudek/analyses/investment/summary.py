"""What the summary says of an investment: what to do, and what would change that."""

from collections.abc import Mapping

from posudek.analyses.investment.result import InvestmentResult, Recommendation
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table

_TOLD_ELSEWHERE = ("sale", "end_value", "discount_rate")


def summarise(result: InvestmentResult, tables: Mapping[str, Table]) -> Summary:
    advice = result.recommendation
    if advice and advice.end_values_needed:
        return Summary(reasons=[Point("unlike")], is_advice=True)
    caveats = {}
    if result.loan_rate and result.discount_rate < result.loan_rate:
        caveats["rate_below_loan_rate"] = Point("low_rate")
    if advice and advice.best:
        rival = max(
            (name for name in result.variants if name != advice.best),
            key=lambda name: result.variants[name].npv,
        )
        lead = result.advised.npv - result.variants[rival].npv
        reasons = [Point("lead", rival=rival, lead=lead, is_ahead=lead >= 0.5)]
        firmness = [*_flips(result, advice, rival), *_for_whom(advice)]
    else:
        reasons, firmness = [Point("earnings")], []
        if len(result.irr) == 1:
            firmness.append(Point("until_rate"))
    return Summary(reasons, firmness, _risks(result), caveats, is_advice=True)


def _flips(result: InvestmentResult, advice: Recommendation, rival: str) -> list[Point]:
    points = []
    if advice.criterion == "npv" and advice.by_rate:
        points.append(Point("by_rate" if advice.by_rate[1:] else "any_rate"))
    best, other = result.advised, result.variants[rival]
    keepers = [outcome for outcome in (best, other) if outcome.end_value is not None]
    if advice.criterion == "npv" and len(keepers) == 1:
        keeper = keepers[0]
        seller = other if keeper is best else best
        flip = (keeper.end_value or 0) + (seller.npv - keeper.npv) / keeper.discount_factors[-1]
        key = "end_value_flip" if flip > 0 else "any_end_value"
        points.append(
            Point(key, rival=rival, flip=flip, counted=keeper.end_value, falls=keeper is best)
        )
    return points


def _for_whom(advice: Recommendation) -> list[Point]:
    """Each variant that another criterion prefers, with those criteria."""
    by_variant: dict[str, list[str]] = {}
    for criterion in advice.dissenting:
        by_variant.setdefault(advice.best_by[criterion][0], []).append(criterion)
    return [Point("for_whom", key=name, criteria=criteria) for name, criteria in by_variant.items()]


def _risks(result: InvestmentResult) -> list[Risk]:
    advised, sized = result.advised, []
    if advised.sale_proceeds and len(advised.flows) > 1:
        is_other = advised.flows != result.flows and bool(result.sale_proceeds)
        detailed = result.npv - result.sale_proceeds if is_other else None
        point = Point("without_sale", left=advised.npv - advised.sale_proceeds, detailed=detailed)
        sized.append((advised.sale_proceeds, point))
    for name, scenario in result.scenarios.items():
        if (loss := result.npv - scenario.npv) >= 0.5:
            sized.append(
                (loss, Point("scenario", key=name, is_other=advised.flows != result.flows))
            )
    if (tornado := result.advised_swings) and tornado.base is not None:
        swings = (s for s in tornado.swings if s.input.split(".")[0] not in _TOLD_ELSEWHERE)
        for swing in swings:
            if swing.lowered is not None and swing.raised is not None:
                loss = tornado.base - min(swing.lowered, swing.raised)
                point = Point(
                    "swing",
                    input=swing.input,
                    by=tornado.change,
                    loss=loss,
                    falls=swing.lowered < swing.raised,
                )
                sized.append((loss, point))
    return [Risk(point) for _, point in sorted(sized, key=lambda pair: -pair[0])]
