"""Shared by the benchmarks, which are programs to run and never tests."""

import time
from pathlib import Path

CASES = Path(__file__).parents[2] / "cases"


def best_of(repeats, action):
    """The shortest of several runs, in seconds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return min(times)
