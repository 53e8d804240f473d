"""Houses and outbuildings by cost: §10, §11, §13 and §16."""

from datetime import date
from typing import get_args

from posudek.analyses.administrative.equipment import MOST_LINEAR_WEAR, Equipment
from posudek.analyses.administrative.item_settings import Attic, House, HouseCost, Outbuilding
from posudek.analyses.administrative.site import Site
from posudek.analyses.administrative.sizes import built_volume
from posudek.analyses.decree.edition import Row, annex, section
from posudek.analyses.working.lines import Page
from posudek.analyses.working.terms import Term, exact, term
from posudek.case.messages import marked, tr
from posudek.case.problems import quoted, refusal

_WHY = {
    "large": marked("is over 1,100 m³"),
    "unfinished": marked("is unfinished"),
    "farmstead": marked("is part of a farmstead"),
    "business": marked("has a business building beside it"),
    "no_base_price": marked("has no base price in annex 24"),
}
_KI_BY_FLATS = {1: "111", 2: "1121", 3: "1122"}
_LAST_RADON_PERMIT, _RADON, _MOST_OBSOLESCENCE = date(1991, 2, 28), "0.07", 0.05
_OUTBUILDING_LIVES = {"A": (80,), "B": (80,), "C": (60,), "D": (60,)}
_OTHER_OUTBUILDING_LIFE, _LARGEST_OUTBUILDING = (30, 40), 100
_FOUNDATIONS = 1


def ki_row_of(house: House) -> str:
    return _KI_BY_FLATS[1 if house.recreational else house.flats]


def price_house(name: str, house: House, site: Site) -> Term:
    why, cost, path = site.by_cost[name], house.cost, ("items", name, "cost")
    if cost is None:
        message = tr(
            "this house {why}, so §35 prices it by cost, not by comparison", why=tr(_WHY[why])
        )
        raise site.refusal(
            name, "kind", tr("{message}; give 'cost', with its 'type' of annex 11", message=message)
        )
    for key in ("features", "reconstructed", "extension"):
        if getattr(house, key) is not None:
            site.context.flag_at("bands_unused", "info", ("items", name, key), unused="features")
    page, row = site.working.on("price", name), _house_row(name, cost, site)
    page.remark("by_cost", why=why)
    volume = built_volume(name, house, site.working)
    price = page.line("house_type", row["czk_per_m3"], "money_volume", annex(11, 1), of=row)
    if cost.attic:
        attics = site.edition.rows("annex11-table2")[get_args(Attic).index(cost.attic)]
        column = "one_storey" if row["storeys_above_ground"] == "1" else "two_storeys"
        price = _with_attic(page, price, attics, column, 11)

    columns = site.edition.rows("annex21-table3")[0]
    column = next(key for key in columns if row["type"] in key.split("_"))
    equipment = Equipment(name, cost, 3, column, site, path)
    unit_price = _unit_price(page, price, volume, ki_row_of(house), equipment)
    life = 80 if row["structure"] == "dřevěná" else 100
    wear = equipment.wear(house.built, (life,), page)
    worth = _deducted(name, cost, unit_price * volume * (term(1) - wear), wear, site)
    worth = page.line("cost_price", worth, "money", section(13), places=2)
    return page.line("price", worth * site.market_factor, "money", section(10), places=2)


def _house_row(name: str, cost: HouseCost, site: Site) -> Row:
    rows = site.edition.rows("annex11-table1")
    by_type = {
        row["type"]: row for row in rows if (row["roof"] == "plochá") == (cost.roof == "flat")
    }
    if cost.type.upper() not in by_type:
        types = (
            f"{letter}: {row['structure']}, {row['storeys_above_ground']} NP"
            + (", podsklepená" if row["cellar_over_half"] == "1" else "")
            for letter, row in by_type.items()
        )
        message = tr(
            "{type} is no type of annex 11; the types are {types}",
            type=quoted(cost.type),
            types=" | ".join(types),
        )
        raise refusal(site.context.place("items", name, "cost", "type"), message)
    if cost.attic and cost.roof == "flat":
        place = site.context.place("items", name, "cost", "attic")
        raise refusal(place, tr("only a pitched roof has an attic; remove one of the two"))
    return by_type[cost.type.upper()]


def _with_attic(page: Page, price: Term, row: Row, column: str, number: int) -> Term:
    coefficient = page.line("attic", row[column], "", annex(number, 2), least=2, of=row)
    return page.line("with_attic", price * coefficient, "money_volume", annex(number), places=2)


def _unit_price(page: Page, price: Term, volume: Term, ki_row: str, equipment: Equipment) -> Term:
    """ZCU = ZC × K4 × K5 × Ki."""
    site = equipment.site
    ki = site.prices.cost_index(page, ki_row)
    k4 = equipment.k4(page, volume * price * site.k5 * ki)
    formula = price * k4 * site.k5 * ki
    unit_price = page.line("cost_unit_price", formula, "money_volume", section(11), places=2)
    site.unit_prices[equipment.name] = unit_price
    return unit_price


def _deducted(name: str, cost: HouseCost, worth: Term, wear: Term, site: Site) -> Term:
    """Radon and obsolescence come off after wear."""
    page, path = site.working.on("price", name), ("items", name, "cost")
    if cost.radon_permit:
        if cost.radon_permit > _LAST_RADON_PERMIT:
            message = tr("radon counts only with a building permit of 28 February 1991 or earlier")
            raise refusal(
                site.context.place(*path, "radon_permit"),
                tr("{message}; remove the key", message=message),
            )
        worth *= term(1) - page.line("radon", _RADON, "percent", section(30))
    if loss := cost.obsolescence:
        if (
            not 0 < loss.rate <= _MOST_OBSOLESCENCE
            or wear.value + exact(loss.rate) > MOST_LINEAR_WEAR
        ):
            message = tr("obsolescence is at most 5 %, and with the wear at most 85 %; lower it")
            raise refusal(site.context.place(*path, "obsolescence"), message)
        site.ask_for_reason(loss.reason, name, "obsolescence")
        path_of_rate = (*path, "obsolescence", "rate")
        rate = page.line(
            "obsolescence", loss.rate, "percent", path=path_of_rate, reason=loss.reason
        )
        worth *= term(1) - rate
    return worth


def price_outbuilding(name: str, shed: Outbuilding, site: Site) -> Term:
    if shed.area > _LARGEST_OUTBUILDING:
        message = tr(
            "over 100 m² it is no outbuilding, and §12 is not covered; enter 'kind: amount'"
        )
        raise site.refusal(name, "area", message)
    page, row = site.working.on("price", name), _outbuilding_row(name, shed, site)
    volume = built_volume(name, shed, site.working)
    price = page.line("outbuilding_type", row["czk_per_m3"], "money_volume", annex(14), of=row)
    if shed.attic:
        if row["type"] not in "ACE":
            raise site.refusal(name, "attic", tr("only types A, C and E have room for an attic"))
        attics = site.edition.rows("annex14-table2")[get_args(Attic).index(shed.attic)]
        price = _with_attic(page, price, attics, "coefficient", 14)

    column = f"{row['type']}_{row['cellar_type']}"
    equipment = Equipment(name, shed, 5, column, site, ("items", name))
    worth = _unit_price(page, price, volume, "1274", equipment) * volume
    usual: tuple[int, ...] = _OUTBUILDING_LIVES.get(row["type"], _OTHER_OUTBUILDING_LIFE)
    if not shed.foundation:
        # Its life is shorter by 20 to 40 per cent.
        usual = usual[0] * 6 // 10, usual[-1] * 8 // 10
        if _FOUNDATIONS not in shed.missing:
            worth *= page.line("no_foundation", "0.90", "", section(27), least=2)
    worth *= term(1) - equipment.wear(shed.built, usual, page)
    worth = page.line("cost_price", worth, "money", section(16), places=2)
    return page.line("price", worth * site.market_factor, "money", section(10), places=2)


def _outbuilding_row(name: str, shed: Outbuilding, site: Site) -> Row:
    rows = site.edition.rows("annex14-table1")
    by_type = {row["type"]: row for row in rows if (row["cellar_type"] == "II") == shed.cellar}
    if shed.type.upper() not in by_type:
        types = (f"{letter}: {row['structure']}, {row['roof']}" for letter, row in by_type.items())
        message = tr(
            "{type} is no type of annex 14; the types are {types}",
            type=quoted(shed.type),
            types=" | ".join(types),
        )
        raise site.refusal(name, "type", message)
    return by_type[shed.type.upper()]
