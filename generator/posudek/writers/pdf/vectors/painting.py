"""One SVG drawing of ours as the content of a PDF form."""

from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from posudek.writers.pdf.vectors import shapes
from posudek.writers.pdf.vectors.lettering import Lettering
from posudek.writers.pdf.vectors.shapes import Style, UnknownSvgError

_INHERITED = {
    *("fill", "fill-opacity", "font-family", "font-size", "font-weight", "text-anchor"),
    *("stroke", "stroke-dasharray", "stroke-dashoffset", "stroke-linecap", "stroke-linejoin"),
    *("stroke-opacity", "stroke-width"),
}
_KNOWN = {*_INHERITED, "clip-path", "d", "height", "transform", "width", "x", "y"}


@dataclass(frozen=True)
class Form:
    """`box` is the viewBox. `opacities` are those of fill and stroke, by their state's name."""

    content: bytes
    box: list[float]
    opacities: dict[str, list[float]]


def form_of(svg: bytes, lettering: Lettering) -> Form:
    root = ElementTree.fromstring(svg)
    painter = _Painter(root, lettering)
    lines = [line for child in root for line in painter.element(child, {"fill": "#000000"})]
    box = shapes.numbers_in(root.attrib["viewBox"])
    return Form("\n".join(lines).encode(), box, painter.opacities)


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


class _Painter:
    def __init__(self, root: Element, lettering: Lettering) -> None:
        self.lettering = lettering
        self.clips = {f"url(#{clip.get('id')})": clip for clip in root.iterfind(".//{*}clipPath")}
        self.opacities: dict[str, list[float]] = {}

    def element(self, element: Element, inherited: Style) -> Iterator[str]:
        if _tag(element) == "defs":
            return
        if unknown := element.attrib.keys() - _KNOWN:
            raise UnknownSvgError(*unknown)
        style = {**inherited, **element.attrib}
        yield "q"
        if "transform" in style:
            yield shapes.transform(style["transform"])
        if "clip-path" in style:
            yield from (_outline(shape) for shape in self.clips[style["clip-path"]])
            yield "W n"
        if _tag(element) == "g":
            handed_down = {name: style[name] for name in style.keys() & _INHERITED}
            for child in element:
                yield from self.element(child, handed_down)
        else:
            yield from self._opacity(style)
            yield self._mark(element, style)
        yield "Q"

    def _opacity(self, style: Style) -> Iterator[str]:
        both = f"{style.get('fill-opacity', 1)} {style.get('stroke-opacity', 1)}"
        if both != "1 1":
            name = f"opacity-{len(self.opacities)}"
            self.opacities[name] = shapes.numbers_in(both)
            yield f"/{name} gs"

    def _mark(self, element: Element, style: Style) -> str:
        if _tag(element) == "text" and len(element) == 0:
            return self.lettering.text(element.text or "", style)
        return shapes.filled_and_stroked(_outline(element), style)


def _outline(element: Element) -> str:
    if _tag(element) == "path":
        return shapes.path(element.get("d", ""))
    if _tag(element) == "rect":
        return shapes.rectangle(element.attrib)
    raise UnknownSvgError(element.tag)
