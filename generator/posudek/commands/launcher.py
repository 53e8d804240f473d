"""The `posudek` command.

A plain build starts without the argument parser, which is slow to load.
"""

import gc
import os
import sys
from pathlib import Path

from posudek.building.batch import all_cases, build_all
from posudek.building.options import Options
from posudek.case.messages import speak, users_language
from posudek.commands import terminal
from posudek.writers.helper import collect_rarely


def run() -> None:
    """With the settings that only a process of our own may have."""
    # One thread sums in one order, so the figures do not depend on the number of cores.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ[name] = "1"
    # We use none, and the search for them reads a file of every installed package.
    os.environ["PYDANTIC_DISABLE_PLUGINS"] = "__all__"
    collect_rarely()
    try:
        if plain := _plain_build(sys.argv[1:]):
            speak(users_language())
            sys.exit(_build(*plain))
        from posudek.commands.cli import app

        app(prog_name="posudek")
    finally:
        gc.freeze()


def _plain_build(arguments: list[str]) -> tuple[list[Path], Options] | None:
    """Knows only `build [CASE...] [--out DIR]`. All else is left to the parser."""
    if arguments[:1] != ["build"] or "POSUDEK_OFFICE" in os.environ:
        return None
    has_out = arguments[-2:-1] == ["--out"]
    names, out = (arguments[1:-2], arguments[-1]) if has_out else (arguments[1:], "output")
    # On Windows it is the parser that expands a wildcard or a variable.
    if any(name.startswith(("-", "~")) or set(name) & set("*?[%$") for name in (*names, out)):
        return None
    cases = [*map(Path, names)] or all_cases()
    return (cases, Options(Path(out))) if cases else None


def _build(cases: list[Path], options: Options) -> int:
    """It ends as the parser would end it."""
    try:
        return terminal.report(terminal.with_progress(build_all(cases, options, None), len(cases)))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
