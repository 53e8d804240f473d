"""report.html: one file that holds its fonts and pictures, and the trace of its figures."""

import json
from base64 import b64encode
from functools import cache
from html import escape
from io import BytesIO
from pathlib import Path

from posudek.case.locations import TEMPLATES
from posudek.report.caches import remembered
from posudek.report.composing import Document
from posudek.report.figures import Figure
from posudek.report.fonts import FONTS
from posudek.writers.accent import recoloured
from posudek.writers.drawings import Drawings
from posudek.writers.html.page import Pictures, body_of, page_of, style_sheet


def write_html(document: Document, drawings: Drawings | None = None) -> bytes:
    styles = style_sheet(document.accent, document.say.templates)
    for address, path in FONTS.items():
        if f'"{address}"' in styles:
            styles = styles.replace(f'"{address}"', f'"{_font_address(path)}"')
    body = body_of(document, _ForBrowser(document, drawings or Drawings(), _data_address))
    if document.trace.steps:
        styles += recoloured(
            (TEMPLATES / "trace" / "panel.css").read_text("utf-8"), document.accent
        )
        body += _trace_script(document)
    return page_of(document, body, styles).encode()


class _ForBrowser(Pictures):
    def figure(self, figure: Figure) -> str:
        step = self.document.trace.number_of(figure)
        text = escape(figure[:])
        return text if step is None else f'<span data-step="{step}">{text}</span>'


def _trace_script(document: Document) -> str:
    words = {
        key: document.say.plain(f"trace.panel.{key}") for key in document.say.entry("trace.panel")
    }
    data = json.dumps(
        {"words": words, "steps": document.trace.steps}, ensure_ascii=False, separators=(",", ":")
    )
    # With no < in it, no text of the case can end the script.
    data = data.replace("<", "\\u003c")
    code = (TEMPLATES / "trace" / "panel.js").read_text("utf-8")
    return (
        f'<script type="application/json" id="trace-data">{data}</script>\n<script>{code}</script>'
    )


def _data_address(data: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"


@cache
def _font_address(path: Path) -> str:
    return remembered(
        f"{path.stem}-woff", path.read_bytes(), lambda: _data_address(_as_woff(path), "font/woff")
    )


def _as_woff(path: Path) -> bytes:
    from fontTools.ttLib import TTFont

    with TTFont(path, recalcTimestamp=False) as font:
        font.flavor = "woff"
        font.save(packed := BytesIO())
    return packed.getvalue()
