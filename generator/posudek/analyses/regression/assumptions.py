"""Runs the diagnostics of a fitted model, and gives each assumption its verdict."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from posudek.analyses.method import Context
from posudek.analyses.regression.model import HIGH_VIF, Model
from posudek.analyses.regression.result import (
    Diagnostics,
    Group,
    Influence,
    InfluentialRow,
    LeveneGroups,
    Test,
    Verdict,
)
from posudek.case.tables.cells import read_as_found, read_categories
from posudek.maths import diagnostics
from posudek.maths.diagnostics import Outcome

VARIANCE_TESTS = ("levene", "breusch_pagan", "white")
# Cook's own mark of a row that moves the estimates to the edge of their 50 % confidence region.
DECISIVE_COOKS_DISTANCE = 1.0
# SciPy vouches for the Shapiro–Wilk p-value up to this many rows.
_MOST_SHAPIRO_ROWS = 5000
_MOST_NUMERIC_LEVELS = 6


def diagnose(model: Model, context: Context) -> Diagnostics:
    fit, settings = model.fit, model.settings
    levene = _levene(model, context)
    is_large = fit.n > _MOST_SHAPIRO_ROWS
    normality = "jarque_bera" if is_large else settings.normality or "shapiro_wilk"
    if is_large and settings.normality == "shapiro_wilk":
        context.flag("normality_test_replaced", "info", "diagnostics", most=_MOST_SHAPIRO_ROWS)
    tests = {
        "reset": _judge(diagnostics.reset(fit), model),
        "levene": levene.mean_centred if levene.centre == "mean" else levene.median_centred,
        "breusch_pagan": _judge(diagnostics.breusch_pagan(fit), model),
        "white": _judge(diagnostics.white(fit), model),
        "durbin_watson": _judge(diagnostics.durbin_watson(fit), model),
        normality: _judge(getattr(diagnostics, normality)(fit), model),
    }
    influence = _influence(model)
    max_vif = max(role.vif for role in model.roles.values())
    assumptions: dict[str, Verdict] = {
        "linearity": tests["reset"].verdict,
        "exogeneity": "untested",
        "constant_variance": _worst(tests[name].verdict for name in VARIANCE_TESTS),
        "independence": tests["durbin_watson"].verdict,
        "no_collinearity": "failed" if max_vif > HIGH_VIF else "passed",
        "normality": tests[normality].verdict,
        "no_decisive_rows": "failed"
        if influence.decisive
        else "untested"
        if influence.alone
        else "passed",
    }
    is_full = diagnostics.white_is_full(fit)
    return Diagnostics(
        tests, "full" if is_full else "fitted", levene, influence, max_vif, assumptions
    )


def _judge(outcome: Outcome | None, model: Model) -> Test:
    if outcome is None:
        return Test("untested")
    verdict: Verdict = "failed" if outcome.p < model.settings.significance else "passed"
    return Test(verdict, outcome.statistic, outcome.p, outcome.df)


def _worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=("failed", "passed", "untested").index)


def _levene(model: Model, context: Context) -> LeveneGroups:
    """A group needs three rows: with fewer, its deviations from its centre cannot differ."""
    settings, table = model.settings.levene, model.design.table
    by = _grouping_values(model, context)
    is_numeric = by.dtype == float
    labels = diagnostics.quantile_groups(by.to_numpy(), settings.groups) if is_numeric else by
    residuals = pd.Series(model.fit.residuals, table.rows)[by.index]
    samples, groups = [], []
    for label, sample in residuals.groupby(labels):
        if len(sample) >= diagnostics.SMALLEST_GROUP:
            span = by[sample.index]
            name = (None, float(span.min()), float(span.max())) if is_numeric else (label,)
            groups.append(Group(len(sample), float(sample.std()), *name))
            samples.append(sample.to_numpy())
    return LeveneGroups(
        by=settings.by,
        centre=settings.centre,
        groups=tuple(groups),
        rows_left_out=model.fit.n - sum(map(len, samples)),
        median_centred=_judge(diagnostics.levene(samples, "median"), model),
        mean_centred=_judge(diagnostics.levene(samples, "mean"), model),
    )


def _grouping_values(model: Model, context: Context) -> pd.Series:
    """The estimates, or the named column: as numbers if it holds many, else as categories."""
    table, name = model.design.table, model.settings.levene.by
    if name is None:
        return pd.Series(model.observations.estimate, table.rows)
    table = table.unrecorded()
    column = table.column(name, context.place("levene"))
    values = read_as_found(table, column, context.log)
    if values.kind == "number" and values.data.nunique() > _MOST_NUMERIC_LEVELS:
        return values.data
    return read_categories(table, column, context.log).data


def _influence(model: Model) -> Influence:
    fit, seen = model.fit, model.observations
    cooks_limit, leverage_limit = 4 / fit.n, 2 * fit.parameters / fit.n
    ids, cooks = np.array(seen.id, dtype=object), np.nan_to_num(seen.cooks_distance)
    above = np.flatnonzero(cooks > cooks_limit)
    figures = (seen.actual, seen.estimate, seen.standardised_residual, seen.leverage, cooks)
    return Influence(
        cooks_limit=cooks_limit,
        leverage_limit=leverage_limit,
        max_cooks_distance=float(cooks.max()),
        max_leverage=float(seen.leverage.max()),
        influential=tuple(ids[above]),
        high_leverage=tuple(ids[seen.leverage > leverage_limit]),
        decisive=tuple(ids[cooks > DECISIVE_COOKS_DISTANCE]),
        alone=tuple(ids[fit.fits_itself]),
        rows=tuple(
            InfluentialRow(ids[row], *(float(figure[row]) for figure in figures))
            for row in sorted(above, key=lambda row: -cooks[row])
        ),
    )
