"""The figures that change each year: base prices and Ki, from the tables or from the case."""

from dataclasses import dataclass

from posudek.analyses.administrative.settings import Administrative, BasePrices
from posudek.analyses.decree.edition import (
    Edition,
    Row,
    annex,
    editions,
    latest_edition,
    years_covered,
)
from posudek.analyses.method import Context
from posudek.analyses.working.lines import Page
from posudek.analyses.working.terms import Term, exact
from posudek.case.messages import tr
from posudek.case.problems import InputError, quoted, refusal, suggest

ANNEXES = {"land": 2, "house": 24, "cottage": 25, "garage": 26, "flat": 27}


def listed_price(row: Row | None) -> str:
    return "" if row is None else row.get("czk_per_m2") or row.get("czk_per_m3") or ""


@dataclass(frozen=True)
class Prices:
    """For a `year` after the last `edition`, only the case's own figures serve."""

    year: int
    edition: Edition
    of_case: BasePrices | None
    context: Context

    @classmethod
    def of(cls, settings: Administrative, context: Context) -> "Prices":
        report, of_case = context.case.report, settings.base_prices
        place = context.case.key.at("report", "valuation_date").place
        if report.currency != "CZK":
            raise refusal(
                context.place(), tr("the decree prices in CZK; set 'report.currency' to it")
            )
        if report.valuation_date is None:
            raise refusal(place, tr("the decree's tables go by 'report.valuation_date'; give it"))
        year, latest = report.valuation_date.year, latest_edition()
        if of_case and of_case.year != year:
            message = tr(
                "these prices are of {year}, but the valuation date is in {other_year}",
                year=of_case.year,
                other_year=year,
            )
            raise refusal(
                context.place("base_prices", "year"),
                tr("{message}; give that year's", message=message),
            )
        if year not in editions() and not (of_case and year > latest.year):
            advice = tr("an earlier price is entered as a figure, from its own calculation")
            if year > latest.year:
                advice = tr("give the prices of {year} under 'base_prices'", year=year)
            message = tr(
                "the decree's tables cover {years}, not {year}; {advice}",
                years=years_covered(),
                year=year,
                advice=advice,
            )
            raise refusal(place, message)
        return cls(year, editions().get(year, latest), of_case, context)

    def rows(self, kind: str) -> tuple[Row, ...]:
        return self.edition.rows(f"annex{ANNEXES[kind]:02}-table1")

    def typed(self, kind: str) -> float | None:
        return getattr(self.of_case, kind, None)

    def _lacking(self, what: str, key: str) -> InputError:
        message = tr(
            "there is no {what} of {year} in the tables; give 'base_prices.{key}'",
            what=what,
            year=self.year,
            key=key,
        )
        return refusal(self.context.place("base_prices"), message)

    def base_price(self, page: Page, key: str, kind: str, row: Row | None) -> Term:
        unit = "money_area" if kind in ("land", "flat") else "money_volume"
        table = f"annex{ANNEXES[kind]:02}-table1"
        is_current = self.year == self.edition.year and self.edition.has_its_own(table)
        listed, typed = listed_price(row) if is_current else "", self.typed(kind)
        if typed is not None:
            path = ("base_prices", kind)
            self._compare(typed, listed, path)
            return page.line(key, typed, unit, path=path, of=row, is_typed=True)
        if not listed:
            raise self._lacking(tr("base price for a {kind}", kind=kind), kind)
        return page.line(key, listed, unit, annex(ANNEXES[kind], 1), of=row, is_typed=False)

    def cost_index(self, page: Page, code: str) -> Term:
        """Ki of annex 41, which brings the prices of 1994 up to date."""
        rows = [*self.edition.rows("annex41-ki-residential"), *self.edition.rows("annex41-ki-anc")]
        codes = dict.fromkeys(row["cz_cc"] for row in rows)
        if code not in codes:
            message = tr(
                "annex 41 has no row {code} here; {advice}",
                code=quoted(code),
                advice=suggest(code, codes),
            )
            raise refusal(self.context.place("items", page.topic.item, "ki_row"), message)
        of_year = (row for row in rows if row["valid_from"].startswith(str(self.year)))
        listed = next((row["ki"] for row in of_year if row["cz_cc"] == code), "")
        if self.of_case and code in self.of_case.ki:
            path = ("base_prices", "ki", code)
            self._compare(self.of_case.ki[code], listed, path)
            return page.line("ki", self.of_case.ki[code], least=3, path=path, code=code)
        if not listed:
            raise self._lacking(tr("Ki for row {code}", code=code), "ki")
        return page.line("ki", listed, "", annex(41), least=3, code=code)

    def _compare(self, typed: float, listed: str, path: tuple[str, ...]) -> None:
        if listed and exact(typed) != exact(listed):
            code = "base_price_differs"
            self.context.flag_at(code, "warning", path, typed=typed, listed=float(listed))
