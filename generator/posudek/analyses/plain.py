"""Results as the plain data of results.json, which is also what formulas and prose can name."""

import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import date
from typing import Any

import numpy as np
from pydantic import BaseModel


class Records(tuple[Any, ...]):
    """Named tuples of texts and finite numbers, too many to be looked into or traced one by one."""


def plain(value: Any) -> Any:
    """Dicts, lists, text, finite numbers and None. Fields kept out of `repr` are left out."""
    if isinstance(value, np.ndarray | np.generic):
        if value.dtype != object and np.isfinite(value).all():
            return value.tolist()
        value = value.tolist()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, Records):
        return [record._asdict() for record in value]
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if is_dataclass(value):
        return {f.name: plain(getattr(value, f.name)) for f in fields(value) if f.repr}
    if isinstance(value, BaseModel):
        specs = type(value).model_fields
        return {specs[key].alias or key: plain(item) for key, item in value if item is not None}
    return value.isoformat() if isinstance(value, date) else value
