"""The whole flow: read, compute, compose, write."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib import import_module
from os import PathLike
from pathlib import Path

from posudek.analyses import METHODS, method_named
from posudek.analyses.runner import Computation, run_case
from posudek.case import limits
from posudek.case.fields import LANGUAGES
from posudek.case.folder import Folder
from posudek.case.log import Log
from posudek.case.paths import case_folder
from posudek.case.problems import InputError, Place, Problem
from posudek.case.reading import Case, read_case
from posudek.report.composing import Document, compose, prose_problems
from posudek.report.overrides import checking_overrides
from posudek.report.results import Results
from posudek.writers.drawings import Drawings
from posudek.writers.html import write_html
from posudek.writers.pdf.document import start_pdf
from posudek.writers.review import write_review

CasePath = str | PathLike[str]


def load(path: CasePath, office: CasePath | None = None) -> Case:
    """Read and validate a case folder. Raises InputError with every problem that can be found.

    `office` is the folder of a letterhead, for a case that has none of its own.
    """
    folder, log = case_folder(Path(path)), Log()
    try:
        case = read_case(
            Folder(folder, Path(office) if office else None),
            METHODS,
            lambda name: method_named(name).settings,
            log,
        )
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
    compose(results)
    return results


def recompute(
    path: Path, office: Path | None, language: str | None, earlier: Results | None
) -> Results:
    """Like `compute`, but if only the prose has changed, it keeps the figures and the charts."""
    case = load(path, office)
    if earlier is None:
        return compute(case, language)
    old, now = earlier.computation, case.folder.copy()
    try:
        names = old.files | {name for name in now.files if not name.endswith(".md")}
        is_same = all(
            now.read_bytes(name, Place(name), limits.TABLE_BYTES) == old.case.folder.files.get(name)
            for name in names
        )
    except InputError:
        is_same = False
    if not is_same:
        return compute(case, language)
    results = Results(replace(old, case=replace(case, folder=now)), earlier.language)
    results.charts = earlier.charts
    return results


def write(
    results: Results, names: Sequence[str], templates: Path | None = None, **extras: object
) -> tuple[Document, dict[str, bytes]]:
    """Compose the document, and give the bytes of each named file, such as `report.pdf`."""
    drawings = Drawings(results.charts)
    draws_early = "report.pdf" in names and not results.case.report.is_short
    with checking_overrides(templates):
        document = compose(results, templates, drawings.start if draws_early else None, **extras)
        writers: dict[str, Callable[[], bytes]] = {
            "report.pdf": start_pdf(document, drawings) if "report.pdf" in names else bytes,
            "report.html": lambda: write_html(document, drawings),
            "report.docx": lambda: import_module("posudek.writers.docx").write_docx(document),
            "report.xlsx": lambda: import_module("posudek.writers.xlsx").write_xlsx(document),
            "review.html": lambda: write_review(results.for_author, templates),
            "results.json": lambda: results.to_json().encode(),
        }
        # The PDF last, so that the others are made while a helper lays it out.
        contents = {name: writers[name]() for name in reversed(names)}
    return document, {name: contents[name] for name in names}


def _refusal(partial: Computation, earlier: list[Problem]) -> InputError:
    # Skip 'missing key' errors that only follow from an earlier error in the same block.
    echoes = {b.key.place for b in partial.case.steps.values() if b and not b.is_whole}
    later = [problem for problem in partial.log.problems if problem.place not in echoes]
    problems = [*earlier, *later, *prose_problems(partial)]
    return InputError(problems, partial.case.folder.path)
