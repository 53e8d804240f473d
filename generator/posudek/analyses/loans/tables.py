"""The tables of `loans`."""

from posudek.analyses.grid import (
    NOTHING,
    Column,
    Grid,
    Voice,
    bold,
    head,
    right,
)
from posudek.analyses.loans.result import Loan, LoansResult


def _by_apr(result: LoansResult) -> dict[str, Loan]:
    """The cheapest offer first, and those without an APR last."""
    return dict(
        sorted(result.offers.items(), key=lambda item: (item[1].apr is None, item[1].apr or 0))
    )


def offers(say: Voice, result: LoansResult) -> Grid:
    show, ranked = say.format, _by_apr(result)
    loans = ranked.values()

    def money(key: str) -> Column:
        return head(say(f"lines.{key}"), say.currency), [
            show.number(getattr(loan, key), 0) for loan in loans
        ]

    def rates(title: str, key: str) -> Column:
        return head(say(title), "%"), [show.hundredths(getattr(loan, key)) for loan in loans]

    columns: list[Column] = [(say("offers.offer"), list(ranked))]
    if len({loan.amount for loan in loans}) > 1:
        columns.append(money("amount"))
    if len({loan.terms.term for loan in loans}) > 1:
        columns.append(
            (
                head(say("offers.term"), say("offers.years")),
                [show.number(loan.terms.years or loan.terms.term / 12) for loan in loans],
            )
        )
    columns.append(rates("lines.rate", "rate"))
    columns += map(money, ("payment", "total_interest", "total_fees", "total_paid"))
    columns.append(rates("lines.apr", "apr"))
    if has_scenario := any(loan.scenario_cost_rate is not None for loan in loans):
        columns.append(rates("offers.scenario", "scenario_cost_rate"))
    grid = Grid.of_columns(columns)
    grid.mark(list(ranked).index(result.best or ""), "strong")
    grid.note = say("loan.statutory") if has_scenario else ""
    return grid


def audit(say: Voice, result: LoansResult) -> Grid:
    """What the offers state, and how far that is from their terms. A misfit is bold."""
    ranked = _by_apr(result)
    columns: list[Column] = [(say("offers.offer"), list(ranked))]
    for key in dict.fromkeys(key for loan in result.offers.values() for key in loan.stated):
        unit, gap_unit = (
            ("%", say("audit.points")) if key == "apr" else (say.currency, say.currency)
        )
        figure, decimals = (say.format.hundredths, 2) if key == "apr" else (say.format.number, 0)
        claims = [loan.stated.get(key) for loan in ranked.values()]
        gaps = [
            right(
                bold(figure(claim.difference, decimals, True), not claim.fits) if claim else NOTHING
            )
            for claim in claims
        ]
        columns.append(
            (
                head(say(f"audit.{key}"), unit),
                [figure(claim and claim.stated, decimals) for claim in claims],
            )
        )
        if key == "total_paid":
            expected = [figure(claim and claim.expected, decimals) for claim in claims]
            columns.append((head(say("audit.expected_total"), unit), expected))
        columns.append((head(say("audit.difference"), gap_unit), gaps))
    return Grid.of_columns(columns)
