"""The keys of `method: weights`."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from posudek.analyses.pairwise import Derivation
from posudek.case.fields import Amount, Checked, Names, Positive, Scope, Settings, Share, YesNo
from posudek.case.messages import tr
from posudek.case.settings import Analysis
from posudek.case.tables.settings import TableSettings

Kind = Literal[
    "equal",
    "given",
    "points",
    "allocation",
    "rank_points",
    "ranks",
    "ratios",
    "swing",
    "fuller",
    "saaty",
    "tree",
    "entropy",
]


class Branch(Settings):
    """A criterion with its weight within its group; or a group, with its `criteria`."""

    short_form = "weight"
    weight: Share
    criteria: dict[str, "Branch"] = Field(default_factory=dict)


class Source(Settings):
    """One method's input: a table, or one evaluator's figures by criterion."""

    takes_any_key = True
    data: TableSettings | None = None
    values: dict[str, Amount] | None = None
    groups: dict[str, Branch] | None = None
    scale: TableSettings | None = None
    by: Derivation = "geometric_mean"
    random_index: Positive | None = None
    add_one: YesNo = False
    out_of: Positive | None = None
    average: Literal["points", "weights"] = "points"
    share: Share | None = None

    @classmethod
    def expand(cls, given: Any, scope: Scope) -> Any:
        if not isinstance(given, dict):
            return {} if given is None else {"data": given}
        is_block = given.keys() & {"data", "values", "groups"} or given.keys() <= {"share"}
        return given if is_block else {"values": given}


def _as_mapping(given: Any) -> Any:
    return {given: None} if isinstance(given, str) else given


_OPTIONS = {
    "scale": "saaty",
    "by": "saaty",
    "random_index": "saaty",
    "add_one": "fuller",
    "out_of": "points",
    "average": "points",
}


class Weights(Analysis, Checked):
    using: Annotated[dict[Kind, Source], BeforeValidator(_as_mapping), Field(min_length=1)]
    criteria: Names = Field(default_factory=list)
    label: str | None = None
    group_by: Names | None = None

    def check(self) -> None:
        for kind, source in self.using.items():
            forms: dict[str, list[Any]] = {
                "equal": [None],
                "tree": ["groups"],
                "saaty": ["data"],
                "entropy": ["data"],
            }
            allowed = forms.get(kind, ["data", "values"])
            given: list[Any] = [
                k for k in ("data", "values", "groups") if getattr(source, k) is not None
            ]
            if len(given) > 1 or (given or [None])[0] not in allowed:
                wanted = tr(" or ").join(f"'{key}'" for key in allowed if key) or tr("nothing")
                raise ValueError(tr("'{kind}' takes {wanted}", kind=kind, wanted=wanted))
            for option in source.model_fields_set & _OPTIONS.keys():
                if _OPTIONS[option] != kind:
                    raise ValueError(
                        tr(
                            "'{option}' belongs to '{options}', not to '{kind}'",
                            option=option,
                            options=_OPTIONS[option],
                            kind=kind,
                        )
                    )
        shares = [source.share for source in self.using.values() if source.share is not None]
        if shares and (len(shares) < len(self.using) or abs(sum(shares) - 1) > 1e-6):
            raise ValueError(tr("give every method a 'share', and make the shares sum to 1"))
        if len(set(self.criteria)) < len(self.criteria):
            raise ValueError(tr("a criterion stands twice in 'criteria'; keep one"))
