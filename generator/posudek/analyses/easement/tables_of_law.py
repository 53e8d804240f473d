"""What annexes 22 and 22a say of an easement: its rate, its years and its coefficients."""

from fractions import Fraction
from typing import get_args

from posudek.analyses.decree.edition import Edition, Row
from posudek.analyses.easement.settings import (
    LandKind,
    Placement,
    PropertyKind,
    RoadLine,
    Utility,
    UtilityKind,
)


def property_row(kind: str, edition: Edition) -> Row:
    return edition.rows("annex22-")[get_args(PropertyKind).index(kind)]


def rate_of(row: Row, is_hall: bool) -> Fraction:
    return Fraction((is_hall and row["rate_percent_halls"]) or row["rate_percent"]) / 100


def listed_rates(edition: Edition) -> set[Fraction]:
    rows = edition.rows("annex22-")
    return {rate_of(row, is_hall) for row in rows for is_hall in (False, True)}


def lifetime_row(age: int, edition: Edition) -> Row:
    return [row for row in edition.rows("annex22a-table3") if int(row["age_min"]) <= age][-1]


def utility_row(utility: Utility, edition: Edition) -> Row:
    side = "Podzemní" if utility.position == "underground" else "Nadzemní"
    rows = [row for row in edition.rows("annex22a-table2") if row["position"].startswith(side)]
    lands = get_args(LandKind)
    line = get_args(UtilityKind).index(utility.line)
    return rows[line * len(lands) + lands.index(utility.land)]


def placement_coefficient(line: RoadLine, edition: Edition) -> tuple[Row, str]:
    row = edition.rows("annex22a-table1")[get_args(Placement).index(line.placement)]
    width = "over_1m" if line.width > 1 else "over_0.5m_to_1m" if line.width > 0.5 else "to_0.5m"
    return row, row[f"ku_width_{width}"]
