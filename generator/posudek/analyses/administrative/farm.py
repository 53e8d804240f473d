"""Farm land by its soil (§6), and land of little or no use (§9)."""

import re
from fractions import Fraction

from posudek.analyses.administrative.item_settings import (
    Adjustment,
    FarmLand,
    OtherLand,
    Reasoned,
    Rural,
    WasteLand,
)
from posudek.analyses.administrative.land import area_price, not_below
from posudek.analyses.administrative.site import Site
from posudek.analyses.administrative.sizes import typed_area
from posudek.analyses.decree.edition import Row, annex, section
from posudek.analyses.working.lines import KeyPath, Page
from posudek.analyses.working.terms import Term, added, exact, term
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal

_FOREST_EDGE = {"south": "-0.6", "east": "-0.4", "west": "-0.4", "north": "-0.2"}
_CUT_OFF, _MOST_REDUCTION = "0.65", 0.5
# The groups of item 1 of annex 5, each with the people that its municipality has more than.
_SIZES = {"1.2": 250_000, "1.3": 100_000, "1.4": 50_000, "1.5": 25_000, "1.6": 10_000, "1.7": 5000}
_SMALLEST_WITH_SURCHARGE = 2000


def price_farm_land(name: str, land: FarmLand, site: Site) -> Term:
    page, path = site.working.on("price", name), ("items", name)
    changes = _adjustments(name, land, page, site)
    if land.forest_edge:
        edge = _FOREST_EDGE[land.forest_edge]
        changes.append(page.line("forest_edge", edge, "percent", annex(5), side=land.forest_edge))
    if changes[1:]:
        changes = [page.line("adjustments", added(changes), "percent", annex(5))]
    prices = []
    for code, size in (land.soils or {land.bpej or "": land.area or 0}).items():
        typed_at = (*path, "soils", code) if land.soils else (*path, "area")
        area = page.line("soil_area", size, "area", places=2, path=typed_at, row=code)
        if land.base_price is None:
            price = _soil_price(code, typed_at if land.soils else (*path, "bpej"), site)
            base = page.line("soil_price", price, "money_area", annex(4), least=2, row=code)
        else:
            base = page.line(
                "farm_price", land.base_price, "money_area", path=(*path, "base_price")
            )
        adjusted = not_below(base * (term(1) + changes[0]) if changes else base, 1)
        if adjusted.operands:
            adjusted = page.line("soil_unit_price", adjusted, "money_area", section(6), row=code)
        if not land.soils or len(land.soils) == 1:
            return area_price(name, area, adjusted, section(6), site)
        prices.append(page.line("soil", area * adjusted, "money", section(6), places=2, row=code))
    return page.line("land_price", added(prices), "money", section(6), places=2)


def _soil_price(code: str, path: KeyPath, site: Site) -> str:
    """The cadastre writes 51100 as 5.11.00 too."""
    digits = re.sub(r"[. ]", "", code)
    for row in site.edition.rows("annex04"):
        if row["bpej"] == digits:
            return row["czk_per_m2"]
    advice = (
        tr("check it in the cadastre")
        if len(digits) == 5
        else tr("it has five digits, a leading 0 too")
    )
    raise refusal(
        site.context.place(*path),
        tr("annex 4 has no BPEJ {code}; {advice}", code=quoted(code), advice=advice),
    )


def _adjustments(name: str, land: Rural, page: Page, site: Site) -> list[Term]:
    rows = {row["item"]: row for row in site.edition.rows("annex05")}
    changes, taken = [], set()
    for position, given in enumerate(land.adjustments):
        path = ("items", name, "adjustments", position)
        if (row := rows.get(given.item.rstrip("."))) is None:
            items = (f"{key}: {row['heading']}, {row['description']}" for key, row in rows.items())
            message = tr(
                "annex 5 has no item {item}; the items are {items}",
                item=quoted(given.item),
                items=" | ".join(items),
            )
            raise refusal(site.context.place(*path), message)
        # Items 1, 2 and 3.5 are each one choice.
        group = row["item"][:3] if row["item"].startswith("3") else row["item"][0]
        if group in taken or (isinstance(land, WasteLand) and group != "1"):
            fault = (
                tr("is taken only once") if group in taken else tr("is not for land without use")
            )
            raise refusal(
                site.context.place(*path),
                tr("item {group} of annex 5 {fault}; remove it", group=group, fault=fault),
            )
        taken.add(group)
        site.ask_for_reason(given.reason, name, "adjustments")
        rate = _rate(given, row, path, site)
        change = page.line("adjustment", rate, "percent", annex(5), reason=given.reason, row=row)
        if group == "1" and land.cut_off:
            change = page.line("cut_off", change * _CUT_OFF, "percent", annex(5))
        changes.append(change)
    if land.cut_off and "1" not in taken:
        raise site.refusal(
            name, "cut_off", tr("this lowers a surcharge of item 1, and there is none")
        )
    _review_surcharge(name, land, site)
    return changes


def _rate(given: Adjustment, row: Row, path: KeyPath, site: Site) -> Fraction:
    """A deduction may be typed with its minus or without."""
    listed, place = Fraction(row["percent"]) / 100, site.context.place(*path)
    if row["is_maximum"] == "1":
        if given.rate is None or abs(exact(given.rate)) > -listed:
            raise refusal(
                place,
                tr(
                    "item {item} is up to {percent} %; give its 'rate'",
                    item=row["item"],
                    percent=row["percent"],
                ),
            )
        return -abs(exact(given.rate))
    if given.rate is not None and abs(exact(given.rate)) != abs(listed):
        raise refusal(
            place,
            tr(
                "item {item} is always {percent} %; remove its 'rate'",
                item=row["item"],
                percent=row["percent"],
            ),
        )
    return listed


def _review_surcharge(name: str, land: Rural, site: Site) -> None:
    """Land within a municipality of 2,000 people or more has at least that one's surcharge."""
    place = site.settings.place
    if place is None or (place.population or 0) < _SMALLEST_WITH_SURCHARGE:
        return
    sizes = (group for group, people in _SIZES.items() if (place.population or 0) > people)
    due = "1.1.1" if site.municipality.town == "Praha" else f"{next(sizes, '1.8')}.1"
    surcharges = {row["item"]: int(row["percent"]) for row in site.edition.rows("annex05")}
    taken = max((surcharges[given.item.rstrip(".")] for given in land.adjustments), default=0)
    if taken < surcharges[due]:
        path = ("items", name, "adjustments")
        site.context.flag_at("surcharge_too_low", "warning", path, item=name, due=due)


def _reduced(name: str, price: Term, reduction: Reasoned | None, site: Site) -> Term:
    if reduction is None:
        return price
    if abs(reduction.rate) > _MOST_REDUCTION:
        raise site.refusal(name, "reduction", tr("the reduction is at most 50 %; lower it"))
    site.ask_for_reason(reduction.reason, name, "reduction")
    page, rate = site.working.on("price", name), abs(reduction.rate)
    return price * (
        term(1) - page.line("lowering", rate, "percent", section(9), reason=reduction.reason)
    )


def price_waste_land(name: str, land: WasteLand, site: Site) -> Term:
    page, law = site.working.on("price", name), section(9, 5)
    area = typed_area(page, land.area)
    price = page.line(
        "farm_price", land.base_price, "money_area", path=("items", name, "base_price")
    )
    for surcharge in _adjustments(name, land, page, site):
        price *= term(1) + surcharge
    price *= page.line("waste", "0.25", "", law)
    price = _reduced(name, price, land.reduction, site)
    if land.overgrown:
        price *= page.line("overgrown", "0.65", "", section(6, 5))
    unit_price = page.line("land_unit_price", not_below(price, 1), "money_area", law, places=2)
    return area_price(name, area, unit_price, law, site)


def price_other_land(name: str, land: OtherLand, site: Site) -> Term:
    page, law = site.working.on("price", name), section(9, 6)
    area = typed_area(page, land.area)
    price = site.land_price * page.line("other_land", "0.04", "", law)
    price = not_below(_reduced(name, price, land.reduction, site), 10)
    unit_price = page.line("land_unit_price", price, "money_area", law, places=2)
    return area_price(name, area, unit_price, law, site)
