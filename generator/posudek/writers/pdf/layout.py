"""Lays a page of HTML out as PDF/A with WeasyPrint."""

import gc
import io
import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from datetime import datetime
from itertools import count
from pathlib import PurePosixPath
from typing import Any

from posudek.case.messages import tr
from posudek.case.problems import MachineError
from posudek.report.fonts import FONTS, SIGNS, signs_font
from posudek.writers.helper import later
from posudek.writers.pdf.finishing import finish
from posudek.writers.pdf.floats import floating
from posudek.writers.pdf.pango import advice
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

Pictures = Mapping[str, tuple[bytes, str]]
Files = Mapping[str, bytes]
_jobs = count()
_unpainted: dict[int, tuple[Any, dict[str, tuple[bytes, str]], Any]] = {}


class NoPangoError(MachineError):
    pass


def start_layout(html: str, pictures: Pictures) -> Callable[[Files, Files], bytes]:
    """A helper lays the pages out. The result takes SVG drawings and attachments, and paints."""
    job = next(_jobs)
    laid_out = later(_lay_out, job, html + _UNSMOOTHED, pictures)

    def paint(drawings: Files, attachments: Files) -> bytes:
        placeholders, vectors = painted(drawings)
        laid_out()
        return later(_paint, job, placeholders, vectors, attachments)()

    return paint


def _lay_out(job: int, html: str, pictures: Pictures) -> None:
    """The pages stay in this process, until `_paint` takes them."""
    try:
        # WeasyPrint prints its own, less exact, advice before it raises.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            from weasyprint import HTML
            from weasyprint.text.fonts import FontConfiguration
    except OSError as error:
        raise NoPangoError(advice()) from error

    assets, fonts = dict(pictures), FontConfiguration()
    with _failing_on_logged_errors(), _collector_paused(), floating():
        page = HTML(string=html, url_fetcher=_fetcher(assets))
        _unpainted[job] = page.render(fonts, pdf_variant=_VARIANT), assets, fonts


def warm_up() -> None:
    """A first page costs much that later ones do not, and a helper has time for it at its start."""
    # A missing Pango is reported when a report needs it.
    with suppress(NoPangoError):
        _lay_out(job := next(_jobs), _FIRST_PAGE, {})
        _paint(job, {}, Vectors(), {})


def _fetcher(assets: Pictures) -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class AssetFetcher(URLFetcher):  # type: ignore[misc]
        """Serves the report's own assets. No file is read and no connection is opened."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in assets:
                data, media_type = assets[url]
            else:
                font = signs_font() if url == SIGNS else FONTS[url]
                data, media_type = font.read_bytes(), "font/ttf"
            return URLFetcherResponse(url, data, {"Content-Type": media_type})

    return AssetFetcher()


def _paint(job: int, placeholders: Pictures, vectors: Vectors, attachments: Files) -> bytes:
    """WeasyPrint fetches a picture inside an SVG only now, so a drawing may come this late."""
    from weasyprint import Attachment

    pages, assets, fonts = _unpainted.pop(job)
    assets |= placeholders
    attached = [
        Attachment(
            url="asset:file",
            url_fetcher=_fetcher({"asset:file": (data, _media_type(name))}),
            name=name,
            created=_NO_DATE,
            modified=_NO_DATE,
            relationship="Source",
        )
        for name, data in attachments.items()
    ]
    with _failing_on_logged_errors(), _collector_paused():
        pdf: bytes = pages.write_pdf(
            finisher=lambda _, objects: finish(objects, vectors),
            pdf_variant=_VARIANT,
            attachments=attached,
        )
    # It has copied the fonts to a temporary folder, and the command never collects it.
    fonts.__del__()
    return pdf


def _media_type(name: str) -> str:
    return _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")


@contextmanager
def _failing_on_logged_errors() -> Iterator[None]:
    """WeasyPrint only logs a lost picture or glyph, and the result would pass for a whole PDF/A."""
    logged = io.StringIO()
    handler, logger = logging.StreamHandler(logged), logging.getLogger("weasyprint")
    handler.addFilter(
        lambda entry: entry.levelno >= logging.ERROR or ".notdef" in entry.getMessage()
    )
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
    if logged.getvalue():
        raise MachineError(
            tr("the PDF would be incomplete: {logged}", logged=logged.getvalue().strip())
        )


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes millions of objects that all stay alive, so looking for garbage is wasted."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
