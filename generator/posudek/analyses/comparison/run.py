"""The steps of a comparison, from the comparables' prices to the subject's value."""

from collections.abc import Mapping

import numpy as np

from posudek.analyses.comparison.adjustments import against_standard
from posudek.analyses.comparison.comparables import Evidence, read_evidence
from posudek.analyses.comparison.findings import review
from posudek.analyses.comparison.result import (
    AdjustedPrice,
    AgainstStandard,
    Comparable,
    ComparisonResult,
    Estimate,
)
from posudek.analyses.comparison.settings import Comparison
from posudek.analyses.method import Backing, Context
from posudek.analyses.steps import Reading
from posudek.case.coordinates import parse_point
from posudek.case.messages import tr
from posudek.case.problems import Place, refusal
from posudek.case.tables.store import Cells
from posudek.case.tables.table import Table
from posudek.maths.descriptive import summarise


def run(settings: Comparison, context: Context) -> ComparisonResult:
    evidence = read_evidence(settings, context)
    quantity = evidence.quantity
    given = settings.standard
    standard = (
        against_standard(given, settings.combine, evidence.price_unit, context) if given else None
    )
    prices = {
        column: _estimate(column, evidence, quantity, standard, settings, context)
        for column in evidence.prices
    }
    first = next(iter(prices.values()))
    typed_place = context.case.subject.coordinates if context.case.subject else None
    result = ComparisonResult(
        method=settings.method,
        value=first.value,
        low=first.low,
        high=first.high,
        unit_value=first.unit_value,
        cv=first.cv,
        n=len(evidence.comparables),
        per=None if settings.per == "whole" else settings.per,
        quantity=quantity,
        combine=settings.combine,
        average=settings.average,
        commission=settings.commission.rate if settings.commission else None,
        asking_factor=settings.asking_factor,
        index=evidence.index,
        sample=evidence.sample,
        similar=settings.similar,
        similarity_ranges=evidence.similarity_ranges,
        cards=True
        if settings.cards is None and context.case.report.profile == "bank"
        else settings.cards,
        factors=evidence.factors,
        comparables=evidence.comparables,
        standard=standard,
        prices=prices,
        note=settings.note,
        scales={name: factor for name, factor in settings.factors.items() if factor.scale},
        subject_coordinates=parse_point(typed_place) if typed_place else None,
    )
    review(result, context)
    return result


def _adjust(
    cell: Reading, comparable: Comparable, settings: Comparison, place: Place
) -> AdjustedPrice:
    """Coefficients act on the net price, and amounts are added after them."""
    price, size, factor = cell.value, comparable.size or 1, comparable.total_coefficient
    net = price * comparable.commission_factor * comparable.asking_factor * comparable.time_factor
    if settings.combine == "divide":
        factor = 1 / factor
    adjusted = net * factor + comparable.total_amount
    if adjusted <= 0 or factor <= 0:
        raise refusal(place, tr("the adjustments leave nothing of this price; check them"))
    return AdjustedPrice(
        price, net, adjusted, adjusted / net - 1, price / size, adjusted / size, cell
    )


def _estimate(
    column: str,
    evidence: Evidence,
    quantity: float,
    standard: AgainstStandard | None,
    settings: Comparison,
    context: Context,
) -> Estimate:
    adjusted = {
        name: _adjust(evidence.prices[column][name], comparable, settings, evidence.places[name])
        for name, comparable in evidence.comparables.items()
    }
    unit_prices = np.array([price.unit_price for price in adjusted.values()])
    summary = summarise(unit_prices)
    weighted = float(unit_prices @ [each.weight for each in evidence.comparables.values()])
    average = summary.median if settings.average == "median" else weighted

    def value_at(unit_price: float) -> float:
        value = unit_price * quantity
        return value * standard.total_coefficient + standard.total_amount if standard else value

    if value_at(summary.min) <= 0:
        raise refusal(context.place("standard"), tr("the adjustments leave no value; check them"))
    return Estimate(
        value=value_at(average),
        low=value_at(summary.min),
        high=value_at(summary.max),
        unit_value=value_at(average) / quantity,
        average=average,
        mean=summary.mean,
        median=summary.median,
        min=summary.min,
        max=summary.max,
        std=summary.std,
        cv=None if summary.std is None else summary.std / summary.mean,
        comparables=adjusted,
    )


def comparables_table(result: ComparisonResult) -> dict[str, Cells]:
    """The comparables by `id`, with the figures of the first price column."""
    prices = next(iter(result.prices.values())).comparables
    keys = ("price", "net_price", "adjusted_price", "unit_price")
    figures = {key: [getattr(price, key) for price in prices.values()] for key in keys}
    return {"": {"id": list(prices), **figures}}


def backing(result: ComparisonResult, tables: Mapping[str, Table]) -> Backing:
    comparables = list(result.comparables.values())
    adjustments = [comparable.adjustments for comparable in comparables]
    if result.standard:
        adjustments.append(result.standard.adjustments)
    unreasoned = [
        factor
        for by_factor in adjustments
        for factor, adjustment in by_factor.items()
        if not (adjustment.is_neutral or adjustment.reason)
    ]
    return Backing(
        agreed_prices=sum(comparable.kind == "agreed" for comparable in comparables),
        names_sources=any(comparable.source for comparable in comparables),
        unreasoned=tuple(dict.fromkeys(unreasoned)),
    )
