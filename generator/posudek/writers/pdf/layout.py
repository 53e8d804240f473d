"""Lays a page of HTML out as PDF/A with WeasyPrint."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import PurePosixPath
from typing import Any

from posudek.writers.helper import later
from posudek.writers.pdf.assets import Pictures, failing_on_logged_errors, fetcher
from posudek.writers.pdf.finishing import finish
from posudek.writers.pdf.floats import floating
from posudek.writers.pdf.interpreter import run_quickly
from posudek.writers.pdf.pango import NoPangoError
from posudek.writers.pdf.styles import parsed_with_fonts
from posudek.writers.pdf.vectors import Vectors, painted

# An attachment must have a date, and the clock's would make each archive of one case differ.
_NO_DATE = datetime(2000, 1, 1)
# The only level with Unicode text that keeps attachments of any kind.
_VARIANT = "pdf/a-3u"
# PDF/A forbids asking the viewer to smooth a picture (ISO 19005-3, 6.2.8). A browser should.
_UNSMOOTHED = "<style>html { image-rendering: crisp-edges !important }</style>"
_FIRST_PAGE = """<style>@font-face { font-family: a; src: url("asset:serif") }</style>
<h1 style="font-family: a">1</h1><table><tr><td>1</table><svg><path d="M 0 0 L 1 1"/></svg>
<p lang="cs" style="width: 0; hyphens: auto; font-family: a">nemovitost</p>"""
# Ours, since the machine's own table would make an archive's bytes depend on the machine.
_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".txt": "text/plain",
    ".md": "text/markdown",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".json": "application/json",
    ".pdf": "application/pdf",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".png": "image/png",
}

Files = Mapping[str, bytes]
_jobs = count()
_unpainted: dict[int, tuple[Any, dict[str, tuple[bytes, str]], Any]] = {}


def start_layout(
    html: str, pictures: Pictures, sheets: Sequence[str] = ()
) -> Callable[[Files, Files], bytes]:
    """A helper lays the pages out. The result takes SVG drawings and attachments, and paints."""
    job = next(_jobs)
    laid_out = later(_lay_out, job, html + _UNSMOOTHED, pictures, sheets)

    def paint(drawings: Files, attachments: Files) -> bytes:
        placeholders, vectors = painted(drawings)
        laid_out()
        return later(_paint, job, placeholders, vectors, attachments)()

    return paint


def _lay_out(job: int, html: str, pictures: Pictures, sheets: Sequence[str] = ()) -> None:
    """The pages stay in this process, until `_paint` takes them."""
    stylesheets, fonts = parsed_with_fonts(sheets)
    from weasyprint import HTML

    assets = dict(pictures)
    with failing_on_logged_errors(), floating():
        page = HTML(string=html, url_fetcher=fetcher(assets))
        pages = run_quickly(page.render, fonts, stylesheets=stylesheets, pdf_variant=_VARIANT)
        _unpainted[job] = pages, assets, fonts


def warm_up() -> None:
    """A first page costs much that later ones do not, and a helper has time for it at its start."""
    # A missing Pango is reported when a report needs it.
    with suppress(NoPangoError):
        _lay_out(job := next(_jobs), _FIRST_PAGE, {})
        _paint(job, {}, Vectors(), {})


def _paint(job: int, placeholders: Pictures, vectors: Vectors, attachments: Files) -> bytes:
    """WeasyPrint fetches a picture inside an SVG only now, so a drawing may come this late."""
    from weasyprint import Attachment

    pages, assets, fonts = _unpainted.pop(job)
    assets |= placeholders
    attached = [
        Attachment(
            url="asset:file",
            url_fetcher=fetcher({"asset:file": (data, _media_type(name))}),
            name=name,
            created=_NO_DATE,
            modified=_NO_DATE,
            relationship="Source",
        )
        for name, data in attachments.items()
    ]
    with failing_on_logged_errors():
        pdf: bytes = run_quickly(
            pages.write_pdf,
            finisher=lambda _, objects: finish(objects, vectors),
            pdf_variant=_VARIANT,
            attachments=attached,
        )
    # It has copied the fonts to a temporary folder, and the command never collects it.
    fonts.__del__()
    return pdf


def _media_type(name: str) -> str:
    return _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
