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

    # Outlines in place of <symbol> and <use>, which WeasyPrint draws slowly.
    ziamath.config.svg2 = False
    ziamath.config.precision = 2
    picture = ziamath.Latex(latex, size=_POINTS, inline=inline, color="#22262a")
    root = picture.svgxml()
    _, top, width, height = map(float, root.attrib["viewBox"].split())
    sizes = (round(size, 2) for size in (width, height, top + height))
    return Drawing(ElementTree.tostring(root), *sizes)
