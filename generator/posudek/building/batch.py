"""Builds many cases: skips the unchanged with no heavy import, and shares out the rest.

The modules that this one imports use no dataclass, which would add a fifth to a skipped build.
"""

import os
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

from posudek.building.options import Options
from posudek.building.outcome import Outcome, Status, attempt
from posudek.building.stamp import Stamp
from posudek.case.messages import tr
from posudek.case.paths import Paths, case_folder
from posudek.writers.helper import collect_after_case, helping, new_pool

if TYPE_CHECKING:
    from posudek.building.publishing import Build


def all_cases() -> list[Path]:
    return sorted({file.parent for file in Path("cases").glob("*/case.y*ml")})


def build_all(cases: Sequence[Path], options: Options, jobs: int | None) -> Iterator[Outcome]:
    """One outcome for each distinct case, as it ends. The index is written last."""
    owners: dict[str, Path] = {}
    due, is_any_sound = [], False
    for case in {path.resolve(): path for path in map(case_folder, cases)}.values():
        if (first := owners.setdefault(case.resolve().name.casefold(), case)) != case:
            message = tr(
                "{first} and {case} would write the same folder; rename one, or use --out",
                first=first,
                case=case,
            )
            yield Outcome(status=Status.BAD_INPUT, error=message)
        elif outcome := _unchanged(case, options):
            is_any_sound = True
            yield outcome
        else:
            due.append(case)
    is_outdated = is_any_sound and not (options.out / "index.html").exists()
    for outcome in _shared_out(due, options, jobs or _cores()):
        is_outdated |= bool(outcome.lines)
        yield outcome
    if is_outdated and (failure := attempt(lambda: refresh_index(options.out))).error:
        yield failure


def _cores() -> int:
    """At most eight, since each build takes about 400 MB."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 8)


def _unchanged(case: Path, options: Options) -> Outcome | None:
    folder = options.out / case.resolve().name
    stamp = Stamp.read(options.out, folder.name)
    if stamp and stamp.serves(options, folder) and stamp.describes(Paths(case, options.office)):
        line = f"{folder}: " + tr("unchanged, skipped")
        return Outcome([line], case=case, findings=stamp.findings)
    return None


def _shared_out(cases: list[Path], options: Options, jobs: int) -> Iterator[Outcome]:
    if jobs == 1 or len(cases) < 2:
        is_helped = cases and jobs > 1 and "pdf" in options.formats
        with helping(_load_libraries) if is_helped else nullcontext():
            yield from (build_one(case, options) for case in cases)
        return
    from concurrent.futures import BrokenExecutor, as_completed

    pool = new_pool(min(jobs, len(cases)))
    try:
        futures = {pool.submit(build_one, case, options): case for case in cases}
        for future in as_completed(futures):
            try:
                yield future.result()
            except BrokenExecutor:
                message = tr(
                    "{case}: a build was killed, perhaps for memory; try --jobs 1",
                    case=futures[future],
                )
                yield Outcome(status=Status.MACHINE, error=message)
    finally:
        pool.shutdown(cancel_futures=True)


def _load_libraries() -> None:
    from posudek.writers.equations import draw_formula
    from posudek.writers.pdf.layout import warm_up

    draw_formula("x")
    warm_up()


def build_one(case: Path, options: Options) -> Outcome:
    collect_after_case()
    from posudek.building.single import build_with

    try:
        return attempt(lambda: outcome_of(build_with(case, options)))
    except Exception:
        import traceback

        # A fault of ours in one case must not cost the other reports.
        message = tr(
            "{trace}{case}: posudek failed; please report this",
            trace=traceback.format_exc(),
            case=case,
        )
        return Outcome(status=Status.MACHINE, error=message)


def outcome_of(built: "Build") -> Outcome:
    from posudek.building.archive.wording import move_line

    lines = [tr("moved: {move}", move=move_line(move)) for move in built.moved]
    lines += [
        tr("{folder}: removed {name}, which was out of date", folder=built.folder, name=name)
        for name in built.removed
    ]
    done = (
        tr("unchanged, skipped")
        if built.skipped
        else tr("wrote {files}", files=", ".join(built.files))
    )
    findings = [vars(finding) for finding in built.results.for_author.findings]
    case = built.results.case.folder.path
    return Outcome([*lines, f"{built.folder}: {done}"], case=case, findings=findings)


def refresh_index(out: Path) -> Outcome:
    from posudek.building.index import write_index

    write_index(out)
    return Outcome()
