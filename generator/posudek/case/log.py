"""Collects what reading and computing have to say: problems stop a build, flags do not."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal

from posudek.case.problems import InputError, Place, Problem

Severity = Literal["info", "warning"]


@dataclass(frozen=True)
class Flag:
    """A finding before it is put into words: `values` fill the sentence that `code` names."""

    code: str
    severity: Severity
    where: str
    place: Place
    values: Mapping[str, object]


@dataclass
class Log:
    problems: list[Problem] = field(default_factory=list)
    flags: list[Flag] = field(default_factory=list)

    def refuse(self, place: Place, message: str) -> None:
        self.problems.append(Problem(place, message))

    def flag(
        self, code: str, severity: Severity, where: str, place: Place, /, **values: object
    ) -> None:
        """Raise a flag, once however many analyses read the same cells."""
        flag = Flag(code, severity, where, place, values)
        if flag not in self.flags:
            self.flags.append(flag)

    def lenient(self) -> "Log":
        """A log for a step that must not stop the build. Its flags still count."""
        return Log(flags=self.flags)

    def take_over(self, trial: "Log") -> None:
        """Keep what a trial had to say, once its result is used."""
        self.problems += trial.problems
        self.flags += [flag for flag in trial.flags if flag not in self.flags]

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Note the problems of a step that fails, and carry on with the next one."""
        try:
            yield
        except InputError as error:
            self.problems.extend(error.problems)

    @contextmanager
    def all_or_nothing(self) -> Iterator[None]:
        """Let a step note all its problems, and then stop whatever depends on it."""
        before = len(self.problems)
        with self.collecting():
            yield
        if len(self.problems) > before:
            raise InputError(self.problems[before:])
