"""Rewrites matplotlib's SVG so that it can stand inside the page and use the page's fonts.

As it comes, its `style` attributes are read as CSS of the page, which WeasyPrint warns about,
and its ids clash with those of the next chart. Each node also costs time, so few are kept.
"""

import re
from collections.abc import Iterable, Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_REFERENCE = re.compile(r"^(url\()?#")
_LONG_NUMBER = re.compile(r"(\.\d\d)\d+")
_POINT = re.compile(r"(-?[\d.]+) (-?[\d.]+)")


def inline_svg(svg: bytes, prefix: str) -> str:
    """The chart as one group. `prefix` makes its ids unique in the page."""
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        _simplify(element, prefix)
    markers = {f"#{marker.get('id')}": marker for marker in root.iterfind(".//defs/path")}
    parts = list(_flattened(root, markers))
    group = Element("g", {"font-family": "Report Sans, Report Signs", "stroke-linejoin": "round"})
    # With the texts last, the ticks and the grid lines between them become neighbours.
    group.extend(_joined_paths(sorted(parts, key=lambda part: part.tag == "text")))
    return ElementTree.tostring(group, encoding="unicode", short_empty_elements=False)


def _joined_paths(parts: Iterable[Element]) -> list[Element]:
    """Neighbouring paths that are painted alike become one. Their commands must be absolute."""
    kept: list[Element] = []
    for part in parts:
        outline, last = part.get("d"), kept[-1] if kept else None
        if outline and last is not None and last.attrib | {"d": outline} == part.attrib:
            last.set("d", f"{last.get('d', '')} {outline}")
        else:
            kept.append(part)
    return kept


def _simplify(element: Element, prefix: str) -> None:
    element.tag, element.tail = element.tag.rpartition("}")[2], None
    if element.tag != "text":
        element.text = None
    attributes = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    for declaration in filter(str.strip, attributes.pop("style", "").split(";")):
        name, _, value = (part.strip() for part in declaration.partition(":"))
        attributes[name] = value
    attributes.pop("font-family", None)
    if attributes.get("transform", "").startswith("rotate(-0 "):
        del attributes["transform"]
    if "id" in attributes:
        identifier = attributes.pop("id")
        if element.tag != "g":
            attributes["id"] = prefix + identifier
    for name in attributes.keys() & {"href", "clip-path", "fill"}:
        if name != "fill" or attributes[name].startswith("url"):
            attributes[name] = _REFERENCE.sub(rf"\g<0>{prefix}", attributes[name])
    for name in attributes.keys() & {"d", "x", "y"}:
        attributes[name] = _LONG_NUMBER.sub(r"\1", " ".join(attributes[name].split()))
    element.attrib = attributes


def _flattened(parent: Element, markers: dict[str, Element]) -> Iterator[Element]:
    """Without what is invisible, and without groups that only carry a name or a clip."""
    for child in parent:
        if child.tag == "g" and child.attrib.keys() <= {"clip-path"}:
            for part in _flattened(child, markers):
                part.attrib = child.attrib | part.attrib
                yield part
        elif child.tag == "use":
            yield _placed(markers[child.attrib["href"]], child)
        elif child.tag == "defs":
            child[:] = [part for part in child if part.tag not in ("style", "path")]
            if len(child):
                yield child
        elif child.get("fill") != "none" or "stroke" in child.attrib:
            yield child


def _placed(marker: Element, use: Element) -> Element:
    attributes = use.attrib | marker.attrib
    x, y = (float(attributes.pop(name, 0)) for name in "xy")
    del attributes["id"], attributes["href"]
    attributes["d"] = _POINT.sub(
        lambda point: f"{float(point[1]) + x:.2f} {float(point[2]) + y:.2f}", attributes["d"]
    )
    return Element("path", attributes)
