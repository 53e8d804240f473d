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
ROUNDS = 5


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


def one_round(case):
    """The yardstick, a cold build, an unchanged one and a check, straight after each other."""
    page = (WORK / "output" / case.name / "report.html").read_text("utf-8")
    page = re.sub(r"<script.*?</script>", "", page, flags=re.DOTALL)
    (WORK / "bare.html").write_text(
        re.sub(r'<span data-step="\d+">([^<]*)</span>', r"\1", page), "utf-8"
    )
    yardstick = timed("weasyprint", "bare.html", "out.pdf")
    shutil.rmtree(WORK / "output")
    return [yardstick, *(timed("posudek", verb, case) for verb in ("build", "build", "check"))]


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
for name in sys.argv[1:] or sorted(path.name for path in CASES.iterdir()):
    case = shutil.copytree(CASES / name, WORK / name)
    memory = peak_memory(case)
    rounds = [one_round(case) for _ in range(ROUNDS)]
    yardstick = yardsticks[name] = median(own[0] for own in rounds)
    pages = len(PdfReader(WORK / "output" / name / "report.pdf").pages)
    cold, *others = ([own[i] / own[0] for own in rounds] for i in (1, 2, 3))
    cells = [str(pages), f"{yardstick:.1f} s"]
    cells += [f"{median(cold):.2f} ({min(cold):.2f}–{max(cold):.2f})"]
    cells += [f"{median(others[0]):.3f}", f"{median(others[1]):.2f}"]
    cells += [f"{prose_edit(case) / yardstick:.2f}", f"{memory:.0f} MB"]
    print(f"| {name} | {' | '.join(cells)} |", flush=True)

names = (list(yardsticks) * 20)[:20]
cases = [shutil.copytree(CASES / name, WORK / f"{name}-{i}") for i, name in enumerate(names)]
seconds = timed("posudek", "build", "--jobs", "2", *cases)
print(f"twenty cases on two cores: {seconds / sum(yardsticks[name] for name in names):.2f}")
