"""Tells a row of totals from a record, by its words and by its figures."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from statistics import fmean, median
from typing import Literal

from posudek.case.numbers import DecimalMark, parse_number
from posudek.case.scalars import gap_reason
from posudek.case.tables.grid import Record, Uncalculated, cell_at
from posudek.case.text import fold

_SUMS = "celkem|celkove|soucet|mezisoucet|suma|spolu|uhrnem|dohromady|total|subtotal|sum|σ"
_MEANS = "prumer|median|average|mean"
_KINDS = "celkovy|vazeny|aritmeticky|prosty|grand|weighted|overall|sub"
_TOTAL = re.compile(rf"(celkem \d+ \w+|(({_KINDS})[ -])?({_SUMS}|{_MEANS})):?")
_GRAND_SUM = re.compile(rf"(celkovy |grand )?({_SUMS}):?")
_TOTAL_OF_GROUP = re.compile(
    rf".{{1,40}} ({_SUMS}|{_MEANS}):?|(celkem|soucet|mezisoucet|subtotal)\b.{{1,40}}"
    rf"|(({_KINDS}) )?({_SUMS}|{_MEANS}) (za|for|of|-) .{{1,40}}"
)
_STATISTIC = re.compile(
    rf"(({_KINDS}) )?({_SUMS}|{_MEANS}|prumern[ayei]|celkov[ayei]"
    r"|min|minimum|max|maximum|pocet|count)\b.{0,40}"
)
# A quick test that spares nearly every row of a large table the tests above.
_HINT = re.compile(
    r"celk|sou[cč]et|sum|spolu|[uú]hrn|dohrom|total|σ|pr[uů]m[eě]r|medi[aá]n|average|mean"
    r"|\bm(in|ax)(imum)?\b|po[cč]et|count"
)
_LONGEST_LABEL = 60
# Checking a row's figures costs a pass over the table, and large exports have no subtotals.
_MOST_ROWS_CHECKED = 2000

Verdict = Literal["total", "doubtful", "record"]


def words_of(cells: list[str]) -> list[str]:
    """The cells that hold neither a number nor nothing, folded."""
    typed = (cell for cell in cells if not isinstance(cell, Uncalculated))
    return [fold(cell) for cell in typed if not gap_reason(cell) and not parse_number(cell)]


@dataclass
class Totals:
    """Judges the rows from the top. `left_out` are the positions of those that are no records."""

    records: Sequence[Record]
    heads: Collection[str]
    decimal: DecimalMark | None
    left_out: Collection[int]

    def judge(self, position: int, label: str) -> Verdict:
        """`label` is the row's first cell that is filled."""
        cells, is_small = self.records[position][1], len(self.records) <= _MOST_ROWS_CHECKED
        if len(label) <= _LONGEST_LABEL and _HINT.search(label.lower()):
            label = fold(label)
            if _TOTAL.fullmatch(label):
                return "total"
            is_alone = label not in self.heads and words_of(cells) == [label]
            if is_alone and _TOTAL_OF_GROUP.fullmatch(label):
                return self._judge_group_total(position, label) if is_small else "total"
        if is_small and self._looks_computed(position) and self._is_statistic(position):
            return "total"
        return "record"

    def wrong_sums(self, position: int) -> Iterator[tuple[float, float]]:
        """For a row labelled `Celkem`: each figure that is not its column's sum, with that sum."""
        labels = words_of(self.records[position][1])
        if len(self.records) > _MOST_ROWS_CHECKED or not (
            labels and _GRAND_SUM.fullmatch(labels[0])
        ):
            return
        groups = self._groups_above(position)
        for column, figure in self._figures(position).items():
            values, *others = (self._values(column, rows) for rows in groups)
            # Such a row may also hold a mean, a count, or a year's worth of monthly amounts.
            if len(values) < 2 or figure <= max(values) or figure == len(groups[0]):
                continue
            sums = [sum(values), 12 * sum(values), *map(sum, others)]
            if not any(_is_near(figure, total) for total in sums):
                yield figure, sum(values)

    def _judge_group_total(self, position: int, label: str) -> Verdict:
        """`Brno celkem` is a total, but `Garáže celkem` may be a record with a rent of its own."""
        figures = self._figures(position)
        if not figures or self._is_statistic(position) or self._heads_its_group(position, label):
            return "total"
        for column, figure in figures.items():
            values = self._values(column, self._groups_above(position)[1])
            if len(values) > 1 and re.search(_MEANS, label):
                if min(values) <= figure <= max(values):
                    return "total"
            elif len(values) > 1 and figure > max(values):
                return "total"
        return "doubtful"

    def _looks_computed(self, position: int) -> bool:
        """A row that is a total only if its figures say so too: `Minimum`, or one with no label."""
        cells = self.records[position][1]
        if not cells[0] and not words_of(cells):
            above = self._groups_above(position)[0]
            before = self.records[above[-1]][1] if above else [""]
            # Where the records themselves have no labels, lacking one says nothing.
            return bool(before[0] or words_of(before))
        if not _HINT.search(" ".join(cells).lower()):
            return False
        labels = [word for word in words_of(cells) if word not in self.heads]
        return any(_STATISTIC.fullmatch(word) or _TOTAL_OF_GROUP.fullmatch(word) for word in labels)

    def _is_statistic(self, position: int) -> bool:
        """Whether each figure is the named statistic of all rows above, or of the last group."""
        labels, figures = " ".join(words_of(self.records[position][1])), self._figures(position)
        # One row, or equal ones, would be their own mean, minimum and maximum.
        least = 1 if re.search(_SUMS, labels) else 2
        return bool(figures) and any(
            all(
                len(set(values := self._values(column, rows))) >= least
                and _is_near(figure, _statistic(values, labels))
                for column, figure in figures.items()
            )
            for rows in self._groups_above(position)
        )

    def _heads_its_group(self, position: int, label: str) -> bool:
        """The statistical office puts a total before its parts."""
        column, figure = next(iter(self._figures(position).items()))
        below = self._values(column, range(position + 1, len(self.records)))
        sums = list(accumulate(below))[1:]
        if re.search(_MEANS, label):
            sums = [total / count for count, total in enumerate(sums, start=2)]
        return any(_is_near(figure, total) for total in sums)

    def _groups_above(self, position: int) -> tuple[list[int], list[int]]:
        """All the records above a row, and those since the last total."""
        above = [index for index in range(position) if index not in self.left_out]
        last_total = max((i for i in self.left_out if above and i < above[-1]), default=-1)
        return above, [index for index in above if index > last_total]

    def _figures(self, position: int) -> dict[int, float]:
        columns = range(len(self.records[position][1]))
        return {column: value for column in columns for value in self._values(column, [position])}

    def _values(self, column: int, rows: Iterable[int]) -> list[float]:
        numbers = (parse_number(cell_at(self.records[row][1], column)) for row in rows)
        values = (number.value(self.decimal) for number in numbers if number)
        return [value for value in values if value is not None]


def _statistic(values: list[float], labels: str) -> float:
    """The one that the row's words name. A row without words can only be a sum."""
    if re.search(_MEANS, labels):
        return median(values) if "median" in labels else fmean(values)
    if re.search(r"\bm(in|ax)", labels):
        return min(values) if "min" in labels else max(values)
    return len(values) if re.search("pocet|count", labels) else sum(values)


def _is_near(figure: float, statistic: float) -> bool:
    # A total may lack the format, such as "tis. Kč", of the cells above it.
    return any(math.isclose(figure * scale, statistic, rel_tol=0.002) for scale in (1, 1e3, 1e6))
