"""Rewrites matplotlib's SVG so that it can stand inside the page and use the page's fonts.

As it comes, its `style` attributes are read as CSS of the page, which WeasyPrint warns about,
and its ids clash with those of the next chart.
"""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from markupsafe import Markup

_REFERENCE = re.compile(r"^(url\()?#")
_LONG_NUMBER = re.compile(r"(\.\d\d)\d+")


def inline_svg(svg: bytes, prefix: str, width: float) -> Markup:
    """`prefix` makes the ids unique in the page. The width is in cm."""
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        _simplify(element, prefix)
    _unwrap_groups(root)
    root.attrib = {
        "class": "chart",
        "viewBox": root.attrib["viewBox"],
        "style": f"width:{width}cm",
        "font-family": "Report Sans",
        "stroke-linejoin": "round",
        "role": "img",
    }
    return Markup(ElementTree.tostring(root, encoding="unicode", short_empty_elements=False))


def _simplify(element: Element, prefix: str) -> None:
    element.tag, element.tail = element.tag.rpartition("}")[2], None
    if element.tag != "text":
        element.text = None
    attributes = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    for declaration in filter(str.strip, attributes.pop("style", "").split(";")):
        name, _, value = (part.strip() for part in declaration.partition(":"))
        attributes[name] = value
    attributes.pop("font-family", None)
    if "id" in attributes:
        own = attributes.pop("id")
        if element.tag != "g":
            attributes["id"] = prefix + own
    for name in attributes.keys() & {"href", "clip-path", "fill"}:
        if name != "fill" or attributes[name].startswith("url"):
            attributes[name] = _REFERENCE.sub(rf"\g<0>{prefix}", attributes[name])
    if "d" in attributes:
        attributes["d"] = _LONG_NUMBER.sub(r"\1", " ".join(attributes["d"].split()))
    element.attrib = attributes


def _unwrap_groups(parent: Element) -> None:
    """Each node costs layout time, and most of matplotlib's groups only carry a name."""
    children: list[Element] = []
    for child in parent:
        _unwrap_groups(child)
        if child.tag == "g" and not child.attrib:
            children.extend(child)
        elif child.tag != "style" and (len(child) or child.tag != "defs"):
            children.append(child)
    parent[:] = children
