"""What one collection has beyond another, where the same item may stand several times."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

T = TypeVar("T")


def surplus(items: Iterable[T], other: Iterable[T], key: Callable[[T], Hashable]) -> list[T]:
    """In their order. Of several with one key, the first are those that the other side has."""
    left, found = Counter(map(key, other)), []
    for item in items:
        left[known_as := key(item)] -= 1
        if left[known_as] < 0:
            found.append(item)
    return found
