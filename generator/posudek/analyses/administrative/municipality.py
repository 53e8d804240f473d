"""Where the property lies, and which row of a table of base prices is therefore its own."""

import re
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from functools import cached_property

from posudek.analyses.administrative.settings import Place
from posudek.analyses.decree.edition import Edition, Row
from posudek.analyses.method import Context
from posudek.case.messages import tr
from posudek.case.problems import InputError, quoted, refusal, suggest
from posudek.case.text import fold

LAND_PRICES = "annex02-table1"
# The towns that the tables name although they are no district's seat, each with its district.
_NOT_SEATS = {
    "Poděbrady": "Nymburk",
    "Františkovy Lázně": "Cheb",
    "Mariánské Lázně": "Cheb",
    "Luhačovice": "Zlín",
    "Havířov": "Karviná",
}
_ALIKE = 0.85
# Every named town has more people than the first. No village of the same name has the second.
_SMALLEST_NAMED_TOWN, _LARGEST_NAMESAKE = 2000, 4000


def _plain(name: str) -> str:
    """Okres Plzeň-město is Plzeň, and Kraj Vysočina is Vysočina."""
    words = re.sub(r"\W+", " ", fold(name)).strip()
    words = re.sub(r"^(hlavni mesto|hl m|okres|kraj) | (kraj|mesto)$", "", words)
    return "praha" if re.fullmatch(r"praha \d+|prague", words) else words


def _find(name: str, names: Iterable[str]) -> str | None:
    return next((known for known in names if _plain(known) == _plain(name)), None)


class Municipality:
    """`town` is its name in the decree's tables, or None for one that they do not name."""

    def __init__(self, place: Place, edition: Edition, context: Context) -> None:
        self.given, self.edition, self.context = place, edition, context
        rows = [*edition.rows(LAND_PRICES), *edition.rows("annex27-table1")]
        self._regions = {row["name"]: row["region"] for row in rows if row["kind"] != "size"}
        self._towns = {row["name"] for row in rows if row["kind"] in ("town", "zone")}
        self.town = _find(place.municipality, self._towns)
        self._district = self._typed_district()
        if self.town and self._is_namesake(self.town):
            self.town = None
        if self.town:
            self._district = _NOT_SEATS.get(self.town, self.town)
        else:
            self._refuse_misspelt_town()
        self.region = self._typed_region()
        self.known_territory: Row | None = None
        """Set once a table has needed the zone."""

    def _refusal(self, key: str, message: str) -> InputError:
        return refusal(self.context.place("place", key), message)

    def _typed_district(self) -> str | None:
        if (typed := self.given.district) is None:
            return None
        districts = [name for name in self._regions if name not in _NOT_SEATS]
        if (district := _find(typed, districts)) is None:
            advice = suggest(typed, districts)
            raise self._refusal(
                "district",
                tr("there is no district {typed}; {advice}", typed=quoted(typed), advice=advice),
            )
        return district

    def _is_namesake(self, town: str) -> bool:
        """Benešov in the district of Blansko is a village, and not the town of the tables."""
        seat, population = _NOT_SEATS.get(town, town), self.given.population
        if self._district not in (None, seat):
            if (population or 0) > _LARGEST_NAMESAKE:
                raise self._refusal(
                    "district",
                    tr("{town} lies in the district {seat}; mend one", town=town, seat=seat),
                )
            return True
        if population is not None and population <= _SMALLEST_NAMED_TOWN:
            message = tr(
                "the town of {town} has more than {population} people; mend the figure, or "
                "give the 'district' of its namesake",
                town=town,
                population=population,
            )
            raise self._refusal("population", message)
        return False

    def _refuse_misspelt_town(self) -> None:
        """Brno-Líšeň or Jablonec n. N. would otherwise be priced as a village."""
        typed = _plain(self.given.municipality)
        for town in sorted(self._towns):
            if self._district == _NOT_SEATS.get(town, town):
                is_alike = SequenceMatcher(None, typed, _plain(town)).ratio() > _ALIKE
                starts_alike = typed.partition(" ")[0] == _plain(town).partition(" ")[0]
                if is_alike or starts_alike or town in ("Praha", "Brno"):
                    message = tr(
                        "{typed} seems to be the town of {town}; "
                        "write its name so, and a part of it as the 'cadastre'",
                        typed=quoted(self.given.municipality),
                        town=town,
                    )
                    raise self._refusal("municipality", message)

    def _typed_region(self) -> str | None:
        known = self._regions[self._district] if self._district else None
        if (typed := self.given.region) is None:
            return known
        regions = dict.fromkeys(self._regions.values())
        if (region := _find(typed, regions)) is None:
            advice = suggest(typed, regions)
            raise self._refusal(
                "region",
                tr("there is no region {typed}; {advice}", typed=quoted(typed), advice=advice),
            )
        if known not in (None, region):
            raise self._refusal(
                "region",
                tr(
                    "{district} lies in {known}; mend one of the two",
                    district=self._district,
                    known=known,
                ),
            )
        return region

    def _lacking(self, key: str) -> InputError:
        message = tr(
            "the base price of {municipality} goes by its '{key}'; give it",
            municipality=self.given.municipality,
            key=key,
        )
        if self.town is None and self._district is None:
            message += tr(". A town of the decree's tables needs only its exact name")
        return self._refusal(key, message)

    @property
    def district(self) -> str:
        if self._district is None:
            raise self._lacking("district")
        return self._district

    @property
    def population(self) -> int:
        if self.given.population is None:
            raise self._lacking("population")
        return self.given.population

    @property
    def is_small(self) -> bool:
        return self.town is None and self.population <= _SMALLEST_NAMED_TOWN

    @property
    def is_near_prague(self) -> bool:
        return self.town is None and self.district.startswith("Praha ")

    @cached_property
    def _typed_territory(self) -> tuple[str, str]:
        """The name and the code of the cadastral territory; by default the subject's."""
        name, code = self.given.cadastre or "", (self.given.cadastre_code or "").replace(" ", "")
        if not (name or code) and (subject := self.context.case.subject):
            name = subject.cadastre or ""
        within = re.search(r"\d{6}", name)
        name = re.sub(r"^k\. ?ú\.|[\[(]?(kód )?\d{6}[\])]?", "", name).strip(" ,")
        return name, code or (within[0] if within else "")

    def _territory(self) -> Row:
        """Its row of annex 2, table 3. The code prevails over the name."""
        name, code = self._typed_territory
        rows = [row for row in self.edition.rows("annex02-table3") if row["town"] == self.town]
        by_name = {row["cadastral_territory"]: row for row in rows}
        named = by_name.get(_find(name, by_name) or "")
        if not code:
            if named is None:
                fault = (
                    tr("{name} is none", name=quoted(name))
                    if name
                    else tr("give 'cadastre' or 'cadastre_code'")
                )
                message = tr(
                    "{town} is priced by its cadastral territories, and {fault}",
                    town=self.town,
                    fault=fault,
                )
                raise self._refusal("cadastre", f"{message}; {suggest(name, by_name)}")
            return named
        row = next((row for row in rows if row["code"] == code), None)
        if row is None:
            advice = (
                tr("that of {name} is {code}", name=name, code=named["code"])
                if named
                else tr("check the title deed")
            )
            message = tr(
                "no cadastral territory of {town} has the code {code}; {advice}",
                town=self.town,
                code=quoted(code),
                advice=advice,
            )
            raise self._refusal("cadastre_code", message)
        if name and named is not row:
            path = ("place", "cadastre_code")
            self.context.flag_at("cadastre_differs", "warning", path, typed=name, of=row)
        return row

    def _spa_row(self) -> Row | None:
        """Of annex 20. Without a territory, the municipality's own is meant."""
        name, code = self._typed_territory
        for row in self.edition.rows("annex20-table2"):
            names = (
                [row["cadastral_territory"]] if name else [row["cadastral_territory"], row["place"]]
            )
            if row["code"] == code if code else _find(name or self.given.municipality, names):
                return row
        return None

    @property
    def spa_type(self) -> str | None:
        """A to D. Villages share their names, so only a named town is known by its name alone."""
        row = self._spa_row()
        return row["type"] if row and (self.town or self._typed_territory[1]) else None

    def settle_spa(self) -> None:
        """For a price that depends on it."""
        if (row := self._spa_row()) and self.spa_type is None:
            message = tr(
                "annex 20 lists a spa {place}, whose territory has the code {code}",
                place=row["place"],
                code=row["code"],
            )
            raise self._refusal(
                "municipality", tr("{message}; give this place's 'cadastre_code'", message=message)
            )

    @property
    def may_be_spa(self) -> bool:
        return self._spa_row() is not None

    @property
    def is_seat(self) -> bool:
        return self.town is not None and self.town not in _NOT_SEATS

    def named_row(self, rows: Sequence[Row]) -> Row | None:
        """The row of its town or its zone, if this table has one."""
        of_town = [row for row in rows if row["name"] == self.town]
        if not of_town or of_town[0]["kind"] == "town":
            return of_town[0] if of_town else None
        territory = self.known_territory = self._territory()
        return next(row for row in of_town if row["zone"] == territory["zone"])

    def building_row(self, rows: Sequence[Row]) -> Row | None:
        """Its row of annexes 24 to 27: its own, its district's, or that of its region and size."""
        if named := self.named_row(rows):
            return named
        of_districts = {row["name"]: row for row in rows if row["kind"] == "district"}
        if of_districts and self.district in of_districts:
            return of_districts[self.district]
        if self.region is None:
            raise self._lacking("district")
        for row in rows:
            if row["kind"] == "size" and row["region"] == self.region:
                most = int(row["population_max"] or self.population)
                if int(row["population_min"]) <= self.population <= most:
                    return row
        return None

    def district_land_row(self) -> Row:
        """ZCv: the district's own row, or else the cheapest zone of its seat."""
        rows = [row for row in self.edition.rows(LAND_PRICES) if row["name"] == self.district]
        return min(rows, key=lambda row: int(row["czk_per_m2"]))
