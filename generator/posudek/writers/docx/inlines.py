"""Running text for Word. A reference is a field, so it follows what it names."""

import re
from dataclasses import replace
from io import BytesIO
from urllib.parse import quote

from PIL import Image

from posudek.report import tree
from posudek.report.composing import Document
from posudek.report.tree import Nodes
from posudek.writers.chart_frames import chart_size
from posudek.writers.docx.markup import (
    BREAK,
    FIELD_END,
    PLAIN,
    Lettering,
    Paragraph,
    bookmark_name,
    field_start,
    live,
    run,
    text_xml,
)
from posudek.writers.docx.maths import equation_xml
from posudek.writers.docx.package import Package
from posudek.writers.docx.paging import page_field

POINTS_IN_CM, EMUS_IN_POINT = 72 / 2.54, 12700
# A space within text, where no line may end in a term of an equation.
_TIED = re.compile(r" (?=[^<>]*</w:t>)")
_STYLES_OF_ROLES = {
    "unit": "Unit",
    "note": "Unit",
    "blank": "Blank",
    "severity": "Accent",
    "office": "Accent",
    "verdict failed": "Label",
    "verdict untested": "Quiet",
}


def has_automatic_number(entry: tree.Entry) -> bool:
    """A list numbers the headings of the body. An appendix has its letter from a field."""
    return entry.kind == "sec" and entry.part == "body"


class Inlines:
    def __init__(self, document: Document, package: Package) -> None:
        self.document, self.package = document, package
        self.bookmarks = self.pictures = 0

    def __call__(self, nodes: Nodes, lettering: Lettering = PLAIN) -> str:
        xml, text = "", ""
        for node in nodes:
            if isinstance(node, str):
                text += node
            else:
                xml, text = xml + run(text, lettering) + self._inline(node, lettering), ""
        return xml + run(text, lettering)

    def bookmarked(self, anchor: str, runs: str) -> str:
        self.bookmarks += 1
        start = f'<w:bookmarkStart w:id="{self.bookmarks}" w:name="{bookmark_name(anchor)}"/>'
        return f'{start}{runs}<w:bookmarkEnd w:id="{self.bookmarks}"/>'

    def _inline(self, node: tree.Element, lettering: Lettering) -> str:
        match node:
            case tree.Emphasis():
                return self(node.children, _emphasised(lettering, node.kind))
            case tree.Span(role="page-count"):
                return page_field(None, lettering)
            case tree.Span(role="term"):
                return _TIED.sub("\u00a0", self(node.children, lettering))
            case tree.Span():
                styled = replace(lettering, style=_STYLES_OF_ROLES.get(node.role, lettering.style))
                if node.role == "unit":
                    return BREAK + self(node.children, replace(styled, is_bold=False))
                return self(node.children, styled)
            case tree.Link():
                # Quoting keeps an address from ending the field's text or adding switches to it.
                address = quote(node.address, safe="%/:?#[]@!$&()*+,;=~")
                start = field_start(f'HYPERLINK "{address}"')
                return (
                    start + self(node.children, replace(lettering, style="Hyperlink")) + FIELD_END
                )
            case tree.Reference(entry=tree.Entry() as entry):
                switch = " \\r" if has_automatic_number(entry) and entry.number else ""
                return live(
                    f"REF {bookmark_name(entry.anchor)}{switch} \\h \\* MERGEFORMAT",
                    node.text,
                    lettering,
                )
            case tree.Citation():
                cited = (self._cited(source, lettering) for source in node.sources)
                return (
                    run("[", lettering)
                    + run(node.joint, lettering).join(cited)
                    + run("]", lettering)
                )
            case tree.Footnote():
                return self._footnote(node, lettering)
            case tree.Math():
                return equation_xml(node.latex, node.is_inline)
            case tree.LineBreak():
                return BREAK
            case tree.Image() | tree.Chart():
                return self.picture(node, 160, 56)
        # A block within running text, as an office's template may put it, keeps its words.
        return run(tree.text_of([node]), lettering)

    def _cited(self, cited: tree.Cited, lettering: Lettering) -> str:
        number = live(
            f"REF {bookmark_name(f'source-{cited.number}')} \\h", str(cited.number), lettering
        )
        return number + run(f", {cited.passage}", lettering) if cited.passage else number

    def _footnote(self, footnote: tree.Footnote, lettering: Lettering) -> str:
        raised = Lettering("footnote reference").xml
        text = self([" ", *footnote.children], Lettering(language=lettering.language))
        number = self.package.add_footnote(
            Paragraph("footnote text", f"<w:r>{raised}<w:footnoteRef/></w:r>{text}")
        )
        return f'<w:r>{raised}<w:footnoteReference w:id="{number}"/></w:r>'

    def picture(
        self,
        node: tree.Image | tree.Chart,
        most_width: float,
        most_height: float,
        description: str = "",
    ) -> str:
        """A chart keeps its own height. A photograph is scaled down to fit."""
        if isinstance(node, tree.Chart):
            from posudek.writers.charts import draw_png

            data, media_type = draw_png(node, self.document.accent), "image/png"
            width, height = (POINTS_IN_CM * cm for cm in chart_size(node))
            scale = min(1, most_width / width)
        else:
            data, media_type = node.picture.data, node.picture.media_type
            with Image.open(BytesIO(data)) as image:
                width, height = (0.75 * pixels for pixels in image.size)
            scale = min(1, most_width / width, most_height / height)
        self.pictures += 1
        across, down = (round(EMUS_IN_POINT * scale * side) for side in (width, height))
        size = f'cx="{across}" cy="{down}"'
        name = (
            f'id="{self.pictures}" name="Picture {self.pictures}" descr="{text_xml(description)}"'
        )
        return (
            '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
            f"<wp:extent {size}/><wp:docPr {name}/><a:graphic>"
            '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
            f"<pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>"
            f'<a:blip r:embed="{self.package.add_picture(data, media_type)}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr>"
            f'<a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/>'
            "</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )


def _emphasised(lettering: Lettering, kind: str) -> Lettering:
    match kind:
        case "bold":
            return replace(lettering, is_bold=True)
        case "italic":
            return replace(lettering, is_italic=True)
        case "code":
            return replace(lettering, style="Inline Code")
    return replace(lettering, script=kind)
