"""What a second appraiser would ask of a rent roll and its exit."""

from collections.abc import Sequence
from statistics import median

from posudek.analyses.leases.result import Lease, LeasesResult
from posudek.analyses.method import Context
from posudek.case.text import fold

_OVER_RENTED, _DOMINANT = 0.1, 0.4
_EXIT_GAP, _NEAR_REVERSION = 0.015, 0.005
_UNTYPICAL_EXIT = 0.97
_OTHER_PERIOD = 6


def review(
    result: LeasesResult, leases: Sequence[Lease], paid_at_exit: float, context: Context
) -> None:
    """`leases` still have their tenants' names, which no finding repeats.

    `paid_at_exit` is the share of the building that pays rent in the year after the horizon.
    """
    if ended := [lease.id for lease in leases if lease.status == "ended"]:
        context.flag("lease_ended", "warning", "data", leases=ended)
    running = [lease for lease in leases if lease.status == "running"]
    if dear := [lease for lease in running if round(lease.over_market or 0, 3) > _OVER_RENTED]:
        excess = 12 * sum((lease.rent or 0) - (lease.market_rent or 0) for lease in dear)
        names = [lease.id for lease in dear]
        context.flag(
            "over_rented", "warning", "data", leases=names, excess=excess, limit=_OVER_RENTED
        )
    _review_tenants(running, result.passing_rent, context)

    exit_rate, initial = result.plan.exit_rate, result.initial_yield
    if initial is None or result.reversionary_yield is None:
        context.flag("leases_lose_money", "warning", "costs")
    elif (
        abs(exit_rate - initial) > _EXIT_GAP
        and abs(exit_rate - result.reversionary_yield) > _NEAR_REVERSION
    ):
        context.flag("exit_rate_out_of_line", "warning", "exit_rate", is_lower=exit_rate < initial)
    if paid_at_exit < _UNTYPICAL_EXIT:
        context.flag("exit_year_has_voids", "warning", "years", empty=1 - paid_at_exit)
    ratios = [x.rent / x.market_rent for x in running if x.rent and x.market_rent]
    if ratios and not 1 / _OTHER_PERIOD < median(ratios) < _OTHER_PERIOD:
        context.flag("rents_in_other_periods", "warning", "data")


def _review_tenants(running: Sequence[Lease], passing_rent: float, context: Context) -> None:
    by_tenant: dict[str, list[Lease]] = {}
    for lease in running:
        by_tenant.setdefault(fold(lease.tenant) if lease.tenant else f"#{lease.id}", []).append(
            lease
        )
    rents = {name: 12 * sum(x.rent or 0 for x in held) for name, held in by_tenant.items()}
    if passing_rent and (share := max(rents.values()) / passing_rent) > _DOMINANT:
        names = [lease.id for lease in by_tenant[max(rents, key=rents.__getitem__)]]
        context.flag("dominant_tenant", "warning", "data", leases=names, share=share)
