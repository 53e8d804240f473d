"""What the summary says of a ranking: why the winner wins, and for whom another is right."""

from collections.abc import Mapping

from posudek.analyses.ranking.result import RankingResult
from posudek.analyses.summary import Point, Risk, Summary
from posudek.case.tables.table import Table


def summarise(result: RankingResult, tables: Mapping[str, Table]) -> Summary:
    if (winner := result.winner) is None:
        return Summary(reasons=[Point("tie")], is_advice=True)
    reasons = []
    if best_in := [name for name, c in result.by_weight.items() if c.values[winner] == c.ideal]:
        reasons.append(Point("best_in", criteria=best_in))
    else:
        reasons.append(Point("balanced"))
    for rival in list(result.order)[1:2]:
        ahead, behind = _better_in(result, winner, rival), _better_in(result, rival, winner)
        reasons.append(Point("rival", x=rival, ahead=ahead, behind=behind))
    return Summary(reasons, [Point("draws")], _risks(result), choice=winner, is_advice=True)


def _better_in(result: RankingResult, first: str, second: str) -> list[str]:
    """The criteria in which the first alternative beats the second, from the heaviest."""
    better = []
    for name, criterion in result.by_weight.items():
        lead = criterion.values[first] - criterion.values[second]
        if lead > 0 if criterion.direction == "max" else lead < 0:
            better.append(name)
    return better


def _risks(result: RankingResult) -> list[Risk]:
    firmness, points = result.firmness, []
    thresholds = {name: found for name, found in firmness.thresholds.items() if found}
    nearest = sorted(thresholds, key=lambda name: abs(thresholds[name].change))
    flips = [Point("weight", key=name, at=thresholds[name]) for name in nearest]
    if result.dissenting_majority:
        points.append(Point("majority"))
    if "convention" in firmness.weaknesses:
        points.append(Point("convention"))
    if firmness.reversals:
        points.append(Point("removal"))
    return [Risk(point) for point in (*flips[:1], *points, *flips[1:])]
