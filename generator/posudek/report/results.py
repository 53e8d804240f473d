"""A computed case in one language, and its form as results.json."""

import json
from typing import Any

from posudek.analyses.plain import plain
from posudek.analyses.runner import Computation
from posudek.case.reading import FORMAT
from posudek.case.tables.table import Table
from posudek.report.findings import Finding, word_findings
from posudek.report.words import Words


class Results:
    """`analyses` maps each name to a frozen result, whose fields are the keys of results.json."""

    def __init__(self, computation: Computation, language: str) -> None:
        self.computation, self.language = computation, language
        self.case, self.analyses = computation.case, computation.results
        self.words = Words.of(computation, language)
        self.findings = word_findings(computation, self.words)

    @property
    def open_warnings(self) -> list[Finding]:
        """The warnings that the author has not answered."""
        return [finding for finding in self.findings if finding.is_open_warning]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "language": self.language,
            "currency": self.case.report.currency,
            "findings": plain(self.findings),
            "tables": {name: _account(table) for name, table in self.computation.tables.items()},
            "analyses": plain(self.analyses),
            "side_by_side": plain(self.computation.side_by_side),
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, allow_nan=False, indent=1) + "\n"


def _account(table: Table) -> dict[str, Any]:
    return {
        "file": table.file,
        "form": plain(table.form),
        "rows_read": table.rows_read,
        "rows_kept": len(table.rows),
        "left_out": plain(table.left_out),
    }
