"""Flats, houses, cottages and garages by comparison: §34 to §38."""

from fractions import Fraction

from posudek.analyses.administrative.bands import Choice, chosen
from posudek.analyses.administrative.facts import bands_for, expect
from posudek.analyses.administrative.indices import combined, write_choices
from posudek.analyses.administrative.item_settings import (
    Building,
    BuildingLand,
    Cottage,
    Flat,
    House,
    Outbuilding,
)
from posudek.analyses.administrative.prices import ANNEXES, listed_price
from posudek.analyses.administrative.site import MainBuilding, Site
from posudek.analyses.administrative.sizes import built_volume, floor_area, volume_of
from posudek.analyses.decree.edition import annex, section
from posudek.analyses.decree.features import features_of
from posudek.analyses.working.lines import Page
from posudek.analyses.working.terms import Term, added, at_least, term, year
from posudek.case.messages import marked, tr

SECTIONS = {"house": 35, "cottage": 36, "garage": 37, "flat": 38}
INCLUDED_OUTBUILDINGS = 25
"""The built-up area in m² up to which they are part of a house's or a cottage's price."""
_LARGEST_HOUSE = 1100
_LARGEST_COTTAGE, _LARGEST_HUT, _LARGEST_GARAGE = (360, 80), (110, 25), 100
_OLDEST_RECONSTRUCTION, _AGE_AT_RECONSTRUCTION = 50, 15
_AS_AMOUNT = marked("which is not covered; enter its price as 'kind: amount'")


def has_base_price(building: MainBuilding, site: Site) -> bool:
    row = site.municipality.building_row(site.prices.rows(building.kind))
    return bool(listed_price(row) or site.prices.typed(building.kind))


def why_by_cost(house: House, site: Site) -> str | None:
    """§35 leaves no choice of the method. The answer names the locale's words."""
    if volume_of(house) > _LARGEST_HOUSE:
        return "large"
    for key in ("unfinished", "farmstead", "business"):
        if getattr(house, key):
            return key
    return None if has_base_price(house, site) else "no_base_price"


def price_by_comparison(name: str, building: MainBuilding, site: Site) -> Term:
    _check_method(name, building, site)
    law, page = section(SECTIONS[building.kind]), site.working.on("price", name)
    index = _construction_index(name, building, site)
    if isinstance(building, Flat):
        size, unit = floor_area(name, building, site.working), "money_area"
    else:
        size, unit = built_volume(name, building, site.working), "money_volume"
    row = site.municipality.building_row(site.prices.rows(building.kind))
    base_price = site.prices.base_price(page, "base_price", building.kind, row)
    unit_price = page.line("unit_price", base_price * index, unit, law, places=2)
    site.unit_prices[name] = unit_price
    price = size * unit_price * site.market_index_of(building) * site.location_index
    return page.line("compared_price", price, "money", law, places=2, kind=building.kind)


def _check_method(name: str, building: MainBuilding, site: Site) -> None:
    if isinstance(building, House):
        if building.cost and building.features is None:
            message = tr("the method is no choice, and §35 prices this house by comparison")
            raise site.refusal(
                name,
                "cost",
                tr("{message}; give its 'features' in place of 'cost'", message=message),
            )
        if building.cost:
            site.context.flag_at("bands_unused", "info", ("items", name, "cost"), unused="cost")
        return
    if not has_base_price(building, site):
        message = tr(
            "annex {annex} has no base price for a {kind} in this place; "
            "enter its price as 'kind: amount'",
            annex=ANNEXES[building.kind],
            kind=building.kind,
        )
        raise site.refusal(name, "kind", message)
    if isinstance(building, Flat):
        return
    if building.unfinished:
        raise site.refusal(
            name,
            "unfinished",
            tr("an unfinished one goes by cost, {as_amount}", as_amount=tr(_AS_AMOUNT)),
        )
    if isinstance(building, Cottage):
        if _exceeds(building, _LARGEST_COTTAGE):
            message = tr("a cottage has at most 360 m³ and 80 m²; a larger one is 'kind: house'")
            raise site.refusal(name, "volume", message)
    elif site.by_cost:
        message = tr(
            "the garage of a house that goes by cost goes by cost too (§15), {as_amount}",
            as_amount=tr(_AS_AMOUNT),
        )
        raise site.refusal(name, "kind", message)
    elif (building.area or 0) > _LARGEST_GARAGE:
        raise site.refusal(
            name,
            "area",
            tr("a garage over 100 m² goes by cost (§12), {as_amount}", as_amount=tr(_AS_AMOUNT)),
        )


def _exceeds(cottage: Cottage, limits: tuple[int, int]) -> bool:
    return volume_of(cottage) > limits[0] or (cottage.area or 0) > limits[1]


def _construction_index(name: str, building: MainBuilding, site: Site) -> Term:
    """IV = (1 + the sum of the features) × the condition × s."""
    page = site.working.on("construction", name)
    choices = site.choose(building.kind, building.features, ("items", name, "features"))
    if isinstance(building, Building) and building.type:
        kinds = features_of(building.kind, site.edition)[0]
        path = ("items", name, "type")
        page.remark("type", choice=chosen(building.type, kinds, site.context, path))
    addends, factors = write_choices(page, choices)
    _review(building, choices, site, page)
    index = combined(addends, [*factors, _age_coefficient(name, building, site, page)])
    return page.line("construction_index", index, "", section(SECTIONS[building.kind]), places=3)


def _age_coefficient(name: str, building: MainBuilding, site: Site, page: Page) -> Term:
    """s = max(0.6, 1 − 0.005 × y)."""
    law, age = annex(ANNEXES[building.kind], 2), site.age(name, building.built)
    years, renewed = year(site.year) - year(building.built), building.reconstructed
    if renewed is not None:
        since = site.age(name, renewed, "reconstructed")
        if since > age:
            raise site.refusal(name, "reconstructed", tr("this is before it was 'built'; mend one"))
        if since > _OLDEST_RECONSTRUCTION:
            page.remark("old_reconstruction", year=renewed)
            renewed = None
        else:
            years = year(site.year) - year(renewed) + _AGE_AT_RECONSTRUCTION
        if years.value > age:
            path = ("items", name, "reconstructed")
            site.context.flag_at("reconstruction_adds_age", "warning", path, item=name, age=age)
    years = page.line("age", years, "years", law, is_renewed=renewed is not None)
    coefficient, reason = at_least(term(1) - term("0.005") * years, "0.6"), None
    if extension := building.extension:
        if not 0.01 <= extension.rate <= 0.1:
            raise site.refusal(
                name, "extension", tr("an extension adds 0.01 to 0.10 to s; mend it")
            )
        site.ask_for_reason(extension.reason, name, "extension")
        coefficient, reason = coefficient + extension.rate, extension.reason
    return page.line("age_coefficient", coefficient, "", law, least=3, reason=reason)


def outbuildings_area(site: Site) -> float:
    return sum(outbuilding.area for _, outbuilding in site.items_of(Outbuilding))


def unit_area(site: Site) -> Fraction:
    """The area of the functional unit: the building land that serves the main building."""
    parcels = (land for _, land in site.items_of(BuildingLand) if is_in_unit(land))
    return added(term(land.area) for land in parcels).value


def is_in_unit(land: BuildingLand) -> bool:
    return land.state == "building" and not land.apart


def _review(building: MainBuilding, choices: dict[int, Choice], site: Site, page: Page) -> None:
    context, land = site.context, float(unit_area(site))
    if isinstance(building, Cottage):
        if land:
            expect(choices[8], ["III"] if land > 400 else ["I", "II"], "land", context)
        if _exceeds(building, _LARGEST_HUT):
            expect(choices[1], ["II"], "hut", context)
    if not isinstance(building, House):
        return
    if land:
        # The law puts 300 m² in both bands.
        bands = ["I", "II"] if land == 300 else bands_for(land, (300, 800))
        expect(choices[11], bands, "land", context)
    if outbuildings_area(site) > INCLUDED_OUTBUILDINGS:
        expect(choices[10], ["II"], "large_outbuildings", context)
    elif outbuildings_area(site):
        expect(choices[10], ["I", "III"], "small_outbuildings", context)
    if building.storeys:
        ratio = added(map(term, building.storeys)) / building.storeys[0]
        page.line("storeys", ratio, "", annex(24, 2), places=2)
        expect(choices[4], bands_for(float(ratio.value), (1, 2)), "storeys", context)
