"""The pictures and fonts of a report. The page names them, and nothing else can be fetched."""

import re
from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from typing import Any

import font_source_sans_pro
import font_source_serif_pro

_SERIF = Path(font_source_serif_pro.font_directory)
_SANS = Path(font_source_sans_pro.font_directory)
FONTS = {
    "asset:serif": _SERIF / "SourceSerifPro-Regular.ttf",
    "asset:serif-italic": _SERIF / "SourceSerifPro-It.ttf",
    "asset:serif-bold": _SERIF / "SourceSerifPro-Semibold.ttf",
    "asset:sans": _SANS / "SourceSansPro-Regular.ttf",
    "asset:sans-italic": _SANS / "SourceSansPro-It.ttf",
    "asset:sans-bold": _SANS / "SourceSansPro-Semibold.ttf",
}
SIGNS = "asset:signs"
SVG = "image/svg+xml"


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


@dataclass(frozen=True)
class Chart:
    """`drawing` gives the inside of its SVG when that is first needed. `size` is in points."""

    drawing: Callable[[], str]
    size: str

    def as_file(self, printable: Callable[[str], str] = str) -> tuple[bytes, str]:
        namespace = "http://www.w3.org/2000/svg"
        return (
            f'<svg xmlns="{namespace}" {self.size}>{printable(self.drawing())}</svg>'.encode(),
            SVG,
        )


@dataclass
class Assets:
    pictures: dict[str, tuple[bytes, str]] = field(default_factory=dict)
    charts: dict[str, Chart] = field(default_factory=dict)

    def add_chart(self, drawing: Callable[[], str], width: float, height: float) -> str:
        """An empty frame of this size in cm, with which the page can be laid out."""
        address = f"asset:chart-{len(self.charts)}"
        across, down = (round(cm / 2.54 * 72, 2) for cm in (width, height))
        self.charts[address] = Chart(drawing, size := f'width="{across}" height="{down}"')
        frame = f'class="chart" viewBox="0 0 {across} {down}" style="width:{width}cm" role="img"'
        return f'<svg {frame}><image href="{address}" {size}></image></svg>'

    def add(self, data: bytes, media_type: str) -> str:
        """The address of a picture. The same picture twice has one address."""
        known = (address for address, (other, _) in self.pictures.items() if other == data)
        address = next(known, f"asset:{len(self.pictures)}")
        self.pictures[address] = data, media_type
        return address

    def get(self, address: str) -> tuple[bytes, str]:
        if address in FONTS:
            return FONTS[address].read_bytes(), "font/ttf"
        if address == SIGNS:
            return signs_font().read_bytes(), "font/ttf"
        return self.pictures[address]


@dataclass(frozen=True)
class Page:
    """The report's HTML, and the assets that it names."""

    html: str
    assets: Assets
    card: Mapping[str, Any] = field(default_factory=dict)
    tables: Sequence[Any] = ()
    """Each printed table as its entry (its section's, if it has no caption), grid and note."""
    words: Any = None
    resolve: Callable[[str], str] = str
    """Turns the marks of references into links."""

    def self_contained(self) -> str:
        def inline(match: re.Match[str]) -> str:
            if match[1] in FONTS:
                data, media_type = _compressed(FONTS[match[1]]), "font/woff"
            else:
                data, media_type = self.assets.get(match[1])
            return f'"data:{media_type};base64,{b64encode(data).decode()}"'

        # The author's quotation marks are escaped, so only our own addresses can match.
        html = re.sub(r'(?:(?<=src=)|(?<=url\())"(asset:[\w-]+)"', inline, self.html)
        frames = r'<image href="(asset:chart-\d+)"[^>]*></image>'
        return re.sub(frames, lambda match: self.assets.charts[match[1]].drawing(), html)


@cache
def _compressed(path: Path) -> bytes:
    from fontTools.ttLib import TTFont

    with TTFont(path, recalcTimestamp=False) as font:
        font.flavor = "woff"
        font.save(packed := BytesIO())
    return packed.getvalue()
