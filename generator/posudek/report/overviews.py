"""Tables and lists that gather all of a report's findings or analyses."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from posudek.analyses import METHODS
from posudek.analyses.grid import Grid, verdict
from posudek.report.findings import Finding
from posudek.report.words import Words


@dataclass(frozen=True)
class Caution:
    """The warnings of one title. `analysis` is given where it tells the reader where to look."""

    title: str
    analysis: str | None
    places: list[Markup]
    is_answered: bool


def findings_table(say: Words) -> Markup:
    """Warnings first. It is written once every finding has its section."""
    doc, title_of = say.values["doc"], say.values["title_of"]

    def table() -> Markup:
        grid = Grid(
            [say(f"conclusion.{key}") for key in ("finding", "severity", "concerns", "place")]
        )
        for finding in sorted(say.values["findings"], key=lambda f: f.severity != "warning"):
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


def cautions(say: Words) -> list[Caution]:
    by_title: dict[str, list[Finding]] = {}
    for finding in say.values["findings"]:
        if finding.severity == "warning":
            by_title.setdefault(finding.title, []).append(finding)
    found = []
    for title, findings in by_title.items():
        owners = set(map(say.values["analysis_of"], findings))
        owner = owners.pop() if len(owners) == 1 and len(say.values["results"]) > 1 else None
        places = list(dict.fromkeys(map(say.values["doc"].place_of, findings)))
        found.append(Caution(title, owner, places, all(finding.answer for finding in findings)))
    return found


def other_analyses(say: Words) -> list[str]:
    """Those that the summary lists after its answer. An answer made of several has shown them."""
    results, headline = say.values["results"], say.values["headline"]
    shown = [headline, *results[headline].parts_shown] if headline else []
    return [name for name in results if name not in shown]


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
