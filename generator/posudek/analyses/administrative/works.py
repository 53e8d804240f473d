"""Outdoor works and wells (§18 and §19), and what is already in the main building's price."""

from fractions import Fraction

from posudek.analyses.administrative.by_cost import ki_row_of
from posudek.analyses.administrative.compared import INCLUDED_OUTBUILDINGS, outbuildings_area
from posudek.analyses.administrative.equipment import linear_wear, review_life
from posudek.analyses.administrative.item_settings import (
    Ancillary,
    Entered,
    Flat,
    Garage,
    House,
    Outbuilding,
    OutdoorShare,
    OutdoorWork,
    Well,
)
from posudek.analyses.administrative.site import Site
from posudek.analyses.decree.edition import Row, annex, section
from posudek.analyses.working.lines import KeyPath
from posudek.analyses.working.terms import Term, added, term
from posudek.case import units
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest

# How the items of annex 17 start that are priced one by one in each case.
_BESIDE_HOUSE = ("15.", "19.", "21.", "23.", "34.")
_BESIDE_GARAGE = ("2.7.",)
_BESIDE_SHARE = ("2.5.", "2.7.", "15.", "19.", "21.", "23.")
_UNITS = {"m": "length", "m2": "area", "m3": "volume", "kus": "piece"}
_EXPECTED = {"length": units.LENGTH, "area": units.AREA, "volume": units.VOLUME}
_FENCE_ROWS = {"flat": "1122", "cottage": "111", "garage": "1274"}
_THIN_WELL, _WIDEST_DRILLED, _WIDEST_DUG = 150, 500, 1500
_SHARE_RANGE = 0.035, 0.05


def included_in(name: str, item: Ancillary, site: Site) -> str | None:
    """The item whose price already holds this one, if any does."""
    number = f"{_work_row(name, item, site)['item']}." if getattr(item, "item", None) else ""
    if isinstance(item, OutdoorWork) and (shortcut := next(site.items_of(OutdoorShare), None)):
        return None if number.startswith(_BESIDE_SHARE) else shortcut[0]
    if site.main is None or site.main[0] in site.by_cost:
        return None
    main_name, main = site.main
    if isinstance(main, Flat):
        return None if item.exclusive else main_name
    if isinstance(item, OutdoorWork):
        apart: tuple[str, ...] = () if isinstance(main, Garage) else _BESIDE_HOUSE
        if any(site.items_of(Garage)):
            apart += _BESIDE_GARAGE
        return None if number.startswith(apart) else main_name
    is_small = outbuildings_area(site) <= INCLUDED_OUTBUILDINGS
    is_shed_of_home = isinstance(item, Outbuilding) and not isinstance(main, Garage)
    return main_name if is_shed_of_home and is_small else None


def _work_row(name: str, work: Ancillary, site: Site) -> Row:
    rows = {row["item"]: row for row in site.edition.rows("annex17")}
    number = getattr(work, "item", "").upper().rstrip(".")
    if number not in rows:
        near = [row for key, row in rows.items() if key.startswith(f"{number}.")][:12]
        advice = " | ".join(f"{row['item']}: {row['description']}" for row in near)
        message = tr(
            "annex 17 has no item {number}; {advice}",
            number=quoted(number),
            advice=advice or suggest(number, rows),
        )
        raise site.refusal(name, "item", message)
    return rows[number]


def _described(row: Row, site: Site) -> list[str]:
    """Its words in the law. "dtto" repeats the row above, so that one is named too."""
    rows = site.edition.rows("annex17")
    above = reversed(rows[: rows.index(row) + 1])
    full = next(earlier for earlier in above if "dtto" not in earlier["description"].lower())
    words = (row["subgroup_name"] or row["group_name"], full["description"], row["description"])
    return list(dict.fromkeys(words))


def price_work(name: str, work: OutdoorWork, site: Site) -> Term:
    page, path = site.working.on("price", name), ("items", name)
    if work.cost is not None:
        if work.life is None:
            raise site.refusal(name, "life", tr("give the 'life' of this work in years"))
        new = page.line("work_cost", work.cost, "money", places=2, path=(*path, "cost"))
        return _worn(name, work, new, work.life, (*path, "life"), site)

    row = _work_row(name, work, site)
    usual = int(row["life_min"]), int(row["life_max"])
    if work.life is None and usual[0] != usual[1]:
        raise site.refusal(
            name,
            "life",
            tr(
                "choose its 'life' from {usual} to {other_usual} years",
                usual=usual[0],
                other_usual=usual[1],
            ),
        )
    review_life(name, work.life or usual[0], usual, site, (*path, "life"))
    unit = _UNITS[row["unit"].split()[0]]
    size = _quantity(name, work, unit, site)
    quantity = page.line("quantity", size, unit, places=2, path=(*path, "quantity"), of=row)
    price, words = row["czk_per_unit"], _described(row, site)
    base = page.line("work_type", price, f"money_{unit}", annex(17), of=row, words=words)
    if change := work.adjustment:
        site.ask_for_reason(change.reason, name, "adjustment")
        adjusted = base * (term(1) + change.rate)
        base = page.line(
            "adjusted_work", adjusted, f"money_{unit}", section(18), reason=change.reason
        )
    ki = site.prices.cost_index(page, work.ki_row or _ki_row(row, site))
    unit_price = page.line(
        "work_price", base * site.k5 * ki, f"money_{unit}", section(18), places=2
    )
    site.unit_prices[name] = unit_price
    new = page.line("new_price", quantity * unit_price, "money", section(18), places=2)
    return _worn(name, work, new, work.life or usual[0], (*path, "life") if work.life else (), site)


def _quantity(name: str, work: OutdoorWork, unit: str, site: Site) -> float:
    quantity = work.quantity or 0
    if isinstance(quantity, units.Measured):
        try:
            quantity = quantity.converted(_EXPECTED.get(unit, units.PLAIN), "CZK")
        except ValueError as error:
            raise site.refusal(
                name, "quantity", tr("the quantity {error}; give it so", error=error)
            ) from None
    if quantity <= 0:
        raise site.refusal(name, "quantity", tr("the quantity must be more than 0"))
    return quantity


def _ki_row(row: Row, site: Site) -> str:
    """A fence takes the row of the main building."""
    if row["ki_row"] != "fence":
        return row["ki_row"]
    if site.main is None:
        return "242"
    main = site.main[1]
    return ki_row_of(main) if isinstance(main, House) else _FENCE_ROWS[main.kind]


def _worn(name: str, item: Ancillary, new: Term, life: float, path: KeyPath, site: Site) -> Term:
    page = site.working.on("price", name)
    worth = new * (term(1) - linear_wear(name, item.built, life, site, page, path))
    if isinstance(item, Well) and item.disused:
        worth *= page.line("disused", "0.2" if _is_dug(item) else 0, "percent", section(19))
    law = section(19 if isinstance(item, Well) else 18)
    worth = page.line("cost_price", worth, "money", law, places=2)
    return page.line("price", worth * site.market_factor, "money", section(10), places=2)


def _is_dug(well: Well) -> bool:
    return well.type == "dug" or (
        well.type == "drilled" and (well.diameter_mm or 0) > _WIDEST_DRILLED
    )


def price_well(name: str, well: Well, site: Site) -> Term:
    """A drilled well has one rate for all its depth. A dug one is priced in steps."""
    if well.type == "drilled" and well.diameter_mm is None:
        raise site.refusal(
            name, "type", tr("a drilled well's price goes by its 'diameter_mm'; give it")
        )
    diameter = _THIN_WELL if well.type == "driven" else well.diameter_mm or _WIDEST_DUG
    if diameter > _WIDEST_DUG:
        message = tr("annex 16 has no price above 1500 mm; enter the well as 'kind: amount'")
        raise site.refusal(name, "diameter_mm", message)
    page, path = site.working.on("price", name), ("items", name)
    depth = page.line("depth", well.depth, "length", places=2, path=(*path, "depth"))
    rows = [
        row
        for row in site.edition.rows("annex16")
        if (row["kind"] == "kopaná") == _is_dug(well)
        and int(row["diameter_over_mm"]) < diameter <= int(row["diameter_to_mm"])
        and int(row["depth_over_m"]) < depth.value
    ]
    parts = []
    for row in rows if _is_dug(well) else rows[-1:]:
        top = int(row["depth_over_m"]) if _is_dug(well) else 0
        metres = term(int(row["depth_to_m"]) - top) if row is not rows[-1] else depth
        metres = metres - top if top and row is rows[-1] else metres
        parts.append(page.line("shaft", metres * row["czk_per_m"], "money", annex(16), row=row))
    if well.pump:
        price = rows[-1][f"{well.pump}_pump_czk"]
        parts.append(page.line("pump", price, "money", annex(16), pump=well.pump))
    base = page.line("well_price", added(parts), "money", section(19))
    formula = base * site.k5 * site.prices.cost_index(page, "2222")
    new = page.line("new_price", formula, "money", section(19), places=2)
    usual = 100 if _is_dug(well) or diameter > _THIN_WELL else 50
    review_life(name, well.life or usual, (usual,), site, (*path, "life"))
    return _worn(name, well, new, well.life or usual, (*path, "life") if well.life else (), site)


def price_share(name: str, shortcut: OutdoorShare, site: Site) -> Term:
    """§18(2): the usual works as a share of what is priced by cost."""
    if not site.by_cost:
        message = tr(
            "the shortcut of §18(2) is only for a house that goes by cost; remove this item"
        )
        raise site.refusal(name, "kind", message)
    if not _SHARE_RANGE[0] <= shortcut.rate <= _SHARE_RANGE[1]:
        raise site.refusal(name, "rate", tr("the share is 3.5 % to 5 %; mend it"))
    others = [other for kind in (Outbuilding, Entered) for other, _ in site.items_of(kind)]
    allowed = [*site.by_cost, *others]
    for other in shortcut.of:
        if other not in allowed:
            message = tr(
                "{other} is no building priced by cost; {advice}",
                other=quoted(other),
                advice=suggest(other, allowed),
            )
            raise site.refusal(name, "of", message)
    page, names = site.working.on("price", name), list(dict.fromkeys(shortcut.of or site.by_cost))
    if name != next(site.items_of(OutdoorShare))[0]:
        raise site.refusal(
            name, "kind", tr("the shortcut is taken once; list its buildings under 'of'")
        )
    for other in names:
        if Fraction(share := site.settings.items[other].share) != Fraction(shortcut.share):
            message = tr(
                "{other} has the share {share}; give the works the same 'share'",
                other=quoted(other),
                share=share,
            )
            raise site.refusal(name, "share", message)
    base = page.line(
        "share_base", added(site.wholes[other] for other in names), "money", names=names
    )
    rate = page.line("share_rate", shortcut.rate, "percent", path=("items", name, "rate"))
    return page.line("share_price", base * rate, "money", section(18, 2), places=2)
