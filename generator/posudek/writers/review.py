"""review.html: the author's page beside the report."""

from posudek.report.composing import Document
from posudek.report.review import files_read, omissions


def write_review(document: Document) -> bytes:
    done, say = document.computation, document.say
    page = say.render(
        "review.html",
        in_order=sorted(
            say.values["findings"],
            key=lambda finding: (not finding.is_open_warning, finding.severity != "warning"),
        ),
        omissions=list(omissions(done)),
        files=list(files_read(done, say)),
    )
    return page.encode()
