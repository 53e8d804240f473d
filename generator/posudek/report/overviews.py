"""Tables and lists that gather all of a report's findings or analyses."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from posudek.analyses import METHODS
from posudek.analyses.grid import Grid, verdict
from posudek.case.tables.table import Table
from posudek.report.words import Words


@dataclass(frozen=True)
class Limitation:
    """One open warning. `analyses` are named where the report has several."""

    text: str
    analyses: list[str]


def findings_table(say: Words) -> Markup:
    """For prose that refers to it. It is written once every finding has its section."""
    doc, title_of = say.values["doc"], say.values["title_of"]

    def table() -> Markup:
        grid = Grid(
            [say(f"conclusion.{key}") for key in ("finding", "severity", "concerns", "place")]
        )
        for finding in sorted(doc.shown_in, key=lambda f: f.severity != "warning"):
            name = say.values["analysis_of"](finding)
            outcome = "failed" if finding.is_open_warning else "passed"
            cells = [
                finding.title,
                verdict(outcome, say("conclusion.status", finding=finding)),
                title_of(name) if name else say(f"conclusion.parts.{finding.where.split('.')[0]}"),
                doc.place_of(finding),
            ]
            if all(cells != row.cells for row in grid.rows):
                grid.row(*cells)
        mark: Markup = doc.table(f"/{chapter}.findings", say("conclusion.findings_caption"), grid)
        return mark

    chapter = doc.key
    later: Markup = doc.later(table)
    return later


def limitations(say: Words) -> list[list[Limitation]]:
    """The open warnings about the value, by their code. A text that repeats stands once."""
    by_code: dict[str, dict[str, Limitation]] = {}
    for finding in say.values["findings"]:
        if finding.form_in(say.values["report"].profile) == "limitation":
            by_text = by_code.setdefault(finding.code, {})
            limitation = by_text.setdefault(finding.limitation, Limitation(finding.limitation, []))
            name = say.values["analysis_of"](finding)
            if name and name not in limitation.analyses and len(say.values["results"]) > 1:
                limitation.analyses.append(name)
    return [list(by_text.values()) for by_text in by_code.values()]


def table_of_file(say: Words, file: str) -> Table | None:
    return next((table for table in say.values["tables"].values() if table.file == file), None)


def key_figure_name(say: Words, path: Sequence[str]) -> Markup:
    """Of `flat.value`, `model.subjects.A.value` or `criteria.weights.price`.

    The analysis may be one that only an earlier version had, so every method's words are tried.
    """
    analysis, *keys = path
    if len(keys) == 2:
        key, item = keys
    else:
        key, item = keys[-1], keys[1] if keys[1:] else ""
    voices = (say.knowing(method) for method in METHODS)
    voice = next(voice for voice in voices if voice.entry(f"key_figures.{key}", ""))
    title = say.values["title_of"](analysis) if analysis in say.values["results"] else analysis
    return say("changes.name", title=title, figure=voice(f"key_figures.{key}", item=item))
