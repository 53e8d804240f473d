"""Runs WeasyPrint's layout and painting without two needless costs of the Python interpreter."""

import gc
from collections.abc import Callable
from typing import Any

# In slots of eight bytes.
_FRAME_SIZE = 2**15


def run_quickly(action: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """Layout makes millions of objects that all stay alive, so looking for garbage is wasted."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        return action(*arguments, **options)
    finally:
        if was_enabled:
            gc.enable()


# CPython keeps its frames in chunks of 16 kB. It asks the system for one whenever a call crosses
# into it, and gives it back on return (CPython issue 142183). The recursion of twenty pages does
# that some 13,000 times. A frame of 256 kB gets a chunk of 512 kB, and all its calls fit in there.
run_quickly.__code__ = run_quickly.__code__.replace(co_stacksize=_FRAME_SIZE)
