"""What a command has to say of one case, and the exit status that it earns."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import IntEnum
from pathlib import Path
from typing import Any, NamedTuple


class Status(IntEnum):
    DONE = 0
    DIFFERS = 1
    BAD_INPUT = 2
    MACHINE = 3


class Outcome(NamedTuple):
    """Plain data, so that it can come back from another process."""

    lines: Sequence[str] = ()
    status: Status = Status.DONE
    case: Path = Path()
    findings: Iterable[Mapping[str, Any]] = ()
    error: str = ""


def attempt(action: Callable[[], Outcome]) -> Outcome:
    from posudek.case.problems import InputError, MachineError

    try:
        return action()
    except InputError as error:
        return Outcome(status=Status.BAD_INPUT, error=str(error))
    except MachineError as error:
        return Outcome(status=Status.MACHINE, error=str(error))
