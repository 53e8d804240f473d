"""One plan's flows and indicators."""

from typing import Any

import numpy as np

from posudek.analyses.investment.flows import borrowed, is_exempt, project
from posudek.analyses.investment.overrides import Override
from posudek.analyses.investment.projections import Ready
from posudek.analyses.investment.result import Outcome, Series
from posudek.case.messages import tr
from posudek.maths import cash_flow

_PAYBACKS = ("payback", "discounted_payback")


def outcome(ready: Ready, overrides: tuple[Override, ...] = ()) -> Outcome:
    """Raises ValueError for a plan that cannot be worked out."""
    plan = ready.plan
    amount = float(borrowed(plan.loan, plan)) if plan.loan else 0.0
    if plan.loan:
        plan.loan.check_amortises(amount)
    with np.errstate(all="ignore"):
        flows = project(ready)
        rate, flow = float(flows.rate), flows.flow[0]
        if not -1 < rate <= 1:
            raise ValueError(
                tr(
                    "the discount rate comes to {rate:.0%}; keep it above −100 % and up to 100 %",
                    rate=rate,
                )
            )
        present = cash_flow.discounted(flow, rate)
        if not (np.abs(present) < 1e30).all():
            raise ValueError(
                tr("the flows grow beyond any meaning; check the rates and the horizon")
            )
        figures = {
            name: float(value) if np.isfinite(value := flows.indicator(name)[0]) else None
            for name in ("mirr", "profitability_index", *_PAYBACKS, "debt_service_cover")
        }

    def series(values: Any) -> Series:
        return tuple((np.ravel(values) + 0.0).tolist())

    lines: dict[str, dict[str, Series]] = {}
    for (section, name), line in flows.lines.items():
        if section in ("outlays", "income", "costs") or (
            section != "flows" and np.abs(line).max() > 0.005
        ):
            lines.setdefault(section, {})[name] = series(line)
    return Outcome(
        npv=float(present.sum()),
        irr=tuple(cash_flow.every_irr(flow)),
        **figures,
        discount_rate=rate,
        equity=max(0.0, -float(flow[0] - np.ravel(flows.total("sale", "end_value"))[0])),
        loan_amount=amount,
        loan_rate=float(plan.loan.rate or 0) if plan.loan and amount else None,
        years=tuple(range(plan.first_year - 1, plan.first_year + plan.horizon)),
        flows=series(flow),
        cumulative=series(flow.cumsum()),
        discount_factors=series(cash_flow.discounted(np.ones_like(flow), rate)),
        discounted=series(present),
        cumulative_discounted=series(present.cumsum()),
        lines=lines,
        workings={name: series(values) for name, values in flows.workings.items()},
        overrides=overrides,
        numbers=plan,
        periods=ready.periods,
        cells=ready.cells,
        is_exempt=bool(plan.sale and is_exempt(plan.sale, plan)),
    )
