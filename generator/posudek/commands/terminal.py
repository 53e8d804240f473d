"""Prints outcomes. Whatever comes from a case is made printable first."""

import os
import sys
from collections.abc import Iterable, Iterator

from posudek.building.outcome import Outcome, Status
from posudek.case.text import printable

_YELLOW = "\x1b[33m{}\x1b[0m"


def report(outcomes: Iterable[Outcome]) -> Status:
    """Print each as it comes, and return the gravest status."""
    status = Status.DONE
    for outcome in outcomes:
        for finding in outcome.findings:
            place = printable(f"{outcome.case / finding['file']}:{finding['line']}:")
            label = finding["severity"] + (", answered" if finding["answer"] else "")
            if label == "warning" and sys.stdout.isatty() and not os.environ.get("NO_COLOR"):
                label = _YELLOW.format(label)
            _echo(f"{place} {label} " + printable(f"[{finding['code']}] {finding['message']}"))
        for line in outcome.lines:
            _echo(printable(line))
        if outcome.error:
            _echo(outcome.error, is_error=True)
        status = max(status, outcome.status)
    return status


def _echo(line: str, is_error: bool = False) -> None:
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
        task = bar.add_task("Building", total=total)
        for outcome in outcomes:
            bar.stop()
            yield outcome
            bar.advance(task)
            bar.start()
