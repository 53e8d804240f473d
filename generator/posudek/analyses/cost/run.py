"""The steps of the cost approach."""

import math
from collections.abc import Mapping

from posudek.analyses.cost.result import CostResult, ParcelValue, StructureValue
from posudek.analyses.cost.settings import CostApproach, Land, LandParcel, Structure
from posudek.analyses.cost.structures import value_structure
from posudek.analyses.method import Context
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal


def run(settings: CostApproach, context: Context) -> CostResult:
    with context.log.all_or_nothing():
        buildings = _structures(settings.buildings, context, "buildings")
        works = _structures(settings.outdoor_works.items, context, "outdoor_works")
        parcels = _parcels(settings.land, context) if settings.land else {}
    if not parcels:
        context.flag("land_not_valued", "info", "land")
    new_cost = sum(building.new_cost for building in buildings.values())
    wear = sum(building.wear_amount for building in buildings.values())
    built = sum(building.value for building in buildings.values())
    by_share = settings.outdoor_works.share * built
    outdoor = by_share + sum(work.value for work in works.values())
    land = sum(parcel.value for parcel in parcels.values())
    value = built + outdoor + land
    return CostResult(
        method=settings.method,
        value=value,
        buildings=buildings,
        new_cost=new_cost,
        wear=wear,
        obsolescence=sum(
            deduction.amount
            for building in buildings.values()
            for deduction in (building.functional_obsolescence, building.economic_obsolescence)
            if deduction
        ),
        buildings_value=built,
        outdoor_share=settings.outdoor_works.share,
        outdoor_by_share=by_share,
        outdoor_works=works,
        outdoor_works_value=outdoor,
        parcels=parcels,
        land_area=sum(parcel.area for parcel in parcels.values()),
        land_value=land,
        land_share=land / value if value else None,
    )


def _structures(
    given: Mapping[str, Structure], context: Context, key: str
) -> dict[str, StructureValue]:
    values = {}
    for name, structure in given.items():
        with context.log.collecting():
            values[name] = value_structure(structure, context, key, name)
    return values


def _parcels(land: Land, context: Context) -> dict[str, ParcelValue]:
    subject = context.case.subject
    areas: dict[str, float | None] = {"": land.area}
    if land.area is None:
        areas = {parcel.number: parcel.area for parcel in subject.parcels} if subject else {}
    if not areas and not land.parcels:
        raise refusal(
            context.place("land"),
            tr("there is no land; give 'area', 'parcels' or 'subject.parcels'"),
        )
    values = {}
    for number in areas | land.parcels:
        own = land.parcels.get(number) or LandParcel.model_construct()
        area = own.area or areas.get(number)
        price = land.unit_price if own.unit_price is None else own.unit_price
        if area is None or price is None:
            lacking = "area" if area is None else "unit_price"
            message = tr(
                "the parcel {number} has no '{lacking}'; give it one",
                number=quoted(number),
                lacking=lacking,
            )
            context.log.refuse(context.place("land", "parcels", number), message)
        else:
            value = area * price * math.prod(own.coefficients.values())
            values[number] = ParcelValue(area, price, own.coefficients, value)
    return values
