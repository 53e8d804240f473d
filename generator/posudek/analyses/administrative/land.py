"""Building land, roads and plants: §2 to §5, §9 and §47."""

from posudek.analyses.administrative.compared import is_in_unit, unit_area
from posudek.analyses.administrative.indices import combined, write_choices
from posudek.analyses.administrative.item_settings import (
    BuildingLand,
    Cottage,
    Garage,
    House,
    Mapped,
    Plants,
    Road,
)
from posudek.analyses.administrative.site import Site
from posudek.analyses.administrative.sizes import typed_area
from posudek.analyses.decree.edition import act, section
from posudek.analyses.working.lines import Provision
from posudek.analyses.working.terms import Operand, Term, at_least, at_most, term
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest

_LEAST_PRICE, _LEAST_ZONED_PRICE = 30, 20
_LARGE_UNIT = 1000
_PLANT_FACTORS = {"fruit": "0.045", "ornamental": "0.085", "mixed": "0.065"}
_MOST_COVER = 1500


def not_below(price: Term, limit: Operand) -> Term:
    """The limit shows in the formula only where it acts."""
    return at_least(price, limit) if price.value < term(limit).value else price


def area_price(name: str, area: Term, unit_price: Term, law: Provision, site: Site) -> Term:
    site.unit_prices[name] = unit_price
    return site.working.on("price", name).line(
        "land_price", area * unit_price, "money", law, places=2
    )


def _by_price_map(name: str, land: Mapped, area: Term, site: Site) -> Term | None:
    """A municipality's price map comes before the decree's own prices, and takes no index."""
    path = ("items", name, "map_price")
    if land.map_price is None:
        if site.municipality.town == "Praha":
            site.context.flag_at("price_map_first", "warning", ("place",))
        return None
    page = site.working.on("price", name)
    unit_price = page.line("map_price", land.map_price, "money_area", places=2, path=path)
    return area_price(name, area, unit_price, act("10"), site)


def price_building_land(name: str, land: BuildingLand, site: Site) -> Term:
    page = site.working.on("price", name)
    area = typed_area(page, land.area)
    if land.map_price is not None and land.state != "building":
        raise site.refusal(
            name, "state", tr("a map price takes no reduction; remove one of the two")
        )
    if mapped := _by_price_map(name, land, area, site):
        return mapped
    price, law = site.land_price * site.land_index, section(4, 1)
    if land.state == "no_utilities":
        price *= page.line("no_utilities", "0.80", "", section(4, 2), least=2)
    price = not_below(price, _LEAST_PRICE)
    if land.state == "zoned":
        law = section(9, 4)
        price *= page.line("zoned", "0.30", "", law, least=2)
        price = not_below(price, _LEAST_ZONED_PRICE)
    if is_in_unit(land) and _is_reduced(site):
        price *= _reduction(site)
    unit_price = page.line("land_unit_price", price, "money_area", law, places=2)
    return area_price(name, area, unit_price, law, site)


def _is_reduced(site: Site) -> bool:
    homes = [item for item in site.settings.items.values() if isinstance(item, House | Cottage)]
    return unit_area(site) > _LARGE_UNIT and any(not site.is_separate(home) for home in homes)


def _reduction(site: Site) -> Term:
    """R = (200 + 0.8 × A) ÷ A, where A is the area of the functional unit."""
    if "reduction" not in site.indices:
        area = term(unit_area(site))
        formula = (term(200) + term("0.8") * area) / area
        page = site.working.on("factors")
        site.indices["reduction"] = page.line("reduction", formula, "", section(5, 5), places=3)
    return site.indices["reduction"]


def price_road(name: str, road: Road, site: Site) -> Term:
    if road.map_price is None:
        choices = site.choose("road", road.features, ("items", name, "features"))
        of_index = site.working.on("road", name)
        formula = combined(*write_choices(of_index, choices))
        index = of_index.line("road_index", formula, "", section(4, 3), places=3)
    page = site.working.on("price", name)
    area = typed_area(page, road.area)
    if mapped := _by_price_map(name, road, area, site):
        return mapped
    is_paved_road = choices[3].band == "I" and choices[1].band != "IV"
    if (is_paved_road or road.railway) and not road.restricted:
        index = at_most(at_least(index, "0.15"), "0.75")
    price = not_below(site.land_price * index, _LEAST_PRICE)
    unit_price = page.line("land_unit_price", price, "money_area", section(4, 3), places=2)
    return area_price(name, area, unit_price, section(4, 3), site)


def price_plants(name: str, plants: Plants, site: Site) -> Term:
    advice = tr("price them plant by plant (§46), and enter that as 'kind: amount'")
    if plants.legislation is None:
        message = tr("the simplified rule of §47 serves only a purpose set by other legislation")
        raise site.refusal(
            name,
            "kind",
            tr(
                "{message}; name it under 'legislation', or {advice}",
                message=message,
                advice=advice,
            ),
        )
    cover = sum(other.area for _, other in site.items_of(Plants))
    if cover > _MOST_COVER or site.main is None or isinstance(site.main[1], Garage):
        message = tr("§47 covers up to 1,500 m² beside a house, a cottage or a flat")
        raise site.refusal(name, "area", f"{message}; {advice}")
    parcels = [other for other, land in site.items_of(BuildingLand) if is_in_unit(land)]
    prices = {site.unit_prices[parcel].value for parcel in parcels}
    land = plants.land or (parcels[0] if len(prices) == 1 else "")
    if land not in parcels:
        fault = (
            tr("{land} is no building land of the unit", land=quoted(land))
            if land
            else tr("name their 'land'")
        )
        raise site.refusal(name, "land", f"{fault}; {suggest(land, parcels)}")
    page = site.working.on("price", name)
    page.remark("plants", legislation=plants.legislation)
    area = typed_area(page, plants.area, "cover")
    factor = page.line(
        "plant_factor", _PLANT_FACTORS[plants.type], "", section(47), type=plants.type
    )
    price = area * site.unit_prices[land] * factor
    return page.line("plants_price", price, "money", section(47), places=2)
