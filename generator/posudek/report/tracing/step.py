"""One step of a trace: what a number is, and what it is made of."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Step:
    """`origin` says where it was `typed`. A `formula` is a sourced number made by arithmetic."""

    value: float
    label: str = ""
    owners: tuple[str, ...] = ()
    """The names of what it belongs to, such as its analysis and its comparable."""
    position: str = ""
    """Its year, month or place in a list."""
    formula: float | None = None
    inputs: list[float] = field(default_factory=list)
    parts: list[float | str] = field(default_factory=list)
    """Of a formula that the author typed: its signs as they are, and its names as numbers."""
    note: str = ""
    origin: str = ""
    typed: str = ""
    is_fixed: bool = False
    """True for a constant or a default, which tells nothing of the case."""
