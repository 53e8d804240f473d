"""What a command has to say of one case, and the exit status that it earns."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path
from typing import Any

from posudek.case.problems import InputError, MachineError


class Status(IntEnum):
    DONE = 0
    DIFFERS = 1
    BAD_INPUT = 2
    MACHINE = 3


@dataclass(frozen=True)
class Outcome:
    """Plain data, so that it can come back from another process."""

    lines: list[str] = field(default_factory=list)
    status: Status = Status.DONE
    case: Path = Path()
    findings: Iterable[Mapping[str, Any]] = ()
    error: str = ""


def attempt(action: Callable[[], Outcome]) -> Outcome:
    try:
        return action()
    except InputError as error:
        return Outcome(status=Status.BAD_INPUT, error=str(error))
    except MachineError as error:
        return Outcome(status=Status.MACHINE, error=str(error))
