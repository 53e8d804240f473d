"""A whole page of HTML: report.html around the blocks, with the style sheets."""

from collections.abc import Callable
from html import escape
from pathlib import Path

from markupsafe import Markup

from posudek.case.locations import TEMPLATES
from posudek.report import tree
from posudek.report.composing import Document
from posudek.writers.accent import recoloured
from posudek.writers.chart_frames import chart_size
from posudek.writers.drawings import Drawings
from posudek.writers.equations import Drawing
from posudek.writers.html.blocks import Blocks
from posudek.writers.html.inlines import Media

SVG = "image/svg+xml"


def style_sheet(accent: str | None, templates: Path | None) -> str:
    """Ours and the office's, in the order of their names. The office's replaces one of its name."""
    folders = filter(None, (TEMPLATES, templates))
    sheets = {file.name: file for folder in folders for file in folder.glob("css/*.css")}
    return recoloured("".join(sheets[name].read_text("utf-8") for name in sorted(sheets)), accent)


def body_of(document: Document, media: Media) -> str:
    return Blocks(document.say, media).html(document.blocks)


def page_of(document: Document, body: str, styles: str) -> str:
    return str(document.say.render("report.html", body=Markup(body), styles=Markup(styles)))


class Pictures:
    """Writes pictures and formulas. `address` says where the page finds their bytes."""

    def __init__(
        self, document: Document, drawings: Drawings, address: Callable[[bytes, str], str]
    ) -> None:
        self.document, self.drawings, self.address = document, drawings, address
        self.charts = 0
        for node in tree.walk(document.blocks):
            if isinstance(node, tree.Math):
                drawings.start(node)

    def image(self, image: tree.Image) -> str:
        address = self.address(image.picture.data, image.picture.media_type)
        return f'<img class="photo" src="{address}" alt="">'

    def math(self, math: tree.Math) -> str:
        drawing = self.drawings.start(math)()
        style = f"width:{drawing.width}pt;vertical-align:{-drawing.depth}pt"
        address = self.address(self.formula(drawing), SVG)
        return f'<img class="math" src="{address}" style="{style}" alt="{escape(math.latex)}">'

    def formula(self, drawing: Drawing) -> bytes:
        return drawing.svg

    def chart(self, chart: tree.Chart) -> str:
        self.charts += 1
        number, (width, height) = self.charts, chart_size(chart)
        across, down = (round(cm / 2.54 * 72, 2) for cm in (width, height))
        inside = self.inside_frame(
            lambda: recoloured(self.drawings.chart(chart, number), self.document.accent),
            across,
            down,
        )
        frame = f'class="chart" viewBox="0 0 {across} {down}" style="width:{width}cm" role="img"'
        return f"<svg {frame}>{inside}</svg>"

    def inside_frame(self, draw: Callable[[], str], width: float, height: float) -> str:
        return draw()
