"""Puts flags into words, and joins them with the author's answers."""

from dataclasses import dataclass

from posudek.analyses.runner import Computation
from posudek.case.log import Flag, Severity
from posudek.case.settings import Answer
from posudek.report.characters import flag_unprintable
from posudek.report.words import Words


@dataclass(frozen=True)
class Finding:
    """`where` is the part of the case that it concerns, such as `analyses.model.subjects.A`."""

    code: str
    severity: Severity
    title: str
    message: str
    where: str
    file: str
    line: int
    answer: str | None

    @property
    def is_open_warning(self) -> bool:
        return self.severity == "warning" and self.answer is None


def is_within(where: str, part: str) -> bool:
    return f"{where}.".startswith(f"{part}.")


def analysis_of(where: str, done: Computation) -> str | None:
    return next((name for name in done.results if is_within(where, f"analyses.{name}")), None)


def word_findings(done: Computation, words: Words) -> tuple[Finding, ...]:
    flags, answers = [*done.log.flags, *flag_unprintable(done)], done.case.answers
    for index, answer in enumerate(answers):
        if not any(_answers(answer, flag) for flag in flags):
            place = done.case.key.at("answers", index).place
            flags.append(Flag("unused_answer", "info", "answers", place, {"reason": answer.reason}))

    findings = []
    for flag in flags:
        name = analysis_of(flag.where, done)
        say = (words.about(name) if name else words).knowing(**flag.values)
        fitting = [answer for answer in answers if _answers(answer, flag)]
        closest = max(fitting, key=lambda answer: len(answer.where or ""), default=None)
        findings.append(
            Finding(
                code=flag.code,
                severity=flag.severity,
                title=say.plain(f"findings.{flag.code}.title"),
                message=say.plain(f"findings.{flag.code}.message"),
                where=flag.where,
                file=flag.place.file,
                line=flag.place.line,
                answer=words.filters["text"](closest.reason) if closest else None,
            )
        )
    return tuple(findings)


def _answers(answer: Answer, flag: Flag) -> bool:
    places = (flag.where, flag.where.partition(".")[2])
    is_there = answer.where is None or any(is_within(place, answer.where) for place in places)
    return answer.code == flag.code and is_there
