"""Draws a method's chart as SVG, in the report's fonts, words and number formats."""

import gc
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from io import BytesIO, StringIO
from itertools import count
from math import ceil
from typing import Any, cast

import matplotlib.style
import numpy as np
from matplotlib import font_manager
from matplotlib.artist import getp
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.colors import to_hex, to_rgba_array
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.lines import Line2D
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter, MaxNLocator
from PIL import Image

from posudek.analyses.pen import ACCENT, INK
from posudek.report.characters import needs_signs_font
from posudek.report.fonts import FONTS
from posudek.report.tree import Chart
from posudek.report.words import Words
from posudek.writers.accent import recoloured
from posudek.writers.chart_frames import HALF_WIDTH_CM, TEXT_WIDTH_CM, WordPen

MOST_POINTS = 3000
_PNG_DPI = 300
_FIGURES_KEPT = 4
_figures = count(1)
_STYLE: dict[Any, Any] = {
    "font.family": ["Source Sans Pro"],
    "font.size": 8.5,
    "text.color": INK,
    "text.parse_math": False,
    "axes.labelcolor": INK,
    "axes.edgecolor": "#80878d",
    "axes.linewidth": 0.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "grid.color": "#e6e9ec",
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.1,
    "legend.frameon": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "posudek",
    **{f"{axis}tick.color": "#80878d" for axis in "xy"},
    **{f"{axis}tick.labelcolor": INK for axis in "xy"},
    **{f"{axis}tick.major.width": 0.5 for axis in "xy"},
    "xtick.major.size": 2.5,
    "ytick.major.size": 0,
}


def draw_svg(chart: Chart) -> bytes:
    with _laid_out(chart) as figure:
        return cast(_SvgCanvas, figure.canvas).svg()


def draw_png(chart: Chart, accent: str | None) -> bytes:
    """For a format whose readers may lack our fonts, and so could not set an SVG's text."""
    with _laid_out(chart) as figure:
        if accent:
            _recolour(figure, accent)
        for text in figure.findobj(Text):
            if needs_signs_font(text.get_text()):
                text.set(fontfamily="DejaVu Sans", fontweight="normal")
        figure.set_dpi(_PNG_DPI)
        (canvas := FigureCanvasAgg(figure)).draw()  # type: ignore[no-untyped-call]
        pixels = np.asarray(canvas.buffer_rgba())  # type: ignore[no-untyped-call]
    # A chart has few colours, and a palette is packed several times faster.
    picture = Image.fromarray(pixels).convert("RGB").quantize(method=Image.Quantize.FASTOCTREE)
    palette, paper = picture.getpalette() or [], int(np.asarray(picture)[0, 0])
    # Quantising has averaged the white with the palest greys.
    palette[3 * paper : 3 * paper + 3] = [255] * 3
    picture.putpalette(palette)
    picture.save(png := BytesIO(), "PNG", compress_level=3)
    return png.getvalue()


@contextmanager
def _laid_out(chart: Chart) -> Iterator[Figure]:
    """The user's own matplotlib settings have no effect."""
    _register_fonts()
    # A figure is a web of cycles, and the command collects rarely. This frees the ones before.
    if next(_figures) % _FIGURES_KEPT == 0:
        gc.collect(0)
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        # The font only measures here. Whatever sets the text has fallbacks of its own.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        chart.draw(pen := ReportPen(chart.words))
        # Laid out once, here, whichever canvas then draws it.
        ConstrainedLayoutEngine().execute(pen.figure)
        pen.figure.set_layout_engine(None)
        yield pen.figure


def _recolour(figure: Figure, accent: str) -> None:
    for artist in figure.findobj():
        names = ("facecolor", "edgecolor")
        if isinstance(artist, Line2D):
            names = ("markerfacecolor", "markeredgecolor", "color")  # type: ignore[assignment]
        for name in ("color",) if isinstance(artist, Text) else names:
            if hasattr(artist, f"get_{name}"):
                old = [to_hex(c, keep_alpha=True) for c in to_rgba_array(getp(artist, name))]
                new = [recoloured(colour[:7], accent) + colour[7:] for colour in old]
                if new != old:
                    artist.set(**{name: new if new[1:] else new[0]})


@cache
def _register_fonts() -> None:
    # First in the list, so that another version installed on the machine loses the tie.
    for address, weight in (("asset:sans", 400), ("asset:sans-bold", 600)):
        entry = font_manager.FontEntry(
            fname=str(FONTS[address]), name="Source Sans Pro", weight=weight, size="scalable"
        )
        font_manager.fontManager.ttflist.insert(0, entry)


class _SvgCanvas(FigureCanvasSVG):
    """Has one renderer for the layout and the drawing, since a renderer measures a text once."""

    def __init__(self, figure: Figure) -> None:
        super().__init__(figure)
        self.written = StringIO()
        self.renderer: RendererSVG | None = None

    def get_renderer(self) -> RendererSVG:
        if self.renderer is None:
            blank = dict.fromkeys(("Date", "Creator", "Format", "Type"))
            self.renderer = RendererSVG(  # type: ignore[no-untyped-call]
                *self.figure.bbox.size, self.written, metadata=blank
            )
        return self.renderer

    def svg(self) -> bytes:
        for background in (self.figure.patch, *(axes.patch for axes in self.figure.axes)):
            background.set_visible(False)
        self.figure.draw(self.get_renderer())
        self.get_renderer().finalize()  # type: ignore[no-untyped-call]
        return self.written.getvalue().encode()


class ReportPen(WordPen):
    def __init__(self, words: Words) -> None:
        super().__init__(words)
        self.figure, self.width = Figure(layout="constrained", dpi=72), TEXT_WIDTH_CM
        _SvgCanvas(self.figure)
        self.thinned_from: int | None = None

    def axes(self, height: float, half: bool = False) -> Axes:
        self.width = HALF_WIDTH_CM if half else TEXT_WIDTH_CM
        self.figure.set_size_inches(self.width / 2.54, height / 2.54)
        return self.figure.add_subplot()

    def scale(self, axis: Axis, title: str, unit: str = "", whole: bool = False) -> None:
        is_narrow = self.width == HALF_WIDTH_CM or axis is axis.axes.yaxis
        axis.set_major_locator(MaxNLocator(6 if is_narrow else 9, steps=[1, 2, 5], integer=whole))
        largest = float(np.abs(axis.get_view_interval()).max())
        size, key = (1e6, "millions") if largest >= 2e6 else (1e3, "thousands")
        if largest < 2e4:
            size = 1
        else:
            unit = self.say(f"chart.{key}", unit=unit)
        step = float(np.diff(axis.get_majorticklocs())[0]) / size
        decimals = max(0, -int(np.floor(np.log10(step) + 1e-9)))
        axis.set_major_formatter(
            FuncFormatter(lambda value, _: self.format("number", value / size, decimals))
        )
        # Upright beside a low chart, a long title would reach into the legend.
        joint = "\n" if axis is axis.axes.yaxis and len(title + unit) > 20 else " "
        axis.set_label_text(f"{title}{joint}[{unit}]" if unit else title)

    def years(self, axis: Axis) -> None:
        axis.set_major_locator(
            MaxNLocator(5 if self.width == HALF_WIDTH_CM else 11, steps=[1, 2, 5], integer=True)
        )
        axis.set_major_formatter(
            FuncFormatter(lambda value, _: self.format("number", value, 0, False, False))
        )
        axis.set_label_text(self.format("label", "year"))

    def legend(self, axes: Axes) -> None:
        title = self.thinned_from and self.say(
            "chart.thinned", shown=MOST_POINTS, total=self.thinned_from
        )
        handles, labels = axes.get_legend_handles_labels()
        if not labels:
            return
        # A legend's entry is about as wide as its text and eight characters more.
        fitting = int(self.width * 7.4 / (max(map(len, labels)) + 8))
        is_one_line = sum(len(label) + 8 for label in labels) <= self.width * 7.4
        self.figure.legend(
            handles,
            labels,
            loc="outside upper right",
            ncols=len(labels)
            if is_one_line
            else ceil(len(labels) / ceil(len(labels) / max(fitting, 1))),
            title=title or None,
            borderaxespad=0,
            handlelength=1.6,
            columnspacing=1.4,
        )

    def points(self, axes: Axes, x: Any, y: Any, label: str | None = None) -> None:
        known = np.isfinite(x) & np.isfinite(y)
        x, y = x[known], y[known]
        if len(x) > MOST_POINTS:
            self.thinned_from = len(x)
            kept = np.argsort(y, kind="stable")[np.linspace(0, len(x) - 1, MOST_POINTS, dtype=int)]
            x, y = x[kept], y[kept]
        # One path of round-capped dots lays out many times faster than a marker for each point.
        gaps, nudge = np.full(len(x), np.nan), np.ptp(x) * 2e-4
        (dots,) = axes.plot(
            np.column_stack([x, x + nudge, gaps]).ravel(),
            np.column_stack([y, y, gaps]).ravel(),
            color=ACCENT,
            lw=3.4 if len(x) <= 300 else 1.5,
            solid_capstyle="round",
            snap=False,
        )
        dots.get_path().should_simplify = False
        if label:
            axes.plot([], [], "o", color=ACCENT, ms=3.4, mew=0, label=label)
