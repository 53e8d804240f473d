"""What a method offers to the rest of the product, and what it is given."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from posudek.analyses.grid import Voice
from posudek.analyses.live_sheets import Book
from posudek.analyses.sourced import part_at
from posudek.analyses.steps import Steps
from posudek.analyses.summary import Summary
from posudek.case.conversions import flag_conversions
from posudek.case.fields import Node, Scope
from posudek.case.formulas import Name
from posudek.case.log import Log, Severity
from posudek.case.problems import Place, refusal
from posudek.case.reading import Case
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings
from posudek.case.tables.store import Cells, TableStore
from posudek.case.tables.table import LeftOut, Table
from posudek.case.validation import convert
from posudek.case.yaml_reader import Key

_MANY_LEFT_OUT = 0.2


@dataclass(frozen=True)
class Context:
    """One analysis's view of the case."""

    name: str
    case: Case
    store: TableStore
    log: Log
    resolve: Callable[[Name], Any]

    @property
    def key(self) -> Key:
        return self.case.key / "analyses" / self.name

    def place(self, *path: str | int) -> Place:
        """The line of one of this analysis's keys."""
        return self.key.at(*path).place

    def table(self, settings: TableSettings, *path: str | int) -> Table:
        return self.store.get(settings, self.key.at(*path))

    def convert(self, annotation: Any, given: Any, key: Key) -> Any:
        """Read a value of this analysis that was kept as typed."""
        node = Node("analyses", self.name)
        block = self.case.steps[node]
        scope = replace(block.scope, resolve=self.resolve, needs=[]) if block else Scope()
        value = convert(annotation, given, key, scope)
        flag_conversions(value, key, self.log, str(self.key))
        return value

    def mentions(self, word: str) -> bool:
        """Whether the author typed this word as a key or a value of the analysis."""
        return _holds(self.case.typed["analyses"][self.name], word)

    def taken_from(self, *path: str | int) -> str | None:
        """The analysis whose value a key takes as it is: `sales`, or `=sales.value`."""
        typed = self.case.typed["analyses"][self.name]
        for step in path:
            # A short form leaves steps out.
            if isinstance(typed, list) or (isinstance(typed, dict) and step in typed):
                typed = part_at(typed, str(step))
        name = str(typed).removeprefix("=").strip().removesuffix(".value")
        return name if name in self.case.analyses else None

    def flag_at(
        self, code: str, severity: Severity, path: Sequence[str | int], /, **values: object
    ) -> None:
        """As `flag`, for a path whose names may hold dots, as a parcel's number does."""
        key = self.key.at(*path)
        self.log.flag(code, severity, str(key), key.place, **values)

    @contextmanager
    def refusing(self, place: Place) -> Iterator[None]:
        """Give a place to the ValueError of code that knows none."""
        try:
            yield
        except ValueError as error:
            raise refusal(place, str(error)) from None

    def flag(self, code: str, severity: Severity, part: str, /, **values: object) -> None:
        """Raise a finding about a part of the result, such as `subjects.A`."""
        place = self.place(*part.split("."))
        self.log.flag(code, severity, f"{self.key}.{part}", place, **values)

    def flag_rows_left_out(self, offered: Table, complete: Table) -> None:
        """Say how many rows lack a value that this analysis needs."""
        if lost := len(offered.rows) - len(complete.rows):
            severity: Severity = "warning" if lost > _MANY_LEFT_OUT * len(offered.rows) else "info"
            self.flag("rows_left_out", severity, "data", count=lost, offered=len(offered.rows))


def _holds(typed: Any, word: str) -> bool:
    if isinstance(typed, dict):
        return word in typed or _holds(list(typed.values()), word)
    if isinstance(typed, list):
        return any(_holds(item, word) for item in typed)
    return bool(typed == word)


@dataclass(frozen=True)
class Result:
    """What every method's result has."""

    method: str

    @property
    def prominence(self) -> int:
        """The claim to lead the summary: 1 for an answer, and 2 for one drawn from others."""
        return 0

    @property
    def is_aside(self) -> bool:
        """Whether it gives way to another answer of the same prominence."""
        return False


@dataclass(frozen=True)
class Sample:
    """Which rows of a table an analysis used: `offered` is `used` plus all that are left out."""

    table: str
    offered: int
    used: int
    left_out: tuple[LeftOut, ...]

    @classmethod
    def of(cls, offered: Table, used: Table) -> "Sample":
        left_out = used.left_out[len(offered.left_out) :]
        return cls(offered.name, len(offered.rows), len(used.rows), left_out)


@dataclass(frozen=True)
class KeyParts:
    """Names of a chapter's tables and charts, and classes of its boxes.

    A client's report keeps those of `client`.
    An expert report moves the tables of `evidence` to its facts.
    """

    client: tuple[str, ...]
    evidence: tuple[str, ...] = ()
    keeps_headings: bool = False
    """For a chapter that a client gets whole."""


@dataclass(frozen=True)
class Backing:
    """What stands behind a result, for the checks of an expert report."""

    agreed_prices: int | None = None
    """None for a method that does not rest on prices."""
    parts: tuple[str, ...] = ()
    """The analyses that its value is made of. Their backing counts as its own."""
    names_sources: bool = False
    unreasoned: tuple[str, ...] = ()
    """The factors of adjustments that have no reason."""


def not_from_prices(result: Result, tables: Mapping[str, Table]) -> Backing:
    return Backing()


def from_sample(result: Any, tables: Mapping[str, Table]) -> Backing:
    """For a result with a `sample`: all its rows count, if their table holds agreed prices."""
    is_agreed = tables[result.sample.table].settings.prices == "agreed"
    return Backing(result.sample.used if is_agreed else 0)


SettingsT = TypeVar("SettingsT", bound=Analysis)
ResultT = TypeVar("ResultT", bound=Result)


@dataclass(frozen=True)
class Method(Generic[SettingsT, ResultT]):
    settings: type[SettingsT]
    run: Callable[[SettingsT, Context], ResultT]
    """Turns the settings into a frozen result, whose fields are the keys of results.json."""
    key_figures: Mapping[str, str]
    """The paths of its headline figures, with `*` for any name; each money, percent or number."""
    key_parts: KeyParts
    backing: Callable[[ResultT, Mapping[str, Table]], Backing]
    summarise: Callable[[ResultT, Mapping[str, Table]], Summary]
    """Says what the summary and the conclusion are to tell of a result."""
    is_valuation: bool = True
    """False for a method about money rather than a property, whose brief needs no subject."""
    slips: tuple[str, ...] = ()
    """The codes of its findings that point at a slip of typing, and so are for the author alone."""
    units: Callable[[ResultT], Mapping[str, str]] = lambda result: {}
    """The units that a result implies for its columns. `¤` stands for the currency."""
    tables: Callable[[ResultT], Mapping[str, Cells]] = lambda result: {}
    """Tables that other steps may read: `from: NAME` the one named "", others as `NAME.part`."""
    side_by_side: Callable[[Mapping[str, ResultT], Case, Log], list[Any]] | None = None
    """Sets this method's results against each other. Each item names its `analyses`."""
    live_sheet: Callable[[Book, Voice, ResultT, str, str], None] | None = None
    """Writes formulas to the workbook, given the analysis's name and title."""
    steps: Callable[[Steps, SettingsT, ResultT], None] | None = None
    """Records how each figure follows from others, for tracing."""
