"""Prices each item, adds them up, deducts the burdens and takes the share."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from posudek.analyses.administrative import by_cost, compared, farm, land, works
from posudek.analyses.administrative.burdens import deduction
from posudek.analyses.administrative.item_settings import (
    Ancillary,
    Entered,
    House,
)
from posudek.analyses.administrative.result import AdministrativeResult, ItemValue, Location
from posudek.analyses.administrative.review import review
from posudek.analyses.administrative.settings import Administrative
from posudek.analyses.administrative.site import Site
from posudek.analyses.decree.edition import section
from posudek.analyses.method import Context
from posudek.analyses.working.terms import Term, added, term, times_share


def _price_house(name: str, house: House, site: Site) -> Term:
    price = by_cost.price_house if name in site.by_cost else compared.price_by_comparison
    return price(name, house, site)


def _price_entered(name: str, item: Entered, site: Site) -> Term:
    page, path = site.working.on("price", name), ("items", name, "amount")
    if item.source is None:
        site.context.flag_at("amount_without_source", "warning", path, item=name)
    return page.line("amount", item.amount, "money", places=2, path=path, source=item.source)


_Pricer = Callable[[str, Any, Site], Term]
_PRICERS: dict[str, _Pricer] = {
    "flat": compared.price_by_comparison,
    "house": _price_house,
    "cottage": compared.price_by_comparison,
    "garage": compared.price_by_comparison,
    "outbuilding": by_cost.price_outbuilding,
    "outdoor_work": works.price_work,
    "well": works.price_well,
    "building_land": land.price_building_land,
    "road": land.price_road,
    "farm_land": farm.price_farm_land,
    "waste_land": farm.price_waste_land,
    "other_land": farm.price_other_land,
    "amount": _price_entered,
}
# These start from the prices of other items.
_LATER_PRICERS: dict[str, _Pricer] = {
    "plants": land.price_plants,
    "outdoor_share": works.price_share,
}


def run(settings: Administrative, context: Context) -> AdministrativeResult:
    site = Site(settings, context)
    for name, house in site.items_of(House):
        if why := compared.why_by_cost(house, site):
            site.by_cost[name] = why
    included = _price_items(site)
    review(site)

    total = site.working.on("total")
    values = {
        name: total.line(
            "item", times_share(site.wholes[name], item.share), "money", places=2, row=name
        )
        for name, item in settings.items.items()
        if name not in included
    }
    price = unburdened = total.line("total", added(values.values()), "money", places=2)
    deducted, is_capped = term(0), False
    if settings.burdens:
        deducted, is_capped = deduction(values, unburdened, total, site)
        price = total.line("burdened", unburdened - deducted, "money", section(49), places=2)
    if Fraction(settings.share) < 1:
        share = times_share(price, settings.share)
        price = total.line("share", share, "money", places=2, share=settings.share)
    value = total.line("rounded", price, "money", section(50), places=-1)

    indices = {key: float(index.value) for key, index in site.indices.items()}
    return AdministrativeResult(
        method=settings.method,
        value=float(value.value),
        unrounded=float(price.value),
        unburdened=float(unburdened.value),
        deduction=float(deducted.value),
        is_capped=is_capped,
        share=settings.share,
        items={
            name: _item_value(name, values.get(name), included, site) for name in settings.items
        },
        market_index=indices.get("market", indices.get("land_market")),
        land_market_index=indices.get("land_market"),
        limits_index=indices.get("limits"),
        location_index=indices.get("location"),
        land_base_price=indices.get("land_price"),
        figures=site.working.figures("", "factors"),
        place=_location(site),
        year=site.year,
        tables_year=site.edition.year,
        amendment=site.edition.amendment,
        prices_source=settings.base_prices.source if settings.base_prices else None,
        working=tuple(site.working.lines),
        remarks=tuple(site.working.remarks),
    )


def _price_items(site: Site) -> dict[str, str]:
    """Returns the items that are not priced, each with the one whose price holds it."""
    included, log = {}, site.context.log
    for pricers in (_PRICERS, _LATER_PRICERS):
        with log.all_or_nothing():
            for name, item in site.settings.items.items():
                if item.kind not in pricers:
                    continue
                with log.collecting():
                    if isinstance(item, Ancillary) and (
                        main := works.included_in(name, item, site)
                    ):
                        included[name] = main
                        path = ("items", name)
                        site.context.flag_at("item_included", "info", path, item=name, main=main)
                    else:
                        site.wholes[name] = pricers[item.kind](name, item, site)
    return included


def _item_value(name: str, value: Term | None, included: dict[str, str], site: Site) -> ItemValue:
    item, unit_price = site.settings.items[name], site.unit_prices.get(name)
    of_kind = [other for other, x in site.settings.items.items() if x.kind == item.kind]
    return ItemValue(
        kind=item.kind,
        value=float(value.value) if value else 0.0,
        whole=float(site.wholes[name].value) if value else 0.0,
        share=item.share,
        unit_price=float(unit_price.value) if unit_price else None,
        is_by_cost=name in site.by_cost,
        included_in=included.get(name),
        figures=site.working.figures(name),
        name=item.name,
        description=item.description,
        position=of_kind.index(name) + 1 if of_kind[1:] else None,
        is_key_a_name=not re.fullmatch(r"[a-z][a-z0-9_-]*", name),
        worse_condition=_worse_condition(name, site),
    )


def _worse_condition(name: str, site: Site) -> float | None:
    choices = site.choices.get(("items", name, "features"))
    if not choices or site.settings.items[name].kind == "road":
        return None
    condition = choices[max(choices)]
    factors = [rule.low or Fraction() for rule in condition.feature.bands.values()]
    lower = [factor for factor in factors if factor < (condition.value or 0)]
    return float(max(lower) / (condition.value or 1) - 1) if lower else None


def _location(site: Site) -> Location | None:
    if (given := site.settings.place) is None:
        return None
    place = site.municipality
    territory = place.known_territory
    return Location(
        municipality=place.town or given.municipality,
        district=given.district,
        region=place.region,
        population=given.population,
        cadastre=territory["cadastral_territory"] if territory else given.cadastre,
        zone=int(territory["zone"]) if territory else None,
    )
