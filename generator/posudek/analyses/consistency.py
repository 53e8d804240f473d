"""Whether an expert report's result, its administrative price and its owners agree."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from posudek.case.log import Log
from posudek.case.reading import Case

_MOST_OWNERS = 12


def review(case: Case, results: Mapping[str, Any], lead: str | None, log: Log) -> None:
    _review_shares(case, results, lead, log)
    _review_owners(case, results, lead, log)
    _review_burdens(case, results, lead, log)


def _review_shares(case: Case, results: Mapping[str, Any], lead: str | None, log: Log) -> None:
    """The usual price and the administrative price must be of the same share."""
    name = case.report.expert.administrative_price or ""
    valued, priced = (getattr(results.get(key), "share", None) for key in (lead or "", name))
    if valued is None or priced is None:
        return
    of_items = [Fraction(item.share) for item in getattr(results[name], "items", {}).values()]
    if Fraction(valued) not in [Fraction(priced) * share for share in (Fraction(1), *of_items)]:
        place = case.key.at("analyses", name, "share").place
        facts = {"valued": valued, "priced": priced}
        log.flag("shares_differ", "warning", f"analyses.{name}.share", place, **facts)


def _review_owners(case: Case, results: Mapping[str, Any], lead: str | None, log: Log) -> None:
    """The share that is valued should be one owner's, or that of several together."""
    valued = getattr(results.get(lead or ""), "share", None)
    owned = [owner.share for owner in case.subject.owners if owner.share] if case.subject else []
    shares = [Fraction(share) for share in owned]
    # Where a share is not stated, the one that is valued may be that one.
    if valued is None or sum(shares) != 1 or not 1 < len(shares) <= _MOST_OWNERS:
        return
    sums = {Fraction(0)}
    for share in shares:
        sums |= {total + share for total in sums}
    if Fraction(valued) not in sums:
        place = case.key.at("analyses", lead or "", "share").place
        facts = {"valued": valued, "owned": owned}
        log.flag("share_of_no_owner", "warning", f"analyses.{lead}.share", place, **facts)


def _review_burdens(case: Case, results: Mapping[str, Any], lead: str | None, log: Log) -> None:
    """What burdens the administrative price burdens the usual price too."""
    name = case.report.expert.administrative_price or ""
    of_result = getattr(results.get(lead or ""), "burdens", None)
    of_price = getattr(results.get(name), "deduction", None)
    if of_result is None or of_price is None or bool(of_result) == bool(of_price):
        return
    lacking = name if of_result else lead or ""
    place = case.key.at("analyses", lacking).place
    log.flag(
        "burdens_differ", "warning", f"analyses.{lacking}", place, is_in_result=bool(of_result)
    )
