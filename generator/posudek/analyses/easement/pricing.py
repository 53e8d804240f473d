"""Prices a right and its burden by §39a to §39c of the decree."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from posudek.analyses.decree.edition import Edition, act, annex, section, years_covered
from posudek.analyses.easement import tables_of_law as law
from posudek.analyses.easement.settings import Right, RoadLine
from posudek.analyses.method import Context
from posudek.analyses.working.lines import KeyPath, Page
from posudek.analyses.working.terms import Term, at_least, at_most, exact, term, year
from posudek.case.messages import tr
from posudek.case.problems import InputError, refusal

_SIMULATED_RENT, _UTILITY_RATE, _FALLBACK = "0.05", "0.10", 10_000
_MOST_RATE_CHANGE = Fraction("0.005")


def capitalised(yearly: Term, rate: Term, years: Term | None) -> Term:
    if years is None:
        return yearly / rate
    growth = (term(1) + rate) ** years
    return yearly * (growth - 1) / (growth * rate)


@dataclass
class Pricing:
    """One right, typed at `path`. Each figure is written on `page` when it is first needed.

    A burden of an administrative price knows its item, and brings `property_kind` and
    `unit_price` itself.
    """

    given: Right
    context: Context
    edition: Edition | None
    page: Page
    path: KeyPath = ()
    property_kind: str | None = None
    unit_price: Callable[[], Term] | None = None
    departures: list[str] = field(default_factory=list)
    """Which of `rate` and `years` are the author's, beyond what the decree allows."""

    def _refusal(self, message: str, *key: str) -> InputError:
        return refusal(self.context.place(*self.path, *key), message)

    def _typed(self, key: str, unit: str, places: int | None = None) -> Term:
        path = (*self.path, key)
        link = self.context.taken_from(*path)
        value = getattr(self.given, key)
        return self.page.line(key, value, unit, places=places, path=path, link=link)

    def _tables(self, key: str) -> Edition:
        if self.edition is None:
            raise self._refusal(
                tr(
                    "the decree's tables cover valuation dates of {years}; give "
                    "'years', 'rate' and any 'use' as figures, with a 'reason'",
                    years=years_covered(),
                ),
                key,
            )
        return self.edition

    @property
    def basis(self) -> str:
        keys = ("decided", "compensation", "road_line", "benefit_unknown")
        return next((key for key in keys if getattr(self.given, key) is not None), "benefit")

    def price(self) -> Term:
        """The holder's side: the first rule of §39a that applies."""
        given, page = self.given, self.page
        if given.decided or given.compensation:
            return self.documented
        if given.road_line:
            return self._road_line(given.road_line)
        if given.benefit_unknown:
            return page.line("price", _FALLBACK, "money", section("39a", 4))
        benefit, years = self.benefit, self.years
        formula = capitalised(benefit, self.holders_rate, years)
        return page.line("price", formula, "money", section("39a"), places=2)

    def burden(self, page: Page) -> Term | None:
        """The owner's side. None where the decree gives no way to it without `yearly_loss`."""
        self.page = page
        if self.given.yearly_loss is not None:
            loss = self._typed("yearly_loss", "money_yearly", 2)
        elif self.given.compensation:
            return page.line("burden", self.documented, "money", act("16b", 4), places=2)
        elif self.basis == "benefit":
            loss = self.benefit
        else:
            return None
        years = self.years
        formula = capitalised(loss, self.property_rate, years)
        return page.line("burden", formula, "money", section("39c"), places=2)

    @cached_property
    def documented(self) -> Term:
        key = self.basis
        document = getattr(self.given, key)
        if document.source is None:
            self.context.flag_at("easement_without_reason", "warning", (*self.path, key), key=key)
        self.page.remark(key, document=document)
        provision = act("16b", 6 if key == "decided" else 4)
        path = (*self.path, key, "amount")
        return self.page.line(key, document.amount, "money", provision, places=2, path=path)

    @cached_property
    def benefit(self) -> Term:
        """ru = (rent + fruits − the holder's costs) × ko."""
        given = self.given
        benefit = self._gross_benefit()
        if given.fruits:
            benefit += self._typed("fruits", "money_yearly", 2)
        if given.costs:
            benefit -= self._typed("costs", "money_yearly", 2)
        if benefit.value < 0:
            raise self._refusal(tr("the holder's 'costs' exceed the rent; check both"), "costs")
        if given.utility:
            row = law.utility_row(given.utility, self._tables("utility"))
            if not row["ko"]:
                message = tr(
                    "annex 22a has no coefficient for this line on this land; "
                    "give 'use' and 'rate' in place of 'utility'"
                )
                raise self._refusal(message, "utility")
            benefit *= self.page.line("utility", row["ko"], "", annex("22a", 2), least=2, of=row)
        elif given.use is not None:
            benefit *= self._typed("use", "")
        if not benefit.operands:
            return benefit
        return self.page.line("benefit", benefit, "money_yearly", section("39a"))

    def _gross_benefit(self) -> Term:
        given, page = self.given, self.page
        if given.yearly_benefit is not None:
            return self._typed("yearly_benefit", "money_yearly", 2)
        if given.yearly_rent is not None:
            return self._typed("yearly_rent", "money_yearly", 2)
        if given.monthly_rent is not None:
            monthly = self._typed("monthly_rent", "money_monthly", 2)
            return page.line("yearly_rent", monthly * 12, "money_yearly")
        area = self._typed("area", "area", 2)
        if given.unit_price is not None:
            unit_price = self._typed("unit_price", "money_area", 2)
        elif self.unit_price:
            unit_price = self.unit_price()
        else:
            message = tr(
                "a simulated rent needs the 'unit_price' of the burdened property; give it"
            )
            raise self._refusal(message, "area")
        rent = area * unit_price * _SIMULATED_RENT
        return page.line("simulated_rent", rent, "money_yearly", section("39a"))

    @cached_property
    def holder_age(self) -> int | None:
        born, day = self.given.holder_born, self.context.case.report.valuation_date
        if born is None:
            return self.given.holder_age
        if day is None or born > day:
            raise self._refusal(tr("this needs a later 'report.valuation_date'"), "holder_born")
        return day.year - born.year - ((day.month, day.day) < (born.month, born.day))

    @cached_property
    def years(self) -> Term | None:
        """None for an indefinite right."""
        given, page, age = self.given, self.page, self.holder_age
        if given.until is not None:
            day = self.context.case.report.valuation_date
            if day is None or given.until <= day.year:
                raise self._refusal(
                    tr("this must be a year after 'report.valuation_date'"), "until"
                )
            end = self._typed("until", "year")
            return page.line("years", end - year(day.year), "years", section("39a"))
        if age is None:
            return None if given.years is None else self._typed("years", "years")
        if given.years is None:
            years = law.lifetime_row(age, self._tables("holder_age"))["years"]
            return page.line("lifetime", years, "years", annex("22a", 3), age=age)
        if not self.edition or given.years != int(law.lifetime_row(age, self.edition)["years"]):
            self.departures.append("years")
            self._ask_for_reason("years")
        return page.line("lifetime", given.years, "years", path=(*self.path, "years"), age=age)

    @cached_property
    def holders_rate(self) -> Term:
        if self.given.utility and self.given.rate is None:
            return self.page.line("utility_rate", _UTILITY_RATE, "percent", annex(22))
        return self.property_rate

    @cached_property
    def property_rate(self) -> Term:
        given, kind = self.given, self.given.property_kind or self.property_kind
        if given.rate is None:
            if kind is None:
                raise self._refusal(
                    tr(
                        "give the 'rate', or the burdened 'property': house, "
                        "standard_flats (type J), other_flats (type K), vacant_land, "
                        "or another row of annex 22"
                    )
                )
            row = law.property_row(kind, self._tables("property"))
            rate = law.rate_of(row, given.hall)
            return self.page.line("listed_rate", rate, "percent", annex(22), of=row)
        listed = law.listed_rates(self.edition) if self.edition else set()
        if kind and self.edition:
            listed = {law.rate_of(law.property_row(kind, self.edition), given.hall)}
        if given.utility:
            listed.add(exact(_UTILITY_RATE))
        changes = [exact(given.rate) - rate for rate in listed]
        lowest = -_MOST_RATE_CHANGE if given.mixed_use else 0
        if not any(lowest <= change <= _MOST_RATE_CHANGE for change in changes):
            self.departures.append("rate")
        if 0 not in changes:
            self._ask_for_reason("rate")
        return self._typed("rate", "percent")

    def _ask_for_reason(self, key: str) -> None:
        if self.given.reason is None:
            self.context.flag_at("easement_without_reason", "warning", (*self.path, key), key=key)

    def _road_line(self, line: RoadLine) -> Term:
        """§39b: a price for each metre, which is not capitalised."""
        page, path = self.page, (*self.path, "road_line")
        base = page.line("base_price", line.base_price, "money_area", path=(*path, "base_price"))
        kind = page.line("line_kind", 2 if line.line == "power" else 1, "", section("39b"))
        by_metre = at_most(at_least(base * "0.015" * kind, 10), 1500)
        by_metre = page.line("metre_price", by_metre, "money_length", section("39b"), places=2)
        length = page.line("length", line.length, "length", places=2, path=(*path, "length"))
        row, listed = law.placement_coefficient(line, self._tables("road_line"))
        placement = page.line("placement", listed, "", annex("22a", 1), of=row, width=line.width)
        if line.adjustment:
            if line.reason is None:
                code = "easement_without_reason"
                self.context.flag_at(code, "warning", (*path, "adjustment"), key="adjustment")
            adjusted = placement * (term(1) + line.adjustment)
            placement = page.line(
                "adjusted_placement", adjusted, "", section("39b"), reason=line.reason
            )
        return page.line("price", by_metre * length * placement, "money", section("39b"), places=2)
