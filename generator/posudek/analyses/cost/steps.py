"""How the figures of the cost approach follow from sizes, unit prices and wear."""

import math

from posudek.analyses.cost.result import CostResult, StructureValue, WearResult
from posudek.analyses.cost.settings import CostApproach, Land, Structure, Wear
from posudek.analyses.steps import Steps, smallest, total
from posudek.maths.valuation import MOST_LINEAR_WEAR

_OBSOLESCENCES = ("functional_obsolescence", "economic_obsolescence")


def record_steps(steps: Steps, settings: CostApproach, result: CostResult) -> None:
    for name, building in result.buildings.items():
        _structure(steps, settings.buildings[name], building)
    for name, work in result.outdoor_works.items():
        _structure(steps, settings.outdoor_works.items[name], work)
    if settings.land:
        _parcels(steps, settings.land, result)
    buildings, works = result.buildings.values(), result.outdoor_works.values()
    deductions = [getattr(building, key) for building in buildings for key in _OBSOLESCENCES]
    steps.define(result.new_cost, sum(building.new_cost for building in buildings))
    steps.define(result.wear, sum(building.wear_amount for building in buildings))
    steps.define(
        result.obsolescence, sum(deduction.amount for deduction in deductions if deduction)
    )
    steps.define(result.buildings_value, sum(building.value for building in buildings))
    steps.define(result.outdoor_share, settings.outdoor_works.share)
    steps.define(result.outdoor_by_share, result.outdoor_share * result.buildings_value)
    steps.define(
        result.outdoor_works_value,
        total([result.outdoor_by_share, *(work.value for work in works)]),
    )
    steps.define(result.land_area, sum(parcel.area for parcel in result.parcels.values()))
    steps.define(result.land_value, sum(parcel.value for parcel in result.parcels.values()))
    steps.define(
        result.value, total([result.buildings_value, result.outdoor_works_value, result.land_value])
    )
    steps.define(result.land_share, result.land_value / (result.value or 1))


def _structure(steps: Steps, given: Structure, structure: StructureValue) -> None:
    steps.define(structure.quantity, given.volume or given.quantity)
    steps.define(structure.unit_price, given.unit_price)
    for name, coefficient in structure.coefficients.items():
        steps.define(coefficient, given.coefficients[name])
    steps.define(
        structure.base_cost, given.cost or (structure.quantity or 0) * (structure.unit_price or 0)
    )
    steps.define(
        structure.new_cost, math.prod([structure.base_cost, *structure.coefficients.values()])
    )
    _wear(steps, given.wear, structure.wear)
    steps.define(structure.wear_amount, structure.new_cost * structure.wear.share)
    left = structure.new_cost - structure.wear_amount
    for key in _OBSOLESCENCES:
        if deduction := getattr(structure, key):
            loss = getattr(given, key)
            steps.define(deduction.share, loss.share)
            steps.define(
                deduction.amount, left * deduction.share if loss.amount is None else loss.amount
            )
            left -= deduction.amount
    steps.define(structure.value, left)


def _wear(steps: Steps, given: Wear | None, wear: WearResult) -> None:
    if given is None:
        steps.define(wear.share, 0)
    elif wear.parts:
        for part in wear.parts:
            for key, cell in part.cells.items():
                steps.define(getattr(part, key), cell.number)
            steps.define(part.wear, part.age / part.life, smallest(part.age, part.life) / part.life)
            steps.define(part.contribution, part.share * part.wear)
        share = sum(part.contribution for part in wear.parts)
        steps.define(wear.share, share, smallest(share, 1))
    elif wear.age is not None and wear.life:
        steps.define(wear.age, given.age)
        steps.define(wear.life, given.life or wear.age + (given.remaining_life or 0))
        share = wear.age / wear.life
        steps.define(wear.share, share, smallest(share, MOST_LINEAR_WEAR))
    else:
        steps.define(wear.share, given.share)


def _parcels(steps: Steps, land: Land, result: CostResult) -> None:
    areas = (
        {parcel.number: parcel.area for parcel in steps.subject.parcels} if steps.subject else {}
    )
    for number, parcel in result.parcels.items():
        given = land.parcels.get(number)
        steps.define(parcel.area, given.area if given else None, land.area, areas.get(number))
        steps.define(parcel.unit_price, given.unit_price if given else None, land.unit_price)
        for name, coefficient in parcel.coefficients.items():
            steps.define(coefficient, land.parcels[number].coefficients[name])
        steps.define(
            parcel.value, math.prod([parcel.area, parcel.unit_price, *parcel.coefficients.values()])
        )
