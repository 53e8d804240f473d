"""SVG's outlines, transforms and paints as PDF's operators (ISO 32000-1, 8.4 to 8.6)."""

import re
from collections.abc import Mapping
from math import cos, radians, sin

Style = Mapping[str, str]
"""An element's attributes, with those that it inherits."""

_COMMAND = re.compile(r"([A-DF-Za-df-z])([^A-DF-Za-df-z]*)")
_TRANSFORM = re.compile(r"(\w+)\(([^)]*)\)")
_OPERATORS = {("M", 2): "m", ("L", 2): "l", ("C", 6): "c", ("Z", 0): "h", ("z", 0): "h"}
_CAPS = {"butt": 0, "round": 1, "square": 2}
_JOINS = {"miter": 0, "round": 1, "bevel": 2}


class UnknownSvgError(Exception):
    """The drawing uses a part of SVG that no chart or formula of ours has needed so far."""


def numbers_in(text: str) -> list[float]:
    try:
        return [float(number) for number in text.replace(",", " ").split()]
    except ValueError:
        raise UnknownSvgError(text) from None


def operands(*numbers: float) -> str:
    """PDF has no exponents."""
    return " ".join([f"{number:.3f}" for number in numbers])


def path(commands: str) -> str:
    """For absolute commands, each with its own letter."""
    lines, x, y = [], 0.0, 0.0
    for letter, text in _COMMAND.findall(commands):
        points = numbers_in(text)
        if letter == "Q" and len(points) == 4:
            letter, points = "C", _cubic(x, y, *points)
        if (letter, len(points)) not in _OPERATORS:
            raise UnknownSvgError(letter + text)
        lines.append(f"{operands(*points)} {_OPERATORS[letter, len(points)]}")
        if points:
            x, y = points[-2:]
    return "\n".join(lines)


def _cubic(x0: float, y0: float, x1: float, y1: float, x2: float, y2: float) -> list[float]:
    """PDF has no quadratic curves. The same curve has its two controls a third nearer its ends."""
    return [(x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x2 + 2 * x1) / 3, (y2 + 2 * y1) / 3, x2, y2]


def rectangle(style: Style) -> str:
    sides = " ".join(style.get(name, "0") for name in ("x", "y", "width", "height"))
    return f"{operands(*numbers_in(sides))} re"


def transform(text: str) -> str:
    matrices = []
    for name, arguments in _TRANSFORM.findall(text):
        match name, numbers_in(arguments):
            case "translate", [x, y]:
                matrices.append(f"1 0 0 1 {operands(x, y)} cm")
            case "rotate", [degrees]:
                matrices.append(_rotation(degrees, 0, 0))
            case "rotate", [degrees, x, y]:
                matrices.append(_rotation(degrees, x, y))
            case _:
                raise UnknownSvgError(text)
    return "\n".join(matrices)


def _rotation(degrees: float, x: float, y: float) -> str:
    cosine, sine = cos(radians(degrees)), sin(radians(degrees))
    turn = f"{cosine:.6f} {sine:.6f} {-sine:.6f} {cosine:.6f}"
    return f"{turn} {operands(x - x * cosine + y * sine, y - x * sine - y * cosine)} cm"


def colour(text: str) -> str:
    if not re.fullmatch("#[0-9a-f]{6}", text):
        raise UnknownSvgError(text)
    return " ".join(f"{channel / 255:.6f}" for channel in bytes.fromhex(text[1:]))


def filled_and_stroked(outline: str, style: Style) -> str:
    width = numbers_in(style.get("stroke-width", "1"))
    is_filled = style["fill"] != "none"
    is_stroked = style.get("stroke", "none") != "none" and width != [0]
    lines = []
    if is_filled:
        lines.append(f"{colour(style['fill'])} rg")
    if is_stroked:
        lines += [f"{colour(style['stroke'])} RG {operands(*width)} w", _pen(style)]
    if is_filled and is_stroked:
        return "\n".join([*lines, outline, "B"])
    if is_stroked:
        return "\n".join([*lines, outline, "S"])
    return "\n".join([*lines, outline, "f" if is_filled else "n"])


def _pen(style: Style) -> str:
    """The miter's limit is SVG's, which is lower than PDF's."""
    cap = _CAPS[style.get("stroke-linecap", "butt")]
    join = _JOINS[style.get("stroke-linejoin", "miter")]
    dashes = operands(*numbers_in(style.get("stroke-dasharray", "")))
    offset = operands(*numbers_in(style.get("stroke-dashoffset", "0")))
    return f"{cap} J {join} j 4 M [{dashes}] {offset} d"
