"""Composes the summary and the conclusion from the methods' structured summaries."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from posudek.analyses import method_named
from posudek.analyses.grid import joined
from posudek.analyses.summary import Point, Summary
from posudek.report.words import Words, plain_text

_MOST_RISKS = 3
_LEAST_RISK = 0.002


@dataclass
class _Change:
    """A condition, the amount by which it would move the answer, and the chapters it is from."""

    condition: Markup
    amount: float
    analyses: list[str]

    @property
    def falls(self) -> bool:
        return self.amount < 0


def summary_of(say: Words, name: str) -> Summary:
    result = say.values["results"][name]
    return method_named(result.method).summarise(result, say.values["tables"])


def answering(say: Words) -> list[str]:
    """The leading analysis; and beside a valuation, the last that gives advice."""
    if (headline := say.values["headline"]) is None:
        return []
    advising = [name for name in say.values["results"] if summary_of(say, name).is_advice]
    if advising and headline not in advising:
        return [headline, advising[-1]]
    return [headline]


def supporting(say: Words, in_summary: bool = False) -> list[str]:
    """The other analyses. The summary leaves out those that its answers have spoken of."""
    told = answering(say)
    for name in answering(say):
        summary = summary_of(say, name)
        told += [summary.repeats] if summary.repeats else []
        if in_summary:
            told += [part for part, _ in _parts(say, name, summary.value or 0)]
    return [name for name in say.values["results"] if name not in told]


def leading_to(say: Words, name: str) -> list[str]:
    """The supporting analyses that stand between this answer and the one before it."""
    order, answers = list(say.values["results"]), answering(say)

    def next_answer(step: str) -> str | None:
        return next((later for later in order[order.index(step) :] if later in answers), None)

    return [step for step in supporting(say) if next_answer(step) == name]


def following(say: Words) -> list[str]:
    """The supporting analyses that come after every answer."""
    told = [step for name in answering(say) for step in leading_to(say, name)]
    return [step for step in supporting(say) if step not in told]


def chosen(say: Words) -> str | None:
    """The alternative that the report recommends."""
    choices = (summary_of(say, name).choice for name in answering(say))
    return next(filter(None, choices), None)


def _worded(say: Words, name: str, points: Sequence[Point]) -> list[Markup]:
    voice = say.about(name)
    return [voice(f"advice.{point.key}", **point.values) for point in points]


def reasons(say: Words, name: str) -> Markup:
    summary = summary_of(say, name)
    inherited = reasons(say, summary.repeats) if summary.repeats else ""
    return joined(inherited, *_worded(say, name, summary.reasons))


def firmness(say: Words, name: str) -> Markup:
    summary = summary_of(say, name)
    inherited = firmness(say, summary.repeats) if summary.repeats else ""
    return joined(inherited, *_worded(say, name, summary.firmness))


def _parts(say: Words, name: str, amount: float) -> Iterator[tuple[str, float]]:
    """An analysis and all that it is made of, each with the amount that rests on it."""
    yield name, amount
    summary = summary_of(say, name)
    for part, contribution in summary.parts.items():
        yield from _parts(say, part, amount * contribution / (summary.value or 1))


def caveats(say: Words, name: str) -> Markup:
    """Outside a study, one that is a finding too is left to the limitations, and so stands once."""
    findings = say.values["findings"] if say.values["report"].profile != "study" else ()
    codes = {finding.code for finding in findings}
    sentences: dict[str, Markup] = {}
    for part, _ in _parts(say, name, 0):
        summary = summary_of(say, part)
        is_answer = part in (name, summary_of(say, name).repeats)
        doubts = {} if is_answer else summary.doubts
        for code, point in {**doubts, **summary.caveats}.items():
            if code not in codes:
                sentences.setdefault(code, *_worded(say, part, [point]))
    return joined(*sentences.values())


def _changes(say: Words, name: str) -> list[_Change]:
    """The conditions that would move a value most, from the weightiest."""
    summary = summary_of(say, name)
    value = summary.value or 0
    # One condition, such as lower prices, strikes all the parts that name it at once.
    changes: dict[tuple[str, str], _Change] = {}
    for part, amount in _parts(say, name, value):
        for risk in summary_of(say, part).risks:
            if risk.share is not None:
                (condition,) = _worded(say, part, [risk.point])
                key = plain_text(condition), part if risk.stands_alone else ""
                change = changes.setdefault(key, _Change(condition, 0, []))
                change.amount += risk.share * amount
                if part not in (name, summary.repeats):
                    change.analyses.append(part)
    felt = [change for change in changes.values() if abs(change.amount) > _LEAST_RISK * abs(value)]
    return sorted(felt, key=lambda change: -abs(change.amount))[:_MOST_RISKS]


def _told_risks(say: Words, name: str) -> list[Markup]:
    points = [risk.point for risk in summary_of(say, name).risks if risk.share is None]
    return _worded(say, name, points)


def risks(say: Words, name: str) -> list[Markup]:
    """The few things that would change the answer most, each with its size."""
    sized = [say("advice.change", change=change) for change in _changes(say, name)]
    return [*sized, *_told_risks(say, name)][:_MOST_RISKS]


def risks_in_prose(say: Words, name: str) -> Markup:
    """The same, as the conclusion tells them."""
    changes = _changes(say, name)
    told = _told_risks(say, name)[: _MOST_RISKS - len(changes)]
    if changes:
        return joined(say("advice.changes", changes=changes), *told)
    return joined(say("advice.conditions"), *told) if told else Markup()
