"""The zip of a Word file: its parts, how they refer to each other, and its fonts."""

import re
from datetime import date
from io import BytesIO
from pathlib import Path
from uuid import NAMESPACE_OID, uuid5
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from posudek.report import fonts
from posudek.report.composing import Document
from posudek.report.templates import conventions
from posudek.writers.accent import recoloured
from posudek.writers.docx.markup import Paragraph, text_xml
from posudek.writers.docx.styles import SANS, SERIF, numbering_xml, styles_xml

_ECMA = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_ECMA}/officeDocument/2006/relationships"
_NAMESPACES = (
    f'xmlns:w="{_ECMA}/wordprocessingml/2006/main" xmlns:r="{_RELATIONS}" '
    f'xmlns:m="{_ECMA}/officeDocument/2006/math" xmlns:a="{_ECMA}/drawingml/2006/main" '
    f'xmlns:wp="{_ECMA}/drawingml/2006/wordprocessingDrawing" '
    f'xmlns:pic="{_ECMA}/drawingml/2006/picture" xmlns:v="urn:schemas-microsoft-com:vml" '
    'xmlns:o="urn:schemas-microsoft-com:office:office"'
)
_OFFICE_TYPE = "application/vnd.openxmlformats-officedocument"
_PACKAGE_TYPE = "application/vnd.openxmlformats-package"
_TYPES_OF_SUFFIXES = {
    "rels": f"{_PACKAGE_TYPE}.relationships+xml",
    "xml": "application/xml",
    "png": "image/png",
    "jpeg": "image/jpeg",
    "odttf": f"{_OFFICE_TYPE}.obfuscatedFont",
}
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
# A4 with the PDF's margins. The title page has no header or footer.
_SECTION = (
    '<w:sectPr><w:headerReference w:type="default" r:id="header1"/>'
    '<w:footerReference w:type="default" r:id="footer1"/>'
    '<w:headerReference w:type="first" r:id="header2"/>'
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1417" w:right="1304" w:bottom="1361" '
    'w:left="1531" w:header="850" w:footer="680" w:gutter="0"/><w:titlePg/></w:sectPr>'
)
_SETTINGS = (
    '<w:embedTrueTypeFonts/><w:autoHyphenation/><w:updateFields w:val="true"/>'
    '<w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr>'
    '<w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
)
_SEPARATORS = "".join(
    f'<w:footnote w:type="{kind}" w:id="{number}"><w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>'
    for number, kind in ((-1, "separator"), (0, "continuationSeparator"))
)
_FAMILIES = {
    SERIF: (fonts.SERIF / "SourceSerifPro", "Cambria", "roman"),
    SANS: (fonts.SANS / "SourceSansPro", "Calibri", "swiss"),
}
_FACES = {"Regular": "Regular", "Bold": "Bold", "Italic": "It", "BoldItalic": "BoldIt"}
_COLOUR = re.compile(r'(<w:color w:val|w:color|w:fill)="(#[0-9a-f]{6})"')


class Package:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.pictures: dict[bytes, str] = {}
        self.footnotes: list[str] = []
        self.lists: list[tuple[str, int]] = []

    def add_picture(self, data: bytes, media_type: str) -> str:
        """The id by which the body refers to it."""
        name = f"image{len(self.pictures) + 1}.{media_type.removeprefix('image/')}"
        return self.pictures.setdefault(data, name).partition(".")[0]

    def add_footnote(self, text: Paragraph) -> int:
        number = len(self.footnotes) + 1
        self.footnotes.append(f'<w:footnote w:id="{number}">{text.xml}</w:footnote>')
        return number

    def add_list(self, pattern: str, first: int) -> int:
        """Its number, after those of the headings and of the bullets."""
        self.lists.append((pattern, first))
        return len(self.lists) + 2

    def packed(self, body: str, headers: tuple[Paragraph, Paragraph], footer: Paragraph) -> bytes:
        """`headers` are that of every page, and that of the title page."""
        language = conventions(self.document.say.language)["office_language"]
        font_table, font_files = _embedded_fonts()
        parts = {
            "document": ("document.main", "document", f"<w:body>{body}{_SECTION}</w:body>"),
            "styles": ("styles", "styles", styles_xml(language)),
            "numbering": ("numbering", "numbering", numbering_xml(self.lists)),
            "settings": ("settings", "settings", _SETTINGS),
            "fontTable": ("fontTable", "fonts", font_table),
            "footnotes": ("footnotes", "footnotes", _SEPARATORS + "".join(self.footnotes)),
            "header1": ("header", "hdr", headers[0].xml),
            "header2": ("header", "hdr", headers[1].xml),
            "footer1": ("footer", "ftr", footer.xml),
        }
        related = {
            f"{name}.xml": f"{_RELATIONS}/{kind}"
            for name, (kind, _, _) in parts.items()
            if name != "document"
        }
        related |= {f"media/{name}": f"{_RELATIONS}/image" for name in self.pictures.values()}
        at_top = {
            "word/document.xml": f"{_RELATIONS}/officeDocument",
            "docProps/core.xml": f"{_ECMA}/package/2006/relationships/metadata/core-properties",
        }
        texts = {
            "[Content_Types].xml": _content_types(
                {name: kind for name, (kind, _, _) in parts.items()}
            ),
            "_rels/.rels": _relationships(at_top),
            "docProps/core.xml": self._properties(language),
            "word/_rels/document.xml.rels": _relationships(related),
            "word/_rels/fontTable.xml.rels": _relationships(
                dict.fromkeys(font_files, f"{_RELATIONS}/font")
            ),
        }
        for name, (_, root, xml) in parts.items():
            texts[f"word/{name}.xml"] = (
                f"<w:{root} {_NAMESPACES}>{self._in_our_colours(xml)}</w:{root}>"
            )
        files = {name: (_DECLARATION + text).encode() for name, text in texts.items()}
        files |= {f"word/{name}": data for name, data in font_files.items()}
        files |= {f"word/media/{name}": data for data, name in self.pictures.items()}
        return _zipped(files)

    def _in_our_colours(self, xml: str) -> str:
        """Colours are written with a #, so that an office's accent can replace ours."""
        accent = self.document.accent
        return _COLOUR.sub(
            lambda found: f'{found[1]}="{recoloured(found[2], accent)[1:].upper()}"', xml
        )

    def _properties(self, language: str) -> str:
        report, text = self.document.case.report, self.document.say.format.text
        day = f"{report.date or date(2000, 1, 1)}T00:00:00Z"
        return (
            f'<cp:coreProperties xmlns:cp="{_ECMA}/package/2006/metadata/core-properties" '
            'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" '
            'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">'
            f"<dc:title>{text_xml(text(report.title))}</dc:title>"
            f"<dc:creator>{text_xml(text(report.author))}</dc:creator>"
            f"<dc:language>{language}</dc:language>"
            f'<dcterms:created xsi:type="dcterms:W3CDTF">{day}</dcterms:created>'
            "</cp:coreProperties>"
        )


def _content_types(kinds: dict[str, str]) -> str:
    types = {
        f"/word/{name}.xml": f"{_OFFICE_TYPE}.wordprocessingml.{kind}+xml"
        for name, kind in kinds.items()
    }
    types["/docProps/core.xml"] = f"{_PACKAGE_TYPE}.core-properties+xml"
    entries = [
        f'<Default Extension="{suffix}" ContentType="{kind}"/>'
        for suffix, kind in _TYPES_OF_SUFFIXES.items()
    ]
    entries += [
        f'<Override PartName="{name}" ContentType="{kind}"/>' for name, kind in types.items()
    ]
    return f'<Types xmlns="{_ECMA}/package/2006/content-types">{"".join(entries)}</Types>'


def _relationships(kinds: dict[str, str]) -> str:
    """Each one's id is its target's name without the suffix."""
    entries = (
        f'<Relationship Id="{Path(target).stem}" Type="{kind}" Target="{target}"/>'
        for target, kind in kinds.items()
    )
    namespace = f"{_ECMA}/package/2006/relationships"
    return f'<Relationships xmlns="{namespace}">{"".join(entries)}</Relationships>'


def _embedded_fonts() -> tuple[str, dict[str, bytes]]:
    """Whole fonts, so that any letter can be typed. ECMA-376 §17.8.1 masks their start."""
    table, files = "", {}
    for family, (stem, stand_in, kind) in _FAMILIES.items():
        table += (
            f'<w:font w:name="{family}"><w:altName w:val="{stand_in}"/><w:family w:val="{kind}"/>'
        )
        for face, suffix in _FACES.items():
            name = f"{stem.name}{face}"
            key, data = uuid5(NAMESPACE_OID, name), Path(f"{stem}-{suffix}.ttf").read_bytes()
            start = bytes(
                byte ^ mask for byte, mask in zip(data, 2 * key.bytes[::-1], strict=False)
            )
            files[f"fonts/{name}.odttf"] = start + data[len(start) :]
            table += f'<w:embed{face} r:id="{name}" w:fontKey="{{{str(key).upper()}}}"/>'
        table += "</w:font>"
    return table, files


def _zipped(files: dict[str, bytes]) -> bytes:
    """Without the clock's time or the system's name, so that the bytes repeat."""
    with ZipFile(data := BytesIO(), "w") as archive:
        for name, content in files.items():
            entry = ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, ZIP_STORED if "/media/" in name else ZIP_DEFLATED, 3)
    return data.getvalue()
