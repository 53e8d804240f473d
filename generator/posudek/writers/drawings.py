"""The formulas and charts of one document as SVG, each drawn once for all its formats."""

from collections.abc import Callable
from dataclasses import dataclass, field

from posudek.report.tree import Chart, Math
from posudek.writers.equations import Drawing, draw_formula
from posudek.writers.helper import later
from posudek.writers.inline_svg import inline_svg


@dataclass
class Drawings:
    """`charts` may come from an earlier document of the same results, as after an edit of prose."""

    charts: dict[tuple[int, str], str] = field(default_factory=dict)
    formulas: dict[tuple[str, bool], Callable[[], Drawing]] = field(default_factory=dict)

    def start(self, math: Math) -> Callable[[], Drawing]:
        """A helper process draws the formula while this one goes on."""
        key = math.latex, math.is_inline
        if key not in self.formulas:
            self.formulas[key] = later(draw_formula, *key)
        return self.formulas[key]

    def chart(self, chart: Chart, number: int) -> str:
        """The inside of the SVG of the document's `number`th chart."""
        if (number, chart.name) not in self.charts:
            from posudek.writers.charts import draw_svg

            self.charts[number, chart.name] = inline_svg(draw_svg(chart), f"chart{number}-")
        return self.charts[number, chart.name]
