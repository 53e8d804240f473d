"""Easements that burden the property, and the cap on them: §39c and §49."""

from collections.abc import Collection
from fractions import Fraction

from posudek.analyses.administrative.item_settings import Flat, House
from posudek.analyses.administrative.settings import Burden
from posudek.analyses.administrative.site import Site
from posudek.analyses.burdens import burden_of, refuse_repeated
from posudek.analyses.decree.edition import section
from posudek.analyses.easement.pricing import Pricing
from posudek.analyses.working.lines import KeyPath, Page
from posudek.analyses.working.terms import Term, added, at_most, term, times_share
from posudek.case.messages import tr
from posudek.case.problems import quoted, refusal, suggest

_CAP = "0.80"
_PRICED_BY_AREA = ("flat", "building_land", "road", "farm_land", "waste_land", "other_land")


def deduction(
    values: dict[str, Term], unburdened: Term, total: Page, site: Site
) -> tuple[Term, bool]:
    """All burdens, each up to 80 % of what it burdens; and whether that cap acts."""
    refuse_repeated(site.context, len(site.settings.burdens))
    by_items: dict[tuple[str, ...], list[Term]] = {}
    for position, burden in enumerate(site.settings.burdens):
        path = ("burdens", position)
        for name in burden.burdened:
            if name not in values:
                message = tr(
                    "there is no item {name}; {advice}",
                    name=quoted(name),
                    advice=suggest(name, values),
                )
                raise refusal(site.context.place(*path, "burdened"), message)
        names = [name for name in values if name in burden.burdened or not burden.burdened]
        amount, link = _amount(burden, position, names, site)
        amount = times_share(amount, _share_of(names, path, site))
        line = total.line(
            "burden", amount, "money", places=2, called=burden.name, other=link, row=position
        )
        by_items.setdefault(tuple(names), []).append(line)

    def cap_of(names: Collection[str]) -> Term:
        base = unburdened if len(names) == len(values) else added(values[name] for name in names)
        return term(_CAP) * base

    burdened = dict.fromkeys(name for names in by_items for name in names)
    parts = [
        added(amounts) if len(names) == len(burdened) else at_most(added(amounts), cap_of(names))
        for names, amounts in by_items.items()
    ]
    cap = total.line("cap", cap_of(burdened), "money", section(49, 2), places=2)
    deducted = total.line(
        "deduction", at_most(added(parts), cap), "money", section(49, 2), places=2
    )
    return deducted, deducted.value < sum(added(amounts).value for amounts in by_items.values())


def _share_of(names: list[str], path: KeyPath, site: Site) -> str:
    """The share in which the burdened items are valued. A flat's share of land is part of it."""
    items = [site.settings.items[name] for name in names]
    flats = [item for item in items if isinstance(item, Flat)]
    shares = {Fraction(item.share): item.share for item in flats or items}
    if len(shares) > 1:
        message = tr(
            "the items are held in different shares; list those that it burdens as 'burdened'"
        )
        raise refusal(site.context.place(*path), message)
    return next(iter(shares.values()))


def _amount(burden: Burden, position: int, names: list[str], site: Site) -> tuple[Term, str | None]:
    context, path = site.context, ("burdens", position)
    page = site.working.on("burden", f"#{position}", "easement.")
    if burden.value is not None:
        amount, link = burden_of(burden.value, context, (*path, "value"))
        if link and context.resolve((link,)).get("departures"):
            context.flag_at("burden_not_by_decree", "warning", path)
        return page.line(
            "burden", amount, "money", places=2, path=(*path, "value"), link=link
        ), link

    def unit_price() -> Term:
        by_area = (name for name in names if site.settings.items[name].kind in _PRICED_BY_AREA)
        found = (site.unit_prices[name] for name in by_area if name in site.unit_prices)
        prices = {price.value: price for price in found}
        if len(prices) != 1:
            message = tr(
                "a simulated rent needs one price per m²; name the parcel or the flat that is "
                "'burdened', or give a rent"
            )
            raise refusal(context.place(*path), message)
        return next(iter(prices.values()))

    is_of_house = site.main is not None and isinstance(site.main[1], House)
    kinds = {site.settings.items[name].kind for name in names}
    kind = (
        "house" if is_of_house and not kinds & {"farm_land", "waste_land", "other_land"} else None
    )
    pricing = Pricing(burden, context, site.edition, page, path, kind, unit_price)
    if (priced := pricing.burden(page)) is None:
        raise refusal(
            context.place(*path), tr("this gives only the holder's right; add 'yearly_loss'")
        )
    if pricing.departures:
        context.flag_at("burden_not_by_decree", "warning", path)
    if burden.reason or burden.description:
        page.remark("authors", texts=[burden.description, burden.reason])
    return priced, None
