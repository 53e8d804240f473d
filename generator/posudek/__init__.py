"""Thesis-style real-estate appraisals from a folder of YAML and CSV: load, compute, build."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from posudek.case.problems import InputError, MachineError, PosudekError, Problem

if TYPE_CHECKING:
    from posudek.pipeline import Build, Case, Finding, Results, build, check, compute, load

__version__ = "0.1.0"
__all__ = [
    "Build",
    "Case",
    "Finding",
    "InputError",
    "MachineError",
    "PosudekError",
    "Problem",
    "Results",
    "build",
    "check",
    "compute",
    "load",
]


def __getattr__(name: str) -> Any:
    # The pipeline brings pandas with it, which `posudek --help` should not wait for.
    if name in __all__:
        return getattr(import_module("posudek.pipeline"), name)
    raise AttributeError(f"module 'posudek' has no attribute {name!r}")
