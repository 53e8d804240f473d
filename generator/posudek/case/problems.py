"""What is wrong with the input, where it stands, and the errors that carry it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches
from pathlib import Path

from posudek.case.messages import tr
from posudek.case.text import fold, printable

MOST_LISTED = 12


@dataclass(frozen=True, order=True)
class Place:
    """A line of a file, which is named from the case folder."""

    file: str
    line: int = 1


@dataclass(frozen=True)
class Problem:
    """One fault of the input. The message gives the value seen and how to mend it."""

    place: Place
    message: str


class PosudekError(Exception):
    """The base of every error that posudek raises on purpose."""


class InputError(PosudekError):
    """The case cannot be built as it is written. Holds every problem that was found."""

    def __init__(self, problems: Iterable[Problem], folder: Path = Path()) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda problem: problem.place))
        self.folder = folder
        super().__init__(self.problems, folder)

    def __str__(self) -> str:
        return "\n".join(
            printable(f"{self.folder / problem.place.file}:{problem.place.line}: {problem.message}")
            for problem in self.problems
        )


class MachineError(PosudekError):
    """The case is sound, but this machine failed: a library is missing, or a disk is full."""


def refusal(place: Place, message: str) -> InputError:
    """An error of one problem, ready to raise."""
    return InputError([Problem(place, message)])


def quoted(value: object) -> str:
    """A value as a message shows it, cut short if it would swamp the message."""
    text = str(value)
    return f"'{text if len(text) <= 60 else text[:57] + '...'}'"


def suggest(name: str, known: Iterable[str]) -> str:
    """The advice that follows an unknown name: the nearest known one, or else the choice."""
    by_fold = {fold(candidate): candidate for candidate in known}
    for similar in get_close_matches(fold(name), by_fold, n=5):
        if _is_near(fold(name), similar):
            return tr("did you mean {by_fold}?", by_fold=quoted(by_fold[similar]))
    if not by_fold:
        return tr("there is none to choose from")
    names = list(by_fold.values())
    listed = ", ".join(names[:MOST_LISTED]) + (", ..." if len(names) > MOST_LISTED else "")
    return tr("use one of: {names}", names=listed)


def _is_near(typed: str, known: str) -> bool:
    """A slip of the pen or a shortened name. `rate` is not near `date`, nor `share` near `area`."""
    if known.startswith(typed) or typed.startswith(known) or sorted(typed) == sorted(known):
        return True
    if typed in known.split() or known in typed.split():
        return True
    # `k rekonstrukci` and `po rekonstrukci` look alike, and mean the opposite.
    if typed.split()[1:] == known.split()[1:] != [] and len(typed.split()[0]) <= 4:
        return False
    likeness = SequenceMatcher(None, typed, known).ratio()
    return likeness > 0.82 or (likeness >= 0.75 and typed[:1] == known[:1])
