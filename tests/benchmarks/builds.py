"""Whole processes against the yardstick, a bare `weasyprint report.html out.pdf`. For Linux.

The yardstick's page has no tracing data, which the PDF does not need either.
"""

import compileall
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from pypdf import PdfReader
from timing import CASES

BIN, WORK = Path(sys.executable).parent, Path(tempfile.mkdtemp())
ROUNDS, BATCHES = 15, 3


def resident(pid):
    """In MB, with all that the process has started. A page that they share counts once."""
    try:
        own = int(Path(f"/proc/{pid}/smaps_rollup").read_text().partition("\nPss:")[2].split()[0])
        tasks = Path(f"/proc/{pid}/task").iterdir()
        children = [child for task in tasks for child in (task / "children").read_text().split()]
    except (OSError, IndexError):
        return 0
    return own * 1024 / 1e6 + sum(map(resident, children))


def timed(*command):
    start = time.perf_counter()
    subprocess.run(
        [BIN / command[0], *command[1:]], cwd=WORK, stdout=subprocess.DEVNULL, check=True
    )
    return time.perf_counter() - start


def peak_memory(case):
    process = subprocess.Popen(
        [BIN / "posudek", "build", case], cwd=WORK, stdout=subprocess.DEVNULL
    )
    peak = 0
    while process.poll() is None:
        peak = max(peak, resident(process.pid))
        time.sleep(0.02)
    return peak


def yardstick_of(name):
    page = (WORK / "output" / name / "report.html").read_text("utf-8")
    page = re.sub(r"<script.*?</script>", "", page, flags=re.DOTALL)
    (WORK / "bare.html").write_text(
        re.sub(r'<span data-step="\d+">([^<]*)</span>', r"\1", page), "utf-8"
    )
    return timed("weasyprint", "bare.html", "out.pdf")


def one_round(case):
    """The yardstick, a cold build, an unchanged one and a check, straight after each other."""
    yardstick = yardstick_of(case.name)
    shutil.rmtree(WORK / "output")
    return [yardstick, *(timed("posudek", verb, case) for verb in ("build", "build", "check"))]


def with_range(shares):
    return f"{median(shares):.2f} ({min(shares):.2f}–{max(shares):.2f})"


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


def lone_builds(name):
    case = shutil.copytree(CASES / name, WORK / name)
    memory = peak_memory(case)
    rounds = [one_round(case) for _ in range(ROUNDS)]
    yardstick = median(times[0] for times in rounds)
    pages = len(PdfReader(WORK / "output" / name / "report.pdf").pages)
    cold, unchanged, check = ([times[i] / times[0] for times in rounds] for i in (1, 2, 3))
    cells = [name, str(pages), f"{yardstick:.1f} s", with_range(cold)]
    cells += [f"{median(unchanged):.3f}", f"{median(check):.2f}"]
    cells += [f"{prose_edit(case) / yardstick:.2f}", f"{memory:.0f} MB"]
    return f"| {' | '.join(cells)} |"


def twenty_cases(names):
    """The machine's speed drifts, so the yardsticks are timed before and after each batch."""
    twenty = (names * 20)[:20]
    cases = [shutil.copytree(CASES / name, WORK / f"{name}-{i}") for i, name in enumerate(twenty)]

    def yardsticks():
        return sum(yardstick_of(name) * twenty.count(name) for name in set(twenty))

    timed("posudek", "build", *(CASES / name for name in names))
    shares, before = [], yardsticks()
    for _ in range(BATCHES):
        seconds = timed("posudek", "build", "--jobs", "2", "--out", "batch", *cases)
        shutil.rmtree(WORK / "batch")
        after = yardsticks()
        shares.append(2 * seconds / (before + after))
        before = after
    return f"twenty cases on two cores: {with_range(shares)}"


# As an installed package is.
compileall.compile_dir(CASES.parent / "generator", quiet=1)
# Started in the background, this program would hand down its deafness to Ctrl+C.
signal.signal(signal.SIGINT, signal.default_int_handler)
names = sys.argv[1:] or sorted(path.name for path in CASES.iterdir())
for name in names:
    print(lone_builds(name), flush=True)
shutil.rmtree(WORK / "output")
print(twenty_cases(names))
shutil.rmtree(WORK)
