"""How the report names a column, its unit and its cells.

The case's `labels:` come first, then the built-in labels of common names, then the file's header.
"""

import re
from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

import numpy as np
from markupsafe import Markup

from posudek.analyses import method_named
from posudek.analyses.grid import NOTHING
from posudek.analyses.runner import Computation
from posudek.case.fields import Text
from posudek.case.settings import Label
from posudek.case.tables.headers import read_header
from posudek.case.tables.meanings import preference
from posudek.case.tables.table import Table
from posudek.case.text import fold
from posudek.case.units import NO_UNIT, Unit, parse_unit
from posudek.report.figures import Figure
from posudek.report.formats import NO_BREAK, Formats, decimals_for
from posudek.report.typography import collation_key

_NAMES_AN_AREA = re.compile(r"^(\w+ )?(plocha|vymera|rozloha|area)\b")
_YEARS = (1500, 2200)
_MEANINGS_WITH_UNIT = ("area", "price", "rent", "unit_price", "unit_rent")
_NO_LABEL = Label.model_construct()


class Labels:
    def __init__(self, done: Computation, formats: Formats, words: Mapping[str, Any]) -> None:
        self.formats, self.words, self.tables = formats, words, list(done.tables.values())
        self.own = {fold(name): label for name, label in done.case.labels.items()}
        self.built_in = {fold(name): label for name, label in words["columns"].items()}
        self.implied_units = {
            fold(column): unit
            for result in done.results.values()
            for column, unit in method_named(result.method).units(result).items()
        }
        self.currency_code = done.case.report.currency
        self._read: dict[str, list[Any]] = {}
        self._styles: dict[str, tuple[int | None, bool]] = {}
        self._units: dict[str, str] = {}
        self._year_columns: dict[str, bool] = {}

    def text(self, text: Text | None) -> str:
        """The author's words in the report's language, or else in the one they were given in."""
        translations: dict[Any, str] = text or {}
        return translations.get(self.formats.language) or next(iter(translations.values()), "")

    def _translated(self, text: Text | None) -> str:
        """Unlike `text`, nothing where the language is missing: the data's own word serves then."""
        translations: dict[Any, str] = text or {}
        return translations.get(self.formats.language, "")

    def _own(self, column: str) -> Label:
        return self.own.get(fold(column)) or _NO_LABEL

    def label(self, column: str) -> str:
        if name := self._translated(self._own(column).name):
            return name
        if built_in := self.built_in.get(fold(column)):
            return str(built_in["name"])
        found = next(filter(None, (table.find(column) for table in self.tables)), None)
        words = found.header if found and found.header else column
        if self._typed_unit(column):
            words = read_header(words).name
        words = words.replace("_", " ")
        return words.capitalize() if words.isupper() and len(words) > 3 else _capital(words)

    def is_plain_price(self, column: str) -> bool:
        """`price`, `Kupní cena` or `Cena [tis. Kč]`, but not a price per m² or per month."""
        header = read_header(column)
        return preference("price", header) is not None and not header.unit.period

    def named(self, columns: str | Iterable[str]) -> Markup:
        """One or more labels in quotation marks, as a sentence takes them without declension."""
        columns = [columns] if isinstance(columns, str) else columns
        return self.formats.listed(self.formats.quoted(self.label(name)) for name in columns)

    def unit(self, column: str) -> str:
        if column not in self._units:
            self._units[column] = self._find_unit(column)
        return self._units[column]

    def _find_unit(self, column: str) -> str:
        """The label's unit; but that of the figures, where they were converted to another."""
        typed, own = self._typed_unit(column), self._own(column).unit
        if own is not None and not (typed and _differs(parse_unit(self.text(own)), typed)):
            return self.text(own)
        if any(values.typed_as == "percent" for values in self._values(column)):
            return "%"
        built_in = self.built_in.get(fold(column), {}).get("unit")
        usual: str = (
            built_in or self.implied_units.get(fold(column), "") or self._by_meaning(column)
        )
        usual = usual.replace("¤", self.formats.currency)
        return (
            self.unit_name(typed)
            if typed and not usual.startswith(self.unit_name(typed))
            else usual
        )

    def _typed_unit(self, column: str) -> Unit | None:
        found = ((table, table.find(column)) for table in self.tables)
        units = (table.units.get(own.name) for table, own in found if own)
        return next(filter(None, units), None)

    def _by_meaning(self, column: str) -> str:
        """`Výměra` has the unit of `area`."""
        found = next(filter(None, (table.find(column) for table in self.tables)), None)
        meanings = (name for name in _MEANINGS_WITH_UNIT if found and found.means(name))
        by_wording = "m²" if _NAMES_AN_AREA.search(fold(column)) else ""
        return next((str(self.built_in[fold(name)]["unit"]) for name in meanings), by_wording)

    def unit_name(self, unit: Unit) -> str:
        """In the report's language: `tis. Kč/měsíc`."""
        words = self.words["units"]
        of = words["of"].get(unit.of.symbol, unit.of.symbol) if unit.of else ""
        if unit.measure == "money" and unit.currency in (None, self.currency_code):
            of = self.formats.currency
        head = " ".join(filter(None, [words["scales"].get(str(unit.power)), of]))
        parts = (part.symbol for part in (unit.per, unit.period) if part)
        return head + "".join(f"/{words['per'].get(symbol, symbol)}" for symbol in parts)

    def measured(self, value: float, unit: Unit) -> str:
        """A number as it was typed or converted, with its unit."""
        is_time = unit.measure in ("months", "days") and unit.of
        name = self.unit_name(unit)
        if is_time and unit.of and (forms := self.words["units"]["counted"].get(unit.of.symbol)):
            *whole, fractional = forms.split("|")
            name = self.formats.plural(int(value), *whole) if value == int(value) else fractional
        return self.formats.with_unit(self.formats.exact(value, 4), name)

    def each(self, column: str | None) -> str:
        """What follows the currency in a price per unit of a column: `/m²`, `/lůžko` or nothing."""
        if column is None:
            return ""
        one = self.built_in.get(fold(column), {}).get("one")
        return "/" + (self.unit(column) or one or self.words["unit"])

    def level(self, value: str, *columns: str) -> str:
        """A category's name, from the first of these columns' labels that has one."""
        names = {
            fold(k): text for c in reversed(columns) for k, text in self._own(c).values.items()
        }
        return self._translated(names.get(fold(value))) or value or NOTHING

    def record(self, row_id: str, table: Table | str) -> str:
        """What the report calls a row of a table, which may be given by its name."""
        if isinstance(table, str):
            table = next(known for known in self.tables if known.name == table)
        return table.record_name(row_id)

    def storey(self, text: str, column: str = "floor") -> str:
        """In a column of storeys, `1` as the trade writes it: `1. NP`. Any other text stays."""
        if fold(column) in ("floor", "podlazi") and re.fullmatch(r"[1-9]\d?", text):
            return str(self.words["storey"]).replace("NUMBER", text).replace(" ", NO_BREAK)
        return text

    def states(self, texts: Iterable[str | None], factor: str) -> dict[str, str]:
        """How each state of a factor is printed. Numbers are grouped, unless they may be years."""
        typed = [text for text in texts if text]
        numbers = [int(text) for text in typed if re.fullmatch(r"[1-9][0-9]{0,14}", text)]
        are_years = all(_YEARS[0] < number < _YEARS[1] for number in numbers)
        grouped = {} if are_years else {str(n): self.formats.number(n, 0)[:] for n in numbers}
        named = {text: self.level(text, factor, "state") for text in typed}
        return {text: self.storey(grouped.get(name, name), factor) for text, name in named.items()}

    def in_order(self, levels: Iterable[str], column: str) -> list[str]:
        language = self.formats.language
        return sorted(levels, key=lambda level: collation_key(self.level(level, column), language))

    def cell(self, value: str | date | float | None, column: str, sign: bool = False) -> str:
        """A value as its column is printed: a category, yes or no, or so many decimals."""
        if isinstance(value, str):
            return self.level(value, column)
        if isinstance(value, date):
            return self.formats.date(value)
        if value in (0, 1) and any(values.kind == "yes_no" for values in self._values(column)):
            return str(self.words["yes" if value else "no"])
        return self._figure(value, column, sign=sign)

    def statistic(self, value: float | None, column: str) -> Figure:
        """A mean or a spread, which needs more places than whole cells have."""
        return self._figure(value, column, finer=True)

    def amount(self, value: str | float | None, column: str, sign: bool = False) -> str:
        """A value with its unit."""
        cell = self.cell(value, column, sign)
        return self.formats.with_unit(cell, self.unit(column)) if isinstance(cell, Figure) else cell

    def _figure(
        self, value: float | None, column: str, sign: bool = False, finer: bool = False
    ) -> Figure:
        decimals, is_large = self._style(column)
        is_bare = any(values.typed_as == "bare" for values in self._values(column))
        if self.unit(column) == "%" and not is_bare:
            typed = any(values.typed_as for values in self._values(column)) and not finer
            return self.formats.hundredths(value, max((decimals or 0) - 2, 0) if typed else 2, sign)
        is_rough = value is not None and decimals is not None and round(value, decimals) != value
        if not is_large and (finer or (is_rough and self._own(column).decimals is None)):
            decimals = max(decimals or 0, 2)
        is_year = _YEARS[0] < (value or 0) < _YEARS[1] and self._holds_years(column)
        return self.formats.number(value, decimals, sign, grouped=not is_year)

    def _holds_years(self, column: str) -> bool:
        if column not in self._year_columns:
            series = (values.data for values in self._values(column) if values.kind == "number")
            self._year_columns[column] = not self.unit(column) and all(
                numbers.between(*_YEARS).mean() > 0.9 for numbers in series
            )
        return self._year_columns[column]

    def _values(self, column: str) -> list[Any]:
        if column not in self._read:
            found = [(table, table.find(column)) for table in self.tables]
            read = [t.used[c.name] for t, c in found if c and c.name in t.used]
            self._read[column] = [values for values in read if values.kind != "points"]
        return self._read[column]

    def _style(self, column: str) -> tuple[int | None, bool]:
        """The fewest decimals that show the column's cells, and whether they run to thousands."""
        if column not in self._styles:
            series = [v.data for v in self._values(column) if v.data.dtype == float and len(v.data)]
            decimals, typical = self._own(column).decimals, 0.0
            if series:
                numbers = np.concatenate(series)
                typical = float(np.median(np.abs(numbers)) or np.abs(numbers).max())
                most = decimals_for(typical, 4)
                exact = (d for d in range(most) if np.allclose(numbers.round(d), numbers, 1e-9, 0))
                decimals = next(exact, most) if decimals is None else decimals
            self._styles[column] = decimals, typical >= 1000
        return self._styles[column]


def _differs(label: Unit | None, typed: Unit) -> bool:
    """Whether a label names another scale, area or period than the figures have."""
    if label is None or label == NO_UNIT:
        return False
    is_other_size = label.measure != "money" and label.of not in (None, typed.of)
    is_other_period = None not in (label.period, typed.period) and label.period != typed.period
    return label.measure != "ratio" and (
        is_other_size or is_other_period or label.power != typed.power
    )


def _capital(words: str) -> str:
    return words[:1].upper() + words[1:]
