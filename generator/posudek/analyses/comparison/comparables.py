"""Reads the comparables: what they are, and what must be done to their prices."""

from dataclasses import dataclass, replace

import pandas as pd

from posudek.analyses.columns import PRICE_NAMES, Columns
from posudek.analyses.comparison.adjustments import read_adjustments
from posudek.analyses.comparison.picking import most_similar
from posudek.analyses.comparison.result import Comparable, IndexPoint
from posudek.analyses.comparison.settings import Comparison
from posudek.analyses.comparison.time_index import time_factors
from posudek.analyses.method import Context, Sample
from posudek.case.pictures import Picture, read_picture
from posudek.case.problems import Place, refusal
from posudek.case.scalars import parse_date
from posudek.case.tables.duplicates import flag_identical_rows
from posudek.maths.valuation import total_coefficient

MOST_COMPARABLES = 50
_KINDS = {
    **dict.fromkeys(("asking", "nabídková", "nabídka"), "asking"),
    **dict.fromkeys(("agreed", "sjednaná", "realizovaná", "kupní"), "agreed"),
}


@dataclass(frozen=True)
class Evidence:
    comparables: dict[str, Comparable]
    prices: dict[str, dict[str, float]]
    places: dict[str, Place]
    factors: tuple[str, ...]
    index: IndexPoint | None
    sample: Sample


def read_evidence(settings: Comparison, context: Context) -> Evidence:
    columns = Columns.of(context, settings.data, "data", printed=not settings.similar)
    offered, log = columns.table, context.log
    price_names = settings.price or [columns.first_of(PRICE_NAMES) or "price"]
    with log.all_or_nothing():
        prices = {n: columns.numbers(n, "positive", "drop", is_price=True) for n in price_names}
        is_whole = settings.per == "whole"
        sizes = pd.Series() if is_whole else columns.numbers(settings.per, "positive", "drop")
    similarity = _pick(settings, columns)
    rows = columns.table.rows if similarity.empty else similarity.index

    with log.all_or_nothing():
        names = columns.labels()
        grid = read_adjustments(settings, columns, _all_names(columns))
        kinds = _kinds(settings, columns)
        commission = _commission_factors(settings, columns)
        needs_dates = "refuse" if settings.index else "keep"
        has_dates = settings.index or columns.has("date")
        dates = columns.dates("date", needs_dates) if has_dates else pd.Series()
        weights = _weights(settings, columns)
        described = [*settings.describe, *(settings.similar.to if settings.similar else ())]
        descriptions = {name: columns.as_found(name) for name in described if name != settings.per}
        photographs = _photographs(columns)
    index, moved = time_factors(settings.index, dates, columns) if settings.index else (None, {})

    sources, typed_dates = columns.texts("source"), columns.texts("date")
    comparables = {}
    for row in rows:
        own = {factor: cells[row] for factor, cells in grid.items() if row in cells}
        is_period = (
            row in dates and not parse_date(typed := typed_dates[row]) and typed.count("/") < 2
        )
        comparables[names[row]] = Comparable(
            size=sizes.get(row),
            kind=kinds.get(row),
            source=sources.get(row),
            date=dates.get(row),
            period=typed_dates[row] if is_period else None,
            description={name: data[row] for name, data in descriptions.items() if row in data},
            similarity=similarity.get(row),
            weight=weights[row],
            commission_factor=commission.get(row, 1.0),
            asking_factor=(settings.asking_factor or 1.0) if kinds.get(row) == "asking" else 1.0,
            time_factor=moved.get(row, 1.0),
            adjustments=own,
            total_coefficient=total_coefficient(
                [a.coefficient for a in own.values()], settings.combine
            ),
            total_amount=sum(adjustment.amount for adjustment in own.values()),
            photograph=photographs.get(row),
        )
    return Evidence(
        comparables=comparables,
        prices={name: {names[row]: data[row] for row in rows} for name, data in prices.items()},
        places={names[row]: offered.place(row) for row in rows},
        factors=tuple(grid),
        index=index,
        sample=Sample.of(offered, columns.table),
    )


def _pick(settings: Comparison, columns: Columns) -> pd.Series:
    """Leave only the comparables in `columns`, and give their similarity if they were picked."""
    context, similarity = columns.context, pd.Series(dtype=float)
    if settings.similar:
        similarity = most_similar(settings.similar, columns)
    context.flag_rows_left_out(context.table(settings.data, "data"), columns.table)
    if settings.similar:
        others = columns.table.rows.difference(similarity.index)
        columns.table = columns.table.without(others, "not_similar").unrecorded()
    if not 0 < (count := len(columns.table.rows)) <= MOST_COMPARABLES:
        advice = "pick some with 'similar'" if count else "give each a price and a size"
        message = f"{count} comparables are usable, and 1 to {MOST_COMPARABLES} are needed"
        raise refusal(columns.place, f"{message}; {advice}")
    flag_identical_rows(columns.table, context.log)
    return similarity


def _all_names(columns: Columns) -> dict[int, str]:
    table = replace(columns.table, rows=columns.table.lines.index)
    if not columns.has("id"):
        return replace(columns, table=table).labels()
    # The rows in use come last, so that they win over a left-out row of the same name.
    rows = table.rows.difference(columns.table.rows).append(columns.table.rows)
    return dict(zip(rows, table.ids(rows), strict=True))


def _kinds(settings: Comparison, columns: Columns) -> pd.Series:
    rows, default = columns.table.rows, columns.table.settings.prices
    kinds = pd.Series(default, rows if default else [], dtype=object)
    if columns.has("price_kind"):
        kinds = columns.choices("price_kind", _KINDS, "keep").combine_first(kinds)
    if settings.asking_factor and len(kinds) < len(rows):
        raise refusal(
            columns.context.place("asking_factor"),
            "it is not known which prices are asking prices; give the table 'prices: asking', "
            "or a column 'price_kind' filled with asking or agreed",
        )
    return kinds


def _commission_factors(settings: Comparison, columns: Columns) -> pd.Series:
    if settings.commission is None:
        return pd.Series(dtype=float)
    name = settings.commission.included or columns.first_of(["includes_commission"])
    included = columns.yes_no(name) if name else pd.Series(1.0, columns.table.rows)
    return 1 - settings.commission.rate * included


def _weights(settings: Comparison, columns: Columns) -> pd.Series:
    weights = pd.Series(1.0, columns.table.rows)
    if settings.average == "weighted":
        weights = columns.numbers(settings.weight, "zero")
        total = weights.sum()
        # Points such as 3, 2, 1 are relative. Fractions are shares, which a slip keeps from 1.
        if len(weights) and (total == 0 or (weights.max() < 1 and abs(total - 1) > 1e-6)):
            message = f"the weights sum to {total:g}; make them sum to 1, or give whole points"
            raise refusal(columns.context.place("weight"), message)
    return weights / weights.sum()


def _photographs(columns: Columns) -> dict[int, Picture]:
    found, context = {}, columns.context
    for row, file in columns.texts("photograph").items():
        with context.log.collecting():
            found[row] = read_picture(context.case.folder, file, columns.table.place(row))
    return found
