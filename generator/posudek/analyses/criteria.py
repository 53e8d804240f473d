"""Criteria are matched by name, never by position."""

from collections.abc import Sequence

from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, refusal, suggest
from posudek.case.text import fold


def matched(given: Sequence[str], criteria: Sequence[str], place: Place) -> list[str]:
    """For each criterion, its name in `given`. The two must name the same things."""
    known = {fold(name): name for name in given}
    for name in given:
        if fold(name) not in map(fold, criteria):
            raise refusal(
                place,
                tr(
                    "there is no criterion {name}; {advice}",
                    name=quoted(name),
                    advice=suggest(name, criteria),
                ),
            )
    if lacking := [name for name in criteria if fold(name) not in known]:
        raise refusal(
            place,
            tr(
                "the criterion {lacking} has no figure here; give it one",
                lacking=quoted(lacking[0]),
            ),
        )
    return [known[fold(name)] for name in criteria]
