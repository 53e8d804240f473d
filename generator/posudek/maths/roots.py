"""A root by bisection. Importing scipy.optimize for this would add a twentieth to a build."""

from collections.abc import Callable

_HALVINGS = 70


def root_between(function: Callable[[float], float], low: float, high: float) -> float:
    """The function must be zero at one end, or change its sign between them."""
    if (at_low := function(low)) == 0:
        return low
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        at_middle = function(middle)
        if at_middle == 0 or middle in (low, high):
            break
        if (at_middle > 0) == (at_low > 0):
            low = middle
        else:
            high = middle
    return middle
