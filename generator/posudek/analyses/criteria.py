"""Criteria are matched by name, never by position."""

from collections.abc import Sequence

from posudek.case.problems import Place, quoted, refusal, suggest
from posudek.case.text import fold


def matched(given: Sequence[str], criteria: Sequence[str], place: Place) -> list[str]:
    """For each criterion, its name in `given`. The two must name the same things."""
    known = {fold(name): name for name in given}
    for name in given:
        if fold(name) not in map(fold, criteria):
            raise refusal(place, f"there is no criterion {quoted(name)}; {suggest(name, criteria)}")
    if lacking := [name for name in criteria if fold(name) not in known]:
        raise refusal(place, f"the criterion {quoted(lacking[0])} has no figure here; give it one")
    return [known[fold(name)] for name in criteria]
