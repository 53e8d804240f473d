"""report.pdf: the document's HTML laid out in pages, with its annexes."""

from collections.abc import Callable, Mapping
from html import escape
from pathlib import Path

from posudek.case.reading import Case
from posudek.report.characters import needs_signs_font, printable_text
from posudek.report.composing import Document
from posudek.report.figures import Figure
from posudek.report.fonts import SIGNS
from posudek.writers.drawings import Drawings
from posudek.writers.equations import Drawing
from posudek.writers.html.page import Pictures, body_of, page_of, style_sheet
from posudek.writers.pdf.layout import start_layout
from posudek.writers.pdf.styles import parse_ahead

_WITH_SIGNS = f'<style>@font-face {{ font-family: "Report Signs"; src: url("{SIGNS}") }}</style>'


def write_pdf(document: Document, attachments: Mapping[str, bytes] | None = None) -> bytes:
    return start_pdf(document, Drawings(), attachments)()


def prepare_pdf(case: Case, templates: Path | None) -> None:
    """A helper parses the style sheet while the case is computed."""
    if templates is None:
        parse_ahead(style_sheet(case.accent, None))


def start_pdf(
    document: Document, drawings: Drawings, attachments: Mapping[str, bytes] | None = None
) -> Callable[[], bytes]:
    """Calling what is returned gives the PDF. A helper lays it out while the charts are drawn."""
    media = _ForPrint(document, drawings)
    html, sheets = _page_and_sheets(document, body_of(document, media))
    if needs_signs_font(html):
        html += _WITH_SIGNS
    pictures = {address: picture for picture, address in media.addresses.items()}
    paint = start_layout(html, pictures, sheets)

    def finished() -> bytes:
        drawn = {address: draw() for address, draw in media.late_drawings.items()}
        return _with_annexes(paint(drawn, attachments or {}), document)

    return finished


def _page_and_sheets(document: Document, body: str) -> tuple[str, list[str]]:
    """Our styles go beside the page, where WeasyPrint can take them already parsed.

    Rules in the page would outrank them, so the page's own go too. An office's templates may hold
    styles anywhere, so with those all styles stay in the page.
    """
    styles = style_sheet(document.accent, document.say.templates)
    if document.say.templates:
        return printable_text(page_of(document, body, styles)), []
    head, _, rest = printable_text(page_of(document, body, "")).partition("<style>")
    page_rules, _, rest = rest.partition("</style>")
    return head + rest, [page_rules, styles]


class _ForPrint(Pictures):
    """The page names its pictures, and nothing else can be fetched."""

    def __init__(self, document: Document, drawings: Drawings) -> None:
        super().__init__(document, drawings, self._address)
        self.addresses: dict[tuple[bytes, str], str] = {}
        self.late_drawings: dict[str, Callable[[], bytes]] = {}
        self.formula_frames: dict[Drawing, bytes] = {}

    def _address(self, data: bytes, media_type: str) -> str:
        return self.addresses.setdefault((data, media_type), f"asset:{len(self.addresses)}")

    def formula(self, drawing: Drawing) -> bytes:
        if drawing not in self.formula_frames:
            frame = self._frame(lambda: drawing.svg, drawing.width, drawing.height)
            self.formula_frames[drawing] = _svg(frame, drawing.width, drawing.height)
        return self.formula_frames[drawing]

    def inside_frame(self, draw: Callable[[], str], width: float, height: float) -> str:
        return self._frame(lambda: _svg(printable_text(draw()), width, height), width, height)

    def _frame(self, draw: Callable[[], bytes], width: float, height: float) -> str:
        """An empty frame, with which the page can be laid out before its drawing is made."""
        address = f"asset:drawing-{len(self.late_drawings)}"
        self.late_drawings[address] = draw
        size = f'width="{width}" height="{height}" preserveAspectRatio="none"'
        return f'<image href="{address}" {size}></image>'

    def figure(self, figure: Figure) -> str:
        return escape(figure[:])


def _svg(inside: str, width: float, height: float) -> bytes:
    size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{inside}</svg>'.encode()


def _with_annexes(pdf: bytes, document: Document) -> bytes:
    if not (annexes := document.case.annexes):
        return pdf
    from posudek.writers.pdf.annexes import append

    say = document.say
    titled = [
        (say.format.text(annex.title) or say.plain("documents.untitled", number=number), annex)
        for number, annex in enumerate(annexes, start=1)
    ]
    return append(pdf, titled, before_last=document.case.report.profile == "expert")
