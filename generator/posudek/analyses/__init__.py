"""The registry of methods. Each is a package here that offers a `METHOD`."""

from importlib import import_module
from typing import Any

from posudek.analyses.method import Method

METHODS = (
    "regression",
    "spatial",
    "market",
    "comparison",
    "income",
    "leases",
    "cost",
    "residual",
    "reconciliation",
    "administrative",
    "easement",
    "ownership",
    "rental_yield",
    "loans",
    "savings",
    "investment",
    "weights",
    "ranking",
)


def method_named(name: str) -> Method[Any, Any]:
    """Imported on first use, so that a case pays only for the libraries that it needs."""
    method: Method[Any, Any] = import_module(f"{__name__}.{name}").METHOD
    return method
