"""Style sheets as WeasyPrint takes them. A helper can parse ours before the page is ready."""

import io
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

from posudek.writers.helper import later
from posudek.writers.pdf.assets import failing_on_logged_errors, fetcher
from posudek.writers.pdf.pango import NoPangoError, advice

_parsed_ahead: dict[str, tuple[Any, Any]] = {}


def parse_ahead(sheet: str) -> None:
    """For the last of a coming layout's sheets. Without a helper, nothing happens."""
    later(_keep_parsed, sheet)


def parsed_with_fonts(sheets: Sequence[str]) -> tuple[list[Any], Any]:
    """The parsed sheets, and the `FontConfiguration` into which they have loaded their fonts."""
    if sheets and sheets[-1] in _parsed_ahead:
        last, fonts = _parsed_ahead.pop(sheets[-1])
        return [*(_parsed(sheet, fonts) for sheet in sheets[:-1]), last], fonts
    fonts = _new_fonts()
    return [_parsed(sheet, fonts) for sheet in sheets], fonts


def _keep_parsed(sheet: str) -> None:
    fonts = _new_fonts()
    _parsed_ahead[sheet] = _parsed(sheet, fonts), fonts


def _new_fonts() -> Any:
    """This is the first use of WeasyPrint, so a missing Pango shows here."""
    try:
        # WeasyPrint prints its own, less exact, advice before it raises.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            from weasyprint.text.fonts import FontConfiguration
    except OSError as error:
        raise NoPangoError(advice()) from error
    return FontConfiguration()


def _parsed(sheet: str, fonts: Any) -> Any:
    from weasyprint import CSS

    with failing_on_logged_errors():
        return CSS(string=sheet, font_config=fonts, url_fetcher=fetcher({}))
