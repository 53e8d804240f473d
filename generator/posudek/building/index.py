"""output/index.html: a list of the reports in the output folder."""

from collections import Counter
from pathlib import Path

from posudek.building.output import locked, write_together
from posudek.building.stamp import STATE, Stamp
from posudek.case.messages import spoken


def write_index(out: Path) -> None:
    """It is written in the user's language, or else in that of most of the reports."""
    from posudek.report.templates import environment, locale

    with locked(out):
        reports = {}
        for name in sorted(path.stem for path in (out / STATE).glob("*.json")):
            if (stamp := Stamp.read(out, name)) and (files := stamp.intact(out / name)):
                reports[name] = {
                    **stamp.card,
                    "files": sorted(files, key=lambda f: not f.endswith(".pdf")),
                }
        languages = Counter(report["language"] for report in reports.values())
        language = spoken() or max(languages, key=languages.__getitem__, default="cs")
        template = environment(()).get_template("index.html")
        page = template.render(reports=reports, language=language, words=locale(language)["index"])
        write_together({out / "index.html": page.encode()})
