"""The whole flow: read, compute, render, write."""

from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from posudek.analyses import METHODS, method_named
from posudek.analyses.runner import Computation, run_case
from posudek.case.fields import LANGUAGES
from posudek.case.log import Log
from posudek.case.problems import InputError, Problem
from posudek.case.reading import Case, case_folder, read_case
from posudek.output import write_together
from posudek.report.findings import Finding
from posudek.report.html import prose_problems, render_html
from posudek.report.pdf import render_pdf
from posudek.report.results import Results

__all__ = ["Build", "Case", "Finding", "Results", "build", "check", "compute", "load"]

FORMATS = ("pdf", "html")
CasePath = str | PathLike[str]


@dataclass(frozen=True)
class Build:
    """What a build computed, and the files that it wrote, by name."""

    results: Results
    folder: Path
    files: dict[str, Path]


def load(path: CasePath) -> Case:
    """Read and validate a case folder. Raises InputError with every problem that can be found."""
    folder, log = case_folder(Path(path)), Log()
    try:
        case = read_case(folder, METHODS, lambda name: method_named(name).settings, log)
    except InputError as error:
        raise InputError([*log.problems, *error.problems], folder) from None
    if log.problems:
        raise _refusal(run_case(case), log.problems)
    return case


def compute(case: Case | CasePath, language: str | None = None) -> Results:
    """Compute every analysis. `language` is that of the findings, by default the case's."""
    if language not in (None, *LANGUAGES):
        raise ValueError(f"language must be one of {LANGUAGES}, not {language!r}")
    case = case if isinstance(case, Case) else load(case)
    computation = run_case(case)
    if computation.log.problems:
        raise _refusal(computation, [])
    return Results(computation, language or case.report.language)


def check(case: Case | CasePath, language: str | None = None) -> Results:
    """Compute, and also try the prose with its live values and references. Writes nothing."""
    results = compute(case, language)
    render_html(results, with_graphics=False)
    return results


def build(
    case: Case | CasePath,
    out: CasePath = "output",
    formats: Iterable[str] = FORMATS,
    language: str | None = None,
) -> Build:
    """Write `out/<case folder>/`. No file is touched until all of them are ready."""
    formats = {formats} if isinstance(formats, str) else set(formats)
    if not formats <= set(FORMATS):
        raise ValueError(f"formats must be among {FORMATS}, not {sorted(formats)}")
    results = compute(case, language)
    page = render_html(results, with_graphics=bool(formats))
    contents = {}
    if "pdf" in formats:
        contents["report.pdf"] = render_pdf(page)
    if "html" in formats:
        contents["report.html"] = page.self_contained().encode()
    contents["results.json"] = results.to_json().encode()
    folder = Path(out) / results.case.name
    return Build(results, folder, write_together(folder, contents))


def _refusal(partial: Computation, earlier: list[Problem]) -> InputError:
    # What a block lacks as a whole, once its faulty keys are dropped, is no news to its author.
    echoes = {b.key.place for b in partial.case.steps.values() if b and not b.is_whole}
    later = [problem for problem in partial.log.problems if problem.place not in echoes]
    problems = [*earlier, *later, *prose_problems(partial)]
    return InputError(problems, partial.case.folder.path)
