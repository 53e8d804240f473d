"""A second process, which draws formulas and lays out the PDF while the first does the rest.

Only the command starts one, and only for a lone case. Without it, each task runs on the spot.
"""

import gc
import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from posudek.case.messages import speak, spoken

T = TypeVar("T")
_RARELY = 1_000_000
_pools: list[Any] = []


def later(task: Callable[..., T], *arguments: Any) -> Callable[[], T]:
    """Start a task. Calling what is returned gives its result."""
    if _pools:
        result: Callable[[], T] = _pools[0].submit(task, *arguments).result
        return result
    return lambda: task(*arguments)


@contextmanager
def helping(first_task: Callable[[], object]) -> Iterator[None]:
    from tempfile import TemporaryDirectory

    # The helper copies the fonts before it is known whether the case is sound.
    with TemporaryDirectory(prefix="posudek-", ignore_cleanup_errors=True) as scratch:
        pool = new_pool(1, _quickest_start(), scratch)
        try:
            pool.submit(first_task)
            _pools.append(pool)
            yield
        finally:
            _pools.clear()
            pool.shutdown(cancel_futures=True)


def _quickest_start() -> str:
    """A fork saves starting Python again, but is safe only on Linux and without other threads."""
    from threading import active_count

    if sys.platform == "linux" and _is_own_process() and active_count() == 1:
        return "fork"
    return "spawn"


def new_pool(workers: int, start: str = "spawn", scratch: str | None = None) -> Any:
    """`scratch` is the folder for the workers' temporary files."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    return ProcessPoolExecutor(workers, get_context(start), _start_worker, (spoken(), scratch))


def collect_rarely() -> None:
    """Imports and layout make millions of objects that live on. Only for a process of our own."""
    gc.set_threshold(_RARELY)


def collect_after_case() -> None:
    """Frees what the case before left behind."""
    gc.collect()
    # In a process of our own, what is left belongs to the libraries and need not be searched again.
    if _is_own_process():
        gc.freeze()


def _is_own_process() -> bool:
    return gc.get_threshold()[0] == _RARELY


def _start_worker(language: str | None, scratch: str | None) -> None:
    import atexit
    import tempfile
    from multiprocessing import parent_process
    from threading import Thread

    def end_with_parent() -> None:
        """It would otherwise wait for ever for a parent that was killed."""
        if parent := parent_process():
            parent.join()
            os._exit(1)

    Thread(target=end_with_parent, daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Taking a report's millions of objects apart would keep the command waiting.
    atexit.register(os._exit, 0)
    collect_rarely()
    speak(language)
    tempfile.tempdir = scratch
