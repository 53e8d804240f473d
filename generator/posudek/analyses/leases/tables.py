"""The rent roll, the cash flows and the grid of rates."""

from collections.abc import Sequence

from posudek.analyses.grid import NOTHING, Column, Grid, Voice, annotated, bold, head, right
from posudek.analyses.leases.result import Lease, LeasesResult

_LARGEST = 20


def _term(say: Voice, lease: Lease) -> str:
    if lease.status == "vacant":
        return say("roll.vacant")
    end = say.format.date(lease.end) if lease.end else say("roll.indefinite")
    return annotated(
        end, say(f"roll.{lease.status}", lease=lease) if lease.status != "running" else ""
    )


def roll(say: Voice, result: LeasesResult, is_whole: bool = False) -> Grid:
    """A large roll shows its largest leases, unless it `is_whole`."""
    show, leases = say.format, list(result.leases)
    if result.is_large and not is_whole:
        leases = sorted(leases, key=lambda lease: -(lease.rent or 0))[:_LARGEST]
    monthly = say("roll.monthly")
    columns: list[Column] = [(say("roll.id"), [lease.id for lease in leases])]
    if any(lease.use or lease.tenant for lease in leases):
        uses = [lease.use and show.level(lease.use, "use") for lease in leases]
        cells = [
            annotated(use, lease.tenant or "") if use else lease.tenant or ""
            for use, lease in zip(uses, leases, strict=True)
        ]
        columns.append((say("roll.who", names=[x.tenant for x in leases if x.tenant]), cells))
    if has_areas := any(lease.area for lease in leases):
        columns.append((head(say("subject.area"), "m²"), [show.exact(x.area) for x in leases]))
    columns += [
        (head(say("roll.rent"), monthly), [show.exact(x.rent) for x in leases]),
        (head(say("roll.market"), monthly), [show.exact(x.market_rent) for x in leases]),
        (head(say("roll.gap"), "%"), [show.hundredths(x.over_market, 0, True) for x in leases]),
        (
            head(say("roll.indexation"), "%"),
            [show.hundredths(x.rent and x.indexation, None) for x in leases],
        ),
        (say("roll.end"), [_term(say, lease) for lease in leases]),
    ]
    grid = Grid.of_columns(columns)
    totals = [show.number(rent / 12, 0) for rent in (result.passing_rent, result.market_rent)]
    if has_areas:
        totals.insert(0, show.exact(result.area))
    grid.total(say("page.total"), *totals, "", "", "")
    grid.note = say("roll.note", shown=len(leases), is_part=len(leases) < len(result.leases))
    return grid


def terms(say: Voice, result: LeasesResult) -> Grid:
    show, leases = say.format, [lease for lease in result.leases if lease.has_own_terms]
    months = say("terms.months")
    return Grid.of_columns(
        [
            (say("roll.id"), [lease.id for lease in leases]),
            (say("terms.start"), [show.date(x.start) if x.start else NOTHING for x in leases]),
            (head(say("terms.rent_free"), months), [show.number(x.rent_free, 0) for x in leases]),
            (head(say("terms.void"), months), [show.number(x.timing.void, 0) for x in leases]),
            (
                head(say("terms.renewal"), "%"),
                [show.hundredths(x.timing.renewal, None) for x in leases],
            ),
        ]
    )


def flows(say: Voice, result: LeasesResult) -> Grid:
    """Outgoings have a minus. The last row is the year that the exit value rests on."""

    def column(key: str, amounts: Sequence[float], sign: int = 1) -> Column:
        cells = [say.format.number((x if sign > 0 else -x) or None, 0) for x in amounts]
        return say(f"lines.{key}"), [*cells, ""][: len(result.years)]

    optional = (
        ("vacancy_losses", result.vacancy_losses, -1),
        ("recharges", result.recharges, 1),
        ("costs", result.costs, -1),
    )
    later = (("letting_fees", result.letting_fees, -1), ("capital_costs", result.capital_costs, -1))
    grid = Grid.of_columns(
        [
            (say("page.year"), result.years),
            column("rents", result.rents),
            *(column(*line) for line in optional if any(line[1])),
            column("net_incomes", result.net_incomes),
            *(column(*line) for line in later if any(line[1])),
            column("flows", result.flows),
            column("discounted", result.discounted),
        ]
    )
    grid.mark(-1, "muted")
    grid.note = say("flows.note")
    return grid


def rates(say: Voice, result: LeasesResult) -> Grid:
    show, plan = say.format, result.plan
    grid = Grid(
        [say("lines.discount_rate"), *(show.percent(rate, 2) for rate in result.exit_rates)]
    )
    for row in result.grid:
        cells = [
            right(
                bold(figure, (row.discount_rate, rate) == (plan.discount_rate, plan.exit_rate)),
                figure,
            )
            for rate, figure in zip(
                result.exit_rates, (show.number(x, -3) for x in row.values), strict=True
            )
        ]
        grid.row(show.percent(row.discount_rate, 2), *cells)
    return grid
