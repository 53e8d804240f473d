"""What a building's parts do to its cost: the coefficient K4, and its wear (annex 21)."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from posudek.analyses.administrative.item_settings import Construction, ExtraPart
from posudek.analyses.administrative.site import Site
from posudek.analyses.decree.edition import Row, annex, section
from posudek.analyses.working.lines import KeyPath, Page
from posudek.analyses.working.terms import Term, added, at_most, term, year
from posudek.case.messages import tr
from posudek.case.problems import InputError, quoted, refusal

MOST_LINEAR_WEAR = Fraction("0.85")
_STEP, _WHOLE_PART = "0.54", "1.852"
_USUAL_K4 = Fraction("0.8"), Fraction("1.2")
# For each part of a house and of an outbuilding, its row in the table of lives.
_LIFE_ROWS = {
    3: (
        1,
        2,
        3,
        4,
        5,
        6,
        7,
        8,
        8,
        9,
        10,
        11,
        13,
        14,
        14,
        15,
        16,
        17,
        18,
        21,
        20,
        19,
        22,
        23,
        23,
        25,
    ),
    5: (1, 2, 3, 4, 5, 6, 8, 10, 11, 13, 14, 16),
}


def linear_wear(name: str, built: int, life: float, site: Site, page: Page, path: KeyPath) -> Term:
    """Age ÷ life, at most 85 %. `path` is empty where the life is the decree's usual one."""
    site.age(name, built)
    age = page.line("age", year(site.year) - year(built), "years", is_renewed=False)
    years = page.line("life", life, "years", None if path else annex(21), path=path)
    wear = age / years
    if wear.value > MOST_LINEAR_WEAR:
        wear = at_most(wear, MOST_LINEAR_WEAR)
    return page.line("wear", wear, "percent", section(30), places=3)


def review_life(
    name: str, life: float, usual: Sequence[float], site: Site, path: KeyPath, part: str = ""
) -> None:
    if not usual[0] <= life <= usual[-1]:
        site.context.flag_at(
            "life_unusual",
            "warning",
            path,
            item=name,
            life=life,
            low=usual[0],
            high=usual[-1],
            part=part,
        )


@dataclass
class Equipment:
    """`table` is 3 for a house and 5 for an outbuilding, and `column` that of its type."""

    name: str
    given: Construction
    table: int
    column: str
    site: Site
    path: KeyPath

    def __post_init__(self) -> None:
        rows = self.site.edition.rows(f"annex21-table{self.table}")
        self.parts = {int(row["item"]): row for row in rows if row[self.column]}
        self.extra_shares: list[Term] = []
        listed = [*self.given.above, *self.given.below, *self.given.missing]
        for number in listed:
            if number not in self.parts or listed.count(number) > 1:
                fault = (
                    tr("is listed twice") if number in self.parts else tr("is no part of this type")
                )
                raise self._refusal(f"{number} {fault}; {self._offer()}")

    def _refusal(self, message: str, *key: str | int) -> InputError:
        return refusal(self.site.context.place(*self.path, *key), message)

    def _offer(self) -> str:
        parts = ", ".join(f"{n} {row['name']}" for n, row in self.parts.items())
        return tr("the parts are {parts}", parts=parts)

    def k4(self, page: Page, standard_cost: Term) -> Term:
        """K4 = 1 + 0.54 × n. `standard_cost` is that of the building without its extra parts."""
        change = term(0)
        for state in ("above", "below", "missing"):
            for number in getattr(self.given, state):
                row, law = self.parts[number], annex(21, self.table)
                share = page.line("part", row[self.column], "", law, least=3, row=row, state=state)
                share = term(_WHOLE_PART) * share if state == "missing" else share
                change = change + share if state == "above" else change - share
        for position, extra in enumerate(self.given.extra):
            path = (*self.path, "extra", position, "cost")
            cost = page.line("extra_cost", extra.cost, "money", path=path, row=extra)
            share = page.line("extra_share", cost / standard_cost, places=6, row=extra)
            self.extra_shares.append(share)
            change += term(_WHOLE_PART) * share
        if change.operands:
            change = page.line("n", change, "", section(11))
        formula = term(1) + term(_STEP) * change
        k4 = page.line("k4", formula, "", section(11), places=4, reason=self.given.reason)
        if k4.value <= 0:
            raise self._refusal(
                tr("with so many parts 'missing', nothing is left to price"), "missing"
            )
        if not _USUAL_K4[0] <= k4.value <= _USUAL_K4[1]:
            self.site.ask_for_reason(self.given.reason, self.name, "k4")
        return k4

    def wear(self, built: int, usual_life: Sequence[float], page: Page) -> Term:
        """`usual_life` is the least and the most for the type. A lone figure is the default."""
        if self.given.lives:
            return self._analytic_wear(built, self.site.working.on("wear", self.name))
        if any(extra.life or extra.age for extra in self.given.extra):
            message = tr("an extra part's 'life' and 'age' are for analytic wear; give 'lives' too")
            raise self._refusal(message, "extra")
        life, path = self.given.life, (*self.path, "life")
        if life is None and usual_life[0] != usual_life[-1]:
            raise self._refusal(
                tr(
                    "give its 'life', usually {usual_life} to {other_usual_life} years",
                    usual_life=usual_life[0],
                    other_usual_life=usual_life[-1],
                )
            )
        if life is not None:
            review_life(self.name, life, usual_life, self.site, path)
        if self.site.age(self.name, built) / (life or usual_life[0]) > MOST_LINEAR_WEAR:
            self.site.context.flag_at("analytic_wear_needed", "warning", path, item=self.name)
        return linear_wear(
            self.name, built, life or usual_life[0], self.site, page, path if life else ()
        )

    def _analytic_wear(self, built: int, page: Page) -> Term:
        """Σ share × age ÷ life, with the shares adjusted as for K4 and rescaled to 1."""
        present = [str(number) for number in self.parts if number not in self.given.missing]
        if unknown := [key for key in self.given.lives if key not in present]:
            raise self._refusal(
                tr(
                    "{unknown} is no part that it has; {offer}",
                    unknown=quoted(unknown[0]),
                    offer=self._offer(),
                ),
                "lives",
            )
        if lacking := [key for key in present if key not in self.given.lives]:
            message = tr(
                "analytic wear needs each part's life; add {lacking}", lacking=", ".join(lacking)
            )
            raise self._refusal(f"{message} ({self._offer()})", "lives")
        age, shares, worn = self.site.age(self.name, built), [], []
        for key in present:
            number, part = int(key), self.given.lives[key]
            share = term(self.parts[number][self.column])
            if number in self.given.above or number in self.given.below:
                share *= term(1) + _STEP if number in self.given.above else term(1) - _STEP
            self._review_part(part.life, _LIFE_ROWS[self.table][number - 1], ("lives", key))
            shares.append(share)
            worn.append(_worn(page, self.parts[number], share, part.age, age, part.life))
        for position, extra in enumerate(self.given.extra):
            if extra.life is None:
                raise self._refusal(tr("analytic wear needs this part's 'life'"), "extra", position)
            if extra.component:
                self._review_part(extra.life, extra.component, ("extra", position))
            shares.append(self.extra_shares[position])
            worn.append(_worn(page, extra, shares[-1], extra.age, age, extra.life))
        weight = page.line("shares", added(shares).value, least=3)
        total = page.line("sum_of_wear", added(worn), least=6)
        return page.line("analytic_wear", total / weight, "percent", annex(21), places=3)

    def _review_part(self, life: float, component: int, key: KeyPath) -> None:
        rows = self.site.edition.rows("annex21-table7")
        if component > len(rows):
            raise self._refusal(
                tr("annex 21, table 7, has the components 1 to {count}", count=len(rows)), *key
            )
        if (row := rows[component - 1])["years_min"]:
            usual = int(row["years_min"]), int(row["years_max"])
            review_life(self.name, life, usual, self.site, (*self.path, *key), row["name"])


def _worn(
    page: Page, part: Row | ExtraPart, share: Term, age: float | None, usual_age: int, life: float
) -> Term:
    years = min(usual_age if age is None else age, life)
    key = "worn_extra" if isinstance(part, ExtraPart) else "worn_part"
    return page.line(key, share * years / life, "", annex(21), places=6, row=part)
