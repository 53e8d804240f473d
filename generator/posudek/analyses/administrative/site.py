"""What all items share: the place, the main building, and the indices that follow from them."""

from collections.abc import Iterator
from functools import cached_property
from typing import TypeVar, get_args

from posudek.analyses.administrative import facts
from posudek.analyses.administrative.bands import Choice, GivenBands, ask_for_reasons, choose
from posudek.analyses.administrative.indices import combined, write_choices
from posudek.analyses.administrative.item_settings import (
    Building,
    Cottage,
    Flat,
    Garage,
    House,
    ItemBase,
)
from posudek.analyses.administrative.municipality import Municipality
from posudek.analyses.administrative.prices import Prices
from posudek.analyses.administrative.settings import Administrative, Use
from posudek.analyses.decree.edition import annex, section
from posudek.analyses.decree.features import features_of
from posudek.analyses.method import Context
from posudek.analyses.working.lines import KeyPath, Working
from posudek.analyses.working.terms import Term, at_least, term
from posudek.case.messages import tr
from posudek.case.problems import InputError, refusal

ItemT = TypeVar("ItemT", bound=ItemBase)
MainBuilding = Flat | House | Cottage | Garage

_OF_MUNICIPALITY = (7, 8, 9)
_LOWEST_LOCATION_SUM = "-0.80"
# The rows of annex 20, table 1.
_K5_ROWS = {"statutory_city": 2, "district_town": 3, "town": 4}
_LARGEST_SMALL_VILLAGE, _SMALLEST_CITY = 1000, 20_000


class Site:
    """An index is worked out when the first item needs it, so a case gives only those it needs."""

    def __init__(self, settings: Administrative, context: Context) -> None:
        self.settings, self.context = settings, context
        self.prices = Prices.of(settings, context)
        self.edition, self.year = self.prices.edition, self.prices.year
        self.working = Working()
        self.choices: dict[KeyPath, dict[int, Choice]] = {}
        """By the path of the key that gives them."""
        self.by_cost: dict[str, str] = {}
        """The houses that go by cost, each with the reason."""
        self.unit_prices: dict[str, Term] = {}
        self.wholes: dict[str, Term] = {}
        self.indices: dict[str, Term] = {}

    def refusal(self, name: str, key: str, message: str) -> InputError:
        return refusal(self.context.place("items", name, key), message)

    def items_of(self, kind: type[ItemT]) -> Iterator[tuple[str, ItemT]]:
        return ((name, x) for name, x in self.settings.items.items() if isinstance(x, kind))

    def age(self, name: str, year: int, key: str = "built") -> int:
        if not 1000 <= year <= self.year:
            message = tr(
                "{year} is no year up to that of the valuation, {other_year}; mend it",
                year=year,
                other_year=self.year,
            )
            raise self.refusal(name, key, message)
        return self.year - year

    def ask_for_reason(self, reason: object, name: str, key: str) -> None:
        if reason is None:
            path = ("items", name, key)
            self.context.flag_at("step_without_reason", "warning", path, item=name, key=key)

    def choose(
        self, index: str, given: GivenBands | None, path: KeyPath, column: str = ""
    ) -> dict[int, Choice]:
        if path not in self.choices:
            features = features_of(index, self.edition, column)
            optional = _OF_MUNICIPALITY if index == "market" else ()
            self.choices[path] = choose(given, features, self.context, path, optional)
            ask_for_reasons(self.choices[path], self.context, index)
        return self.choices[path]

    @cached_property
    def municipality(self) -> Municipality:
        if self.settings.place is None:
            message = tr("give the 'place': its municipality, district and population")
            raise refusal(self.context.place("place"), message)
        return Municipality(self.settings.place, self.edition, self.context)

    @cached_property
    def main(self) -> tuple[str, MainBuilding] | None:
        """The building whose use decides the location index."""
        for kind in (Flat, House, Cottage, Garage):
            for name, item in self.settings.items.items():
                if isinstance(item, kind):
                    return name, item
        return None

    @property
    def market_choices(self) -> dict[int, Choice]:
        return self.choose("market", self.settings.market, ("market",))

    def is_separate(self, building: MainBuilding) -> bool:
        """Whether it is a thing of its own in law. Band I says that another owns the land."""
        if not isinstance(building, Building):
            return True
        if building.separate is None:
            return self.market_choices[2].band == "I"
        return building.separate

    def is_recreational(self, name: str, building: MainBuilding) -> bool:
        if not isinstance(building, House):
            return isinstance(building, Cottage)
        if name in self.by_cost or building.recreational:
            return building.recreational
        return self.choose("house", building.features, ("items", name, "features"))[1].band == "I"

    @cached_property
    def market_index(self) -> Term:
        """IT = P6 × (1 + P1 + … + P5), as for land."""
        page = self.working.on("market")
        basic = {
            n: choice for n, choice in self.market_choices.items() if n not in _OF_MUNICIPALITY
        }
        self._market_parts = addends, factors = write_choices(page, basic)
        self.indices["land_market"] = index = page.line(
            "market_index", combined(addends, factors), "", section(4, 1), places=3
        )
        return index

    @cached_property
    def _full_market_index(self) -> Term:
        """IT with features 7 to 9, which describe the municipality."""
        choices, basic = self.market_choices, self.market_index
        if missing := [number for number in _OF_MUNICIPALITY if number not in choices]:
            features = features_of("market", self.edition)
            names = ", ".join(f"{number} '{features[number].name}'" for number in missing)
            raise refusal(
                self.context.place("market"),
                tr(
                    "a flat, or a building that is not part of its land, needs "
                    "market features 7 to 9 in this place; add a band for {names}",
                    names=names,
                ),
            )
        page = self.working.on("full_market")
        page.remark("full_market", basic=float(basic.value))
        _, further = write_choices(page, {n: choices[n] for n in _OF_MUNICIPALITY})
        addends, factors = self._market_parts
        index = combined(addends, [*factors, *further])
        self.indices["market"] = page.line("market_index", index, "", section(4, 1), places=3)
        facts.review_municipality(choices, self.municipality, self.context)
        return self.indices["market"]

    def market_index_of(self, building: MainBuilding) -> Term:
        """By comparison, features 7 to 9 serve a separate thing unless its table names the town."""
        if not self.is_separate(building):
            return self.market_index
        is_named = self.municipality.named_row(self.prices.rows(building.kind)) is not None
        return self.market_index if is_named else self._full_market_index

    @cached_property
    def limits_index(self) -> Term:
        """IO = 1 + P1 + … + P6."""
        page = self.working.on("limits")
        addends, _ = write_choices(page, self.choose("limits", self.settings.limits, ("limits",)))
        index = page.line("limits_index", combined(addends, []), "", section(4, 1), places=3)
        self.indices["limits"] = index
        return index

    @property
    def use(self) -> str:
        if self.settings.use or self.main is None:
            return self.settings.use or "housing"
        if isinstance(self.main[1], Garage):
            return "garages"
        return "recreation" if self.is_recreational(*self.main) else "housing"

    @cached_property
    def location_index(self) -> Term:
        """IP = P1 × (1 + P2 + … + Pn)."""
        position = get_args(Use).index(self.use)
        table, column = (3, "fghi"[position]) if position < 4 else (4, "efghi"[position - 4])
        if self.use == "housing" and self.municipality.is_small:
            column = "e"
        index = "location" if table == 3 else "other_location"
        rows = self.edition.rows(f"annex03-table{table}")
        heading = next(row["column_name"] for row in rows if row["column"] == column)
        choices = self.choose(index, self.settings.location, ("location",), column)
        page = self.working.on("location")
        page.remark("location", table=table, column=column, heading=heading)
        addends, factors = write_choices(page, choices)
        if addends and table == 3 and addends.value < term(_LOWEST_LOCATION_SUM).value:
            addends = at_least(addends, _LOWEST_LOCATION_SUM)
        formula = combined(addends, factors)
        self.indices["location"] = page.line("location_index", formula, "", section(4, 1), places=3)
        return self.indices["location"]

    @cached_property
    def land_price(self) -> Term:
        """ZC of §3: a named town's own, or else its district's times O1 to O6."""
        place, page = self.municipality, self.working.on("land_price")
        if row := place.named_row(self.prices.rows("land")):
            price = self.prices.base_price(page, "land_base_price", "land", row)
        else:
            price = self.prices.base_price(
                page, "district_price", "land", place.district_land_row()
            )
            path = ("place", "coefficients")
            choices = self.choose("coefficients", place.given.coefficients, path)
            facts.review_coefficients(choices, place, self.context)
            for factor in write_choices(page, choices)[1]:
                price *= factor
            price = page.line("municipal_price", price, "money_area", section(3, 2), places=0)
        self.indices["land_price"] = price
        return price

    @cached_property
    def land_index(self) -> Term:
        formula = self.market_index * self.limits_index * self.location_index
        page = self.working.on("factors")
        return page.line("land_index", formula, "", section(5, 4), places=3)

    @cached_property
    def k5(self) -> Term:
        """The coefficient of position, for all that goes by cost."""
        row = self.edition.rows("annex20-table1")[self._k5_row() - 1]
        typed, place = self.municipality.given.k5, self.context.place("place", "k5")
        allowed = tr(" to ").join(dict.fromkeys((row["min"], row["max"])))
        if typed is None and row["min"] != row["max"]:
            raise refusal(
                place,
                tr(
                    "K5 for '{name}' is {allowed}; choose it as 'place.k5'",
                    name=row["name"],
                    allowed=allowed,
                ),
            )
        if typed is not None and not float(row["min"]) <= typed <= float(row["max"]):
            raise refusal(
                place,
                tr(
                    "K5 for '{name}' is {allowed}, not {typed:g}; mend it",
                    name=row["name"],
                    allowed=allowed,
                    typed=typed,
                ),
            )
        page, path = self.working.on("factors"), ("place", "k5") if typed else ()
        return page.line("k5", typed or row["min"], "", annex(20, 1), least=2, path=path, of=row)

    def _k5_row(self) -> int:
        place = self.municipality
        place.settle_spa()
        status, spa = place.given.status, place.spa_type
        is_too_small = (place.given.population or _SMALLEST_CITY) < _SMALLEST_CITY
        if (place.is_seat and status in ("town", "village")) or (
            status == "statutory_city" and is_too_small
        ):
            message = tr(
                "{municipality} cannot have the status '{status}'; mend it",
                municipality=place.given.municipality,
                status=status,
            )
            raise refusal(self.context.place("place", "status"), message)
        if place.town in ("Praha", "Brno", "Ostrava"):
            return 1
        if spa == "A" or status == "statutory_city":
            return 2
        if spa and place.town is None:
            return 3
        if status in _K5_ROWS:
            return 3 if spa else _K5_ROWS[status]
        if status is None and (place.town or place.population > _LARGEST_SMALL_VILLAGE):
            raise refusal(
                self.context.place("place"),
                tr(
                    "K5 goes by the 'status' of the place; give statutory_city, "
                    "district_town (the seat of a district office in 2002), town or "
                    "village"
                ),
            )
        return 5 if place.population > _LARGEST_SMALL_VILLAGE else 6

    @cached_property
    def market_factor(self) -> Term:
        """pp = IT × IP. What serves a separate building is separate from the land too."""
        main = self.main[1] if self.main else None
        is_separate = self.is_separate(main) if isinstance(main, Building) else False
        if main is None:
            is_separate = self.market_choices[2].band == "I"
        formula = (
            self._full_market_index if is_separate else self.market_index
        ) * self.location_index
        return self.working.on("factors").line("pp", formula, "", section(10), places=3)
