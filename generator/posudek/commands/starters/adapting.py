"""Fits a starter to the user's own table.

What the starter says of its sample table is turned into comments, so that no invented source or
coefficient is applied to real prices.
"""

from collections.abc import Iterator

from posudek.analyses.locating import coordinate_columns
from posudek.case import limits
from posudek.case.messages import tr
from posudek.case.tables.meanings import MEANINGS, advice_for
from posudek.case.tables.table import as_text
from posudek.commands.exports import Export, Reading, scalar
from posudek.commands.starters.blocks import disabled, replaced
from posudek.commands.starters.comments import as_comment

_OF_THE_SAMPLE = (
    "source: Uk",
    "prices:",
    "where:",
    "describe:",
    "asking_factor: 0",
    r"sources: +#",
)
_MOST_LEVELS, _MOST_GAPS, _ROWS_EACH = 12, 0.2, 15
_MOST_ALIKE = 0.98
_NEEDED = {"tenement": ("rent", "market_rent"), "mortgage": ("bank", "rate")}


def kind_for(export: Export) -> str:
    names = set(export.names.values())
    if "tenant" in names or {"rent", "end"} <= names:
        return "tenement"
    if {"bank", "rate"} <= names:
        return "mortgage"
    if len(export.table.rows) <= limits.COMPARABLES:
        return "flat"
    return "market" if coordinate_columns(export.table) else "regression"


def adapted(
    kind: str, text: str, tables: dict[str, bytes], export: Export
) -> tuple[str, list[str]]:
    """The starter's text, and what the author must still give."""
    has_places = kind == "market"
    for key in _OF_THE_SAMPLE:
        text = disabled(text, key)
    lines, is_comparison = list(export.yaml_lines()), "factors:" in text
    if "predictors:" in text:
        predictors = dict(_predictors(export, has_places))
        used = {"price", "area", *predictors}
        if any(read.unreadable for h, read in export.readings.items() if export.names[h] in used):
            lines.append("unreadable: skip")
        text = replaced(text, "predictors:", _mapping("predictors", predictors))
        text = replaced(text, "subjects:", _typical_subject(export, predictors, has_places))
    text = replaced(text, "factors:", _factors(export))
    main = next(file for file in tables if file != "subjects.csv")
    text = replaced(text, f"file: {main}", lines)

    known = {*export.names.values(), *export.extracts}
    for rent in ("rent", "market_rent"):
        if rent.replace("rent", "unit_rent") in known:
            known.add(rent)
    lacking = [name for name in _NEEDED.get(kind, ("price", "area")) if name not in known]
    notes = [
        tr("No column was recognised as '{name}'. {advice}.", name=name, advice=advice_for(name))
        for name in lacking
    ]
    if is_comparison:
        notes.append(
            tr(
                "A comparable's card prints the columns that case.yaml names address, date, deed, "
                "description, photograph and source. price_kind tells asking prices from agreed "
                "ones."
            )
        )
    return text, notes


def _attributes(export: Export) -> Iterator[tuple[str, Reading]]:
    """The columns that may describe the property: those that vary, and are mostly filled."""
    count = len(export.table.rows)
    for header, reading in export.readings.items():
        name, levels = export.names[header], reading.data.nunique()
        is_known = name in MEANINGS and name not in ("age", "use", "year")
        if is_known or levels < 2 or len(reading.data) < (1 - _MOST_GAPS) * count:
            continue
        is_category = reading.kind == "text" and levels <= _MOST_LEVELS and levels < count
        if (
            is_category
            or reading.kind == "yes_no"
            or (reading.kind == "number" and not _repeats_another(export, header))
        ):
            yield name, reading


def _repeats_another(export: Export, header: str) -> bool:
    """A price in another currency or per m², or a running number, would spoil a model."""
    data = {
        export.names[h]: read.data for h, read in export.readings.items() if read.kind == "number"
    }
    column = data.pop(export.names[header])
    if column.is_monotonic_increasing and column.is_unique:
        return True
    others = [data[name] for name in ("price", "area") if name in data]
    if len(others) == 2:
        others.append(data["price"] / data["area"].where(data["area"] > 0))
    return any(
        other.nunique() > 1 and column.rank().corr(other.rank()) > _MOST_ALIKE for other in others
    )


def _predictors(export: Export, has_places: bool) -> Iterator[tuple[str, str]]:
    if not has_places:
        yield "area", "number"
    room = len(export.table.rows) // _ROWS_EACH
    for name, reading in _attributes(export):
        room -= reading.data.nunique() - 1 if reading.kind == "text" else 1
        if room < 0:
            return
        yield name, "category" if reading.kind == "text" else reading.kind


def _mapping(key: str, items: dict[str, str]) -> list[str]:
    if not items:
        return [f"# {key}:"]
    return [f"{key}:", *(f"  {name}: {value}" for name, value in items.items())]


def _typical_subject(export: Export, predictors: dict[str, str], has_places: bool) -> list[str]:
    subject = {"id": "A", "area": "60"}
    for header, reading in export.readings.items():
        name = export.names[header]
        if name in ("area", *predictors) and len(reading.data):
            if reading.kind == "number":
                subject[name] = f"{reading.data.quantile(interpolation='lower'):.10g}"
            elif reading.kind == "yes_no":
                subject[name] = "ano" if reading.data.mean() > 0.5 else "ne"
            else:
                subject[name] = scalar(str(reading.data.mode()[0]))
    for column in coordinate_columns(export.table) if has_places else ():
        cells = map(as_text, column.cells[export.table.rows])
        subject[export.names[column.name]] = scalar(
            next((c for c in cells if c not in ("", "0")), "")
        )
    note = tr(
        "A sample with the table's typical values. Give your own, or a file with these columns."
    )
    first, *others = (f"{name}: {value}" for name, value in subject.items())
    return [*as_comment(note), "subjects:", f"  - {first}", *(f"    {line}" for line in others)]


def _factors(export: Export) -> list[str]:
    """A scale for each column of states, with the table's own states."""
    lines = []
    for name, reading in _attributes(export):
        if reading.kind in ("text", "yes_no"):
            states = (
                ["ano", "ne"]
                if reading.kind == "yes_no"
                else list(map(scalar, reading.data.unique()))
            )
            scale = ", ".join(f"{state}: 1" for state in states)
            lines += [
                f"#   {name}:",
                f"#     subject: {states[0]}",
                f"#     scale: {{{scale}}}",
                "#     reason:",
            ]
    if not lines:
        return [*as_comment(tr("The prices are not adjusted yet. Add `factors` or `adjustments`."))]
    note = tr(
        "The prices are not adjusted yet. Remove the # before a factor, and give your property's "
        "state, what each state is worth, and your reason."
    )
    return [*as_comment(note), "# factors:", *lines]
