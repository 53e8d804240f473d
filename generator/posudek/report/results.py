"""A computed case in one language, and its form as results.json."""

import json
from functools import cached_property
from typing import Any

from posudek import __version__
from posudek.analyses.headline import key_figures
from posudek.analyses.plain import plain
from posudek.analyses.runner import Computation
from posudek.case.fingerprint import digests, fingerprint
from posudek.case.messages import spoken
from posudek.case.reading import FORMAT
from posudek.case.tables.sheet import Sheet
from posudek.case.tables.table import Table, as_text
from posudek.report.findings import Finding, word_findings
from posudek.report.words import Words


class Results:
    """`analyses` maps each name to a frozen result, whose fields are the keys of results.json."""

    def __init__(self, computation: Computation, language: str) -> None:
        self.computation, self.language = computation, language
        self.case, self.analyses = computation.case, computation.results
        self.words = Words.of(computation, language)
        self.hashes = digests(self.case.folder.files)
        self.fingerprint = fingerprint(self.hashes)
        self.charts: dict[tuple[int, str], Any] = {}
        """The charts drawn so far, which the results of a prose edit take over."""
        self.findings = word_findings(computation, self.words)

    @cached_property
    def for_author(self) -> "Results":
        """The same in the user's language, which need not be the report's."""
        language = spoken() or self.language
        return self if language == self.language else Results(self.computation, language)

    @property
    def open_warnings(self) -> list[Finding]:
        """The warnings that the author has not answered."""
        return [finding for finding in self.findings if finding.is_open_warning]

    def key_figures(self) -> list[dict[str, Any]]:
        return key_figures(self.computation)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "language": self.language,
            "currency": self.case.report.currency,
            "version": __version__,
            "key_figures": self.key_figures(),
            "findings": plain(self.findings),
            "tables": {name: _account(table) for name, table in self.computation.tables.items()},
            "analyses": plain(self.analyses),
            "side_by_side": plain(self.computation.side_by_side),
            "stated": plain(self.computation.stated),
            "bank": plain(self.computation.bank),
            "case": {
                "fingerprint": self.fingerprint,
                "files": self.hashes,
                "settings": plain(self.case.typed),
            },
            "inputs": dict(
                _typed(sheet, self.case.report.currency) for sheet in self.computation.sheets
            ),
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


def _typed(sheet: Sheet, currency: str) -> tuple[str, dict[str, Any]]:
    """A file's rows by line, with tabs between the cells, for a later `diff`."""
    rows = ("\t".join(map(as_text, cells)) for cells in zip(*sheet.columns.values(), strict=True))
    return sheet.file + (f" [{sheet.form.sheet}]" if sheet.form.sheet else ""), {
        "file": sheet.file,
        "decimal": sheet.form.decimal,
        "currency": currency,
        "columns": list(sheet.columns),
        "rows": dict(zip(map(str, sheet.lines), rows, strict=True)),
    }
