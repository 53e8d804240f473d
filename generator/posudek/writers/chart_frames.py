"""A chart's place in the page, known before the chart is drawn and without matplotlib."""

from collections.abc import Sequence
from typing import Any

from posudek.report.tree import Chart
from posudek.report.typography import collation_key
from posudek.report.words import Words

TEXT_WIDTH_CM, HALF_WIDTH_CM = 16.0, 7.7


class WordPen:
    """The part of a pen that speaks."""

    def __init__(self, words: Words) -> None:
        self.words = words
        self.currency: str = words.values["currency"]

    def say(self, key: str, /, **values: object) -> str:
        return self.words.plain(key, **values)

    def format(self, name: str, value: Any, *arguments: Any) -> str:
        return str(self.words.filters[name](value, *arguments))

    def order(self, levels: Sequence[str], columns: Sequence[str]) -> Any:
        names = (self.format("level", *pair) for pair in zip(levels, columns, strict=False))
        return [collation_key(name, self.words.language) for name in names]


class _Measured(Exception):
    pass


class _MeasuringPen(WordPen):
    def axes(self, height: float, half: bool = False) -> None:
        raise _Measured(HALF_WIDTH_CM if half else TEXT_WIDTH_CM, height)


def chart_size(chart: Chart) -> tuple[float, float]:
    """Width and height in cm. The chart runs only until it asks for its axes."""
    try:
        chart.draw(_MeasuringPen(chart.words))
    except _Measured as measured:
        width, height = measured.args
        return width, height
    raise TypeError(f"the chart {chart.name} asks for no axes")
