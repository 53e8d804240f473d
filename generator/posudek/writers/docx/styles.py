"""The named styles. They follow the style sheets of the PDF, and all sizes are in points."""

from dataclasses import dataclass, replace

SERIF, SANS = "Source Serif Pro", "Source Sans Pro"
INK, ACCENT, GREY, RULE, TINT = "#22262a", "#1d4e6f", "#5b646c", "#aab2b9", "#eaf0f4"
TEXT_WIDTH, TEXT_HEIGHT = 453.5, 703.0
HEADINGS, BULLETS = 1, 2
"""The numbers of the two lists that styles refer to."""


def twips(points: float) -> int:
    return round(20 * points)


def border(side: str, width: float, shade: str, space: int = 0) -> str:
    return (
        f'<w:{side} w:val="single" w:sz="{round(8 * width)}" w:space="{space}" w:color="{shade}"/>'
    )


def shading(shade: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{shade}"/>'


def tabs(*stops: tuple[str, float]) -> str:
    """Each stop is `left`, `right`, or `dots` for a right one with a leader."""
    kinds = {"dots": 'right" w:leader="dot'}
    found = (f'<w:tab w:val="{kinds.get(kind, kind)}" w:pos="{twips(at)}"/>' for kind, at in stops)
    return f"<w:tabs>{''.join(found)}</w:tabs>"


@dataclass(frozen=True)
class Style:
    """`frame` holds the numbering, borders, shading and tabs, in that order."""

    size: float = 10.5
    line: float = 15.0
    font: str = SERIF
    shade: str = INK
    is_bold: bool = False
    is_italic: bool = False
    before: float = 0
    after: float = 0
    left: float = 0
    right: float = 0
    hanging: float = 0
    align: str = "left"
    keeps_with_next: bool = False
    keeps_lines: bool = False
    outline: int | None = None
    frame: str = ""
    lettering: str = ""


def _numbered(number: int, level: int = 0) -> str:
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'


def _boxed(*borders: str) -> str:
    return f"<w:pBdr>{''.join(borders)}</w:pBdr>"


def _heading(level: int, size: float, before: float, after: float, shade: str = INK) -> Style:
    bold = Style(size, 1.26 * size, SANS, shade, True, before=before, after=after)
    numbering, indent = _numbered(HEADINGS, level - 1), 32 if level < 3 else 36
    bold = replace(bold, left=indent, hanging=indent)
    return replace(bold, keeps_with_next=True, keeps_lines=True, outline=level - 1, frame=numbering)


def _listing(left: float, hanging: float, leader: str = "dots") -> Style:
    return Style(
        10,
        13.8,
        left=left,
        hanging=hanging,
        frame=tabs(("left", left), (leader, TEXT_WIDTH)),
    )


_CELL = Style(9, 11.4, SANS)
_SMALL_CELL = Style(8, 10.1, SANS)
_FINDING = Style(9.3, 12.4, SANS, before=8, after=8, left=9, keeps_lines=True)
_NOTE = Style(8.3, 10.5, SANS, GREY)

STYLES = {
    "Normal": Style(),
    "Body Text": Style(after=6.5, align="both"),
    "heading 1": _heading(1, 19, 30, 12, ACCENT),
    "heading 2": _heading(2, 13, 14, 7),
    "heading 3": _heading(3, 10.5, 10, 4),
    "TOC Heading": Style(19, 24, SANS, ACCENT, True, after=12, keeps_with_next=True),
    "toc 1": replace(_listing(20, 20, "right"), font=SANS, is_bold=True, before=4),
    "toc 2": _listing(48, 28),
    "table of figures": _listing(31, 31),
    "Report Kind": Style(
        11,
        15,
        SANS,
        ACCENT,
        True,
        frame=_boxed(border("bottom", 1.5, ACCENT, 8)),
        lettering="<w:caps/>",
    ),
    "Title": Style(30, 41.2, is_bold=True, before=18, after=8),
    "Long Title": Style(21, 28.8, is_bold=True, before=18, after=8),
    "Subtitle": Style(15, 20.6, shade=GREY),
    "Letterhead": Style(9, 12, SANS, GREY),
    "List Bullet": Style(after=3, left=16, hanging=12, frame=_numbered(BULLETS)),
    "List Number": Style(after=3, left=20, hanging=20),
    "List Continue": Style(after=3, left=20),
    "Quote": Style(is_italic=True, before=4, after=8, left=20, right=20),
    "Code": Style(10, 13, SANS, before=4, after=8, left=17),
    "Rule": Style(
        4, 6, before=6, after=12, left=180, right=180, frame=_boxed(border("bottom", 0.5, RULE))
    ),
    "caption": Style(9.3, 12, SANS, before=5, after=4, keeps_lines=True),
    "Picture": Style(2, 3, before=6, align="center", keeps_with_next=True),
    "Note": replace(_NOTE, before=3, after=11, keeps_lines=True),
    "Table Text": _CELL,
    "Table Figure": replace(_CELL, align="right"),
    "Small Table Text": _SMALL_CELL,
    "Small Table Figure": replace(_SMALL_CELL, align="right"),
    "Formula": Style(before=2, after=5, align="center", keeps_lines=True),
    "Symbol": Style(
        9.8, 13.5, left=66, hanging=66, keeps_lines=True, frame=tabs(("left", 32), ("left", 66))
    ),
    "Finding": replace(_FINDING, frame=_boxed(border("left", 1, "#8fa9bb", 8))),
    "Warning": replace(_FINDING, frame=_boxed(border("left", 3, ACCENT, 6)) + shading(TINT)),
    "Fact Name": Style(9.8, 15, SANS, GREY, True),
    "Answer Lead": Style(10.5, 14, SANS, ACCENT, True, keeps_with_next=True),
    "Answer": Style(10.5, 13.6, SANS, keeps_with_next=True),
    "Answer Detail": Style(9.3, 12, SANS, "#4a535b"),
    "Answer Figure": Style(20, 25.2, SANS, ACCENT, True, align="right"),
    "Small Answer Figure": Style(14, 17.6, SANS, ACCENT, True, align="right"),
    "Bibliography": Style(9.8, 13.5, after=3, left=31, hanging=31),
    "Colophon": Style(
        8, 10.4, SANS, GREY, before=18, keeps_lines=True, frame=_boxed(border("top", 0.5, RULE, 4))
    ),
    "Seal": replace(_NOTE, before=50, after=50, align="center"),
    "Signature": Style(align="center", frame=_boxed(border("top", 0.5, INK, 3))),
    "Imprint Rule": Style(2, 3, after=6, frame=_boxed(border("top", 0.5, RULE))),
    "Spacer": Style(2, 3),
    "footnote text": Style(8.5, 11.7),
    "header": Style(8.5, 11, SANS, GREY, frame=tabs(("right", TEXT_WIDTH))),
    "footer": Style(8.5, 11, SANS, GREY, frame=tabs(("right", TEXT_WIDTH))),
}
_OF_WORD = (
    "Normal",
    "Body Text",
    "Title",
    "Subtitle",
    "Quote",
    "Bibliography",
    "Signature",
    "TOC Heading",
    "Hyperlink",
)


def _lettering(size: float | None = None, shade: str = "", is_bold: bool = False) -> str:
    bold, tint = "<w:b/>" if is_bold else "", f'<w:color w:val="{shade}"/>' if shade else ""
    return bold + tint + (f'<w:sz w:val="{round(2 * size)}"/>' if size else "")


CHARACTER_STYLES = {
    "Label": _lettering(shade=ACCENT, is_bold=True),
    "Accent": _lettering(shade=ACCENT),
    "Unit": '<w:b w:val="0"/>' + _lettering(8, GREY),
    "Quiet": _lettering(shade=GREY),
    "Blank": shading("#fbe9a6"),
    "Inline Code": f'<w:rFonts w:ascii="{SANS}" w:hAnsi="{SANS}"/>',
    "Hyperlink": _lettering(shade=ACCENT),
    "footnote reference": _lettering(shade=ACCENT) + '<w:vertAlign w:val="superscript"/>',
}


def style_id(name: str) -> str:
    return "".join(word[0].upper() + word[1:] for word in name.split()).replace("Toc", "TOC")


def _fonts(font: str) -> str:
    return f'<w:rFonts w:ascii="{font}" w:hAnsi="{font}" w:cs="{font}"/>'


def _start(kind: str, name: str) -> str:
    is_of_word = name[0].islower() or name.startswith("List ") or name in _OF_WORD
    flag = "" if is_of_word else ' w:customStyle="1"'
    if name == "Normal":
        flag = ' w:default="1"'
    return f'<w:style w:type="{kind}"{flag} w:styleId="{style_id(name)}"><w:name w:val="{name}"/>'


def _paragraph_style(name: str, style: Style) -> str:
    xml = [_start("paragraph", name)]
    if name != "Normal":
        xml.append('<w:basedOn w:val="Normal"/>')
    if style.outline is not None or name == "caption":
        xml.append('<w:next w:val="BodyText"/>')
    xml.append("<w:qFormat/><w:pPr>")
    if style.keeps_with_next:
        xml.append("<w:keepNext/>")
    if style.keeps_lines:
        xml.append("<w:keepLines/>")
    xml += [
        f"<w:widowControl/>{style.frame}",
        f'<w:suppressAutoHyphens w:val="{int(style.align != "both")}"/>',
        f'<w:spacing w:before="{twips(style.before)}" w:after="{twips(style.after)}"',
        f' w:line="{twips(style.line)}" w:lineRule="atLeast"/>',
        f'<w:ind w:left="{twips(style.left)}" w:right="{twips(style.right)}"',
        f' w:hanging="{twips(style.hanging)}"/><w:jc w:val="{style.align}"/>',
    ]
    if style.outline is not None:
        xml.append(f'<w:outlineLvl w:val="{style.outline}"/>')
    xml += [
        "</w:pPr><w:rPr>",
        _fonts(style.font),
        "<w:b/>" if style.is_bold else "",
        "<w:i/>" if style.is_italic else "",
    ]
    return "".join(
        [*xml, style.lettering, _lettering(style.size, style.shade), "</w:rPr></w:style>"]
    )


def _table_styles() -> str:
    rules = border("top", 0.75, INK) + border("bottom", 0.75, INK)
    head = f"<w:tcPr><w:tcBorders>{border('bottom', 0.5, INK)}</w:tcBorders></w:tcPr>"
    return (
        f"{_start('table', 'Layout')}</w:style>"
        f"{_start('table', 'Report Table')}<w:tblPr><w:tblBorders>{rules}</w:tblBorders></w:tblPr>"
        f'<w:tblStylePr w:type="firstRow">{head}</w:tblStylePr></w:style>'
    )


def styles_xml(language: str) -> str:
    """`language` is the one for proofing, such as cs-CZ."""
    default = f'<w:rPr>{_fonts(SERIF)}<w:sz w:val="21"/><w:lang w:val="{language}"/></w:rPr>'
    xml = [f"<w:docDefaults><w:rPrDefault>{default}</w:rPrDefault></w:docDefaults>"]
    xml += [_paragraph_style(name, style) for name, style in STYLES.items()]
    for name, lettering in CHARACTER_STYLES.items():
        xml.append(f"{_start('character', name)}<w:qFormat/><w:rPr>{lettering}</w:rPr></w:style>")
    return "".join([*xml, _table_styles()])


def numbering_xml(lists: list[tuple[str, int]]) -> str:
    """`lists` has each numbered list's pattern, such as `%1.`, and its first number."""

    def level(depth: int, kind: str, pattern: str, first: int = 1, link: str = "") -> str:
        return (
            f'<w:lvl w:ilvl="{depth}"><w:start w:val="{first}"/><w:numFmt w:val="{kind}"/>{link}'
            f'<w:lvlText w:val="{pattern}"/><w:lvlJc w:val="left"/>'
            f"<w:rPr>{_lettering(shade=ACCENT)}</w:rPr></w:lvl>"
        )

    headings = [
        level(
            depth,
            "decimal",
            pattern,
            link=f'<w:pStyle w:val="Heading{depth + 1}"/>',
        )
        for depth, pattern in enumerate(("%1", "%1.%2", "%1.%2.%3"))
    ]
    kinds = ["".join(headings), level(0, "bullet", "•", link='<w:pStyle w:val="ListBullet"/>')]
    kinds += [level(0, "decimal", pattern, first) for pattern, first in lists]
    numbered = list(enumerate(kinds, start=1))
    return "".join(
        [
            *(
                f'<w:abstractNum w:abstractNumId="{n}"><w:multiLevelType w:val="multilevel"/>'
                f"{levels}</w:abstractNum>"
                for n, levels in numbered
            ),
            *(f'<w:num w:numId="{n}"><w:abstractNumId w:val="{n}"/></w:num>' for n, _ in numbered),
        ]
    )
