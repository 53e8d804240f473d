"""Thesis-style real-estate appraisals from a folder of YAML and CSV: load, compute, build."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from posudek.building.archive.comparing import diff
    from posudek.building.archive.difference import Difference
    from posudek.building.archive.keeping import Verification, restore, verify, write_archive
    from posudek.building.publishing import Build
    from posudek.building.single import build
    from posudek.case.problems import InputError, MachineError, PosudekError, Problem
    from posudek.case.reading import Case
    from posudek.pipeline import check, compute, load
    from posudek.report.findings import Finding
    from posudek.report.results import Results

__version__ = "0.3.0"
__all__ = [
    "Build",
    "Case",
    "Difference",
    "Finding",
    "InputError",
    "MachineError",
    "PosudekError",
    "Problem",
    "Results",
    "Verification",
    "build",
    "check",
    "compute",
    "diff",
    "load",
    "restore",
    "verify",
    "write_archive",
]
_HOMES = {
    "building.single": ("build",),
    "pipeline": ("check", "compute", "load"),
    "building.archive.comparing": ("diff",),
    "building.archive.difference": ("Difference",),
    "building.archive.keeping": ("Verification", "restore", "verify", "write_archive"),
    "building.publishing": ("Build",),
    "case.problems": ("InputError", "MachineError", "PosudekError", "Problem"),
    "case.reading": ("Case",),
    "report.findings": ("Finding",),
    "report.results": ("Results",),
}


def __getattr__(name: str) -> Any:
    # The pipeline brings pandas with it, which `--help` or a skipped build should not wait for.
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"posudek.{module}"), name)
    raise AttributeError(f"module 'posudek' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
