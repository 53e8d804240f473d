"""Writes the bands of an index as lines, and combines them."""

from collections.abc import Mapping, Sequence

from posudek.analyses.administrative.bands import Choice
from posudek.analyses.working.lines import Page
from posudek.analyses.working.terms import Term, added, term


def write_choices(page: Page, choices: Mapping[int, Choice]) -> tuple[Term | None, list[Term]]:
    """Returns the sum of the features that are added, if any are, and those that multiply."""
    numbers = [number for number, choice in choices.items() if choice.feature.role == "addend"]
    addends, factors, total = [], [], None
    for number, choice in choices.items():
        if choice.value is None:
            page.remark("type", choice=choice)
            continue
        path = (*choice.path, "value") if choice.is_range else ()
        figure = page.line(
            "band", choice.value, least=2, path=path, reason=choice.reason, choice=choice
        )
        if number not in numbers:
            factors.append(figure)
            continue
        addends.append(figure)
        if number == numbers[-1]:
            total = page.line("sum", added(addends), least=2, first=numbers[0], last=number)
    return total, factors


def combined(addends: Term | None, factors: Sequence[Term]) -> Term:
    """(1 + the sum) × each factor."""
    index = term(1) if addends is None else term(1) + addends
    for factor in factors:
        index *= factor
    return index
