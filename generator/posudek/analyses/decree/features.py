"""The features (znaky) of an index, and the bands (pásma) that each offers."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from posudek.analyses.decree.edition import Edition, latest_edition
from posudek.case.messages import tr

TABLES = {
    "coefficients": "annex02-table2",
    "market": "annex03-table1",
    "limits": "annex03-table2",
    "location": "annex03-table3",
    "other_location": "annex03-table4",
    "road": "annex03-table5",
    "house": "annex24-table2",
    "cottage": "annex25-table2",
    "garage": "annex26-table2",
    "flat": "annex27-table2",
}


@dataclass(frozen=True)
class BandRule:
    """`low` and `high` are None where the band only records a type, or the law has a dash."""

    description: str
    low: Fraction | None
    high: Fraction | None
    needs_reason: bool

    @property
    def values(self) -> str:
        if self.low is None or self.high is None:
            return ""
        ends = dict.fromkeys(f"{float(end):.2f}" for end in (self.low, self.high))
        return tr(" to ").join(ends)

    def spelled(self, numeral: str) -> str:
        return f"{numeral}: {self.description}" + (f" ({self.values})" if self.values else "")


@dataclass(frozen=True)
class Feature:
    """`role` is `addend`, `factor`, or `type` for one that has no value."""

    number: int
    name: str
    role: str
    bands: Mapping[str, BandRule]
    column: str = ""
    """The heading of its column, in a table that has several."""

    @property
    def offered(self) -> dict[str, BandRule]:
        """The bands that may be chosen."""
        is_type = self.role == "type"
        return {numeral: band for numeral, band in self.bands.items() if is_type or band.values}


def features_of(index: str, edition: Edition, column: str = "") -> dict[int, Feature]:
    """`column` is the letter of a location table's column."""
    features: dict[int, Feature] = {}
    bands: dict[int, dict[str, BandRule]] = {}
    for row in edition.rows(TABLES[index]):
        if row.get("column", column) == column:
            number = int(row["feature"].lstrip("O"))
            low, high = (Fraction(row[end]) if row[end] else None for end in ("min", "max"))
            rule = BandRule(row["description"], low, high, row["reason_required"] == "1")
            bands.setdefault(number, {})[row["band"]] = rule
            features[number] = Feature(
                number, row["feature_name"], row["role"], bands[number], row.get("column_name", "")
            )
    return features


def completions(index: str, column: str = "") -> dict[str, Any]:
    """A JSON Schema that offers each feature's bands in words, and forbids nothing."""
    properties = {}
    for number, feature in features_of(index, latest_edition(), column).items():
        bands = [
            {"const": numeral, "description": band.spelled(numeral)}
            for numeral, band in feature.offered.items()
        ]
        choices = [*bands, {"properties": {"band": {"anyOf": [*bands, {}]}}}]
        properties[str(number)] = {"description": feature.name, "anyOf": choices}
    return {"properties": properties}
