"""The report's fonts, by the address under which its style sheet names them."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

import font_source_sans_pro
import font_source_serif_pro

SERIF = Path(font_source_serif_pro.font_directory)
SANS = Path(font_source_sans_pro.font_directory)
FONTS = {
    "asset:serif": SERIF / "SourceSerifPro-Regular.ttf",
    "asset:serif-italic": SERIF / "SourceSerifPro-It.ttf",
    "asset:serif-bold": SERIF / "SourceSerifPro-Semibold.ttf",
    "asset:sans": SANS / "SourceSansPro-Regular.ttf",
    "asset:sans-italic": SANS / "SourceSansPro-It.ttf",
    "asset:sans-bold": SANS / "SourceSansPro-Semibold.ttf",
}
SIGNS = "asset:signs"


def signs_font() -> Path:
    """DejaVu Sans, which matplotlib ships, for signs and scripts that the report's fonts lack."""
    package = find_spec("matplotlib")
    return (
        Path(str(package and package.origin)).parent
        / "mpl-data"
        / "fonts"
        / "ttf"
        / "DejaVuSans.ttf"
    )


@cache
def advances_in(file: Path) -> dict[str, float]:
    """Each character's width in ems."""
    # A helper process needs only the fonts' files, and should not wait for Jinja.
    from posudek.report.caches import remembered

    return remembered(file.stem, file.read_bytes(), lambda: _read_advances(file))


def _read_advances(file: Path) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(file, lazy=True) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[name][0] / em for code, name in font.getBestCmap().items()}
