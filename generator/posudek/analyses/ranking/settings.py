"""The keys of `method: ranking`."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, ValidationInfo

from posudek.case import limits, units
from posudek.case.fields import (
    AS_NUMBER,
    AS_RATE,
    ONE_OR_MORE,
    Amount,
    Checked,
    Count,
    Node,
    Number,
    Quantity,
    Scope,
    Settings,
    Share,
    measured,
    scope_of,
)
from posudek.case.messages import tr
from posudek.case.problems import quoted, suggest
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings

MethodName = Literal[
    "weighted_rank",
    "wsa",
    "basic_variant",
    "ahp",
    "topsis",
    "lexicographic",
    "oreste",
    "promethee",
    "electre",
]
Threshold = Annotated[float, Field(ge=0), measured(units.ANY)]


class Criterion(Checked):
    """With `judgements`, its values are the priorities of a pairwise matrix of the alternatives."""

    short_form = "direction"
    direction: Literal["min", "max"] | None = None
    column: str | None = None
    grades: dict[str, Number] = Field(default_factory=dict)
    judgements: TableSettings | None = None
    aspiration: Quantity | None = None
    indifference: Threshold = 0.0
    preference: Threshold | None = None

    def check(self) -> None:
        if self.direction is None and not (self.grades or self.judgements):
            raise ValueError(
                tr("say which way is better, with 'direction: min' or 'direction: max'")
            )
        if self.judgements and (self.grades or self.column or self.direction == "min"):
            raise ValueError(tr("'judgements' say which is better by themselves; remove the rest"))
        if self.preference is not None and self.preference < self.indifference:
            raise ValueError(tr("'preference' cannot be below 'indifference'"))


class Electre(Settings):
    concordance: Share = 0.6
    discordance: Share = 0.6


class Stability(Settings):
    spread: Annotated[float, Field(gt=0, lt=1), AS_RATE] = 0.3
    draws: Annotated[int, Field(ge=100, le=limits.DRAWS), AS_NUMBER] = 10_000
    seed: Count = 1


def _analysis(name: str, info: ValidationInfo) -> str:
    scope = scope_of(info)
    if name in scope.analyses:
        scope.needs.append(Node("analyses", name))
    elif name not in ("equal", "none"):
        raise ValueError(
            tr(
                "there is no analysis {name}; {advice}",
                name=quoted(name),
                advice=suggest(name, scope.analyses),
            )
        )
    return name


AnalysisName = Annotated[str, AfterValidator(_analysis)]


class GivenWeights(Settings):
    """The name of a `weights` analysis, or figures by criterion."""

    takes_any_key = True
    analysis: AnalysisName | None = None
    figures: dict[str, Amount] | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        return {"analysis" if isinstance(given, str) else "figures": given}


class Ranking(Analysis, Checked):
    data: TableSettings
    label: str | None = None
    criteria: Annotated[dict[str, Criterion], Field(min_length=1, max_length=100)]
    weights: GivenWeights | None = None
    evaluators: AnalysisName | None = None
    using: Annotated[list[MethodName], ONE_OR_MORE, Field(min_length=1)] = Field(["wsa"])
    consensus: dict[MethodName, Share] = Field(default_factory=dict)
    topsis: Literal["standard", "max_minus"] = "standard"
    electre: Electre = Field(default_factory=Electre)
    screen: Literal["conjunctive", "disjunctive"] | None = None
    stability: Stability = Field(default_factory=Stability)

    def check(self) -> None:
        if len(set(self.using)) < len(self.using):
            raise ValueError(tr("a method stands twice in 'using'; keep one"))
        if self.consensus and (
            set(self.consensus) != set(self.using) or abs(sum(self.consensus.values()) - 1) > 1e-6
        ):
            raise ValueError(
                tr("'consensus' needs a share for each method of 'using', summing to 1")
            )
        if self.screen and all(own.aspiration is None for own in self.criteria.values()):
            raise ValueError(tr("'screen' needs an 'aspiration' level in some criterion"))
