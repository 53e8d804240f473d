"""review.html: the author's page beside the report."""

from dataclasses import replace
from pathlib import Path

from posudek.report.composer import Composer
from posudek.report.results import Results
from posudek.report.review import files_read, omissions


def write_review(results: Results, templates: Path | None = None) -> bytes:
    done = results.computation
    say = Composer(done, replace(results.words, templates=templates), results.findings).say
    page = say.render(
        "review.html",
        in_order=sorted(
            results.findings,
            key=lambda finding: (not finding.is_open_warning, finding.severity != "warning"),
        ),
        omissions=list(omissions(done)),
        files=list(files_read(done, say)),
    )
    return page.encode()
