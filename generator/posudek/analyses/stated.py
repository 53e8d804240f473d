"""Sets the figures that someone else's report claims beside the recomputed ones."""

import re
from dataclasses import dataclass, field

from posudek.case.conversions import flag_conversions
from posudek.case.fields import Text
from posudek.case.log import Log
from posudek.case.settings import Stated
from posudek.case.units import NO_UNIT, Measured, Unit, factor
from posudek.case.yaml_reader import Key

_TOLERANCE = 0.001


@dataclass(frozen=True)
class Claim:
    """`gap` is the claimed less the recomputed, and `share` that over the recomputed."""

    name: Text
    source: Text | None
    claimed: float
    recomputed: float
    gap: float
    share: float | None
    fits: bool
    is_rate: bool
    decimals: int
    unit: str = ""
    """That of the figures, with ¤ for the currency."""
    tolerance: float | None = None
    measured_in: Unit = field(default=NO_UNIT, repr=False)

    @property
    def recomputed_decimals(self) -> int:
        """One more than the claim has, to show how it was rounded. A whole amount stays whole."""
        return self.decimals + 1 if self.decimals or self.is_rate else 0


def judge(own: Stated, typed: str, key: Key, log: Log) -> Claim:
    """By default it fits within the rounding of its last written decimal, or 0.1 %."""
    is_rate = "%" in typed
    shown = own.value * (100 if is_rate else 1)
    written = re.search(r"[.,](\d+)\D*$", typed)
    is_fraction = written and (len(written[1]) != 3 or shown != round(shown) or is_rate)
    decimals = len(written[1]) if written and is_fraction and abs(shown) < 1e5 else 0
    gap = own.value - own.result
    if own.tolerance is None:
        step = 10.0 ** -(decimals + 2 * is_rate)
        if isinstance(own.value, Measured) and own.value.is_converted:
            step *= factor(own.value.typed_unit, own.value.unit) or 1
        allowed = max(0.5 * step, _TOLERANCE * abs(own.result))
    else:
        allowed = own.tolerance * abs(own.result)
    share = gap / abs(own.result) if own.result else None
    fits = abs(gap) <= allowed * (1 + 1e-9)
    unit = own.value.unit if isinstance(own.value, Measured) and not is_rate else NO_UNIT
    figures = own.value, own.result, gap, share, fits, is_rate, decimals
    claim = Claim(own.name, own.source, *figures, unit.spelled("¤"), own.tolerance, unit)
    flag_conversions(own, key, log)
    if not fits:
        log.flag("stated_figure_differs", "warning", str(key), key.place, claim=claim)
    return claim
