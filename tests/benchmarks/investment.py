"""Computing the Plzeň study against laying out its PDF, in one warm process."""

import re
import shutil
import tempfile
from pathlib import Path

from timing import CASES, best_of

import posudek
from posudek.report.composing import compose
from posudek.writers.pdf.document import write_pdf


def without(*keys):
    """The case with only its investment, and without its sources and these keys of that."""
    folder = shutil.copytree(
        CASES / "plzen-flat",
        Path(tempfile.mkdtemp()) / "case",
        ignore=shutil.ignore_patterns("text"),
    )
    yaml = (folder / "case.yaml").read_text("utf-8").partition("\n  savings:")[0]
    for key in ("sources", *keys):
        yaml = re.sub(rf"\n    {key}:.*(\n      .*)*", "", yaml)
    (folder / "case.yaml").write_text(yaml, "utf-8")
    return posudek.load(folder)


document = compose(posudek.compute(CASES / "plzen-flat"))
layout = best_of(2, lambda: write_pdf(document))
print(f"laying out the PDF: {layout:.2f} s")
for title, case in {
    "six financings and four grids": without("scenarios", "break_even", "simulation"),
    "six financings and 10,000 draws": without("scenarios", "break_even", "sensitivity"),
}.items():
    seconds = best_of(3, lambda case=case: posudek.compute(case))
    print(f"{title}: {seconds:.2f} s, {seconds / layout:.3f} of the layout")
