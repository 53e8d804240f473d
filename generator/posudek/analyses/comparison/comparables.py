"""Reads the comparables: what they are, and what must be done to their prices."""

from dataclasses import dataclass, replace

import pandas as pd

from posudek.analyses.columns import PRICE_NAMES, Columns
from posudek.analyses.comparison.adjustments import read_adjustments
from posudek.analyses.comparison.picking import most_similar
from posudek.analyses.comparison.result import Comparable, IndexPoint
from posudek.analyses.comparison.settings import Comparison
from posudek.analyses.comparison.size import subject_size
from posudek.analyses.comparison.time_index import index_levels
from posudek.analyses.locating import locate_if_possible
from posudek.analyses.method import Context, Sample
from posudek.analyses.steps import Reading
from posudek.case import limits, units
from posudek.case.log import Log
from posudek.case.messages import tr
from posudek.case.pictures import read_picture
from posudek.case.problems import Place, refusal
from posudek.case.tables.cells import match_key
from posudek.case.tables.dates import is_period
from posudek.case.tables.duplicates import flag_identical_rows
from posudek.case.units import Unit
from posudek.maths.valuation import total_coefficient

_KINDS = {
    **dict.fromkeys(("asking", "nabídková", "nabídka", "nabídková cena", "inzerát"), "asking"),
    **dict.fromkeys(("agreed", "sjednaná", "realizovaná", "kupní", "prodej"), "agreed"),
    **dict.fromkeys(("sjednaná cena", "realizovaná cena", "kupní cena", "kupní smlouva"), "agreed"),
}


@dataclass(frozen=True)
class Evidence:
    comparables: dict[str, Comparable]
    prices: dict[str, dict[str, Reading]]
    places: dict[str, Place]
    factors: tuple[str, ...]
    index: IndexPoint | None
    sample: Sample
    quantity: float
    """The subject's size, in the unit of the comparables' sizes."""
    price_unit: Unit
    similarity_ranges: dict[str, float]


def read_evidence(settings: Comparison, context: Context) -> Evidence:
    columns = Columns.of(context, settings.data, "data", printed=not settings.similar)
    offered, log = columns.table, context.log
    price_names = settings.price or [columns.first_of(PRICE_NAMES) or "price"]
    is_whole, sizes = settings.per == "whole", pd.Series()
    with log.all_or_nothing():
        expected = units.PRICE if is_whole else units.WHOLE_PRICE
        prices = {n: columns.numbers(n, expected, "positive", "drop", True) for n in price_names}
        if not is_whole:
            sizes = columns.numbers(settings.per, units.ANY, "positive", "drop")
    columns.require_rows()
    price_unit, sized = columns.unit(price_names[0]), replace(columns)
    similarity, ranges = _pick(settings, columns)
    rows = columns.table.rows if similarity.empty else similarity.index

    with log.all_or_nothing():
        with log.collecting():
            quantity = subject_size(settings, sized)
        _name_rows(settings, columns)
        names = columns.labels()
        grid = read_adjustments(settings, columns, _all_names(columns), price_unit)
        kinds = _kinds(settings, columns)
        commission = _commission_factors(settings, columns)
        if settings.index:
            dates = columns.dates("date")
        else:
            dates = columns.if_readable("date", lambda own: own.dates("date", "keep"))
        weights = _weights(settings, columns)
        described = [*settings.describe, *(settings.similar.to if settings.similar else ())]
        descriptions = {name: columns.as_found(name) for name in described if name != settings.per}
        photographs = columns.if_readable("photograph", _photographs)
    index, levels = index_levels(settings.index, dates, columns) if settings.index else (None, {})

    points = locate_if_possible(columns)
    sources, typed_dates = _sources(columns), columns.texts("date")
    addresses, deeds, remarks = map(columns.texts, ("address", "deed", "description"))
    traced = {**descriptions, settings.per: sizes}
    if settings.average == "weighted":
        traced[settings.weight] = weights
    comparables = {}
    for row in rows:
        adjustments = {factor: cells[row] for factor, cells in grid.items() if row in cells}
        cells = {
            name: columns.cell(name, row, data[row])
            for name, data in traced.items()
            if isinstance(data.get(row), float)
        }
        comparables[names[row]] = Comparable(
            size=sizes.get(row),
            kind=kinds.get(row),
            source=sources.get(row),
            address=addresses.get(row),
            deed=deeds.get(row),
            remarks=remarks.get(row),
            date=dates.get(row),
            period=typed_dates[row] if row in dates and is_period(typed_dates[row]) else None,
            description={name: data[row] for name, data in descriptions.items() if row in data},
            similarity=similarity.get(row),
            weight=weights[row] / weights.sum(),
            commission_factor=commission.get(row, 1.0),
            asking_factor=(settings.asking_factor or 1.0) if kinds.get(row) == "asking" else 1.0,
            time_factor=index.index / levels[row].value if index else 1.0,
            adjustments=adjustments,
            total_coefficient=total_coefficient(
                [a.coefficient for a in adjustments.values()], settings.combine
            ),
            total_amount=sum(adjustment.amount for adjustment in adjustments.values()),
            photograph=photographs.get(row),
            cells=cells,
            index_cell=levels.get(row),
            coordinates=points.get(row),
        )
    return Evidence(
        comparables=comparables,
        prices={
            name: {names[row]: columns.cell(name, row, data[row]) for row in rows}
            for name, data in prices.items()
        },
        places={names[row]: offered.place(row) for row in rows},
        factors=tuple(grid),
        index=index,
        sample=Sample.of(offered, columns.table),
        quantity=quantity,
        price_unit=price_unit,
        similarity_ranges=ranges,
    )


def _pick(settings: Comparison, columns: Columns) -> tuple[pd.Series, dict[str, float]]:
    """Leave only the comparables in `columns`, and give their similarity if they were picked."""
    context, similarity = columns.context, pd.Series(dtype=float)
    ranges: dict[str, float] = {}
    if settings.similar:
        similarity, ranges = most_similar(settings.similar, columns)
    context.flag_rows_left_out(context.table(settings.data, "data"), columns.table)
    if settings.similar:
        others = columns.table.rows.difference(similarity.index)
        columns.table = columns.table.without(others, "not_similar").unrecorded()
    if (count := len(columns.table.rows)) > limits.COMPARABLES:
        message = tr(
            "{count} comparables are usable, and 1 to {most} are needed",
            count=count,
            most=limits.COMPARABLES,
        )
        raise refusal(columns.place, tr("{message}; pick some with 'similar'", message=message))
    flag_identical_rows(columns.table, context.log)
    return similarity, ranges


def _name_rows(settings: Comparison, columns: Columns) -> None:
    """A column such as `Č.` names the comparables where the adjustments call them by it."""
    named = columns.table.with_usual_id()
    if named is columns.table:
        return
    is_referred_to = False
    if settings.adjustments:
        context = replace(columns.context, log=Log())
        adjustments = Columns.of(context, settings.adjustments, "adjustments")
        called = {match_key(name) for name in adjustments.texts("comparable").values()}
        is_referred_to = called <= set(map(match_key, named.ids(named.lines.index)))
    has_price = settings.price or any(map(columns.table.find_exact, PRICE_NAMES))
    if is_referred_to or columns.name_column(["id"], () if has_price else PRICE_NAMES):
        columns.table = named


def _sources(columns: Columns) -> dict[int, str]:
    """Each source as it is typed, and the address that its cell or its row links to."""
    sources = columns.texts("source")
    for row, address in columns.links("source").items():
        typed = sources.get(row, "")
        sources[row] = address if typed in address else f"{typed} ({address})"
    return sources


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
    problems = columns.context.log.problems
    earlier = len(problems)
    typed = columns.if_readable("price_kind", lambda own: own.choices("price_kind", _KINDS, "keep"))
    if not typed.empty:
        kinds = typed.combine_first(kinds)
    # A cell that could not be read has its own error.
    if settings.asking_factor and len(kinds) < len(rows) and len(problems) == earlier:
        raise refusal(
            columns.context.place("asking_factor"),
            tr(
                "it is not known which prices are asking prices; give the table "
                "'prices: asking', or a column 'price_kind' filled with asking or "
                "agreed"
            ),
        )
    return kinds


def _commission_factors(settings: Comparison, columns: Columns) -> pd.Series:
    if settings.commission is None:
        return pd.Series(dtype=float)
    if settings.commission.included:
        included = columns.yes_no(settings.commission.included)
    else:
        included = columns.if_readable(
            "includes_commission", lambda own: own.yes_no("includes_commission")
        )
    included = included.reindex(columns.table.rows, fill_value=1.0)
    return 1 - settings.commission.rate * included


def _weights(settings: Comparison, columns: Columns) -> pd.Series:
    weights = pd.Series(1.0, columns.table.rows)
    if settings.average == "weighted":
        weights = columns.numbers(settings.weight, units.PLAIN, "zero")
        total = weights.sum()
        # Points such as 3, 2, 1 are relative. Fractions are shares, which a slip keeps from 1.
        if len(weights) and (total == 0 or (weights.max() < 1 and abs(total - 1) > 1e-6)):
            message = tr(
                "the weights sum to {total:g}; make them sum to 1, or give whole points",
                total=total,
            )
            raise refusal(columns.context.place("weight"), message)
    return weights


def _photographs(columns: Columns) -> pd.Series:
    found, context = {}, columns.context
    for row, file in columns.texts("photograph").items():
        with context.log.collecting():
            found[row] = read_picture(context.case.folder, file, columns.table.place(row))
    return pd.Series(found, dtype=object)
