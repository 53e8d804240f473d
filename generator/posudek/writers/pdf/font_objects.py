"""A subset of a TrueType font as the PDF's objects (ISO 32000-1, 9.7 to 9.10)."""

from hashlib import sha256
from string import ascii_uppercase

import pydyf

from posudek.writers.pdf.vectors.lettering import Subset

_SYMBOLIC = 4
_MOST_IN_A_BLOCK = 100
_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{blocks}
endcmap CMapName currentdict /CMap defineresource pop end end"""


def add_font(pdf: pydyf.PDF, name: str, subset: Subset) -> bytes:
    """Gives the reference by which a drawing names the font."""

    def add(entry: pydyf.Object) -> bytes:
        pdf.add_object(entry)
        return bytes(entry.reference)

    # A subset's name starts with six capitals that tell it from other subsets of its font.
    tag = "".join(ascii_uppercase[byte % 26] for byte in sha256(subset.file).digest()[:6])
    _, bottom, _, top = subset.box
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": f"/{tag}+{name}",
        "Flags": _SYMBOLIC,
        "FontBBox": pydyf.Array(subset.box),
        "Ascent": top,
        "Descent": bottom,
        "CapHeight": top,
        "ItalicAngle": 0,
        "StemV": 0,
        "FontFile2": add(pydyf.Stream([subset.file], {"Length1": len(subset.file)}, True)),
    }
    glyph_of_code = b"".join(glyph.to_bytes(2) for glyph in (0, *subset.glyphs))
    collection = {"Registry": "(Adobe)", "Ordering": "(Identity)", "Supplement": 0}
    glyphs = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": descriptor["FontName"],
        "CIDSystemInfo": pydyf.Dictionary(collection),
        "FontDescriptor": add(pydyf.Dictionary(descriptor)),
        "CIDToGIDMap": add(pydyf.Stream([glyph_of_code], compress=True)),
        "W": pydyf.Array([1, pydyf.Array(subset.widths)]),
    }
    font = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": descriptor["FontName"],
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([add(pydyf.Dictionary(glyphs))]),
        "ToUnicode": add(pydyf.Stream([_to_unicode(subset.characters)], compress=True)),
    }
    return add(pydyf.Dictionary(font))


def _to_unicode(characters: str) -> bytes:
    """The map by which a viewer searches and copies the text."""
    pairs = [
        f"<{code:04x}> <{character.encode('utf-16-be').hex()}>"
        for code, character in enumerate(characters, start=1)
    ]
    lines = []
    for start in range(0, len(pairs), _MOST_IN_A_BLOCK):
        block = pairs[start : start + _MOST_IN_A_BLOCK]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    return _TO_UNICODE.format(blocks="\n".join(lines)).encode()
