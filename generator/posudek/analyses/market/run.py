"""The steps of a market survey."""

from dataclasses import asdict

import numpy as np
import pandas as pd

from posudek.analyses.columns import AREA_NAMES, PRICE_NAMES, Columns
from posudek.analyses.market.result import Group, MarketResult, Outlier
from posudek.analyses.market.settings import Market
from posudek.analyses.method import Context, Sample
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal
from posudek.case.tables.duplicates import flag_identical_rows, identical_rows
from posudek.case.tables.store import Cells
from posudek.case.tables.table import Table
from posudek.maths.descriptive import summarise
from posudek.maths.outliers import beyond_fences, grubbs_outliers

_SMALL_GROUP = 3
_SKEWED = 0.15
_TABLE_FIGURES = "value n mean median std cv min lower_quartile upper_quartile max"


def run(settings: Market, context: Context) -> MarketResult:
    columns = Columns.of(context, settings.data, "data", printed=False)
    offered = columns.table
    price = settings.price or columns.first_of((*PRICE_NAMES, "unit_price", "unit_rent")) or "price"
    per = None if settings.per == "whole" else settings.per or columns.first_of(AREA_NAMES)
    with context.log.all_or_nothing():
        prices = columns.numbers(price, units.ANY, "positive", "drop", is_price=True)
        if settings.price is None:
            _require_money(price, columns)
        if columns.unit(price).per:
            # These are unit prices already, and must not be divided again.
            per = None
        sizes = columns.numbers(per, units.ANY, "positive", "drop") if per else None
        keys = [columns.words(name, "drop") for name in settings.by]
    columns.require_rows()
    table = columns.table

    repeats = identical_rows(table)
    if settings.duplicates == "exclude":
        table = table.without(pd.Index([row for rows in repeats for row in rows[1:]]), "duplicate")
    else:
        flag_identical_rows(table, context.log, repeats)
    unit_prices = (prices if sizes is None else prices / sizes)[table.rows]
    far = _far_rows(unit_prices, keys, settings)
    outliers = tuple(
        Outlier(
            id=name,
            line=int(table.lines[row]),
            group=tuple(key[row] for key in keys),
            price=prices[row],
            size=None if sizes is None else sizes[row],
            unit_price=unit_prices[row],
            deviation=deviation,
        )
        for name, (row, deviation) in zip(table.ids(far.index), far.items(), strict=True)
    )
    if settings.outliers.action == "exclude":
        table = table.without(far.index, "outlier")

    whole = _group(unit_prices[table.rows], keys, settings)
    result = MarketResult(
        **vars(whole),
        method=settings.method,
        price=price,
        per=per,
        by=tuple(settings.by),
        average=settings.average if settings.by else "pooled",
        sample=Sample.of(offered, table),
        screening=settings.outliers,
        outliers=outliers,
        duplicates=tuple(tuple(offered.lines[rows].tolist()) for rows in repeats),
        duplicate_ids=tuple(
            tuple(map(offered.record_name, offered.ids(rows))) for rows in repeats[:10]
        ),
        duplicates_excluded=settings.duplicates == "exclude",
    )
    _review(result, columns.table, offered, context)
    return result


def _require_money(price: str, columns: Columns) -> None:
    """The author may survey any figure, but a column that is taken for prices must hold them."""
    unit = columns.unit(price)
    if unit.measure not in (None, "money"):
        mismatch = units.PRICE.mismatch(unit, columns.table.currency)
        raise refusal(
            columns.place,
            tr(
                "the column {price} {mismatch}; correct its unit",
                price=quoted(price),
                mismatch=mismatch,
            ),
        )


def _far_rows(unit_prices: pd.Series, keys: list[pd.Series], settings: Market) -> pd.Series:
    """Each outlier's deviation from its own smallest group's median, the farthest first."""
    rule = settings.outliers
    found: dict[int, float] = {}
    groups = [key[unit_prices.index] for key in keys] or np.zeros(len(unit_prices))
    for _, own in unit_prices.groupby(groups, sort=False) if rule.by != "none" else ():
        if rule.by == "iqr":
            positions = beyond_fences(own.to_numpy(), rule.factor)
        else:
            positions = grubbs_outliers(own.to_numpy(), rule.significance)
        found |= (own.iloc[positions] / own.median() - 1).to_dict()
    far = pd.Series(found, dtype=float)
    return far.sort_values(key=lambda deviation: -np.abs(np.log1p(deviation)), kind="stable")


def _group(unit_prices: pd.Series, keys: list[pd.Series], settings: Market) -> Group:
    parts = unit_prices.groupby(keys[0][unit_prices.index], sort=False) if keys else ()
    groups = {name: _group(own, keys[1:], settings) for name, own in parts}
    summary = summarise(unit_prices.to_numpy())
    by_groups = groups and settings.average == "groups"
    return Group(
        **asdict(summary),
        value=float(np.mean([g.value for g in groups.values()])) if by_groups else summary.mean,
        n=len(unit_prices),
        cv=None if summary.std is None else summary.std / summary.mean,
        groups=groups,
        unit_prices=unit_prices.to_numpy(),
    )


def _review(result: MarketResult, complete: Table, offered: Table, context: Context) -> None:
    context.flag_rows_left_out(offered, complete)
    smallest = result.at_depth(len(result.by))
    if small := {path: group.n for path, group in smallest if group.n < _SMALL_GROUP}:
        context.flag(
            "small_groups",
            "warning" if result.average == "groups" or not result.by else "info",
            "by",
            groups=small,
        )
    if result.outliers and result.screening.action == "flag":
        is_pulled = abs(result.mean / result.median - 1) > _SKEWED
        context.flag(
            "outliers_kept", "warning" if is_pulled else "info", "outliers", is_pulled=is_pulled
        )
    elif result.outliers:
        context.flag("outliers_excluded", "info", "outliers")
    compositions = {frozenset(group.groups) for group in result.groups.values()}
    if result.average == "groups" and len(compositions) > 1:
        context.flag("uneven_subgroups", "info", "by")


def group_tables(result: MarketResult) -> dict[str, Cells]:
    """A table for each level of grouping, named by its column. The unnamed one is the finest."""

    def level(depth: int) -> Cells:
        paths, groups = zip(*result.at_depth(depth), strict=True)
        names = {column: [path[i] for path in paths] for i, column in enumerate(result.by[:depth])}
        figures = {
            key: [np.nan if (x := getattr(group, key)) is None else float(x) for group in groups]
            for key in _TABLE_FIGURES.split()
        }
        return {**figures, **names}

    levels = {column: level(depth) for depth, column in enumerate(result.by, start=1)}
    return {"": level(len(result.by)), **levels}
