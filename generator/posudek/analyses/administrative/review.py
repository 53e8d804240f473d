"""What can be told of an administrative price only once all its items are known."""

from fractions import Fraction

from posudek.analyses.administrative.compared import unit_area
from posudek.analyses.administrative.facts import expect
from posudek.analyses.administrative.item_settings import BuildingLand, Cottage, Flat, House, Plants
from posudek.analyses.administrative.site import Site


def review(site: Site) -> None:
    _review_unused(site)
    _review_areas(site)
    if ("market",) in site.choices:
        _review_shares(site)
        _review_items(site)


def _review_unused(site: Site) -> None:
    """Says which bands were typed in vain."""
    settings, context = site.settings, site.context
    typed: dict[tuple[str, ...], object] = {
        ("market",): settings.market,
        ("limits",): settings.limits,
        ("location",): settings.location,
        ("place", "coefficients"): settings.place and settings.place.coefficients,
    }
    for path, bands in typed.items():
        if bands and path not in site.choices:
            context.flag_at("bands_unused", "info", path, unused="index")
    if len(site.choices.get(("market",), ())) > 6 and "market" not in site.indices:
        context.flag_at("bands_unused", "info", ("market",), unused="municipality")


def _review_areas(site: Site) -> None:
    """An item that is named by a parcel's number should have that parcel's area."""
    subject = site.context.case.subject
    for parcel in subject.parcels if subject else ():
        item = site.settings.items.get(parcel.number)
        area = getattr(item, "area", None)
        if area and parcel.area and area != parcel.area and not isinstance(item, Plants):
            facts = {"parcel": parcel.number, "priced": area, "described": parcel.area}
            path = ("items", parcel.number, "area")
            site.context.flag_at("parcel_areas_differ", "warning", path, **facts)


def _review_shares(site: Site) -> None:
    """Holds market feature 2 against who owns what."""
    settings, context, market = site.settings, site.context, site.market_choices
    main = site.main[1] if site.main else None
    owned = [main] if main else [parcel for _, parcel in site.items_of(BuildingLand)]
    if any(Fraction(item.share) * Fraction(settings.share) < 1 for item in owned):
        if main and site.is_separate(main):
            expect(
                market[2],
                ["IV"] if isinstance(main, Flat) else ["I", "IV"],
                "shared_thing",
                context,
            )
        else:
            expect(market[2], ["III"] if main else ["I", "II", "III"], "shared_land", context)
    elif isinstance(main, Flat):
        expect(market[2], ["IV", "V"], "unit", context)


def _review_items(site: Site) -> None:
    if site.main is None:
        return
    main, parcels = site.main[1], dict(site.items_of(BuildingLand))

    def doubt(fact: str, *path: str) -> None:
        site.context.flag_at("items_in_doubt", "warning", path, fact=fact)

    if isinstance(main, House | Cottage) and site.use not in ("housing", "recreation"):
        doubt("use", "use")
    if isinstance(main, Flat):
        if not parcels and site.market_choices[2].band == "V":
            doubt("no_land", "items")
        for name, parcel in parcels.items():
            if Fraction(parcel.share) == 1 and not parcel.apart:
                doubt("whole_land", "items", name)
    elif parcels and not site.is_separate(main) and not unit_area(site):
        doubt("vacant_land", "items", next(iter(parcels)))
