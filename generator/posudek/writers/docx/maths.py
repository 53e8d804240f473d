"""LaTeX as Word's own equations (OMML), by way of MathML."""

import re
from collections.abc import Sequence
from functools import lru_cache
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring
from latex2mathml.converter import convert

from posudek.writers.docx.markup import text_xml

# Fractions stack their signs, and take about this share of the width.
_SIGNS_IN_A_LINE, _STACKED = 58, 0.7
_BRACKETS = {"(": ")", "[": "]", "|": "|"}
_LARGE_OPERATORS = ("∑", "∏")
_ENDS_AN_OPERAND = ("=", "≈", "≥", "≤", ",", "+", "−")
_ACCENTS = {"^": "\u0302", "¯": "\u0305", "~": "\u0303", "˜": "\u0303"}
_SCRIPTS = {"msub": ("sub",), "msup": ("sup",), "msubsup": ("sub", "sup")}
_LIMITS = {**_SCRIPTS, "munder": ("sub",), "munderover": ("sub", "sup")}
_LEAVES = ("mi", "mn", "mo", "mtext", "mspace")


def in_lines(latex: str) -> list[str]:
    """A long sum is parted at a sign near its middle, as LibreOffice never wraps an equation."""
    signs = len(re.sub(r"\\[a-z]+|[\\{}^_ ]", "", latex))
    if signs * (_STACKED if "\\frac" in latex else 1) <= _SIGNS_IN_A_LINE:
        return [latex]
    depth, breaks = 0, []
    for position, character in enumerate(latex):
        depth += (character in "{([") - (character in "})]")
        if depth == 0 and character in "+-" and position > 0:
            breaks.append(position)
    if not breaks:
        return [latex]
    middle = min(breaks, key=lambda position: abs(2 * position - len(latex)))
    return [*in_lines(latex[:middle]), *in_lines(latex[middle:])]


@lru_cache(maxsize=1024)
def equation_xml(latex: str, is_inline: bool) -> str:
    # The empty group in P{}_i only mends the spacing of the drawn formula.
    root = fromstring(convert(latex.replace("{}_", "_")))
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    equation = f"<m:oMath>{_row(list(root))}</m:oMath>"
    return equation if is_inline else f"<m:oMathPara>{equation}</m:oMathPara>"


def _run(text: str, is_text: bool = False) -> str:
    properties = "<m:rPr><m:nor/></m:rPr>" if is_text else ""
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    return f'<m:r>{properties}{font}<m:t xml:space="preserve">{text_xml(text)}</m:t></m:r>'


def _words(text: str) -> str:
    """Only as text does a number keep its spaces and its decimal comma."""
    return _run(text, is_text=not text.isdigit()) if text else ""


def _base(element: Element) -> str:
    """The sign that an element is, or that its scripts are attached to."""
    return _base(element[0]) if element.tag in _LIMITS else element.text or ""


def _upright_text(element: Element) -> str | None:
    """Digits, spaces and words, which are joined into one run. None for anything else."""
    text = element.text or ""
    if element.tag == "mspace":
        return "\u2003" if float(element.get("width", "0em").removesuffix("em")) >= 1 else "\u2009"
    if element.tag == "mrow" and len(element) == 1 and element[0].text == ",":
        return ","
    is_word = element.get("mathvariant") == "normal" or (len(text) > 1 and text.isalpha())
    if element.tag in ("mn", "mtext") or (element.tag in _LEAVES and (is_word or text in "%;,…")):
        return text
    return None


def _row(elements: Sequence[Element]) -> str:
    """Word wants brackets and sums to hold what they apply to, where MathML only lines them up."""
    xml, words, position = "", "", 0
    while position < len(elements):
        element, end = elements[position], position + 1
        if (text := _upright_text(element)) is not None:
            words, position = words + text, end
            continue
        xml, words = xml + _words(words), ""
        if element.text in _BRACKETS and (closing := _closing(elements, position)):
            end = closing + 1
            xml += _bracketed(element, elements[position + 1 : closing], elements[closing])
        elif _base(element) in _LARGE_OPERATORS:
            end = _end_of_operand(elements, end)
            xml += _large_operator(element, elements[position + 1 : end])
        else:
            xml += _element(element)
        position = end
    return xml + _words(words)


def _closing(elements: Sequence[Element], start: int) -> int | None:
    if elements[start].text == "|":
        later = range(start + 1, len(elements))
        return next((position for position in later if _base(elements[position]) == "|"), None)
    depth = 0
    for position in range(start, len(elements)):
        sign = _base(elements[position])
        depth += (sign in _BRACKETS) - (sign in _BRACKETS.values())
        if depth == 0:
            return position
    return None


def _end_of_operand(elements: Sequence[Element], position: int) -> int:
    while position < len(elements) and elements[position].text not in _ENDS_AN_OPERAND:
        if elements[position].text in _BRACKETS:
            position = _closing(elements, position) or position
        position += 1
    return position


def _bracketed(opening: Element, inside: Sequence[Element], closing: Element) -> str:
    signs = f'<m:begChr m:val="{opening.text}"/><m:endChr m:val="{_base(closing)}"/>'
    xml = f"<m:d><m:dPr>{signs}</m:dPr><m:e>{_row(inside)}</m:e></m:d>"
    return _scripted(closing, xml) if closing.tag in _SCRIPTS else xml


def _script(name: str, element: Element) -> str:
    """A lone sign, as in d⁺, is set as text: it has no operand."""
    xml = _run(element.text or "", True) if element.tag == "mo" else _row([element])
    return f"<m:{name}>{xml}</m:{name}>"


def _scripted(element: Element, base: str) -> str:
    names = _SCRIPTS[element.tag]
    tag = "m:s" + "".join(name.capitalize() for name in names)
    return f"<{tag}><m:e>{base}</m:e>{''.join(map(_script, names, element[1:]))}</{tag}>"


def _large_operator(element: Element, operand: Sequence[Element]) -> str:
    limits = dict(zip(_LIMITS.get(element.tag, ()), element[1:], strict=True))
    hidden = "".join(f'<m:{name}Hide m:val="1"/>' for name in ("sub", "sup") if name not in limits)
    shown = "".join(
        _script(name, limits[name]) if name in limits else f"<m:{name}/>" for name in ("sub", "sup")
    )
    properties = (
        f'<m:naryPr><m:chr m:val="{_base(element)}"/><m:limLoc m:val="undOvr"/>{hidden}</m:naryPr>'
    )
    return f"<m:nary>{properties}{shown}<m:e>{_row(operand)}</m:e></m:nary>"


def _element(element: Element) -> str:
    match element.tag:
        case "mi" | "mo":
            return _run(element.text or "")
        case "mrow" | "mstyle":
            return _row(list(element))
        case "msub" | "msup" | "msubsup":
            return _scripted(element, _row(element[:1]))
        case "mfrac":
            return f"<m:f>{_script('num', element[0])}{_script('den', element[1])}</m:f>"
        case "msqrt":
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{hidden}<m:e>{_row(list(element))}</m:e></m:rad>"
        case "mover" if element[1].text in _ACCENTS:
            accent = f'<m:accPr><m:chr m:val="{_ACCENTS[element[1].text or ""]}"/></m:accPr>'
            return f"<m:acc>{accent}<m:e>{_row(element[:1])}</m:e></m:acc>"
    raise ValueError(f"a formula uses <{element.tag}>, which has no form for Word")
