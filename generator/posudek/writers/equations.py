"""Formulas as SVG, since WeasyPrint has no MathML."""

from dataclasses import dataclass
from functools import lru_cache
from xml.etree import ElementTree

_POINTS = 10.8


@dataclass(frozen=True)
class Drawing:
    """Sizes are in points. `depth` is how far the picture reaches below the baseline."""

    svg: bytes
    width: float
    height: float
    depth: float


@lru_cache(maxsize=1024)
def draw_formula(latex: str, inline: bool = False) -> Drawing:
    """The LaTeX comes from templates and formatted numbers, never from a case's text."""
    import ziamath
    from ziamath.zmath import tex2mml

    # Outlines in place of <symbol> and <use>, which the PDF's painter does not know.
    ziamath.config.svg2 = False
    ziamath.config.precision = 2
    mathml = ElementTree.fromstring(tex2mml(latex, inline=inline))
    mathml.set("mathcolor", "#22262a")
    # ziamath sets a row's content twice, so the needless row around it all doubles the time.
    (row,) = mathml
    mathml[:] = list(row)
    root = ziamath.Math(mathml, size=_POINTS).svgxml()
    _, top, width, height = map(float, root.attrib["viewBox"].split())
    sizes = (round(size, 2) for size in (width, height, top + height))
    return Drawing(ElementTree.tostring(root), *sizes)
