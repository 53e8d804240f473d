"""Lays a page of HTML out as PDF/A with WeasyPrint."""

import gc
import io
import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from datetime import datetime
from itertools import count
from pathlib import PurePosixPath
from typing import Any

from posudek.case.messages import tr
from posudek.case.problems import MachineError
from posudek.report.characters import needs_signs_font, printable_text
from posudek.report.fonts import FONTS, SIGNS, signs_font
from posudek.writers.helper import later
from posudek.writers.pdf.floats import floating
from posudek.writers.pdf.pango import advice

# An attachment must have a date, and the clock's would make each archive of one case differ.
_NO_DATE = datetime(2000, 1, 1)
# The only level with Unicode text that keeps attachments of any kind.
_VARIANT = "pdf/a-3u"
# PDF/A forbids asking the viewer to smooth a picture (ISO 19005-3, 6.2.8). A browser should.
_UNSMOOTHED = "<style>html { image-rendering: crisp-edges !important }</style>"
_WITH_SIGNS = f'<style>@font-face {{ font-family: "Report Signs"; src: url("{SIGNS}") }}</style>'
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
_jobs = count()
_unpainted: dict[int, tuple[Any, dict[str, tuple[bytes, str]]]] = {}


class NoPangoError(MachineError):
    pass


def start_layout(html: str, pictures: Pictures) -> Callable[[Pictures, Mapping[str, bytes]], bytes]:
    """A helper lays the pages out. The result takes charts and attachments, and paints."""
    job, html = next(_jobs), printable_text(html) + _UNSMOOTHED
    laid_out = later(
        _lay_out, job, html + _WITH_SIGNS if needs_signs_font(html) else html, pictures
    )

    def paint(charts: Pictures, attachments: Mapping[str, bytes]) -> bytes:
        laid_out()
        return later(_paint, job, charts, attachments)()

    return paint


def _lay_out(job: int, html: str, pictures: Pictures) -> None:
    """The pages stay in this process, until `_paint` takes them."""
    try:
        # WeasyPrint prints its own, less exact, advice before it raises.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            from weasyprint import HTML
    except OSError as error:
        raise NoPangoError(advice()) from error

    assets = dict(pictures)
    with _failing_on_logged_errors(), _collector_paused(), floating():
        pages = HTML(string=html, url_fetcher=_fetcher(assets)).render(pdf_variant=_VARIANT)
    # Painting can then reuse the memory of the pages that were laid out twice.
    gc.collect(0)
    _unpainted[job] = pages, assets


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


def _paint(job: int, charts: Pictures, attachments: Mapping[str, bytes]) -> bytes:
    """WeasyPrint fetches a picture inside an SVG only now, so a chart may come this late."""
    from weasyprint import Attachment

    pages, assets = _unpainted.pop(job)
    assets |= charts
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
        pdf: bytes = pages.write_pdf(pdf_variant=_VARIANT, attachments=attached)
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
