"""Serves WeasyPrint the report's own fonts and pictures, and fails the build if one is lost."""

import io
import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from posudek.case.messages import tr
from posudek.case.problems import MachineError
from posudek.report.fonts import FONTS, SIGNS, signs_font

Pictures = Mapping[str, tuple[bytes, str]]
"""The bytes and the media type of each, by its address."""


def fetcher(assets: Pictures) -> Any:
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


@contextmanager
def failing_on_logged_errors() -> Iterator[None]:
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
