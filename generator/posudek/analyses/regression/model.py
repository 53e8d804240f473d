"""A fitted regression in the case's own terms."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from posudek.analyses.regression.design import Design
from posudek.analyses.regression.result import Coefficient, Observations, Role
from posudek.analyses.regression.settings import Regression
from posudek.maths import Array
from posudek.maths.descriptive import round_step
from posudek.maths.diagnostics import variance_inflation
from posudek.maths.least_squares import Estimate, LeastSquares

RAISED_VIF, HIGH_VIF = 5, 10
_LOG_STEP = 0.1


@dataclass(frozen=True)
class Model:
    settings: Regression
    design: Design
    fit: LeastSquares

    @property
    def is_log(self) -> bool:
        return self.settings.transform == "log"

    @cached_property
    def smearing_factor(self) -> float | None:
        """Duan's mean of exp(e), which turns the median of a log model into its mean."""
        is_smeared = self.settings.back_transform == "smearing"
        return float(np.exp(self.fit.residuals).mean()) if is_smeared else None

    def limit(self, modelled: Any) -> Any:
        """An interval's limit in the target's units. A quantile needs no smearing."""
        with np.errstate(over="ignore"):
            return np.exp(modelled) if self.is_log else modelled

    def value(self, modelled: Any) -> Any:
        """An estimate in the target's units."""
        return self.limit(modelled) * (self.smearing_factor or 1)

    @cached_property
    def average_value(self) -> float:
        """The value of a row whose every attribute is the sample's mean."""
        return float(self.value(self.design.y.mean()))

    @cached_property
    def coefficients(self) -> dict[str, Coefficient]:
        intercept, *slopes = self.fit.coefficients(self.settings.confidence)
        estimates = dict(zip(self.design.terms, slopes, strict=True))
        found = {"intercept": self._coefficient(intercept)}
        for name, predictor in self.design.predictors.items():
            step = change = 1.0
            if predictor.type == "number":
                step = change = round_step(predictor.numbers(self.design.data[name]))
            elif predictor.type == "log":
                step, change = _LOG_STEP, float(np.log1p(_LOG_STEP))
            for term, level in predictor.terms.items():
                shift = estimates[term].estimate * change
                effect = float(self.limit(shift) - 1) if self.is_log else shift
                found[term] = self._coefficient(
                    estimates[term], predictor=name, level=level, step=step, effect=effect
                )
        return found

    def _coefficient(self, estimate: Estimate, **meaning: Any) -> Coefficient:
        significant = estimate.p < self.settings.significance
        return Coefficient(**asdict(estimate), significant=significant, **meaning)

    @cached_property
    def slopes(self) -> Array:
        return np.array([self.coefficients[term].estimate for term in self.design.terms])

    @cached_property
    def roles(self) -> dict[str, Role]:
        roles = {}
        for name, vif in variance_inflation(self.design.x, self.design.groups).items():
            p = self.fit.joint_p(self.design.groups[name])
            level: Literal["low", "raised", "high"]
            level = "high" if vif > HIGH_VIF else "raised" if vif > RAISED_VIF else "low"
            roles[name] = Role(p, p < self.settings.significance, vif, 1 / vif, level)
        return roles

    @cached_property
    def observations(self) -> Observations:
        fit, actual = self.fit, self.design.actual
        left_out = self.value(fit.leave_one_out())
        return Observations(
            id=tuple(self.design.table.ids(self.design.table.rows)),
            actual=actual,
            estimate=self.value(fit.fitted),
            fitted=fit.fitted,
            residual=fit.residuals,
            standardised_residual=fit.standardised_residuals(),
            leverage=fit.leverage,
            cooks_distance=fit.cooks_distance(),
            leave_one_out=left_out,
            leave_one_out_error=left_out / np.where(actual > 0, actual, np.nan) - 1,
        )
