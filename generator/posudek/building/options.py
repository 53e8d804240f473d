"""What a build is asked for."""

from pathlib import Path
from typing import NamedTuple

from posudek.building.product import folder_digest, product_digest
from posudek.case.messages import spoken

FORMATS = ("pdf", "html", "docx", "xlsx")


class Options(NamedTuple):
    out: Path
    formats: frozenset[str] = frozenset({"pdf", "html"})
    language: str | None = None
    force: bool = False
    since: Path | None = None
    office: Path | None = None
    templates: Path | None = None

    @property
    def outputs(self) -> list[str]:
        reports = [f"report.{kind}" for kind in FORMATS if kind in self.formats]
        return [*reports, "results.json", "review.html"]

    def basis(self) -> dict[str, str | bool | None]:
        """All but the case itself that decides the bytes of a build."""
        return {
            "product": product_digest(),
            "language": self.language,
            "review_language": spoken(),
            "since": bool(self.since),
            "templates": folder_digest(self.templates) if self.templates else None,
        }
