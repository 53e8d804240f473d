"""How the figures of a comparison follow from the comparables' cells."""

import math
import statistics
from collections.abc import Mapping

from posudek.analyses.comparison.adjustments import by_scale
from posudek.analyses.comparison.result import Adjustment, Comparable, ComparisonResult, Estimate
from posudek.analyses.comparison.settings import Comparison
from posudek.analyses.sourced import applied
from posudek.analyses.steps import Steps, by, largest, smallest, total
from posudek.maths.valuation import Combination, total_coefficient


def record_steps(steps: Steps, settings: Comparison, result: ComparisonResult) -> None:
    _settings(steps, settings, result)
    for comparable in result.comparables.values():
        _comparable(steps, settings, result, comparable)
    if result.standard and settings.standard:
        standard = result.standard
        for given in settings.standard.adjustments:
            adjustment = standard.adjustments[given.factor]
            size = getattr(given, adjustment.type)
            steps.define(adjustment.value, size, by("converted", size))
        steps.define(
            standard.total_coefficient, _coefficient(standard.adjustments, settings.combine)
        )
        steps.define(standard.total_amount, total(a.amount for a in standard.adjustments.values()))
    for estimate in result.prices.values():
        _prices(steps, result, estimate)
        _estimate(steps, result, estimate)
    first = next(iter(result.prices.values()))
    for key in ("value", "low", "high", "unit_value", "cv"):
        steps.define(getattr(result, key), getattr(first, key))


def _settings(steps: Steps, settings: Comparison, result: ComparisonResult) -> None:
    size = settings.quantity
    if size is None and result.per:
        size = steps.subject.area or steps.subject.rooms_area
    steps.define(result.quantity, size or 1, by("converted", size))
    steps.define(result.asking_factor, settings.asking_factor)
    if settings.commission:
        steps.define(result.commission, settings.commission.rate)
    if result.index:
        steps.define(result.index.index, result.index.cell.number)
    for name, factor in result.scales.items():
        for state, worth in factor.scale.items():
            steps.define(worth, settings.factors[name].scale[state])


def _coefficient(adjustments: Mapping[str, Adjustment], combine: Combination) -> float:
    factors = [each.coefficient for each in adjustments.values() if each.type != "amount"]
    return total_coefficient(factors, combine)


def _comparable(
    steps: Steps, settings: Comparison, result: ComparisonResult, comparable: Comparable
) -> None:
    cells, adjustments = comparable.cells, comparable.adjustments
    if result.per:
        steps.define(comparable.size, cells[result.per].number)
    for column, value in comparable.description.items():
        if isinstance(value, float):
            steps.define(value, cells[column].number)
    if settings.average == "weighted":
        points = sum(other.cells[settings.weight].number for other in result.comparables.values())
        steps.define(comparable.weight, cells[settings.weight].number / points)
    else:
        steps.define(comparable.weight, applied("/", 1 / result.n, 1, result.n))
    steps.define(comparable.similarity, by("similarity", *(cell.number for cell in cells.values())))
    steps.define(comparable.commission_factor, 1 - (result.commission or 0), 1)
    steps.define(comparable.asking_factor, result.asking_factor, 1)
    if result.index and comparable.index_cell:
        steps.define(comparable.time_factor, result.index.index / comparable.index_cell.number)
    else:
        steps.define(comparable.time_factor, 1)
    for name, adjustment in adjustments.items():
        if name in result.scales:
            factor, state = settings.factors[name], adjustment.comparable_state or ""
            formula = by_scale(factor, state, settings.combine)
            steps.define(adjustment.value, formula, by("converted", formula))
        elif adjustment.cell:
            steps.define(adjustment.value, adjustment.cell.number)
    steps.define(comparable.total_coefficient, _coefficient(adjustments, settings.combine))
    steps.define(comparable.total_amount, total(each.amount for each in adjustments.values()))


def _prices(steps: Steps, result: ComparisonResult, estimate: Estimate) -> None:
    for name, price in estimate.comparables.items():
        comparable = result.comparables[name]
        steps.define(price.price, price.cell.number)
        factors = comparable.commission_factor, comparable.asking_factor, comparable.time_factor
        steps.define(price.net_price, math.prod([price.price, *(k for k in factors if k != 1)]))
        if result.combine == "divide":
            adjusted = price.net_price / comparable.total_coefficient
        else:
            adjusted = price.net_price * comparable.total_coefficient
        steps.define(price.adjusted_price, total([adjusted, comparable.total_amount]))
        steps.define(price.effect, price.adjusted_price / price.net_price - 1)
        if comparable.size:
            steps.define(price.unadjusted_unit_price, price.price / comparable.size)
            steps.define(price.unit_price, price.adjusted_price / comparable.size)
        else:
            steps.define(price.unadjusted_unit_price, price.price)
            steps.define(price.unit_price, price.adjusted_price)


def _estimate(steps: Steps, result: ComparisonResult, estimate: Estimate) -> None:
    prices = [price.unit_price for price in estimate.comparables.values()]
    steps.define(estimate.mean, sum(prices) / len(prices))
    steps.define(estimate.median, applied("median", statistics.median(prices), *prices))
    steps.define(estimate.min, smallest(*prices))
    steps.define(estimate.max, largest(*prices))
    if estimate.std is not None:
        variance = sum((price - estimate.mean) ** 2 for price in prices) / (len(prices) - 1)
        steps.define(estimate.std, applied("√", math.sqrt(variance), variance))
        steps.define(estimate.cv, estimate.std / estimate.mean)
    if result.average == "weighted":
        pairs = zip(result.comparables.values(), prices, strict=True)
        steps.define(
            estimate.average, sum(comparable.weight * price for comparable, price in pairs)
        )
    else:
        steps.define(estimate.average, getattr(estimate, result.average))

    def value_at(price: float) -> float:
        value = price * result.quantity if result.per else price
        if standard := result.standard:
            return total([value * standard.total_coefficient, standard.total_amount])
        return value

    steps.define(estimate.value, value_at(estimate.average))
    steps.define(estimate.low, value_at(estimate.min))
    steps.define(estimate.high, value_at(estimate.max))
    steps.define(estimate.unit_value, estimate.value / result.quantity)
