"""What a build is asked for."""

from dataclasses import dataclass
from pathlib import Path

from posudek.archive.fingerprint import product_digest

FORMATS = ("pdf", "html")


@dataclass(frozen=True)
class Options:
    out: Path
    formats: frozenset[str] = frozenset(FORMATS)
    language: str | None = None
    force: bool = False
    since: Path | None = None

    @property
    def outputs(self) -> list[str]:
        return [*(f"report.{kind}" for kind in FORMATS if kind in self.formats), "results.json"]

    def basis(self) -> dict[str, str | bool | None]:
        """All but the case itself that decides the bytes of a report."""
        return {"product": product_digest(), "language": self.language, "since": bool(self.since)}
