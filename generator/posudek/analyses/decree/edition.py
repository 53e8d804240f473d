"""The decree's tables as they stand in one year.

A file whose name ends in a year holds from that year on, until a later file replaces it.
`editions.csv` lists the years that are covered.
"""

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from posudek.analyses.working.lines import Provision
from posudek.case.messages import tr

DATA = Path(__file__).with_name("data")
Row = Mapping[str, str]


def section(number: int | str, paragraph: int | None = None) -> Provision:
    return Provision("section", str(number), paragraph)


def annex(number: int | str, table: int | None = None) -> Provision:
    return Provision("annex", str(number), table)


def act(number: str, paragraph: int | None = None) -> Provision:
    return Provision("act", number, paragraph)


@cache
def _rows(file: Path) -> tuple[Row, ...]:
    with file.open(encoding="utf-8", newline="") as lines:
        return tuple(csv.DictReader(lines))


@cache
def _files(folder: Path, table: str) -> dict[int, Path]:
    """By the year from which each holds, which is 0 for one without a year."""
    files = {}
    for file in folder.glob(f"{table}*.csv"):
        dated = re.search(r"-(\d{4})$", file.stem)
        files[int(dated[1]) if dated else 0] = file
    return files


@dataclass(frozen=True)
class Edition:
    """`amendment` is the last one in force, such as 523/2025."""

    year: int
    amendment: str

    def rows(self, table: str) -> tuple[Row, ...]:
        """`table` is how the file's name starts, such as annex03-table1."""
        files = _files(DATA, table)
        return _rows(files[max(year for year in files if year <= self.year)])

    def has_its_own(self, table: str) -> bool:
        """Base prices change each year, so an earlier year's must never stand in."""
        return self.year in _files(DATA, table)


def editions() -> dict[int, Edition]:
    rows = _rows(DATA / "editions.csv")
    return {int(row["year"]): Edition(int(row["year"]), row["amendment"]) for row in rows}


def latest_edition() -> Edition:
    return editions()[max(editions())]


def years_covered() -> str:
    return tr("{least} to {most}", least=min(editions()), most=max(editions()))
