"""Prints outcomes. Whatever comes from a case is made printable first."""

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from posudek.building.outcome import Outcome, Status
from posudek.case.messages import tr, tr_count
from posudek.case.text import printable

_YELLOW = "\x1b[33m{}\x1b[0m"


def report(outcomes: Iterable[Outcome], is_verbose: bool = False) -> Status:
    """Print each as it comes, and return the gravest status."""
    status = Status.DONE
    for outcome in outcomes:
        findings = list(outcome.findings)
        for finding in findings:
            if is_verbose or _is_open(finding):
                echo(_finding_line(outcome.case, finding, "message" if is_verbose else "title"))
        if findings and not is_verbose:
            echo(
                printable(
                    tr(
                        "{case}: {count}; see review.html",
                        case=outcome.case,
                        count=_count(findings),
                    )
                )
            )
        for line in outcome.lines:
            echo(printable(line))
        if outcome.error:
            echo(outcome.error, is_error=True)
        status = max(status, outcome.status)
    return status


def _is_open(finding: Mapping[str, Any]) -> bool:
    return finding["severity"] == "warning" and not finding["answer"]


def _finding_line(case: Path, finding: Mapping[str, Any], text: str) -> str:
    place = printable(f"{case / finding['file']}:{finding['line']}:")
    label = tr("warning") if finding["severity"] == "warning" else tr("info")
    if finding["answer"]:
        label += tr(", answered")
    if _is_open(finding) and sys.stdout.isatty() and not os.environ.get("NO_COLOR"):
        label = _YELLOW.format(label)
    return f"{place} {label} " + printable(f"[{finding['code']}] {finding[text]}")


def _count(findings: list[Mapping[str, Any]]) -> str:
    """`2 warnings, 1 answered, 3 notes`."""
    warnings = sum(map(_is_open, findings))
    notes = sum(finding["severity"] == "info" for finding in findings)
    parts = [tr_count("{count} warning", "{count} warnings", warnings)]
    if answered := len(findings) - warnings - notes:
        parts.append(tr("{count} answered", count=answered))
    if notes:
        parts.append(tr_count("{count} note", "{count} notes", notes))
    return ", ".join(parts)


def echo(line: str, is_error: bool = False) -> None:
    # A console of an old code page gets question marks rather than a traceback.
    stream = sys.stderr if is_error else sys.stdout
    encoding = (stream.encoding or "utf-8").lower()
    if encoding != "ascii":
        line = line.encode(encoding, "replace").decode(encoding)
    if encoding == "ascii" or "\x1b" in line:
        # It is slow to import, but colours an old console and mends a stream set to ASCII.
        import typer

        typer.echo(line, err=is_error)
    else:
        print(line, file=stream, flush=True)


def with_progress(outcomes: Iterable[Outcome], total: int) -> Iterator[Outcome]:
    """A bar under the printed lines, where there are several cases and someone to see it."""
    if total < 2 or not sys.stderr.isatty():
        yield from outcomes
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = *Progress.get_default_columns()[:2], MofNCompleteColumn()
    quiet = {"redirect_stdout": False, "redirect_stderr": False, "transient": True}
    with Progress(*columns, console=Console(stderr=True), **quiet) as bar:  # type: ignore[arg-type]
        task = bar.add_task(tr("Building"), total=total)
        for outcome in outcomes:
            bar.stop()
            yield outcome
            bar.advance(task)
            bar.start()
