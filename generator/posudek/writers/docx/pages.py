"""The parts of the page's layout for Word: the title page, page breaks, the header and footer."""

from dataclasses import replace

from posudek.report import tree
from posudek.report.composing import Document
from posudek.report.templates import conventions
from posudek.writers.docx.blocks import Blocks, Setting
from posudek.writers.docx.markup import TAB, Block, Paragraph, Row, Table, live, run, text_xml
from posudek.writers.docx.package import Package
from posudek.writers.docx.paging import height_of
from posudek.writers.docx.styles import SANS, TEXT_HEIGHT

_START_A_PAGE = {"summary", "contents", "back", "appendices", "last-page"}
_STYLES_OF_BOXES = {
    "blockquote": "Quote",
    "h1": "TOC Heading",
    "h2": "TOC Heading",
    "seal": "Seal",
    "signature": "Signature",
    "contents": "toc 1",
}
# The title starts this far down its page, and this much stays free under the imprint.
_TITLE_DROP, _TITLE_PAGE_RESERVE = 96.0, 60.0


class Pages(Blocks):
    def __init__(self, document: Document, package: Package) -> None:
        super().__init__(document, package)
        self.running = {"title": "", "office": "", "watermark": ""}

    def body(self) -> list[Block]:
        """Word has no space after a table, and joins two that touch."""
        blocks: list[Block] = []
        for block in self.blocks(self.document.blocks, Setting()):
            if blocks and isinstance(blocks[-1], Table):
                if isinstance(block, Table):
                    blocks.append(Paragraph("Spacer", after=6))
                elif block.style not in ("Note", "Symbol") and not block.starts_page:
                    block.before = max(block.space_before, 11)
            blocks.append(block)
        return blocks

    def header(self) -> tuple[Paragraph, Paragraph]:
        watermark = _watermark(self.running["watermark"])
        runs = watermark + run(self.running["title"]) + TAB + live("STYLEREF 1", "")
        return Paragraph("header", runs), Paragraph("header", watermark)

    def footer(self) -> Paragraph:
        page, of = self.say.plain("page.page"), self.say.plain("page.of")
        numbers = run(f"{page} ") + live("PAGE", "2") + run(f" {of} ") + live("NUMPAGES", "2")
        return Paragraph("footer", run(self.running["office"]) + TAB + numbers)

    def box(self, box: tree.Box, setting: Setting) -> list[Block]:
        roles = set(box.roles)
        if "watermark" in roles:
            self.running["watermark"] = tree.text_of(box.children)
            return []
        if box.tag == "hr":
            return [Paragraph("Rule")]
        if box.tag == "table":
            return self._sources(box) if "sources" in roles else self._layout_table(box, setting)
        if "title-page" in roles:
            return self._title_page(
                box, replace(setting, name_width=136 if "expert" in roles else 113)
            )
        if language := box.attributes.get("lang"):
            proofing = conventions(language)["office_language"]
            setting = replace(setting, lettering=replace(setting.lettering, language=proofing))
        if "abbreviations" in roles:
            setting = replace(setting, name_width=56)
        for name in (box.tag, *box.roles):
            setting = replace(setting, style=_STYLES_OF_BOXES.get(name, setting.style))
        blocks = self.blocks(box.children, setting)
        if "appendices" in roles and self.document.case.annexes:
            blocks.append(Paragraph("Note", run(self.say.plain("documents.only_in_pdf")), before=6))
        if box.tag == "main" or (roles & _START_A_PAGE and "flowing" not in roles):
            _start_page(blocks)
        return blocks

    def _title_page(self, box: tree.Box, setting: Setting) -> list[Block]:
        letterhead: list[Block] = []
        title: list[Block] = []
        imprint: list[Block] = []
        for node in box.children:
            if isinstance(node, tree.Paragraph) and "running-title" in node.role:
                self.running["office" if "running-office" in node.role else "title"] = tree.text_of(
                    node.children
                )
            elif isinstance(node, tree.Box) and "letterhead" in node.roles:
                letterhead += self.box(node, replace(setting, style="Letterhead"))
            elif isinstance(node, tree.Box) and "imprint" in node.roles:
                imprint += self.box(node, setting)
            elif isinstance(node, tree.Image):
                picture = self.inlines.picture(
                    node, setting.width, 136 if "expert" in box.roles else 221
                )
                title.append(Paragraph("Normal", picture, before=28))
            else:
                title += self.blocks([node], setting)
        if "bank" in box.roles:
            return [*letterhead, *title, Paragraph("Imprint Rule"), *imprint]
        drop = Paragraph("Spacer", after=max(_TITLE_DROP - height_of(letterhead), 12))
        used = height_of([*letterhead, drop, *title, *imprint])
        fill = Paragraph("Spacer", after=max(TEXT_HEIGHT - _TITLE_PAGE_RESERVE - used, 6))
        return [*letterhead, drop, *title, fill, Paragraph("Imprint Rule"), *imprint]

    def _sources(self, box: tree.Box) -> list[Block]:
        found: list[Block] = []
        for row in _boxes(box, "tr"):
            number = tree.text_of(_boxes(row, "td")[0].children).strip("[]")
            label = self.inlines.bookmarked(
                f"source-{number}", live("SEQ Source \\* ARABIC", number)
            )
            text = self.inlines(_boxes(row, "td")[-1].children)
            found.append(Paragraph("Bibliography", run("[") + label + run("]") + TAB + text))
        return found

    def _layout_table(self, box: tree.Box, setting: Setting) -> list[Block]:
        """The letterhead, the place to sign, or a table of an office's own template."""
        rows = [_boxes(row, "td", "th") for row in _boxes(box, "tr")]
        count = max(map(len, rows), default=0)
        if not count:
            return []
        style = "Normal" if setting.style == "Body Text" else setting.style
        inner = replace(setting, style=style, width=setting.width / count)
        table = Table([inner.width] * count)
        for row in rows:
            cells = [self._cell(cell, inner, "letterhead" in box.roles) for cell in row]
            cells += [[] for _ in range(count - len(cells))]
            table.rows.append(Row(cells, valign="bottom" if "signing" in box.roles else "top"))
        if "letterhead" in box.roles:
            for block in table.rows[0].cells[-1]:
                if isinstance(block, Paragraph):
                    block.align = "right"
        if "signing" in box.roles:
            # A table has no space before it, and a signature needs room.
            return [Paragraph("Normal", self.inlines([]), keeps_with_next=True), table]
        return [table]

    def _cell(self, cell: tree.Box, setting: Setting, is_letterhead: bool) -> list[Block]:
        if is_letterhead:
            return [Paragraph(setting.style, self.inlines(cell.children))]
        return self.blocks(cell.children, setting)


def _boxes(box: tree.Box, *tags: str) -> list[tree.Box]:
    """Its rows or cells, also those within a table's head or body."""
    found = []
    for node in box.children:
        if isinstance(node, tree.Box):
            found += [node] if node.tag in tags else _boxes(node, *tags)
    return found


def _start_page(blocks: list[Block]) -> None:
    if blocks and isinstance(blocks[0], Table):
        blocks.insert(0, Paragraph("Spacer"))
    if blocks and isinstance(first := blocks[0], Paragraph):
        first.starts_page, first.before = True, 0


def _watermark(text: str) -> str:
    """WordArt behind the text, in the form that Word's own "Watermark" makes and removes."""
    if not text:
        return ""
    place = (
        "position:absolute;width:400pt;height:90pt;rotation:325;z-index:-1;"
        "mso-position-horizontal:center;mso-position-horizontal-relative:margin;"
        "mso-position-vertical:center;mso-position-vertical-relative:margin"
    )
    return (
        '<w:r><w:pict><v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" '
        'adj="10800" path="m0,0l21600,0m0,21600l21600,21600e"><v:path textpathok="t"/>'
        '<v:textpath on="t" fitshape="t"/></v:shapetype>'
        f'<v:shape id="PowerPlusWaterMarkObject1" type="#_x0000_t136" style="{place}" '
        'fillcolor="silver" stroked="f"><v:fill opacity=".4"/>'
        f'<v:textpath style="font-family:&quot;{SANS}&quot;;font-size:1pt" '
        f'string="{text_xml(text)}"/>'
        "</v:shape></w:pict></w:r>"
    )
