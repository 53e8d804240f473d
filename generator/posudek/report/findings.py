"""Puts flags into words, and joins them with the author's answers."""

from dataclasses import dataclass, field
from typing import Literal

from posudek.analyses import method_named
from posudek.analyses.runner import Computation
from posudek.case.log import Flag, Severity
from posudek.case.settings import Answer
from posudek.report.characters import flag_unprintable
from posudek.report.words import Words

Form = Literal["box", "limitation", "explanation", "hidden"]

# These ask the author to mend a file. They tell a reader nothing about the value.
_ABOUT_FILES = frozenset(
    {
        "annex_ends_pdf_a", "bank_part_missing",
        "bank_unused", "characters_not_printable", "column_passed_over", "currency_not_converted",
        "converted_by_formula", "dates_from_numbers", "expert_part_missing", "first_sheet_taken",
        "hidden_rows_read", "no_administrative_price", "no_sources", "no_valuation_date",
        "not_data_rows", "number_may_be_two", "percent_may_be_fraction", "rate_is_whole",
        "rate_lacks_percent", "row_may_be_total", "rows_numbered", "sample_text_left",
        "scale_in_title", "shares_do_not_add_up", "similar_spellings", "text_cut_by_hash",
        "title_contradicts_basis", "unit_assumed", "unmatched_keys", "unused_answer",
        "unused_exclusion", "swapped_coordinates", "zero_coordinates",
        "point_may_part_thousands", "text_split_at_comma", "total_differs",
    }
)  # fmt: skip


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
    printed: str = field(default="", repr=False)
    """The message for a reader, who knows no file."""
    limitation: str = field(default="", repr=False)
    """The same in the author's voice."""
    is_about_files: bool = field(default=False, repr=False)
    prints_answer: bool = field(default=True, repr=False)

    @property
    def is_open_warning(self) -> bool:
        return self.severity == "warning" and self.answer is None

    def form_in(self, profile: str) -> Form:
        """How a report of this profile shows it."""
        if profile == "study":
            return "hidden" if self.is_about_files and self.severity == "info" else "box"
        if self.is_about_files:
            return "hidden"
        if self.is_open_warning:
            return "limitation"
        return "explanation" if self.answer and self.prints_answer else "hidden"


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
        wordings = {
            key: say.plain(f"findings.{flag.code}.{key}")
            for key in say.entry(f"findings.{flag.code}")
        }
        printed = wordings.get("printed", wordings["message"])
        slips = method_named(done.results[name].method).slips if name else ()
        findings.append(
            Finding(
                code=flag.code,
                severity=flag.severity,
                title=wordings["title"],
                message=wordings["message"],
                where=flag.where,
                file=flag.place.file,
                line=flag.place.line,
                answer=words.filters["text"](closest.reason) if closest else None,
                printed=printed,
                limitation=wordings.get("limitation", printed),
                is_about_files=flag.code in _ABOUT_FILES or flag.code in slips,
                prints_answer=closest.is_printed if closest else True,
            )
        )
    return tuple(findings)


def _answers(answer: Answer, flag: Flag) -> bool:
    places = (flag.where, flag.where.partition(".")[2])
    is_there = answer.where is None or any(is_within(place, answer.where) for place in places)
    return answer.code == flag.code and is_there
