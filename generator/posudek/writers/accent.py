"""Turns the built-in accent colour and its tints into an office's own."""

import colorsys
import re

from posudek.analyses.pen import ACCENT


def _hls(colour: str) -> tuple[float, float, float]:
    return colorsys.rgb_to_hls(*(part / 255 for part in bytes.fromhex(colour[1:])))


def recoloured(markup: str, accent: str | None) -> str:
    """For a style sheet or a chart. A tint stays as far from the accent towards white as it was."""
    if accent is None:
        return markup
    hue, lightness, _ = _hls(ACCENT)

    def tint(found: re.Match[str]) -> str:
        own_hue, own_lightness, saturation = _hls(found[0])
        if abs(own_hue - hue) > 0.03 or saturation < 0.18:
            return found[0]
        white = max((own_lightness - lightness) / (1 - lightness), 0)
        return "#" + bytes(round(c + (255 - c) * white) for c in bytes.fromhex(accent[1:])).hex()

    return re.sub(r"#[0-9a-f]{6}\b", tint, markup)
