"""Whole processes against the yardstick, a bare `weasyprint report.html out.pdf`. For Unix."""

import compileall
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import CASES

BIN, WORK = Path(sys.executable).parent, Path(tempfile.mkdtemp())


def timed(*command):
    """Seconds, and peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(
        [BIN / command[0], *command[1:]], cwd=WORK, stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    return time.perf_counter() - start, usage.ru_maxrss / 1000


def prose_edit(case):
    """From saving a text to the HTML that holds it, once the watch is warm."""
    command = [BIN / "posudek", "build", case, "--watch"]
    process = subprocess.Popen(command, cwd=WORK, stdout=subprocess.DEVNULL)
    (case / "text").mkdir(exist_ok=True)
    for word in ("Warmup", "Measured"):
        start = time.perf_counter()
        (case / "text" / "edited.md").write_text(f"# {word}")
        while word.encode() not in (WORK / "output" / case.name / "report.html").read_bytes():
            time.sleep(0.02)
    seconds = time.perf_counter() - start
    time.sleep(0.5)
    process.send_signal(signal.SIGINT)
    process.wait()
    return seconds


# As an installed package is.
compileall.compile_dir(CASES.parent / "generator", quiet=1)
# Started in the background, this program would hand down its deafness to Ctrl+C.
signal.signal(signal.SIGINT, signal.default_int_handler)
yardsticks = {}
for name in sorted(path.name for path in CASES.iterdir()):
    case = shutil.copytree(CASES / name, WORK / name)
    cold, memory = timed("posudek", "build", case)
    yardstick = yardsticks[name] = timed("weasyprint", f"output/{name}/report.html", "out.pdf")[0]
    others = (
        timed("posudek", "build", case)[0],
        timed("posudek", "check", case)[0],
        prose_edit(case),
    )
    ratios = " | ".join(f"{seconds / yardstick:.2f}" for seconds in (cold, *others))
    print(f"| {name} | {yardstick:.1f} s | {ratios} | {memory:.0f} MB |", flush=True)

names = (list(yardsticks) * 20)[:20]
cases = [shutil.copytree(CASES / name, WORK / f"{name}-{i}") for i, name in enumerate(names)]
seconds = timed("posudek", "build", "--jobs", "2", *cases)[0]
print(f"twenty cases on two cores: {seconds / sum(yardsticks[name] for name in names):.2f}")
