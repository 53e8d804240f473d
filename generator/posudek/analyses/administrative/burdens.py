"""Easements that burden the property, and the cap on them: §39c and §49."""

from fractions import Fraction

from posudek.analyses.administrative.item_settings import Flat, House
from posudek.analyses.administrative.settings import Burden
from posudek.analyses.administrative.site import Site
from posudek.analyses.burdens import burden_of
from posudek.analyses.decree.edition import section
from posudek.analyses.easement.pricing import Pricing
from posudek.analyses.working.lines import KeyPath, Page
from posudek.analyses.working.terms import Term, added, at_most, term, times_share
from posudek.case.problems import quoted, refusal, suggest

_CAP = "0.80"


def deduction(
    values: dict[str, Term], unburdened: Term, total: Page, site: Site
) -> tuple[Term, bool]:
    """All burdens, up to 80 % of what they burden; and whether that cap acts."""
    amounts = []
    burdened: dict[str, Term] = {}
    for position, burden in enumerate(site.settings.burdens):
        path = ("burdens", position)
        names = burden.burdened or list(values)
        for name in names:
            if name not in values:
                message = f"there is no item {quoted(name)}; {suggest(name, values)}"
                raise refusal(site.context.place(*path, "burdened"), message)
        burdened |= {name: values[name] for name in names}
        amount, link = _amount(burden, position, names, site)
        amount = times_share(amount, _share_of(names, path, site))
        amounts.append(
            total.line(
                "burden", amount, "money", places=2, called=burden.name, other=link, row=position
            )
        )
    base = unburdened if len(burdened) == len(values) else added(burdened.values())
    cap = total.line("cap", term(_CAP) * base, "money", section(49, 2), places=2)
    formula = at_most(added(amounts), cap)
    is_capped = added(amounts).value > cap.value
    return total.line("deduction", formula, "money", section(49, 2), places=2), is_capped


def _share_of(names: list[str], path: KeyPath, site: Site) -> str:
    """The share in which the burdened items are valued. A flat's share of land is part of it."""
    items = [site.settings.items[name] for name in names]
    flats = [item for item in items if isinstance(item, Flat)]
    shares = {Fraction(item.share): item.share for item in flats or items}
    if len(shares) > 1:
        message = "the items are held in different shares; list those that it burdens as 'burdened'"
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
        prices = {
            site.unit_prices[n].value: site.unit_prices[n] for n in names if n in site.unit_prices
        }
        if len(prices) != 1:
            message = "a simulated rent needs one unit price; name the one item that is 'burdened'"
            raise refusal(context.place(*path), message)
        return next(iter(prices.values()))

    is_of_house = site.main is not None and isinstance(site.main[1], House)
    kinds = {site.settings.items[name].kind for name in names}
    kind = (
        "house" if is_of_house and not kinds & {"farm_land", "waste_land", "other_land"} else None
    )
    pricing = Pricing(burden, context, site.edition, page, path, kind, unit_price)
    if (priced := pricing.burden(page)) is None:
        raise refusal(context.place(*path), "this gives only the holder's right; add 'yearly_loss'")
    if pricing.departures:
        context.flag_at("burden_not_by_decree", "warning", path)
    if burden.reason or burden.description:
        page.remark("authors", texts=[burden.description, burden.reason])
    return priced, None
